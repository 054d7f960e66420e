/* Follows the chip's bus and its resets, and hands each pin change to that bus's file. */
#include "sim/base/memory.h"
#include "sim/checks/timing/state.h"

#include <stdlib.h>

enum { RESET_EVENTS = SED_EVENT_RESET_BEGIN | SED_EVENT_RESET_END };

static void time_nothing(struct checker *checker, const struct pin_change *change)
{
    (void)checker;
    (void)change;
}

/* None during a reset. A SED1520's RES selects the other bus for the length of its pulse, and that
 * is known to be a pulse once the host's own bus has been used. */
static enum sed_bus bus_to_time(const struct checker *checker)
{
    const struct sed_part *part = checker->setup.part;
    enum sed_bus bus = sed_pins_bus(part, checker->pins.level);
    bool in_reset = part->reset == SED_RESET_EDGE
                        ? bus != checker->setup.bus && checker->bus_used[checker->setup.bus]
                        : sed_pins_hold_reset(part, checker->pins.level);
    return in_reset ? SED_BUS_NONE : bus;
}

static void restart_bus(struct checker *checker)
{
    checker->bus = bus_to_time(checker);
    if (checker->bus == SED_BUS_NONE) {
        checker->time_bus = time_nothing;
    } else if (checker->setup.part->addressed) {
        addressed_restart(checker);
    } else if (checker->bus == SED_BUS_SERIAL) {
        serial_restart(checker);
    } else {
        parallel_restart(checker);
    }
}

struct checker *checker_open(const struct checker_setup *setup)
{
    struct checker *checker = allocate(1, sizeof *checker);
    checker->setup = *setup;
    checker->pins = setup->power_up;
    checker->reset_edge = NO_EDGE;
    checker->waiting_from = NO_EDGE;
    for (enum sed_symbol symbol = 0; symbol < SED_SYMBOL_COUNT; symbol++) {
        tally_start(&checker->tallies[symbol], setup->part, setup->grade, symbol);
    }
    restart_bus(checker);
    clock_restart(checker);
    checker->shown.pads = pads_make((struct pad_delays){0}, checker);
    checker->shown.pads.measure = checker_measure_shown;
    checker->shown.timing_levels = setup->power_up.level;
    shown_restart(checker);
    return checker;
}

void checker_close(struct checker *checker)
{
    free(checker);
}

static void time_reset(struct checker *checker, const struct pin_change *change)
{
    bool ends = (change->events & SED_EVENT_RESET_END) != 0;

    /* Each of a SED1520's edges is an end. One that leaves the host's bus after traffic is the
     * first of a pulse. */
    bool opens_pulse = checker->setup.part->reset == SED_RESET_EDGE &&
                       change->model->bus != checker->setup.bus && checker->waiting_from == NO_EDGE;
    if (ends && !opens_pulse) {
        measure_host(checker, SED_T_RW, checker->reset_edge, change->time);
    }
    checker->reset_edge = change->time;
    checker->waiting_from = ends ? change->time : NO_EDGE;
    checker->clock_stopped = false;
    clock_restart(checker);
    shown_restart(checker);
}

/* What ends at this instant belongs to the old bus, and what starts belongs to the new one. */
static void change_bus(struct checker *checker, struct pin_change change)
{
    unsigned events = change.events;
    change.events = events & ~(unsigned)SED_EVENT_STROBE_START;
    checker->time_bus(checker, &change);
    if ((events & RESET_EVENTS) != 0) {
        time_reset(checker, &change);
    }
    restart_bus(checker);
    change.events = events & SED_EVENT_STROBE_START;
    change.before = change.after;
    change.was_selected = change.selected;
    checker->time_bus(checker, &change);
}

void checker_host_pins(struct checker *checker, sed_time time, struct input_pins pins,
                       const struct sed_chip *model, unsigned events)
{
    sed_pins moved = pins.level ^ checker->pins.level;
    struct pin_change change = {
        .time = time,
        .before = checker->pins.level,
        .after = pins.level,
        .changed = moved | (pins.unknown ^ checker->pins.unknown),
        .was_selected = sed_pins_selected(checker->setup.part, checker->pins.level),
        .selected = sed_pins_selected(checker->setup.part, pins.level),
        .events = events,
        .model = model,
    };
    checker->pins = pins;
    if ((moved & SED_BUS_PINS) != 0 && bus_to_time(checker) != checker->bus) {
        change_bus(checker, change);
    } else {
        checker->time_bus(checker, &change);
    }
    if (checker->setup.outputs_shown != 0 && checker->bus != SED_BUS_NONE) {
        shown_data(checker, &change);
    }
    if ((events & SED_EVENT_ACCESS) != 0 && model->access.kind <= SED_ACCESS_OPERAND) {
        checker->clock_stopped = sed_chip_clock_stopped(model);
        if (checker->clock_stopped) {
            clock_restart(checker);
        }
    }
}

uint64_t checker_forgive(struct checker *checker, struct violation *first)
{
    uint64_t dropped = 0;
    for (enum sed_symbol symbol = 0; symbol < SED_SYMBOL_COUNT; symbol++) {
        struct tally *tally = &checker->tallies[symbol];
        bool strobe_at_release = symbol == SED_T_R && tally->worst.to == checker->reset_edge;
        if (symbol == SED_T_RW || strobe_at_release) {
            continue;
        }
        if (tally->violations != 0 && (dropped == 0 || tally->first.to < first->to)) {
            *first = tally->first;
        }
        dropped += tally->violations;
        tally_start(tally, checker->setup.part, checker->setup.grade, symbol);
    }
    for (enum sed_bus bus = 0; bus < SED_BUS_COUNT; bus++) {
        checker->bus_used[bus] = false;
    }
    checker->one_sample_pulses = 0;
    checker->decoding = DECODING_SURE;
    if (checker->setup.no_table) {
        return 0;
    }
    checker->violation_count -= dropped;
    return dropped;
}

struct sed_limit checker_limit(const struct checker *checker, enum sed_symbol symbol)
{
    return checker->tallies[symbol].limit;
}

uint64_t checker_violation_count(const struct checker *checker)
{
    return checker->violation_count;
}

enum decoding checker_decoding(const struct checker *checker)
{
    return checker->decoding;
}
