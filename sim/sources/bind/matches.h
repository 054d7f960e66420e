/* The signals whose names fit a pin. */
#ifndef SIM_SOURCES_BIND_MATCHES_H
#define SIM_SOURCES_BIND_MATCHES_H

#include "sim/sources/bind/plan.h"

struct matches;

/* Leaves out the bits that --pin has already put on some pin. */
struct matches *matches_find(const struct plan *plan);
void matches_free(struct matches *matches);

/* Whether the chip has a scope of its own, such as chip0, and so takes no signal from outside. */
bool matches_has_scope(const struct matches *matches, unsigned chip);

/* The rank of the names that `bus` has for these pins of the first chip, even if the part lacks
 * them. */
enum rank matches_rank(const struct matches *matches, sed_pins pins, enum sed_bus bus);

/* Puts the best match, under the names that `bus` has for them, on each of the pins that is not set
 * yet. Several pins are the bits of one bus, and come from equally good names.
 * Returns the rank of those names. */
enum rank matches_bind(const struct matches *matches, struct plan *plan, unsigned chip,
                       sed_pins pins, enum sed_bus bus);

#endif
