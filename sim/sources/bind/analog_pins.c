#include "sim/sources/bind/analog_pins.h"

#include "model/ratings.h"
#include "sim/base/memory.h"
#include "sim/base/quantity.h"
#include "sim/base/sentence.h"
#include "sim/bench/board/result.h"

#include <inttypes.h>
#include <stdlib.h>

struct analog_pin {
    const struct wire *wire;
    unsigned chip;
    sed_pins pin;
    struct sed_thresholds thresholds;

    enum slope edge; /* of the instant at hand */
    sed_time from;
    sed_time to;

    uint64_t runts;
    sed_time first_runt;
};

struct analog_pins {
    const struct plan *plan;
    struct board *board;
    struct volts *thresholds;
    struct analog_pin pins[BOARD_MAX_CHIPS * SED_PIN_COUNT];
    size_t count;
};

/* An inverted signal was probed before a gate, so its levels and slopes are not those at the pin.
 */
static bool is_at_pin(const struct analog_pin *pin)
{
    return !pin->wire->inverted;
}

static void raise_input_level(const struct analog_pins *analog, const struct analog_pin *pin,
                              const char *fault, const char *advice)
{
    const struct board_config *config = board_configuration(analog->board);
    const struct sed_part *part = config->chips[pin->chip].part;
    const char *name = sed_pin_name(part, analog->plan->bus, pin->pin);
    struct sentence message = {""};
    sentence_add(&message,
                 "%s (%.100s) %s. At %g V the %s needs lows under %.2f V and highs over %.2f V. %s",
                 name, pin->wire->signal->name, fault, config->supply.vdd, part->name,
                 pin->thresholds.low, pin->thresholds.high, advice);
    if (is_at_pin(pin)) {
        board_add_cause(analog->board, FINDING_INPUT_LEVEL, name, message.text);
    }
}

/* Gives the channel the part's thresholds if its levels pass them. */
static void judge_levels(struct analog_pins *analog, const struct analog_pin *pin)
{
    const struct signal *signal = pin->wire->signal;
    const struct volts levels = signal->levels;
    const bool swings = levels.low < levels.high;
    const bool low = levels.low <= pin->thresholds.low;
    const bool high = levels.high >= pin->thresholds.high;
    struct sentence fault = {""};
    if (swings ? low && high : low || high) {
        analog->thresholds[signal->channel] =
            (struct volts){pin->thresholds.low, pin->thresholds.high};
    } else if (swings) {
        sentence_add(&fault, "swings from %.2f V to %.2f V", levels.low, levels.high);
        raise_input_level(analog, pin, fault.text,
                          "The run used the signal's own 20 % and 80 %. Add a level shifter, or "
                          "give the true supply with --vdd.");
    } else {
        sentence_add(&fault, "stays at %.2f V", levels.low);
        raise_input_level(analog, pin, fault.text,
                          "The run took over 1 V as high. Add a level shifter, or give the true "
                          "supply with --vdd.");
    }
}

struct analog_pins *analog_pins_open(const struct plan *plan, struct board *board)
{
    const struct board_config *config = board_configuration(board);
    struct analog_pins *analog = allocate(1, sizeof *analog);
    for (unsigned chip = 0; chip < config->chip_count; chip++) {
        FOR_EACH_PIN (pin, config->chips[chip].bound) {
            const struct wire *wire = &plan->wires[chip][pin_number(pin)];
            if (wire->signal != NULL && wire->signal->analog) {
                analog->pins[analog->count++] = (struct analog_pin){
                    .wire = wire,
                    .chip = chip,
                    .pin = pin,
                    .thresholds =
                        sed_input_thresholds(config->chips[chip].part, pin, config->supply.vdd),
                };
            }
        }
    }
    if (analog->count == 0) {
        free(analog);
        return NULL;
    }
    analog->plan = plan;
    analog->board = board;
    analog->thresholds = allocate(capture_channel_count(plan->capture), sizeof *analog->thresholds);
    for (size_t i = 0; i < analog->count; i++) {
        judge_levels(analog, &analog->pins[i]);
    }
    return analog;
}

const struct volts *analog_pins_thresholds(const struct analog_pins *analog)
{
    return analog->thresholds;
}

void analog_pins_note(struct analog_pins *analog, uint32_t channel, enum slope slope, sed_time from,
                      sed_time to)
{
    for (struct analog_pin *pin = analog->pins; pin < analog->pins + analog->count; pin++) {
        if (pin->wire->signal->channel != channel) {
            continue;
        }
        if (slope == SLOPE_RUNT) {
            pin->first_runt = pin->runts++ == 0 ? to : pin->first_runt;
        } else {
            pin->edge = slope;
            pin->from = from;
            pin->to = to;
        }
    }
}

void analog_pins_report_edges(struct analog_pins *analog)
{
    for (struct analog_pin *pin = analog->pins; pin < analog->pins + analog->count; pin++) {
        if (pin->edge != SLOPE_NONE && is_at_pin(pin)) {
            board_transition(analog->board, pin->chip, pin->pin, pin->edge == SLOPE_RISE, pin->from,
                             pin->to, board_configuration(analog->board)->resolution);
        }
        pin->edge = SLOPE_NONE;
    }
}

/* Data and address may do as they like between accesses. */
static bool acts_on_edges(const struct plan *plan, sed_pins pin)
{
    return (pin & (SED_D | SED_A)) == 0 || (plan->bus == SED_BUS_SERIAL && pin == SED_SCL);
}

void analog_pins_finish(struct analog_pins *analog)
{
    if (analog == NULL) {
        return;
    }
    for (const struct analog_pin *pin = analog->pins; pin < analog->pins + analog->count; pin++) {
        if (pin->runts > 0 && acts_on_edges(analog->plan, pin->pin)) {
            struct sentence fault = {""};
            sentence_add(&fault,
                         "has %" PRIu64
                         " pulse%s that turned back between the thresholds, the first at %s",
                         pin->runts, pin->runts == 1 ? "" : "s", format_time(pin->first_runt).text);
            raise_input_level(analog, pin, fault.text,
                              "The run ignored such pulses, and the chip may not. Slow the bus, or "
                              "look for crosstalk and a heavy load.");
        }
    }
    free(analog->thresholds);
    free(analog);
}
