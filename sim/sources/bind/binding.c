#include "sim/base/memory.h"
#include "sim/bench/board/result.h"
#include "sim/sources/bind/tracker.h"

#include <stdlib.h>
#include <string.h>

enum { ALL_CHIPS = -1, MAX_ROWS = BOARD_MAX_CHIPS * SED_PIN_COUNT };

struct binding {
    struct board_config config; /* as it was given */
    struct plan plan;
    struct binding_row rows[MAX_ROWS];
    char *texts[MAX_ROWS]; /* the rows' signals */
    size_t row_count;
};

static bool same_wire(const struct wire *one, const struct wire *other, int index_step)
{
    bool same_name = one->signal != NULL && other->signal != NULL
                         ? strcmp(one->signal->name, other->signal->name) == 0 &&
                               one->index + index_step == other->index
                         : one->signal == other->signal;
    return same_name && one->tied == other->tied && one->inverted == other->inverted &&
           one->by_option == other->by_option && one->guessed == other->guessed;
}

/* Whether the pins hold one tie, or the bits of one name in order. */
static bool is_one_vector(const struct wire *wires, sed_pins pins)
{
    const struct wire *first = &wires[pin_number(pins)];
    int step = first[1].index < first[0].index ? -1 : 1;
    for (int i = 1; i < __builtin_popcountll(pins); i++) {
        if (!same_wire(&first[i - 1], &first[i], step)) {
            return false;
        }
    }
    return true;
}

/* Whether the pins hold one-bit signals that are numbered in order, as PD0 to PD7 are. */
static bool is_numbered_series(const struct wire *wires, sed_pins pins)
{
    const struct wire *first = &wires[pin_number(pins)];
    for (int i = 0; i < __builtin_popcountll(pins); i++) {
        const struct wire *wire = &first[i];
        size_t stem = wire->signal != NULL ? strlen(wire->signal->name) - 1 : 0;
        if (stem == 0 || wire->signal->name[stem] != '0' + i ||
            strncmp(wire->signal->name, first->signal->name, stem) != 0 ||
            strlen(first->signal->name) != stem + 1 || wire->inverted != first->inverted ||
            wire->by_option != first->by_option) {
            return false;
        }
    }
    return true;
}

static bool is_common(const struct plan *plan, sed_pins pins)
{
    for (unsigned chip = 1; chip < plan->config->chip_count; chip++) {
        FOR_EACH_PIN (pin, pins) {
            if (!same_wire(&plan->wires[0][pin_number(pin)], &plan->wires[chip][pin_number(pin)],
                           0)) {
                return false;
            }
        }
    }
    return true;
}

static char *describe_signal(const struct wire *first, const struct wire *last)
{
    char bits[32] = "";
    bool series = strcmp(first->signal->name, last->signal->name) != 0;
    if (series) {
        snprintf(bits, sizeof bits, "[%d:0]", (int)(last - first));
    } else if (first != last) {
        snprintf(bits, sizeof bits, "[%d:%d]", last->index, first->index);
    } else if (first->signal->has_range || first->signal->width > 1) {
        snprintf(bits, sizeof bits, "[%d]", first->index);
    }
    size_t size = strlen(first->signal->name) + sizeof bits + 1;
    char *text = allocate(size, 1);
    snprintf(text, size, "%s%.*s%s", first->inverted ? "!" : "",
             (int)strlen(first->signal->name) - series, first->signal->name, bits);
    return text;
}

static void add_row(struct binding *binding, const struct board_config *config, unsigned chip,
                    sed_pins pins)
{
    const struct plan *plan = &binding->plan;
    const struct wire *wire = &plan->wires[chip][pin_number(pins)];
    bool common = is_common(plan, pins);
    if (common && chip > 0) {
        return;
    }
    struct binding_row row = {.chip = common ? ALL_CHIPS : (int)chip};
    if (pins == SED_D || pins == SED_A) {
        row.pin = pins == SED_D ? "d" : "a";
    } else {
        row.pin = sed_pin_name(config->chips[chip].part, plan->bus, pins);
    }
    if (wire->signal != NULL) {
        char *text = describe_signal(wire, wire + __builtin_popcountll(pins) - 1);
        binding->texts[binding->row_count] = text;
        row.signal = text;
        row.how = wire->by_option ? "by --pin" : wire->guessed ? "guessed" : "by name";
    } else {
        row.signal = (board_config_default_pins(config, chip) & pins) != 0 ? "1" : "0";
        row.how = wire->tied ? "tied" : "resting";
    }
    binding->rows[binding->row_count++] = row;
}

/* Lists all that is bound or tied, and those of the host's pins that keep their default. */
static void add_rows(struct binding *binding, const struct board_config *config, unsigned chip)
{
    const struct plan *plan = &binding->plan;
    const bool live = plan->capture != NULL && capture_is_live(plan->capture);
    sed_pins host = SED_CS1_N | SED_RESET_PINS;
    host |= plan->bus != SED_BUS_SERIAL ? SED_RD_E | SED_WR_RW : 0;
    sed_pins shown = plan_set_pins(plan, chip) | (plan->capture != NULL ? host : 0);
    shown &= sed_pins_of(config->chips[chip].part);
    while (shown != 0) {
        sed_pins pins = shown & -shown;
        sed_pins bus = (pins & SED_D) != 0 ? SED_D : SED_A;
        if ((shown & bus) == bus && (is_one_vector(plan->wires[chip], bus) ||
                                     (live && is_numbered_series(plan->wires[chip], bus)))) {
            pins = bus;
        }
        add_row(binding, config, chip, pins);
        shown &= ~pins;
    }
}

static void configure(const struct plan *plan, struct board_config *config)
{
    config->bus = config->bus != SED_BUS_NONE ? config->bus : plan->bus;
    for (unsigned chip = 0; chip < config->chip_count; chip++) {
        struct board_wiring *wiring = &config->chips[chip];
        FOR_EACH_PIN (pin, plan_set_pins(plan, chip)) {
            const struct wire *wire = &plan->wires[chip][pin_number(pin)];
            wiring->bound |= wire->tied ? 0 : pin;
            wiring->tied |= wire->tied ? pin : 0;
            wiring->tied_level |= wire->tied && wire->inverted ? pin : 0;
        }
    }
}

struct binding *binding_make(struct capture *capture, const char *const *options,
                             size_t option_count, struct board_config *config, struct error *error)
{
    /* The board's own check has the message for a missing part or a bus that the part lacks. */
    if (config->chip_count == 0 ||
        (config->bus != SED_BUS_NONE && !sed_part_has_bus(config->chips[0].part, config->bus))) {
        board_config_check(config, error);
        return NULL;
    }
    struct binding *binding = allocate(1, sizeof *binding);
    struct plan *plan = &binding->plan;
    binding->config = *config;
    plan->config = &binding->config;
    plan->capture = capture;
    plan->offer.bus = SED_BUS_NONE;
    if ((capture != NULL && !capture_assume_period(capture, config->resolution, error)) ||
        !plan_apply_options(plan, options, option_count, error) || !plan_complete(plan, error) ||
        (capture != NULL && !plan_check(plan, error))) {
        binding_free(binding);
        return NULL;
    }
    configure(plan, config);
    for (unsigned chip = 0; chip < config->chip_count; chip++) {
        add_rows(binding, config, chip);
    }
    return binding;
}

void binding_free(struct binding *binding)
{
    for (size_t i = 0; binding != NULL && i < binding->row_count; i++) {
        free(binding->texts[i]);
    }
    free(binding);
}

const struct binding_row *binding_rows(const struct binding *binding, size_t *count)
{
    *count = binding->row_count;
    return binding->rows;
}

bool binding_play(struct binding *binding, struct board *board, struct error *error)
{
    const struct sentence *warning = &binding->plan.offer.warning;
    if (warning->text[0] != '\0') {
        board_add_cause(board, FINDING_NO_RESET, "guessed", warning->text);
    }
    return tracker_play(&binding->plan, board, error);
}

bool binding_channel(const struct binding *binding, unsigned chip, sed_pins pin, uint32_t *channel,
                     bool *inverted)
{
    const struct wire *wire = &binding->plan.wires[chip][pin_number(pin)];
    if (wire->signal == NULL) {
        return false;
    }
    *channel = wire->signal->channel;
    *inverted = wire->inverted;
    return true;
}

struct tracker *binding_follow(const struct binding *binding, struct board *board)
{
    return tracker_follow(&binding->plan, board);
}
