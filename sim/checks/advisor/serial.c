/* The serial bus: bytes that are cut short, and a host in the wrong SPI mode. */
#include "sim/checks/advisor/state.h"

#include <inttypes.h>

void serial_start(struct advisor *advisor)
{
    struct serial_watch *serial = &advisor->serial;
    serial->clocks = 0;
    serial->a0_moved_in_byte = 0;
    serial->cut_by_reset = false;
    serial->idles_high = (advisor->pins.level & SED_SCL) != 0;
    serial->rose = NO_EDGE;
}

void serial_reset_changed(struct advisor *advisor, bool ends_power_up)
{
    bool inside_byte = advisor->serial.clocks % 8 != 0;
    if (ends_power_up) {
        advisor->serial = (struct serial_watch){0};
    }
    serial_start(advisor);
    advisor->serial.cut_by_reset = inside_byte;
}

static void clock_rose(struct advisor *advisor)
{
    struct serial_watch *serial = &advisor->serial;
    advisor->undriven |= advisor->before.unknown & SED_SI;
    serial->byte = (uint8_t)(serial->byte << 1 | ((advisor->before.level & SED_SI) != 0));
    serial->rose = advisor->now;
    serial->si_moved = NO_EDGE;
    if (++serial->clocks > serial->most_clocks) {
        serial->most_clocks = serial->clocks;
    }
}

/* SI followed the rise if it changed in the first half of the high phase. A host that moves one pin
 * at a time is later, but well clear of the fall; that counts only where the bytes can show whether
 * they made sense. A change in the same sample as the rise shows nothing if it may have come a
 * legal setup time before it. */
static void judge_high_phase(struct advisor *advisor)
{
    struct serial_watch *serial = &advisor->serial;
    sed_time hold = serial->si_moved - serial->rose;
    sed_time period = advisor->setup.config->resolution;
    sed_time least_hold = least_time(advisor, SED_T_SDH);
    bool unsure = hold == 0 && period > least_time(advisor, SED_T_SDS);
    sed_time high = advisor->now - serial->rose;
    bool prompt = 2 * hold < high;
    bool midway = 4 * (hold + period) < 3 * high && advisor->setup.config->preset_count == 0;
    if (unsure || !(prompt || midway)) {
        return;
    }
    if (serial->clocks % 8 == 0) {
        serial->after_last_rise |= !serial->idles_high;
    } else {
        note_clue(&serial->after_rise, serial->si_moved);
        serial->no_hold += prompt && 2 * hold < least_hold && hold + period <= least_hold;
    }
}

static void advise_partial_byte(struct advisor *advisor)
{
    uint64_t clocks = advisor->serial.clocks;
    advisor->serial.partial_selects++;
    if (advisor->serial.cut_by_reset) {
        advisor->serial.shifted_by_reset |= clocks > 8;
        ADVISE_AS(advisor, "cut-short", if_raised(advisor, FINDING_HELD_IN_RESET),
                  FINDING_PARTIAL_BYTE,
                  "The reset ended inside a byte, so the rest of that select was out of step. Wait "
                  "for the reset to end before the first byte.");
    } else if (clocks % 8 == 1) {
        /* A rise in the same sample as the deselect may have come after it. */
        bool unsure =
            advisor->serial.rose == advisor->now && advisor->setup.config->resolution != 0;
        ADVISE_AS(advisor, "extra-clock", unsure ? FINDING_BIT(FINDING_UNDERSAMPLED) : 0,
                  FINDING_PARTIAL_BYTE,
                  "SCL rose %" PRIu64 " %s in one select, which is one more than whole bytes "
                  "need. That points to SCL's idle level: a rise to it just after the select is "
                  "taken as a bit, and shifts every byte. Bring SCL to its idle level before "
                  "selecting the chip, and leave it there until the deselect.",
                  clocks, clocks == 1 ? "time" : "times");
    } else {
        ADVISE_CODE(
            advisor, FINDING_PARTIAL_BYTE, "cut-short",
            "The chip was deselected after %u of a byte's 8 bits, and dropped them. Wait "
            "until the last bit is out before deselecting, and check that SCL has no extra or "
            "missing edges and is not swapped with SI.",
            (unsigned)(clocks % 8));
    }
}

void serial_watch(struct advisor *advisor, sed_pins changed, unsigned events)
{
    struct serial_watch *serial = &advisor->serial;
    if (sed_pins_selected(advisor->part, advisor->before.level)) {
        if ((changed & advisor->pins.level & SED_SCL) != 0) {
            clock_rose(advisor);
        } else if ((changed & SED_SCL) != 0) {
            if (serial->rose != NO_EDGE && serial->si_moved != NO_EDGE) {
                judge_high_phase(advisor);
            }
            serial->rose = NO_EDGE;
        }
        if ((changed & SED_A0) != 0 && serial->clocks % 8 != 0) {
            serial->a0_moved_in_byte = serial->clocks / 8 + 1;
        }
        if ((changed & SED_SI) != 0) {
            serial->changes += serial->clocks % 8 != 0;
            serial->before_first_rise |= serial->clocks == 0;
            serial->si_moved = serial->si_moved == NO_EDGE ? advisor->now : serial->si_moved;
        }
    }
    if ((changed & SED_SELECT_PINS) != 0) {
        if ((events & SED_EVENT_PARTIAL_BYTE) != 0) {
            advise_partial_byte(advisor);
        }
        serial->selects += serial->clocks != 0;
        serial_start(advisor);
    }
}

/* In modes 1 and 2, SI changes on the rising edge. Mode 2 still works if the host's output delay
 * covers the hold time. Mode 1 never does: each bit, the last one too, comes after its edge. A host
 * that puts each bit out a whole clock early looks much the same, but sets its first bit before any
 * edge, and its bytes make sense. */
static void check_mode(struct advisor *advisor)
{
    const uint64_t enough_to_tell = 4;
    const struct serial_watch *serial = &advisor->serial;
    bool follows_rise =
        serial->changes >= enough_to_tell && 2 * serial->after_rise.count > serial->changes;
    bool bits_late =
        serial->after_last_rise && !serial->before_first_rise && !bytes_made_sense(advisor);
    if (follows_rise && (bits_late || 2 * serial->no_hold > serial->changes)) {
        findings_add(advisor->setup.findings, FINDING_SPI_MODE, serial->after_rise.first,
                     "SI changes just after the rising edge of SCL, as in SPI mode %s, and that is "
                     "the edge that samples it. Use mode 3 or 0, where SI changes on the falling "
                     "edge.",
                     serial->idles_high ? "2" : "1");
    }
}

finding_set serial_finish(struct advisor *advisor)
{
    const struct serial_watch *serial = &advisor->serial;
    check_mode(advisor);

    /* With the chip select tied active, nothing ever clears a stray bit. */
    if (serial->clocks > 8 && serial->clocks % 8 == 1 && serial->selects == 0 &&
        !advisor->model->registers.display_on && if_raised(advisor, FINDING_UNKNOWN_COMMAND) != 0) {
        advise_partial_byte(advisor);
    }
    if (bytes_made_sense(advisor)) {
        return 0;
    }
    bool shifted = 2 * serial->partial_selects > serial->selects || serial->shifted_by_reset;
    return if_raised(advisor, FINDING_SPI_MODE) |
           (shifted ? if_raised(advisor, FINDING_PARTIAL_BYTE) : 0);
}
