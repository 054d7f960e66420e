#include "sim/setup/config.h"

#include "model/limits.h"
#include "sim/base/quantity.h"
#include "sim/base/sentence.h"
#include "sim/setup/layout.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

enum { SLOWEST_CLOCK_HZ = 10, FASTEST_CLOCK_HZ = 90000, MAX_SLAVE_LAG = 100000 };

struct board_config board_config_default(void)
{
    return (struct board_config){
        .bus = SED_BUS_NONE,
        .supply = {.vdd = 5.0, .celsius = 25.0},
        .pads = {BOARD_USUAL_DELAY, BOARD_USUAL_DELAY, BOARD_USUAL_DELAY},
    };
}

/* Chips share a glass when they scan the same rows from the same clock. */
static bool can_follow(const struct sed_part *first, const struct sed_part *next)
{
    return next->family == first->family && next->duty == first->duty &&
           next->external_hz == first->external_hz &&
           (sed_part_can_be_master(first) || !sed_part_can_be_master(next));
}

static struct sentence list_parts(const struct sed_part *following)
{
    struct sentence list = {""};
    for (size_t i = 0; i < sed_part_count(); i++) {
        const struct sed_part *part = sed_part_at(i);
        if (following != NULL ? can_follow(following, part) : !part->metal_option) {
            sentence_add_item(&list, part->name);
        }
    }
    return list;
}

static bool add_chip(struct board_config *config, const char *name, struct error *error)
{
    const struct sed_part *part = sed_part_find(name);
    if (part == NULL) {
        return fail(error, "unknown part '%s'; the parts are %s", name, list_parts(NULL).text);
    }
    if (config->chip_count == BOARD_MAX_CHIPS) {
        return fail(error, "a board holds at most %d chips", BOARD_MAX_CHIPS);
    }
    const struct sed_part *first = config->chips[0].part;
    if (config->chip_count > 0 && !can_follow(first, part)) {
        return fail(error, "%s cannot be a slave of %s; these can: %s", part->name, first->name,
                    list_parts(first).text);
    }
    config->chips[config->chip_count++] = (struct board_wiring){.part = part};
    return true;
}

bool board_config_set_parts(struct board_config *config, const char *names, struct error *error)
{
    config->chip_count = 0;
    do {
        names += strspn(names, " ");
        size_t length = strcspn(names, ",");
        char name[64];
        snprintf(name, sizeof name, "%.*s", (int)(length < sizeof name ? length : sizeof name),
                 names);
        if (!add_chip(config, name, error)) {
            return false;
        }
        names += length;
    } while (*names++ == ',');
    return true;
}

static bool check_bus(const struct board_config *config, struct error *error)
{
    const struct sed_part *part = config->chips[0].part;
    if (sed_part_has_bus(part, config->bus)) {
        return true;
    }
    struct sentence list = {""};
    for (enum sed_bus bus = 0; bus < SED_BUS_COUNT; bus++) {
        if (sed_part_has_bus(part, bus)) {
            sentence_add_item(&list, sed_bus_name(bus));
        }
    }
    return fail(error, "%s has no %s bus; it has: %s", part->name, sed_bus_name(config->bus),
                list.text);
}

static bool check_grade(const struct board_config *config, struct error *error)
{
    const struct sed_part *part = config->chips[0].part;
    unsigned grade = 0;
    if (sed_grade_find(part, config->supply.vdd, &grade)) {
        return true;
    }
    struct sentence list = {""};
    for (grade = 0; grade < sed_grade_count(part); grade++) {
        struct sed_grade range = sed_grade_at(part, grade);
        char text[40];
        snprintf(text, sizeof text, "%g-%g V", range.min_millivolts / 1000.0,
                 range.max_millivolts / 1000.0);
        sentence_add_item(&list, text);
    }
    return fail(error, "a supply of %g V is outside every grade of %s: %s", config->supply.vdd,
                part->name, list.text);
}

static bool check_supply(const struct board_config *config, struct error *error)
{
    const struct sed_part *part = config->chips[0].part;
    const char *objection = sed_supply_check(part, &config->supply);
    return objection == NULL || fail(error, "%s %s", part->name, objection);
}

static bool check_clocks(const struct board_config *config, struct error *error)
{
    bool nominal = config->clock_hz == 0;
    if (!nominal &&
        !(config->clock_hz >= SLOWEST_CLOCK_HZ && config->clock_hz <= FASTEST_CLOCK_HZ)) {
        return fail(error, "a display clock of %g Hz is outside %d Hz to %s", config->clock_hz,
                    SLOWEST_CLOCK_HZ, format_rate(FASTEST_CLOCK_HZ, "Hz").text);
    }
    if (config->phase < 0 || config->phase >= BOARD_SYSTEM_CLOCK) {
        return fail(error, "the system clock's phase must be from 0 to below %s",
                    format_time(BOARD_SYSTEM_CLOCK).text);
    }
    if (config->slave_lag > MAX_SLAVE_LAG) {
        return fail(error, "a slave can lag by at most %d clocks", MAX_SLAVE_LAG);
    }
    if (config->slave_lag != 0 && config->chip_count == 1) {
        return fail(error, "a slave's lag needs a board of several chips, such as %s,%s",
                    config->chips[0].part->name, config->chips[0].part->name);
    }
    return true;
}

static bool check_duty(const struct board_config *config, struct error *error)
{
    if (config->duty == 0) {
        return true;
    }
    const struct sed_part *part = config->chips[0].part;
    if (sed_part_can_be_master(part)) {
        return fail(error,
                    "%s has its own duty, and only sed1521 and sed1521aa take theirs from the "
                    "board; the SED1500's other duties are parts, such as sed1500-11",
                    part->name);
    }
    if (config->duty < 8 || config->duty > part->duty) {
        return fail(error, "%s has no duty of 1/%u; it has 1/8 to 1/%u", part->name, config->duty,
                    part->duty);
    }
    return true;
}

static bool check_times(const struct board_config *config, struct error *error)
{
    const sed_time delays[] = {config->pads.access, config->pads.release, config->pads.frame};
    for (size_t i = 0; i < 3; i++) {
        if (delays[i] < BOARD_USUAL_DELAY || delays[i] > SED_S) {
            return fail(error, "a pad delay must be from 0 to 1 s");
        }
    }
    if (config->resolution < 0 || config->resolution > BOARD_MAX_TIME) {
        return fail(error, "the sample period must be from 0 to %s",
                    format_time(BOARD_MAX_TIME).text);
    }
    return true;
}

bool board_config_check(const struct board_config *config, struct error *error)
{
    if (config->chip_count == 0) {
        return fail(error, "no part is chosen; the parts are %s", list_parts(NULL).text);
    }
    return check_bus(config, error) && check_grade(config, error) && check_supply(config, error) &&
           check_clocks(config, error) && check_duty(config, error) &&
           layout_check(config, error) && check_times(config, error);
}

bool board_config_waives(const struct board_config *config, const char *name)
{
    for (unsigned i = 0; i < config->waiver_count; i++) {
        if (strcasecmp(config->waivers[i], name) == 0) {
            return true;
        }
    }
    return false;
}

static bool tied_low(const struct board_wiring *wiring, sed_pins pin)
{
    return (wiring->tied & ~wiring->tied_level & pin) != 0;
}

/* CL is an input of every slave, so there it says nothing about CLS. */
static bool master_takes_cl(const struct board_wiring *first)
{
    bool takes_frame = (first->bound & SED_M_S) != 0 && (first->bound & (SED_FR | SED_SYNC)) != 0;
    return (first->bound & SED_CL) != 0 && !tied_low(first, SED_M_S) && !takes_frame;
}

sed_pins board_config_resting(const struct board_config *config, unsigned chip)
{
    const struct board_wiring *wiring = &config->chips[chip];
    const struct board_wiring *first = &config->chips[0];
    enum sed_bus bus = config->bus == SED_BUS_NONE ? SED_BUS_8080 : config->bus;
    sed_pins levels = sed_pins_resting(wiring->part, bus, chip == 0);

    /* Master and slaves must agree on CLS. */
    if (master_takes_cl(first) || tied_low(first, SED_CLS)) {
        levels &= ~SED_CLS;
    }

    /* The SED1500's datasheet pulls A4-A6 up on a board that has only the 4-bit bus. */
    const sed_pins upper_address = SED_A & ~(0x0F * SED_A0);
    if ((wiring->bound & SED_A0) != 0 && (wiring->bound & upper_address) == 0) {
        levels |= upper_address & sed_pins_of(wiring->part);
    }
    return (levels & ~wiring->tied) | (wiring->tied_level & wiring->tied);
}
