/* The host's pins of a chip in lockstep, and the comparison of its reads. */
#include "sim/bench/lockstep/lockstep_parts.h"

static void compare_bus(struct lockstep *lockstep, struct sed_port expected, bool with_value)
{
    if (lockstep->config->engine == ENGINE_BOTH &&
        !scoreboard_check_bus(&lockstep->scoreboard, lockstep->timeline->now, &lockstep->model,
                              expected, lockstep->pads.port, with_value)) {
        lockstep_show_agreement(lockstep, false);
    }
}

/* Once real time has passed the end of the reset too, the two can run together again. */
static void drop_model_lead(struct lockstep *lockstep)
{
    if (lockstep->model_lead != 0 &&
        !sed_chip_in_reset(&lockstep->model, model_time(lockstep) - lockstep->model_lead)) {
        lockstep->model_lead = 0;
    }
}

/* One step of a change on a parallel bus, with the reads compared and timed. */
static unsigned parallel_step(struct lockstep *lockstep, sed_pins levels)
{
    struct sed_chip *model = &lockstep->model;
    sed_time now = lockstep->timeline->now;
    sed_pins changed = model->pins ^ levels;
    bool addressed = model->part->family == SED_FAMILY_1500;
    struct sed_port before =
        lockstep->reading ? lockstep_model_port(lockstep) : (struct sed_port){0};
    unsigned events = sed_chip_set_pins(model, model_time(lockstep), levels);
    struct sed_port after = lockstep_model_port(lockstep);
    bool drives = (after.driven & SED_D) != 0;
    bool starts = drives && (events & SED_EVENT_STROBE_START) != 0;

    if (lockstep->reading && !drives) {
        lockstep->reading = false;
        if ((events & SED_EVENT_STROBE_END) != 0 && (changed & MODE_PINS) == 0) {
            compare_bus(lockstep, before, true);
            lockstep->scoreboard.reads += lockstep->config->engine == ENGINE_BOTH;
        }
        pads_read_end(&lockstep->pads, now);
    } else if (starts) {
        lockstep->reading = true;
        if (!sed_chip_in_reset(model, model_time(lockstep))) {
            pads_read_start(&lockstep->pads, now, model);
        }
    }
    if (addressed && drives && lockstep->pace.address_changed == now) {
        pads_address_change(&lockstep->pads, now);
    }
    set_rtl_pins(lockstep, ~WIRED_PINS, levels);
    compare_bus(lockstep, after, starts && !addressed);
    return events;
}

static sed_pins with_host_pins(const struct lockstep *lockstep, sed_pins host)
{
    return (lockstep->model.pins & WIRED_PINS) | (host & ~WIRED_PINS);
}

static unsigned apply_step(struct lockstep *lockstep, sed_pins host)
{
    struct sed_chip *model = &lockstep->model;
    sed_pins changed = (model->pins ^ host) & ~WIRED_PINS;
    if (pace_too_fast(&lockstep->pace, model->part, model->bus, lockstep->timeline->now,
                      model->pins, model->pins ^ changed)) {
        lockstep_catch_up(lockstep, BUS_CATCH_UP);
    }
    sed_pins levels = model->pins ^ changed;
    if ((changed & MODE_PINS) != 0) {
        pads_abandon(&lockstep->pads);
        unsigned events = parallel_step(lockstep, levels);
        pads_abandon(&lockstep->pads);
        lockstep->passive = passive_pins(model->part, model->bus);
        return events;
    }
    if (model->bus != SED_BUS_SERIAL && (changed & ~lockstep->passive) != 0) {
        return parallel_step(lockstep, levels);
    }
    unsigned events = sed_chip_set_pins(model, model_time(lockstep), levels);
    set_rtl_pins(lockstep, ~WIRED_PINS, levels);
    if (model->bus == SED_BUS_SERIAL && (lockstep->pads.port.driven & SED_D) != 0) {
        compare_bus(lockstep, lockstep_model_port(lockstep), false);
    }
    return events;
}

unsigned lockstep_host_pins(struct lockstep *lockstep, struct input_pins pins)
{
    struct sed_chip *model = &lockstep->model;
    sed_pins levels = with_host_pins(lockstep, pins.level);
    unsigned events = 0;
    if (lockstep->rtl == NULL) {
        events = sed_chip_set_pins(model, model_time(lockstep), levels);
    } else {
        drop_model_lead(lockstep);
        sed_pins steps[MAX_PIN_STEPS];
        unsigned count = order_pin_changes(model->part, model->pins, levels, steps);
        for (unsigned i = 0; i < count; i++) {
            events |= apply_step(lockstep, steps[i]);
        }
    }
    lockstep->unknown = pins.unknown;
    lockstep_note_events(lockstep, events);
    return events;
}

unsigned lockstep_preset_pins(struct lockstep *lockstep, sed_pins levels)
{
    struct sed_chip *model = &lockstep->model;
    sed_pins steps[MAX_PIN_STEPS];
    unsigned count =
        order_pin_changes(model->part, model->pins, with_host_pins(lockstep, levels), steps);
    unsigned events = 0;
    for (unsigned i = 0; i < count; i++) {
        events |= sed_chip_set_pins(model, model_time(lockstep), steps[i]);
        lockstep->rtl_pins = steps[i];
        if (lockstep->rtl != NULL) {
            rtl_set_pins(lockstep->rtl, steps[i]);
        }
    }
    lockstep_extra_clocks(lockstep, BUS_CATCH_UP);
    return events;
}
