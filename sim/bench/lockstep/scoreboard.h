/* Compares one chip's RTL with its model. Nothing flows back into either. */
#ifndef SIM_BENCH_LOCKSTEP_SCOREBOARD_H
#define SIM_BENCH_LOCKSTEP_SCOREBOARD_H

#include "model/chip.h"
#include "sim/bench/lockstep/glitch.h"
#include "sim/checks/findings/findings.h"

enum { SCOREBOARD_HISTORY = 4 };

struct scoreboard {
    struct findings findings;
    struct sed_access history[SCOREBOARD_HISTORY];
    struct glitch_watch glitches;
    uint64_t access_count;
    uint64_t reads;
    uint64_t lines;
    uint64_t lines_skipped; /* in a long wait, as repeats of lines that were compared */
    uint64_t tolerated_dots;
};

static inline void scoreboard_note(struct scoreboard *scoreboard, const struct sed_access *access)
{
    scoreboard->history[scoreboard->access_count++ % SCOREBOARD_HISTORY] = *access;
}

/* Each returns whether the two sides agree, and adds a mismatch if they do not. */

/* Which D pins are driven and the levels of `lines`. */
bool scoreboard_check_bus(struct scoreboard *scoreboard, sed_time time,
                          const struct sed_chip *model, struct sed_port expected,
                          struct sed_port seen, sed_pins lines);

/* Every COM, SEG and timing pin, and the supply settings. `new_line` counts a line. */
bool scoreboard_check_drive(struct scoreboard *scoreboard, sed_time time,
                            const struct sed_chip *model, const struct outputs *expected,
                            const struct rtl *rtl, bool new_line);

/* The same pins, at any time: each has a level that the model has had since the last check. */
bool scoreboard_check_glitch(struct scoreboard *scoreboard, sed_time time,
                             const struct sed_chip *model, const struct outputs *seen);

#endif
