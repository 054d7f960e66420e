/* The wave dump of a run, and the GTKWave layout beside it. */
#ifndef SIM_RESULTS_WAVE_WAVE_H
#define SIM_RESULTS_WAVE_WAVE_H

#include "sim/bench/board/board.h"

enum { WAVE_MAX_DOTS = 8 };

/* A dot of the picture, as the view shows it. */
struct wave_dot {
    unsigned x;
    unsigned y;
};

struct wave_options {
    const char *path; /* ends in .fst or .vcd */
    bool internals;   /* add the RTL's registers */
    sed_time from;    /* the window to dump; a `to` of 0 is the end */
    sed_time to;
    struct wave_dot dots[WAVE_MAX_DOTS]; /* with none, one lit and one dark dot are found */
    unsigned dot_count;
};

/* Where the layout of a dump goes: "run.gtkw" for "run.fst". The caller frees it. */
char *wave_layout_path(const char *path);

struct wave;

/* Starts observing the board, which must not have been driven yet. */
struct wave *wave_open(const struct wave_options *options, struct board *board,
                       struct error *error);

/* After board_finish: writes the dump and the layout, but replaces no older file yet. */
bool wave_write(struct wave *wave, const struct board_result *result, const struct picture *picture,
                struct error *error);

/* Writes both files, unless wave_write has, and moves them into place. */
bool wave_commit(struct wave *wave, const struct board_result *result,
                 const struct picture *picture, struct error *error);

/* Without a commit, older files stay as they were. Takes NULL. */
void wave_close(struct wave *wave);

#endif
