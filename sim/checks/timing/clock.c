/* A display clock and FR that come from outside the chips. */
#include "sim/checks/timing/state.h"

void clock_restart(struct checker *checker)
{
    checker->clock = (struct clock_edges){.rise = NO_EDGE, .fall = NO_EDGE, .frame = NO_EDGE};
}

/* In a reset or in power save the chip ignores its clock, and the board may do as it likes. */
static bool clock_ignored(const struct checker *checker)
{
    return checker->bus == SED_BUS_NONE || checker->clock_stopped;
}

static sed_time uncertainty(const struct checker *checker)
{
    return checker->clock.sampled ? checker->setup.resolution : 0;
}

static void measure_clock(struct checker *checker, enum sed_symbol symbol, sed_time from,
                          sed_time to)
{
    if (from != NO_EDGE) {
        checker_record(checker, symbol, from, to, reading_of(to - from, uncertainty(checker)));
    }
}

/* In steps of 10 mHz, which hides the rounding of a period to whole picoseconds. */
static int64_t millihertz(sed_time period)
{
    period = period > 0 ? period : 1;
    return (100 * SED_S + period / 2) / period * 10;
}

static int64_t millipercent(sed_time part, sed_time whole)
{
    return (int64_t)(1e5 * (double)part / (double)whole + 0.5);
}

static void measure_period(struct checker *checker, sed_time end)
{
    const struct sed_part *part = checker->setup.part;
    sed_time start = checker->clock.rise;
    sed_time period = end - start;
    sed_time high = checker->clock.fall - start;
    sed_time slack = uncertainty(checker);
    if (part->cl_output == SED_CL_BUFFERED || sed_pins_master(part, checker->pins.level)) {
        struct reading rate = {millihertz(period), millihertz(period + slack),
                               millihertz(period - slack)};
        checker_record(checker, SED_F_CL, start, end, rate);
    }
    if (checker->tallies[SED_CL_DUTY].exists) {
        checker_record(checker, SED_CL_DUTY, start, end,
                       reading_of(millipercent(high, period), millipercent(slack, period)));
    }
}

/* FR belongs to the nearer rising edge; `next_rise` is NO_EDGE if that can only be the last. */
static void measure_frame(struct checker *checker, sed_time next_rise)
{
    struct clock_edges *edges = &checker->clock;
    bool same_source = edges->frame_sampled == edges->sampled;
    if (edges->frame != NO_EDGE && same_source) {
        bool early = next_rise != NO_EDGE && next_rise - edges->frame < edges->frame - edges->rise;
        measure_clock(checker, SED_T_DFR_IN, early ? next_rise : edges->rise, edges->frame);
    }
    edges->frame = NO_EDGE;
}

void checker_clock_edge(struct checker *checker, sed_time time, bool level, bool sampled)
{
    struct clock_edges *edges = &checker->clock;
    checker->clock_given = true;
    checker->clock_assumed = !sampled;
    if (clock_ignored(checker)) {
        return;
    }
    edges->sampled = sampled;
    if (!level) {
        measure_clock(checker, SED_T_WHCL, edges->rise, time);
        edges->fall = time;
        return;
    }
    measure_clock(checker, SED_T_WLCL, edges->fall, time);
    if (edges->rise != NO_EDGE && time > edges->rise) {
        measure_period(checker, time);
    }
    measure_frame(checker, time);
    edges->rise = time;
}

void checker_frame_edge(struct checker *checker, sed_time time, bool sampled)
{
    struct clock_edges *edges = &checker->clock;
    if (edges->rise == NO_EDGE) {
        return;
    }
    measure_frame(checker, NO_EDGE);
    edges->frame = time;
    edges->frame_sampled = sampled;
    if (edges->fall < edges->rise &&
        time - edges->rise <= checker->tallies[SED_T_DFR_IN].limit.max) {
        measure_frame(checker, NO_EDGE);
    }
}

void checker_set_mark(const struct checker *checker, struct checker_mark *mark)
{
    for (enum sed_symbol symbol = 0; symbol < SED_SYMBOL_COUNT; symbol++) {
        mark->checked[symbol] = checker->tallies[symbol].checked;
    }
}

static sed_time later(sed_time edge, sed_time duration)
{
    return edge == NO_EDGE ? NO_EDGE : edge + duration;
}

void checker_repeat(struct checker *checker, const struct checker_mark *mark, uint64_t rounds,
                    sed_time duration)
{
    for (enum sed_symbol symbol = 0; symbol < SED_SYMBOL_COUNT; symbol++) {
        struct tally *tally = &checker->tallies[symbol];
        tally->skipped += rounds * (tally->checked - mark->checked[symbol]);
    }
    checker->clock.rise = later(checker->clock.rise, duration);
    checker->clock.fall = later(checker->clock.fall, duration);
    checker->clock.frame = later(checker->clock.frame, duration);
}
