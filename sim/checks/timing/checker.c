/* Follows the chip's bus and its resets, and hands each pin change to that bus's file. */
#include "sim/base/memory.h"
#include "sim/checks/timing/state.h"

#include <stdlib.h>

enum { RESET_EVENTS = SED_EVENT_RESET_BEGIN | SED_EVENT_RESET_END };

/* The widths, gaps and cycles, as opposed to the setups and holds. */
static const bool sets_the_pace[SED_SYMBOL_COUNT] = {
    [SED_T_CYC8] = true,  [SED_T_CCLW] = true, [SED_T_CCLR] = true, [SED_T_CC] = true,
    [SED_T_CCHW] = true,  [SED_T_CCHR] = true, [SED_T_CYC6] = true, [SED_T_EWHW] = true,
    [SED_T_EWHR] = true,  [SED_T_EWLW] = true, [SED_T_EWLR] = true, [SED_T_SCYC] = true,
    [SED_T_SHW] = true,   [SED_T_SLW] = true,  [SED_T_RC] = true,   [SED_T_WC] = true,
    [SED_T_W] = true,     [SED_T_AS] = true,   [SED_T_PS] = true,   [SED_T_RW] = true,
    [SED_T_R] = true,     [SED_T_WLCL] = true, [SED_T_WHCL] = true, [SED_F_CL] = true,
    [SED_CL_DUTY] = true,
};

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
    bool in_reset = part->family == SED_FAMILY_1520
                        ? bus != checker->setup.bus && checker->bus_used[checker->setup.bus]
                        : (sed_pins_of(part) & ~checker->pins.level & SED_RES) != 0;
    return in_reset ? SED_BUS_NONE : bus;
}

static void restart_bus(struct checker *checker)
{
    checker->bus = bus_to_time(checker);
    if (checker->bus == SED_BUS_NONE) {
        checker->time_bus = time_nothing;
    } else if (checker->setup.part->family == SED_FAMILY_1500) {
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
    return checker;
}

void checker_close(struct checker *checker)
{
    free(checker);
}

void checker_record(struct checker *checker, enum sed_symbol symbol, sed_time from, sed_time to,
                    struct reading reading)
{
    struct tally *tally = &checker->tallies[symbol];
    struct violation violation = {symbol, checker->setup.chip, from, to, 0, 0, false};
    checker->too_fast |= tally->exists && sets_the_pace[symbol] &&
                         reading_verdict(reading, tally->limit) != TIMING_PASS;
    if (tally->exists && tally_add(tally, reading, &violation)) {
        checker->violation_count++;
        if (checker->setup.on_violation != NULL) {
            checker->setup.on_violation(checker->setup.context, &violation);
        }
    }
}

static void time_reset(struct checker *checker, const struct pin_change *change)
{
    bool ends = (change->events & SED_EVENT_RESET_END) != 0;

    /* Each of a SED1520's edges is an end. One that leaves the host's bus after traffic is the
     * first of a pulse. */
    bool opens_pulse = checker->setup.part->family == SED_FAMILY_1520 &&
                       change->model->bus != checker->setup.bus && checker->waiting_from == NO_EDGE;
    if (ends && !opens_pulse) {
        measure_host(checker, SED_T_RW, checker->reset_edge, change->time);
    }
    checker->reset_edge = change->time;
    checker->waiting_from = ends ? change->time : NO_EDGE;
    checker->clock_stopped = false;
    clock_restart(checker);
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
    checker->time_bus(checker, &change);
}

void checker_host_pins(struct checker *checker, sed_time time, struct input_pins pins,
                       const struct sed_chip *model, unsigned events)
{
    const sed_pins bus_choice = SED_RES | SED_SR1 | SED_SR2 | SED_C86 | SED_PS;
    sed_pins moved = pins.level ^ checker->pins.level;
    struct pin_change change = {
        .time = time,
        .before = checker->pins.level,
        .after = pins.level,
        .changed = moved | (pins.unknown ^ checker->pins.unknown),
        .events = events,
        .model = model,
    };
    checker->pins = pins;
    if ((moved & bus_choice) != 0 && bus_to_time(checker) != checker->bus) {
        change_bus(checker, change);
    } else {
        checker->time_bus(checker, &change);
    }
    if ((events & SED_EVENT_ACCESS) != 0 && model->access.kind <= SED_ACCESS_OPERAND) {
        checker->clock_stopped = sed_chip_clock_stopped(model);
        if (checker->clock_stopped) {
            clock_restart(checker);
        }
    }
}

bool checker_too_fast(struct checker *checker)
{
    bool too_fast = checker->too_fast;
    checker->too_fast = false;
    return too_fast;
}

/* The bus tables limit the edges of their own pins. A reset may rise through an RC network. */
void checker_transition(struct checker *checker, sed_pins pin, bool rising, sed_time from,
                        sed_time to, sed_time uncertainty)
{
    const sed_pins bus_pins = SED_D | SED_A | SED_RD_E | SED_WR_RW | SED_CS1_N | SED_CS2;
    struct reading reading = reading_of(to - from, uncertainty);
    if ((pin & bus_pins) != 0) {
        checker_record(checker, rising ? SED_T_RISE : SED_T_FALL, from, to, reading);
    } else if ((pin & (SED_CL | SED_OSC)) != 0) {
        checker_record(checker, rising ? SED_T_RISE_CL : SED_T_FALL_CL, from, to, reading);
    }
}

void checker_measure(struct checker *checker, enum sed_symbol symbol, sed_time from, sed_time to)
{
    checker_record(checker, symbol, from, to, reading_of(to - from, 0));
}

uint64_t checker_forgive(struct checker *checker, struct violation *first)
{
    uint64_t dropped = 0;
    for (enum sed_symbol symbol = 0; symbol < SED_SYMBOL_COUNT; symbol++) {
        struct tally *tally = &checker->tallies[symbol];
        bool strobe_at_release = symbol == SED_T_R && tally->worst_time == checker->reset_edge;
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
    checker->violation_count -= dropped;
    return dropped;
}

uint64_t checker_violation_count(const struct checker *checker)
{
    return checker->violation_count;
}

bool checker_mostly_short(const struct checker *checker, enum sed_symbol symbol, sed_time *when)
{
    const uint64_t enough_to_tell = 4;
    const struct tally *tally = &checker->tallies[symbol];
    *when = tally->worst_time;
    return tally->checked >= enough_to_tell && 2 * tally->below_minimum > tally->checked;
}
