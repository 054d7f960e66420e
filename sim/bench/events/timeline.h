/* The system clock's grid, and the earliest edge at which the board has something to do.
 *
 * Edges are numbered from 0. What is due at an edge happens just before it. A pin change at the
 * very time of an edge comes after it, and the next edge samples it. */
#ifndef SIM_BENCH_EVENTS_TIMELINE_H
#define SIM_BENCH_EVENTS_TIMELINE_H

#include "sim/setup/config.h"

struct timeline {
    sed_time phase;
    sed_time now;
    int64_t edge; /* the next one to come */
    int64_t due;
};

static inline sed_time timeline_time(const struct timeline *timeline, int64_t edge)
{
    return timeline->phase + edge * BOARD_SYSTEM_CLOCK;
}

static inline int64_t timeline_edge_after(const struct timeline *timeline, sed_time time)
{
    return (time - timeline->phase + BOARD_SYSTEM_CLOCK) / BOARD_SYSTEM_CLOCK;
}

static inline void timeline_wake(struct timeline *timeline, int64_t edge)
{
    if (edge < timeline->due) {
        timeline->due = edge;
    }
}

#endif
