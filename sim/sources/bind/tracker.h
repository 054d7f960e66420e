/* Following a capture's changes on the pins that a plan binds. */
#ifndef SIM_SOURCES_BIND_TRACKER_H
#define SIM_SOURCES_BIND_TRACKER_H

#include "sim/sources/bind/plan.h"

/* Which of the first chip's `pins` are tied or ever driven, and the last level of each. If one has
 * a signal, this reads the capture through. */
bool tracker_final_levels(const struct plan *plan, sed_pins pins, sed_pins *known, sed_pins *levels,
                          struct error *error);

struct tracker *tracker_follow(const struct plan *plan, struct board *board);
bool tracker_play(const struct plan *plan, struct board *board, struct error *error);

#endif
