#include "sim/front/lib/emulated.h"

#include <limits.h>
#include <string.h>

/* Frames that must begin before the scan repeats. A slave needs the most: it has first to learn a
 * new duty from FR. */
enum { SETTLING_FRAMES = 4 };

void emulated_power_up(struct sed_chip *model, const struct sed_part *part)
{
    sed_chip_init(model, part, sed_pins_default(part, sed_part_default_bus(part), true));
}

/* A part with no commons follows a master, which is taken to have the same duty set. */
static unsigned frame_rows(const struct sed_chip *model)
{
    if (sed_part_can_be_master(model->part)) {
        return sed_chip_frame_rows(model);
    }
    return model->registers.long_duty ? model->part->duty : model->part->duty / 2U;
}

/* One edge of the display clock. A slave also gets its master's FR. */
static unsigned clock_edge(struct sed_chip *model)
{
    unsigned events = sed_chip_set_pins(model, 0, model->pins ^ model->wiring.clock);
    if (!model->wiring.master && (events & SED_EVENT_ROW) != 0) {
        if (model->timing.rows_started >= frame_rows(model)) {
            sed_chip_set_pins(model, 0, model->pins ^ SED_FR);
        }
    }
    return events;
}

/* As a row starts, passes over the rows before the frame's end, but leaves `edges` enough for a
 * real one, which loads every latch afresh. Such rows only count, unless FR flips within a frame.
 * Returns the edges that this took. */
static uint64_t skip_rows(struct sed_chip *model, uint64_t edges)
{
    struct sed_timing *timing = &model->timing;
    unsigned row_clocks = sed_chip_row_clocks(model);
    unsigned last_row = sed_chip_frame_rows(model) - 1;
    uint64_t rows = edges / 2 / row_clocks;
    if (!model->wiring.master || model->registers.n_line != 0 || model->scan.row >= last_row ||
        rows < 2 || sed_chip_settling(model) || sed_chip_clock_stopped(model)) {
        return 0;
    }
    rows = rows - 1 < last_row - model->scan.row ? rows - 1 : last_row - model->scan.row;
    uint64_t started = timing->rows_started + rows;
    timing->rows_started = (uint8_t)(started < SED1521_MAX_ROWS ? started : SED1521_MAX_ROWS);
    model->scan.row = (uint8_t)(model->scan.row + rows);
    return 2 * rows * row_clocks;
}

/* Runs until the edges are spent or `frames` frames have begun, and returns the edges left. */
static uint64_t run_frames(struct sed_chip *model, uint64_t edges, unsigned frames)
{
    while (edges > 0 && frames > 0) {
        unsigned events = clock_edge(model);
        edges--;
        frames -= (events & SED_EVENT_FRAME) != 0;
        if ((events & SED_EVENT_ROW) != 0 && frames > 0) {
            edges -= skip_rows(model, edges);
        }
    }
    return edges;
}

static void run_edges(struct sed_chip *model, uint64_t edges)
{
    if (sed_chip_clock_stopped(model) && edges > 4) {
        edges = 2 + edges % 2; /* enough to spend an edge that was armed before the stop */
    }
    edges = run_frames(model, edges, SETTLING_FRAMES);
    uint64_t frame_clocks = (uint64_t)sed_chip_frame_rows(model) * sed_chip_row_clocks(model);
    if (edges / 2 > frame_clocks) {
        edges -= 2 * sed_chip_skip_clocks(model, edges / 2 - frame_clocks);
    }
    run_frames(model, edges, UINT_MAX);
}

void emulated_advance(struct sedlcd_chip *chip, sed_time duration)
{
    const struct sed_part *part = chip->model.part;
    int64_t hz = chip->model.wiring.clock == SED_OSC ? part->oscillator_hz : part->external_hz;

    /* Whole seconds are counted apart, so that no product overflows. */
    int64_t phase = chip->clock_phase + duration % SED_S * 2 * hz;
    chip->clock_phase = phase % SED_S;
    uint64_t edges = (uint64_t)(duration / SED_S * 2 * hz + phase / SED_S);
    run_edges(&chip->model, edges);
    if (chip->shades != NULL) {
        shades_expose(chip, edges);
    }
}

static bool leaves_rows_to_another(const struct sed_part *part)
{
    return part->split_commons || part->commons == 0;
}

unsigned emulated_picture_height(const struct sed_part *part)
{
    return leaves_rows_to_another(part) ? part->duty : part->commons + (part->has_coms ? 1U : 0U);
}

/* Eight dots at a time. Each is (its RAM bit & keep) ^ flip. */
static void draw_row(const struct sed_chip *model, unsigned line, bool keep, bool flip,
                     uint8_t *dots)
{
    const uint64_t each_byte = UINT64_C(0x0101010101010101);
    const uint8_t *page = model->ram[line / 8];
    unsigned width = model->part->segments;
    for (unsigned x = 0; x < width; x += 8) {
        uint64_t word;
        memcpy(&word, &page[x], sizeof word);
        word = (word >> line % 8 & keep * each_byte) ^ flip * each_byte;
        memcpy(&dots[x], &word, sizeof word);
    }
}

static bool shows_anything(const struct sed_chip *model)
{
    /* The picture is that of two frames from now, when a power command's idle time may be over. */
    return model->registers.display_on && !sed_chip_power_save(model) &&
           !sed_chip_clock_stopped(model) &&
           model->timing.settling <= 2 * frame_rows(model) * sed_chip_row_clocks(model);
}

/* Running the scan for those frames would take far longer. A test holds the two equal. */
void emulated_draw(const struct sed_chip *model, uint8_t dots[MAX_DOTS])
{
    const struct sed_part *part = model->part;
    const struct sed_registers *registers = &model->registers;
    unsigned rows = frame_rows(model);
    bool scans_coms = part->has_coms && (part->duty > part->commons || registers->duty_plus_one);
    unsigned dot_rows = rows - (scans_coms ? 1U : 0U);
    if (sed_chip_static_drive(model) && dot_rows < part->commons) {
        dot_rows = part->commons;
    }
    bool visible = shows_anything(model);
    unsigned height = emulated_picture_height(part);
    for (unsigned y = 0; y < height; y++) {
        bool coms = part->has_coms && y == part->commons;
        unsigned row = registers->com_reverse ? part->commons - 1U - y : y;
        unsigned line = coms ? part->lines : (registers->start_line + row) % part->lines;
        bool driven = visible && (coms ? scans_coms : row < dot_rows);
        draw_row(model, line, driven && !registers->all_points,
                 driven && (registers->all_points || registers->reverse_video),
                 &dots[(size_t)y * part->segments]);
    }
}
