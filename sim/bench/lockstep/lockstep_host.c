/* The host's pins of a chip in lockstep, and the comparison of its reads. */
#include "sim/bench/lockstep/lockstep_parts.h"
#include "sim/bench/lockstep/order.h"

/* The direction of D always counts, and the levels of `lines`. */
static void compare_bus(struct lockstep *lockstep, sed_time time, struct sed_port expected,
                        struct sed_port seen, sed_pins lines)
{
    if (lockstep->config->engine == ENGINE_BOTH && !lockstep->read_excused &&
        !scoreboard_check_bus(&lockstep->scoreboard, time, &lockstep->model, expected, seen,
                              lines)) {
        lockstep_show_agreement(lockstep, false);
    }
}

static sed_pins lines_due(const struct lockstep *lockstep)
{
    return lockstep->timeline->edge >= lockstep->data_due ? SED_D : 0;
}

/* A chip with a bus holder has its read data ready, and an addressed one has to fetch it. */
static void note_data_due(struct lockstep *lockstep, sed_pins changed)
{
    if ((changed & (lockstep->model.part->addressed ? ~SED_D : SED_MODE_PINS)) != 0) {
        lockstep->data_due = lockstep->timeline->edge + READ_CLOCKS;
    }
}

void lockstep_watch_bus(struct lockstep *lockstep, sed_time time, struct sed_port before)
{
    struct sed_port expected = sed_chip_port(&lockstep->model, time);
    struct sed_port seen = lockstep->pads.port;
    if (!lockstep->model.part->addressed) {
        /* Status may follow a reset during the read, but only towards the model's. */
        compare_bus(lockstep, time, expected, seen, before.level ^ seen.level);
    } else if (lockstep->rtl_edge > lockstep->data_due) {
        compare_bus(lockstep, time, expected, before, SED_D);
        compare_bus(lockstep, time, expected, seen, SED_D);
    }
}

static void give_host_pins(struct lockstep *lockstep, sed_pins levels)
{
    sed_pins steps[MAX_PIN_STEPS];
    unsigned count = order_pin_changes(lockstep->model.part, lockstep->rtl_pins, levels, steps);
    for (unsigned i = 0; i < count; i++) {
        if (i > 0 && lockstep->helped && !lockstep_catch_up(lockstep, BUS_CATCH_UP, 0)) {
            lockstep->read_excused = true;
        }
        set_rtl_pins(lockstep, steps[i]);
    }
}

static void end_read(struct lockstep *lockstep, bool by_its_strobe)
{
    sed_time now = lockstep->timeline->now;
    if (by_its_strobe) {
        sed_pins lines = lines_due(lockstep);
        compare_bus(lockstep, now, lockstep->read_data, lockstep->pads.port, lines);
        lockstep->scoreboard.reads += lines != 0 && lockstep->config->engine == ENGINE_BOTH;
    }
    lockstep->reading = false;
    pads_read_end(&lockstep->pads, now);
}

/* A change that may start a read, fall within one or end it. */
static void give_pins_of_read(struct lockstep *lockstep, sed_pins levels, unsigned events)
{
    const struct sed_chip *model = &lockstep->model;
    sed_time now = lockstep->timeline->now;
    sed_pins changed = lockstep->rtl_pins ^ levels;
    bool mode_changes = (changed & SED_MODE_PINS) != 0;
    struct sed_port expected = lockstep_model_port(lockstep);
    bool drives = (expected.driven & SED_D) != 0;
    bool starts = drives && (events & SED_EVENT_STROBE_START) != 0;
    bool moves = drives && lockstep->model.part->addressed && (changed & SED_A) != 0;

    if (mode_changes) {
        pads_abandon(&lockstep->pads);
    }
    if (lockstep->reading && (!drives || starts)) {
        end_read(lockstep, (events & SED_EVENT_STROBE_END) != 0 && !mode_changes);
    }
    lockstep->reading |= starts;
    if (starts && !mode_changes && !sed_chip_in_reset(model, model_time(lockstep))) {
        pads_read_start(&lockstep->pads, now, model);
    }
    if (moves) {
        pads_address_change(&lockstep->pads, now);
    }
    note_data_due(lockstep, changed);
    give_host_pins(lockstep, levels);
    compare_bus(lockstep, now, expected, lockstep->pads.port, starts ? lines_due(lockstep) : 0);
    if (mode_changes) {
        pads_abandon(&lockstep->pads);
    }
}

unsigned lockstep_model_takes(struct lockstep *lockstep, struct input_pins pins)
{
    struct sed_chip *model = &lockstep->model;
    if (lockstep->reading) {
        lockstep->read_data = lockstep_model_port(lockstep);
    }
    lockstep->unknown = pins.unknown;
    unsigned events = sed_chip_set_pins(model, model_time(lockstep),
                                        (model->pins & WIRED_PINS) | (pins.level & ~WIRED_PINS));
    lockstep_note_events(lockstep, events);
    return events;
}

static sed_pins host_pins_for_rtl(const struct lockstep *lockstep)
{
    return (lockstep->rtl_pins & WIRED_PINS) | (lockstep->model.pins & ~WIRED_PINS);
}

/* The report must fault each change that earns the core extra clocks. */
static void report_rush(struct lockstep *lockstep, enum rush rush)
{
    findings_add(
        &lockstep->scoreboard.findings, FINDING_ILLEGAL_SETTING, lockstep->timeline->now,
        "A strobe starts under %s. The datasheet sets no limit there, but the RTL needs that long.",
        rush == RUSH_GAP ? "30 ns after the last one ended"
                         : "200 ns after the straps chose its bus");
}

void lockstep_rtl_takes(struct lockstep *lockstep, unsigned events, bool faulted)
{
    enum rush rush = pace_note(&lockstep->pace, lockstep->timeline->now, &lockstep->model, events);
    if ((events & SED_EVENT_STROBE_START) != 0) {
        lockstep->read_excused = false;
    }
    lockstep->helped = rush != RUSH_NONE && (faulted || rush != RUSH_TIMED);
    if (lockstep->helped) {
        if (!faulted) {
            report_rush(lockstep, rush);
        }
        lockstep->helped = lockstep_catch_up(lockstep, BUS_CATCH_UP, events);
        lockstep->read_excused |= !lockstep->helped;
    }
    sed_pins levels = host_pins_for_rtl(lockstep);
    if (lockstep->reading || (events & SED_EVENT_STROBE_START) != 0 ||
        ((lockstep->rtl_pins ^ levels) & SED_MODE_PINS) != 0) {
        give_pins_of_read(lockstep, levels, events);
        return;
    }
    note_data_due(lockstep, lockstep->rtl_pins ^ levels);
    give_host_pins(lockstep, levels);
    if ((lockstep->pads.port.driven & SED_D) != 0) {
        compare_bus(lockstep, lockstep->timeline->now, lockstep_model_port(lockstep),
                    lockstep->pads.port, 0);
    }
}

void lockstep_preset_pins(struct lockstep *lockstep, sed_pins levels)
{
    struct sed_chip *model = &lockstep->model;
    sed_pins before = model->pins;
    sed_chip_set_pins(model, model_time(lockstep), (before & WIRED_PINS) | (levels & ~WIRED_PINS));
    lockstep->rtl_pins = model->pins;
    sed_pins steps[MAX_PIN_STEPS];
    unsigned count = order_pin_changes(model->part, before, model->pins, steps);
    for (unsigned i = 0; lockstep->rtl != NULL && i < count; i++) {
        rtl_set_pins(lockstep->rtl, steps[i]);
    }
    lockstep_extra_clocks(lockstep, BUS_CATCH_UP);
}
