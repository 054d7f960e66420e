/* The board against the datasheet's ranges for the logic supply, the oscillator and the
 * temperature. */
#include "model/ratings.h"
#include "sim/checks/advisor/state.h"

static void check_vdd(struct advisor *advisor)
{
    const struct sed_part *part = advisor->part;
    double vdd = advisor->setup.config->supply.vdd;
    enum sed_vdd_fit fit = sed_vdd_fit(part, vdd);
    struct sed_grade nearest = sed_grade_at(part, advisor->setup.grade);
    if (fit == SED_VDD_NO_TABLE) {
        ADVISE_CODE(advisor, FINDING_OUT_OF_RANGE, "vdd",
                    "The %s works at %g V, but its datasheet has no AC table there, so no timing "
                    "was checked. The nearest table is for %g to %g V.",
                    part->name, vdd, nearest.min_millivolts / 1000.0,
                    nearest.max_millivolts / 1000.0);
    } else if (fit == SED_VDD_TOLERATED) {
        ADVISE_CODE(advisor, FINDING_OUT_OF_RANGE, "vdd",
                    "A logic supply of %g V is above the %s's operating range, which ends at %g V. "
                    "Its timing was checked against the fastest table.",
                    vdd, part->name, part->ratings->vdd.max);
    }
}

void ratings_finish(struct advisor *advisor)
{
    const struct board_config *config = advisor->setup.config;
    const struct sed_part *part = advisor->part;
    check_vdd(advisor);

    /* A clock from outside has limits of its own in the timing table. */
    struct sed_range hertz = sed_oscillator_range(part, config->supply.vdd);
    if (config->clock_hz != 0 && hertz.max != 0 && advisor->model->wiring.clock == SED_OSC &&
        !sed_within(hertz, config->clock_hz)) {
        ADVISE_CODE(advisor, FINDING_OUT_OF_RANGE, "oscillator",
                    "An oscillator at %s is outside the %s's range of %s to %s.",
                    format_rate(config->clock_hz, "Hz").text, part->name,
                    format_rate(hertz.min, "Hz").text, format_rate(hertz.max, "Hz").text);
    }
    struct sed_range celsius = part->ratings->celsius;
    if (celsius.min != celsius.max && !sed_within(celsius, config->supply.celsius)) {
        ADVISE_CODE(advisor, FINDING_OUT_OF_RANGE, "temperature",
                    "%g C is outside the %s's operating range of %g to %g C, so none of its limits "
                    "is promised.",
                    config->supply.celsius, part->name, celsius.min, celsius.max);
    }
}
