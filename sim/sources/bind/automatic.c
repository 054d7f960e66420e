/* Choosing the bus, and binding by name, or by a guess, what --pin left open. */
#include "sim/base/memory.h"
#include "sim/sources/bind/guess.h"
#include "sim/sources/bind/matches.h"
#include "sim/sources/bind/tracker.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { FEWEST_PARALLEL_BITS = 9 };

struct chooser {
    struct plan *plan;
    struct matches *matches;
    const struct sed_part *part;
    sed_pins known;  /* the first chip's straps that are tied or driven */
    sed_pins levels; /* their last levels */
};

static void bind_each(const struct chooser *chooser, struct plan *plan, unsigned chip,
                      sed_pins pins)
{
    FOR_EACH_PIN (pin, pins) {
        matches_bind(chooser->matches, plan, chip, pin, plan->bus);
    }
}

static bool read_straps(struct chooser *chooser, struct error *error)
{
    sed_pins straps = sed_pins_selecting_bus(chooser->part) | SED_ROLE_PINS;
    return tracker_final_levels(chooser->plan, straps, &chooser->known, &chooser->levels, error);
}

static sed_pins strap_levels(const struct chooser *chooser, enum sed_bus bus)
{
    return (sed_pins_default(chooser->part, bus, true) & ~chooser->known) | chooser->levels;
}

static unsigned buses_that_straps_allow(const struct chooser *chooser)
{
    unsigned buses = 0;
    for (enum sed_bus bus = 0; bus < SED_BUS_COUNT; bus++) {
        if (sed_part_has_bus(chooser->part, bus) &&
            sed_pins_bus(chooser->part, strap_levels(chooser, bus)) == bus) {
            buses |= BUS_BIT(bus);
        }
    }
    return buses;
}

static enum rank better(enum rank one, enum rank other)
{
    return one < other ? one : other;
}

/* Binds the pins of the plan's bus, and returns the rank of the strobe's or the clock's name. If
 * the bus is certain, pins may also go by the names that they have on another. */
static enum rank bind_bus(const struct chooser *chooser, struct plan *plan, unsigned chip,
                          bool certain)
{
    const struct matches *matches = chooser->matches;
    enum rank rank = RANK_NONE;
    bind_each(chooser, plan, chip, SED_RES | SED_CS1_N | SED_CS2);
    if (plan->bus == SED_BUS_SERIAL) {
        matches_bind(matches, plan, chip, SED_A0, plan->bus);
        matches_bind(matches, plan, chip, SED_SI, plan->bus);
        rank = matches_bind(matches, plan, chip, SED_SCL, plan->bus);
        if (certain && (plan_set_pins(plan, chip) & (SED_SI | SED_SCL)) == 0) {
            matches_bind(matches, plan, chip, SED_SI | SED_SCL, SED_BUS_8080);
        }
    } else {
        matches_bind(matches, plan, chip, SED_A, plan->bus);
        matches_bind(matches, plan, chip, SED_D, plan->bus);
        rank = matches_bind(matches, plan, chip, SED_RD_E, plan->bus);
        enum rank write = matches_bind(matches, plan, chip, SED_WR_RW, plan->bus);
        rank = plan->bus == SED_BUS_8080 ? better(rank, write) : rank;
        enum sed_bus other = plan->bus == SED_BUS_8080 ? SED_BUS_6800 : SED_BUS_8080;
        if (certain && rank == RANK_NONE) {
            matches_bind(matches, plan, chip, SED_RD_E, other);
        }
        if (certain || plan->bus == SED_BUS_6800) {
            matches_bind(matches, plan, chip, SED_WR_RW, other);
        }
    }
    return (plan->option_buses & BUS_BIT(plan->bus)) != 0 ? RANK_OPTION : rank;
}

/* How well the signals fit a bus, by the first chip. Lower is better. */
enum { COST_READ_ONLY = RANK_GENERIC, COST_AGAINST_STRAPS = 20, COST_INCOMPLETE = 100 };

static unsigned cost_of(const struct chooser *chooser, enum sed_bus bus, bool certain)
{
    struct plan trial = *chooser->plan;
    trial.bus = bus;
    unsigned cost = bind_bus(chooser, &trial, 0, certain);
    if (plan_missing_pins(&trial, 0) != 0) {
        return COST_INCOMPLETE + cost;
    }
    if (bus == SED_BUS_8080 && (plan_set_pins(&trial, 0) & SED_WR_RW) == 0) {
        cost += COST_READ_ONLY;
    }
    return cost + ((buses_that_straps_allow(chooser) & BUS_BIT(bus)) ? 0 : COST_AGAINST_STRAPS);
}

static bool is_certain(const struct chooser *chooser, enum sed_bus bus)
{
    return bus == chooser->plan->config->bus || buses_that_straps_allow(chooser) == BUS_BIT(bus);
}

/* With no name to go by, the bus to give advice for. */
static enum sed_bus likeliest_bus(const struct chooser *chooser)
{
    size_t count = 0;
    const struct signal *signals = capture_signals(chooser->plan->capture, &count);
    uint64_t bits = 0;
    for (size_t i = 0; i < count; i++) {
        bits += signals[i].width;
    }
    if (bits < FEWEST_PARALLEL_BITS && sed_part_has_bus(chooser->part, SED_BUS_SERIAL)) {
        return SED_BUS_SERIAL;
    }

    /* Where RES selects the bus, the usual pull-up on it selects the 6800. */
    return chooser->part->reset == SED_RESET_EDGE ? SED_BUS_6800
                                                  : sed_part_default_bus(chooser->part);
}

/* A serial-only part would otherwise take a parallel host's D6 and D7 for SCL and SI. */
static bool refuse_parallel_host(const struct chooser *chooser, struct error *error)
{
    const struct matches *matches = chooser->matches;
    enum rank strobe = better(matches_rank(matches, SED_WR_RW, SED_BUS_8080),
                              matches_rank(matches, SED_RD_E, SED_BUS_6800));
    if (chooser->part->buses != BUS_BIT(SED_BUS_SERIAL) || strobe >= RANK_GENERIC ||
        matches_rank(matches, SED_D, SED_BUS_8080) == RANK_NONE ||
        cost_of(chooser, SED_BUS_SERIAL, false) < COST_INCOMPLETE) {
        return false;
    }
    fail(error,
         "%.400s: the signals are named as a parallel bus, and %s has only: serial. If D6 and D7 "
         "carry SCL and SI, give --bus serial",
         capture_name(chooser->plan->capture), chooser->part->name);
    return true;
}

static bool choose_bus(struct chooser *chooser, struct error *error)
{
    static const enum sed_bus order[] = {SED_BUS_6800, SED_BUS_8080, SED_BUS_SERIAL};
    struct plan *plan = chooser->plan;
    enum sed_bus given = plan->config->bus;
    if (given == SED_BUS_NONE && refuse_parallel_host(chooser, error)) {
        return false;
    }
    plan->bus = given != SED_BUS_NONE ? given : likeliest_bus(chooser);
    if (given != SED_BUS_NONE && (cost_of(chooser, given, true) < COST_INCOMPLETE ||
                                  (buses_that_straps_allow(chooser) & BUS_BIT(given)) != 0)) {
        return true;
    }
    unsigned best = given != SED_BUS_NONE ? COST_INCOMPLETE : COST_INCOMPLETE + RANK_GENERIC;
    for (size_t i = 0; i < SED_BUS_COUNT; i++) {
        enum sed_bus bus = order[i];
        if (!sed_part_has_bus(chooser->part, bus)) {
            continue;
        }
        unsigned cost = cost_of(chooser, bus, is_certain(chooser, bus));
        if (cost == best && cost < COST_INCOMPLETE && bus == SED_BUS_SERIAL) {
            fail(error, "%.400s: the signals fit both the %s and the serial bus; choose with --bus",
                 capture_name(plan->capture), sed_bus_name(plan->bus));
            help_list_signals(plan->capture, error);
            return false;
        }
        if (cost < best) {
            best = cost;
            plan->bus = bus;
        }
    }
    return true;
}

/* The timing pins are inputs only under some straps, and the board wires those of the slaves. */
static void bind_timing_pins(const struct chooser *chooser)
{
    struct plan *plan = chooser->plan;
    const struct sed_part *part = chooser->part;
    sed_pins levels = strap_levels(chooser, plan->bus);
    sed_pins if_clock_given = levels & ~(SED_CLS & ~chooser->known);
    if (sed_pins_clock(part, if_clock_given) == SED_CL) {
        bind_each(chooser, plan, 0, SED_CL);
    }
    if (sed_pins_clock(part, levels) == SED_OSC && (plan_set_pins(plan, 0) & SED_CL) == 0) {
        bind_each(chooser, plan, 0, SED_OSC);
    }

    /* These put their clock out undivided, so that a probe on CL has recorded it. */
    if (sed_part_cl_is_clock(part) && (plan_set_pins(plan, 0) & SED_OSC) == 0 &&
        !matches_has_scope(chooser->matches, 0)) {
        bind_each(chooser, plan, 0, SED_CL);
    }
    if (!sed_pins_master(part, levels)) {
        bind_each(chooser, plan, 0, SED_FR | SED_SYNC | SED_DOF_N);
    } else if (plan->config->check_chip) {
        bind_each(chooser, plan, 0, SED_CL | SED_FR | SED_SYNC);
    }
}

/* A SED1526 is reset by SR1 and SR2 both low, so a reset goes to those that its bus wants high. */
static void wire_lone_reset(struct plan *plan, unsigned chip)
{
    const struct sed_part *part = plan->config->chips[chip].part;
    struct wire *reset = &plan->wires[chip][pin_number(SED_RES)];
    if (part->reset != SED_RESET_STRAPS) {
        return;
    }
    if (reset->by_option || (plan_set_pins(plan, chip) & (SED_SR1 | SED_SR2)) == 0) {
        FOR_EACH_PIN (pin, sed_pins_reset(part, plan->bus)) {
            struct wire *wire = &plan->wires[chip][pin_number(pin)];
            *wire = wire->by_option || !wire_is_set(reset) ? *wire : *reset;
        }
    }
    *reset = (struct wire){0};
}

/* An analyzer's own names for its channels, such as D0 to D15, say nothing of the pins. */
static bool is_nameless(const struct capture *capture)
{
    size_t count = 0;
    const struct signal *signals = capture_signals(capture, &count);
    for (size_t i = 0; i < count; i++) {
        size_t length = strlen(signals[i].leaf);
        if (length == 0 || !isdigit((unsigned char)signals[i].leaf[length - 1])) {
            return false;
        }
    }
    return true;
}

/* What is known of each chip's pins if the bus is `bus`. */
static void make_trial(const struct chooser *chooser, const struct plan *unbound, enum sed_bus bus,
                       struct plan *trial)
{
    const bool nameless = is_nameless(unbound->capture);
    *trial = *unbound;
    trial->bus = bus;
    for (unsigned chip = 0; chip < trial->config->chip_count; chip++) {
        bind_bus(chooser, trial, chip, is_certain(chooser, bus));
        FOR_EACH_PIN (pin, nameless ? SED_D | SED_A : 0) {
            struct wire *wire = &trial->wires[chip][pin_number(pin)];
            *wire = wire->by_option ? *wire : (struct wire){0};
        }
    }
}

/* Applies a sure guess if the user asked for that, and otherwise keeps it for the advice. */
static bool guess_open_pins(const struct chooser *chooser, const struct plan *unbound,
                            struct error *error)
{
    struct plan *plan = chooser->plan;
    const struct board_config *config = plan->config;
    bool usable = true;
    for (unsigned chip = 0; chip < config->chip_count; chip++) {
        usable &= plan_missing_pins(plan, chip) == 0;
    }
    if (capture_is_live(plan->capture) || (usable && !config->guess_pins)) {
        return true;
    }
    unsigned buses = buses_that_straps_allow(chooser);
    buses = plan->option_buses != 0 ? plan->option_buses : buses;
    buses = usable || config->bus != SED_BUS_NONE ? BUS_BIT(plan->bus) : buses;
    struct plan *plans = allocate(SED_BUS_COUNT, sizeof *plans);
    const struct plan *trials[SED_BUS_COUNT] = {NULL};
    for (enum sed_bus bus = 0; bus < SED_BUS_COUNT; bus++) {
        if ((buses & BUS_BIT(bus)) != 0) {
            make_trial(chooser, unbound, bus, &plans[bus]);
            plans[bus] = usable ? *plan : plans[bus];
            trials[bus] = &plans[bus];
        }
    }
    struct guess guess;
    bool read = guess_pins(trials, &guess, error);
    if (read && guess.bus != SED_BUS_NONE && (!usable || guess.doubts == 0)) {
        *plan = plans[guess.bus];
        plan->offer = guess;
    } else if (read && !usable && trials[SED_BUS_SERIAL] != NULL && guess.moving_bits > 0 &&
               guess.moving_bits < FEWEST_PARALLEL_BITS && is_nameless(plan->capture)) {
        *plan = plans[SED_BUS_SERIAL];
    }
    if (plan->offer.bus != SED_BUS_NONE && guess.doubts == 0 && config->guess_pins) {
        plan->offer.bus = SED_BUS_NONE;
        for (unsigned chip = 0; chip < config->chip_count; chip++) {
            FOR_EACH_PIN (pin, SED_HOST_PINS & ~plan_set_pins(plan, chip) & ~plan_own_pins(plan)) {
                plan->wires[chip][pin_number(pin)] = guess.wires[pin_number(pin)];
            }
        }
    }
    free(plans);
    return read;
}

static bool bind_capture(struct chooser *chooser, struct error *error)
{
    struct plan *plan = chooser->plan;
    unsigned chips = plan->config->chip_count;
    for (unsigned chip = 0; chip < chips; chip++) {
        /* One signal cannot make a master of one chip and slaves of the others. */
        bool own_role = chips == 1 || matches_has_scope(chooser->matches, chip);
        sed_pins straps = SED_STRAPS & ~(own_role ? 0 : SED_M_S | SED_EI);
        bind_each(chooser, plan, chip, straps | SED_RESET_PINS);
    }
    if (!read_straps(chooser, error) || !choose_bus(chooser, error)) {
        return false;
    }
    const struct plan unbound = *plan;
    for (unsigned chip = 0; chip < chips; chip++) {
        bind_bus(chooser, plan, chip, is_certain(chooser, plan->bus));
    }
    if (!guess_open_pins(chooser, &unbound, error)) {
        return false;
    }
    bind_timing_pins(chooser);
    return true;
}

static bool choose_without_capture(struct chooser *chooser, struct error *error)
{
    if (!read_straps(chooser, error)) {
        return false;
    }
    unsigned allowed = buses_that_straps_allow(chooser);
    enum sed_bus given = chooser->plan->config->bus;
    enum sed_bus first =
        allowed != 0 ? (enum sed_bus)__builtin_ctz(allowed) : sed_part_default_bus(chooser->part);
    chooser->plan->bus = given != SED_BUS_NONE ? given : first;
    return true;
}

bool plan_complete(struct plan *plan, struct error *error)
{
    struct chooser chooser = {.plan = plan, .part = plan->config->chips[0].part};
    bool completed = false;
    if (plan->capture != NULL) {
        chooser.matches = matches_find(plan);
        completed = bind_capture(&chooser, error);
        matches_free(chooser.matches);
    } else {
        completed = choose_without_capture(&chooser, error);
    }
    for (unsigned chip = 0; chip < plan->config->chip_count; chip++) {
        wire_lone_reset(plan, chip);
    }
    return completed;
}
