/* Sums what each chip's checks found into one verdict. */
#include "sim/bench/board/internal.h"

#include <stdlib.h>

void board_add_finding(struct board *board, enum finding_id id, const char *message)
{
    findings_add(&board->findings, id, board->timeline.now, "%s", message);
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

/* The counts add up, and the earliest occurrence speaks for all. */
static void merge_findings(struct findings *all, const struct findings *more)
{
    for (enum finding_id id = 0; id < FINDING_COUNT; id++) {
        struct finding *merged = &all->by_id[id];
        const struct finding *finding = &more->by_id[id];
        uint64_t count = merged->count + finding->count;
        if (finding->count != 0 && (merged->count == 0 || finding->time < merged->time)) {
            *merged = *finding;
        }
        merged->count = count;
    }
}

static void add_socket(struct board_result *result, struct findings *all,
                       const struct socket *socket)
{
    const struct lockstep *lockstep = &socket->lockstep;
    result->accesses.commands += socket->accesses.commands;
    result->accesses.data += socket->accesses.data;
    result->accesses.reads += socket->accesses.reads;
    result->lockstep.reads += lockstep->scoreboard.reads;
    result->lockstep.lines += lockstep->scoreboard.lines;
    result->lockstep.tolerated_dots += lockstep->scoreboard.tolerated_dots;
    result->lockstep.system_clocks += lockstep->system_clocks;
    result->lockstep.catch_ups += lockstep->catch_ups;
    merge_findings(all, &socket->advice);
    merge_findings(all, &lockstep->scoreboard.findings);
}

static int compare_findings(const void *left, const void *right)
{
    const struct finding *a = left;
    const struct finding *b = right;
    if (finding_is_error(a->id) != finding_is_error(b->id)) {
        return finding_is_error(a->id) ? -1 : 1;
    }
    if (a->time != b->time) {
        return a->time < b->time ? -1 : 1;
    }
    return (int)a->id - (int)b->id;
}

bool finding_fails(const struct board_config *config, const struct finding *finding)
{
    return !finding->waived && (finding_is_error(finding->id) || config->strict);
}

bool timing_row_fails(const struct timing_row *row)
{
    return row->violations != 0 && !row->waived;
}

static void judge_findings(const struct board_config *config, const struct findings *all,
                           struct board_result *result)
{
    for (enum finding_id id = 0; id < FINDING_COUNT; id++) {
        if (all->by_id[id].count == 0) {
            continue;
        }
        struct finding *finding = &result->findings[result->finding_count++];
        *finding = all->by_id[id];
        finding->waived = board_config_waives(config, finding_name(id));
        if (finding_fails(config, finding)) {
            result->passed = false;
        }
    }
    qsort(result->findings, result->finding_count, sizeof result->findings[0], compare_findings);
}

static void judge_timing(const struct board *board, struct board_result *result)
{
    const struct checker *checkers[BOARD_MAX_CHIPS];
    for (unsigned chip = 0; chip < board->config.chip_count; chip++) {
        checkers[chip] = board->sockets[chip].checker;
    }
    timing_summarise(checkers, board->config.chip_count, &result->timing);
    for (unsigned i = 0; i < result->timing.row_count; i++) {
        struct timing_row *row = &result->timing.rows[i];
        row->waived = board_config_waives(&board->config, sed_symbol_info(row->symbol)->name);
        if (timing_row_fails(row)) {
            result->passed = false;
        }
    }
}

void board_result(const struct board *board, struct board_result *result)
{
    *result = (struct board_result){
        .passed = true,
        .simulated = board->timeline.now,
        .bus = board_model(board, 0)->bus,
        .timing.grade = board->grade,
        .frame_hz = board->frame_hz,
    };
    sed_supply_solve(board_model(board, 0), &board->config.supply, &result->supply);
    struct findings all = board->findings;
    all.on_finding = NULL;
    if (board->powered) {
        for (unsigned chip = 0; chip < board->config.chip_count; chip++) {
            add_socket(result, &all, &board->sockets[chip]);
        }
        judge_timing(board, result);
        advise_on_sampling(&all, &result->timing, board->config.resolution);
    }
    judge_findings(&board->config, &all, result);
}

bool board_has_faults(const struct board *board)
{
    if (!saw_any_fault(board)) {
        return false;
    }
    struct board_result result;
    board_result(board, &result);
    for (unsigned i = 0; i < result.timing.row_count; i++) {
        if (timing_row_fails(&result.timing.rows[i])) {
            return true;
        }
    }
    for (unsigned i = 0; i < result.finding_count; i++) {
        if (finding_is_error(result.findings[i].id) && !result.findings[i].waived) {
            return true;
        }
    }
    return false;
}

bool board_powering_up(const struct board *board, unsigned chip)
{
    const struct advisor *advisor = board->sockets[chip].advisor;
    return advisor == NULL || advisor_powering_up(advisor);
}
