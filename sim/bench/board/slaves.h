/* The wires from a master's CL, FR, SYNC and /DOF to its slaves. */
#ifndef SIM_BENCH_BOARD_SLAVES_H
#define SIM_BENCH_BOARD_SLAVES_H

#include "sim/bench/board/wiring.h"

/* If not, the chip shares the first chip's own clock. */
bool slaves_clocked_by_master(const struct board *board, unsigned chip);

/* Whether the slaves, which may be asked to start late, still miss a clock that now has `level`. */
bool slaves_miss_clock(struct wiring *wiring, bool level);

/* The master's outputs have settled: passes them on. */
void slaves_follow_master(struct board *board);

#endif
