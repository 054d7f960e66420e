/* A processor's side of the bus to two chips, moved pin by pin from a thread. */
#ifndef TB_USER_SYSTEMC_MPU_H
#define TB_USER_SYSTEMC_MPU_H

#include "tb/user/systemc/expect.h"

#include <sedlcd.h>

#include <vector>

class Mpu
{
public:
    template <typename T>
    using signal = sc_core::sc_signal<T>;

    sc_core::sc_signal_rv<8> d{"d"};
    signal<sc_dt::sc_uint<7>> a{"a"};
    signal<bool> a0{"a0"};
    signal<bool> rd_n[2]; /* E on the 6800 bus, where a SED1520 needs its own */
    signal<bool> cs_n[2];
    signal<bool> wr_n{"wr_n", true};
    signal<bool> res_n{"res_n", true};
    signal<bool> si{"si"};
    signal<bool> scl{"scl", true};

    sc_core::sc_time setup = ns(200);
    sc_core::sc_time width = ns(900); /* of a strobe, or of SCL's low phase */
    sc_core::sc_time hold = ns(400);
    bool address_leaves_first = false; /* by delta cycles only, at the end of a write */

    explicit Mpu(sedlcd_bus host_bus) : bus(host_bus)
    {
    }

    void rest()
    {
        release_d();
        for (int chip = 0; chip < 2; chip++) {
            rd_n[chip] = bus != SEDLCD_BUS_6800;
            cs_n[chip] = true;
        }
        sc_core::wait(ns(2000));
    }

    void reset()
    {
        res_n = false;
        sc_core::wait(ns(10000));
        res_n = true;
        sc_core::wait(ns(2000));
    }

    void write(int chip, unsigned address, unsigned byte)
    {
        select(chip, address, false);
        if (bus == SEDLCD_BUS_SERIAL) {
            shift_out(byte);
        } else {
            d = byte;
            strobe(chip, false, true);
            sc_core::wait(width);
            if (address_leaves_first) {
                a0 = !a0;
                sc_core::wait(sc_core::SC_ZERO_TIME);
                sc_core::wait(sc_core::SC_ZERO_TIME);
            }
            strobe(chip, false, false);
        }
        deselect(chip);
    }

    void commands(int chip, const std::vector<unsigned> &codes)
    {
        for (const unsigned code : codes) {
            write(chip, SEDLCD_COMMAND, code);
        }
    }

    unsigned read(int chip, unsigned address)
    {
        select(chip, address, true);
        strobe(chip, true, true);
        sc_core::wait(width);
        const unsigned byte = d.read().to_uint();
        strobe(chip, true, false);
        deselect(chip);
        return byte;
    }

    void select(int chip, unsigned address, bool reading)
    {
        a = address;
        a0 = address != 0;
        cs_n[chip] = false;
        wr_n = bus != SEDLCD_BUS_6800 || reading;
        sc_core::wait(setup);
    }

    void strobe(int chip, bool reading, bool active)
    {
        if (bus == SEDLCD_BUS_6800) {
            rd_n[chip] = active;
        } else {
            (reading ? rd_n[chip] : wr_n) = !active;
        }
    }

    void deselect(int chip)
    {
        sc_core::wait(hold);
        cs_n[chip] = true;
        release_d();
        sc_core::wait(ns(100));
    }

private:
    void release_d()
    {
        d = "ZZZZZZZZ";
    }

    void shift_out(unsigned byte)
    {
        for (int bit = 7; bit >= 0; bit--) {
            scl = false;
            si = (byte >> bit & 1) != 0;
            sc_core::wait(width);
            scl = true;
            sc_core::wait(hold);
        }
    }

    sedlcd_bus bus;
};

#endif
