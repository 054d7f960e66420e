/* The board's glass. */
#ifndef SIM_BENCH_BOARD_WATCH_H
#define SIM_BENCH_BOARD_WATCH_H

#include "sim/bench/board/board.h"
#include "sim/setup/layout.h"

/* Under the straps and the frame that the chips have now. */
struct layout board_layout(const struct board *board);

#endif
