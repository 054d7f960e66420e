/* The access log: one line for each access, as the chip understood it. */
#ifndef SIM_RESULTS_REPORT_ACCESS_LOG_H
#define SIM_RESULTS_REPORT_ACCESS_LOG_H

#include "sim/bench/board/board.h"

#include <stdio.h>

/* Writes the heading and starts observing. `out` stays open for as long as the board runs. */
void access_log_start(FILE *out, struct board *board);

#endif
