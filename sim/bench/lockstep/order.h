/* The order in which a chip takes pins that change at the same instant (docs/behaviour.md). A
 * simulator that gave the RTL all of them at once would leave that order to a race. */
#ifndef SIM_BENCH_LOCKSTEP_ORDER_H
#define SIM_BENCH_LOCKSTEP_ORDER_H

#include "model/pins.h"

enum { MAX_PIN_STEPS = 3 };

/* Splits a change of several pins into steps in which none races another. Returns how many. */
unsigned order_pin_changes(const struct sed_part *part, sed_pins before, sed_pins after,
                           sed_pins steps[MAX_PIN_STEPS]);

#endif
