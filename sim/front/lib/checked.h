/* A sedlcd_board: the tool's board, behind pins that a caller sets a few at a time. */
#ifndef SIM_FRONT_LIB_CHECKED_H
#define SIM_FRONT_LIB_CHECKED_H

#include "sim/bench/board/board.h"
#include "sim/front/lib/sedlcd_sim.h"
#include "sim/sources/host/board_sink.h"

struct sedlcd_board {
    struct board *board;
    char *waiver_text;
    const char **waivers;

    /* The board takes one change an instant, so these wait until the time moves on. */
    struct input_pins pins[BOARD_MAX_CHIPS];
    sed_time now;
    bool pins_wait;
    bool pins_used;
    bool powered;
    sed_pins connected; /* the straps and timing pins that the caller may set */

    struct board_host *driver; /* NULL unless the caller gives whole accesses */

    sedlcd_listener *listener;
    void *listener_context;
    bool finishing;

    bool strobe_active;
    sed_time strobe_started;

    const struct picture *glass; /* NULL until the board is finished */
    struct board_result result;
    bool result_is_current;

    /* What the caller was last handed. */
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

unsigned checked_chip_count(const struct sedlcd_board *checked);

/* Gives the board the pins that wait. */
void checked_flush(struct sedlcd_board *checked);

/* These four take NULL, and return a sedlcd_status. Moving leaves the instant open for more pins,
 * and running ends it. */
int checked_require_chip(const struct sedlcd_board *checked, int chip);
int checked_require_address(const struct sedlcd_board *checked, int chip, unsigned address);
int checked_move_to(struct sedlcd_board *checked, sed_time time);
int checked_run_to(struct sedlcd_board *checked, sed_time time);

/* Passes the board's violations and findings on to the listener. */
void checked_observe(struct sedlcd_board *checked);

/* Just before power-up, makes the board anew with the connected inputs bound. */
void checked_wire_up(struct sedlcd_board *checked);

#endif
