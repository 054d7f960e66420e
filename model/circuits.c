/* Each part's LCD supply, from its datasheet's DC characteristics and power circuit. */
#include "model/tables.h"

static const double to_6_4[SED_RATIOS] = {3, 3.5, 4, 4.5, 5, 5.5, 6, 6.4};
static const double to_6_5[SED_RATIOS] = {3, 3.5, 4, 4.5, 5, 5.5, 6, 6.5};
static const double to_8_1[SED_RATIOS] = {4.5, 5, 5.5, 6, 6.5, 7, 7.6, 8.1};
static const double steep[SED_RATIOS] = {1.3, 1.5, 1.8, 2, 2.3, 2.5, 2.8, 3}; /* inferred */
static const double external[SED_RATIOS] = {1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5};
static const double uc1701[SED_RATIOS] = {3.769, 4.396, 5.020, 5.643, 6.266, 6.891, 7.517, 8.143};

/* The board is taken to tie VSS2 to VSS. */
static const struct sed_volt_limits vss2[] = {
    [2] = {1.8, 6, 7}, [3] = {1.8, 6, 6}, [4] = {1.8, 4.5, 4.5}};

const struct sed_circuit sed1500_circuit = {.lcd = {3.5, 10, 13}};
const struct sed_circuit sed1520_circuit = {.lcd = {3.5, 13, 16.5}, .bias_by_duty = true};
const struct sed_circuit sbn1661_circuit = {.lcd = {3.5, 13, 13}, .bias_by_duty = true};

const struct sed_circuit sed1526_circuit = {
    .lcd = {4, 13, 18},
    .vout = {4, 16.5, 18},
    .has_regulator = true,
    .max_boost = 3,
    .references = {{3.1, -0.17e-2, NULL}, [SED_REFERENCE_EXTERNAL] = {SED_VOLTS_OF_VSS, 0, NULL}},
    .volume_is_current = true,
    .follower_needs_regulator = true,
    .power_save_clears_power = true,
};

const struct sed_circuit sed1565_circuit = {
    .lcd = {4.5, 16, 18},
    .vout = {6, 18, 18},
    .has_regulator = true,
    .max_boost = 4,
    .pump_input = vss2,
    .references = {{2.1, -0.05e-2, to_6_4}, {4.9, -0.2e-2, steep}, {2.1, 0, external}},
};

const struct sed_circuit sed1575_circuit = {
    .lcd = {4.5, 18, 20},
    .vout = {6, 20, 20},
    .has_regulator = true,
    .max_boost = 4,
    .pump_input = vss2,
    .references = {{2.1, -0.05e-2, to_8_1}},
};

const struct sed_circuit sed1577_circuit = {
    .lcd = {4.5, 16, 20},
    .vout = {6, 20, 20},
    .has_regulator = true,
    .max_boost = 4,
    .pump_input = vss2,
    .references = {{2.1, -0.05e-2, to_6_5}},
};

#define SITRONIX                                                                                   \
    .has_regulator = true, .min_pump_volts = 2.4, .references = {{2.1, -0.05e-2, to_6_5}}

const struct sed_circuit st7565r_circuit = {
    .lcd = {4, 13.5, 13.5}, .vout = {6, 13.5, 13.5}, .max_boost = 6, SITRONIX};

const struct sed_circuit st7565p_circuit = {
    .lcd = {4, 13.5, 14.5}, .vout = {6, 13.5, 14.5}, .max_boost = 6, SITRONIX};

/* Its limit is labelled V0 - XV0. That it holds for the formula's V0 is inferred. */
const struct sed_circuit st7567_circuit = {
    .lcd = {0, 16, 16}, .max_boost = 5, .pump_inside = true, SITRONIX};

const struct sed_circuit uc1701_circuit = {
    .lcd = {0, 11.5, 13.2},
    .has_regulator = true,
    .references = {{1.68, -0.05e-2, uc1701}},
    .steep_per_degree = -0.11e-2,
};
