/* The logic pins of each chip, as a probe on the board would see them. */
#include "sim/results/wave/tracks.h"

#include "sim/base/memory.h"
#include "sim/results/wave/pad_delay.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

struct wire {
    sed_pins mask;
    struct signal *signal;
};

struct chip_wires {
    struct wire wires[SED_PIN_COUNT]; /* by pin; a bus is under each of its own */
    sed_pins declared;
    struct signal *read_data;
    struct pad_delay pads;
    struct pad_levels outputs;
    sed_time outputs_due; /* when they next change by themselves */
    sed_pins level;       /* as last set */
    sed_pins unknown;
    sed_pins floating;
    sed_pins own; /* the pins that were ever not as the first chip's */
};

struct pins {
    struct playback *playback;
    struct pad_levels data; /* what the chips together put on D */
    struct chip_wires chips[BOARD_MAX_CHIPS];
};

struct pin_label pin_label(const char *name)
{
    struct pin_label label;
    size_t length = strlen(name);
    bool low = length > 2 && strcmp(name + length - 2, "_n") == 0;
    snprintf(label.text, sizeof label.text, "%s%.*s", low ? "/" : "", (int)length - 2 * low,
             strcmp(name, "rw") == 0 ? "" : name);
    for (char *letter = label.text; *letter != '\0'; letter++) {
        *letter = (char)toupper(*letter);
    }
    return label.text[0] != '\0' ? label : (struct pin_label){"R/W"};
}

static void declare_wire(struct pins *pins, unsigned chip, sed_pins mask, const char *name)
{
    struct chip_wires *wires = &pins->chips[chip];
    unsigned width = (unsigned)__builtin_popcountll(mask);
    struct wire wire = {mask,
                        dump_add(pins->playback->dump, chip, NULL, SIGNAL_BITS, width, "%s", name)};
    for (sed_pins left = mask; left != 0; left &= left - 1) {
        wires->wires[__builtin_ctzll(left)] = wire;
    }
    wires->declared |= mask;
}

static void declare_chip(struct pins *pins, unsigned chip)
{
    const struct board_config *config = pins->playback->config;
    const struct sed_part *part = config->chips[chip].part;
    sed_pins single = part->pins;
    if (config->bus == SED_BUS_SERIAL) {
        single &= ~(SED_D | SED_RD_E | SED_WR_RW) | SED_SI | SED_SCL;
    } else {
        single &= ~SED_D;
        declare_wire(pins, chip, SED_D, "d");
        pins->chips[chip].read_data =
            dump_add(pins->playback->dump, chip, "host", SIGNAL_BITS, 8, "from_chip");
    }
    if (part->addressed) {
        single &= ~SED_A;
        declare_wire(pins, chip, SED_A, "a");
    }
    for (unsigned bit = 0; bit < SED_PIN_COUNT; bit++) {
        if ((single & SED_BIT(bit)) != 0) {
            declare_wire(pins, chip, SED_BIT(bit), sed_pin_name(part, config->bus, SED_BIT(bit)));
        }
    }
}

/* Shows those of a chip's wires that are `wanted`, in the order of the datasheets' diagrams. */
static void show_wires(struct pins *pins, unsigned chip, sed_pins wanted)
{
    static const sed_pins order[] = {SED_RES, SED_SR1,   SED_SR2,  SED_CS1_N, SED_CS2,
                                     SED_A0,  SED_WR_RW, SED_RD_E, SED_SCL,   SED_SI,
                                     SED_CL,  SED_FR,    SED_SYNC, SED_FRS};
    const struct chip_wires *wires = &pins->chips[chip];
    for (size_t i = 0; i < COUNT_OF(order); i++) {
        const struct wire *wire = &wires->wires[__builtin_ctzll(order[i])];
        if ((wire->mask & wanted) != 0) {
            wanted &= ~wire->mask;
            bool of_host = (wire->mask & SED_HOST_PINS) != 0;
            gtkw_add(&pins->playback->gtkw, of_host ? GROUP_BUS : GROUP_SCAN, wire->signal, PLAIN,
                     "%s", pin_label(wire->signal->name).text);
        }
    }
}

static void *open_pins(struct playback *playback)
{
    struct pins *pins = allocate(1, sizeof *pins);
    pins->playback = playback;
    for (unsigned chip = 0; chip < playback->config->chip_count; chip++) {
        pins->chips[chip].pads.delays = board_pad_delays(playback->board);
        declare_chip(pins, chip);
    }
    show_wires(pins, 0, ~(sed_pins)0);
    if (pins->chips[0].read_data != NULL) {
        gtkw_add(&playback->gtkw, GROUP_BUS, pins->chips[0].read_data, PLAIN, "D from the chip");
    }
    return pins;
}

/* What the chips together put on D. */
static struct pad_levels data_from_chips(const struct pins *pins)
{
    struct pad_levels bus = {0};
    for (unsigned chip = 0; chip < pins->playback->config->chip_count; chip++) {
        const struct pad_levels *outputs = &pins->chips[chip].outputs;
        sed_pins contended = bus.driven & outputs->driven & (bus.level ^ outputs->level);
        bus.invalid |= (outputs->invalid | contended) & SED_D;
        bus.level |= outputs->level & SED_D;
        bus.driven |= outputs->driven & SED_D;
    }
    return bus;
}

/* The board hands the master's timing pins to the slaves once they have settled, which is later
 * than a wire would. */
static struct pad_levels wires_from_master(const struct pins *pins)
{
    const struct board_config *config = pins->playback->config;
    struct pad_levels wires = pins->chips[0].outputs;
    wires.driven &= SED_TIMING_PINS & ~SED_FRS & (config->slave_lag != 0 ? ~SED_CL : ~(sed_pins)0);
    if (config->chips[0].part->cl_output == SED_CL_BUFFERED && (wires.driven & SED_CL) != 0) {
        wires.driven |= SED_OSC;
        wires.level |= (wires.level & SED_CL) != 0 ? SED_OSC : 0;
    }
    return wires;
}

static sed_pins overlay(sed_pins below, sed_pins above, sed_pins mask)
{
    return (below & ~mask) | (above & mask);
}

/* Where the input gives D it is shown as given, since a capture holds the real chip's answer. */
static void resolve(struct pins *pins, unsigned chip)
{
    struct pad_levels data = pins->data;
    struct chip_wires *wires = &pins->chips[chip];
    struct input_pins inputs = pins->playback->record->chips[chip].inputs;
    struct pad_levels master = chip != 0 ? wires_from_master(pins) : (struct pad_levels){0};
    sed_pins level = overlay(inputs.level, master.level, master.driven);
    level = overlay(level, wires->outputs.level, wires->outputs.driven & ~SED_D);
    level = overlay(level, data.level, data.driven & inputs.unknown);
    sed_pins unknown = inputs.unknown & (~data.driven | data.invalid);
    sed_pins floating = inputs.unknown & SED_D & ~data.driven;

    sed_pins changed =
        (level ^ wires->level) | (unknown ^ wires->unknown) | (floating ^ wires->floating);
    for (changed &= wires->declared; changed != 0;) {
        const struct wire *wire = &wires->wires[__builtin_ctzll(changed)];
        int shift = __builtin_ctzll(wire->mask);
        signal_set_wires(wire->signal, level >> shift, unknown >> shift, floating >> shift);
        changed &= ~wire->mask;
    }
    wires->level = level;
    wires->unknown = unknown;
    wires->floating = floating;
    wires->own |= level ^ pins->chips[0].level;
}

static void step_pads(struct pins *pins, unsigned chip, sed_time time)
{
    const struct playback *playback = pins->playback;
    struct chip_wires *wires = &pins->chips[chip];
    struct pad_levels outputs =
        pad_delay_step(&wires->pads, time, playback->record->chips[chip].port[playback->side]);
    signal_set_wires(wires->read_data, outputs.level, outputs.invalid, ~outputs.driven);
    wires->outputs = outputs;
    wires->outputs_due = pad_delay_next(&wires->pads);
    pins->data = data_from_chips(pins);
}

static sed_time play_pins(void *state, sed_time time)
{
    struct pins *pins = state;
    const struct playback *playback = pins->playback;
    sed_time next = INT64_MAX;
    bool changed = false;
    for (unsigned chip = 0; chip < playback->config->chip_count; chip++) {
        const struct chip_state *now = &playback->record->chips[chip];
        if (facet_changed(now, FACET_MODEL_PORT + playback->side) ||
            time >= pins->chips[chip].outputs_due) {
            step_pads(pins, chip, time);
            changed = true;
        }
        changed |= facet_changed(now, FACET_INPUTS);
        next = pins->chips[chip].outputs_due < next ? pins->chips[chip].outputs_due : next;
    }
    for (unsigned chip = 0; changed && chip < playback->config->chip_count; chip++) {
        resolve(pins, chip);
    }
    return next;
}

/* Only now is it known which of the other chips' pins are wires of their own. */
static void close_pins(void *state)
{
    struct pins *pins = state;
    const struct board_config *config = pins->playback->config;
    for (unsigned chip = 0; chip < config->chip_count; chip++) {
        sed_pins extra = config->chips[chip].part->pins & ~config->chips[0].part->pins;
        show_wires(pins, chip, pins->chips[chip].own | extra);
        pad_delay_free(&pins->chips[chip].pads);
    }
    free(pins);
}

const struct track pins_track = {open_pins, play_pins, close_pins};
