/* The system and display clocks of a chip in lockstep, and when its outputs are compared. */
#include "sim/bench/lockstep/lockstep_parts.h"

#include "sim/base/quantity.h"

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

static void model_outputs(const struct lockstep *lockstep, struct outputs *outputs)
{
    outputs->port = lockstep_model_port(lockstep);
    sed_chip_drive(&lockstep->model, &outputs->drive);
}

static void compare_drive(struct lockstep *lockstep, bool new_line)
{
    lockstep->accessed = false;
    if (lockstep->config->engine == ENGINE_BOTH) {
        struct outputs expected;
        model_outputs(lockstep, &expected);
        lockstep_show_agreement(
            lockstep, scoreboard_check_drive(&lockstep->scoreboard, lockstep->timeline->now,
                                             &lockstep->model, &expected, lockstep->rtl, new_line));
    }
}

/* With an external clock, CL and FR come straight from its edge. They are then ahead of the model,
 * and the check waits until that has seen the edge too. */
static void check_glitch(struct lockstep *lockstep, sed_time time)
{
    lockstep->ahead_of_model = lockstep->held_clock != 0;
    if (lockstep->config->engine == ENGINE_BOTH && !lockstep->ahead_of_model &&
        !scoreboard_check_glitch(&lockstep->scoreboard, time, &lockstep->model,
                                 rtl_outputs(lockstep->rtl))) {
        lockstep_show_agreement(lockstep, false);
    }
}

void lockstep_watch_outputs(struct lockstep *lockstep, sed_time time)
{
    pads_outputs(&lockstep->pads, time, rtl_port(lockstep->rtl));
    check_glitch(lockstep, time);
}

void lockstep_run(struct lockstep *lockstep, int64_t edge)
{
    while (lockstep->rtl_busy && lockstep->rtl_edge < edge) {
        int64_t wanted = lockstep->observers->want_steps ? 1 : edge - lockstep->rtl_edge;
        struct sed_port before = lockstep->pads.port;
        struct rtl_step step = rtl_run(lockstep->rtl, wanted, !lockstep->config->every_clock);
        lockstep->rtl_edge += step.clocks;
        lockstep->system_clocks += (uint64_t)step.clocks;
        sed_time time = timeline_time(lockstep->timeline, lockstep->rtl_edge - 1);
        after_evaluation(lockstep, time, step);
        struct sed_port after = lockstep->pads.port;
        if ((((before.level ^ after.level) | (before.driven ^ after.driven)) & SED_D) != 0) {
            lockstep_watch_bus(lockstep, time, before);
        }
    }
    lockstep->rtl_edge = edge;
}

void lockstep_extra_clocks(struct lockstep *lockstep, int64_t clocks)
{
    while (lockstep->rtl != NULL && clocks > 0 && !rtl_idle(lockstep->rtl)) {
        clocks -= rtl_run(lockstep->rtl, clocks, true).clocks;
    }
}

void lockstep_note_events(struct lockstep *lockstep, unsigned events)
{
    if ((events & SED_EVENT_ACCESS) != 0) {
        scoreboard_note(&lockstep->scoreboard, &lockstep->model.access);
        lockstep->accessed = true;
    }
    if ((events & OUTPUT_EVENTS) != 0) {
        if (lockstep->config->engine == ENGINE_BOTH) {
            model_outputs(lockstep,
                          glitch_allow(&lockstep->scoreboard.glitches, &lockstep->model.scan.racy));
        }
        lockstep->unsettled_events |= events;
        lockstep->settle_due = lockstep->timeline->edge + SETTLE_CLOCKS;
        timeline_wake(lockstep->timeline, lockstep->settle_due);
    }
    if (lockstep->observers->want_pins) {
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
    if (lockstep->ahead_of_model) {
        check_glitch(lockstep, lockstep->timeline->now);
    }
}

/* Extra clocks would also shorten a reset that the core times by itself. */
static bool in_timed_reset(const struct lockstep *lockstep)
{
    return sed_chip_in_reset(&lockstep->model, model_time(lockstep)) &&
           !sed_chip_in_reset(&lockstep->model, NEVER);
}

bool lockstep_catch_up(struct lockstep *lockstep, int64_t clocks, unsigned events)
{
    if (in_timed_reset(lockstep) && (events & SED_EVENT_RESET_BEGIN) == 0) {
        return false;
    }
    if (lockstep->rtl == NULL || rtl_idle(lockstep->rtl)) {
        return true;
    }
    lockstep->catch_ups++;

    /* A display-clock edge that the model has not seen yet must wait for the RTL too. */
    rtl_set_pins(lockstep->rtl, lockstep->rtl_pins ^ lockstep->held_clock);
    lockstep_extra_clocks(lockstep, clocks);
    struct rtl_step step = rtl_set_pins(lockstep->rtl, lockstep->rtl_pins);
    step.changed = true;
    pads_abandon(&lockstep->pads);
    after_evaluation(lockstep, lockstep->timeline->now, step);
    pads_abandon(&lockstep->pads);
    return true;
}

static void change_clock(struct lockstep *lockstep, sed_pins clock, bool rises)
{
    sed_time now = lockstep->timeline->now;

    /* The core fetches a row while the clock is low. A reset may cut a master's CL short. */
    sed_time needed = (rises ? SCAN_CATCH_UP : SETTLE_CLOCKS) * BOARD_SYSTEM_CLOCK;
    if (now - lockstep->clock_changed < needed && !lockstep->model.wiring.held_in_reset) {
        findings_add(&lockstep->scoreboard.findings, FINDING_OUT_OF_RANGE, now,
                     "The display clock has a phase of only %s, so the scan skips ahead. Look for "
                     "a glitch on it.",
                     format_time(now - lockstep->clock_changed).text);
        release_held_clock(lockstep);
        lockstep_catch_up(lockstep, SCAN_CATCH_UP, 0);
    } else if (lockstep->accessed && lockstep->settle_due == NEVER) {
        compare_drive(lockstep, false);
    }
    if (rises && clock == SED_CL) {
        pads_clock_rise(&lockstep->pads, now);
    }
    lockstep->clock_changed = now;
    lockstep->held_clock ^= clock;
    timeline_wake(lockstep->timeline, lockstep->timeline->edge);
    lockstep_note_events(lockstep, 0);
}

void lockstep_wired_pins(struct lockstep *lockstep, sed_pins mask, sed_pins for_model,
                         sed_pins for_rtl)
{
    sed_pins changed = (lockstep->model.pins ^ lockstep->held_clock ^ for_model) & mask;
    if ((changed & CLOCK_PINS) != 0) {
        change_clock(lockstep, changed & CLOCK_PINS, (changed & for_model & CLOCK_PINS) != 0);
    }
    if ((changed & ~CLOCK_PINS) != 0) {
        set_model_pins(lockstep, lockstep->model.pins ^ (changed & ~CLOCK_PINS));
    }
    if (lockstep->rtl != NULL) {
        set_rtl_pins(lockstep, (lockstep->rtl_pins & ~mask) | (for_rtl & mask));
    }
}

bool lockstep_service(struct lockstep *lockstep)
{
    release_held_clock(lockstep);
    if (lockstep->settle_due > lockstep->timeline->edge) {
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
    lockstep->pace = pace_make(lockstep->model.bus);
}

void lockstep_begin(struct lockstep *lockstep)
{
    lockstep->rtl_edge = lockstep->timeline->edge;
    lockstep_note_events(lockstep, SED_EVENT_OUTPUTS);
    if (lockstep->rtl != NULL) {
        lockstep->pads.port = rtl_port(lockstep->rtl);
        lockstep->rtl_busy = lockstep->config->every_clock || !rtl_idle(lockstep->rtl);
        lockstep_show_rtl(lockstep, lockstep->timeline->now, true);
    }
}

void lockstep_close(struct lockstep *lockstep)
{
    if (lockstep->rtl != NULL) {
        rtl_close(lockstep->rtl);
        lockstep->rtl = NULL;
    }
}
