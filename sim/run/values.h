/* The kinds of value that an option takes. */
#ifndef SIM_RUN_VALUES_H
#define SIM_RUN_VALUES_H

#include "sim/run/options.h"

extern const struct value_type bus_type, celsius_type, count_type, dot_type, duration_type,
    engine_type, factor_type, flag_type, fraction_type, list_type, mirror_type, names_type,
    number_type, ohms_type, pads_type, text_type, preset_type, rate_type, reference_type,
    resolution_type, seed_type, span_type, time_type, vdd_type, volts_type, window_type;

#endif
