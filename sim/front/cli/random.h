/* `sedlcd random`: plays random traffic, and shrinks a failure to a script. */
#ifndef SIM_FRONT_CLI_RANDOM_H
#define SIM_FRONT_CLI_RANDOM_H

#include "sim/run/run.h"

/* The texts that it makes are the options' to free. */
bool play_random(struct run *run, struct error *error);

#endif
