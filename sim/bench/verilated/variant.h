// Binds one Verilated build of sim_top to a part's name. The generated file of each family has one
// Variant for each of its parts.
#ifndef SIM_BENCH_VERILATED_VARIANT_H
#define SIM_BENCH_VERILATED_VARIANT_H

extern "C" {
#include "sim/bench/verilated/core.h"
}

#include <verilated.h>

#include <memory>

namespace sedlcd_verilated
{

using OwnedTop = std::unique_ptr<void, void (*)(void *)>;

struct Variant {
    using Factory = OwnedTop (*)(VerilatedContext &context, core &ports, uint32_t pins);

    // Adds itself to the list that core_open searches.
    Variant(const char *part_name, Factory factory);

    const char *part;
    Factory make;
    const Variant *next;
};

// This uses only what Verilator documents: eval(), the ports, and a public signal through `rootp`.
// The design is flattened, so that one object holds all of its state.
template <class Top>
OwnedTop make_core(VerilatedContext &context, core &ports, uint32_t pins)
{
    Top *top = new Top(&context, "top");
    top->rootp->sim_top__DOT__clk = 0;
    top->por_n_i = 1;
    top->pins_i = pins;
    top->eval();

    ports.top = top;
    ports.evaluate = [](void *model) { static_cast<Top *>(model)->eval(); };
    ports.clock = [](void *model) {
        static_cast<Top *>(model)->rootp->sim_top__DOT__clk = 1;
        static_cast<Top *>(model)->eval();
    };
    ports.state = top->rootp;
    ports.state_size = sizeof *top->rootp;
    ports.por_n = &top->por_n_i;
    ports.pins = &top->pins_i;
    ports.idle = &top->idle_o;
    ports.row_start = &top->row_start_o;
    ports.level = &top->level_o;
    ports.driven = &top->driven_o;
    ports.supply = &top->supply_o;
    ports.seg[0] = top->seg_b0_o.data();
    ports.seg[1] = top->seg_b1_o.data();
    ports.seg[2] = top->seg_b2_o.data();
    ports.com[0] = top->com_b0_o.data();
    ports.com[1] = top->com_b1_o.data();
    ports.com[2] = top->com_b2_o.data();
    return {top, [](void *owned) { delete static_cast<Top *>(owned); }};
}

} // namespace sedlcd_verilated

#define SEDLCD_VARIANT(PART, TOP)                                                                  \
    static const sedlcd_verilated::Variant TOP##_variant(PART, sedlcd_verilated::make_core<TOP>)

#endif
