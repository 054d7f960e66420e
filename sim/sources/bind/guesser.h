/* What the steps of a guess share. */
#ifndef SIM_SOURCES_BIND_GUESSER_H
#define SIM_SOURCES_BIND_GUESSER_H

#include "sim/sources/bind/wirings.h"

struct guesser {
    struct lanes lanes;
    struct wirings wirings;

    /* The best wiring, as it is checked and completed. */
    const struct plan *plan;
    struct wiring best;
    struct pulses strobes;
    uint64_t spare;
    sed_pins doubts;
    bool bus_in_doubt;
    struct sentence warning;
};

static inline unsigned lane_on(const struct wiring *wiring, sed_pins pin)
{
    return wiring->pinout.lanes[pin_number(pin)];
}

static inline uint64_t bit_on(const struct wiring *wiring, sed_pins pin)
{
    return LANE_BIT(lane_on(wiring, pin));
}

static inline bool is_selected(const struct wiring *wiring, const struct pulse *pulse)
{
    return pulse->start >= 0 && (pulse->levels & bit_on(wiring, SED_CS1_N)) == 0;
}

/* guess_quiet_pins.c: the pins that are inactive at every write, and so take no part in the search.
 */
void guesser_find_read_strobe(struct guesser *guesser);
void guesser_find_reset(struct guesser *guesser);

#endif
