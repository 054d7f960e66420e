/* The board's life and its scheduler. */
#include "sim/bench/board/internal.h"

#include "sim/base/memory.h"
#include "sim/base/progress.h"
#include "sim/base/quantity.h"
#include "sim/bench/board/slaves.h"
#include "sim/checks/findings/waivers.h"

#include <assert.h>
#include <stdlib.h>

static void on_finding(void *context, enum finding_id id, const char *message)
{
    const struct board *board = context;
    NOTIFY(&board->observers, finding, board->timeline.now, id, message)
}

struct board *board_open(const struct board_config *config, struct error *error)
{
    if (!board_config_check(config, error) || !waivers_check(config, error)) {
        return NULL;
    }
    for (unsigned chip = 0; chip < config->chip_count; chip++) {
        const struct sed_part *part = config->chips[chip].part;
        if (config->engine != ENGINE_MODEL && !rtl_has_part(part)) {
            fail(error, "this build has no RTL of %s; only the model can run", part->name);
            return NULL;
        }
    }
    struct board *board = allocate(1, sizeof *board + config->chip_count * sizeof(struct socket));
    board->config = *config;
    sed_grade_find(config->chips[0].part, config->supply.vdd, &board->grade);
    board->timeline = (struct timeline){.phase = config->phase, .due = NEVER};
    board->findings = (struct findings){
        .chip = -1, .on_finding = on_finding, .context = board, .config = &board->config};
    for (unsigned chip = 0; chip < config->chip_count; chip++) {
        struct lockstep *lockstep = &board->sockets[chip].lockstep;
        board->sockets[chip].master = chip != 0 ? board_model(board, 0) : NULL;
        lockstep->chip = chip;
        lockstep->config = &board->config;
        lockstep->observers = &board->observers;
        lockstep->timeline = &board->timeline;
        sed_chip_init(&lockstep->model, config->chips[chip].part,
                      board_config_default_pins(config, chip));
    }
    return board;
}

void board_close(struct board *board)
{
    if (board == NULL) {
        return;
    }
    for (unsigned chip = 0; chip < board->config.chip_count; chip++) {
        socket_close(&board->sockets[chip]);
    }
    picture_free(&board->picture);
    free(board);
}

void board_observe(struct board *board, const struct board_observer *observer)
{
    assert(board->observers.count < BOARD_MAX_OBSERVERS);
    board->observers.list[board->observers.count++] = *observer;
    board->observers.want_findings |= observer->finding != NULL;
    board->observers.want_steps |= observer->outputs != NULL || observer->rtl_step != NULL;
    board->observers.want_pins |=
        board->observers.want_steps || observer->pins != NULL || observer->access != NULL;
}

void board_bind(struct board *board, unsigned chip, sed_pins pins)
{
    assert(!board->powered);
    board->config.chips[chip].bound |= pins;
}

static void power_up(struct board *board, sed_time time, const struct input_pins *pins)
{
    board->powered = true;
    board->timeline.now = time;
    board->timeline.edge = timeline_edge_after(&board->timeline, time);
    sed_pins wired = wiring_power_up(board, pins[0].level);
    for (unsigned chip = 0; chip < board->config.chip_count; chip++) {
        struct input_pins first = {(pins[chip].level & ~WIRED_PINS) | wired, pins[chip].unknown};
        history_add(&board->histories[chip], time, pins[chip]);
        socket_power_up(&board->sockets[chip], board->grade, first);
    }
    wiring_restart(board);
}

void board_ensure_power(struct board *board)
{
    if (!board->powered) {
        struct input_pins pins[BOARD_MAX_CHIPS] = {{0}};
        for (unsigned chip = 0; chip < board->config.chip_count; chip++) {
            pins[chip].level = board_config_default_pins(&board->config, chip);
        }
        power_up(board, 0, pins);
    }
}

static bool any_core_busy(const struct board *board)
{
    for (unsigned chip = 0; chip < board->config.chip_count; chip++) {
        if (board->sockets[chip].lockstep.rtl_busy) {
            return true;
        }
    }
    return false;
}

static void run_each_core(struct board *board, int64_t edge)
{
    for (unsigned chip = 0; chip < board->config.chip_count; chip++) {
        lockstep_run(&board->sockets[chip].lockstep, edge);
    }
    board->timeline.edge = edge;
}

static void run_cores(struct board *board, int64_t edge)
{
    /* Observers get the steps of all chips in order of time. */
    struct timeline *timeline = &board->timeline;
    while (board->observers.want_steps && timeline->edge < edge && any_core_busy(board)) {
        timeline->now = timeline_time(timeline, timeline->edge);
        run_each_core(board, timeline->edge + 1);
    }
    run_each_core(board, edge);
}

static void serve_due_edge(struct board *board)
{
    struct timeline *timeline = &board->timeline;
    run_cores(board, timeline->due);
    timeline->now = timeline_time(timeline, timeline->edge);
    if (board->wiring.due <= timeline->edge) {
        progress_simulated(timeline->now);
        wiring_generate(board);
    }
    if (lockstep_service(&board->sockets[0].lockstep)) {
        slaves_follow_master(board);
    }
    for (unsigned chip = 1; chip < board->config.chip_count; chip++) {
        lockstep_service(&board->sockets[chip].lockstep);
    }
    timeline->due = board->wiring.due;
    for (unsigned chip = 0; chip < board->config.chip_count; chip++) {
        timeline_wake(timeline, board->sockets[chip].lockstep.settle_due);
    }
}

void board_advance(struct board *board, sed_time time)
{
    int64_t edge = timeline_edge_after(&board->timeline, time);
    while (board->timeline.due < edge) {
        serve_due_edge(board);
    }
    if (board->config.engine != ENGINE_MODEL) {
        run_cores(board, edge);
    }
    board->timeline.edge = edge;
    board->timeline.now = time;
}

void board_abort(struct board *board, const struct error *cause)
{
    board->abort_cause = cause;
}

static bool refuse_time(const struct board *board, sed_time time, struct error *error)
{
    if (board->abort_cause != NULL) {
        *error = *board->abort_cause;
        return false;
    }
    if (time < board->timeline.now) {
        return fail(error, "time runs backwards, from %s to %s",
                    format_time(board->timeline.now).text, format_time(time).text);
    }
    return fail(error, "the time %s is past the limit of %s of simulated time",
                format_time(time).text, format_time(BOARD_MAX_TIME).text);
}

static bool is_reachable(const struct board *board, sed_time time)
{
    return time >= board->timeline.now && time <= BOARD_MAX_TIME && board->abort_cause == NULL;
}

static void run_to(struct board *board, sed_time time)
{
    if (time - board->timeline.now > BOARD_LONG_WAIT) {
        board_skip_repeats(board, time);
    }
    board_advance(board, time);
}

static bool ends_input(struct board *board, sed_time time)
{
    sed_time until = board->config.until;
    if (until == 0 || time <= until) {
        return false;
    }
    board_ensure_power(board);
    if (board->timeline.now < until) {
        run_to(board, until);
    }
    board->input_ended = true;
    return true;
}

bool board_input_ended(const struct board *board)
{
    return board->input_ended;
}

bool board_wait(struct board *board, sed_time time, struct error *error)
{
    if (ends_input(board, time)) {
        return true;
    }
    if (!is_reachable(board, time)) {
        return refuse_time(board, time, error);
    }
    board_ensure_power(board);
    run_to(board, time);
    return true;
}

static void check_contention(struct board *board)
{
    int driver = -1;
    for (int chip = 0; chip < (int)board->config.chip_count; chip++) {
        if ((lockstep_model_port(&board->sockets[chip].lockstep).driven & SED_D) == 0) {
            continue;
        }
        if (driver >= 0) {
            findings_add(&board->findings, FINDING_BUS_CONTENTION, board->timeline.now,
                         "Chips %d and %d both drive D in one read. Select one chip at a time "
                         "for reads.",
                         driver, chip);
            return;
        }
        driver = chip;
    }
}

bool board_drive(struct board *board, sed_time time, const struct input_pins *pins,
                 struct error *error)
{
    if (ends_input(board, time)) {
        return true;
    }
    if (!is_reachable(board, time)) {
        return refuse_time(board, time, error);
    }
    if (!board->powered) {
        power_up(board, time, pins);
        return true;
    }
    run_to(board, time);
    sed_pins changed = board->sockets[0].host.level ^ pins[0].level;
    unsigned events = 0;
    for (unsigned chip = 0; chip < board->config.chip_count; chip++) {
        history_add(&board->histories[chip], time, pins[chip]);
        events |= socket_host_pins(&board->sockets[chip], pins[chip]);
    }
    if ((changed & board->sockets[0].host_mask & SED_ROLE_PINS) != 0) {
        wiring_restart(board);
    }
    if ((board->config.chips[0].bound & WIRED_PINS) != 0) {
        wiring_input(board, pins[0].level);
    }
    if ((events & SED_EVENT_STROBE_START) != 0 && board->config.chip_count > 1) {
        check_contention(board);
    }
    return true;
}

sed_time board_next_change(const struct board *board)
{
    int64_t edge = any_core_busy(board) ? board->timeline.edge : board->timeline.due;
    return edge == NEVER ? NEVER : timeline_time(&board->timeline, edge);
}

sed_time board_now(const struct board *board)
{
    return board->timeline.now;
}

const struct board_config *board_configuration(const struct board *board)
{
    return &board->config;
}

const struct sed_chip *board_model(const struct board *board, unsigned chip)
{
    return &board->sockets[chip].lockstep.model;
}

struct pad_delays board_pad_delays(const struct board *board)
{
    return pad_delays_in_use(&board->config, board->grade);
}

struct sed_port board_port(const struct board *board, unsigned chip)
{
    return lockstep_port(&board->sockets[chip].lockstep);
}

void board_levels(const struct board *board, unsigned chip, struct sed_drive *drive)
{
    lockstep_drive(&board->sockets[chip].lockstep, drive);
}

struct history *board_history(struct board *board, unsigned chip)
{
    return &board->histories[chip];
}

struct rtl *board_rtl(const struct board *board, unsigned chip)
{
    return board->sockets[chip].lockstep.rtl;
}
