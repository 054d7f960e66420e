/* A module for each family, with the datasheet's pins beyond pin_module's d, rd_n, wr_n and cl.
 * The options name one part of the family, or a chip that copies it, and the bus that the host
 * uses. */
#ifndef SEDLCD_SYSTEMC_CHIPS_H
#define SEDLCD_SYSTEMC_CHIPS_H

#include "pin_module.h"

namespace sedlcd
{

class sed1500 : public pin_module
{
public:
    sc_core::sc_in<sc_dt::sc_uint<7>> a{"a"};
    input_pin cs_n{"cs_n"};
    input_pin ei{"ei"};      /* high on a slave */
    timing_pin osc1{"osc1"}; /* a slave's takes the master's cl */
    timing_pin sync{"sync"};

    template <typename Options = sedlcd_board_options>
    sed1500(const sc_core::sc_module_name &module_name, const Options &options)
        : pin_module(module_name, options, "sed1500")
    {
        add(a, SEDLCD_PIN_A);
        add(cs_n, SEDLCD_PIN_CS1_N);
        add(ei, SEDLCD_PIN_EI);
        add(osc1, SEDLCD_PIN_OSC1);
        add(sync, SEDLCD_PIN_SYNC);
    }
};

/* The pins of all families that take commands. */
class command_module : public pin_module
{
public:
    sc_core::sc_in<bool> a0{"a0"};
    input_pin &e = rd_n; /* the same pins, by their names on the 6800 bus */
    input_pin &rw = wr_n;
    input_pin ms{"ms"}; /* low on a slave */
    timing_pin fr{"fr"};

protected:
    template <typename Options = sedlcd_board_options>
    command_module(const sc_core::sc_module_name &module_name, const Options &options,
                   const std::string &family)
        : pin_module(module_name, options, family)
    {
        add(a0, SEDLCD_PIN_A0);
        add(ms, SEDLCD_PIN_MS);
        add(fr, SEDLCD_PIN_FR);
    }
};

class sed1520 : public command_module
{
public:
    input_pin cs_n{"cs_n"}; /* only the parts with no oscillator heed it */
    input_pin res{"res"};

    template <typename Options = sedlcd_board_options>
    sed1520(const sc_core::sc_module_name &module_name, const Options &options)
        : command_module(module_name, options, "sed1520")
    {
        add(cs_n, SEDLCD_PIN_CS1_N);
        add(res, SEDLCD_PIN_RES_N);
    }
};

/* The pins of all families that also have a serial bus. */
class serial_module : public command_module
{
public:
    input_pin cs1_n{"cs1_n"};
    input_pin cs2{"cs2"};
    input_pin si{"si"}; /* on the serial bus, these stand in for lines 7 and 6 of d */
    input_pin scl{"scl"};

protected:
    template <typename Options = sedlcd_board_options>
    serial_module(const sc_core::sc_module_name &module_name, const Options &options,
                  const std::string &family)
        : command_module(module_name, options, family)
    {
        add(cs1_n, SEDLCD_PIN_CS1_N);
        add(cs2, SEDLCD_PIN_CS2);
        add(si, SEDLCD_PIN_SI);
        add(scl, SEDLCD_PIN_SCL);
    }
};

class sed1526 : public serial_module
{
public:
    input_pin sr1{"sr1"};
    input_pin sr2{"sr2"};

    template <typename Options = sedlcd_board_options>
    sed1526(const sc_core::sc_module_name &module_name, const Options &options)
        : serial_module(module_name, options, "sed1526")
    {
        add(sr1, SEDLCD_PIN_SR1);
        add(sr2, SEDLCD_PIN_SR2);
    }
};

class sed1565 : public serial_module
{
public:
    input_pin res_n{"res_n"};
    input_pin c86{"c86"};
    input_pin ps{"ps"};
    input_pin cls{"cls"}; /* low makes cl a master's input */
    input_pin irs{"irs"};
    input_pin hpm_n{"hpm_n"};
    timing_pin dof_n{"dof_n"};
    timing_pin frs{"frs"};

    template <typename Options = sedlcd_board_options>
    sed1565(const sc_core::sc_module_name &module_name, const Options &options)
        : sed1565(module_name, options, "sed1565")
    {
    }

protected:
    template <typename Options = sedlcd_board_options>
    sed1565(const sc_core::sc_module_name &module_name, const Options &options,
            const std::string &family)
        : serial_module(module_name, options, family)
    {
        add(res_n, SEDLCD_PIN_RES_N);
        add(c86, SEDLCD_PIN_C86);
        add(ps, SEDLCD_PIN_PS);
        add(cls, SEDLCD_PIN_CLS);
        add(irs, SEDLCD_PIN_IRS);
        add(hpm_n, SEDLCD_PIN_HPM_N);
        add(dof_n, SEDLCD_PIN_DOF_N);
        add(frs, SEDLCD_PIN_FRS);
    }
};

class sed1575 : public sed1565
{
public:
    timing_pin sync{"sync"};

    template <typename Options = sedlcd_board_options>
    sed1575(const sc_core::sc_module_name &module_name, const Options &options)
        : sed1565(module_name, options, "sed1575")
    {
        add(sync, SEDLCD_PIN_SYNC);
    }
};

} // namespace sedlcd

#endif
