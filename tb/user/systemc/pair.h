/* A master and a slave of one family, on one bus and behind one glass. */
#ifndef TB_USER_SYSTEMC_PAIR_H
#define TB_USER_SYSTEMC_PAIR_H

#include "tb/user/systemc/mpu.h"

#include <sedlcd_systemc.h>

#include <memory>
#include <string>

/* From the datasheet, but for the pad delays. */
struct Family {
    const char *part;
    sedlcd_bus bus;
    double master_hz; /* off the nominal rate, so that a slave with no wires drifts */
    unsigned segments;
    unsigned rows;
    std::vector<unsigned> start; /* commands that light the display */
    double access_ns;
    double release_ns;
};

class Pair
{
public:
    Mpu mpu;
    sc_core::sc_signal_resolved cl{"cl"};

    Pair(const Family &of, const sedlcd_board_options &options, bool timing_wired)
        : mpu(of.bus), family(of), wired(timing_wired)
    {
        sedlcd_board_options master = options;
        master.clock_hz = family.master_hz;
        chips[0] = make_chip("master", master, 0);
        chips[1] = make_chip("slave", options, 1);
    }

    sedlcd::pin_module &operator[](int chip)
    {
        return *chips[chip];
    }

    void switch_oscillators_off()
    {
        for (auto &chip : chips) {
            dynamic_cast<sedlcd::sed1565 &>(*chip).cls(low);
        }
    }

    bool is(const std::string &part) const
    {
        return part == family.part;
    }

    /* The dots that see VDD against V5 on the COM and SEG pins, as '#' in rows of both chips. */
    std::vector<std::string> watch(const sc_core::sc_time &duration)
    {
        std::vector<std::string> glass(family.rows, std::string(size_t{2} * family.segments, '.'));
        const sc_core::sc_time end = sc_core::sc_time_stamp() + duration;
        while (sc_core::sc_time_stamp() < end) {
            const Levels first = sample();
            sc_core::wait(ns(5000));
            /* The slave follows a moment after the master, and that moment is no dot. */
            if (sample() == first) {
                expose(first, glass);
            }
            sc_core::wait(ns(55000));
        }
        return glass;
    }

private:
    using Levels = std::pair<std::vector<uint8_t>, std::vector<uint8_t>>; /* rows, columns */

    Levels sample()
    {
        const sedlcd_levels &master = chips[0]->levels();
        const sedlcd_levels &slave = chips[1]->levels();
        Levels levels = {{master.com, master.com + master.com_count},
                         {master.seg, master.seg + master.seg_count}};
        levels.second.insert(levels.second.end(), slave.seg, slave.seg + slave.seg_count);
        for (unsigned com = slave.com_count; is("sed1520") && com > 0; com--) {
            levels.first.push_back(slave.com[com - 1]);
        }
        return levels;
    }

    static void expose(const Levels &levels, std::vector<std::string> &glass)
    {
        for (size_t y = 0; y < glass.size(); y++) {
            const int com = levels.first[y];
            for (size_t x = 0; (com == 0 || com == 5) && x < glass[y].size(); x++) {
                glass[y][x] = levels.second[x] == 5 - com ? '#' : glass[y][x];
            }
        }
    }

    std::unique_ptr<sedlcd::pin_module> make_chip(const char *name,
                                                  const sedlcd_board_options &options, int n)
    {
        if (is("sed1500")) {
            return make<sedlcd::sed1500>(name, options, n);
        }
        if (is("sed1520")) {
            return make<sedlcd::sed1520>(name, options, n);
        }
        if (is("sed1526")) {
            return make<sedlcd::sed1526>(name, options, n);
        }
        return is("sed1565") ? make<sedlcd::sed1565>(name, options, n)
                             : make<sedlcd::sed1575>(name, options, n);
    }

    template <typename Chip>
    std::unique_ptr<sedlcd::pin_module> make(const char *name, const sedlcd_board_options &options,
                                             int n)
    {
        auto chip = std::make_unique<Chip>(name, options);
        if (family.bus != SEDLCD_BUS_SERIAL) {
            chip->d(mpu.d);
            chip->rd_n(mpu.rd_n[n]);
            chip->wr_n(mpu.wr_n);
        }
        bind(*chip, n);
        return chip;
    }

    void join(sedlcd::timing_pin &pin, sc_core::sc_signal_resolved &wire) const
    {
        if (wired) {
            pin(wire);
        }
    }

    void bind(sedlcd::sed1500 &chip, int n)
    {
        chip.a(mpu.a);
        chip.cs_n(mpu.cs_n[n]);
        chip.ei(n == 0 ? low : high);
        join(n == 0 ? chip.cl : chip.osc1, cl);
        join(chip.sync, sync);
    }

    void bind_common(sedlcd::command_module &chip, int n)
    {
        chip.a0(mpu.a0);
        chip.ms(n == 0 ? high : low);
        join(chip.cl, cl);
        join(chip.fr, fr);
    }

    void bind(sedlcd::sed1520 &chip, int n)
    {
        bind_common(chip, n);
        chip.res(mpu.res_n);
    }

    void bind(sedlcd::sed1526 &chip, int n)
    {
        bind_common(chip, n);
        chip.cs1_n(mpu.cs_n[n]);
        chip.si(mpu.si);
        chip.scl(mpu.scl);
        chip.sr1(mpu.res_n);
        chip.sr2(low);
    }

    void bind(sedlcd::sed1565 &chip, int n)
    {
        bind_common(chip, n);
        chip.cs1_n(mpu.cs_n[n]);
        chip.cs2(high);
        chip.res_n(mpu.res_n);
        chip.ps(high);
        chip.c86(family.bus == SEDLCD_BUS_6800 ? high : low);
        join(chip.dof_n, dof_n);
    }

    void bind(sedlcd::sed1575 &chip, int n)
    {
        bind(static_cast<sedlcd::sed1565 &>(chip), n);
        join(chip.sync, sync);
    }

    const Family &family;
    const bool wired;
    sc_core::sc_signal<bool> low{"low", false};
    sc_core::sc_signal<bool> high{"high", true};
    sc_core::sc_signal_resolved fr{"fr"};
    sc_core::sc_signal_resolved sync{"sync"};
    sc_core::sc_signal_resolved dof_n{"dof_n"};
    std::unique_ptr<sedlcd::pin_module> chips[2];
};

#endif
