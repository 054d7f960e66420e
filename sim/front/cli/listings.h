/* The verbs that only list something on standard output. */
#ifndef SIM_FRONT_CLI_LISTINGS_H
#define SIM_FRONT_CLI_LISTINGS_H

#include "sim/run/options.h"

bool list_timing(const struct run_options *options, struct error *error);
bool list_signals(const struct run_options *options, struct error *error);

#endif
