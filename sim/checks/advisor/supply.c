/* The LCD supply and the contrast when the input ends. */
#include "sim/checks/advisor/contrast.h"
#include "sim/checks/advisor/state.h"

#include <math.h>

enum { ALL_POWER = SED_POWER_BOOSTER | SED_POWER_REGULATOR | SED_POWER_FOLLOWER };

/* No common glass shows a lit dot below the first, or hides a dark one above the second. */
#define FAINT_RMS 1.1
#define BLACK_RMS 2.5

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
    struct phrase cause =
        in_force(advisor, SED_COMMAND_POWER)
            ? phrase("at %s left the %s off",
                     format_time(advisor->commands[SED_COMMAND_POWER].sent).text, stages[missing])
            : why_missing(advisor, SED_COMMAND_POWER);
    bool saving =
        sed_chip_power_save(advisor->model) && advisor->commands[SED_COMMAND_POWER].sent != NO_EDGE;
    ADVISE_BECAUSE(advisor,
                   missing_because(advisor, SED_COMMAND_POWER) |
                       (saving ? FINDING_BIT(FINDING_DISPLAY_OFF) : 0),
                   FINDING_SUPPLY_OFF,
                   "The LCD has no supply at the end: the power command %s. Send %02X. If the "
                   "board %s.",
                   cause.text, code_of(advisor, SED_COMMAND_POWER, needed),
                   missing == SED_POWER_BOOSTER    ? "supplies VOUT, give --vout"
                   : missing == SED_POWER_FOLLOWER ? "has its own divider, give --bias"
                                                   : "supplies the LCD voltage, give --v5");
}

static const char *resistors_hint(const struct advisor *advisor)
{
    return (advisor->part->pins & advisor->model->pins & SED_IRS) != 0
               ? " If the module sets the gain with resistors of its own, give --pin irs=0."
               : "";
}

/* A part whose ratio after a reset is in mid-range works without the command. */
static void check_ratio(struct advisor *advisor, const struct contrast *contrast)
{
    double vop = advisor->setup.config->vop;
    if (!contrast->has_ratio || advisor->model->registers.ratio != 0 ||
        in_force(advisor, SED_COMMAND_RATIO) || (vop != 0 && near_vop(contrast->now.volts, vop))) {
        return;
    }
    ADVISE_BECAUSE(advisor, missing_because(advisor, SED_COMMAND_RATIO), FINDING_RATIO_NOT_SET,
                   "The resistor ratio is at its lowest, so the screen is faint or blank: the "
                   "ratio command %s. Send one of %s, after any %s.%s",
                   why_missing(advisor, SED_COMMAND_RATIO).text,
                   name_codes(advisor, SED_COMMAND_RATIO).text,
                   name_codes(advisor, SED_COMMAND_RESET).text, resistors_hint(advisor));
}

static struct phrase name_controls(const struct advisor *advisor, const struct contrast *contrast)
{
    if (!contrast->has_volume) {
        return phrase("the external supply");
    }
    struct phrase volume = name_codes(advisor, SED_COMMAND_VOLUME);
    return contrast->has_ratio ? phrase("the ratio (%s) and the volume (%s)",
                                        name_codes(advisor, SED_COMMAND_RATIO).text, volume.text)
                               : phrase("the resistors and the volume (%s)", volume.text);
}

static void check_range(struct advisor *advisor, const struct sed_supply *supply,
                        const struct contrast *contrast)
{
    if (supply->limited_by_booster) {
        ADVISE_CODE(advisor, FINDING_SUPPLY_RANGE, "clipped",
                    "The regulator is set to %.2f V, but VOUT gives only %.2f V, so %s is "
                    "unregulated and the contrast follows the supply. Lower %s, or raise VOUT. If "
                    "the board's VOUT is higher, give --boost or --vout.",
                    supply->wanted_volts, fabs(supply->vout), supply->lcd_name,
                    name_controls(advisor, contrast).text);
    }
    if (supply->range <= SED_SUPPLY_IN_RANGE) {
        return;
    }
    bool regulated = supply->range_signal == supply->lcd_name && !supply->limited_by_booster;
    bool from_outside = advisor->setup.config->supply.external_vout != 0;
    bool too_high = fabs(supply->range_volts) > fabs(supply->range_limit);
    struct phrase control = regulated      ? name_controls(advisor, contrast)
                            : from_outside ? phrase("the external VOUT")
                                           : phrase("the booster's factor or its input");
    ADVISE_CODE(
        advisor, FINDING_SUPPLY_RANGE, "limit", "%s is %.2f V from %s, past %s of %.1f V. %s %s.",
        supply->range_signal, supply->range_volts, advisor->part->positive ? "VSS" : "VDD",
        supply->range == SED_SUPPLY_PAST_MAXIMUM ? "the absolute maximum" : "the operating limit",
        supply->range_limit, too_high ? "Lower" : "Raise", control.text);
}

static struct phrase name_setting(const struct contrast *contrast, struct contrast_setting setting)
{
    return contrast->has_ratio ? phrase("ratio %u and volume %u", setting.ratio, setting.volume)
                               : phrase("volume %u", setting.volume);
}

/* The commands that give a setting, such as "25 81 2A". */
static struct phrase spell_setting(const struct advisor *advisor, const struct contrast *contrast,
                                   struct contrast_setting setting)
{
    const struct sed_codes *codes = sed_command_codes(advisor->part, SED_COMMAND_VOLUME);
    struct phrase volume = codes->has_operand ? phrase("%02X %02X", codes->first, setting.volume)
                                              : phrase("%02X", codes->first + setting.volume);
    return contrast->has_ratio
               ? phrase("%02X %s", code_of(advisor, SED_COMMAND_RATIO, setting.ratio), volume.text)
               : volume;
}

static struct phrase how_to_reach(const struct advisor *advisor, const struct contrast *contrast,
                                  double volts)
{
    if (!contrast->has_volume) {
        return phrase("Set the external supply to %.1f V", volts);
    }
    struct contrast_setting best =
        contrast_nearest(advisor->model, &advisor->setup.config->supply, volts);
    if (!near_vop(best.volts, volts)) {
        return phrase("No setting reaches %.1f V: the nearest is %.2f V, so change the booster or "
                      "the resistors",
                      volts, best.volts);
    }
    return phrase("Send %s for %s, and so %.2f V", spell_setting(advisor, contrast, best).text,
                  name_setting(contrast, best).text, best.volts);
}

/* Only a voltage that follows from what the user stated is judged, and never a default. */
static void check_contrast(struct advisor *advisor, const struct sed_supply *supply,
                           const struct contrast *contrast)
{
    const struct board_config *config = advisor->setup.config;
    bool regulated = contrast->has_ratio || (contrast->has_volume && config->supply.ra_ohms != 0);
    bool shows = advisor->model->registers.display_on && supply->on_rms != 0;
    if (!shows || !(regulated || config->supply.external_v5 != 0)) {
        return;
    }
    struct phrase source =
        regulated ? phrase(" at %s", name_setting(contrast, contrast->now).text) : NO_PHRASE;
    if (config->vop != 0 && !near_vop(supply->lcd_volts, config->vop)) {
        bool faint = supply->lcd_volts < config->vop;
        ADVISE_BECAUSE(advisor, advisor->dead_because, FINDING_CONTRAST,
                       "The screen is too %s: the LCD voltage is %.2f V%s, %.1f %% %s the %g V "
                       "that this glass needs. %s.",
                       faint ? "faint" : "dark", supply->lcd_volts, source.text,
                       100 * fabs(supply->lcd_volts / config->vop - 1), faint ? "under" : "over",
                       config->vop, how_to_reach(advisor, contrast, config->vop).text);
    }
    bool faint = supply->on_rms < FAINT_RMS;
    if (config->vop == 0 && regulated && !sed_chip_static_drive(advisor->model) &&
        (faint || supply->off_rms > BLACK_RMS)) {
        double usual =
            supply->lcd_volts * SED_USUAL_THRESHOLD / sqrt(supply->on_rms * supply->off_rms);
        ADVISE_BECAUSE(advisor, advisor->dead_because | if_raised(advisor, FINDING_RATIO_NOT_SET),
                       FINDING_CONTRAST,
                       "The screen is %s: the LCD voltage is %.2f V%s, so %s dots see %.2f V RMS, "
                       "and common glass turns at about %.1f V. %s.%s If the glass's own voltage "
                       "is known, give --vop.",
                       faint ? "faint or blank" : "dark or black", supply->lcd_volts, source.text,
                       faint ? "lit" : "unlit", faint ? supply->on_rms : supply->off_rms,
                       SED_USUAL_THRESHOLD, how_to_reach(advisor, contrast, usual).text,
                       resistors_hint(advisor));
    }
}

void supply_finish(struct advisor *advisor)
{
    struct sed_supply supply;
    sed_supply_solve(advisor->model, &advisor->setup.config->supply, &supply);
    struct contrast contrast = contrast_of(advisor->model, advisor->setup.config, &supply);
    if (!supply.external) {
        check_power(advisor);
        check_ratio(advisor, &contrast);
    }
    if (advisor->setup.chip == 0) {
        check_range(advisor, &supply, &contrast);
        check_contrast(advisor, &supply, &contrast);
    }
}
