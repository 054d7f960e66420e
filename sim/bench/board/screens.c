/* The dots of a screen come from COM and SEG. The model's RAM and registers only tell whether the
 * host disturbed a frame, and whether anything can have changed at all. */
#include "sim/bench/board/screens.h"

#include "sim/base/memory.h"
#include "sim/bench/board/internal.h"
#include "sim/bench/board/watch.h"

#include <stdlib.h>
#include <string.h>

/* With the host still for this long, slaves have locked too, and frames need not be watched. */
enum { SETTLED_FRAMES = 5, NO_LINE = 0xFF };

/* All that decides what a chip makes of its RAM. Zeroed, the chip shows nothing. */
struct look {
    bool on;
    bool all_points;
    bool reverse_video;
    bool com_reverse;
    uint8_t start_line;
    uint8_t rows;
    uint8_t blanking; /* a slave's /DOF */
};

struct chip_record {
    struct look look;
    uint8_t ram[SED_MAX_PAGES][SED_MAX_COLUMNS];
    uint8_t changed[SED_MAX_PAGES][SED_MAX_COLUMNS]; /* bits of it, in this frame */
    uint8_t lines[LAYOUT_MAX_ROWS];                  /* the RAM line on each row of the glass */
};

struct screens {
    const struct board *board;
    void (*on_screen)(void *context, const struct screen *screen);
    void *context;
    struct screen latest; /* its number is 0 before the first */
    bool finished;

    struct watch watch; /* has no glass unless this frame is undisturbed so far */
    sed_time frame_start;
    unsigned rows_seen;
    bool ram_changed;
    unsigned still_frames;

    bool clock;
    unsigned row_falls; /* of the display clock, since the last row started */
    sed_time row_start;
    struct chip_record chips[];
};

/* Takes over the picture. */
static void show(struct screens *screens, sed_time time, struct picture picture)
{
    struct screen *latest = &screens->latest;
    bool first = latest->number == 0;
    bool same =
        first ? picture_count_lit(&picture) == 0 : picture_same_dots(&picture, &latest->picture);

    /* A driver may turn the supply off before the display, and that is not how the screen looked.
     */
    if (same && (first || picture.dots[0].rms == 0)) {
        picture_free(&picture);
        return;
    }
    if (!same) {
        if (!first) {
            screens->on_screen(screens->context, latest);
        }
        latest->number++;
        latest->time = time;
    }
    picture_free(&latest->picture);
    latest->picture = picture;
}

static struct look look_of(const struct sed_chip *model, sed_time time)
{
    const struct sed_registers *registers = &model->registers;
    if (!registers->display_on || sed_chip_power_save(model) || sed_chip_settling(model) ||
        sed_chip_in_reset(model, time)) {
        return (struct look){0};
    }
    struct look look = {
        .on = true,
        .all_points = registers->all_points,
        .com_reverse = registers->com_reverse,
        .rows = (uint8_t)sed_chip_frame_rows(model),
        .blanking =
            !model->wiring.master && (~model->pins & sed_pins_of(model->part) & SED_DOF_N) != 0,
    };
    if (!look.all_points) {
        look.reverse_video = registers->reverse_video;
        look.start_line = registers->start_line;
    }
    return look;
}

static bool shows_ram(struct look look)
{
    return look.on && !look.all_points && !look.blanking;
}

static void follow_look(struct screens *screens, sed_time time, unsigned chip)
{
    struct look look = look_of(board_model(screens->board, chip), time);
    if (memcmp(&look, &screens->chips[chip].look, sizeof look) != 0) {
        screens->chips[chip].look = look;
        screens->still_frames = 0;
        glass_free(&screens->watch.glass);
    }
}

static void follow_ram(struct screens *screens, unsigned chip, const struct sed_chip *model)
{
    struct chip_record *record = &screens->chips[chip];
    unsigned page = model->access.page;
    if (page >= SED_MAX_PAGES ||
        memcmp(record->ram[page], model->ram[page], SED_MAX_COLUMNS) == 0) {
        return;
    }
    for (unsigned seg = 0; seg < SED_MAX_COLUMNS; seg++) {
        record->changed[page][seg] |= record->ram[page][seg] ^ model->ram[page][seg];
    }
    memcpy(record->ram[page], model->ram[page], SED_MAX_COLUMNS);
    screens->ram_changed = true;
}

/* RAM that the duty or the window hides may change freely, as it does under double buffering. */
static bool shown_ram_changed(const struct screens *screens)
{
    const struct layout *layout = &screens->watch.glass.whole->layout;
    for (unsigned i = 0; screens->ram_changed && i < layout->width * layout->height; i++) {
        unsigned column = 0;
        unsigned row = 0;
        if (!layout_locate(layout, i % layout->width, i / layout->width, &column, &row)) {
            continue;
        }
        struct layout_pin seg = layout_column_pin(layout, column);
        const struct chip_record *record = &screens->chips[seg.chip];
        unsigned line = record->lines[row];
        if (line != NO_LINE && (record->changed[line / 8][seg.number] >> line % 8 & 1) != 0) {
            return true;
        }
    }
    return false;
}

/* The first row and the start line are fetched before their frame starts. */
static bool shows_stale_data(const struct sed_chip *model)
{
    static const struct sed_line none;
    return memcmp(&model->scan.racy, &none, sizeof none) != 0 ||
           model->timing.start_line != model->registers.start_line;
}

static void watch_row(struct screens *screens)
{
    const struct board *board = screens->board;
    struct glass *glass = &screens->watch.glass;

    /* The board has already counted this falling edge. */
    watch_expose(&screens->watch, board, board->wiring.falls_in_frame - 1);
    for (unsigned chip = 0; chip < board->config.chip_count; chip++) {
        const struct sed_chip *model = board_model(board, chip);
        struct chip_record *record = &screens->chips[chip];
        if (!shows_ram(record->look)) {
            continue;
        }
        if (screens->rows_seen == 0 && shows_stale_data(model)) {
            glass_free(glass);
            return;
        }
        for (unsigned row = 0; row < glass->whole->layout.rows; row++) {
            if (is_outer_level(glass->row_levels[row])) {
                record->lines[row] = model->timing.plan.line;
            }
        }
    }
    screens->rows_seen++;
}

static void start_frame(struct screens *screens, sed_time time)
{
    const struct board *board = screens->board;
    struct glass *glass = &screens->watch.glass;
    if (glass->whole != NULL && screens->rows_seen == sed_chip_frame_rows(board_model(board, 0)) &&
        !shown_ram_changed(screens)) {
        show(screens, screens->frame_start, watch_end(&screens->watch));
        screens->still_frames = board->wiring.lag == 0 ? screens->still_frames + 1 : 0;
    }
    glass_free(glass);
    if (screens->still_frames >= SETTLED_FRAMES) {
        return;
    }
    watch_begin(&screens->watch, board);
    screens->frame_start = time;
    screens->rows_seen = 0;
    screens->ram_changed = false;
    for (unsigned chip = 0; chip < board->config.chip_count; chip++) {
        struct chip_record *record = &screens->chips[chip];
        memset(record->changed, 0, sizeof record->changed);
        memset(record->lines, NO_LINE, sizeof record->lines);
    }
}

/* A row's levels have settled by its first falling edge. A scan that stands for as long as a frame,
 * in sleep or in a reset, leaves the glass blank. */
static void on_falling_edge(struct screens *screens, sed_time time)
{
    const struct board *board = screens->board;
    if (++screens->row_falls == 1) {
        for (unsigned chip = 0; chip < board->config.chip_count; chip++) {
            follow_look(screens, time, chip);
        }
        if (screens->watch.glass.whole != NULL) {
            watch_row(screens);
        }
    } else if (screens->row_falls == wiring_frame_clocks(board)) {
        glass_free(&screens->watch.glass);
        watch_begin(&screens->watch, board);
        show(screens, screens->row_start, watch_end(&screens->watch));
        screens->still_frames = 0;
    }
}

static void on_pins(void *context, sed_time time, unsigned chip, struct input_pins pins,
                    const struct sed_chip *model, unsigned events)
{
    struct screens *screens = context;
    if (screens->finished) {
        return;
    }
    if ((events & (SED_EVENT_ACCESS | SED_EVENT_RESET_BEGIN)) != 0) {
        screens->still_frames = 0;
        if ((events & SED_EVENT_ACCESS) != 0 && model->access.kind == SED_ACCESS_WRITE) {
            follow_ram(screens, chip, model);
        } else {
            follow_look(screens, time, chip);
        }
    }
    if (chip != 0) {
        return;
    }
    if ((events & SED_EVENT_ROW) != 0) {
        screens->row_falls = 0;
        screens->row_start = time;
    }
    if ((events & SED_EVENT_FRAME) != 0) {
        start_frame(screens, time);
    }
    bool clock = (pins.level & model->wiring.clock) != 0;
    if (screens->clock && !clock) {
        on_falling_edge(screens, time);
    }
    screens->clock = clock;
}

struct screens *screens_open(struct board *board,
                             void (*on_screen)(void *context, const struct screen *screen),
                             void *context)
{
    struct screens *screens =
        allocate(1, sizeof *screens + board->config.chip_count * sizeof screens->chips[0]);
    screens->board = board;
    screens->on_screen = on_screen;
    screens->context = context;
    for (unsigned chip = 0; chip < board->config.chip_count; chip++) {
        memcpy(screens->chips[chip].ram, board_model(board, chip)->ram,
               sizeof screens->chips[0].ram);
    }
    board_observe(board, &(struct board_observer){.context = screens, .pins = on_pins});
    return screens;
}

void screens_finish(struct screens *screens, const struct picture *final)
{
    struct picture copy = *final;
    size_t size = sizeof *copy.dots * copy.width * copy.height;
    copy.dots = memcpy(allocate(size, 1), final->dots, size);
    copy.whole = NULL;
    show(screens, screens->row_start, copy);
    screens->finished = true;
    screens->latest.last = true;
    if (screens->latest.number != 0) {
        screens->on_screen(screens->context, &screens->latest);
    }
}

void screens_close(struct screens *screens)
{
    if (screens != NULL) {
        glass_free(&screens->watch.glass);
        picture_free(&screens->latest.picture);
        free(screens);
    }
}
