#include "sim/results/report/diagram.h"

#include "sim/base/memory.h"
#include "sim/results/report/wording.h"

#include <stdlib.h>

/* The pins in the order of their lanes. */
static const sed_pins parallel_pins[] = {SED_RES, SED_SR1,   SED_SR2,  SED_CS1_N, SED_CS2,
                                         SED_A,   SED_WR_RW, SED_RD_E, SED_D,     0};
static const sed_pins serial_pins[] = {SED_RES, SED_SR1, SED_SR2, SED_CS1_N, SED_CS2,
                                       SED_A0,  SED_SCL, SED_SI,  0};
static const sed_pins clock_pins[] = {SED_OSC, SED_CL, SED_FR, SED_SYNC, 0};

/* These get a lane only if they move. */
#define MINOR_PINS (SED_RES | SED_SR1 | SED_SR2 | SED_CS2 | SED_OSC | SED_CL | SED_FR | SED_SYNC)

/* A setup time is counted back from the edge that takes the data, and any other time forwards. */
static bool is_setup(enum sed_symbol symbol)
{
    static const enum sed_symbol setups[] = {SED_T_AW8, SED_T_DS8, SED_T_AW6, SED_T_DS6, SED_T_SAS,
                                             SED_T_SDS, SED_T_CSS, SED_T_AW,  SED_T_DS};
    for (size_t i = 0; i < COUNT_OF(setups); i++) {
        if (setups[i] == symbol) {
            return true;
        }
    }
    return false;
}

static void add_arrow(struct diagram *diagram, sed_time a, sed_time b, struct short_text label,
                      bool broken)
{
    diagram->arrows[diagram->arrow_count++] =
        (struct diagram_arrow){a < b ? a : b, a < b ? b : a, label, broken};
}

/* A limit that would shrink the measured time to nothing is not drawn to scale. */
static void add_limit_arrow(struct diagram *diagram, const struct violation *violation,
                            struct short_text label)
{
    enum { MOST_RATIO = 16, BROKEN_RATIO = 3 };
    sed_time measured = llabs(violation->measured);
    bool broken = measured != 0 && violation->limit > MOST_RATIO * measured;
    sed_time length = broken ? BROKEN_RATIO * measured : violation->limit;
    if (is_setup(violation->symbol)) {
        add_arrow(diagram, violation->to - length, violation->to, label, broken);
    } else {
        add_arrow(diagram, violation->from, violation->from + length, label, broken);
    }
}

/* The arrows take the middle of the diagram. */
static void place_arrows(struct diagram *diagram, const struct violation *violation)
{
    enum sed_symbol symbol = violation->symbol;
    struct short_text measured = word_value(symbol, violation->measured);
    struct short_text limit =
        word_phrase("%s %s", violation->measured < violation->limit ? "min" : "max",
                    word_value(symbol, violation->limit).text);
    if (sed_symbol_info(symbol)->unit != SED_UNIT_NS) {
        add_arrow(diagram, violation->from, violation->to,
                  word_phrase("%s, %s", measured.text, limit.text), false);
    } else {
        add_arrow(diagram, violation->from, violation->to, measured, false);
        add_limit_arrow(diagram, violation, limit);
    }
    const struct diagram_arrow *first = &diagram->arrows[0];
    const struct diagram_arrow *last = &diagram->arrows[diagram->arrow_count - 1];
    sed_time from = first->from < last->from ? first->from : last->from;
    sed_time to = first->to > last->to ? first->to : last->to;
    sed_time margin = (to - from) * 5 / 4 + 1;
    diagram->start = from - margin;
    diagram->end = to + margin;
}

static struct diagram_step step_of(const struct timed_pins *change, sed_pins pins)
{
    struct diagram_step step = {
        .time = change->time,
        .high = (change->pins.level & pins) != 0,
        .unknown = (change->pins.unknown & pins) != 0,
    };
    uint8_t value = (uint8_t)((change->pins.level & pins) / (pins & -pins));
    snprintf(step.label, sizeof step.label, "%02X", value);
    return step;
}

static void fill_lane(struct diagram_lane *lane, const struct diagram *diagram,
                      const struct excerpt *excerpt, sed_pins pins)
{
    lane->count = 0;
    for (unsigned i = 0; i < excerpt->count && excerpt->changes[i].time < diagram->end; i++) {
        const struct timed_pins *change = &excerpt->changes[i];
        if (change->time <= diagram->start) {
            lane->count = 1;
            lane->steps[0] = step_of(change, pins);
            lane->steps[0].time = diagram->start;
        } else if (i == 0 || (((change->pins.level ^ change[-1].pins.level) |
                               (change->pins.unknown ^ change[-1].pins.unknown)) &
                              pins) != 0) {
            lane->steps[lane->count++] = step_of(change, pins);
        }
    }
}

/* Returns whether any of them moves. */
static bool add_lanes(struct diagram *diagram, const struct excerpt *excerpt,
                      const struct sed_part *part, enum sed_bus bus, const sed_pins *wanted)
{
    bool any_moves = false;
    for (; *wanted != 0; wanted++) {
        sed_pins pins = *wanted & sed_pins_of(part);
        if (pins == 0) {
            continue;
        }
        struct diagram_lane *lane = &diagram->lanes[diagram->lane_count];
        lane->bus = (pins & (pins - 1)) != 0;
        lane->name = pins == SED_D ? "d" : lane->bus ? "a" : sed_pin_name(part, bus, pins);
        fill_lane(lane, diagram, excerpt, pins);
        any_moves |= lane->count > 1;
        diagram->lane_count += lane->count > ((pins & MINOR_PINS) != 0 ? 1U : 0U);
    }
    return any_moves;
}

/* The input does not hold the RTL's answer, of which only the time is known. */
static void add_output_lane(struct diagram *diagram, sed_time time)
{
    struct diagram_lane *lane = &diagram->lanes[diagram->lane_count++];
    lane->name = "output";
    lane->bus = true;
    lane->count = 2;
    lane->steps[0] = (struct diagram_step){.time = diagram->start, .label = "old"};
    lane->steps[1] = (struct diagram_step){.time = time, .label = "new"};
}

struct diagram *diagram_make(const struct report *report, const struct timing_row *row,
                             const struct violation *violation)
{
    struct excerpt excerpt;
    if (report->records == NULL || !excerpts_find(report->records->excerpts, violation, &excerpt)) {
        return NULL;
    }
    struct diagram *diagram = allocate(1, sizeof *diagram);
    place_arrows(diagram, violation);
    sed_time last = excerpt.changes[excerpt.count - 1].time;
    diagram->known_until = excerpt.to_the_end || last > diagram->end ? diagram->end : last;

    const struct sed_symbol_info *info = sed_symbol_info(violation->symbol);
    enum sed_bus bus = report->config->bus;
    bool on_clock = info->side == SED_SIDE_CLOCK || violation->symbol == SED_T_RISE_CL ||
                    violation->symbol == SED_T_FALL_CL ||
                    (info->side == SED_SIDE_CHIP && info->bus == SED_BUS_NONE);
    const sed_pins *pins = on_clock                ? clock_pins
                           : bus == SED_BUS_SERIAL ? serial_pins
                                                   : parallel_pins;
    if (!add_lanes(diagram, &excerpt, report->config->chips[violation->chip].part, bus, pins)) {
        free(diagram);
        return NULL;
    }
    if (row->source == TIMING_FROM_RTL) {
        add_output_lane(diagram, violation->to);
    }
    return diagram;
}
