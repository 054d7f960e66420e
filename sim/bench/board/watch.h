/* The board's glass. */
#ifndef SIM_BENCH_BOARD_WATCH_H
#define SIM_BENCH_BOARD_WATCH_H

#include "sim/bench/board/board.h"
#include "sim/checks/glass/glass.h"

/* Under the straps and the frame that the chips have now. */
struct layout board_layout(const struct board *board);

/* The rate of the clock that the board gives to CL because neither the input nor the user gives
 * one; 0 if the first chip needs none. */
double board_assumed_clock_hz(const struct board *board);

/* The glass while it takes the chips' drive outputs. */
struct watch {
    struct glass glass;
    struct shading shading;
    bool indicator;
};

void watch_begin(struct watch *watch, const struct board *board);

/* Takes the levels of this moment, which is `clock` display clocks into the board's frame. */
void watch_expose(struct watch *watch, const struct board *board, unsigned clock);

/* The caller frees the picture. */
struct picture watch_end(struct watch *watch);

#endif
