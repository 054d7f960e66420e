/* What a simulator needs of a sedlcd_board beyond sedlcd.h, whose rules hold here too: every pin in
 * both directions, faults as they happen, whole timed accesses, and a look inside.
 * sedlcd_systemc.h is built on these, and another simulator's binding can be. */
#ifndef SEDLCD_SIM_H
#define SEDLCD_SIM_H

#include "sedlcd.h"

#ifdef __cplusplus
extern "C" {
#endif

/* "sed1500", "sed1520", "sed1526", "sed1565" or "sed1575". A compatible chip counts to the family
 * that it copies. */
const char *sedlcd_board_family(const sedlcd_board *board);

/* The host's enum sedlcd_bus. */
int sedlcd_board_bus(const sedlcd_board *board);

/* ---- Every pin ---- */

/* The straps and the timing pins, which go on from enum sedlcd_pin. */
#define SEDLCD_PIN_C86 (UINT64_C(1) << 22)
#define SEDLCD_PIN_PS (UINT64_C(1) << 23)
#define SEDLCD_PIN_MS (UINT64_C(1) << 24)
#define SEDLCD_PIN_EI (UINT64_C(1) << 25)
#define SEDLCD_PIN_CLS (UINT64_C(1) << 26)
#define SEDLCD_PIN_OSC1 (UINT64_C(1) << 27) /* SED1500 */
#define SEDLCD_PIN_CL (UINT64_C(1) << 28)
#define SEDLCD_PIN_FR (UINT64_C(1) << 29)
#define SEDLCD_PIN_SYNC (UINT64_C(1) << 30)
#define SEDLCD_PIN_DOF_N (UINT64_C(1) << 31)
#define SEDLCD_PIN_FRS (UINT64_C(1) << 32)
#define SEDLCD_PIN_IRS (UINT64_C(1) << 33)
#define SEDLCD_PIN_HPM_N (UINT64_C(1) << 34)

#define SEDLCD_NEVER INT64_MAX

/* Lets sedlcd_board_set_pins() set these straps and timing pins too. Call it on a board of one
 * chip, before time 0 is over. The straps' levels at time 0 decide which timing pins are inputs;
 * what is set on the others is ignored. The board still makes each input that is not connected. */
int sedlcd_board_connect(sedlcd_board *board, uint64_t pins);

/* As sedlcd_board_release_data(), for some of the lines. SCL keeps its last level. */
int sedlcd_board_release_lines(sedlcd_board *board, sedlcd_time time, uint8_t lines);

/* Tells the board that another driver fights a chip for these lines of D, which only the simulator
 * can see. The verdict fails, unless `bus-contention` is waived. */
int sedlcd_board_note_contention(sedlcd_board *board, sedlcd_time time, uint8_t lines);

/* What a chip's logic drives, and how much later each change reaches the package. */
struct sedlcd_outputs {
    uint64_t driven; /* lines of D, and timing pins */
    uint64_t levels;
    sedlcd_time next_change;   /* none comes sooner unless a pin is set; may be SEDLCD_NEVER */
    sedlcd_time access_delay;  /* D driven or changed */
    sedlcd_time release_delay; /* D released */
    sedlcd_time frame_delay;   /* FR and SYNC; the other timing pins have none */
};

/* Runs on to `time`. Set all of that time's pins first, since this ends the instant. */
const struct sedlcd_outputs *sedlcd_board_outputs(sedlcd_board *board, sedlcd_time time, int chip);

/* The drive pins as level codes: 0 is VDD, and 1 to 5 are V1 to V5. COMS follows the last COM. */
struct sedlcd_levels {
    unsigned seg_count;
    unsigned com_count;
    const uint8_t *seg;
    const uint8_t *com;
};

/* As far as the board has run. */
const struct sedlcd_levels *sedlcd_board_levels(sedlcd_board *board, int chip);

/* ---- Faults as they happen ---- */

/* One timing violation, or one occurrence of a finding. It lasts for the call. */
struct sedlcd_notice {
    const char *id; /* "tDS8" or "no-reset" */
    const char *message;
    sedlcd_time time;
    int fails; /* 0 for a warning, and for a fault that the first reset may yet forgive */
};

/* The listener hears all that is not waived. It must return, and not call the board.
 * NULL removes the listener. */
typedef void sedlcd_listener(void *context, const struct sedlcd_notice *notice);
int sedlcd_board_listen(sedlcd_board *board, sedlcd_listener *listener, void *context);

/* ---- Whole accesses ---- */

/* The board's own host plays each on the pins, as fast as the datasheet allows. It begins at
 * `*time`, or when the one before is over, and leaves in `*time` when the next may begin.
 * Addresses are those of sedlcd_chip_write(). A board takes either these or pins, never both. */
int sedlcd_board_write(sedlcd_board *board, sedlcd_time *time, int chip, unsigned address,
                       uint8_t byte);
int sedlcd_board_read(sedlcd_board *board, sedlcd_time *time, int chip, unsigned address);

/* Resets every chip. The SED1500 family has no reset pin, and is given its transfer mode. */
int sedlcd_board_reset(sedlcd_board *board, sedlcd_time *time);

/* ---- A look inside, which takes no time and changes nothing ---- */

/* The byte that a read would return. */
int sedlcd_board_peek(const sedlcd_board *board, int chip, unsigned address);

/* A byte of RAM, by the number of the SEG pin that would show it. */
int sedlcd_board_peek_ram(const sedlcd_board *board, int chip, unsigned page, unsigned seg);

/* Each chip's sedlcd_chip_picture(), left to right. It comes from the C model and leaves out the
 * wires between the chips, but unlike sedlcd_board_picture() it is there at any time. */
const struct sedlcd_picture *sedlcd_board_preview(sedlcd_board *board);

#ifdef __cplusplus
}
#endif

#endif
