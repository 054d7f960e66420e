/* --pin [CHIP.]PIN=[!]SIGNAL|0|1 */
#include "sim/sources/bind/lookup.h"
#include "sim/sources/capture/number.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { ALL_CHIPS = -1 };

struct option {
    const char *text;
    int chip;
    char pin[32];
    sed_pins pins;
    const char *value;
};

static bool is_level(const char *value)
{
    return strcmp(value, "0") == 0 || strcmp(value, "1") == 0;
}

static bool check_bits(const struct plan *plan, const struct option *option,
                       const struct bits *bits, struct error *error)
{
    uint32_t wanted = (uint32_t)__builtin_popcountll(option->pins);
    for (uint32_t i = 0; i < bits->count && i < WIDEST_BUS; i++) {
        const struct wire *wire = &bits->wires[i];
        if (wire->rival != NULL) {
            fail(error, "--pin %.200s: that may be '%.300s' or '%.300s'", option->text,
                 wire->signal->name, wire->rival->name);
            error_help(error, "Give its scopes too:\n ");
            help_suggest_pin(option->pin, wire->signal, "", error);
            return false;
        }
    }
    if (bits->count == wanted || (bits->count < wanted && plan_is_addressed(plan))) {
        return true;
    }
    fail(error, "--pin %.200s: the pin takes %u bit%s, and the signal has %u", option->text, wanted,
         wanted == 1 ? "" : "s", bits->count);
    if (bits->count > wanted) {
        char slice[32];
        int lowest = bits->wires[0].index;
        snprintf(slice, sizeof slice, wanted == 1 ? "[%d]" : "[%d:%d]", lowest + (int)wanted - 1,
                 lowest);
        error_help(error, "Choose among its bits:\n ");
        help_suggest_pin(option->pin, bits->wires[0].signal, slice, error);
    }
    return false;
}

static bool resolve_value(const struct plan *plan, const struct option *option, struct bits *bits,
                          struct error *error)
{
    uint32_t wanted = (uint32_t)__builtin_popcountll(option->pins);
    const char *value = option->value;
    bool literal = plan->capture != NULL && lookup_has_name(plan->capture, value);
    bool inverted = (*value == '!' || *value == '~') && !literal;
    value += inverted;
    bool tied = is_level(value);
    *bits = (struct bits){.count = wanted};
    if (!tied && plan->capture == NULL) {
        return fail(error, "--pin %.200s: with no capture, a pin can only be tied to 0 or 1",
                    option->text);
    }
    if (!tied && !lookup_bits(plan->capture, value, wanted, bits)) {
        fail(error, "--pin %.200s: %.300s has no logic signal or bit '%.200s'", option->text,
             capture_name(plan->capture), value);
        help_list_signals(plan->capture, error);
        return false;
    }
    if (plan_is_address_byte(option->pins, bits->count)) {
        bits->count = wanted;
    }
    for (size_t i = 0; i < WIDEST_BUS; i++) {
        bits->wires[i].tied = tied;
        bits->wires[i].inverted = inverted != (tied && *value == '1');
        bits->wires[i].by_option = true;
    }
    return tied || check_bits(plan, option, bits, error);
}

static bool fail_unknown_pin(const struct sed_part *part, const struct option *option,
                             struct error *error)
{
    struct sentence names = {""};
    sentence_add(&names, "d, d0 to d7, %s", part->addressed ? "a, a0 to a6" : "a0");
    FOR_EACH_PIN (pin, sed_pins_of(part) & ~(SED_FRS | SED_A | (SED_D ^ SED_SI ^ SED_SCL))) {
        const char *usual = sed_pin_name(part, SED_BUS_8080, pin);
        for (enum sed_bus bus = (pin & SED_D) != 0; bus < SED_BUS_COUNT; bus++) {
            const char *name = sed_pin_name(part, bus, pin);
            if (sed_part_has_bus(part, bus) && (bus == SED_BUS_8080 || strcmp(name, usual) != 0)) {
                sentence_add_item(&names, name);
            }
        }
    }
    return fail(error, "--pin %.200s: %s has no input '%s'; it has %.400s", option->text,
                part->name, option->pin, names.text);
}

static bool resolve_pin(struct plan *plan, struct option *option, struct error *error)
{
    const struct sed_part *part = plan->config->chips[option->chip < 0 ? 0 : option->chip].part;
    struct meaning meanings[MAX_MEANINGS];
    if (alias_meanings(part, option->pin, meanings) == 0) {
        return fail_unknown_pin(part, option, error);
    }

    /* A SED1520 with no /CS ignores one, so that one command line serves both of its types. */
    option->pins = meanings[0].pins & (part_inputs(part) | SED_CS1_N);
    bool only_serial = meanings[0].buses == BUS_BIT(SED_BUS_SERIAL);
    if (option->pins == 0 || (only_serial && !sed_part_has_bus(part, SED_BUS_SERIAL))) {
        return fail_unknown_pin(part, option, error);
    }
    if (__builtin_popcount(meanings[0].buses) == 1 && !is_level(option->value)) {
        plan->option_buses |= meanings[0].buses;
    }
    return true;
}

static bool split_option(const struct plan *plan, const char *text, struct option *option,
                         struct error *error)
{
    *option = (struct option){.text = text, .chip = ALL_CHIPS, .value = ""};
    const char *pin = text + (strncasecmp(text, "chip", 4) == 0 && is_digit(text[4]) ? 4 : 0);
    size_t digits = strspn(pin, "0123456789");
    if (digits > 0 && pin[digits] == '.') {
        unsigned long chip = strtoul(pin, NULL, 10);
        if (chip >= plan->config->chip_count) {
            return fail(error, "--pin %.200s: there is no chip %.*s; --part gives %u, from 0", text,
                        (int)(digits < 20 ? digits : 20), pin, plan->config->chip_count);
        }
        option->chip = (int)chip;
        pin += digits + 1;
    }
    const char *equals = strchr(pin, '=');
    if (equals == NULL || equals == pin || equals[1] == '\0') {
        return fail(error, "--pin %.200s: the form is [CHIP.]PIN=SIGNAL, or =0 or =1 to tie it",
                    text);
    }
    snprintf(option->pin, sizeof option->pin, "%.*s", (int)(equals - pin), pin);
    option->value = equals + 1;
    return true;
}

static void apply(struct plan *plan, const struct option *option, const struct bits *bits)
{
    for (unsigned chip = 0; chip < plan->config->chip_count; chip++) {
        if (option->chip != ALL_CHIPS && option->chip != (int)chip) {
            continue;
        }
        for (unsigned i = 0; i < bits->count; i++) {
            unsigned number = pin_number(option->pins) + i;
            if ((part_inputs(plan->config->chips[chip].part) & SED_BIT(number)) != 0) {
                plan->wires[chip][number] = bits->wires[i];
            }
        }
    }
}

static bool apply_some(struct plan *plan, const char *const *options, size_t count,
                       bool for_all_chips, struct error *error)
{
    for (size_t i = 0; i < count; i++) {
        struct option option;
        struct bits bits;
        if (!split_option(plan, options[i], &option, error)) {
            return false;
        }
        if ((option.chip == ALL_CHIPS) != for_all_chips) {
            continue;
        }
        if (!resolve_pin(plan, &option, error) || !resolve_value(plan, &option, &bits, error)) {
            return false;
        }
        apply(plan, &option, &bits);
    }
    return true;
}

bool plan_apply_options(struct plan *plan, const char *const *options, size_t count,
                        struct error *error)
{
    /* Options for one chip go second, to override those for all. */
    return apply_some(plan, options, count, true, error) &&
           apply_some(plan, options, count, false, error);
}
