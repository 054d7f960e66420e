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

// Nothing in the cores acts on the system clock's falling edge. So where Verilator's record of the
// clock's last level can be reached, clearing it makes the next rising edge without evaluating a
// fall. A build that measures or mutates the clock needs the fall.
#ifndef SEDLCD_BOTH_CLOCK_EDGES
template <class Root, void (*evaluate)(Root *)>
auto lower_clock(Root *root, int /*preferred*/) -> decltype(void(root->__Vtrigrprev__TOP__clk_i))
{
    root->__Vtrigrprev__TOP__clk_i = 0;
}
#endif

template <class Root, void (*evaluate)(Root *)>
void lower_clock(Root *root, long /*fallback*/)
{
    root->clk_i = 0;
    evaluate(root);
}

template <class Root, void (*evaluate)(Root *)>
void clock_once(void *state)
{
    Root *root = static_cast<Root *>(state);
    lower_clock<Root, evaluate>(root, 0);
    root->clk_i = 1;
    evaluate(root);
}

// After the first evaluation this calls the design's own evaluation function. Top::eval() would add
// thread bookkeeping that costs as much again, and these designs have no threads.
template <class Top, class Root, void (*evaluate)(Root *)>
OwnedTop make_core(VerilatedContext &context, core &ports, uint32_t pins)
{
    Top *top = new Top(&context, "top");
    top->clk_i = 0;
    top->por_n_i = 1;
    top->pins_i = pins;
    top->eval();

    ports.state = top->rootp;
    ports.state_size = sizeof(Root);
    ports.evaluate = [](void *state) { evaluate(static_cast<Root *>(state)); };
    ports.clock = clock_once<Root, evaluate>;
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
    static const sedlcd_verilated::Variant TOP##_variant(                                          \
        PART, sedlcd_verilated::make_core<TOP, TOP##___024root, TOP##___024root___eval>)

#endif
