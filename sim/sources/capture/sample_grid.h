/* The sample period that a list of times implies: their common divisor, allowing for rounding.
 *
 * 24 MS/s printed to 1 ns gives 0, 42, 83, 125, whose divisor is 1 ns. So each rate that an
 * analyzer may have is tried too, and is dropped when the times stray from its grid by more than
 * their last digit. */
#ifndef SIM_SOURCES_CAPTURE_SAMPLE_GRID_H
#define SIM_SOURCES_CAPTURE_SAMPLE_GRID_H

#include "sim/sources/capture/number.h"

enum { SAMPLE_GRID_RATES = 640 };

struct grid_candidate {
    double hertz;
    double earliest; /* how far the times have strayed from the grid, in samples */
    double latest;
};

struct sample_grid {
    uint64_t count;
    wide_time first;
    uint64_t divisor; /* of the distances from the first time */
    uint64_t digit;   /* the finest last digit so far, in picoseconds */
    struct grid_candidate candidates[SAMPLE_GRID_RATES];
    size_t candidate_count;
};

void sample_grid_start(struct sample_grid *grid);

/* Every time that was printed tells how fine the digits are, even if it is not on the grid. */
void sample_grid_note_digit(struct sample_grid *grid, int exponent);
void sample_grid_add(struct sample_grid *grid, wide_time time);

/* In picoseconds. With too few times, the last digit's worth. */
long double sample_grid_period(const struct sample_grid *grid);

#endif
