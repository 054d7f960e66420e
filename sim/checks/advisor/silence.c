/* Why a chip took no access at all: the first thing on the way to one that never happened. */
#include "sim/checks/advisor/state.h"

void silence_data_moved(struct advisor *advisor)
{
    sed_time period = advisor->setup.config->resolution;
    if (2 * (advisor->now - advisor->data_moved) < 3 * period &&
        sed_pins_selected(advisor->part, advisor->pins.level)) {
        note_clue(&advisor->hurried_data, advisor->now);
    }
    advisor->data_moved = advisor->now;
}

static sed_pins host_strobes(const struct advisor *advisor)
{
    enum sed_bus bus = host_bus(advisor);
    return bus == SED_BUS_SERIAL ? SED_SCL : sed_strobe_pins_of(advisor->part, bus).strobes;
}

/* Samples at a multiple of the host's period all find its clock or strobe at one level. The timing
 * checker then has no edge to doubt, but the data still shows the pace. */
static bool strobes_between_samples(const struct advisor *advisor)
{
    const uint64_t enough_to_tell = 4;
    return (advisor->moved & host_strobes(advisor)) == 0 &&
           advisor->hurried_data.count >= enough_to_tell;
}

void silence_finish(struct advisor *advisor, struct findings *board)
{
    if (strobes_between_samples(advisor)) {
        findings_add(board, FINDING_UNDERSAMPLED, advisor->hurried_data.first,
                     "The data changes from one sample to the next, %s apart, so the pulses that "
                     "latch it may all have fallen between samples. Capture at a higher rate.",
                     format_time(advisor->setup.config->resolution).text);
    }
}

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
    const char *name = bus == SED_BUS_SERIAL ? "The clock SCL"
                       : bus == SED_BUS_6800 ? "The strobe E"
                                             : "The strobes /WR and /RD";
    if ((advisor->moved & host_strobes(advisor)) != 0) {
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
