/* What an input's player and the glass have to tell the board's checks. */
#ifndef SIM_BENCH_BOARD_RESULT_H
#define SIM_BENCH_BOARD_RESULT_H

#include "sim/bench/board/board.h"

/* As board_add_finding, for one of several causes: `code` is the CODE of --waive ID:CODE. */
void board_add_cause(struct board *board, enum finding_id id, const char *code,
                     const char *message);

/* The analog signal on one pin of a chip took from `from` to `to` to pass between the part's two
 * input thresholds. The true time lies within `uncertainty` of that. Report every edge of every
 * pin, after the first board_drive; the checker knows which of them have a limit. */
void board_transition(struct board *board, unsigned chip, sed_pins pin, bool rising, sed_time from,
                      sed_time to, sed_time uncertainty);

/* The input ended at `input_end` and left `picture` on the glass: gives the closing advice. */
void board_advise(struct board *board, sed_time input_end, const struct picture *picture);

#endif
