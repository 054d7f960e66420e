/* Every screen that the glass shows during a run.
 *
 * A screen is the picture of a whole frame in which no access changed what is shown, if it differs
 * from the screen before. The blank glass before the first picture is none. */
#ifndef SIM_BENCH_BOARD_SCREENS_H
#define SIM_BENCH_BOARD_SCREENS_H

#include "sim/bench/board/board.h"
#include "sim/checks/glass/picture.h"

struct screen {
    uint64_t number; /* from 1 */
    sed_time time;   /* at which its first frame started */
    struct picture picture;
    bool last;
};

struct screens;

/* Starts observing. A screen is handed over once the next has come, so that it is shaded by the
 * contrast that it ended with. */
struct screens *screens_open(struct board *board,
                             void (*on_screen)(void *context, const struct screen *screen),
                             void *context);

/* Hands over the rest, of which the last has the dots of board_finish's picture. */
void screens_finish(struct screens *screens, const struct picture *final);

/* Takes NULL too. */
void screens_close(struct screens *screens);

#endif
