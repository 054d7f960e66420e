/* What the lockstep's three files share. */
#ifndef SIM_BENCH_LOCKSTEP_LOCKSTEP_PARTS_H
#define SIM_BENCH_LOCKSTEP_LOCKSTEP_PARTS_H

#include "sim/bench/lockstep/lockstep.h"

/* In system clocks, from docs/behaviour.md. */
enum { SETTLE_CLOCKS = 7, BUS_CATCH_UP = 16, SCAN_CATCH_UP = 256, LONGEST_UNSETTLED = 32 };

/* The model has taken a change of pins, with these events. */
void lockstep_note_events(struct lockstep *lockstep, unsigned events);

/* System clocks outside of time. */
void lockstep_extra_clocks(struct lockstep *lockstep, int64_t clocks);

/* The input is faster than any real chip could follow, which the timing checker reports. Extra
 * clocks keep that one fault from also showing as a mismatch and a garbled picture. */
void lockstep_catch_up(struct lockstep *lockstep, int64_t clocks);

void lockstep_show_model(struct lockstep *lockstep, unsigned events);
void lockstep_show_outputs(struct lockstep *lockstep, sed_time time, enum board_side side);
void lockstep_show_agreement(struct lockstep *lockstep, bool agrees);

/* The model's time moves in system clocks, as the RTL's does. */
static inline sed_time model_time(const struct lockstep *lockstep)
{
    return timeline_time(lockstep->timeline, lockstep->timeline->edge - 1) + lockstep->model_lead;
}

static inline void after_evaluation(struct lockstep *lockstep, sed_time time)
{
    struct sed_port port = rtl_port(lockstep->rtl);
    if (port.level != lockstep->pads.port.level || port.driven != lockstep->pads.port.driven) {
        pads_outputs(&lockstep->pads, time, port);
    }
    lockstep->rtl_busy = lockstep->config->every_clock || !rtl_idle(lockstep->rtl);
    if (lockstep->observers->want_steps) {
        lockstep_show_outputs(lockstep, time, SIDE_RTL);
    }
}

static inline void set_rtl_pins(struct lockstep *lockstep, sed_pins mask, sed_pins levels)
{
    sed_pins changed = (lockstep->rtl_pins ^ levels) & mask;
    lockstep->rtl_pins ^= changed;
    if (lockstep->rtl != NULL && (changed & ~lockstep->passive) != 0) {
        rtl_set_pins(lockstep->rtl, lockstep->rtl_pins);
        after_evaluation(lockstep, lockstep->timeline->now);
    }
}

#endif
