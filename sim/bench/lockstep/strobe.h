/* The board's own view of a chip's bus pins: the order of simultaneous changes, and whether they
 * come faster than the RTL can take them. docs/behaviour.md gives both rules. */
#ifndef SIM_BENCH_LOCKSTEP_STROBE_H
#define SIM_BENCH_LOCKSTEP_STROBE_H

#include "model/pins.h"
#include "model/units.h"

/* The pins that reset a chip, or choose its bus or its clock. */
#define MODE_PINS (SED_RES | SED_SR1 | SED_SR2 | SED_C86 | SED_PS | SED_M_S | SED_EI | SED_CLS)

enum { MAX_PIN_STEPS = 3 };

/* Splits a change of several pins into steps in which none races another. Returns how many. */
unsigned order_pin_changes(const struct sed_part *part, sed_pins before, sed_pins after,
                           sed_pins steps[MAX_PIN_STEPS]);

/* The pins that the core looks at only on an edge of another. */
sed_pins passive_pins(const struct sed_part *part, enum sed_bus bus);

struct pace {
    bool active;
    sed_time started;
    sed_time strobe_changed;
    sed_time address_changed;
    sed_time mode_changed;
};

struct pace pace_make(void);

/* Notes one step of a change, and says if it comes too soon for the core. */
bool pace_too_fast(struct pace *pace, const struct sed_part *part, enum sed_bus bus, sed_time time,
                   sed_pins before, sed_pins after);

#endif
