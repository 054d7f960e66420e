#include "sim/sources/random/traffic.h"

#include "sim/base/memory.h"

#include <math.h>
#include <stdarg.h>

/* This many make the scan about as slow to simulate as the accesses. */
#define CLOCKS_AN_ACCESS 0.4

/* Of the board's simulated time. The accesses have the rest. */
#define MOST_SCAN_SECONDS 1000.0

static const struct {
    action_function *act;
    unsigned weight;
    unsigned percent_of_mixes;
} actions[] = {
    {any_access, 200, 100},   {harmless_command, 200, 90},
    {any_command, 150, 40},   {darken, 20, 40},
    {wake, 20, 100},          {write_burst, 60, 90},
    {read_burst, 50, 80},     {read_modify_write, 20, 70},
    {reset_chips, 3, 30},     {access_in_reset, 2, 25},
    {change_timing, 60, 100}, {close_pair, 50, 70},
    {change_select, 20, 100}, {change_chips, 40, 90},
    {shift_phase, 100, 90},   {let_scan, 30, 100},
    {race_scan, 100, 80},     {raw_access, 40, 60},
};

_Static_assert(COUNT_OF(actions) <= TRAFFIC_MAX_ACTIONS, "each action needs a weight");

/* SplitMix64, which gives the same numbers on every machine. */
unsigned below(struct traffic *traffic, unsigned bound)
{
    uint64_t bits = traffic->state += UINT64_C(0x9E3779B97F4A7C15);
    bits = (bits ^ bits >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
    bits = (bits ^ bits >> 27) * UINT64_C(0x94D049BB133111EB);
    return (unsigned)(((bits ^ bits >> 31) >> 32) * bound >> 32);
}

unsigned any_size(struct traffic *traffic, unsigned bits)
{
    return 1 + below(traffic, 1U << below(traffic, bits + 1));
}

void say(struct traffic *traffic, const char *format, ...)
{
    char line[TRAFFIC_LINE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);
    traffic->stopped = traffic->stopped || !traffic->emit(traffic->context, line);
}

void count_accesses(struct traffic *traffic, unsigned count)
{
    traffic->accesses_left -= count < traffic->accesses_left ? count : traffic->accesses_left;
    traffic->clock_credit += count * traffic->clocks_an_access;
}

/* Even a short run gets several mixes. Returns the sum of the weights. */
static unsigned change_mix(struct traffic *traffic, uint64_t count)
{
    unsigned total = 0;
    for (size_t i = 0; i < COUNT_OF(actions); i++) {
        bool included = below(traffic, 100) < actions[i].percent_of_mixes;
        traffic->weights[i] = included ? actions[i].weight * (1 + below(traffic, 4)) : 0;
        total += traffic->weights[i];
    }
    uint64_t length = UINT64_C(100) * any_size(traffic, 10);
    length = length < count / 16 ? length : count / 16;
    traffic->mix_until = traffic->accesses_left > length ? traffic->accesses_left - length : 0;
    return total;
}

static double slowest_clock_hz(const struct board_config *config)
{
    const struct sed_part *part = config->chips[0].part;
    double hz = part->external_hz != 0 ? part->external_hz : part->oscillator_hz;
    return config->clock_hz != 0 ? config->clock_hz : hz / part->row_clocks;
}

void traffic_generate(const struct random_run *run, const struct board_config *config,
                      line_function *emit, void *context)
{
    double most_clocks = MOST_SCAN_SECONDS * slowest_clock_hz(config);
    struct traffic traffic = {
        .config = config,
        .part = config->chips[0].part,
        .limits.part = config->chips[0].part,
        .state = run->seed,
        .last_code = (uint8_t)run->seed,
        .accesses_left = run->count,
        .clocks_an_access = fmin(CLOCKS_AN_ACCESS, most_clocks / (double)run->count),
        .mix_until = run->count,
        .emit = emit,
        .context = context,
    };
    sed_grade_find(traffic.part, config->supply.vdd, &traffic.limits.grade);
    host_times_fastest(&traffic.limits);

    say(&traffic, "reset");
    wake(&traffic);
    unsigned total = 0;
    while (traffic.accesses_left > 0 && !traffic.stopped) {
        if (traffic.accesses_left <= traffic.mix_until) {
            total = change_mix(&traffic, run->count);
        }
        size_t action = 0;
        for (unsigned draw = below(&traffic, total); draw >= traffic.weights[action]; action++) {
            draw -= traffic.weights[action];
        }
        actions[action].act(&traffic);
    }
    /* The frames that end a run are then worth comparing. */
    wake(&traffic);
}
