/* A track turns one side of the record into signals. It declares them in the dump and the layout
 * when it is opened, and sets them at each instant of the playback. */
#ifndef SIM_RESULTS_WAVE_TRACKS_H
#define SIM_RESULTS_WAVE_TRACKS_H

#include "sim/results/wave/dots.h"
#include "sim/results/wave/gtkw.h"
#include "sim/results/wave/record.h"

struct playback {
    const struct board *board;
    const struct board_config *config;
    const struct board_result *result;
    const struct finding *blank_cause; /* the first finding, if no dot is lit */
    struct record *record;
    struct dump *dump;
    struct gtkw gtkw;
    struct probes probes;
    enum board_side side; /* the one at the pins */
    sed_time from;        /* the stretch that is dumped */
    sed_time to;
    struct focus focus; /* the track of notes sets it to the first fault, if there is one */
};

struct track {
    /* Returns the state that the others take. */
    void *(*open)(struct playback *playback);

    /* The record's chips are as at `time`. Returns when the track next changes a signal without a
     * change in the record, or INT64_MAX. */
    sed_time (*play)(void *state, sed_time time);

    void (*close)(void *state);
};

extern const struct track notes_track;     /* accesses, violations and findings in words */
extern const struct track pins_track;      /* the logic pins, as the wires carry them */
extern const struct track registers_track; /* the model's, and the RTL's internals */
extern const struct track drive_track;     /* COM, SEG and the dots between them */
extern const struct track compare_track;   /* the model beside the RTL */

/* A name in capitals, as the datasheets print it: "/CS1" for "cs1_n". */
struct pin_label {
    char text[16];
};

struct pin_label pin_label(const char *name);

#endif
