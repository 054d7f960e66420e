/* How many delay cells a board needs to meet its grades. It is an estimate that is made before
 * synthesis. Only the routed delays show whether the limits are met. */
#ifndef RTL_FPGA_TIMING_PLAN_H
#define RTL_FPGA_TIMING_PLAN_H

#include "rtl/fpga/timing/build.h"
#include "rtl/fpga/timing/shifter.h"

/* The parameters of these names on sedlcd_icebreaker. */
struct plan {
    unsigned write_cells;
    unsigned read_cells;
    unsigned release_cells;
    bool feasible; /* one release delay can suit all of the grades */
};

/* `own` is the user's level shifter, or NULL. */
struct plan plan_delays(const struct build *build, const struct shifter *own);

#endif
