/* Seeded, constrained-random traffic at legal timing. It is made as script statements, so that any
 * run can be written down and replayed. The same board, seed and count give the same traffic. */
#ifndef SIM_SOURCES_RANDOM_RANDOM_H
#define SIM_SOURCES_RANDOM_RANDOM_H

#include "sim/bench/board/board.h"

#include <stdio.h>

#define RANDOM_MAX_COUNT UINT64_C(100000000)

struct random_run {
    uint64_t seed;
    uint64_t count;      /* bytes written or read by the host, from 1 to RANDOM_MAX_COUNT */
    const char *command; /* the command line that replays a script of this run, for its comment */
};

/* Plays the traffic into a fresh board, and stops as soon as board_has_faults. All that is played
 * is also written to `script`, unless that is NULL. The caller calls board_finish. */
bool random_play(const struct random_run *run, struct board *board, FILE *script,
                 struct error *error);

struct random_replay {
    uint64_t played; /* statements up to the fault */
    uint64_t kept;   /* statements in the script */
};

/* For a run that failed: writes a script that fails in the same way, made as short as `seconds` of
 * trials on fresh boards allow. */
bool random_shrink(const struct random_run *run, const struct board_config *config, double seconds,
                   FILE *script, struct random_replay *replay, struct error *error);

#endif
