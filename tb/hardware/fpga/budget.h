/* The routed board's times at the host's side of the level shifters, beside the limits of the
 * part's fastest grade. docs/fpga.md defines each figure. Times are in ns. */
#ifndef TB_HARDWARE_FPGA_BUDGET_H
#define TB_HARDWARE_FPGA_BUDGET_H

#include "model/limits.h"
#include "tb/hardware/fpga/build.h"
#include "tb/hardware/fpga/sdf.h"

struct shifter {
    double fastest; /* one way through */
    double slowest;
    double skew; /* between any two signals that go the same way */
    double turn; /* from the direction pin to D driven or released */
};

struct figure {
    const char *symbol;
    const char *description;
    double value; /* not finite if the design has no such path */
    double limit;
    bool at_least;
    bool required; /* else it is only reported */
};

enum { MAX_FIGURES = 32 };

struct budget {
    struct figure figures[MAX_FIGURES];
    unsigned count;
};

void budget_draw_up(struct budget *budget, const struct sdf *sdf, const struct build *build,
                    const struct shifter *shifter);

#endif
