#include "sim/sources/capture/sample_grid.h"

#include "model/units.h"

#include <math.h>

#define SLOWEST_HERTZ 1000
#define FASTEST_HERTZ 2000000000

void sample_grid_start(struct sample_grid *grid)
{
    *grid = (struct sample_grid){.digit = SED_S};

    /* Analyzers divide clocks such as 48 and 500 MHz. */
    for (int64_t threes = 1; threes <= 9; threes *= 3) {
        for (int64_t fives = threes; fives <= FASTEST_HERTZ; fives *= 5) {
            for (int64_t hertz = fives; hertz <= FASTEST_HERTZ; hertz *= 2) {
                if (hertz >= SLOWEST_HERTZ && hertz % 100 == 0) {
                    grid->candidates[grid->candidate_count++].hertz = (double)hertz;
                }
            }
        }
    }
}

void sample_grid_note_digit(struct sample_grid *grid, int exponent)
{
    uint64_t digit = 1;
    for (int i = 0; i < exponent && digit < grid->digit; i++) {
        digit *= 10;
    }
    grid->digit = digit;
}

static bool explains_rounding(const struct sample_grid *grid,
                              const struct grid_candidate *candidate)
{
    const double arithmetic_error = 1e-5;
    double digit = (double)grid->digit * candidate->hertz / SED_S;
    return candidate->latest - candidate->earliest <= digit + arithmetic_error;
}

static uint64_t common_divisor(uint64_t one, uint64_t other)
{
    while (other != 0) {
        uint64_t rest = one % other;
        one = other;
        other = rest;
    }
    return one;
}

void sample_grid_add(struct sample_grid *grid, wide_time time)
{
    grid->first = grid->count++ == 0 ? time : grid->first;
    uint64_t distance = (uint64_t)(time - grid->first);
    grid->divisor = common_divisor(distance, grid->divisor);

    /* Each candidate's grid repeats every second, and that keeps the doubles precise. */
    double seconds = (double)(distance % SED_S) / SED_S;
    for (size_t i = grid->candidate_count; i-- > 0;) {
        struct grid_candidate *candidate = &grid->candidates[i];
        double samples = seconds * candidate->hertz;
        double stray = samples - (double)(int64_t)(samples + 0.5);
        candidate->earliest = stray < candidate->earliest ? stray : candidate->earliest;
        candidate->latest = stray > candidate->latest ? stray : candidate->latest;
        if (!explains_rounding(grid, candidate)) {
            *candidate = grid->candidates[--grid->candidate_count];
        }
    }
}

long double sample_grid_period(const struct sample_grid *grid)
{
    enum { FEWEST_TIMES = 6 };
    long double best = (long double)(grid->divisor > 0 ? grid->divisor : grid->digit);
    for (size_t i = 0; i < grid->candidate_count && grid->count >= FEWEST_TIMES; i++) {
        long double period = SED_S / (long double)grid->candidates[i].hertz;
        long double digits = period / (long double)grid->digit;

        /* A period that prints exactly is not rounded, and any times fit one under two digits. */
        bool needs_rounding = digits > 2 && digits != floorl(digits);
        if (needs_rounding && period > best && explains_rounding(grid, &grid->candidates[i])) {
            best = period;
        }
    }
    return best;
}
