#include "sim/sources/bind/guess.h"

#include "sim/base/memory.h"
#include "sim/sources/bind/guesser.h"

#include <stdlib.h>

#define ALL_PINS (SED_BIT(SED_PIN_COUNT) - 1)

/* The lanes that move, and that no pin of any chip has. */
static uint64_t spare_lanes(const struct lanes *lanes, const struct plan *plan)
{
    uint64_t spare = 0;
    for (unsigned lane = 0; lane < lanes->count; lane++) {
        const struct lane *bit = &lanes->list[lane];
        spare |= bit->edge_count > 0 && !plan_uses(plan, &bit->wire, 0) ? LANE_BIT(lane) : 0;
    }
    return spare;
}

static bool search_bus(struct guesser *guesser, const struct plan *plan)
{
    struct pinout given;
    sed_pins fixed = plan_set_pins(plan, 0);
    for (unsigned number = 0; number < SED_PIN_COUNT; number++) {
        given.lanes[number] = (uint8_t)lanes_find(&guesser->lanes, &plan->wires[0][number]);
    }
    bool part_of_d = plan->bus != SED_BUS_SERIAL && (fixed & SED_D) != 0 && (~fixed & SED_D) != 0;
    return part_of_d || wirings_search(&guesser->wirings, plan->bus, fixed, &given,
                                       spare_lanes(&guesser->lanes, plan));
}

static const struct wiring *find_best(const struct wirings *wirings)
{
    const struct wiring *best = NULL;
    for (size_t i = 0; i < wirings->count; i++) {
        const struct wiring *wiring = &wirings->list[i];
        if (best == NULL || wiring->score > best->score ||
            (wiring->score == best->score && wiring->selections > best->selections)) {
            best = wiring;
        }
    }
    return best;
}

/* Where nothing is read, R/W is low for every access, as the select is. */
static bool select_may_be_rw(const struct wiring *wiring)
{
    return wiring->bus == SED_BUS_6800 && lane_on(wiring, SED_WR_RW) == NO_LANE;
}

/* Among selects that give the same bytes, the one that follows the accesses much more closely is
 * meant. */
static bool selects_tie(const struct wiring *best, const struct wiring *rival)
{
    return lane_on(rival, SED_CS1_N) == NO_LANE || 2 * rival->selections >= best->selections ||
           select_may_be_rw(best);
}

/* A pin is in doubt if a wiring that is nearly as good has another lane on it. */
static void compare_with_rivals(struct guesser *guesser)
{
    struct wiring *best = &guesser->best;
    bool select_tied = false;
    for (size_t i = 0; i < guesser->wirings.count; i++) {
        const struct wiring *rival = &guesser->wirings.list[i];
        if (rival->score <= best->score - CLEAR_LEAD) {
            continue;
        }
        guesser->bus_in_doubt |= rival->bus != best->bus;
        sed_pins differing = 0;
        FOR_EACH_PIN (pin, ALL_PINS) {
            differing |= lane_on(rival, pin) != lane_on(best, pin) ? pin : 0;
        }
        if (differing == SED_CS1_N && rival->sense.hash == best->sense.hash) {
            select_tied |= selects_tie(best, rival);
        } else {
            guesser->doubts |= differing;
        }
    }
    if (select_tied) {
        guesser->doubts |= best->needs_select ? SED_CS1_N : 0;
        best->pinout.lanes[pin_number(SED_CS1_N)] = NO_LANE;
    }
}

/* Whether two lanes share the accesses out between them, as the selects of two chips do. Slow
 * lanes may do so by chance, so one select that frames all of the accesses rules it out. */
static bool has_two_selects(const struct guesser *guesser)
{
    const struct wiring *best = &guesser->best;
    const sed_pins strobe = wirings_strobe(best->bus);
    if (best->selections > 1 && !best->picks && !select_may_be_rw(best)) {
        return false;
    }
    uint64_t selects = 0;
    for (size_t i = 0; i < guesser->wirings.count; i++) {
        const struct wiring *wiring = &guesser->wirings.list[i];
        bool same_bus =
            wiring->bus == best->bus && lane_on(wiring, strobe) == lane_on(best, strobe);
        selects |= same_bus && wiring->picks ? bit_on(wiring, SED_CS1_N) : 0;
    }
    selects &= guesser->spare;
    FOR_EACH_LANE (one, selects) {
        uint64_t others = selects;
        size_t left_out = 0;
        for (size_t i = 1; i < guesser->strobes.count; i++) {
            uint64_t levels = guesser->strobes.list[i].levels;
            if ((levels & LANE_BIT(one)) != 0 && (levels & bit_on(best, SED_CS1_N)) == 0) {
                others &= ~levels;
                left_out++;
            }
        }
        if (left_out > 0 && others != 0) {
            return true;
        }
    }
    return false;
}

static int points_of_writes(const struct guesser *guesser, const struct pinout *pinout)
{
    const struct wiring *best = &guesser->best;
    const uint64_t read = best->bus == SED_BUS_6800 ? bit_on(best, SED_WR_RW) : 0;
    struct sense sense = {0};
    for (size_t i = 0; i < guesser->strobes.count; i++) {
        const struct pulse *pulse = &guesser->strobes.list[i];
        if (is_selected(best, pulse) && (pulse->levels & read) == 0) {
            sense_write(&sense, &guesser->wirings.table,
                        (pulse->levels & bit_on(best, SED_A0)) != 0, wirings_byte(pinout, pulse));
        }
    }
    return sense.points;
}

/* Lanes that are nearly in order still make much sense. So this tries each two of D's exchanged,
 * and each one left out for the lane next to either end. */
static bool is_d_out_of_order(const struct guesser *guesser)
{
    const struct pinout *found = &guesser->best.pinout;
    const int enough = points_of_writes(guesser, found) + CLEAR_LEAD;
    bool beaten = false;
    for (int one = 0; one < 8; one++) {
        for (int other = 0; other < one; other++) {
            struct pinout pinout = *found;
            pinout.lanes[one] = found->lanes[other];
            pinout.lanes[other] = found->lanes[one];
            beaten |= points_of_writes(guesser, &pinout) >= enough;
        }
        for (int end = 0; end <= 7; end += 7) {
            const int step = end == 0 ? -1 : 1;
            const int beyond = 2 * found->lanes[end] - found->lanes[end - step];
            struct pinout pinout = *found;
            for (int bit = one; bit != end; bit += step) {
                pinout.lanes[bit] = found->lanes[bit + step];
            }
            pinout.lanes[end] = (uint8_t)(beyond >= 0 ? beyond : NO_LANE);
            beaten |= points_of_writes(guesser, &pinout) >= enough;
        }
    }
    return beaten;
}

static void check_and_complete(struct guesser *guesser)
{
    struct wiring *best = &guesser->best;
    const sed_pins open = ~plan_set_pins(guesser->plan, 0);
    const sed_pins inputs = part_inputs(guesser->plan->config->chips[0].part);
    const sed_pins strobe = wirings_strobe(best->bus);
    compare_with_rivals(guesser);
    guesser->spare = spare_lanes(&guesser->lanes, guesser->plan);
    FOR_EACH_PIN (pin, ALL_PINS) {
        guesser->spare &= ~bit_on(best, pin);
    }
    guesser->strobes = lanes_pulses(&guesser->lanes, lane_on(best, strobe),
                                    best->bus == SED_BUS_6800, MOST_STROBES);

    /* Any slow lane could make data of some bytes, but only A0 does so straight after an address.
     */
    bool stray_data = best->sense.has_data && !best->sense.has_addressed_data;
    guesser->doubts |= lane_on(best, SED_A0) == NO_LANE || stray_data ? SED_A0 : 0;
    guesser->doubts |= has_two_selects(guesser) ? SED_CS1_N : 0;
    guesser->doubts |= best->needs_select ? SED_CS1_N & ~inputs : 0;

    /* Nothing shows which of several chips is on the left. */
    guesser->doubts |= plan_own_pins(guesser->plan) & (SED_CS1_N | strobe);
    if (best->bus != SED_BUS_SERIAL && (open & SED_D) != 0 && is_d_out_of_order(guesser)) {
        guesser->doubts |= SED_D;
    }
    if (best->bus == SED_BUS_8080 && (open & SED_RD_E) != 0) {
        guesser_find_read_strobe(guesser);
    }
    if ((open & SED_RESET_PINS) == SED_RESET_PINS) {
        guesser_find_reset(guesser);
    }
    guesser->doubts &= open;
}

/* Whether no spare lane moves once the accesses have begun, but for a lone edge. */
static bool is_alone(const struct guesser *guesser)
{
    uint64_t moving = 0;
    bool started = false;
    for (size_t i = 0; i < guesser->strobes.count; i++) {
        moving |= started ? guesser->strobes.list[i].toggled : 0;
        started |= is_selected(&guesser->best, &guesser->strobes.list[i]);
    }
    FOR_EACH_LANE (lane, moving & guesser->spare) {
        if (guesser->lanes.list[lane].edge_count > 1) {
            return false;
        }
    }
    return true;
}

/* The more that the signals' behaviour leaves to chance, the more sense the bytes must make. */
static int points_needed(const struct guesser *guesser)
{
    enum { SEVERAL = 4, FEW_POINTS = 12, MORE_POINTS = 30, MANY_POINTS = 40 };
    const struct wiring *best = &guesser->best;
    const bool selected = lane_on(best, SED_CS1_N) != NO_LANE;
    const bool alone = is_alone(guesser);
    if (best->picks) {
        /* A select that leaves accesses out may just be picking likely bytes. */
        return best->shares ? CONVINCING_POINTS : MANY_POINTS + (int)best->sense.commands;
    }
    if (best->bus == SED_BUS_SERIAL && best->sense.unknown == 0) {
        if (alone && selected && !best->sense.has_data) {
            return 1;
        }
        if (alone || best->selections >= SEVERAL) {
            return FEW_POINTS;
        }
    }
    return best->bus != SED_BUS_SERIAL || selected || alone ? CONVINCING_POINTS : MORE_POINTS;
}

static bool is_convincing(const struct guesser *guesser)
{
    enum { COMMANDS_TO_AN_UNKNOWN = 4 };
    const struct sense *sense = &guesser->best.sense;

    /* A driver's addresses, shifted by a few bits, may read as column commands alone. */
    bool varied =
        sense->last_page != 0 || sense_initialises(sense) || sense->points < CONVINCING_POINTS;
    bool lacks_a0 = guesser->best.picks && (guesser->doubts & SED_A0) != 0;
    return !guesser->bus_in_doubt && !lacks_a0 && varied &&
           sense->unknown * COMMANDS_TO_AN_UNKNOWN <= sense->commands &&
           sense->points >= points_needed(guesser);
}

static void conclude(const struct guesser *guesser, struct guess *guess)
{
    const struct plan *plan = guesser->plan;
    sed_pins told = part_inputs(plan->config->chips[0].part) & ~plan_set_pins(plan, 0);
    guess->bus = plan->bus;
    guess->doubts = guesser->doubts;
    guess->warning = guesser->warning;
    if (guess->doubts != 0) {
        told &= plan_missing_pins(plan, 0) & ~guesser->doubts;
        told &= (guesser->doubts & SED_D) != 0 && plan->bus != SED_BUS_SERIAL ? ~SED_D : ALL_PINS;
    }
    FOR_EACH_PIN (pin, told) {
        unsigned lane = lane_on(&guesser->best, pin);
        if (lane != NO_LANE) {
            guess->wires[pin_number(pin)] = guesser->lanes.list[lane].wire;
            guess->wires[pin_number(pin)].guessed = true;
        }
    }
}

bool guess_pins(const struct plan *const trials[SED_BUS_COUNT], struct guess *guess,
                struct error *error)
{
    *guess = (struct guess){.bus = SED_BUS_NONE};
    const struct plan *any = NULL;
    for (enum sed_bus bus = 0; bus < SED_BUS_COUNT; bus++) {
        any = trials[bus] != NULL ? trials[bus] : any;
    }

    /* With no commands, there is no sense to confirm a guess by. */
    if (any == NULL || plan_is_addressed(any)) {
        return true;
    }
    struct guesser *guesser = allocate(1, sizeof *guesser);
    guesser->wirings.lanes = &guesser->lanes;
    sense_table_fill(&guesser->wirings.table, any->config->chips[0].part);
    bool read = lanes_record(&guesser->lanes, any, error);
    bool searched = read;
    for (unsigned lane = 0; lane < guesser->lanes.count; lane++) {
        guess->moving_bits += guesser->lanes.list[lane].edge_count > 0;
    }
    for (enum sed_bus bus = 0; bus < SED_BUS_COUNT && searched; bus++) {
        searched = trials[bus] == NULL || search_bus(guesser, trials[bus]);
    }
    const struct wiring *best = searched ? find_best(&guesser->wirings) : NULL;
    if (best != NULL) {
        guesser->best = *best;
        guesser->plan = trials[best->bus];
        check_and_complete(guesser);
        if (is_convincing(guesser)) {
            conclude(guesser, guess);
        }
    }
    free(guesser->strobes.list);
    free(guesser->wirings.list);
    lanes_free(&guesser->lanes);
    free(guesser);
    return read;
}
