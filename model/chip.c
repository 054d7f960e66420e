/* Sends each pin change to the bus or the scan, and answers what state the chip is in. */
#include "model/internal.h"

void sed_chip_init(struct sed_chip *chip, const struct sed_part *part, sed_pins levels)
{
    *chip = (struct sed_chip){.part = part, .pins = levels, .host.reset_end = INT64_MIN};
    sed_wire(chip);
    sed_registers_reset(chip);
    sed_scan_reset(chip);
}

unsigned sed_chip_set_pins(struct sed_chip *chip, sed_time now, sed_pins levels)
{
    const struct sed_wiring *wiring = &chip->wiring;
    sed_pins changed = chip->pins ^ levels;
    sed_pins scl_rose = changed & levels & wiring->scl;
    if (((changed & wiring->watched) | scl_rose) == 0) {
        chip->pins = levels;
        return 0;
    }

    unsigned events = 0;
    if (scl_rose != 0) {
        events |= sed_bus_serial_bit(chip);
    }
    if ((changed & wiring->control) != 0) {
        events |= sed_bus_control(chip, now, levels);
    }
    chip->pins = levels;
    if ((changed & wiring->followed) != 0) {
        events |= SED_EVENT_OUTPUTS;
    }
    if ((changed & wiring->clock) != 0) {
        events |= sed_scan_clock(chip, (levels & wiring->clock) != 0);
    }
    return events;
}

struct sed_port sed_chip_port(const struct sed_chip *chip, sed_time now)
{
    struct sed_port timing = sed_drive_timing_pins(chip);
    if (!chip->host.strobe.active) {
        return timing;
    }
    struct sed_port data = sed_bus_port(chip, now);
    return (struct sed_port){timing.level | data.level, timing.driven | data.driven};
}

unsigned sed_chip_write(struct sed_chip *chip, unsigned address, uint8_t byte)
{
    if (chip->part->addressed) {
        return sed_addressed_write(chip, address, byte);
    }
    if (chip->wiring.held_in_reset) {
        return SED_EVENT_IGNORED;
    }
    return sed_data_write(chip, (address & 1) != 0, byte);
}

uint8_t sed_chip_read(struct sed_chip *chip, unsigned address)
{
    if (chip->part->addressed) {
        return sed_addressed_read(chip, address);
    }
    if (chip->wiring.held_in_reset) {
        return sed_data_peek(chip, (address & 1) != 0, true);
    }
    sed_data_read(chip, (address & 1) != 0);
    return chip->access.byte;
}

bool sed_chip_in_reset(const struct sed_chip *chip, sed_time now)
{
    return chip->wiring.held_in_reset || now < chip->host.reset_end;
}

bool sed_chip_power_save(const struct sed_chip *chip)
{
    const struct sed_registers *registers = &chip->registers;
    switch (chip->part->power_save) {
    case SED_SAVE_BY_ALL_POINTS:
        return registers->all_points && !registers->display_on;
    case SED_SAVE_BY_DISPLAY_OFF:
        return !registers->display_on;
    default:
        return registers->saver != SED_SAVER_OFF;
    }
}

bool sed_chip_clock_stopped(const struct sed_chip *chip)
{
    const struct sed_registers *registers = &chip->registers;
    if (chip->part->power_save == SED_SAVE_BY_COMMAND) {
        bool not_started = chip->wiring.clock == SED_OSC && !registers->oscillator_on;
        return not_started || registers->saver == SED_SAVER_SLEEP;
    }
    /* The indicator needs the clock, which makes power save a standby. */
    return sed_chip_power_save(chip) && registers->indicator == 0;
}

bool sed_chip_static_drive(const struct sed_chip *chip)
{
    return chip->registers.all_points && chip->registers.display_on &&
           sed_part_has_command(chip->part, SED_COMMAND_STATIC_DRIVE);
}

bool sed_chip_settling(const struct sed_chip *chip)
{
    return chip->timing.settling != 0;
}
