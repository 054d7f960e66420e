/* Every COM and SEG as a level code, a few by name and in volts, and the dots' voltages. */
#include "sim/results/wave/levels.h"

#include "sim/base/memory.h"

#include <math.h>
#include <stdlib.h>

struct drive {
    struct playback *playback;
    struct level_signals chips[BOARD_MAX_CHIPS];
    struct signal *names[MAX_PROBED_PINS];
    struct signal *volts[MAX_PROBED_PINS];
    struct signal *dots[WAVE_MAX_DOTS];
    struct signal *indicator;
    double peaks[WAVE_MAX_DOTS];
};

static void declare_pin(struct drive *drive, unsigned index)
{
    struct playback *playback = drive->playback;
    struct drive_pin pin = playback->probes.pins[index].pin;
    struct drive_pin_name name = drive_pin_name(playback->config, pin);
    drive->names[index] =
        dump_add(playback->dump, pin.chip, "drive", SIGNAL_TEXT, 0, "level_of_%s", name.text);
    drive->volts[index] =
        dump_add(playback->dump, pin.chip, "drive", SIGNAL_VOLTS, 0, "volts_of_%s", name.text);
    if (playback->probes.pins[index].shown) {
        enum colour colour = pin.common ? YELLOW : GREEN;
        struct pin_label label = pin_label(name.text);
        gtkw_add(&playback->gtkw, GROUP_LEVELS, drive->names[index], colour, "%s", label.text);
        gtkw_add(&playback->gtkw, GROUP_VOLTS, drive->volts[index], colour, "%s", label.text);
    }
}

static void *open_drive(struct playback *playback)
{
    struct drive *drive = allocate(1, sizeof *drive);
    drive->playback = playback;
    for (unsigned chip = 0; chip < playback->config->chip_count; chip++) {
        level_signals_declare(&drive->chips[chip], playback, chip, NULL, "");
    }
    for (unsigned i = 0; i < playback->probes.pin_count; i++) {
        declare_pin(drive, i);
    }
    for (unsigned i = 0; i < playback->probes.dot_count; i++) {
        drive->dots[i] = dump_add(playback->dump, 0, "glass", SIGNAL_VOLTS, 0, "volts_of_dot%u", i);
    }
    const struct sed_part *first = playback->config->chips[0].part;
    if (sed_part_has_command(first, SED_COMMAND_INDICATOR) && (first->pins & SED_FRS) != 0) {
        drive->indicator = dump_add(playback->dump, 0, "glass", SIGNAL_BITS, 1, "indicator");
        gtkw_add(&playback->gtkw, GROUP_SCAN, drive->indicator, ORANGE, "static indicator lit")
            ->of_board = true;
    }
    return drive;
}

static unsigned level_of(const struct drive *drive, struct drive_pin pin)
{
    return drive_pin_level(&drive->chips[pin.chip].drive, pin);
}

/* What the common driver beside a lone SED1521 would put on a row. */
static unsigned outside_level(const struct chip_state *first, unsigned row)
{
    return sed_common_level(first->row == row, (first->inputs.level & SED_FR) != 0);
}

static double volts_of(const struct chip_state *first, unsigned level)
{
    return level < SED_LEVEL_COUNT ? first->volts[level] : 0;
}

static void set_probes(struct drive *drive)
{
    const struct probes *probes = &drive->playback->probes;
    const struct chip_state *first = &drive->playback->record->chips[0];
    for (unsigned i = 0; i < probes->pin_count; i++) {
        unsigned level = level_of(drive, probes->pins[i].pin);
        signal_set_text(drive->names[i],
                        sed_part_level_name(drive->playback->config->chips[0].part, level));
        signal_set_volts(drive->volts[i], volts_of(first, level));
    }
    for (unsigned i = 0; i < probes->dot_count; i++) {
        const struct probed_dot *dot = &probes->dots[i];
        unsigned com =
            dot->outside_common ? outside_level(first, dot->com.number) : level_of(drive, dot->com);
        double across = volts_of(first, com) - volts_of(first, level_of(drive, dot->seg));
        signal_set_volts(drive->dots[i], across);
        drive->peaks[i] = fmax(drive->peaks[i], fabs(across));
    }
}

/* The static indicator hangs between FRS and the pin that flips once a frame. */
static bool indicator_lit(const struct sed_part *part, struct sed_port port)
{
    bool frame = (port.level & sed_pins_frame(part)) != 0;
    return (port.driven & SED_FRS) != 0 && ((port.level & SED_FRS) != 0) != frame;
}

static sed_time play_drive(void *state, sed_time time)
{
    (void)time;
    struct drive *drive = state;
    const struct playback *playback = drive->playback;
    const struct chip_state *chips = playback->record->chips;
    bool changed = facet_changed(&chips[0], FACET_VOLTS) ||
                   (playback->probes.dots[0].outside_common && chips[0].changed != 0);
    for (unsigned chip = 0; chip < playback->config->chip_count; chip++) {
        if (facet_changed(&chips[chip], FACET_MODEL_DRIVE + playback->side)) {
            level_signals_set(&drive->chips[chip], &chips[chip].drive[playback->side]);
            changed = true;
        }
    }
    if (changed) {
        set_probes(drive);
    }
    if (facet_changed(&chips[0], FACET_MODEL_PORT + playback->side)) {
        signal_set(drive->indicator,
                   indicator_lit(playback->config->chips[0].part, chips[0].port[playback->side]));
    }
    return INT64_MAX;
}

/* GTKWave scales each trace to its own peak, so a caption says what that is. */
static void show_dot(const struct drive *drive, unsigned index)
{
    struct playback *playback = drive->playback;
    const struct probed_dot *dot = &playback->probes.dots[index];
    const char *state = dot->seen.lit ? "lit" : "dark";
    struct pin_label com =
        pin_label(dot->outside_common ? "com" : drive_pin_name(playback->config, dot->com).text);
    struct pin_label seg = pin_label(drive_pin_name(playback->config, dot->seg).text);
    struct trace *trace =
        gtkw_add(&playback->gtkw, GROUP_DOTS, drive->dots[index], dot->seen.lit ? ORANGE : VIOLET,
                 "%s dot %u,%u %s-%s", state, dot->place.x, dot->place.y, com.text, seg.text);
    trace->of_board = true;
    snprintf(trace->caption, sizeof trace->caption, "%s: %.1f V peak, %.2f V rms", state,
             drive->peaks[index], dot->seen.rms);
}

static void close_drive(void *state)
{
    struct drive *drive = state;
    for (unsigned i = 0; i < drive->playback->probes.dot_count; i++) {
        show_dot(drive, i);
    }
    free(drive);
}

const struct track drive_track = {open_drive, play_drive, close_drive};
