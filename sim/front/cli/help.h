/* --help and the man page, both from the tables of options.h. */
#ifndef SIM_FRONT_CLI_HELP_H
#define SIM_FRONT_CLI_HELP_H

#include "sim/front/cli/call.h"

#include <stdio.h>

/* VERB_NONE gives the help of the whole tool. */
void help_print(FILE *out, enum verb verb);
void help_print_man_page(FILE *out);

#endif
