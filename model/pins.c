#include "model/pins.h"

const char *sed_part_level_name(const struct sed_part *part, unsigned code)
{
    static const char *const negative[] = {"VDD", "V1", "V2", "V3", "V4", "V5"};
    static const char *const positive[] = {"V0", "V1", "V2", "V3", "V4", "VSS"};
    return code >= SED_LEVEL_COUNT ? "illegal" : (part->positive ? positive : negative)[code];
}

/* The name of a pin that has another on other parts or buses; else NULL. */
static const char *special_name(const struct sed_part *part, enum sed_bus bus, sed_pins pin)
{
    bool serial = bus == SED_BUS_SERIAL || sed_part_default_bus(part) == SED_BUS_SERIAL;
    switch (pin) {
    case SED_SCL:
        return serial ? "scl" : NULL;
    case SED_SI:
        return serial ? "si" : NULL;
    case SED_RD_E:
        return bus == SED_BUS_6800 ? "e" : NULL;
    case SED_WR_RW:
        return bus == SED_BUS_6800 ? "rw" : NULL;
    case SED_CS1_N:
        return part->addressed || part->select_is_address ? "cs_n" : NULL;
    case SED_RES:
        return part->reset == SED_RESET_EDGE ? "res" : NULL;
    case SED_OSC:
        return part->cl_output == SED_CL_BUFFERED ? "osc1" : NULL;
    default:
        return NULL;
    }
}

const char *sed_pin_name(const struct sed_part *part, enum sed_bus bus, sed_pins pin)
{
    static const char *const names[SED_PIN_COUNT] = {
        "d0", "d1", "d2",  "d3",   "d4",   "d5",    "d6",   "d7",    "a0",  "a1",  "a2",   "a3",
        "a4", "a5", "a6",  "rd_n", "wr_n", "cs1_n", "cs2",  "res_n", "sr1", "sr2", "c86",  "ps",
        "ms", "ei", "cls", "osc",  "cl",   "fr",    "sync", "dof_n", "frs", "irs", "hpm_n"};
    for (unsigned bit = 0; bit < SED_PIN_COUNT; bit++) {
        if (pin == (SED_BIT(bit) & part->pins) && pin != 0) {
            const char *special = special_name(part, bus, pin);
            return special != NULL ? special : names[bit];
        }
    }
    return NULL;
}

struct sed_strobe_pins sed_strobe_pins_of(const struct sed_part *part, enum sed_bus bus)
{
    static const sed_pins strobes[SED_BUS_NONE + 1] = {
        [SED_BUS_8080] = SED_RD_E | SED_WR_RW, [SED_BUS_6800] = SED_RD_E};
    return (struct sed_strobe_pins){
        .selects = part->select_is_address ? 0 : part->pins & SED_SELECT_PINS,
        .strobes = strobes[bus],
        .active_high = bus == SED_BUS_6800 ? SED_CS2 | SED_RD_E : SED_CS2,
    };
}

sed_pins sed_pins_default(const struct sed_part *part, enum sed_bus bus, bool master)
{
    static const sed_pins by_bus[SED_BUS_COUNT] = {
        [SED_BUS_8080] = SED_RD_E | SED_WR_RW | SED_PS | SED_SR2,
        [SED_BUS_6800] = SED_PS | SED_C86 | SED_SR1 | SED_SR2,
        [SED_BUS_SERIAL] = SED_RD_E | SED_WR_RW | SED_SCL | SED_SR1,
    };
    sed_pins levels = by_bus[bus] | SED_CS2 | SED_CLS | SED_IRS | SED_HPM_N | SED_FR | SED_SYNC |
                      SED_DOF_N | SED_CL | SED_OSC | (master ? SED_M_S : SED_EI);
    if (part->reset != SED_RESET_EDGE || bus == SED_BUS_6800) {
        levels |= SED_RES;
    }
    return levels & part->pins;
}

sed_pins sed_pins_reset(const struct sed_part *part, enum sed_bus bus)
{
    sed_pins pins = part->pins & SED_RESET_PINS;
    return part->reset == SED_RESET_STRAPS ? pins & sed_pins_default(part, bus, true) : pins;
}

bool sed_pins_hold_reset(const struct sed_part *part, sed_pins levels)
{
    bool by_level = part->reset == SED_RESET_LOW || part->reset == SED_RESET_STRAPS;
    return by_level && (levels & part->pins & SED_RESET_PINS) == 0;
}

sed_pins sed_pins_selecting_bus(const struct sed_part *part)
{
    return part->pins & (part->reset == SED_RESET_LOW ? SED_PS | SED_C86 : SED_RESET_PINS);
}

enum sed_bus sed_pins_bus(const struct sed_part *part, sed_pins levels)
{
    levels &= part->pins;
    switch (part->reset) {
    case SED_RESET_NONE:
        return SED_BUS_8080;
    case SED_RESET_EDGE:
        return (levels & SED_RES) != 0 ? SED_BUS_6800 : SED_BUS_8080;
    case SED_RESET_STRAPS:
        if ((levels & SED_SR2) != 0) {
            return (levels & SED_SR1) != 0 ? SED_BUS_6800 : SED_BUS_8080;
        }
        return (levels & SED_SR1) != 0 ? SED_BUS_SERIAL : SED_BUS_NONE;
    default:
        if ((levels & SED_PS) != 0) {
            return (levels & SED_C86) != 0 ? SED_BUS_6800 : SED_BUS_8080;
        }
        return SED_BUS_SERIAL;
    }
}

bool sed_pins_master(const struct sed_part *part, sed_pins levels)
{
    sed_pins asking_for_slave = part->pins & ((~levels & SED_M_S) | (levels & SED_EI));
    return sed_part_can_be_master(part) && asking_for_slave == 0;
}

sed_pins sed_pins_clock(const struct sed_part *part, sed_pins levels)
{
    bool switched_off = (part->pins & ~levels & SED_CLS) != 0;
    bool oscillates = part->oscillator_hz != 0 && sed_pins_master(part, levels) && !switched_off;
    return oscillates || part->cl_output == SED_CL_BUFFERED ? SED_OSC : SED_CL;
}

sed_pins sed_pins_frame(const struct sed_part *part)
{
    return (part->pins & SED_SYNC) != 0 ? SED_SYNC : SED_FR;
}
