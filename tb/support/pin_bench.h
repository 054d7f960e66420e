/* A board driven a pin change at a time, with the same levels on every chip. */
#ifndef TB_SUPPORT_PIN_BENCH_H
#define TB_SUPPORT_PIN_BENCH_H

#include "sim/bench/board/board.h"

struct pin_bench {
    struct board *board;
    sed_pins levels;
    sed_time now;
    struct board_result result;
};

/* Powers up with the pins at rest. */
void pin_bench_open(struct pin_bench *bench, const struct board_config *config);

void pin_bench_set(struct pin_bench *bench, sed_time delay, sed_pins mask, sed_pins levels);

/* On the 8080 bus, with `step` for each of setup, strobe and hold. */
void pin_bench_write(struct pin_bench *bench, sed_time step, bool a0, uint8_t byte);

/* Ends the input, and fills `result`. */
const struct picture *pin_bench_finish(struct pin_bench *bench);

unsigned lit_dots(const struct picture *picture);

#endif
