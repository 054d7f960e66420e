/* Why a chip took no access at all: the first thing on the way to one that never happened. */
#include "sim/checks/advisor/state.h"

static struct phrase never_selected(const struct advisor *advisor)
{
    sed_pins inactive = (advisor->pins.level ^ SED_CS2) & advisor->part->pins & SED_SELECT_PINS;
    sed_pins stuck = (inactive & ~advisor->moved) != 0 ? inactive & ~advisor->moved : inactive;
    const char *level = (stuck & advisor->pins.unknown) != 0 ? "at x or z"
                        : (stuck & SED_CS1_N) != 0           ? "high"
                                                             : "low";
    return phrase("It was never selected: %s stays %s. Check that pin's wiring and polarity.",
                  name_pin(advisor, stuck).text, level);
}

static struct phrase never_strobed(const struct advisor *advisor)
{
    enum sed_bus bus = host_bus(advisor);
    sed_pins strobes =
        bus == SED_BUS_SERIAL ? SED_SCL : sed_strobe_pins_of(advisor->part, bus).strobes;
    const char *name = bus == SED_BUS_SERIAL ? "The clock SCL"
                       : bus == SED_BUS_6800 ? "The strobe E"
                                             : "The strobes /WR and /RD";
    if ((advisor->moved & strobes) != 0) {
        return phrase("%s moved, but made no access while the chip was selected. Check the chip "
                      "select's polarity, and that no two pins are swapped.",
                      name);
    }
    return phrase("%s never moved%s. Check the wiring, and that the host has set its pins up as "
                  "outputs.",
                  name,
                  advisor->setup.config->resolution != 0 ? ", or only between two samples" : "");
}

struct phrase why_silent(const struct advisor *advisor)
{
    bool lost_bytes = if_raised(advisor, FINDING_HELD_IN_RESET) != 0;
    if (advisor->model->wiring.held_in_reset && !advisor->settled) {
        return phrase("Its reset was never released: %s never rose. Raise it before the first "
                      "command.",
                      name_reset_pins(advisor).text);
    }
    if (lost_bytes) {
        return phrase("Every byte came during a reset. Check the polarity of %s.",
                      name_reset_pins(advisor).text);
    }
    if (if_raised(advisor, FINDING_WRONG_BUS) != 0) {
        return phrase("The host does not use the bus that the chip has selected.");
    }
    if (advisor->both_strobes != 0) {
        return phrase("/RD and /WR were never high together, so no strobe ended. If the host never "
                      "reads, tie /RD high.");
    }
    if ((advisor->moved & SED_HOST_PINS) == 0) {
        return phrase("None of its bus pins ever moved. Check that the host runs, and that the "
                      "input covers the time when it writes.");
    }
    if (!advisor->was_selected) {
        return never_selected(advisor);
    }
    if (checker_decoding(advisor->setup.checker) == DECODING_PULSES_LOST) {
        return phrase(
            "The samples are too far apart to show every pulse, so no whole byte could be "
            "decoded. Capture at a higher rate.");
    }
    if (advisor->serial.most_clocks != 0 && advisor->serial.most_clocks < 8) {
        return phrase("No select had more than %u of a byte's 8 clocks. Check that the "
                      "select lasts for the whole byte, and that SCL and SI are not swapped.",
                      (unsigned)advisor->serial.most_clocks);
    }
    return never_strobed(advisor);
}
