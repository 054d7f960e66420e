#include "sim/bench/lockstep/strobe.h"

#include "sim/bench/events/timeline.h"

#define SHORTEST_PHASE (30 * SED_NS)
#define SHORTEST_CYCLE (166 * SED_NS)
#define SHORTEST_SERIAL_BIT (SHORTEST_CYCLE / 8)
#define SHORTEST_MODE_GAP (200 * SED_NS)
#define SED1500_READ_LATENCY (10 * BOARD_SYSTEM_CLOCK)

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

sed_pins passive_pins(const struct sed_part *part, enum sed_bus bus)
{
    if (part->family == SED_FAMILY_1500) {
        return SED_D;
    }
    return (bus == SED_BUS_SERIAL ? SED_D & ~SED_SCL : SED_D) | SED_A0;
}

struct pace pace_make(void)
{
    return (struct pace){false, LONG_AGO, LONG_AGO, LONG_AGO, LONG_AGO};
}

static bool strobe_active(const struct sed_part *part, sed_pins levels)
{
    enum sed_bus bus = sed_pins_bus(part, levels);
    struct strobe_pins pins = strobe_pins(part, bus);
    sed_pins missing = (levels ^ pins.active) & pins.mask;
    if (part->family == SED_FAMILY_1500) {
        missing &= ~SED_CS2;
    }
    if (bus == SED_BUS_8080) {
        return missing == 0 || missing == SED_RD_E || missing == SED_WR_RW;
    }
    return bus == SED_BUS_6800 && missing == 0;
}

static bool parallel_too_fast(struct pace *pace, const struct sed_part *part, sed_time time,
                              sed_pins before, sed_pins after)
{
    bool too_fast = false;
    if (strobe_active(part, after) != pace->active) {
        pace->active = !pace->active;
        too_fast = time - pace->strobe_changed < SHORTEST_PHASE ||
                   time - pace->mode_changed < SHORTEST_MODE_GAP;
        if (pace->active) {
            too_fast |= time - pace->started < SHORTEST_CYCLE;
            pace->started = time;
        } else if (part->family == SED_FAMILY_1500 && (before & SED_RD_E) == 0) {
            too_fast |= time - pace->started < SED1500_READ_LATENCY ||
                        time - pace->address_changed < SED1500_READ_LATENCY;
        }
        pace->strobe_changed = time;
    }
    if (((before ^ after) & SED_A) != 0) {
        pace->address_changed = time;
    }
    return too_fast;
}

bool pace_too_fast(struct pace *pace, const struct sed_part *part, enum sed_bus bus, sed_time time,
                   sed_pins before, sed_pins after)
{
    bool too_fast = false;
    bool mode_changes = ((before ^ after) & MODE_PINS) != 0;
    if (bus == SED_BUS_SERIAL && (~before & after & SED_SCL) != 0) {
        too_fast = time - pace->started < SHORTEST_SERIAL_BIT ||
                   time - pace->mode_changed < SHORTEST_MODE_GAP;
        pace->started = time;
    }
    if (bus != SED_BUS_SERIAL || mode_changes) {
        too_fast |= parallel_too_fast(pace, part, time, before, after);
    }
    if (mode_changes) {
        too_fast |= time - pace->mode_changed < SHORTEST_MODE_GAP;
        pace->mode_changed = time;
    }
    return too_fast;
}
