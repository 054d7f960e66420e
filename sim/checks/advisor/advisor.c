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

struct advisor *advisor_open(const struct advisor_setup *setup)
{
    struct advisor *advisor = allocate(1, sizeof *advisor);
    advisor->setup = *setup;
    advisor->model = setup->model;
    advisor->part = setup->model->part;
    advisor->pins = setup->power_up;
    advisor->reset_seen = setup->model->wiring.held_in_reset;
    advisor->dummy_read = NOT_SEEN;
    for (enum sed_command command = 0; command < SED_COMMAND_COUNT; command++) {
        advisor->commands[command].sent = NOT_SEEN;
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
    if (!is_family(advisor, SED_FAMILY_1500)) {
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
    if (undriven != 0) {
        sed_pins lowest = undriven & (~undriven + 1);
        ADVISE(advisor, FINDING_UNDRIVEN_PIN,
               "A write latched x or z on %s%s, which was taken as 0. Drive the address and the "
               "data through each write.",
               sed_pin_name(advisor->part, advisor->bus, lowest),
               undriven != lowest ? " and other pins" : "");
    }
}

static void take_access(struct advisor *advisor)
{
    enum sed_access_kind kind = advisor->model->access.kind;
    if (advisor->bus == advisor->setup.config->bus) {
        advisor->host_bus_used = true;
    } else if (is_family(advisor, SED_FAMILY_1520) && advisor->host_bus_used) {
        return; /* inside a reset pulse, the host's strobes as the other bus reads them */
    }
    if (advisor->accesses++ == 0) {
        advisor->first_access = advisor->now;
    }
    if (kind != SED_ACCESS_READ && kind != SED_ACCESS_STATUS) {
        check_driven(advisor);
        data_stop_reading(advisor);
    }
    if (kind == SED_ACCESS_COMMAND || kind == SED_ACCESS_OPERAND) {
        commands_check(advisor);
    } else if (kind != SED_ACCESS_ADDRESS) {
        data_check(advisor);
    }
}

static void advise_partial_byte(struct advisor *advisor)
{
    if (is_family(advisor, SED_FAMILY_1500)) {
        ADVISE(advisor, FINDING_PARTIAL_BYTE,
               "/CS rose between the two nibbles of a byte, so the high one was never moved. In "
               "the 4-bit modes, keep /CS low for the whole access.");
    } else {
        ADVISE(advisor, FINDING_PARTIAL_BYTE,
               "The chip was deselected after %u of a byte's 8 bits, and dropped them. Wait until "
               "the last bit is out before deselecting, and check SCL for extra or missing edges.",
               advisor->serial_bits);
    }
}

static void take_events(struct advisor *advisor, unsigned events)
{
    if ((events & SED_EVENT_ACCESS) != 0) {
        take_access(advisor);
    } else if ((events & SED_EVENT_STROBE_END) != 0) {
        data_check_ignored_read(advisor);
    }
    if ((events & SED_EVENT_PARTIAL_BYTE) != 0) {
        advise_partial_byte(advisor);
    }
    if ((events & (SED_EVENT_IGNORED | SED_EVENT_RESET_BEGIN | SED_EVENT_RESET_END)) != 0) {
        resets_watch(advisor, events);
    }
    advisor->undriven = 0;
    if ((events & SED_EVENT_STROBE_START) != 0) {
        advisor->strobe_start = advisor->now;
        advisor->mode = (enum sed_transfer)advisor->model->registers.transfer;
        advisor->undriven =
            is_family(advisor, SED_FAMILY_1500) ? 0 : advisor->pins.unknown & SED_A0;
    }
}

static void note_serial_bit(struct advisor *advisor)
{
    if (selected_by(advisor, advisor->before.level)) {
        advisor->undriven |= advisor->before.unknown & SED_SI;
        advisor->serial_bits = (advisor->serial_bits + 1) % 8;
    }
}

void advisor_host_pins(struct advisor *advisor, sed_time time, struct input_pins pins,
                       unsigned events)
{
    sed_pins changed = pins.level ^ advisor->pins.level;
    advisor->before = advisor->pins;
    advisor->pins = pins;
    advisor->now = time;
    if ((changed & pins.level & SED_SCL) != 0 && advisor->bus == SED_BUS_SERIAL) {
        note_serial_bit(advisor);
    }
    if (events != 0) {
        take_events(advisor, events);
    }
    if ((changed & advisor->watched) != 0) {
        buses_watch(advisor, changed, events);
    }
}

static void check_spi_mode(struct advisor *advisor)
{
    sed_time when = 0;
    if (checker_mostly_short(advisor->setup.checker, SED_T_SDH, &when)) {
        findings_add(advisor->setup.findings, FINDING_SPI_MODE, when,
                     "Most changes of SI come within tSDH after a rising edge of SCL, which is the "
                     "edge that samples it. Use SPI mode 3 or 0, where SI changes on the falling "
                     "edge.");
    }
}

void advisor_finish(struct advisor *advisor, sed_time time)
{
    advisor->now = time;
    data_stop_reading(advisor);
    commands_deselected(advisor);
    check_spi_mode(advisor);
    buses_finish(advisor);
    resets_finish(advisor);
    screen_finish(advisor);
}

bool advisor_powering_up(const struct advisor *advisor)
{
    return !advisor->settled && !is_family(advisor, SED_FAMILY_1500);
}
