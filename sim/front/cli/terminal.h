/* What the terminal can show, and the progress line on it. */
#ifndef SIM_FRONT_CLI_TERMINAL_H
#define SIM_FRONT_CLI_TERMINAL_H

#include "sim/bench/board/board.h"
#include "sim/results/report/style.h"

/* For standard output. */
struct text_style terminal_style(void);

struct progress {
    unsigned changes;
    double next_update; /* on the monotonic clock, in seconds */
    bool shown;
};

/* Does nothing unless standard error is a terminal. A short run shows no line. */
void progress_start(struct progress *progress, struct board *board);
void progress_say(struct progress *progress, const char *text);
void progress_clear(struct progress *progress);

#endif
