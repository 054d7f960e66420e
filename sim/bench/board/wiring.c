#include "sim/bench/board/wiring.h"

#include "sim/bench/board/internal.h"
#include "sim/bench/board/slaves.h"

#include <math.h>

#define FRAME_PINS (SED_FR | SED_SYNC | SED_DOF_N)

/* Bounds on what is learned from the input, so that running on always ends soon. */
#define SHORTEST_PERIOD (11 * SED_US)
#define LONGEST_PERIOD (100 * SED_MS)
#define LONGEST_FRAME_CLOCKS 4096

static const struct sed_chip *first_chip(const struct board *board)
{
    return &board->sockets[0].lockstep.model;
}

static bool has_master(const struct board *board)
{
    return first_chip(board)->wiring.master;
}

static sed_pins given_pins(const struct board *board)
{
    return (board->config.chips[0].bound | board->config.chips[0].tied) & WIRED_PINS;
}

/* The input's pin that carries the display clock, or 0 if the board makes it. Where a part puts its
 * clock out undivided, either name will do. */
static sed_pins input_clock_pin(const struct board *board, sed_pins straps)
{
    const struct sed_part *part = board->config.chips[0].part;
    sed_pins own = given_pins(board) & sed_pins_clock(part, straps);
    return own != 0 || !sed_part_cl_is_clock(part) ? own : given_pins(board) & (SED_CL | SED_OSC);
}

static bool clock_from_input(const struct board *board)
{
    return input_clock_pin(board, first_chip(board)->pins) != 0;
}

static double nominal_hz(const struct sed_chip *chip)
{
    const struct sed_part *part = chip->part;
    if (chip->wiring.clock == SED_OSC) {
        return part->oscillator_hz;
    }
    /* A slave with CLS high expects a master's CL, which gives one clock a row. */
    return (chip->pins & SED_CLS) != 0 ? (double)part->oscillator_hz / part->row_clocks
                                       : part->external_hz;
}

sed_time wiring_period(const struct board *board)
{
    if (clock_from_input(board) && board->wiring.input_period != 0) {
        return board->wiring.input_period;
    }
    double hertz =
        board->config.clock_hz != 0 ? board->config.clock_hz : nominal_hz(first_chip(board));
    return 2 * llround((double)SED_S / 2 / hertz);
}

unsigned wiring_frame_clocks(const struct board *board)
{
    const struct sed_chip *chip = first_chip(board);
    if (!has_master(board) && board->wiring.input_frame_clocks != 0) {
        return board->wiring.input_frame_clocks;
    }
    if (sed_part_can_be_master(chip->part)) {
        return sed_chip_frame_rows(chip) * sed_chip_row_clocks(chip);
    }
    return board->config.duty != 0 ? board->config.duty * sed_chip_row_clocks(chip)
                                   : (unsigned)chip->part->duty * chip->part->row_clocks;
}

static void schedule(struct board *board, sed_time time)
{
    board->wiring.next_edge = time;
    board->wiring.due = timeline_edge_after(&board->timeline, time - 1);
    timeline_wake(&board->timeline, board->wiring.due);
}

void wiring_restart(struct board *board)
{
    struct wiring *wiring = &board->wiring;
    wiring->half_period = wiring_period(board) / 2;
    if (clock_from_input(board) && !wiring->running_on) {
        wiring->due = NEVER;
    } else if (wiring->due == NEVER) {
        sed_time in_step = wiring->last_edge + wiring->half_period;
        schedule(board, in_step > board->timeline.now ? in_step : board->timeline.now + 1);
    }
}

sed_pins wiring_power_up(struct board *board, sed_pins input)
{
    struct wiring *wiring = &board->wiring;
    sed_pins clock_pin = input_clock_pin(board, input);
    *wiring = (struct wiring){
        .clock = clock_pin == 0 || (input & clock_pin) != 0,
        .frame_levels = FRAME_PINS & (input | ~given_pins(board)),
        .due = NEVER,
        .last_edge = board->timeline.now,
        .last_rise = NEVER,
        .awaited_since = board->timeline.now,
        .lag = board->config.slave_lag,
    };
    return wiring->frame_levels | (wiring->clock ? SED_CL | SED_OSC : 0);
}

static void set_clock(struct board *board, bool level, sed_time exact_time, bool from_input)
{
    struct wiring *wiring = &board->wiring;
    wiring->clock = level;
    wiring->last_edge = exact_time;
    wiring->falls_in_frame += !level;
    bool lagging = board->config.chip_count > 1 && !slaves_clocked_by_master(board, 1) &&
                   slaves_miss_clock(wiring, level);
    for (unsigned chip = 0; chip < (lagging ? 1 : board->config.chip_count); chip++) {
        if (slaves_clocked_by_master(board, chip)) {
            continue;
        }
        struct socket *socket = &board->sockets[chip];
        const struct sed_chip *model = &socket->lockstep.model;
        sed_pins pin = model->wiring.clock;
        bool external = pin == SED_CL || (from_input && model->part->cl_output == SED_CL_BUFFERED);
        if (external && !wiring->running_on) {
            checker_clock_edge(socket->checker, exact_time, level, from_input);
        }
        lockstep_wired_pins(&socket->lockstep, pin, level ? pin : 0, level ? pin : 0);
    }
}

static void set_frame_pins(struct board *board, sed_pins levels, sed_time exact_time,
                           bool from_input)
{
    struct wiring *wiring = &board->wiring;
    sed_pins changed = wiring->frame_levels ^ levels;
    wiring->frame_levels = levels;
    if ((changed & first_chip(board)->wiring.frame) != 0) {
        if (from_input && wiring->frame_flipped && wiring->falls_in_frame <= LONGEST_FRAME_CLOCKS) {
            wiring->input_frame_clocks = wiring->falls_in_frame;
        }
        wiring->frame_flipped = true;
        wiring->falls_in_frame = 0;
    }
    for (unsigned chip = 0; chip < board->config.chip_count; chip++) {
        struct socket *socket = &board->sockets[chip];
        if ((changed & SED_FR) != 0 && !wiring->running_on) {
            checker_frame_edge(socket->checker, exact_time, from_input);
        }
        lockstep_wired_pins(&socket->lockstep, changed & sed_pins_of(socket->lockstep.model.part),
                            levels, levels);
    }
}

void wiring_input(struct board *board, sed_pins input)
{
    struct wiring *wiring = &board->wiring;
    sed_time now = board->timeline.now;
    sed_pins clock_pin = input_clock_pin(board, first_chip(board)->pins);
    bool level = (input & clock_pin) != 0;
    bool moves = clock_pin != 0 && level != wiring->clock;

    /* A board may stop the clock during a reset or in power save, and restart it only after. */
    if (moves || wiring->clock_ignored) {
        wiring->awaited_since = now;
    }
    wiring->clock_ignored =
        sed_chip_clock_stopped(first_chip(board)) || first_chip(board)->wiring.held_in_reset;
    if (moves) {
        wiring->input_clock_moved = true;
        if (level && wiring->last_rise != NEVER) {
            sed_time period = now - wiring->last_rise;
            wiring->input_period = period < SHORTEST_PERIOD ? SHORTEST_PERIOD : period;
            wiring->input_period = period > LONGEST_PERIOD ? LONGEST_PERIOD : wiring->input_period;
        }
        wiring->last_rise = level ? now : wiring->last_rise;
        set_clock(board, level, now, true);
    }
    sed_pins changed = (wiring->frame_levels ^ input) & given_pins(board) & FRAME_PINS;
    if (changed != 0 && !has_master(board)) {
        set_frame_pins(board, wiring->frame_levels ^ changed, now, true);
    }
}

/* With no master, the board stands in for a common driver. */
static void generate_frame(struct board *board, sed_time exact_time)
{
    struct wiring *wiring = &board->wiring;
    sed_pins given = wiring->running_on ? board->config.chips[0].tied : given_pins(board);
    sed_pins flipping = (SED_FR | SED_SYNC) & ~given & sed_pins_of(first_chip(board)->part);
    if (wiring->clock && flipping != 0 && !has_master(board) &&
        wiring->falls_in_frame >= wiring_frame_clocks(board)) {
        set_frame_pins(board, wiring->frame_levels ^ flipping, exact_time, false);
    }
}

void wiring_generate(struct board *board)
{
    struct wiring *wiring = &board->wiring;
    sed_time exact_time = wiring->next_edge;
    set_clock(board, !wiring->clock, exact_time, false);
    generate_frame(board, exact_time);
    schedule(board, exact_time + wiring->half_period);
}

void wiring_skip(struct board *board, sed_time skipped)
{
    board->wiring.last_edge += skipped;
    schedule(board, board->wiring.next_edge + skipped);
}

bool wiring_input_clock_dead(const struct board *board)
{
    const struct wiring *wiring = &board->wiring;
    sed_time awaited = board->timeline.now - wiring->awaited_since;
    bool overdue =
        !wiring->clock_ignored && awaited > 2 * wiring_period(board) * wiring_frame_clocks(board);
    return clock_from_input(board) && (!wiring->input_clock_moved || overdue);
}

void wiring_run_on(struct board *board, bool on)
{
    struct wiring *wiring = &board->wiring;
    bool stands_in = clock_from_input(board) || (given_pins(board) & FRAME_PINS) != 0;
    if (wiring->running_on) {
        wiring->awaited_since = board->timeline.now;
    }
    wiring->running_on = on && stands_in && !wiring_input_clock_dead(board);
    wiring_restart(board);
}

bool board_clock_edge(const struct board *board, sed_time time, bool level, sed_time *edge)
{
    const struct wiring *wiring = &board->wiring;
    if (!board->powered || wiring->due == NEVER) {
        return false;
    }
    sed_time period = 2 * wiring->half_period;
    *edge = wiring->next_edge + (wiring->clock == level ? wiring->half_period : 0);
    if (*edge <= time) {
        *edge += ((time - *edge) / period + 1) * period;
    }
    return true;
}
