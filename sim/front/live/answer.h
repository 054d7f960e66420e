/* A read as the host sees it on D, from the slowest chip that the datasheet allows:
 *
 *     strobe  ____/~~~~~~~~~~~~~~~~~~~~~\_________________
 *     D       ----<xxxxxxxxxx|  valid        |xxxxx>------
 *                 |- access -|          |hold|
 *                                       |- release-|
 *
 * A host that reads right from that chip does so from every one. */
#ifndef SIM_FRONT_LIVE_ANSWER_H
#define SIM_FRONT_LIVE_ANSWER_H

#include "sim/bench/board/board.h"

struct answer {
    sed_time access;
    sed_time typical_access;
    sed_time hold;
    sed_time release;

    /* The latest read. */
    unsigned chip;
    sed_pins address;
    uint8_t lines;
    uint8_t byte;
    sed_time began;
    sed_time ended; /* NEVER while it lasts */
    bool driven_too_soon;
};

struct data_lines {
    uint8_t driven;
    uint8_t level; /* what they carry once they are valid */
    bool valid;
};

struct answer answer_make(const struct board *board);

/* Looks at the chips. Call it after each change of pins, and before D is sampled. */
void answer_follow(struct answer *answer, const struct board *board);

bool answer_is_reading(const struct answer *answer);
struct data_lines answer_at(const struct answer *answer, sed_time time);

/* When answer_at next changes, after `time`, unless the chip does; NEVER if it does not. */
sed_time answer_next_change(const struct answer *answer, sed_time time);

/* The host samples D at `time`. Raises `short-read` if that is too early in a read. */
void answer_check_sample(const struct answer *answer, struct board *board, sed_time time);

/* The host drives D at `time`. Raises `bus-contention`, once a read, if that is after the strobe
 * and before the release. No data is harmed then, so it is only a warning. */
void answer_check_turnaround(struct answer *answer, struct board *board, sed_time time);

#endif
