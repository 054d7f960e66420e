#include "sim/bench/lockstep/order.h"

/* The pins of the strobe that `levels` has at their active level, or else at their inactive one. */
static sed_pins strobe_pins_at(const struct sed_part *part, enum sed_bus bus, sed_pins levels,
                               bool active)
{
    struct sed_strobe_pins pins = sed_strobe_pins_of(part, bus);
    sed_pins inactive = levels ^ pins.active_high;
    return (pins.selects | pins.strobes) & (active ? ~inactive : inactive);
}

unsigned order_pin_changes(const struct sed_part *part, sed_pins before, sed_pins after,
                           sed_pins steps[MAX_PIN_STEPS])
{
    sed_pins changed = before ^ after;
    bool bit_shifts_out = changed == (SED_SCL | SED_SI) && (after & SED_SCL) == 0;
    if ((changed & (changed - 1)) == 0 || bit_shifts_out) {
        steps[0] = after;
        return 1;
    }
    enum sed_bus bus = sed_pins_bus(part, before);
    sed_pins ending = changed & (bus == SED_BUS_SERIAL ? after & SED_SCL
                                                       : strobe_pins_at(part, bus, after, false));
    sed_pins starting =
        changed & strobe_pins_at(part, sed_pins_bus(part, after), after, true) & ~ending;
    const sed_pins groups[MAX_PIN_STEPS] = {ending, changed & ~ending & ~starting, starting};

    unsigned count = 0;
    for (unsigned i = 0; i < MAX_PIN_STEPS; i++) {
        if (groups[i] != 0) {
            before ^= groups[i];
            steps[count++] = before;
        }
    }
    return count;
}
