#include "sim/sources/bind/tracker.h"

#include "sim/base/memory.h"
#include "sim/sources/bind/analog_pins.h"

#include <stdlib.h>

/* One bit of a channel on one pin. */
struct tap {
    const struct tap *next; /* on the same channel */
    struct input_pins *chip;
    sed_pins others; /* all pins but this one */
    struct {
        sed_pins keep;
        sed_pins set;
        sed_pins unknown;
    } at[LEVEL_UNKNOWN + 1]; /* what each level of the bit does to the chip's pins */
    uint32_t position;
};

struct tracker {
    struct tap taps[BOARD_MAX_CHIPS * SED_PIN_COUNT];
    size_t tap_count;
    const struct tap **by_channel;
    bool *wanted;

    struct input_pins pins[BOARD_MAX_CHIPS];
    struct input_pins driven[BOARD_MAX_CHIPS]; /* as the board last had them */
    unsigned chip_count;
    struct board *board;
    struct analog_pins *analog; /* NULL if no pin has an analog signal */
    sed_time now;               /* -1 before the first time */
    sed_time until;
    bool first;
};

static struct tracker *tracker_open(const struct plan *plan)
{
    struct tracker *tracker = allocate(1, sizeof *tracker);
    size_t channels = capture_channel_count(plan->capture);
    tracker->by_channel = allocate(channels, sizeof(const struct tap *));
    tracker->wanted = allocate(channels, sizeof *tracker->wanted);
    tracker->chip_count = plan->config->chip_count;
    tracker->now = -1;
    tracker->first = true;
    tracker->until = plan_until(plan);
    return tracker;
}

void tracker_close(struct tracker *tracker)
{
    if (tracker == NULL) {
        return;
    }
    free(tracker->by_channel);
    free(tracker->wanted);
    free(tracker);
}

/* The pins that have signals start unknown, at the level that they then have in `idle`. Those
 * that are `holding` keep their last level when they become unknown again. */
static void tap_pins(struct tracker *tracker, const struct plan *plan, unsigned chip, sed_pins pins,
                     sed_pins idle, sed_pins holding)
{
    struct input_pins *input = &tracker->pins[chip];
    FOR_EACH_PIN (pin, pins) {
        const struct wire *wire = &plan->wires[chip][pin_number(pin)];
        if (wire->signal == NULL) {
            continue;
        }
        uint32_t channel = wire->signal->channel;
        struct tap *tap = &tracker->taps[tracker->tap_count++];
        *tap = (struct tap){
            .next = tracker->by_channel[channel],
            .chip = input,
            .others = ~pin,
            .at = {[LEVEL_LOW] = {~pin, wire->inverted ? pin : 0, 0},
                   [LEVEL_HIGH] = {~pin, wire->inverted ? 0 : pin, 0},
                   [LEVEL_UNKNOWN] = {~pin | holding, idle & pin & ~holding, pin}},
            .position = wire_position(wire),
        };
        tracker->by_channel[channel] = tap;
        tracker->wanted[channel] = true;
        input->level = (input->level & ~pin) | (idle & pin);
        input->unknown |= pin;
    }
}

static inline void set_tap(const struct tap *tap, enum level level)
{
    struct input_pins *pins = tap->chip;
    pins->level = (pins->level & tap->at[level].keep) | tap->at[level].set;
    pins->unknown = (pins->unknown & tap->others) | tap->at[level].unknown;
}

void tracker_set(struct tracker *tracker, uint32_t channel, enum level level)
{
    for (const struct tap *tap = tracker->by_channel[channel]; tap != NULL; tap = tap->next) {
        set_tap(tap, level);
    }
}

static void change(void *context, uint32_t channel, const char *digits, size_t length)
{
    const struct tracker *tracker = context;
    for (const struct tap *tap = tracker->by_channel[channel]; tap != NULL; tap = tap->next) {
        set_tap(tap, capture_digit(digits, length, tap->position));
    }
}

/* A refusal is how a sink stops the reader, so past --until it is no failure. */
static bool read_until(struct tracker *tracker, const struct plan *plan,
                       const struct capture_sink *sink, enum capture_pass pass, struct error *error)
{
    return capture_read(plan->capture, sink, pass, error) || tracker->now > tracker->until;
}

static bool note_time(void *context, sed_time time, struct error *error)
{
    (void)error;
    struct tracker *tracker = context;
    tracker->now = time;
    return time <= tracker->until;
}

bool tracker_final_levels(const struct plan *plan, sed_pins pins, sed_pins *known, sed_pins *levels,
                          struct error *error)
{
    sed_pins bound = 0;
    *known = 0;
    *levels = 0;
    FOR_EACH_PIN (pin, pins) {
        const struct wire *wire = &plan->wires[0][pin_number(pin)];
        bound |= wire->signal != NULL ? pin : 0;
        *known |= wire->tied ? pin : 0;
        *levels |= wire->tied && wire->inverted ? pin : 0;
    }
    if (bound == 0) {
        return true;
    }
    struct tracker *tracker = tracker_open(plan);
    tap_pins(tracker, plan, 0, bound, 0, bound);
    struct capture_sink sink = {
        .context = tracker, .wanted = tracker->wanted, .advance = note_time, .change = change};
    bool read = read_until(tracker, plan, &sink, CAPTURE_EARLY_PASS, error);
    *known |= bound & ~tracker->pins[0].unknown;
    *levels |= *known & tracker->pins[0].level;
    tracker_close(tracker);
    return read;
}

/* The board gets the first instant, and after it those that change a pin. */
static inline bool drive(struct tracker *tracker, sed_time time, struct error *error)
{
    sed_pins changed = tracker->first;
    unsigned chip = 0;
    do {
        changed |= tracker->pins[chip].level ^ tracker->driven[chip].level;
        changed |= tracker->pins[chip].unknown ^ tracker->driven[chip].unknown;
        tracker->driven[chip] = tracker->pins[chip];
    } while (++chip < tracker->chip_count);
    tracker->first = false;
    return changed == 0 || board_drive(tracker->board, time, tracker->driven, error);
}

bool tracker_drive(struct tracker *tracker, sed_time time, struct error *error)
{
    return drive(tracker, time, error);
}

static inline bool end_instant(struct tracker *tracker, sed_time time, struct error *error)
{
    bool driven = drive(tracker, time, error);
    if (driven && tracker->analog != NULL) {
        analog_pins_report_edges(tracker->analog);
    }
    return driven;
}

static void note_slope(void *context, uint32_t channel, enum slope slope, sed_time from,
                       sed_time to)
{
    const struct tracker *tracker = context;
    analog_pins_note(tracker->analog, channel, slope, from, to);
}

/* A new time ends the instant before it. */
static bool advance(void *context, sed_time time, struct error *error)
{
    struct tracker *tracker = context;
    if ((tracker->now >= 0 && !end_instant(tracker, tracker->now, error)) ||
        !note_time(tracker, time, error)) {
        return false;
    }

    /* Have the board refuse a time past its limit while the reader is still at that place. */
    return time <= BOARD_MAX_TIME || board_wait(tracker->board, time, error);
}

struct tracker *tracker_follow(const struct plan *plan, struct board *board)
{
    const struct board_config *config = board_configuration(board);
    const sed_pins clocks = SED_CL | SED_OSC | SED_FR | SED_SYNC;
    const sed_pins serial_clock = plan->bus == SED_BUS_SERIAL ? SED_SCL : 0;
    struct tracker *tracker = tracker_open(plan);
    tracker->board = board;
    for (unsigned chip = 0; chip < config->chip_count; chip++) {
        sed_pins resting = board_config_default_pins(config, chip);
        sed_pins idle = (resting & ~(SED_D | SED_A | SED_CS2)) | SED_CS1_N | serial_clock;
        tracker->pins[chip].level = resting;
        tap_pins(tracker, plan, chip, config->chips[chip].bound, idle, clocks | serial_clock);
    }
    return tracker;
}

bool tracker_play(const struct plan *plan, struct board *board, struct error *error)
{
    struct tracker *tracker = tracker_follow(plan, board);
    tracker->analog = analog_pins_open(plan, board);
    struct capture_sink sink = {tracker, tracker->wanted, advance, change, NULL, NULL};
    if (tracker->analog != NULL) {
        sink.thresholds = analog_pins_thresholds(tracker->analog);
        sink.slope = note_slope;
    }
    bool played = read_until(tracker, plan, &sink, CAPTURE_LAST_PASS, error);
    sed_time end = tracker->now < 0 ? 0 : tracker->now;
    played = played && end_instant(tracker, end, error) && board_wait(board, end, error);
    analog_pins_finish(tracker->analog);
    if (played && capture_truncation(plan->capture) != NULL) {
        board_add_finding(board, FINDING_TRUNCATED_INPUT, capture_truncation(plan->capture));
    }
    tracker_close(tracker);
    return played;
}
