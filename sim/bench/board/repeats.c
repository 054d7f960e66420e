/* Long waits. With the host still, the scan repeats itself. Once the whole state of every model and
 * every core is again what it was, each further round would give the same comparisons and the same
 * measurements, so those rounds are counted and not run. */
#include "sim/bench/board/internal.h"

#include "sim/base/memory.h"

#include <stdlib.h>
#include <string.h>

struct chip_mark {
    unsigned char model[sizeof(struct sed_chip)];
    void *rtl;
    uint64_t lines;
    uint64_t faults;
    struct checker_mark timing;
};

struct mark {
    sed_time time;
    sed_pins frame_levels;
    unsigned lag;
    struct chip_mark chips[];
};

static uint64_t fault_count(const struct socket *socket)
{
    return checker_violation_count(socket->checker) +
           socket->lockstep.scoreboard.findings.by_id[FINDING_MISMATCH].count;
}

static void set_mark(const struct board *board, struct mark *mark)
{
    mark->time = board->timeline.now;
    mark->frame_levels = board->wiring.frame_levels;
    mark->lag = board->wiring.lag;
    for (unsigned chip = 0; chip < board->config.chip_count; chip++) {
        const struct socket *socket = &board->sockets[chip];
        struct chip_mark *marked = &mark->chips[chip];
        memcpy(marked->model, &socket->lockstep.model, sizeof marked->model);
        if (socket->lockstep.rtl != NULL) {
            size_t size = 0;
            const void *state = rtl_state(socket->lockstep.rtl, &size);
            marked->rtl = memcpy(reallocate(marked->rtl, size, 1), state, size);
        }
        marked->lines = socket->lockstep.scoreboard.lines;
        marked->faults = fault_count(socket);
        checker_set_mark(socket->checker, &marked->timing);
    }
}

/* A round with a fault in it is never skipped, so that each fault is reported as it happens. */
static bool chip_is_back(const struct socket *socket, const struct chip_mark *marked)
{
    const struct lockstep *lockstep = &socket->lockstep;
    if (lockstep->settle_due != NEVER || fault_count(socket) != marked->faults ||
        memcmp((const unsigned char *)&lockstep->model, marked->model, sizeof marked->model) != 0) {
        return false;
    }
    size_t size = 0;
    const void *state = marked->rtl != NULL ? rtl_state(lockstep->rtl, &size) : NULL;
    return state == NULL || memcmp(state, marked->rtl, size) == 0;
}

static bool is_back(const struct board *board, const struct mark *mark)
{
    for (unsigned chip = 0; chip < board->config.chip_count; chip++) {
        if (!chip_is_back(&board->sockets[chip], &mark->chips[chip])) {
            return false;
        }
    }
    return board->wiring.frame_levels == mark->frame_levels && board->wiring.lag == mark->lag;
}

static void skip_rounds(struct board *board, const struct mark *mark, sed_time until)
{
    struct timeline *timeline = &board->timeline;
    sed_time round = timeline->now - mark->time;
    int64_t rounds = (until - timeline->now) / round;
    sed_time skipped = rounds * round;
    timeline->now += skipped;
    timeline->edge = timeline_edge_after(timeline, timeline->now);
    timeline->due = NEVER;
    wiring_skip(board, skipped);
    for (unsigned chip = 0; chip < board->config.chip_count; chip++) {
        struct lockstep *lockstep = &board->sockets[chip].lockstep;
        const struct chip_mark *marked = &mark->chips[chip];
        lockstep->rtl_edge = timeline->edge;
        lockstep->clock_changed += skipped;
        lockstep->scoreboard.lines_skipped +=
            (uint64_t)rounds * (lockstep->scoreboard.lines - marked->lines);
        checker_repeat(board->sockets[chip].checker, &marked->timing, (uint64_t)rounds, skipped);
    }
}

void board_skip_repeats(struct board *board, sed_time until)
{
    if (board->wiring.due == NEVER || board->config.every_clock || board->observers.want_steps) {
        return;
    }
    struct mark *mark =
        allocate(1, sizeof *mark + board->config.chip_count * sizeof mark->chips[0]);

    /* Looks every two frames, late in a phase of the display clock when all is quiet. The mark
     * moves up after 1, 2, 4... looks, so that it ends inside the cycle, however long that is. */
    sed_time stride = 2 * wiring_period(board) * wiring_frame_clocks(board);
    sed_time time = board->wiring.next_edge + board->wiring.half_period * 9 / 10;
    for (unsigned look = 1; time <= until; look++, time += stride) {
        board_advance(board, time);
        if (look > 1 && is_back(board, mark)) {
            skip_rounds(board, mark, until);
            break;
        }
        if ((look & (look - 1)) == 0) {
            set_mark(board, mark);
        }
    }
    for (unsigned chip = 0; chip < board->config.chip_count; chip++) {
        free(mark->chips[chip].rtl);
    }
    free(mark);
}
