#include "sim/setup/config.h"

#include "model/limits.h"
#include "model/ratings.h"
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
        .pads = {BOARD_DEFAULT_DELAY, BOARD_DEFAULT_DELAY, BOARD_DEFAULT_DELAY},
    };
}

static struct sentence list_followers(const struct sed_part *first)
{
    struct sentence list = {""};
    for (size_t i = 0; i < sed_part_count(); i++) {
        if (sed_part_can_follow(first, sed_part_at(i))) {
            sentence_add_item(&list, sed_part_at(i)->name);
        }
    }
    return list;
}

static bool refuse_part(const char *name, struct error *error)
{
    struct sed_nearest nearest = sed_part_nearest(name);
    if (nearest.unrelated) {
        return fail(error, "unknown part '%s'; `sedlcd parts` lists them", name);
    }
    if (nearest.real_chip) {
        return fail(error,
                    "unknown part '%s': that chip is not modelled; the nearest is %s, whose limits "
                    "and commands may differ",
                    name, nearest.part->name);
    }
    return fail(error, "unknown part '%s'; the nearest is %s, and `sedlcd parts` lists them all",
                name, nearest.part->name);
}

static bool select_duty(const struct sed_part **part, unsigned duty, struct error *error)
{
    const struct sed_part *selected = sed_part_at_duty(*part, duty);
    if (selected != NULL) {
        *part = selected;
        return true;
    }
    struct sentence list = {""};
    for (unsigned rows = SED_MAX_COMMONS + 1; rows > 0; rows--) {
        if (sed_part_at_duty(*part, rows) != NULL) {
            sentence_add(&list, "%s1/%u", list.text[0] != '\0' ? ", " : "", rows);
        }
    }
    return fail(error, "%s has no duty of 1/%u; it has %s", (*part)->name, duty, list.text);
}

static bool add_chip(struct board_config *config, const char *name, struct error *error)
{
    const struct sed_part *part = sed_part_find(name);
    if (part == NULL) {
        return refuse_part(name, error);
    }
    if (part->duty_by_pins && config->duty != 0 && !select_duty(&part, config->duty, error)) {
        return false;
    }
    if (config->chip_count == BOARD_MAX_CHIPS) {
        return fail(error, "a board holds at most %d chips", BOARD_MAX_CHIPS);
    }
    const struct sed_part *first = config->chips[0].part;
    if (config->chip_count > 0 && !sed_part_can_follow(first, part)) {
        struct sentence followers = list_followers(first);
        return fail(error, "%s cannot be a slave of %s%s%s", part->name, first->name,
                    followers.text[0] != '\0' ? "; these can: " : ", which runs only alone",
                    followers.text);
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
    if (sed_vdd_fit(part, config->supply.vdd) != SED_VDD_REFUSED) {
        return true;
    }
    struct sentence list = {""};
    for (unsigned grade = 0; grade < sed_grade_count(part); grade++) {
        struct sed_grade range = sed_grade_at(part, grade);
        char text[40];
        snprintf(text, sizeof text, "%g-%g V", range.min_millivolts / 1000.0,
                 range.max_millivolts / 1000.0);
        sentence_add_item(&list, text);
    }
    return fail(error, "a supply of %g V is outside every grade of %s: %s; it runs on %g to %g V",
                config->supply.vdd, part->name, list.text, part->ratings->vdd.min,
                part->ratings->vdd.max);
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
    const struct sed_part *part = config->chips[0].part;
    if (config->duty == 0 || config->duty == part->duty) {
        return true;
    }
    if (sed_part_can_be_master(part)) {
        return fail(
            error,
            "%s has its own duty, 1/%u after a reset; `sedlcd parts` lists the parts with others",
            part->name, part->duty);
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
        if (delays[i] < BOARD_DEFAULT_DELAY || delays[i] > SED_S) {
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
        return fail(error, "no part is chosen");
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

sed_pins board_config_default_pins(const struct board_config *config, unsigned chip)
{
    const struct board_wiring *wiring = &config->chips[chip];
    const struct board_wiring *first = &config->chips[0];
    enum sed_bus bus =
        config->bus == SED_BUS_NONE ? sed_part_default_bus(wiring->part) : config->bus;
    sed_pins levels = sed_pins_default(wiring->part, bus, chip == 0);

    /* Master and slaves must agree on CLS. A capture of the chip's outputs shows CL as one. */
    if ((master_takes_cl(first) && !config->check_chip) || tied_low(first, SED_CLS)) {
        levels &= ~SED_CLS;
    }

    /* The SED1500's datasheet pulls A4-A6 up on a board that has only the 4-bit bus. */
    const sed_pins upper_address = SED_A & ~(0x0F * SED_A0);
    if ((wiring->bound & SED_A0) != 0 && (wiring->bound & upper_address) == 0) {
        levels |= upper_address & sed_pins_of(wiring->part);
    }
    return (levels & ~wiring->tied) | (wiring->tied_level & wiring->tied);
}
