/* The model beside the RTL, both before the pad delays. While the two agree a few pins are enough:
 * all of the model's COM and SEG pins are dumped only for a chip with a mismatch. */
#include "sim/results/wave/levels.h"

#include "sim/base/memory.h"

#include <stdlib.h>

enum { MAX_PAIRS = 8 };

/* D, a timing pin, or with `mask` 0 a COM or SEG pin. */
struct pair {
    sed_pins mask;
    struct drive_pin pin;
    struct signal *sides[2];
};

struct chip_pairs {
    struct signal *mismatch;
    struct pair pairs[MAX_PAIRS];
    unsigned count;
    struct level_signals model;
};

struct compare {
    struct playback *playback;
    unsigned chip_count; /* 0 unless both sides run */
    struct chip_pairs chips[BOARD_MAX_CHIPS];
};

static void declare_pair(struct compare *compare, unsigned chip, struct pair pair, const char *name)
{
    struct playback *playback = compare->playback;
    enum signal_kind kind = pair.mask != 0 ? SIGNAL_BITS : SIGNAL_TEXT;
    unsigned width = (unsigned)__builtin_popcountll(pair.mask);
    pair.sides[SIDE_RTL] = dump_add(playback->dump, chip, "compare", kind, width, "rtl_%s", name);
    pair.sides[SIDE_MODEL] =
        dump_add(playback->dump, chip, "compare", kind, width, "model_%s", name);
    gtkw_add(&playback->gtkw, GROUP_COMPARE, pair.sides[SIDE_RTL], GREEN, "RTL %s",
             pin_label(name).text);
    gtkw_add(&playback->gtkw, GROUP_COMPARE, pair.sides[SIDE_MODEL], YELLOW, "model %s",
             pin_label(name).text);
    compare->chips[chip].pairs[compare->chips[chip].count++] = pair;
}

/* The first pin of its kind that differed at the first mismatch, or else pin 0. */
static void declare_drive_pair(struct compare *compare, struct drive_pin pin)
{
    const struct playback *playback = compare->playback;
    const struct sed_drive *sides = playback->record->first_mismatch[pin.chip];
    unsigned count = drive_pin_count(playback->config->chips[pin.chip].part, pin.common);
    while (pin.number < count &&
           drive_pin_level(&sides[SIDE_RTL], pin) == drive_pin_level(&sides[SIDE_MODEL], pin)) {
        pin.number++;
    }
    if (count != 0) {
        pin.number %= count;
        declare_pair(compare, pin.chip, (struct pair){.pin = pin},
                     drive_pin_name(playback->config, pin).text);
    }
}

static void declare_pairs(struct compare *compare, unsigned chip, sed_pins timing_pins)
{
    const struct board_config *config = compare->playback->config;
    if (config->bus != SED_BUS_SERIAL) {
        declare_pair(compare, chip, (struct pair){.mask = SED_D}, "d");
    }
    for (unsigned bit = 0; bit < SED_PIN_COUNT; bit++) {
        const char *name = sed_pin_name(config->chips[chip].part, config->bus, SED_BIT(bit));
        if ((timing_pins & SED_BIT(bit)) != 0 && name != NULL) {
            declare_pair(compare, chip, (struct pair){.mask = SED_BIT(bit)}, name);
        }
    }
    declare_drive_pair(compare, (struct drive_pin){chip, true, 0});
    declare_drive_pair(compare, (struct drive_pin){chip, false, 0});
}

static void *open_compare(struct playback *playback)
{
    struct compare *compare = allocate(1, sizeof *compare);
    compare->playback = playback;
    compare->chip_count =
        playback->config->engine == ENGINE_BOTH ? playback->config->chip_count : 0;
    for (unsigned chip = 0; chip < compare->chip_count; chip++) {
        struct chip_pairs *signals = &compare->chips[chip];
        signals->mismatch = dump_add(playback->dump, chip, "compare", SIGNAL_BITS, 1, "mismatch");
        gtkw_add(&playback->gtkw, GROUP_COMPARE, signals->mismatch, RED, "mismatch");
        if (playback->record->mismatched[chip]) {
            declare_pairs(compare, chip, SED_TIMING_PINS);
            level_signals_declare(&signals->model, playback, chip, "compare", "model_code_of_");
        } else if (chip == 0) {
            declare_pairs(compare, chip, sed_pins_frame(playback->config->chips[0].part));
        }
    }
    return compare;
}

static void set_pair(const struct pair *pair, const struct sed_part *part,
                     const struct chip_state *now, enum board_side side)
{
    if (pair->mask == 0) {
        signal_set_text(pair->sides[side],
                        sed_part_level_name(part, drive_pin_level(&now->drive[side], pair->pin)));
    } else {
        int shift = __builtin_ctzll(pair->mask);
        signal_set_wires(pair->sides[side], now->port[side].level >> shift, 0,
                         ~now->port[side].driven >> shift);
    }
}

static sed_time play_compare(void *state, sed_time time)
{
    (void)time;
    const unsigned compared = 1U << FACET_MODEL_PORT | 1U << FACET_RTL_PORT | 1U << FACET_MISMATCH |
                              1U << FACET_MODEL_DRIVE | 1U << FACET_RTL_DRIVE;
    struct compare *compare = state;
    for (unsigned chip = 0; chip < compare->chip_count; chip++) {
        const struct chip_state *now = &compare->playback->record->chips[chip];
        struct chip_pairs *signals = &compare->chips[chip];
        if ((now->changed & compared) == 0) {
            continue;
        }
        const struct sed_part *part = compare->playback->config->chips[chip].part;
        signal_set(signals->mismatch, now->mismatch);
        for (unsigned i = 0; i < signals->count; i++) {
            set_pair(&signals->pairs[i], part, now, SIDE_RTL);
            set_pair(&signals->pairs[i], part, now, SIDE_MODEL);
        }
        if (compare->playback->record->mismatched[chip]) {
            level_signals_set(&signals->model, &now->drive[SIDE_MODEL]);
        }
    }
    return INT64_MAX;
}

const struct track compare_track = {open_compare, play_compare, free};
