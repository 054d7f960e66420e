/* What to tell a user whose signals do not bind. */
#include "sim/base/sentence.h"
#include "sim/base/text.h"
#include "sim/sources/bind/plan.h"

#include <stdlib.h>
#include <string.h>

/* Leaves room in the help for the options to copy. */
enum { LONGEST_LIST = 1500, LINE_WIDTH = 96 };

void help_list_signals(const struct capture *capture, struct error *error)
{
    size_t count = 0;
    const struct signal *signals = capture_signals(capture, &count);
    size_t line_start = strlen(error->help);
    error_help(error, "Signals found:");
    for (size_t i = 0; i < count; i++) {
        const struct signal *signal = &signals[i];
        char *name = text_printable(signal->name);
        size_t end = strlen(error->help) + strlen(name);
        if (end > LONGEST_LIST) {
            error_help(error, " and %zu more, which `sedlcd signals` lists", count - i);
            free(name);
            break;
        }
        if (i > 0 && end - line_start > LINE_WIDTH) {
            line_start = strlen(error->help);
            error_help(error, "\n ");
        }
        error_help(error, " %s", name);
        free(name);
        if (signal->has_range) {
            error_help(error, signal->width > 1 ? "[%d:%d]" : "[%d]", signal->left, signal->right);
        }
        error_help(error, "%s", i + 1 < count ? "," : "");
    }
    error_help(error, "\n");
}

void help_suggest_pin(const char *pin, const struct signal *signal, const char *bits,
                      struct error *error)
{
    static const char plain[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_./-";
    const char *name = signal->name;
    if (name[strspn(name, plain)] == '\0' && *bits == '\0') {
        error_help(error, " --pin %s=%s", pin, name);
        return;
    }
    char *printable = text_printable(name);
    bool needs_escapes = strcmp(printable, name) != 0;
    free(printable);
    error_help(error, " --pin %s=%s'", pin, needs_escapes ? "$" : "");
    for (const char *at = name; *at != '\0'; at++) {
        unsigned char byte = (unsigned char)*at;
        if (needs_escapes && (byte < ' ' || byte > '~' || byte == '\'' || byte == '\\')) {
            error_help(error, "\\x%02X", byte);
        } else {
            error_help(error, byte == '\'' ? "'\\'%c" : "%c", byte);
        }
    }
    error_help(error, "%s'", bits);
}

/* Only what the signals' behaviour showed is suggested. Any other pin gets a placeholder. */
static void suggest_pins(const struct plan *plan, unsigned chip, sed_pins pins, bool numbered,
                         struct error *error)
{
    const struct sed_part *part = plan->config->chips[chip].part;
    while (pins != 0) {
        sed_pins pin = pins & -pins;
        const struct wire *wire = &plan->offer.wires[pin_number(pin)];
        const char *name = sed_pin_name(part, plan->bus, pin);
        if ((pins & SED_D) == SED_D && wire->signal == NULL) {
            name = "d";
            pin = SED_D;
        } else if (pin == SED_A0 && part->addressed) {
            name = "a";
            pin = SED_A;
        }
        pins &= ~pin;
        char option[32];
        int prefix = numbered ? snprintf(option, sizeof option, "%u.", chip) : 0;
        snprintf(option + prefix, sizeof option - (size_t)prefix, "%s", name);
        if (wire->signal == NULL) {
            error_help(error, " --pin %s=SIGNAL", option);
            continue;
        }
        char bit[16] = "";
        if (wire->signal->has_range || wire->signal->width > 1) {
            snprintf(bit, sizeof bit, "[%d]", wire->index);
        }
        help_suggest_pin(option, wire->signal, bit, error);
    }
}

static sed_pins ambiguous_pins(const struct plan *plan, unsigned chip)
{
    sed_pins pins = 0;
    for (unsigned number = 0; number < SED_PIN_COUNT; number++) {
        pins |= plan->wires[chip][number].rival != NULL ? SED_BIT(number) : 0;
    }
    return pins;
}

static sed_pins open_pins(const struct plan *plan, unsigned chip)
{
    return plan_missing_pins(plan, chip) | ambiguous_pins(plan, chip);
}

static void suggest_options(const struct plan *plan, struct error *error)
{
    const struct board_config *config = plan->config;
    const struct guess *offer = &plan->offer;
    const bool sure = offer->bus != SED_BUS_NONE && offer->doubts == 0;
    sed_pins offered = offer->doubts & part_inputs(config->chips[0].part);
    for (unsigned number = 0; number < SED_PIN_COUNT; number++) {
        offered |= offer->wires[number].signal != NULL ? SED_BIT(number) : 0;
    }
    sed_pins common = ~plan_own_pins(plan);
    for (unsigned chip = 0; chip < config->chip_count; chip++) {
        common &= open_pins(plan, chip) | offered;
    }
    help_list_signals(plan->capture, error);
    if (sure) {
        error_help(error, "By how the signals behave, they are wired as follows. Add --guess-pins, "
                          "or these options:\n ");
    } else {
        error_help(error, "%sAdd these options, with the signal on that pin for each SIGNAL:\n ",
                   config->guess_pins ? "The signals' behaviour does not tell all of the pins.\n"
                                      : "");
    }
    suggest_pins(plan, 0, common, false, error);
    for (unsigned chip = 0; chip < config->chip_count; chip++) {
        suggest_pins(plan, chip, (open_pins(plan, chip) | offered) & ~common, true, error);
    }
    if (sure && offer->warning.text[0] != '\0') {
        error_help(error, "\n%s", offer->warning.text);
    }
    error_help(error, "\n%s%s",
               sure ? ""
                    : "Bind a chip select or a reset in the same way. --bus chooses another bus.\n",
               plan_is_addressed(plan) ? "In a 1-bus mode, give a the same signal as d.\n" : "");
}

static void describe_missing(const struct plan *plan, unsigned chip, struct error *error)
{
    const struct sed_part *part = plan->config->chips[chip].part;
    sed_pins pins = plan_missing_pins(plan, chip);
    bool whole_bus = (pins & SED_D) == SED_D;
    struct sentence names = {""};
    FOR_EACH_PIN (pin, whole_bus ? (pins & ~SED_D) | SED_BIT(0) : pins) {
        sentence_add_item(
            &names, whole_bus && pin == SED_BIT(0) ? "d" : sed_pin_name(part, plan->bus, pin));
    }
    char which[32] = "";
    if (plan->config->chip_count > 1) {
        snprintf(which, sizeof which, " of chip %u", chip);
    }
    fail(error, "%.400s: no signal is bound to %.200s%s, which the %s bus needs",
         capture_name(plan->capture), names.text, which, sed_bus_name(plan->bus));
}

bool plan_check(const struct plan *plan, struct error *error)
{
    for (unsigned chip = 0; chip < plan->config->chip_count; chip++) {
        sed_pins ambiguous = ambiguous_pins(plan, chip);
        if (plan_missing_pins(plan, chip) != 0) {
            describe_missing(plan, chip, error);
        } else if (ambiguous != 0) {
            const struct wire *wire = &plan->wires[chip][pin_number(ambiguous)];
            fail(error, "%.300s: %s is ambiguous: it may be '%.300s' or '%.300s'",
                 capture_name(plan->capture),
                 sed_pin_name(plan->config->chips[chip].part, plan->bus, ambiguous & -ambiguous),
                 wire->signal->name, wire->rival->name);
        } else {
            continue;
        }
        suggest_options(plan, error);
        return false;
    }
    return true;
}
