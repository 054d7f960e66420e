/* Commands taken as sent before the input starts. They go in through the pins like any others, so
 * that no state is ever copied into the model or the RTL. */
#ifndef SIM_BENCH_LOCKSTEP_PRESET_H
#define SIM_BENCH_LOCKSTEP_PRESET_H

#include "sim/bench/lockstep/lockstep.h"

/* The pins before the preset: the straps of `first`, but out of reset and with no strobe. */
sed_pins preset_idle_pins(const struct sed_part *part, enum sed_bus bus, sed_pins first);

/* On the SED1500 the byte goes to the command register, by the sequence that works in any mode. */
void preset_send(struct lockstep *lockstep, uint8_t command);

#endif
