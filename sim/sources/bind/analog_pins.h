/* Pins whose signals an oscilloscope recorded: their levels against the part's input thresholds,
 * and their edges for tr and tf. */
#ifndef SIM_SOURCES_BIND_ANALOG_PINS_H
#define SIM_SOURCES_BIND_ANALOG_PINS_H

#include "sim/sources/bind/plan.h"

/* Raises `input-level` for each pin that misses its thresholds. NULL if no pin is analog. */
struct analog_pins *analog_pins_open(const struct plan *plan, struct board *board);

/* For each channel: the part's, or zeros where the signal never reaches them. */
const struct volts *analog_pins_thresholds(const struct analog_pins *analog);

/* An edge is noted as it is read, and reported once the board has had its instant. */
void analog_pins_note(struct analog_pins *analog, uint32_t channel, enum slope slope, sed_time from,
                      sed_time to);
void analog_pins_report_edges(struct analog_pins *analog);

/* Raises `input-level` for each pin that had runts, and frees all. Safe on NULL. */
void analog_pins_finish(struct analog_pins *analog);

#endif
