#include "sim/sources/bind/lanes.h"

#include "sim/sources/capture/array.h"

#include <stdlib.h>

struct recorder {
    struct lanes *lanes;
    sed_time until;
    uint64_t changes;
    bool stopped;
};

unsigned lanes_find(const struct lanes *lanes, const struct wire *wire)
{
    for (unsigned lane = 0; lane < lanes->count; lane++) {
        if (wires_carry_the_same(&lanes->list[lane].wire, wire)) {
            return lane;
        }
    }
    return NO_LANE;
}

static bool list_bits(struct lanes *lanes, const struct plan *plan, bool *wanted)
{
    size_t count = 0;
    const struct signal *signals = capture_signals(plan->capture, &count);
    for (const struct signal *signal = signals; signal < signals + count; signal++) {
        if (signal->fault != NULL || wanted[signal->channel]) {
            continue;
        }
        if (signal->width > MAX_LANES - lanes->count) {
            return false;
        }
        wanted[signal->channel] = signal->width > 0;
        for (int bit = 0; bit < (int)signal->width; bit++) {
            lanes->list[lanes->count++].wire =
                (struct wire){.signal = signal, .index = signal_lowest_index(signal) + bit};
        }
    }
    for (unsigned number = 0; number < SED_PIN_COUNT; number++) {
        const struct wire *wire = &plan->wires[0][number];
        unsigned lane = lanes_find(lanes, wire);
        if (lane != NO_LANE) {
            lanes->list[lane].wire.inverted = wire->inverted;
        }
    }
    return true;
}

static bool advance(void *context, sed_time time, struct error *error)
{
    enum { ENOUGH_CHANGES = 1 << 24 };
    (void)error;
    struct recorder *recorder = context;
    recorder->stopped = time > recorder->until || recorder->changes > ENOUGH_CHANGES;
    recorder->lanes->end = recorder->stopped ? recorder->lanes->end : time;
    return !recorder->stopped;
}

/* An unknown bit keeps its level. Two edges at one time are none. */
static void set_level(struct lane *lane, enum level level, sed_time time)
{
    if (level == LEVEL_UNKNOWN || lane->edge_count == MAX_LANE_EDGES) {
        return;
    }
    bool high = (level == LEVEL_HIGH) != lane->wire.inverted;
    if (!lane->known) {
        lane->known = true;
        lane->first_level = high;
    }
    if (high == (lane->first_level != (lane->edge_count % 2 != 0))) {
        return;
    }
    if (lane->edge_count > 0 && lane->edges[lane->edge_count - 1] == time) {
        lane->edge_count--;
    } else {
        lane->edges = grow_array(lane->edges, lane->edge_count, sizeof *lane->edges);
        lane->edges[lane->edge_count++] = time;
    }
}

static void change(void *context, uint32_t channel, const char *digits, size_t length)
{
    struct recorder *recorder = context;
    struct lanes *lanes = recorder->lanes;
    recorder->changes++;
    for (struct lane *lane = lanes->list; lane < lanes->list + lanes->count; lane++) {
        if (lane->wire.signal->channel == channel) {
            set_level(lane, capture_digit(digits, length, wire_position(&lane->wire)), lanes->end);
        }
    }
}

bool lanes_record(struct lanes *lanes, const struct plan *plan, struct error *error)
{
    bool *wanted = allocate(capture_channel_count(plan->capture), sizeof *wanted);
    struct recorder recorder = {.lanes = lanes, .until = plan_until(plan)};
    struct capture_sink sink = {&recorder, wanted, advance, change, NULL, NULL};
    *lanes = (struct lanes){0};
    lanes->count = list_bits(lanes, plan, wanted) ? lanes->count : 0;
    bool read = lanes->count == 0 ||
                capture_read(plan->capture, &sink, CAPTURE_EARLY_PASS, error) || recorder.stopped;
    free(wanted);
    return read;
}

void lanes_free(struct lanes *lanes)
{
    for (unsigned lane = 0; lane < lanes->count; lane++) {
        free(lanes->list[lane].edges);
    }
}

static bool level_after(const struct lane *lane, size_t edges)
{
    return lane->first_level != (edges % 2 != 0);
}

bool lanes_idle_level(const struct lanes *lanes, unsigned number)
{
    const struct lane *lane = &lanes->list[number];
    sed_time longest = 0;
    bool level = lane->first_level;
    for (size_t i = 0; i < lane->edge_count && i + 1 < MAX_LANE_EDGES; i++) {
        sed_time stretch =
            (i + 1 < lane->edge_count ? lane->edges[i + 1] : lanes->end) - lane->edges[i];
        if (stretch > longest) {
            longest = stretch;
            level = level_after(lane, i + 1);
        }
    }
    return level;
}

struct stretch lanes_stretch_at(const struct lanes *lanes, unsigned number, sed_time time)
{
    const struct lane *lane = &lanes->list[number];
    size_t next = 0;
    while (next < lane->edge_count && lane->edges[next] < time) {
        next++;
    }
    return (struct stretch){next > 0 ? lane->edges[next - 1] : -1,
                            next < lane->edge_count ? lane->edges[next] : INT64_MAX};
}

static void follow_lane(const struct lane *lane, uint64_t bit, struct pulses *pulses)
{
    size_t edges = 0;
    for (struct pulse *pulse = pulses->list; pulse < pulses->list + pulses->count; pulse++) {
        for (; edges < lane->edge_count && lane->edges[edges] < pulse->end; edges++) {
            pulse->toggled |= bit;
            pulse->moved |= lane->edges[edges] > pulse->start ? bit : 0;
        }
        pulse->levels |= level_after(lane, edges) ? bit : 0;
    }
    pulses->recorded |= edges < MAX_LANE_EDGES ? bit : 0;
}

struct pulses lanes_pulses(const struct lanes *lanes, unsigned number, bool active, size_t most)
{
    const struct lane *lane = &lanes->list[number];
    struct pulses pulses = {.recorded = LANE_BIT(NO_LANE)};
    most = most < lane->edge_count ? most : lane->edge_count;
    pulses.list = allocate(most + 1, sizeof *pulses.list);
    for (size_t end = lane->first_level != active; end < lane->edge_count && pulses.count < most;
         end += 2) {
        pulses.list[pulses.count++] =
            (struct pulse){.start = end > 0 ? lane->edges[end - 1] : -1, .end = lane->edges[end]};
    }
    for (unsigned other = 0; other < lanes->count; other++) {
        follow_lane(&lanes->list[other], LANE_BIT(other), &pulses);
    }
    return pulses;
}
