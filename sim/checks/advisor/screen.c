/* Why the screen is blank or garbled when the input ends. */
#include "sim/checks/advisor/state.h"

static struct short_text when_sent(const struct advisor *advisor, enum sed_command command)
{
    return format_time(advisor->commands[command].sent);
}

static unsigned display_on_code(const struct advisor *advisor)
{
    return code_of(advisor, SED_COMMAND_DISPLAY, 1);
}

static bool any_set_up(const struct advisor *advisor)
{
    return in_force(advisor, SED_COMMAND_DISPLAY) || in_force(advisor, SED_COMMAND_POWER) ||
           in_force(advisor, SED_COMMAND_RATIO) || in_force(advisor, SED_COMMAND_VOLUME) ||
           in_force(advisor, SED_COMMAND_BIAS) || in_force(advisor, SED_COMMAND_OSCILLATOR_ON);
}

static uint8_t reversed(unsigned byte)
{
    unsigned bits = 0;
    for (unsigned bit = 0; bit < 8; bit++) {
        bits = bits << 1 | (byte >> bit & 1);
    }
    return (uint8_t)bits;
}

/* The one data pin that never moved, if the on command came with that bit wrong; else 0. */
static unsigned stuck_pin(const struct advisor *advisor)
{
    const uint64_t enough_to_tell = 16;
    unsigned on = display_on_code(advisor);
    unsigned stuck =
        (on & ~(unsigned)advisor->bits_set) | (~on & ~(unsigned)advisor->bits_clear & 0xFF);
    bool certain = advisor->bus != SED_BUS_SERIAL && advisor->accesses >= enough_to_tell &&
                   (stuck & (stuck - 1)) == 0 && advisor->early_commands[on ^ stuck];
    return certain ? stuck : 0;
}

/* A capture that starts late begins with data too, and may have any one value in it. */
static bool set_up_came_as_data(const struct advisor *advisor)
{
    const unsigned all_power = 7;
    bool from_the_start = advisor->reset_seen && advisor->setup.config->preset_count == 0;
    bool power_too = has_command(advisor, SED_COMMAND_POWER) &&
                     advisor->early_data[code_of(advisor, SED_COMMAND_POWER, all_power)];
    return advisor->began_with_data && advisor->early_data[display_on_code(advisor)] &&
           (from_the_start || power_too || (advisor->moved & SED_A0) == 0);
}

struct phrase a0_fault(const struct advisor *advisor)
{
    const unsigned most_foreign_codes = 3; /* in a driver for another chip of the family */
    if (advisor->part->addressed || unknown_codes(advisor) <= most_foreign_codes) {
        return NO_PHRASE;
    }
    if (a0_looks_stuck(advisor)) {
        return phrase("A0 never rose, so the data was taken for commands. Check its wiring, and "
                      "that the host raises it for data.");
    }
    return set_up_came_as_data(advisor)
               ? phrase("%02X came as data, and the data as commands, so A0 is inverted. It must "
                        "be low for commands and high for data.",
                        display_on_code(advisor))
               : NO_PHRASE;
}

/* A fault in the wiring that kept the on command from the chip, with its fix; or no phrase. */
static struct phrase wiring_fault(const struct advisor *advisor)
{
    bool serial = advisor->bus == SED_BUS_SERIAL;
    unsigned stuck = stuck_pin(advisor);
    if (stuck != 0) {
        return phrase("%s was %s in every byte, so %02X came as %02X. Check that pin's wiring.",
                      name_pin(advisor, stuck).text,
                      (advisor->bits_set & stuck) != 0 ? "high" : "low", display_on_code(advisor),
                      display_on_code(advisor) ^ stuck);
    }
    struct phrase on_a0 = a0_fault(advisor);
    if (on_a0.text[0] != '\0' || advisor->commands[SED_COMMAND_DISPLAY].sent != NO_EDGE) {
        return on_a0;
    }
    if (advisor->accesses == 0 && advisor->setup.config->front != FRONT_SCRIPT) {
        return phrase("the chip took no access. %s", why_silent(advisor).text);
    }
    if (never_written(advisor) && if_raised(advisor, FINDING_READ_MISMATCH) != 0) {
        return phrase("the chip took only reads, and never a write. %s", check_direction(advisor));
    }
    if (advisor->accesses >= 4 && (advisor->bits_set == 0) != (advisor->bits_clear == 0)) {
        return phrase("every byte was %s. Check the wiring of %s, and that the host drives it.",
                      advisor->bits_set == 0 ? "00, all zeros" : "FF, all ones",
                      serial ? "SI" : "D");
    }
    if (advisor->early_commands[reversed(display_on_code(advisor))]) {
        return phrase(
            "%02X came only with its bits in reverse order. %s.", display_on_code(advisor),
            serial ? "Send the most significant bit first" : "Check the order of D0 to D7");
    }
    if (advisor->display_on_cut || set_up_came_as_data(advisor)) {
        return phrase("%02X came as data, with A0 high. A0 must be low until a command's last bit "
                      "is in: check its wiring, its polarity and its timing.",
                      display_on_code(advisor));
    }
    return NO_PHRASE;
}

static struct phrase why_off(const struct advisor *advisor)
{
    unsigned on = display_on_code(advisor);
    if (advisor->model->wiring.held_in_reset) {
        return phrase("the chip is still in reset. Release it, and send the set-up commands.");
    }
    if (!in_force(advisor, SED_COMMAND_DISPLAY) ||
        advisor->commands[SED_COMMAND_DISPLAY].as_operand != NO_EDGE) {
        return phrase("the display command %s. Send %s%02X.",
                      why_missing(advisor, SED_COMMAND_DISPLAY).text,
                      any_set_up(advisor) ? "" : "the set-up commands, and then ", on);
    }
    struct phrase off =
        phrase("%02X came at %s, and no %02X after it.", code_of(advisor, SED_COMMAND_DISPLAY, 0),
               when_sent(advisor, SED_COMMAND_DISPLAY).text, on);
    if (!advisor->model->registers.all_points || !sed_chip_power_save(advisor->model)) {
        return phrase("%s Send %02X.", off.text, on);
    }
    enum sed_command all = has_command(advisor, SED_COMMAND_ALL_POINTS) ? SED_COMMAND_ALL_POINTS
                                                                        : SED_COMMAND_STATIC_DRIVE;
    return phrase("%s With %02X, that is power save. Send %02X and then %02X.", off.text,
                  code_of(advisor, all, 1), code_of(advisor, all, 0), on);
}

/* If one fault cost the chip its whole set-up, this finding speaks for the rest of a dead screen.
 */
static void advise_display_off(struct advisor *advisor)
{
    const struct command_record *display = &advisor->commands[SED_COMMAND_DISPLAY];
    struct phrase fault = wiring_fault(advisor);
    bool miswired = fault.text[0] != '\0';
    bool lost_to_reset =
        !any_set_up(advisor) && (display->sent != NO_EDGE || display->swallowed != NO_EDGE ||
                                 advisor->model->wiring.held_in_reset);

    /* With data, but no reset and no set-up, a capture most likely starts after both. */
    bool starts_late = !any_set_up(advisor) && !miswired && advisor->took_data &&
                       !advisor->reset_seen && advisor->setup.config->front == FRONT_CAPTURE;
    finding_set causes = missing_because(advisor, SED_COMMAND_DISPLAY) |
                         (starts_late ? if_raised(advisor, FINDING_NO_RESET) : 0);
    ADVISE_BECAUSE(advisor, causes, FINDING_DISPLAY_OFF, "The display is off at the end: %s%s",
                   (miswired ? fault : why_off(advisor)).text,
                   starts_late ? " If the input starts late, give them with --preset." : "");
    if (miswired) {
        findings_blame(advisor->setup.findings, GARBLE & ~causes, FINDING_BIT(FINDING_DISPLAY_OFF));
    }
    if (miswired || lost_to_reset || starts_late) {
        advisor->dead_because |= FINDING_BIT(FINDING_DISPLAY_OFF);
    }
}

static void check_display(struct advisor *advisor)
{
    const struct sed_chip *model = advisor->model;
    bool blanked_from_outside = advisor->setup.chip == 0 && !model->wiring.master &&
                                (advisor->part->pins & ~model->pins & SED_DOF_N) != 0;
    if (!model->registers.display_on && advisor->part->addressed) {
        ADVISE_BECAUSE(advisor, advisor->dead_because, FINDING_DISPLAY_OFF,
                       "The display is blank at the end: the command at %s had D0 high. Write %02X "
                       "to address 7F.",
                       when_sent(advisor, SED_COMMAND_TRANSFER_MODE).text,
                       code_of(advisor, SED_COMMAND_TRANSFER_MODE, 2U * model->registers.transfer));
    } else if (!model->registers.display_on ||
               (sed_chip_power_save(model) && a0_fault(advisor).text[0] != '\0')) {
        advise_display_off(advisor);
    } else if (sed_chip_power_save(model)) {
        bool sleeps = model->registers.saver == SED_SAVER_SLEEP;
        enum sed_command command = sleeps ? SED_COMMAND_SLEEP : SED_COMMAND_STANDBY;
        ADVISE_BECAUSE(advisor, advisor->dead_because, FINDING_DISPLAY_OFF,
                       "The display is off at the end: %02X put the chip in %s at %s. Send %02X to "
                       "wake it.",
                       code_of(advisor, command, 0), sleeps ? "sleep" : "standby",
                       when_sent(advisor, command).text, code_of(advisor, SED_COMMAND_WAKE, 0));
    } else if (blanked_from_outside) {
        ADVISE(advisor, FINDING_DISPLAY_OFF,
               "The display is off at the end: this slave's /DOF pin is low. Switch its master's "
               "display on.");
    }
}

static void check_clock(struct advisor *advisor)
{
    const struct sed_chip *model = advisor->model;
    bool has_slaves = model->wiring.master && advisor->setup.config->chip_count > 1;
    bool never_started = has_command(advisor, SED_COMMAND_OSCILLATOR_ON) &&
                         model->wiring.clock == SED_OSC && !model->registers.oscillator_on;
    if (!sed_chip_clock_stopped(model)) {
        if (model->registers.cl_stopped && has_slaves) {
            ADVISE_BECAUSE(advisor, advisor->dead_because, FINDING_CLOCK_STOPPED,
                           "The slaves have no clock at the end: %02X stopped the master's CL pin "
                           "at %s. Send %02X.",
                           code_of(advisor, SED_COMMAND_CL_STOP, 1),
                           when_sent(advisor, SED_COMMAND_CL_STOP).text,
                           code_of(advisor, SED_COMMAND_CL_STOP, 0));
        }
    } else if (never_started) {
        ADVISE_BECAUSE(advisor, missing_because(advisor, SED_COMMAND_OSCILLATOR_ON),
                       FINDING_CLOCK_STOPPED,
                       "The clock is stopped at the end, so nothing is scanned: the oscillator "
                       "command %s. Send %02X after each hardware reset.",
                       why_missing(advisor, SED_COMMAND_OSCILLATOR_ON).text,
                       code_of(advisor, SED_COMMAND_OSCILLATOR_ON, 0));
    } else {
        ADVISE_BECAUSE(advisor, FINDING_BIT(FINDING_DISPLAY_OFF), FINDING_CLOCK_STOPPED,
                       "The clock is stopped at the end, because the chip is in power save.");
    }
}

static void check_against_master(struct advisor *advisor)
{
    const struct sed_chip *slave = advisor->model;
    const struct sed_chip *master = advisor->setup.master;

    /* A SED1521 counts its rows from FR, but type 0A still divides its clock by the duty. */
    bool same_duty =
        sed_chip_row_clocks(slave) == sed_chip_row_clocks(master) &&
        (slave->part->commons == 0 || sed_chip_frame_rows(slave) == sed_chip_frame_rows(master));
    if (has_command(advisor, SED_COMMAND_DUTY) && !same_duty) {
        ADVISE_AS(advisor, "slave-duty", advisor->dead_because, FINDING_ILLEGAL_SETTING,
                  "Chip %u has another duty than its master, so their rows are out of step. Send "
                  "both the same duty commands (%s%s%s).",
                  advisor->setup.chip, name_codes(advisor, SED_COMMAND_DUTY).text,
                  has_command(advisor, SED_COMMAND_DUTY_PLUS_ONE) ? " and " : "",
                  name_codes(advisor, SED_COMMAND_DUTY_PLUS_ONE).text);
    }

    /* A slave that takes SYNC must share its master's choice of clock. */
    if ((advisor->part->pins & SED_SYNC) != 0 &&
        ((slave->pins ^ master->pins) & advisor->part->pins & SED_CLS) != 0) {
        ADVISE_CODE(advisor, FINDING_ILLEGAL_SETTING, "slave-cls",
                    "Chip %u's CLS pin differs from its master's. Tie them to the same level.",
                    advisor->setup.chip);
    }
}

void screen_finish(struct advisor *advisor)
{
    check_display(advisor);
    check_clock(advisor);
    if (advisor->setup.master != NULL) {
        check_against_master(advisor);
    }
}
