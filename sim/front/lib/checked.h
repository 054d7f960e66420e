/* A sedlcd_board: a live run, and what its caller was last handed. */
#ifndef SIM_FRONT_LIB_CHECKED_H
#define SIM_FRONT_LIB_CHECKED_H

#include "sim/front/lib/sedlcd_sim.h"
#include "sim/front/lib/status.h"
#include "sim/front/live/live.h"
#include "sim/sources/host/board_sink.h"

struct sedlcd_board {
    struct live live;
    bool pins_used;
    struct board_host *driver; /* NULL unless the caller gives whole accesses */
    sedlcd_listener *listener;
    void *listener_context;

    struct board_result result;
    bool result_is_current;

    struct sedlcd_picture picture;
    struct sedlcd_timing timing;
    struct sedlcd_finding finding;
    struct finding finding_copy;
    uint8_t *dots;
    char *report;
    struct sedlcd_outputs outputs;
    struct sedlcd_levels levels;
    uint8_t seg_codes[SED_MAX_COLUMNS];
    uint8_t com_codes[SED_MAX_COMMONS + 1];
    struct sedlcd_picture preview;
    uint8_t *preview_dots;
};

/* It takes NULL, and returns a sedlcd_status. */
int checked_require_chip(const struct sedlcd_board *checked, int chip);

#endif
