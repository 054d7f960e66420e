/* Working out the pins that names leave open, from how the signals behave. */
#ifndef SIM_SOURCES_BIND_GUESS_H
#define SIM_SOURCES_BIND_GUESS_H

#include "sim/sources/bind/plan.h"

/* `trials` has a plan for each bus, with what is known of its pins, or NULL for a bus that is ruled
 * out. This reads the capture through, and fails only if that does. */
bool guess_pins(const struct plan *const trials[SED_BUS_COUNT], struct guess *guess,
                struct error *error);

#endif
