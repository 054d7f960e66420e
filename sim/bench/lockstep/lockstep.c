/* The system and display clocks of a chip in lockstep, and when its outputs are compared. */
#include "sim/bench/lockstep/lockstep_parts.h"

#define CLOCK_PINS (SED_OSC | SED_CL)

struct sed_port lockstep_model_port(const struct lockstep *lockstep)
{
    return sed_chip_port(&lockstep->model, model_time(lockstep));
}

struct sed_port lockstep_port(const struct lockstep *lockstep)
{
    return lockstep->rtl != NULL ? rtl_port(lockstep->rtl) : lockstep_model_port(lockstep);
}

void lockstep_drive(const struct lockstep *lockstep, struct sed_drive *drive)
{
    if (lockstep->rtl != NULL) {
        rtl_drive(lockstep->rtl, drive);
    } else {
        sed_chip_drive(&lockstep->model, drive);
    }
}

static void compare_drive(struct lockstep *lockstep, bool new_line)
{
    if (lockstep->config->engine == ENGINE_BOTH) {
        lockstep_show_agreement(
            lockstep,
            scoreboard_check_drive(&lockstep->scoreboard, lockstep->timeline->now, &lockstep->model,
                                   lockstep_model_port(lockstep), lockstep->rtl, new_line));
    }
}

void lockstep_run(struct lockstep *lockstep, int64_t edge)
{
    while (lockstep->rtl_busy && lockstep->rtl_edge < edge) {
        int64_t wanted = lockstep->observers->want_steps ? 1 : edge - lockstep->rtl_edge;
        int64_t given = rtl_run(lockstep->rtl, wanted, !lockstep->config->every_clock);
        lockstep->rtl_edge += given;
        lockstep->system_clocks += (uint64_t)given;
        after_evaluation(lockstep, timeline_time(lockstep->timeline, lockstep->rtl_edge - 1));
    }
    lockstep->rtl_edge = edge;
}

void lockstep_extra_clocks(struct lockstep *lockstep, int64_t clocks)
{
    while (lockstep->rtl != NULL && clocks > 0 && !rtl_idle(lockstep->rtl)) {
        clocks -= rtl_run(lockstep->rtl, clocks, true);
    }
}

void lockstep_note_events(struct lockstep *lockstep, unsigned events)
{
    if ((events & SED_EVENT_ACCESS) != 0) {
        scoreboard_note(&lockstep->scoreboard, &lockstep->model.access);
    }
    if ((events & (SED_EVENT_OUTPUTS | SED_EVENT_ROW | SED_EVENT_RESET_BEGIN)) != 0) {
        if (lockstep->settle_due == NEVER) {
            lockstep->unsettled_since = lockstep->timeline->edge;
        }
        lockstep->unsettled_events |= events;
        lockstep->settle_due = lockstep->timeline->edge + SETTLE_CLOCKS;
        timeline_wake(lockstep->timeline, lockstep->settle_due);
    }
    if (lockstep->observers->count != 0) {
        lockstep_show_model(lockstep, events);
    }
}

static void set_model_pins(struct lockstep *lockstep, sed_pins levels)
{
    lockstep_note_events(lockstep,
                         sed_chip_set_pins(&lockstep->model, model_time(lockstep), levels));
}

static void release_held_clock(struct lockstep *lockstep)
{
    sed_pins held = lockstep->held_clock;
    lockstep->held_clock = 0;
    if (held != 0) {
        set_model_pins(lockstep, lockstep->model.pins ^ held);
    }
}

void lockstep_catch_up(struct lockstep *lockstep, int64_t clocks)
{
    release_held_clock(lockstep);
    if (lockstep->rtl == NULL) {
        return;
    }
    if (lockstep->model.part->family == SED_FAMILY_1520 &&
        sed_chip_in_reset(&lockstep->model, model_time(lockstep))) {
        lockstep->model_lead += clocks * BOARD_SYSTEM_CLOCK;
    }
    lockstep->catch_ups++;
    lockstep_extra_clocks(lockstep, clocks);
    pads_abandon(&lockstep->pads);
    after_evaluation(lockstep, lockstep->timeline->now);
    pads_abandon(&lockstep->pads);
}

void lockstep_wired_pins(struct lockstep *lockstep, sed_pins mask, sed_pins for_model,
                         sed_pins for_rtl)
{
    sed_time now = lockstep->timeline->now;
    sed_pins changed = (lockstep->model.pins ^ lockstep->held_clock ^ for_model) & mask;
    if ((changed & CLOCK_PINS) != 0) {
        if (now - lockstep->clock_changed < SCAN_CATCH_UP * BOARD_SYSTEM_CLOCK) {
            lockstep_catch_up(lockstep, SCAN_CATCH_UP);
        } else if (lockstep->settle_due == NEVER) {
            compare_drive(lockstep, false);
        }
        if ((changed & for_model & SED_CL) != 0) {
            pads_clock_rise(&lockstep->pads, now);
        }
        lockstep->clock_changed = now;
        lockstep->held_clock ^= changed & CLOCK_PINS;
        timeline_wake(lockstep->timeline, lockstep->timeline->edge);
        lockstep_note_events(lockstep, 0);
    }
    if ((changed & ~CLOCK_PINS) != 0) {
        set_model_pins(lockstep, lockstep->model.pins ^ (changed & ~CLOCK_PINS));
    }
    set_rtl_pins(lockstep, mask, for_rtl);
}

bool lockstep_service(struct lockstep *lockstep)
{
    int64_t edge = lockstep->timeline->edge;
    release_held_clock(lockstep);
    if (lockstep->settle_due != NEVER && lockstep->settle_due > edge) {
        if (edge - lockstep->unsettled_since < LONGEST_UNSETTLED) {
            timeline_wake(lockstep->timeline, lockstep->settle_due);
            return false;
        }
        lockstep_catch_up(lockstep, BUS_CATCH_UP);
    }
    if (lockstep->settle_due == NEVER) {
        return false;
    }
    lockstep->settle_due = NEVER;
    compare_drive(lockstep, (lockstep->unsettled_events & SED_EVENT_ROW) != 0);
    if ((lockstep->unsettled_events & SED_EVENT_RESET_BEGIN) != 0) {
        pads_abandon(&lockstep->pads);
    }
    lockstep->unsettled_events = 0;
    return true;
}

void lockstep_power_up(struct lockstep *lockstep, sed_pins levels)
{
    const struct sed_part *part = lockstep->config->chips[lockstep->chip].part;
    sed_chip_init(&lockstep->model, part, levels);
    lockstep->rtl_pins = levels;
    if (lockstep->config->engine != ENGINE_MODEL) {
        lockstep->rtl = rtl_open(part, levels);
    }
    lockstep->settle_due = NEVER;
    lockstep->clock_changed = LONG_AGO;
    lockstep->agrees = true;
    lockstep->pace = pace_make();
}

void lockstep_begin(struct lockstep *lockstep)
{
    lockstep->passive = passive_pins(lockstep->model.part, lockstep->model.bus);
    lockstep->rtl_edge = lockstep->timeline->edge;
    lockstep_note_events(lockstep, SED_EVENT_OUTPUTS);
    if (lockstep->rtl != NULL) {
        lockstep->pads.port = rtl_port(lockstep->rtl);
        after_evaluation(lockstep, lockstep->timeline->now);
    }
}

void lockstep_close(struct lockstep *lockstep)
{
    if (lockstep->rtl != NULL) {
        rtl_close(lockstep->rtl);
        lockstep->rtl = NULL;
    }
}
