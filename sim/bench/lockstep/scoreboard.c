#include "sim/bench/lockstep/scoreboard.h"

#include "sim/base/memory.h"
#include "sim/base/quantity.h"
#include "sim/chip/describe.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

/* One pin, or one group of pins, on which the two sides differ. */
struct difference {
    char pin[24];
    char rtl[16];
    char model[16];
    bool glitch;
};

static bool report(struct scoreboard *scoreboard, sed_time time, const struct sed_chip *model,
                   const struct difference *difference)
{
    char history[SCOREBOARD_HISTORY * (sizeof(struct access_text) + 2)] = "none";
    size_t used = 0;
    uint64_t end = scoreboard->access_count;
    for (uint64_t i = end < SCOREBOARD_HISTORY ? 0 : end - SCOREBOARD_HISTORY; i < end; i++) {
        const struct sed_access *access = &scoreboard->history[i % SCOREBOARD_HISTORY];
        used += (size_t)snprintf(history + used, sizeof history - used, "%s%s",
                                 used > 0 ? "; " : "", describe_access(model->part, access).text);
    }
    findings_add(&scoreboard->findings, FINDING_MISMATCH, time,
                 "%s is %s in the RTL and %s in the model, at %s in row %u%s. Last accesses: %s.",
                 difference->pin, difference->rtl, difference->model, format_time(time).text,
                 model->scan.row,
                 difference->glitch ? ": neither its old level nor its new one" : "", history);
    return false;
}

static void format_bus(char text[16], struct sed_port port)
{
    static const char digits[] = "0123456789ABCDEF";
    snprintf(text, 16, "%c%c", (port.driven & 0xF0) != 0 ? digits[port.level >> 4 & 0xF] : 'z',
             (port.driven & 0x0F) != 0 ? digits[port.level & 0xF] : 'z');
}

bool scoreboard_check_bus(struct scoreboard *scoreboard, sed_time time,
                          const struct sed_chip *model, struct sed_port expected,
                          struct sed_port seen, sed_pins lines)
{
    sed_pins wrong = (expected.driven ^ seen.driven) | ((expected.level ^ seen.level) & lines);
    if ((wrong & SED_D) == 0) {
        return true;
    }
    struct difference difference = {.pin = "D"};
    format_bus(difference.rtl, seen);
    format_bus(difference.model, expected);
    return report(scoreboard, time, model, &difference);
}

static const char *logic_level(struct sed_port port, sed_pins pin)
{
    if ((port.driven & pin) == 0) {
        return "z";
    }
    return (port.level & pin) != 0 ? "1" : "0";
}

static bool timing_pins_differ(const struct sed_chip *model, struct sed_port expected,
                               struct sed_port seen, struct difference *difference)
{
    sed_pins wrong =
        ((expected.driven ^ seen.driven) | (expected.level ^ seen.level)) & SED_TIMING_PINS;
    if (wrong == 0) {
        return false;
    }
    sed_pins pin = wrong & (0 - wrong);
    const char *name = sed_pin_name(model->part, model->bus, pin);
    snprintf(difference->pin, sizeof difference->pin, "%s", name != NULL ? name : "an absent pin");
    for (char *letter = difference->pin; *letter != '\0'; letter++) {
        *letter = (char)toupper(*letter);
    }
    snprintf(difference->rtl, sizeof difference->rtl, "%s", logic_level(seen, pin));
    snprintf(difference->model, sizeof difference->model, "%s", logic_level(expected, pin));
    return true;
}

static bool supply_differs(const struct sed_registers *expected, struct rtl_supply seen,
                           struct difference *difference)
{
    const struct {
        const char *name;
        unsigned model;
        unsigned rtl;
    } settings[] = {{"The power setting", expected->power, seen.power},
                    {"The resistor ratio", expected->ratio, seen.ratio},
                    {"The volume", expected->volume, seen.volume},
                    {"The bias setting", expected->bias, seen.bias}};
    for (size_t i = 0; i < COUNT_OF(settings); i++) {
        if (settings[i].model != settings[i].rtl) {
            snprintf(difference->pin, sizeof difference->pin, "%s", settings[i].name);
            snprintf(difference->rtl, sizeof difference->rtl, "%u", settings[i].rtl);
            snprintf(difference->model, sizeof difference->model, "%u", settings[i].model);
            return true;
        }
    }
    return false;
}

static bool level_differs(const struct sed_part *part, const char *group, int number,
                          unsigned expected, unsigned seen, struct difference *difference)
{
    snprintf(difference->pin, sizeof difference->pin, number < 0 ? "%sS" : "%s%d", group, number);
    snprintf(difference->rtl, sizeof difference->rtl, "%s", sed_part_level_name(part, seen));
    snprintf(difference->model, sizeof difference->model, "%s",
             sed_part_level_name(part, expected));
    return true;
}

static bool commons_differ(const struct sed_part *part, const struct sed_levels *expected,
                           const struct sed_levels *seen, struct difference *difference)
{
    for (unsigned pin = 0; pin <= SED_MAX_COMMONS; pin++) {
        if (sed_level_at(expected, pin) != sed_level_at(seen, pin)) {
            return level_differs(part, "COM",
                                 part->has_coms && pin == part->commons ? -1 : (int)pin,
                                 sed_level_at(expected, pin), sed_level_at(seen, pin), difference);
        }
    }
    return false;
}

/* The one tolerance: a raced SEG may be lit where the model is dark, or dark where it is lit, in
 * the same polarity. */
static bool is_other_dot(unsigned expected, unsigned seen)
{
    static const unsigned other[1 << SED_LEVEL_BITS] = {
        [SED_VDD] = SED_V2, [SED_V2] = SED_VDD, [SED_V5] = SED_V3, [SED_V3] = SED_V5};
    return other[expected] == seen;
}

static bool segments_differ(const struct sed_chip *model, const struct sed_levels *expected,
                            const struct sed_levels *seen, uint64_t *tolerated,
                            struct difference *difference)
{
    for (unsigned pin = 0; pin < SED_MAX_COLUMNS; pin++) {
        unsigned wanted = sed_level_at(expected, pin);
        unsigned level = sed_level_at(seen, pin);
        if (level == wanted) {
            continue;
        }
        if (!sed_line_bit(&model->scan.racy, pin) || !is_other_dot(wanted, level)) {
            return level_differs(model->part, "SEG", (int)pin, wanted, level, difference);
        }
        ++*tolerated;
    }
    return false;
}

static bool outputs_differ(const struct sed_chip *model, const struct outputs *expected,
                           const struct outputs *seen, uint64_t *tolerated,
                           struct difference *difference)
{
    if (timing_pins_differ(model, expected->port, seen->port, difference)) {
        return true;
    }
    return memcmp(&expected->drive, &seen->drive, sizeof seen->drive) != 0 &&
           (commons_differ(model->part, &expected->drive.com, &seen->drive.com, difference) ||
            segments_differ(model, &expected->drive.seg, &seen->drive.seg, tolerated, difference));
}

bool scoreboard_check_drive(struct scoreboard *scoreboard, sed_time time,
                            const struct sed_chip *model, const struct outputs *expected,
                            const struct rtl *rtl, bool new_line)
{
    struct difference difference = {.glitch = false};
    uint64_t tolerated = 0;
    bool differs = outputs_differ(model, expected, rtl_outputs(rtl), &tolerated, &difference) ||
                   supply_differs(&model->registers, rtl_supply_settings(rtl), &difference);
    if (new_line) {
        scoreboard->lines++;
        scoreboard->tolerated_dots += tolerated;
    }
    glitch_restart(&scoreboard->glitches, rtl_outputs(rtl), &model->scan.racy);
    return !differs || report(scoreboard, time, model, &difference);
}

bool scoreboard_check_glitch(struct scoreboard *scoreboard, sed_time time,
                             const struct sed_chip *model, const struct outputs *seen)
{
    struct outputs nearest;
    if (!glitch_found(&scoreboard->glitches, seen, &nearest)) {
        return true;
    }
    struct difference difference = {.glitch = true};
    uint64_t tolerated = 0;
    outputs_differ(model, &nearest, seen, &tolerated, &difference);
    return report(scoreboard, time, model, &difference);
}
