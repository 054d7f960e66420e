/* Hands each pin change and each access to the files that judge it. */
#include "sim/base/memory.h"
#include "sim/checks/advisor/state.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#define LOW_DATA ((sed_pins)0x0F)

struct phrase phrase(const char *format, ...)
{
    struct phrase result;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(result.text, sizeof result.text, format, arguments);
    va_end(arguments);
    return result;
}

struct phrase name_pin(const struct advisor *advisor, sed_pins pins)
{
    return phrase("%s", sed_pin_name(advisor->part, advisor->bus, pins & (~pins + 1)));
}

sed_time least_time(const struct advisor *advisor, enum sed_symbol symbol)
{
    return checker_limit(advisor->setup.checker, symbol).min;
}

struct advisor *advisor_open(const struct advisor_setup *setup)
{
    struct advisor *advisor = allocate(1, sizeof *advisor);
    advisor->setup = *setup;
    advisor->model = setup->model;
    advisor->part = setup->model->part;
    advisor->pins = setup->power_up;
    advisor->reset_seen = setup->model->wiring.held_in_reset;
    advisor->dummy_read = NO_EDGE;
    for (enum sed_command command = 0; command < SED_COMMAND_COUNT; command++) {
        advisor->commands[command] = NO_RECORD;
    }
    buses_start(advisor);
    return advisor;
}

void advisor_close(struct advisor *advisor)
{
    free(advisor);
}

void advisor_preset(struct advisor *advisor)
{
    advisor->reset_seen = true;
    advisor->settled = true;
    commands_check(advisor);
    commands_deselected(advisor);
}

/* The pins that a write takes at its end. */
static sed_pins latched_pins(const struct advisor *advisor)
{
    if (advisor->bus == SED_BUS_SERIAL) {
        return SED_A0;
    }
    if (!advisor->part->addressed) {
        return SED_D;
    }
    const struct sed_access *access = &advisor->model->access;
    sed_pins width = (access->flags & SED_FLAG_HIGH_NIBBLE) != 0  ? 0x07
                     : (access->flags & SED_FLAG_LOW_NIBBLE) != 0 ? 0x0F
                                                                  : 0x7F;
    if (access->kind == SED_ACCESS_ADDRESS) {
        return width << SED_A_SHIFT;
    }
    if (access->kind == SED_ACCESS_COMMAND) {
        return 0; /* of the four initialising writes, only the last needs data */
    }
    return (width == 0x7F ? SED_D : LOW_DATA) | (advisor->mode >= SED_MODE_FC ? SED_A : 0);
}

static void check_driven(struct advisor *advisor)
{
    sed_pins undriven = advisor->undriven | (advisor->before.unknown & latched_pins(advisor));
    if (advisor->model->access.kind == SED_ACCESS_COMMAND) {
        advisor->codes++;
        advisor->undriven_codes += undriven != 0;
    }
    if (undriven != 0) {
        ADVISE(advisor, FINDING_UNDRIVEN_PIN,
               "A write latched x or z on %s%s, which was taken as 0. Drive the address and the "
               "data through each write.",
               name_pin(advisor, undriven).text,
               (undriven & (undriven - 1)) != 0 ? " and other pins" : "");
    }
}

/* Keeps the signs of a stuck data pin, an inverted A0 and a reversed bit order. */
static void note_write(struct advisor *advisor, const struct sed_access *access)
{
    bool data = access->kind == SED_ACCESS_WRITE;
    advisor->bits_set |= access->byte;
    advisor->bits_clear |= (uint8_t)~access->byte;
    advisor->took_data |= data;
    if (advisor->accesses > LONGEST_SET_UP || advisor->part->addressed) {
        return;
    }
    unsigned display_on = code_of(advisor, SED_COMMAND_DISPLAY, 1);
    advisor->began_with_data |= data && advisor->accesses == 1;
    advisor->display_on_cut |= data && access->byte == display_on && a0_moved_in_this_byte(advisor);
    advisor->early_data[access->byte] |= data;
    advisor->early_commands[access->byte] |= !data;
}

static void take_access(struct advisor *advisor)
{
    const struct sed_access *access = &advisor->model->access;
    if (advisor->bus == host_bus(advisor)) {
        advisor->host_bus_used = true;
    } else if (advisor->part->reset == SED_RESET_EDGE && advisor->host_bus_used) {
        return; /* inside a reset pulse, the host's strobes as the other bus reads them */
    }
    if (advisor->accesses++ == 0) {
        advisor->first_access = advisor->now;
    }
    if (access->kind != SED_ACCESS_READ && access->kind != SED_ACCESS_STATUS) {
        check_driven(advisor);
        note_write(advisor, access);
        data_stop_reading(advisor);
    }
    if (access->kind == SED_ACCESS_COMMAND || access->kind == SED_ACCESS_OPERAND) {
        commands_check(advisor);
    } else if (access->kind != SED_ACCESS_ADDRESS) {
        data_check(advisor);
    }
}

static void take_events(struct advisor *advisor, unsigned events)
{
    if ((events & SED_EVENT_ACCESS) != 0) {
        take_access(advisor);
    } else if ((events & SED_EVENT_STROBE_END) != 0) {
        data_check_ignored_read(advisor);
    }
    if ((events & SED_EVENT_PARTIAL_BYTE) != 0 && advisor->part->addressed) {
        ADVISE_CODE(advisor, FINDING_PARTIAL_BYTE, "cut-short",
                    "/CS rose between the two nibbles of a byte, so the high one was never moved. "
                    "In the 4-bit modes, keep /CS low for the whole access.");
    }
    if ((events & (SED_EVENT_IGNORED | SED_EVENT_RESET_BEGIN | SED_EVENT_RESET_END)) != 0) {
        resets_watch(advisor, events);
    }
    advisor->undriven = 0;
    if ((events & SED_EVENT_STROBE_START) != 0) {
        advisor->read_start = advisor->now;
        advisor->mode = (enum sed_transfer)advisor->model->registers.transfer;
        sed_pins address = SED_A0 | (advisor->bus == SED_BUS_6800 ? SED_WR_RW : 0);
        advisor->undriven = advisor->part->addressed ? 0 : advisor->pins.unknown & address;
    }
}

void advisor_host_pins(struct advisor *advisor, sed_time time, struct input_pins pins,
                       unsigned events)
{
    sed_pins changed = pins.level ^ advisor->pins.level;
    advisor->before = advisor->pins;
    advisor->pins = pins;
    advisor->now = time;
    advisor->moved |= changed;
    if (host_bus(advisor) == SED_BUS_SERIAL) {
        serial_watch(advisor, changed, events);
    }
    if (advisor->accesses == 0 && (changed & SED_D) != 0) {
        silence_data_moved(advisor);
    }
    if (events != 0) {
        take_events(advisor, events);
    }
    if ((changed & advisor->watched) != 0) {
        buses_watch(advisor, changed, events);
    }
}

bool advisor_powering_up(const struct advisor *advisor)
{
    return !advisor->settled && advisor->part->reset != SED_RESET_NONE;
}
