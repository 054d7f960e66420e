#include "sim/sources/bind/matches.h"

#include "sim/sources/capture/array.h"
#include "sim/sources/capture/number.h"

#include <stdlib.h>
#include <string.h>

enum { NO_CHIP = -1 };

struct match {
    struct wire wire;
    struct meaning meaning; /* of one pin */
    int chip;               /* whose signal it is, by its scope or its number */
};

struct matches {
    struct match *list;
    size_t count;
    bool scoped[BOARD_MAX_CHIPS];
};

/* N if the signal lies directly in a scope chipN. */
static int chip_scope(const struct signal *signal)
{
    const char *dot = signal->leaf - (signal->leaf != signal->name);
    const char *scope = dot;
    while (scope > signal->name && scope[-1] != '.') {
        scope--;
    }
    char *end = NULL;
    bool numbered = dot - scope > 4 && strncmp(scope, "chip", 4) == 0 && is_digit(scope[4]);
    long chip = numbered ? strtol(scope + 4, &end, 10) : NO_CHIP;
    return end == dot && chip < BOARD_MAX_CHIPS ? (int)chip : NO_CHIP;
}

static bool is_claimed_for_another_pin(const struct plan *plan, const struct match *match)
{
    /* A SED1500's 1-bus modes join its A and D pins. */
    bool may_join = plan_is_addressed(plan) && (match->meaning.pins & (SED_A | SED_D)) != 0;
    return plan_uses(plan, &match->wire, may_join ? SED_A | SED_D : match->meaning.pins);
}

static void add(struct matches *matches, const struct plan *plan, struct match match)
{
    if (match.meaning.pins == SED_A0 && match.chip != NO_CHIP) {
        matches->scoped[match.chip] = true;
    }
    if (!is_claimed_for_another_pin(plan, &match)) {
        matches->list = grow_array(matches->list, matches->count, sizeof match);
        matches->list[matches->count++] = match;
    }
}

/* A vector is a bus if it is no wider than one, and a lone bit if it says which bit it is. */
static void add_bus(struct matches *matches, const struct plan *plan, const struct signal *signal,
                    struct meaning meaning)
{
    sed_pins pins = meaning.pins & (SED_D | sed_pins_of(plan->config->chips[0].part));
    int width = __builtin_popcountll(pins);
    bool too_wide = (int)signal->width > width && !plan_is_address_byte(pins, signal->width);
    if (too_wide || (signal->width == 1 && !signal->has_range)) {
        return;
    }
    int lowest = signal_lowest_index(signal);
    int first_pin = (int)signal->width >= width && width > 1 ? 0 : lowest;
    for (int bit = 0; bit < (int)signal->width && first_pin >= 0 && first_pin + bit < width;
         bit++) {
        meaning.pins = SED_BIT(pin_number(pins) + (unsigned)(first_pin + bit));
        struct wire wire = {.signal = signal, .index = lowest + bit};
        add(matches, plan, (struct match){wire, meaning, chip_scope(signal)});
    }
}

static void add_signal(struct matches *matches, const struct plan *plan,
                       const struct signal *signal)
{
    struct meaning meanings[MAX_MEANINGS];
    size_t found = alias_meanings(plan->config->chips[0].part, signal->leaf, meanings);
    for (size_t i = 0; i < found; i++) {
        if (meanings[i].pins == SED_D || meanings[i].pins == SED_A) {
            add_bus(matches, plan, signal, meanings[i]);
        } else if (signal->width == 1 && signal->right == 0) {
            add(matches, plan, (struct match){{.signal = signal}, meanings[i], chip_scope(signal)});
        }
    }
}

/* The numbers that go with a select's or a strobe's name: bit N is set for CSN, or for cs[N]. */
static unsigned numbers_of(const struct plan *plan, const struct signal *signal,
                           struct meaning *meaning)
{
    enum { HIGHEST = 15 };
    const struct sed_part *part = plan->config->chips[0].part;
    if (plan->config->chip_count == 1 || chip_scope(signal) != NO_CHIP) {
        return 0;
    }
    if (signal->width == 1 && !signal->has_range) {
        int number = alias_chip_number(part, signal->leaf, meaning);
        return number >= 0 ? 1U << number : 0;
    }
    struct meaning meanings[MAX_MEANINGS];
    int lowest = signal_lowest_index(signal);
    if (lowest < 0 || lowest > HIGHEST || alias_meanings(part, signal->leaf, meanings) == 0 ||
        (meanings[0].pins & (SED_CS1_N | SED_RD_E)) == 0) {
        return 0;
    }
    *meaning = meanings[0];
    return ((1U << signal->width) - 1) << lowest;
}

static bool may_fit(const struct signal *signal)
{
    return signal->width >= 1 && signal->width <= 8;
}

/* On a board of several chips CS1 and CS2, or E1 and E2, are a signal for each chip. Returns all
 * the numbers of such a series for `pin`, or 0. */
static unsigned find_series(const struct plan *plan, sed_pins pin)
{
    size_t count = 0;
    const struct signal *signals = capture_signals(plan->capture, &count);
    unsigned series = 0;
    unsigned own_names = 0;
    for (const struct signal *signal = signals; signal < signals + count; signal++) {
        struct meaning meaning;
        unsigned numbers = may_fit(signal) ? numbers_of(plan, signal, &meaning) : 0;
        if (numbers != 0 && meaning.pins == pin) {
            series |= numbers;
            own_names |= strcmp(signal->leaf, "cs1_n") == 0 ? 1 : 0;
            own_names |= strcmp(signal->leaf, "cs2") == 0 ? 2 : 0;
        }
    }

    /* Under the pins' own names, they are the two selects of one chip. */
    return __builtin_popcount(series) > 1 && own_names != 3 ? series : 0;
}

/* A series that does not fit the chips is offered to all of them, and so is ambiguous. */
static void add_series(struct matches *matches, const struct plan *plan, struct match match,
                       unsigned numbers, unsigned series)
{
    bool fits = (unsigned)__builtin_popcount(series) == plan->config->chip_count;
    bool indexed = match.wire.signal->width > 1 || match.wire.signal->has_range;
    for (; numbers != 0; numbers &= numbers - 1) {
        int number = __builtin_ctz(numbers);
        match.wire.index = indexed ? number : 0;
        match.chip = fits ? __builtin_popcount(series & ((1U << number) - 1)) : NO_CHIP;
        add(matches, plan, match);
    }
}

/* Whether two names are the same up to a "cs", and after that differ by one character. */
static bool are_sibling_selects(const char *one, const char *other)
{
    size_t start = 0;
    while (one[start] != '\0' && one[start] == other[start]) {
        start++;
    }
    size_t one_end = strlen(one);
    size_t other_end = strlen(other);
    while (one_end > start && other_end > start && one[one_end - 1] == other[other_end - 1]) {
        one_end--;
        other_end--;
    }
    const char *select = strcasestr(one, "cs");
    return select != NULL && select + 2 <= one + start && one_end <= start + 1 &&
           other_end <= start + 1 && one_end + other_end > 2 * start;
}

/* CSA and CSB, or CS and CS2, are most likely a select for each chip, but do not say whose. */
static void doubt_common_selects(struct matches *matches, const struct plan *plan)
{
    size_t count = 0;
    const struct signal *signals = capture_signals(plan->capture, &count);
    for (size_t i = 0; i < matches->count && plan->config->chip_count > 1; i++) {
        struct match *match = &matches->list[i];
        for (size_t j = 0; j < count && match->meaning.pins == SED_CS1_N && match->chip == NO_CHIP;
             j++) {
            if (signals[j].channel != match->wire.signal->channel &&
                are_sibling_selects(match->wire.signal->leaf, signals[j].leaf)) {
                match->wire.rival = &signals[j];
                break;
            }
        }
    }
}

struct matches *matches_find(const struct plan *plan)
{
    struct matches *matches = allocate(1, sizeof *matches);
    if (!capture_binds_by_name(plan->capture)) {
        return matches;
    }
    unsigned selects = find_series(plan, SED_CS1_N);
    unsigned strobes = find_series(plan, SED_RD_E);
    size_t count = 0;
    const struct signal *signals = capture_signals(plan->capture, &count);
    for (const struct signal *signal = signals; signal < signals + count; signal++) {
        if (!may_fit(signal)) {
            continue;
        }
        struct match match = {.wire.signal = signal};
        unsigned numbers = numbers_of(plan, signal, &match.meaning);
        unsigned series = match.meaning.pins == SED_CS1_N ? selects : strobes;
        if (numbers != 0 && series != 0) {
            add_series(matches, plan, match, numbers, series);
        } else {
            add_signal(matches, plan, signal);
        }
    }

    doubt_common_selects(matches, plan);

    /* On a board of one chip, a scope that does not hold A0 is a scope like any other. */
    for (size_t i = 0; i < matches->count && plan->config->chip_count == 1; i++) {
        int *chip = &matches->list[i].chip;
        *chip = *chip != NO_CHIP && matches->scoped[*chip] ? *chip : NO_CHIP;
    }
    return matches;
}

void matches_free(struct matches *matches)
{
    free(matches->list);
    free(matches);
}

bool matches_has_scope(const struct matches *matches, unsigned chip)
{
    return matches->scoped[chip];
}

static bool applies(const struct matches *matches, const struct match *match, unsigned chip,
                    sed_pins pins, enum sed_bus bus)
{
    bool in_reach = match->chip == (int)chip || (match->chip == NO_CHIP && !matches->scoped[chip]);
    return in_reach && (match->meaning.pins & pins) != 0 &&
           (match->meaning.buses & BUS_BIT(bus)) != 0;
}

/* The best rank among those that have names for the most pins. */
static enum rank best_rank(const struct matches *matches, unsigned chip, sed_pins pins,
                           enum sed_bus bus)
{
    sed_pins named[RANK_NONE + 1] = {0};
    for (const struct match *match = matches->list; match < matches->list + matches->count;
         match++) {
        if (applies(matches, match, chip, pins, bus)) {
            named[match->meaning.rank] |= match->meaning.pins;
        }
    }
    enum rank best = RANK_NONE;
    for (enum rank rank = 0; rank < RANK_NONE; rank++) {
        if (__builtin_popcountll(named[rank]) > __builtin_popcountll(named[best])) {
            best = rank;
        }
    }
    return best;
}

enum rank matches_rank(const struct matches *matches, sed_pins pins, enum sed_bus bus)
{
    return matches->count > 0 ? best_rank(matches, 0, pins, bus) : RANK_NONE;
}

static struct wire best_wire(const struct matches *matches, unsigned chip, sed_pins pin,
                             enum sed_bus bus, enum rank rank)
{
    struct wire best = {0};
    for (int checking = 0; checking < 2; checking++) {
        for (size_t i = 0; i < matches->count; i++) {
            const struct match *match = &matches->list[i];
            const struct signal *signal = match->wire.signal;
            if (match->meaning.rank != rank || !applies(matches, match, chip, pin, bus)) {
                continue;
            }
            if (best.signal == NULL || (!checking && signal_is_nested(best.signal, signal))) {
                best = match->wire;
            } else if (checking && !wires_carry_the_same(&best, &match->wire) &&
                       !signal_is_nested(signal, best.signal) && best.rival == NULL) {
                best.rival = signal;
            }
        }
    }
    return best;
}

enum rank matches_bind(const struct matches *matches, struct plan *plan, unsigned chip,
                       sed_pins pins, enum sed_bus bus)
{
    pins &= part_inputs(plan->config->chips[chip].part) & ~plan_set_pins(plan, chip);
    if (matches->count == 0) {
        return RANK_NONE;
    }
    enum rank rank = best_rank(matches, chip, pins, bus);
    FOR_EACH_PIN (pin, pins) {
        plan->wires[chip][pin_number(pin)] = best_wire(matches, chip, pin, bus, rank);
    }
    return rank;
}
