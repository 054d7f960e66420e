/* The board's state, for the files of this folder. */
#ifndef SIM_BENCH_BOARD_INTERNAL_H
#define SIM_BENCH_BOARD_INTERNAL_H

#include "sim/bench/board/board.h"
#include "sim/bench/board/socket.h"
#include "sim/bench/board/wiring.h"

struct board {
    struct board_config config;
    unsigned grade;
    bool powered;
    bool input_ended;
    const struct error *abort_cause;
    struct timeline timeline;
    struct observers observers;
    struct wiring wiring;
    struct history histories[BOARD_MAX_CHIPS];
    struct findings findings; /* about the board or the input, not one chip */
    struct picture picture;
    double frame_hz;
    bool finished;
    struct socket sockets[];
};

/* Runs the clocks up to `time`, and those at `time`. */
void board_advance(struct board *board, sed_time time);

/* Advances towards `until`, passing over whole rounds of a scan that is shown to repeat. */
void board_skip_repeats(struct board *board, sed_time until);

/* Powers up with every pin at its default, if the input has not done it. */
void board_ensure_power(struct board *board);

#endif
