/* The routed board's times at the host's side of the level shifters, beside the limits of one
 * of the part's grades. docs/fpga.md defines each figure. Times are in ns. */
#ifndef RTL_FPGA_TIMING_BUDGET_H
#define RTL_FPGA_TIMING_BUDGET_H

#include "rtl/fpga/timing/build.h"
#include "rtl/fpga/timing/shifter.h"

struct figure {
    const char *symbol;
    const char *description;
    double value; /* not finite if the design has no such path */
    double limit;
    bool at_least;
};

enum { MAX_FIGURES = 32 };

struct budget {
    struct figure figures[MAX_FIGURES];
    unsigned count;
};

void budget_measure(struct budget *budget, const struct sdf *sdf, const struct build *build,
                    unsigned grade, const struct shifter *shifter);

#endif
