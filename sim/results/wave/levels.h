/* A level code for every COM and SEG pin of one chip. */
#ifndef SIM_RESULTS_WAVE_LEVELS_H
#define SIM_RESULTS_WAVE_LEVELS_H

#include "sim/results/wave/tracks.h"

/* While it is zeroed, it has no signals. */
struct level_signals {
    struct signal *com[SED_MAX_COMMONS + 1];
    struct signal *seg[SED_MAX_COLUMNS];
    struct sed_drive drive; /* as last set */
};

/* Each name is `prefix` and the pin's. */
void level_signals_declare(struct level_signals *signals, const struct playback *playback,
                           unsigned chip, const char *scope, const char *prefix);
void level_signals_set(struct level_signals *signals, const struct sed_drive *drive);

#endif
