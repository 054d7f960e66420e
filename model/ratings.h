/* What a datasheet allows of the logic supply, the temperature, the oscillator and the inputs. */
#ifndef MODEL_RATINGS_H
#define MODEL_RATINGS_H

#include "model/pins.h"

/* In volts above VSS: an input is sure to be low up to `low` (VIL), and high from `high` (VIH). */
struct sed_thresholds {
    double low;
    double high;
};

/* Pins whose thresholds are not 0.2 and 0.8 VDD. Each is `share` of VDD plus `offset`. */
struct sed_input_class {
    sed_pins pins;
    double min_vdd;
    struct sed_thresholds share;
    struct sed_thresholds offset;
};

struct sed_ratings {
    double default_vdd;
    struct sed_range vdd; /* the operating range */
    double tolerated_vdd; /* up to this absolute maximum it is run all the same; or 0 */
    struct sed_range celsius;
    struct sed_input_class inputs[2];
};

enum sed_vdd_fit {
    SED_VDD_RATED,
    SED_VDD_TOLERATED, /* above the operating range, where the fastest AC table is taken to hold */
    SED_VDD_NO_TABLE,  /* in the operating range, but the datasheet has no AC table for it */
    SED_VDD_REFUSED,
};

enum sed_vdd_fit sed_vdd_fit(const struct sed_part *part, double vdd);

/* In Hz. Both ends are 0 for a part with no oscillator. */
struct sed_range sed_oscillator_range(const struct sed_part *part, double vdd);

struct sed_thresholds sed_input_thresholds(const struct sed_part *part, sed_pins pin, double vdd);

/* Allows for rounding, so that 3 x 5.5 V is within a range that ends at 16.5 V. */
static inline bool sed_within(struct sed_range range, double value)
{
    return value >= range.min - 1e-9 && value <= range.max + 1e-9;
}

#endif
