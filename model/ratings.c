/* From each datasheet's absolute maximum ratings and DC characteristics. */
#include "model/tables.h"

#define HOST_BUS (SED_D | SED_A | SED_RD_E | SED_WR_RW | SED_CS1_N)
#define LOW_SUPPLY_BELOW 4.5

/* SED1500, 4.1 and 4.2. */
const struct sed_ratings sed1500_ratings = {
    .default_vdd = 5,
    .vdd = {3, 6},
    .celsius = {-20, 75},
    .inputs = {{HOST_BUS, 0, {0, 1}, {0.8, -2}},
               {SED_SYNC | SED_OSC | SED_CL | SED_EI, 0, {0, 1}, {0.6, -0.6}}},
};

/* SED1520, 5.1 and 5.2. */
#define SED1520_INPUTS .inputs = {{HOST_BUS, 0, {0, 0}, {0.8, 2}}}
const struct sed_ratings sed1520_ratings = {
    .default_vdd = 5, .vdd = {2.4, 7}, .celsius = {-30, 85}, SED1520_INPUTS};

/* SI, SCL, SR1 and SR2 are Schmitt triggers, which may switch anywhere from 0.2 to 0.8 VDD. */
#define SED1526_CMOS ~(SED_SI | SED_SCL | SED_SR1 | SED_SR2 | SED_RES)
const struct sed_ratings sed1526_ratings = {
    .default_vdd = 5,
    .vdd = {2.4, 6},
    .celsius = {-40, 85},
    .inputs = {{SED1526_CMOS, LOW_SUPPLY_BELOW, {0.3, 0.7}, {0, 0}}},
};

/* The copies are taken to have the temperature range and the thresholds of their originals. */
#define LIKE_SED1565(DEFAULT, MIN, MAX)                                                            \
    .default_vdd = (DEFAULT), .vdd = {(MIN), (MAX)}, .celsius = {-40, 85}
const struct sed_ratings sed1565_ratings = {LIKE_SED1565(5, 1.8, 5.5)};
const struct sed_ratings sed1575_ratings = {LIKE_SED1565(5, 2.4, 5.5)};
const struct sed_ratings sed1575_type0_ratings = {LIKE_SED1565(5, 3.6, 5.5)};
const struct sed_ratings sed1575_type3_ratings = {LIKE_SED1565(3.3, 2.4, 3.6)};
const struct sed_ratings st7565_ratings = {LIKE_SED1565(3.3, 1.8, 3.3), .tolerated_vdd = 3.6};
const struct sed_ratings st7567_ratings = {LIKE_SED1565(3.3, 1.7, 3.465), .tolerated_vdd = 3.6};
const struct sed_ratings uc1701_ratings = {LIKE_SED1565(3.3, 1.65, 3.6), .tolerated_vdd = 4};
const struct sed_ratings sbn1661_ratings = {
    .default_vdd = 5, .vdd = {2.7, 5.5}, .tolerated_vdd = 7, .celsius = {-30, 85}, SED1520_INPUTS};

enum sed_vdd_fit sed_vdd_fit(const struct sed_part *part, double vdd)
{
    const struct sed_ratings *ratings = part->ratings;
    if (!sed_within(ratings->vdd, vdd)) {
        struct sed_range tolerated = {ratings->vdd.max, ratings->tolerated_vdd};
        return sed_within(tolerated, vdd) ? SED_VDD_TOLERATED : SED_VDD_REFUSED;
    }
    unsigned grade = 0;
    return sed_grade_find(part, vdd, &grade) ? SED_VDD_RATED : SED_VDD_NO_TABLE;
}

struct sed_range sed_oscillator_range(const struct sed_part *part, double vdd)
{
    bool own_range = vdd < LOW_SUPPLY_BELOW && part->oscillator_range_3v.max != 0;
    return own_range ? part->oscillator_range_3v : part->oscillator_range;
}

struct sed_thresholds sed_input_thresholds(const struct sed_part *part, sed_pins pin, double vdd)
{
    for (size_t i = 0; i < SED_COUNT_OF(part->ratings->inputs); i++) {
        const struct sed_input_class *inputs = &part->ratings->inputs[i];
        if ((inputs->pins & pin) != 0 && vdd >= inputs->min_vdd) {
            return (struct sed_thresholds){inputs->share.low * vdd + inputs->offset.low,
                                           inputs->share.high * vdd + inputs->offset.high};
        }
    }
    return (struct sed_thresholds){0.2 * vdd, 0.8 * vdd};
}
