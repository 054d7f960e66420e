/* The input's own edges around the first and the worst violation of each parameter. */
#ifndef SIM_RESULTS_RECORD_EXCERPTS_H
#define SIM_RESULTS_RECORD_EXCERPTS_H

#include "sim/bench/board/board.h"
#include "sim/bench/events/history.h"

struct excerpt {
    struct timed_pins changes[HISTORY_LENGTH];
    unsigned count;
    bool to_the_end; /* the input has no later change */
};

struct excerpts;

/* Starts observing. */
struct excerpts *excerpts_open(struct board *board);
void excerpts_close(struct excerpts *excerpts);

/* False unless the violation is a first or a worst one. */
bool excerpts_find(const struct excerpts *excerpts, const struct violation *violation,
                   struct excerpt *excerpt);

#endif
