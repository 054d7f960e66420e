// Included ahead of a Verilated build with coverage. It makes each part's variant keep the highest
// count that any one core gave each point, and write them into $COVERAGE_FOLDER at exit.
//
// A sum would not do: Verilator counts a constant 1 as a toggle, once in each core.
#ifndef TB_QUALITY_COVERAGE_COUNTED_VARIANT_H
#define TB_QUALITY_COVERAGE_COUNTED_VARIANT_H

#include "sim/bench/verilated/variant.h"

#include <verilated_cov.h>

#include <algorithm>
#include <cstdlib>
#include <string>
#include <typeinfo>
#include <unistd.h>
#include <vector>

namespace sedlcd_verilated
{

template <class Top>
class Counts
{
public:
    static void close_core(void *owned)
    {
        static Counts counts;
        const std::unique_ptr<Top> top(static_cast<Top *>(owned));
        const auto &counters = top->rootp->vlSymsp->__Vcoverage;
        counts.highest.resize(std::size(counters));
        for (size_t i = 0; i < std::size(counters); i++) {
            counts.highest[i] = std::max<uint32_t>(counts.highest[i], counters[i]);
        }
    }

    ~Counts()
    {
        VerilatedContext context;
        context.threads(1);
        const Top top(&context, "top");
        std::copy(highest.begin(), highest.end(), top.rootp->vlSymsp->__Vcoverage);
        const std::string path = std::string(std::getenv("COVERAGE_FOLDER")) + "/" +
                                 typeid(Top).name() + "-" + std::to_string(getpid()) + ".dat";
        context.coveragep()->forcePerInstance(true);
        context.coveragep()->write(path.c_str());
    }

private:
    std::vector<uint32_t> highest;
};

template <class Top>
OwnedTop make_counted_core(VerilatedContext &context, core &ports, uint32_t pins)
{
    return {make_core<Top>(context, ports, pins).release(), Counts<Top>::close_core};
}

} // namespace sedlcd_verilated

#undef SEDLCD_VARIANT
#define SEDLCD_VARIANT(PART, TOP)                                                                  \
    static const sedlcd_verilated::Variant TOP##_variant(PART,                                     \
                                                         sedlcd_verilated::make_counted_core<TOP>)

#endif
