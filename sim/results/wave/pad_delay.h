/* A chip's D and timing pins as they leave the package, behind the pad delays. */
#ifndef SIM_RESULTS_WAVE_PAD_DELAY_H
#define SIM_RESULTS_WAVE_PAD_DELAY_H

#include "sim/setup/config.h"

struct pad_levels {
    sed_pins level;
    sed_pins driven;
    sed_pins invalid; /* driven, but between one value and the next */
};

/* The changes that are on their way, earliest first. */
struct delay_line {
    struct pad_levels now;
    struct pad_change {
        sed_time time;
        struct pad_levels levels;
    } * changes;
    size_t count;
};

/* Start it zeroed, with `delays` set. */
struct pad_delay {
    struct pad_delays delays;
    bool powered;
    struct sed_port port; /* inside the pads */
    sed_time driven_from; /* when D leaves z in the present read */
    struct delay_line data;
    struct delay_line frame;
};

/* Takes the port at `time`, which never runs backwards, and returns the pins then. */
struct pad_levels pad_delay_step(struct pad_delay *pads, sed_time time, struct sed_port port);

/* When the pins next change if the port does not, or INT64_MAX. */
sed_time pad_delay_next(const struct pad_delay *pads);

void pad_delay_free(struct pad_delay *pads);

#endif
