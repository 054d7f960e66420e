/* What the lockstep's three files share. */
#ifndef SIM_BENCH_LOCKSTEP_LOCKSTEP_PARTS_H
#define SIM_BENCH_LOCKSTEP_LOCKSTEP_PARTS_H

#include "sim/bench/lockstep/lockstep.h"

/* In system clocks, from docs/cores.md: by when the core's outputs have settled, by when read data
 * has followed an address or a reset, and what it needs for an access and for a row's fetch. */
enum { SETTLE_CLOCKS = 7, READ_CLOCKS = 10, BUS_CATCH_UP = 16, SCAN_CATCH_UP = 256 };

enum { OUTPUT_EVENTS = SED_EVENT_OUTPUTS | SED_EVENT_ROW | SED_EVENT_RESET_BEGIN };

/* The model has taken a change of pins, with these events. */
void lockstep_note_events(struct lockstep *lockstep, unsigned events);

/* System clocks outside of time, until the core is idle. */
void lockstep_extra_clocks(struct lockstep *lockstep, int64_t clocks);

/* The timing checker has faulted the change that the RTL is about to get, which gave the model
 * `events`. Extra clocks keep that one fault from also showing as a mismatch and a garbled picture.
 * Returns false if it cannot be given them. */
bool lockstep_catch_up(struct lockstep *lockstep, int64_t clocks, unsigned events);

/* A system clock has changed D from `before`. */
void lockstep_watch_bus(struct lockstep *lockstep, sed_time time, struct sed_port before);

/* The RTL was evaluated, and says that an output changed. */
void lockstep_watch_outputs(struct lockstep *lockstep, sed_time time);

void lockstep_show_model(struct lockstep *lockstep, unsigned events);
void lockstep_show_rtl(struct lockstep *lockstep, sed_time time, bool changed);
void lockstep_show_agreement(struct lockstep *lockstep, bool agrees);

/* The model's time moves in system clocks, as the RTL's does. */
static inline sed_time model_time(const struct lockstep *lockstep)
{
    return timeline_time(lockstep->timeline, lockstep->timeline->edge - 1);
}

static inline void after_evaluation(struct lockstep *lockstep, sed_time time, struct rtl_step step)
{
    if (step.changed) {
        lockstep_watch_outputs(lockstep, time);
    }
    lockstep->rtl_busy = lockstep->config->every_clock || !step.idle;
    if (lockstep->observers->want_steps) {
        lockstep_show_rtl(lockstep, time, step.changed);
    }
}

static inline void set_rtl_pins(struct lockstep *lockstep, sed_pins levels)
{
    if (levels != lockstep->rtl_pins) {
        lockstep->rtl_pins = levels;
        after_evaluation(lockstep, lockstep->timeline->now, rtl_set_pins(lockstep->rtl, levels));
    }
}

#endif
