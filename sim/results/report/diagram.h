/* A violation as a datasheet would draw it: a lane for each signal, and two arrows. */
#ifndef SIM_RESULTS_REPORT_DIAGRAM_H
#define SIM_RESULTS_REPORT_DIAGRAM_H

#include "sim/base/quantity.h"
#include "sim/results/report/report.h"

enum { DIAGRAM_MAX_LANES = 10, DIAGRAM_MAX_ARROWS = 2 };

/* A lane's value from `time` on. */
struct diagram_step {
    sed_time time;
    bool high;
    bool unknown;  /* x or z */
    char label[6]; /* of a bus */
};

struct diagram_lane {
    const char *name;
    bool bus;
    unsigned count;
    struct diagram_step steps[HISTORY_LENGTH];
};

struct diagram_arrow {
    sed_time from; /* no later than `to` */
    sed_time to;
    struct short_text label;
    bool broken; /* it is drawn shorter than it is */
};

struct diagram {
    sed_time start;
    sed_time end;
    sed_time known_until; /* the lanes may stop before the end, and start after the start */
    unsigned lane_count;
    struct diagram_lane lanes[DIAGRAM_MAX_LANES];
    unsigned arrow_count;
    struct diagram_arrow arrows[DIAGRAM_MAX_ARROWS]; /* the measured value, then its limit */
};

/* Of the row's first or worst violation; NULL if the input has no edge there. The caller frees it.
 */
struct diagram *diagram_make(const struct report *report, const struct timing_row *row,
                             const struct violation *violation);

/* Where a time lies across the diagram, from 0 to 1. */
static inline double diagram_place(const struct diagram *diagram, sed_time time)
{
    return (double)(time - diagram->start) / (double)(diagram->end - diagram->start);
}

/* In characters. */
void diagram_print(FILE *out, const struct diagram *diagram, const struct text_style *style);

#endif
