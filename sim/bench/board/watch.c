/* Running the clock on while the glass takes the drive outputs. */
#include "sim/bench/board/watch.h"

#include "model/codes.h"
#include "sim/bench/board/internal.h"
#include "sim/bench/board/result.h"
#include "sim/checks/glass/shading.h"

/* A slave locks within two frames, and the frame in which it does may still be wrong. */
enum { SLAVE_SETTLING_FRAMES = 3 };

static bool scan_runs(const struct board *board)
{
    const struct sed_chip *first = board_model(board, 0);
    return board->wiring.due != NEVER && !first->wiring.held_in_reset &&
           !sed_chip_clock_stopped(first);
}

/* Runs to just before the display clock next falls: the middle of a row, or near enough. */
static void run_to_falling_edge(struct board *board)
{
    do {
        board_advance(board, timeline_time(&board->timeline, board->wiring.due));
    } while (!board->wiring.clock);
    board_advance(board, timeline_time(&board->timeline, board->wiring.due - 1));
}

static void run_clocks(struct board *board, unsigned clocks)
{
    for (unsigned i = 0; i < clocks; i++) {
        run_to_falling_edge(board);
    }
}

static bool any_chip_settling(const struct board *board)
{
    for (unsigned chip = 0; chip < board->config.chip_count; chip++) {
        if (sed_chip_settling(board_model(board, chip))) {
            return true;
        }
    }
    return false;
}

static void settle(struct board *board)
{
    const struct sed_chip *first = board_model(board, 0);
    unsigned row_clocks = sed_chip_row_clocks(first);
    run_clocks(board, board->wiring.lag * row_clocks);

    /* A slave whose CL is stopped never settles, so the wait is bounded. */
    for (unsigned i = 0; i <= first->part->settling_clocks && any_chip_settling(board); i++) {
        run_clocks(board, 1);
    }
    bool has_slave = board->config.chip_count > 1 || !first->wiring.master;
    unsigned frames = 1 + (has_slave ? SLAVE_SETTLING_FRAMES : 0);
    run_clocks(board, frames * wiring_frame_clocks(board) + 2 * row_clocks);
}

struct layout board_layout(const struct board *board)
{
    unsigned masters = 0;
    for (unsigned chip = 0; chip < board->config.chip_count; chip++) {
        masters |= (unsigned)board_model(board, chip)->wiring.master << chip;
    }
    unsigned row_clocks = sed_chip_row_clocks(board_model(board, 0));
    unsigned frame_rows = (wiring_frame_clocks(board) + row_clocks - 1) / row_clocks;
    return layout_make(&board->config, masters, frame_rows);
}

double board_assumed_clock_hz(const struct board *board)
{
    bool assumed = board_model(board, 0)->wiring.clock == SED_CL && board->wiring.due != NEVER &&
                   board->config.clock_hz == 0;
    return assumed ? (double)SED_S / (double)wiring_period(board) : 0;
}

void watch_begin(struct watch *watch, const struct board *board)
{
    const struct sed_chip *first = board_model(board, 0);
    struct sed_supply supply;
    sed_supply_solve(first, &board->config.supply, &supply);
    struct layout layout = board_layout(board);
    *watch = (struct watch){
        .glass = glass_make(&layout, supply.volts),
        .shading = shading_of_board(&board->config, first),
    };
}

/* What the common driver beside a lone SED1521 would put on row `y`. */
static uint8_t outside_common(const struct board *board, unsigned y, unsigned clock)
{
    unsigned row = clock / sed_chip_row_clocks(board_model(board, 0));
    return (uint8_t)sed_common_level(y == row, (board->wiring.frame_levels & SED_FR) != 0);
}

/* The static indicator hangs between FRS and the pin that flips once a frame. */
static bool indicator_lit(const struct board *board)
{
    struct sed_port port = board_port(board, 0);
    sed_pins frame = board_model(board, 0)->wiring.frame;
    return (port.driven & SED_FRS) != 0 &&
           ((port.level & SED_FRS) != 0) != ((port.level & frame) != 0);
}

void watch_expose(struct watch *watch, const struct board *board, unsigned clock)
{
    struct glass *glass = &watch->glass;
    const struct layout *layout = &glass->whole->layout;
    struct sed_drive drives[BOARD_MAX_CHIPS];
    for (unsigned chip = 0; chip < board->config.chip_count; chip++) {
        const struct sed_chip *model = board_model(board, chip);
        struct glass_column *columns = &glass->columns[layout->first_column[chip]];
        board_levels(board, chip, &drives[chip]);
        for (unsigned seg = 0; seg < model->part->segments; seg++) {
            columns[seg].level = (uint8_t)sed_level_at(&drives[chip].seg, seg);
            columns[seg].unwritten = sed_line_bit(&model->scan.unwritten, seg);
        }
    }
    for (unsigned y = 0; y < layout->rows; y++) {
        struct layout_pin com = layout->row_pins[y];
        glass->row_levels[y] = layout->outside_commons
                                   ? outside_common(board, y, clock)
                                   : (uint8_t)sed_level_at(&drives[com.chip].com, com.number);
    }
    glass_expose(glass);
    watch->indicator |= indicator_lit(board);
}

struct picture watch_end(struct watch *watch)
{
    struct picture picture = glass_develop(&watch->glass);
    picture.shading = watch->shading;
    picture.indicator = watch->indicator;
    return picture;
}

const struct picture *board_watch(struct board *board, unsigned frames)
{
    board_ensure_power(board);
    board_advance(board, board->timeline.now + SED_US);
    wiring_run_on(board, true);
    bool runs = scan_runs(board);
    if (runs) {
        settle(board);
    }
    struct watch watch;
    watch_begin(&watch, board);
    unsigned frame_clocks = wiring_frame_clocks(board);
    for (unsigned clock = 0; runs && clock < frames * frame_clocks; clock++) {
        run_to_falling_edge(board);
        watch_expose(&watch, board, board->wiring.falls_in_frame);
    }
    board->frame_hz = runs ? (double)SED_S / (double)wiring_period(board) / frame_clocks : 0;
    wiring_run_on(board, false);
    picture_free(&board->picture);
    board->picture = watch_end(&watch);
    const struct sed_chip *first = board_model(board, 0);
    if (sed_part_has_command(first->part, SED_COMMAND_INDICATOR)) {
        board->picture.indicator_mode = sed_indicator_name(first->part, first->registers.indicator);
    }
    return &board->picture;
}

const struct picture *board_finish(struct board *board)
{
    if (board->finished) {
        return &board->picture;
    }
    board->finished = true;
    sed_time input_end = board->timeline.now;
    board_watch(board, 2);
    board_advise(board, input_end, &board->picture);
    return &board->picture;
}
