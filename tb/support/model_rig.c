#include "tb/support/model_rig.h"

#include "tb/support/unit.h"

#include <stdlib.h>
#include <string.h>

enum { LONGEST_FRAME = 1000 };

static void power_up(struct model_rig *rig, const char *name, enum sed_bus bus, bool master)
{
    const struct sed_part *part = sed_part_find(name);
    assert_non_null(part);
    rig->now = 0;
    sed_chip_init(&rig->chip, part, sed_pins_default(part, bus, master));
}

void rig_master(struct model_rig *rig, const char *part, enum sed_bus bus)
{
    power_up(rig, part, bus, true);
}

void rig_slave(struct model_rig *rig, const char *part)
{
    power_up(rig, part, SED_BUS_8080, false);
}

unsigned rig_set(struct model_rig *rig, sed_pins pins, sed_pins levels)
{
    rig->now += 2 * SED_US;
    return sed_chip_set_pins(&rig->chip, rig->now, (rig->chip.pins & ~pins) | (levels & pins));
}

unsigned rig_raise(struct model_rig *rig, sed_pins pins)
{
    return rig_set(rig, pins, pins);
}

unsigned rig_lower(struct model_rig *rig, sed_pins pins)
{
    return rig_set(rig, pins, 0);
}

static unsigned toggle(struct model_rig *rig, sed_pins pins)
{
    return rig_set(rig, pins, ~rig->chip.pins);
}

static unsigned pulse(struct model_rig *rig, sed_pins pins)
{
    unsigned events = toggle(rig, pins);
    return events | toggle(rig, pins);
}

unsigned rig_write(struct model_rig *rig, unsigned address, uint8_t byte)
{
    unsigned events = rig_set(rig, SED_A, (sed_pins)address << SED_A_SHIFT);
    if (rig->chip.bus == SED_BUS_SERIAL) {
        for (int bit = 7; bit >= 0; bit--) {
            events |= rig_set(rig, SED_SCL | SED_SI, (byte >> bit & 1) != 0 ? SED_SI : 0);
            events |= rig_raise(rig, SED_SCL);
        }
        return events;
    }
    events |= rig_set(rig, SED_D, byte);
    return events | pulse(rig, rig->chip.bus == SED_BUS_6800 ? SED_RD_E : SED_WR_RW);
}

uint8_t rig_read(struct model_rig *rig, unsigned address)
{
    sed_pins direction = rig->chip.pins;
    rig_set(rig, SED_A | SED_WR_RW, (sed_pins)address << SED_A_SHIFT | SED_WR_RW);
    toggle(rig, SED_RD_E);
    struct sed_port port = rig_port(rig);
    assert_int_not_equal(port.driven & SED_D, 0);
    if ((toggle(rig, SED_RD_E) & SED_EVENT_ACCESS) != 0) {
        assert_int_equal(rig->chip.access.byte, port.level & SED_D);
    }
    assert_int_equal(rig_port(rig).driven & SED_D, 0);
    rig_set(rig, SED_WR_RW, direction);
    return (uint8_t)port.level;
}

static unsigned write_all(struct model_rig *rig, unsigned address, const char *hex)
{
    unsigned events = 0;
    for (char *end = NULL; *hex != '\0'; hex = end) {
        events |= rig_write(rig, address, (uint8_t)strtoul(hex, &end, 16));
        assert_ptr_not_equal(end, hex);
    }
    return events;
}

unsigned rig_commands(struct model_rig *rig, const char *hex)
{
    return write_all(rig, 0, hex);
}

unsigned rig_data(struct model_rig *rig, const char *hex)
{
    return write_all(rig, 1, hex);
}

unsigned rig_reset(struct model_rig *rig)
{
    return pulse(rig, sed_pins_reset(rig->chip.part, rig->chip.bus));
}

unsigned rig_clocks(struct model_rig *rig, unsigned count)
{
    unsigned events = 0;
    for (unsigned i = 0; i < count; i++) {
        events |= rig_lower(rig, sed_pins_clock(rig->chip.part, rig->chip.pins));
        events |= rig_raise(rig, sed_pins_clock(rig->chip.part, rig->chip.pins));
    }
    return events;
}

unsigned rig_until(struct model_rig *rig, enum sed_event event)
{
    unsigned clocks = 1;
    while ((rig_clocks(rig, 1) & event) == 0) {
        assert_in_range(++clocks, 0, LONGEST_FRAME);
    }
    return clocks;
}

struct sed_port rig_port(const struct model_rig *rig)
{
    return sed_chip_port(&rig->chip, rig->now);
}

bool rig_pin(const struct model_rig *rig, sed_pins pin)
{
    assert_int_equal(rig_port(rig).driven & pin, pin);
    return (rig_port(rig).level & pin) != 0;
}

static struct sed_drive drive_of(const struct model_rig *rig)
{
    struct sed_drive drive;
    sed_chip_drive(&rig->chip, &drive);
    return drive;
}

unsigned rig_seg(const struct model_rig *rig, unsigned pin)
{
    struct sed_drive drive = drive_of(rig);
    return sed_level_at(&drive.seg, pin);
}

unsigned rig_com(const struct model_rig *rig, unsigned pin)
{
    struct sed_drive drive = drive_of(rig);
    return sed_level_at(&drive.com, pin);
}

static bool is_outer_level(unsigned level)
{
    return level == SED_VDD || level == SED_V5;
}

bool rig_seg_lit(const struct model_rig *rig, unsigned pin)
{
    return !rig_all_vdd(rig) && is_outer_level(rig_seg(rig, pin));
}

bool rig_all_vdd(const struct model_rig *rig)
{
    const struct sed_drive all_vdd = {0};
    struct sed_drive drive = drive_of(rig);
    return memcmp(&drive, &all_vdd, sizeof drive) == 0;
}

int rig_selected_com(const struct model_rig *rig)
{
    const struct sed_part *part = rig->chip.part;
    struct sed_drive drive = drive_of(rig);
    int selected = RIG_NO_COM;
    for (int pin = 0; pin < part->commons + part->has_coms; pin++) {
        if (is_outer_level(sed_level_at(&drive.com, (unsigned)pin))) {
            selected = selected == RIG_NO_COM ? pin : RIG_MANY_COMS;
        }
    }
    return selected;
}
