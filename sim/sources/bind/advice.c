/* What to tell a user whose signals do not bind. */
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

struct suggester {
    const struct plan *plan;
    struct error *error;
    size_t next_signal[2]; /* of one bit, and of several */
};

static bool is_bound(const struct plan *plan, const struct signal *signal)
{
    for (unsigned chip = 0; chip < plan->config->chip_count; chip++) {
        for (unsigned number = 0; number < SED_PIN_COUNT; number++) {
            const struct signal *bound = plan->wires[chip][number].signal;
            if (bound != NULL && bound->channel == signal->channel) {
                return true;
            }
        }
    }
    return false;
}

static const struct signal *next_spare_signal(struct suggester *suggester, uint32_t width)
{
    size_t count = 0;
    const struct signal *signals = capture_signals(suggester->plan->capture, &count);
    for (size_t *next = &suggester->next_signal[width > 1]; *next < count;) {
        const struct signal *signal = &signals[(*next)++];
        if (signal->width == width && !is_bound(suggester->plan, signal)) {
            return signal;
        }
    }
    return NULL;
}

/* Suggests the wire's own signal if it has one, and else the next that is spare. */
static void suggest_bit(struct suggester *suggester, const char *pin, const struct wire *wire)
{
    const struct signal *signal = wire->signal ? wire->signal : next_spare_signal(suggester, 1);
    char bit[16] = "";
    if (signal == NULL) {
        error_help(suggester->error, " --pin %s=SIGNAL", pin);
        return;
    }
    if (signal->has_range || signal->width > 1) {
        snprintf(bit, sizeof bit, "[%d]", wire->signal != NULL ? wire->index : signal->left);
    }
    help_suggest_pin(pin, signal, bit, suggester->error);
}

static void suggest_pins(struct suggester *suggester, unsigned chip, sed_pins pins, bool numbered)
{
    const struct plan *plan = suggester->plan;
    const struct wire *wires = plan->wires[chip];
    char prefix[16] = "";
    char name[32];
    if (numbered) {
        snprintf(prefix, sizeof prefix, "%u.", chip);
    }
    if ((pins & SED_D) == SED_D) {
        const struct signal *bus =
            wires[0].signal ? wires[0].signal : next_spare_signal(suggester, 8);
        if (bus != NULL && bus->width == 8) {
            snprintf(name, sizeof name, "%sd", prefix);
            help_suggest_pin(name, bus, "", suggester->error);
            pins &= ~SED_D;
        }
    }
    if (plan_is_addressed(plan) && (pins & SED_A0) != 0) {
        /* With no address bus in sight, this is a 1-bus board. */
        const struct signal *bus = next_spare_signal(suggester, 7);
        bus = bus != NULL ? bus : wires[0].signal;
        if (bus != NULL && bus->width > 1) {
            snprintf(name, sizeof name, "%sa", prefix);
            help_suggest_pin(name, bus, "", suggester->error);
            pins &= ~SED_A;
        }
    }
    FOR_EACH_PIN (pin, pins) {
        snprintf(name, sizeof name, "%s%s", prefix,
                 sed_pin_name(plan->config->chips[chip].part, plan->bus, pin));
        suggest_bit(suggester, name, &wires[pin_number(pin)]);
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
    struct suggester suggester = {plan, error, {0, 0}};

    /* Chips with no chip select can only be told apart by their strobes. */
    sed_pins common = config->chip_count > 1 && !config->chips[0].part->has_select
                          ? ~(SED_RD_E | SED_WR_RW)
                          : ~(sed_pins)0;
    for (unsigned chip = 0; chip < config->chip_count; chip++) {
        common &= open_pins(plan, chip);
    }
    help_list_signals(plan->capture, error);
    error_help(error, "Add these options, each with the signal that is on its pin:\n ");
    suggest_pins(&suggester, 0, common, false);
    for (unsigned chip = 0; chip < config->chip_count; chip++) {
        suggest_pins(&suggester, chip, open_pins(plan, chip) & ~common, true);
    }
    error_help(error,
               "\nBind a chip select or a reset in the same way. --bus chooses another bus.\n");
}

static void describe_missing(const struct plan *plan, unsigned chip, struct error *error)
{
    const struct sed_part *part = plan->config->chips[chip].part;
    sed_pins pins = plan_missing_pins(plan, chip);
    bool whole_bus = (pins & SED_D) == SED_D;
    char names[128] = "";
    FOR_EACH_PIN (pin, whole_bus ? (pins & ~SED_D) | SED_BIT(0) : pins) {
        size_t used = strlen(names);
        snprintf(names + used, sizeof names - used, "%s%s", used > 0 ? ", " : "",
                 whole_bus && pin == SED_BIT(0) ? "d" : sed_pin_name(part, plan->bus, pin));
    }
    char which[32] = "";
    if (plan->config->chip_count > 1) {
        snprintf(which, sizeof which, " of chip %u", chip);
    }
    fail(error, "%.400s: no signal is bound to %s%s, which the %s bus needs",
         capture_name(plan->capture), names, which, sed_bus_name(plan->bus));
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
