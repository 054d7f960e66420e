/* Finding /RD and the reset, once the lanes of the writes are known. */
#include "sim/base/quantity.h"
#include "sim/sources/bind/guesser.h"

#include <stdlib.h>

enum reading { NO_READS, MAYBE_READS, READS };

/* Whether a lane's low pulses are as short as strobes, and make sense as reads. A reset or a few
 * stray pulses can do that too, but they do not bring a byte of their own onto D. */
static enum reading judge_reads(const struct guesser *guesser, unsigned lane)
{
    enum { SLOWER_THAN_A_WRITE = 8, GAPS_BEYOND_CHANCE = 8 };
    const struct wiring *best = &guesser->best;
    const struct pulse *write = guesser->strobes.list;
    const struct pulse *const writes_end = write + guesser->strobes.count;
    sed_time longest = 0;
    for (const struct pulse *pulse = write; pulse < writes_end; pulse++) {
        sed_time width = is_selected(best, pulse) ? pulse->end - pulse->start : 0;
        longest = width > longest ? width : longest;
    }
    struct pulses reads = lanes_pulses(&guesser->lanes, lane, false, MOST_STROBES);
    struct sense sense = {0};
    const struct pulse *gap_end = write;
    unsigned gaps = 0; /* after a write, with a read in them */
    bool answered = false;
    const uint64_t a0 = bit_on(best, SED_A0);
    for (const struct pulse *read = reads.list; read < reads.list + reads.count; read++) {
        for (; write < writes_end && write->end <= read->end; write++) {
            if (is_selected(best, write)) {
                sense_write(&sense, &guesser->wirings.table, (write->levels & a0) != 0,
                            wirings_byte(&best->pinout, write));
            }
        }
        if (is_selected(best, read) &&
            (write < writes_end || guesser->strobes.count < MOST_STROBES)) {
            const uint8_t byte = wirings_byte(&best->pinout, read);
            answered |= sense.commands > 0 && byte != sense.bus && write < writes_end &&
                        byte != wirings_byte(&best->pinout, write);
            gaps += write != gap_end;
            gap_end = write;
            sense_read(&sense, &guesser->wirings.table, (read->levels & a0) != 0, byte);
            sense.odd_read |= (read->end - read->start) / SLOWER_THAN_A_WRITE > longest;
        }
    }
    free(reads.list);
    if (gaps == 0 || sense.odd_read) {
        return NO_READS;
    }
    return answered || gaps >= GAPS_BEYOND_CHANCE ? READS : MAYBE_READS;
}

/* The spare lanes that are at `level` for the whole of every access. */
static uint64_t lanes_resting_at(const struct guesser *guesser, bool level)
{
    uint64_t resting = guesser->spare & guesser->strobes.recorded;
    for (size_t i = 1; i < guesser->strobes.count; i++) {
        const struct pulse *pulse = &guesser->strobes.list[i];
        if (is_selected(&guesser->best, pulse)) {
            resting &= (level ? pulse->levels : ~pulse->levels) & ~pulse->moved;
        }
    }
    return resting;
}

static void take(struct guesser *guesser, sed_pins pin, uint64_t candidates)
{
    if (__builtin_popcountll(candidates) == 1) {
        guesser->best.pinout.lanes[pin_number(pin)] = (uint8_t)__builtin_ctzll(candidates);
        guesser->spare &= ~candidates;
    }
}

void guesser_find_read_strobe(struct guesser *guesser)
{
    uint64_t lanes[READS + 1] = {0};
    FOR_EACH_LANE (lane, lanes_resting_at(guesser, true)) {
        lanes[judge_reads(guesser, (unsigned)lane)] |= LANE_BIT(lane);
    }
    take(guesser, SED_RD_E, lanes[READS]);
    if (lane_on(&guesser->best, SED_RD_E) == NO_LANE && (lanes[READS] | lanes[MAYBE_READS]) != 0) {
        guesser->doubts |= SED_RD_E;
    }
}

enum { SET_UP_AND_PULSE = 3, MOST_RESET_EDGES = 4 };

static const struct pulse *first_access(const struct guesser *guesser)
{
    const struct pulse *pulse = guesser->strobes.list;
    const struct pulse *last = pulse + guesser->strobes.count - 1;
    while (pulse < last && !is_selected(&guesser->best, pulse)) {
        pulse++;
    }
    return pulse;
}

/* A reset that is still low as the accesses start cannot be told from an unrelated signal. It would
 * leave the display dead, so the user must hear of each lane that could be one. */
static void warn_of_late_resets(struct guesser *guesser, const struct pulse *first)
{
    struct sentence suspects = {""};
    for (unsigned number = 0; number < guesser->lanes.count; number++) {
        const struct lane *lane = &guesser->lanes.list[number];
        bool unused = (guesser->spare & LANE_BIT(number)) != 0 ||
                      (lane->edge_count == 0 && !plan_uses(guesser->plan, &lane->wire, 0));
        if (!unused || lane->edge_count > MOST_RESET_EDGES || (first->levels >> number & 1) != 0) {
            continue;
        }
        sed_time rise = lanes_stretch_at(&guesser->lanes, number, first->end).to;
        struct sentence item = {""};
        sentence_add(&item, "%.60s ", lane->wire.signal->name);
        if (rise == INT64_MAX) {
            sentence_add(&item, "stays low");
        } else {
            sentence_add(&item, "rises only at %s", format_time(rise).text);
        }
        sentence_add_item(&suspects, item.text);
    }
    if (suspects.text[0] != '\0') {
        sentence_add(
            &guesser->warning,
            "No reset was found, and the chip would miss accesses if it is a signal that is "
            "low as they start: %.600s. If so, bind it with --pin res_n=SIGNAL.",
            suspects.text);
    }
}

static void warn_of_rival_resets(struct guesser *guesser, uint64_t rivals)
{
    struct sentence names = {""};
    FOR_EACH_LANE (number, rivals) {
        sentence_add_item(&names, guesser->lanes.list[number].wire.signal->name);
    }
    sentence_add(&guesser->warning,
                 "The reset is not checked, as each of these signals may be it: %.600s. Bind it "
                 "with --pin res_n=SIGNAL.",
                 names.text);
}

/* A reset ends before the commands that set the chip up, and never moves again. Where a lane is
 * first set up and then pulsed, a lone edge before that pulse only sets up another pin. */
void guesser_find_reset(struct guesser *guesser)
{
    const struct sed_part *part = guesser->plan->config->chips[0].part;
    const struct pulse *first = first_access(guesser);
    bool level = part->reset != SED_RESET_EDGE ||
                 (sed_pins_default(part, guesser->best.bus, true) & SED_RES) != 0;
    uint64_t candidates = 0;
    sed_time pulse_start = -1;
    FOR_EACH_LANE (number, lanes_resting_at(guesser, level)) {
        const struct lane *lane = &guesser->lanes.list[number];
        if (lane->edge_count <= MOST_RESET_EDGES &&
            lane->edges[lane->edge_count - 1] < first->end) {
            candidates |= LANE_BIT(number);
            pulse_start = lane->edge_count == SET_UP_AND_PULSE ? lane->edges[1] : pulse_start;
        }
    }
    FOR_EACH_LANE (number, candidates) {
        const struct lane *lane = &guesser->lanes.list[number];
        candidates &=
            lane->edge_count == 1 && lane->edges[0] <= pulse_start ? ~LANE_BIT(number) : UINT64_MAX;
    }
    if (sense_initialises(&guesser->best.sense)) {
        take(guesser, SED_RES, candidates);
        if (__builtin_popcountll(candidates) > 1) {
            warn_of_rival_resets(guesser, candidates);
            return;
        }
    }
    if (lane_on(&guesser->best, SED_RES) == NO_LANE && part->reset != SED_RESET_EDGE) {
        warn_of_late_resets(guesser, first);
    }
}
