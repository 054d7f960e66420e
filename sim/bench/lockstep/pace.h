/* Whether the host's pins change faster than the core can follow (docs/cores.md). Every grade of
 * every part is slower than that. */
#ifndef SIM_BENCH_LOCKSTEP_PACE_H
#define SIM_BENCH_LOCKSTEP_PACE_H

#include "model/chip.h"

/* When each last happened. */
struct pace {
    sed_time strobe_start;
    sed_time strobe_edge;
    sed_time access;
    sed_time reset_edge;
    sed_time bus_change;
    enum sed_bus bus;
};

enum rush {
    RUSH_NONE,
    RUSH_TIMED,  /* the AC table should fault it */
    RUSH_GAP,    /* a strobe just after another, for which some tables have no limit */
    RUSH_STRAPS, /* a strobe just after a change of bus, for which none has */
};

struct pace pace_make(enum sed_bus bus);

/* Notes a change that gave the model `events`. */
enum rush pace_note(struct pace *pace, sed_time time, const struct sed_chip *model,
                    unsigned events);

#endif
