/* `sedlcd parts`: a table for people, or JSON for scripts. */
#ifndef SIM_FRONT_CLI_PARTS_H
#define SIM_FRONT_CLI_PARTS_H

#include "sim/base/error.h"

/* Prints the table, or writes the JSON if it has a path. */
bool list_parts(const char *json_path, struct error *error);

#endif
