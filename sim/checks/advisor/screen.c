/* Why the screen is blank, faint or garbled when the input ends. */
#include "sim/checks/advisor/state.h"

enum { ALL_POWER = SED_POWER_BOOSTER | SED_POWER_REGULATOR | SED_POWER_FOLLOWER };

static struct short_text when_sent(const struct advisor *advisor, enum sed_command command)
{
    return format_time(advisor->commands[command].sent);
}

static void advise_display_off(struct advisor *advisor)
{
    if (is_family(advisor, SED_FAMILY_1500)) {
        ADVISE(advisor, FINDING_DISPLAY_OFF,
               "The display is blank at the end: the command at %s had D0 high. Write %02X to "
               "address 7F.",
               when_sent(advisor, SED_COMMAND_TRANSFER_MODE).text,
               0xF8U | (unsigned)advisor->model->registers.transfer << 1);
    } else if (advisor->model->wiring.held_in_reset) {
        ADVISE(advisor, FINDING_DISPLAY_OFF,
               "The display is off at the end: the chip is still in reset. Release it, and send "
               "the set-up commands and AF.");
    } else if (in_force(advisor, SED_COMMAND_DISPLAY)) {
        ADVISE(advisor, FINDING_DISPLAY_OFF,
               "The display is off at the end: AE came at %s, and no AF after it. Send AF.",
               when_sent(advisor, SED_COMMAND_DISPLAY).text);
    } else {
        ADVISE(advisor, FINDING_DISPLAY_OFF,
               "The display is off at the end: the display command %s. Send AF once the chip is "
               "set up.",
               why_missing(advisor, SED_COMMAND_DISPLAY).text);
    }
}

static void check_display(struct advisor *advisor)
{
    const struct sed_chip *model = advisor->model;
    bool blanked_from_outside = advisor->setup.chip == 0 && !model->wiring.master &&
                                like_1565(advisor) && (model->pins & SED_DOF_N) == 0;
    if (!model->registers.display_on) {
        advise_display_off(advisor);
    } else if (sed_chip_power_save(model)) {
        ADVISE(advisor, FINDING_DISPLAY_OFF,
               "The display is off at the end: the chip is in %s. Send E1 to wake it.",
               model->registers.saver == SED_SAVER_SLEEP ? "sleep (A9)" : "standby (A8)");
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
    if (!sed_chip_clock_stopped(model)) {
        if (model->registers.cl_stopped && has_slaves) {
            ADVISE(advisor, FINDING_CLOCK_STOPPED,
                   "The slaves have no clock at the end: E7 stopped the master's CL pin at %s. "
                   "Send E6.",
                   when_sent(advisor, SED_COMMAND_CL_STOP).text);
        }
    } else if (!is_family(advisor, SED_FAMILY_1575)) {
        ADVISE(advisor, FINDING_CLOCK_STOPPED,
               "The clock is stopped at the end: A5 with the display off is power save. Send A4 "
               "and AF to leave it.");
    } else if (model->registers.saver == SED_SAVER_SLEEP) {
        ADVISE(advisor, FINDING_CLOCK_STOPPED,
               "The clock is stopped at the end: A9 put the chip to sleep at %s. Send E1 to wake "
               "it.",
               when_sent(advisor, SED_COMMAND_SLEEP).text);
    } else {
        ADVISE(advisor, FINDING_CLOCK_STOPPED,
               "The clock is stopped at the end, so nothing is scanned: the oscillator command %s. "
               "Send AB after each hardware reset.",
               why_missing(advisor, SED_COMMAND_OSCILLATOR_ON).text);
    }
}

static void check_power(struct advisor *advisor)
{
    static const char *const stages[] = {
        "",
        "follower",
        "regulator",
        "regulator and follower",
        "booster",
        "booster and follower",
        "booster and regulator",
        "booster, regulator and follower",
    };
    const struct sed_supply_board *board = &advisor->setup.config->supply;
    unsigned outside = (board->external_vout != 0 ? SED_POWER_BOOSTER : 0U) |
                       (board->bias != 0 ? SED_POWER_FOLLOWER : 0U);
    unsigned needed = ALL_POWER & ~outside;
    unsigned missing = needed & ~(unsigned)advisor->model->registers.power;
    if (missing == 0) {
        return;
    }
    struct phrase cause = in_force(advisor, SED_COMMAND_POWER)
                              ? phrase("at %s left the %s off",
                                       when_sent(advisor, SED_COMMAND_POWER).text, stages[missing])
                              : why_missing(advisor, SED_COMMAND_POWER);
    ADVISE(advisor, FINDING_SUPPLY_OFF,
           "The LCD has no supply at the end: the power command %s. Send %02X, or give --v5 if the "
           "board supplies it.",
           cause.text, (like_1565(advisor) ? 0x28U : 0xB0U) | needed);
}

static void check_ratio(struct advisor *advisor)
{
    bool internal_resistors = (advisor->model->pins & SED_IRS) != 0;
    if (like_1565(advisor) && internal_resistors && !in_force(advisor, SED_COMMAND_RATIO)) {
        ADVISE(advisor, FINDING_RATIO_NOT_SET,
               "The resistor ratio is at its lowest, so the screen is faint or blank: the ratio "
               "command %s. Send one of 20-27, after any E2.",
               why_missing(advisor, SED_COMMAND_RATIO).text);
    }
}

static void check_range(struct advisor *advisor)
{
    struct sed_supply supply;
    sed_supply_solve(advisor->model, &advisor->setup.config->supply, &supply);
    if (supply.range <= SED_SUPPLY_IN_RANGE) {
        return;
    }
    bool regulated = supply.range_volts == supply.volts[SED_V5] && !supply.limited_by_booster;
    const char *cause = supply.external      ? "the external supply"
                        : !regulated         ? "the booster's factor or its input"
                        : like_1565(advisor) ? "the ratio (20-27) and the volume (81)"
                                             : "the resistors and the volume (80-9F)";
    ADVISE(advisor, FINDING_SUPPLY_RANGE, "%s is %.2f V from VDD, past %s of %.1f V. %s %s.",
           supply.range_signal, supply.range_volts,
           supply.range == SED_SUPPLY_PAST_MAXIMUM ? "the absolute maximum" : "the operating limit",
           supply.range_limit, supply.range_volts < supply.range_limit ? "Lower" : "Raise", cause);
}

static void check_against_master(struct advisor *advisor)
{
    const struct sed_chip *slave = advisor->model;
    const struct sed_chip *master = advisor->setup.master;

    /* A SED1521 counts its rows from FR, but type 0A still divides its clock by the duty. */
    bool same_duty =
        sed_chip_row_clocks(slave) == sed_chip_row_clocks(master) &&
        (slave->part->commons == 0 || sed_chip_frame_rows(slave) == sed_chip_frame_rows(master));
    if (!like_1565(advisor) && !same_duty) {
        ADVISE(advisor, FINDING_ILLEGAL_SETTING,
               "Chip %u has another duty than its master, so their rows are out of step. Send "
               "both the same duty commands (%s).",
               advisor->setup.chip, is_family(advisor, SED_FAMILY_1526) ? "A8-AB" : "A8 or A9");
    }
    if (is_family(advisor, SED_FAMILY_1575) && ((slave->pins ^ master->pins) & SED_CLS) != 0) {
        ADVISE(advisor, FINDING_ILLEGAL_SETTING,
               "Chip %u's CLS pin differs from its master's. Tie them to the same level.",
               advisor->setup.chip);
    }
}

void screen_finish(struct advisor *advisor)
{
    bool has_supply = like_1565(advisor) || is_family(advisor, SED_FAMILY_1526);
    check_display(advisor);
    check_clock(advisor);
    if (has_supply && advisor->model->wiring.master &&
        advisor->setup.config->supply.external_v5 == 0) {
        check_power(advisor);
        check_ratio(advisor);
    }
    if (advisor->setup.chip == 0) {
        check_range(advisor);
    } else if (advisor->setup.master != NULL) {
        check_against_master(advisor);
    }
}
