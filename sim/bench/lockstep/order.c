#include "sim/bench/lockstep/order.h"

/* The pins that make up the strobe, and the level of each that tends to make it active. */
struct strobe_pins {
    sed_pins mask;
    sed_pins active;
};

static struct strobe_pins strobe_pins(const struct sed_part *part, enum sed_bus bus)
{
    sed_pins select = part->family == SED_FAMILY_1520 ? 0 : SED_CS1_N | SED_CS2;
    switch (bus) {
    case SED_BUS_8080:
        return (struct strobe_pins){select | SED_RD_E | SED_WR_RW, SED_CS2};
    case SED_BUS_6800:
        return (struct strobe_pins){select | SED_RD_E, SED_CS2 | SED_RD_E};
    default:
        return (struct strobe_pins){select, SED_CS2};
    }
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
    struct strobe_pins old = strobe_pins(part, bus);
    struct strobe_pins new = strobe_pins(part, sed_pins_bus(part, after));
    sed_pins ending = bus == SED_BUS_SERIAL ? changed & after & SED_SCL
                                            : changed & old.mask & (after ^ old.active);
    sed_pins starting = changed & new.mask & ~(after ^ new.active) & ~ending;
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
