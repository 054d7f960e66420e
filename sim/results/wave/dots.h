/* Which dots of the picture, and which COM and SEG pins, the waves show in volts. */
#ifndef SIM_RESULTS_WAVE_DOTS_H
#define SIM_RESULTS_WAVE_DOTS_H

#include "sim/results/wave/wave.h"

/* A COM or a SEG pin. */
struct drive_pin {
    unsigned chip;
    bool common;
    unsigned number;
};

struct probed_dot {
    struct wave_dot place; /* in the picture */
    struct drive_pin com;
    struct drive_pin seg;
    bool outside_common; /* no chip has COM pins, and `com.number` is the row */
    struct dot seen;
};

/* The first few pins are in every dump, for layouts that are kept by hand. */
enum {
    USUAL_COMS = 3,
    USUAL_SEGS = 2,
    MAX_PROBED_PINS = 2 * WAVE_MAX_DOTS + USUAL_COMS + USUAL_SEGS
};

struct probes {
    struct probed_dot dots[WAVE_MAX_DOTS];
    unsigned dot_count;
    struct probed_pin {
        struct drive_pin pin;
        bool shown;          /* in the layout */
    } pins[MAX_PROBED_PINS]; /* COMs first, by chip and number */
    unsigned pin_count;
};

/* Whether the user's dots are on the glass. Works before the run. */
bool probes_check(const struct wave_options *options, const struct board *board,
                  struct error *error);

bool probes_choose(struct probes *probes, const struct wave_options *options,
                   const struct board *board, const struct picture *picture, struct error *error);

/* "com3", "coms" or "seg17". */
struct drive_pin_name {
    char text[16];
};

struct drive_pin_name drive_pin_name(const struct board_config *config, struct drive_pin pin);

/* How many COM pins, COMS among them, or SEG pins a part has. */
unsigned drive_pin_count(const struct sed_part *part, bool common);

static inline unsigned drive_pin_level(const struct sed_drive *drive, struct drive_pin pin)
{
    return sed_level_at(pin.common ? &drive->com : &drive->seg, pin.number);
}

#endif
