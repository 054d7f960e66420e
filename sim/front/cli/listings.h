/* The verbs that only list something on standard output. */
#ifndef SIM_FRONT_CLI_LISTINGS_H
#define SIM_FRONT_CLI_LISTINGS_H

#include "sim/front/cli/call.h"

void list_parts(void);
bool list_timing(const struct call *call, struct error *error);
bool list_signals(const struct call *call, struct error *error);

#endif
