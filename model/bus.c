/* The host's pins: strobes, serial bits, chip select, reset and the straps (SED1520, 2.3.1). The
 * order of edges that come together is inferred. */
#include "model/internal.h"

#define EDGE_RESET_TIME SED_US /* SED1520, 2.3.12 */

static bool is_strobe(const struct sed_chip *chip, sed_pins levels)
{
    return sed_strobe_at(chip->wiring.strobe, levels) != SED_STROBE_NONE;
}

/* Whether one strobe lasts through a change. It does not if /RD rises just as /WR falls. */
static bool strobe_lasts(const struct sed_chip *chip, sed_pins before, sed_pins after)
{
    sed_pins high = chip->wiring.strobe.active_high;
    return is_strobe(chip, (before & after & high) | ((before | after) & ~high));
}

unsigned sed_bus_serial_bit(struct sed_chip *chip)
{
    struct sed_host *host = &chip->host;
    if (!sed_pins_selected(chip->part, chip->pins)) {
        return 0;
    }
    host->serial_bits = (uint8_t)(host->serial_bits << 1 | ((chip->pins & SED_SI) != 0));
    if (++host->serial_count < 8) {
        return 0;
    }
    host->serial_count = 0;
    if (chip->wiring.held_in_reset) {
        return SED_EVENT_IGNORED;
    }
    return sed_data_write(chip, (chip->pins & SED_A0) != 0, host->serial_bits);
}

static unsigned start_strobe(struct sed_chip *chip, sed_time now)
{
    chip->host.strobe = (struct sed_strobe){
        .active = true,
        .selected = sed_pins_selected(chip->part, chip->pins),
        .spoiled = sed_chip_in_reset(chip, now),
        .write = (chip->pins & SED_WR_RW) == 0,
        .a0 = (chip->pins & SED_A0) != 0,
    };
    return chip->host.strobe.selected ? SED_EVENT_STROBE_START : 0;
}

/* Ends the strobe with no access. A status read in a reset is answered and changes nothing, so it
 * is not reported as lost. */
static unsigned abandon_strobe(struct sed_chip *chip)
{
    struct sed_strobe strobe = chip->host.strobe;
    chip->host.strobe.active = false;
    if (!strobe.active || !strobe.selected) {
        return 0;
    }
    bool lost = strobe.spoiled && (strobe.write || strobe.a0);
    return SED_EVENT_STROBE_END | (lost ? SED_EVENT_IGNORED : 0U);
}

static unsigned end_strobe(struct sed_chip *chip)
{
    struct sed_strobe strobe = chip->host.strobe;
    if (strobe.spoiled || !strobe.selected) {
        return abandon_strobe(chip);
    }
    chip->host.strobe.active = false;
    if (chip->part->addressed) {
        return SED_EVENT_STROBE_END | sed_addressed_strobe(chip, strobe.write);
    }
    if (strobe.write) {
        return SED_EVENT_STROBE_END | sed_data_write(chip, strobe.a0, (uint8_t)chip->pins);
    }
    return SED_EVENT_STROBE_END | sed_data_read(chip, strobe.a0);
}

static unsigned deselect(struct sed_chip *chip)
{
    if (chip->part->addressed) {
        return sed_addressed_deselect(chip);
    }
    bool partial = chip->host.serial_count != 0 && !chip->wiring.held_in_reset;
    chip->host.serial_count = 0;
    return partial ? SED_EVENT_PARTIAL_BYTE : 0;
}

static unsigned reset(struct sed_chip *chip)
{
    chip->host.strobe.spoiled = true;
    sed_registers_reset(chip);
    sed_scan_reset(chip);
    return SED_EVENT_RESET_BEGIN;
}

/* On entry `pins` has the new straps, and `wiring` is still that of the old ones. */
static unsigned change_straps(struct sed_chip *chip, sed_time now)
{
    enum sed_bus old_bus = chip->bus;
    bool was_held = chip->wiring.held_in_reset;
    unsigned events = SED_EVENT_OUTPUTS;

    sed_wire(chip);
    if (chip->wiring.held_in_reset != was_held) {
        events |= was_held ? SED_EVENT_RESET_END : reset(chip);
        chip->host.serial_count = 0;
    }
    if (chip->bus != old_bus) {
        if (chip->part->reset == SED_RESET_EDGE) {
            events |= reset(chip) | SED_EVENT_RESET_END;
            chip->host.reset_end = now + EDGE_RESET_TIME;
        }
        events |= abandon_strobe(chip);
        chip->host.serial_count = 0;
    }
    return events;
}

/* Of pins that change together, those that end a strobe come first, then the straps, and last those
 * that start a strobe. */
unsigned sed_bus_control(struct sed_chip *chip, sed_time now, sed_pins levels)
{
    sed_pins old = chip->pins;
    unsigned events = 0;

    if (chip->host.strobe.active && !strobe_lasts(chip, old, levels)) {
        events |= end_strobe(chip);
    }
    if (sed_pins_selected(chip->part, old) && !sed_pins_selected(chip->part, levels)) {
        events |= deselect(chip);
    }

    chip->pins = levels;
    if (((old ^ levels) & chip->wiring.straps) != 0) {
        /* An edge that ends a strobe on the old bus does not start one on the new. */
        struct sed_strobe_pins strobe = chip->wiring.strobe;
        old ^= (old ^ levels) & strobe.strobes & (levels ^ strobe.active_high);
        events |= change_straps(chip, now);
    }

    if (is_strobe(chip, levels) && !strobe_lasts(chip, old, levels)) {
        events |= start_strobe(chip, now);
    }
    return events;
}

struct sed_port sed_bus_port(const struct sed_chip *chip, sed_time now)
{
    /* In an active strobe, on either bus, /WR or R/W high means a read. */
    if ((chip->pins & SED_WR_RW) == 0 || !sed_pins_selected(chip->part, chip->pins)) {
        return (struct sed_port){0};
    }
    if (chip->part->addressed) {
        return sed_addressed_port(chip);
    }
    uint8_t byte = sed_data_peek(chip, chip->host.strobe.a0, sed_chip_in_reset(chip, now));
    return (struct sed_port){.level = byte, .driven = SED_D};
}
