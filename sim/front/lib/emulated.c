#include "sim/front/lib/emulated.h"

#include <string.h>

/* Frames that must begin before the scan repeats. A slave needs the most: it has first to learn a
 * new duty from FR. A master may have planned its next frame already. */
enum { SLAVE_SETTLING_FRAMES = 4, MASTER_SETTLING_FRAMES = 2 };

void emulated_power_up(struct sed_chip *model, const struct sed_part *part)
{
    sed_chip_init(model, part, sed_pins_resting(part, SED_BUS_8080, true));
}

/* One edge of the display clock. A SED1521 also gets the FR of a master at the same duty. */
static unsigned clock_edge(struct sed_chip *model)
{
    unsigned events = sed_chip_set_pins(model, 0, model->pins ^ model->wiring.clock);
    if (!model->wiring.master && (events & SED_EVENT_ROW) != 0) {
        unsigned rows = model->registers.long_duty ? model->part->duty : model->part->duty / 2U;
        if (model->timing.rows_started >= rows) {
            sed_chip_set_pins(model, 0, model->pins ^ SED_FR);
        }
    }
    return events;
}

static void run_edges(struct sed_chip *model, uint64_t edges)
{
    if (sed_chip_clock_stopped(model) && edges > 4) {
        edges = 2 + edges % 2; /* enough to spend an edge that was armed before the stop */
    }
    for (unsigned frames = 0; edges > 0 && frames < SLAVE_SETTLING_FRAMES; edges--) {
        frames += (clock_edge(model) & SED_EVENT_FRAME) != 0;
    }
    uint64_t frame_clocks = (uint64_t)sed_chip_frame_rows(model) * sed_chip_row_clocks(model);
    if (edges / 2 > frame_clocks) {
        edges -= 2 * sed_chip_skip_clocks(model, edges / 2 - frame_clocks);
    }
    for (; edges > 0; edges--) {
        clock_edge(model);
    }
}

void emulated_advance(struct sedlcd_chip *chip, sed_time duration)
{
    const struct sed_part *part = chip->model.part;
    int64_t hz = chip->model.wiring.clock == SED_OSC ? part->oscillator_hz : part->external_hz;

    /* Whole seconds are counted apart, so that no product overflows. */
    int64_t phase = chip->clock_phase + duration % SED_S * 2 * hz;
    chip->clock_phase = phase % SED_S;
    run_edges(&chip->model, (uint64_t)(duration / SED_S * 2 * hz + phase / SED_S));
}

static bool leaves_rows_to_another(const struct sed_part *part)
{
    return part->split_commons || part->commons == 0;
}

unsigned emulated_picture_height(const struct sed_part *part)
{
    return leaves_rows_to_another(part) ? part->duty : part->commons + (part->has_coms ? 1U : 0U);
}

/* A selected COM and a lit SEG are the pins at VDD or V5, and always opposite each other. */
static bool at_outer_level(const struct sed_levels *levels, unsigned pin)
{
    unsigned level = sed_level_at(levels, pin);
    return level == SED_VDD || level == SED_V5;
}

static void expose_row(const struct sed_chip *model, uint8_t *dots)
{
    const struct sed_part *part = model->part;
    if (model->timing.held.at_vdd) {
        return;
    }
    struct sed_drive drive;
    sed_chip_drive(model, &drive);
    for (unsigned y = 0; y < emulated_picture_height(part); y++) {
        bool foreign = leaves_rows_to_another(part) && y >= part->commons;
        if (foreign ? y == model->scan.row : at_outer_level(&drive.com, y)) {
            for (unsigned x = 0; x < part->segments; x++) {
                dots[y * part->segments + x] |= at_outer_level(&drive.seg, x);
            }
        }
    }
}

void emulated_draw(const struct sed_chip *model, uint8_t *dots)
{
    memset(dots, 0, (size_t)model->part->segments * emulated_picture_height(model->part));
    if (sed_chip_clock_stopped(model) || sed_chip_power_save(model)) {
        return;
    }
    struct sed_chip ahead = *model;
    unsigned shown = ahead.wiring.master ? MASTER_SETTLING_FRAMES : SLAVE_SETTLING_FRAMES;
    for (unsigned frame = 0; frame <= shown;) {
        unsigned events = clock_edge(&ahead);
        frame += (events & SED_EVENT_FRAME) != 0;
        if (frame == shown && (events & SED_EVENT_ROW) != 0) {
            expose_row(&ahead, dots);
        }
    }
}
