/* Gathers what each chip's checks found, for the verdict. */
#include "sim/bench/board/result.h"

#include "sim/base/memory.h"
#include "sim/base/quantity.h"
#include "sim/bench/board/internal.h"
#include "sim/checks/verdict/verdict.h"

#include <stdlib.h>

void board_add_finding(struct board *board, enum finding_id id, const char *message)
{
    board_add_cause(board, id, NULL, message);
}

void board_add_cause(struct board *board, enum finding_id id, const char *code, const char *message)
{
    struct occurrence occurrence = {.id = id, .time = board->timeline.now, .code = code};
    findings_note(&board->findings, occurrence, "%s", message);
}

void board_transition(struct board *board, unsigned chip, sed_pins pin, bool rising, sed_time from,
                      sed_time to, sed_time uncertainty)
{
    if (board->powered) {
        checker_transition(board->sockets[chip].checker, pin, rising, from, to, uncertainty);
    }
}

static void advise_on_dead_clock(struct board *board, sed_time input_end)
{
    bool moved = board->wiring.input_clock_moved;
    findings_add(&board->findings, FINDING_CLOCK_STOPPED, input_end,
                 "The display clock comes from the input and %s%s, so the screen is blank. Keep "
                 "it running, or leave its pin unbound for the board to make one.",
                 moved ? "stops at " : "never runs",
                 moved ? format_time(board->wiring.last_edge).text : "");
}

void board_advise(struct board *board, sed_time input_end, const struct picture *picture)
{
    struct advisor *advisors[BOARD_MAX_CHIPS];
    for (unsigned chip = 0; chip < board->config.chip_count; chip++) {
        advisors[chip] = board->sockets[chip].advisor;
    }
    advisors_finish(advisors, board->config.chip_count, input_end, picture, &board->findings);
    if (wiring_input_clock_dead(board)) {
        advise_on_dead_clock(board, input_end);
    }
}

static bool has_error(const struct findings *findings)
{
    for (enum finding_id id = 0; finding_is_error(id); id++) {
        if (findings->by_id[id].count != 0) {
            return true;
        }
    }
    return false;
}

static bool saw_any_fault(const struct board *board)
{
    for (unsigned chip = 0; board->powered && chip < board->config.chip_count; chip++) {
        const struct socket *socket = &board->sockets[chip];
        if (checker_violation_count(socket->checker) != 0 || has_error(&socket->advice) ||
            has_error(&socket->lockstep.scoreboard.findings)) {
            return true;
        }
    }
    return has_error(&board->findings);
}

static void add_socket(struct board_result *result, struct findings *all,
                       const struct socket *socket)
{
    const struct lockstep *lockstep = &socket->lockstep;
    result->accesses.commands += socket->accesses.commands;
    result->accesses.data += socket->accesses.data;
    result->accesses.data_bits |= socket->accesses.data_bits;
    result->accesses.reads += socket->accesses.reads;
    result->lockstep.reads += lockstep->scoreboard.reads;
    result->lockstep.lines += lockstep->scoreboard.lines;
    result->lockstep.lines_skipped += lockstep->scoreboard.lines_skipped;
    result->lockstep.tolerated_dots += lockstep->scoreboard.tolerated_dots;
    result->lockstep.system_clocks += lockstep->system_clocks;
    result->lockstep.catch_ups += lockstep->catch_ups;
    findings_merge(all, &socket->advice);
    findings_merge(all, &lockstep->scoreboard.findings);
}

void board_result(const struct board *board, struct board_result *result)
{
    const struct sed_chip *first = board_model(board, 0);
    *result = (struct board_result){
        .all_points_lit = first->registers.display_on && first->registers.all_points &&
                          !sed_chip_power_save(first),
        .simulated = board->timeline.now,
        .bus = first->bus,
        .timing.grade = board->grade,
        .frame_hz = board->frame_hz,
    };
    sed_supply_solve(first, &board->config.supply, &result->supply);
    result->contrast = contrast_of(first, &board->config, &result->supply);
    struct findings *all = allocate(1, sizeof *all);
    all->chip = -1;
    all->config = &board->config;
    findings_merge(all, &board->findings);
    if (board->powered) {
        const struct checker *checkers[BOARD_MAX_CHIPS];
        for (unsigned chip = 0; chip < board->config.chip_count; chip++) {
            add_socket(result, all, &board->sockets[chip]);
            checkers[chip] = board->sockets[chip].checker;
        }
        timing_summarise(checkers, board->config.chip_count, &result->timing);
    }
    verdict_judge(&board->config, all, result);
    free(all);
}

bool board_has_faults(const struct board *board)
{
    if (!saw_any_fault(board)) {
        return false;
    }
    struct board_result *result = allocate(1, sizeof *result);
    board_result(board, result);
    bool has_faults = verdict_has_faults(result);
    free(result);
    return has_faults;
}

bool board_powering_up(const struct board *board, unsigned chip)
{
    const struct advisor *advisor = board->sockets[chip].advisor;
    return advisor == NULL || advisor_powering_up(advisor);
}
