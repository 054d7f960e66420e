/* A host that drives the simulated board. */
#ifndef SIM_SOURCES_HOST_BOARD_SINK_H
#define SIM_SOURCES_HOST_BOARD_SINK_H

#include "sim/bench/board/board.h"
#include "sim/sources/host/host.h"

/* It must not move while it is in use, since the host's sink points to it. */
struct board_host {
    struct host host;
    struct board *board;
    struct error error; /* why the host failed */
};

/* The board has not been driven yet. */
void board_host_init(struct board_host *driver, struct board *board);

/* Completes the last access, and brings the board and the host to the same time, whichever was
 * ahead. Call it before and after running the board by other means, such as board_watch. */
bool board_host_sync(struct board_host *driver);

#endif
