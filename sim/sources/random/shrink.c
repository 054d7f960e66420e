/* Delta debugging: drops ever smaller pieces of a failing script for as long as it still fails. */
#include "sim/sources/random/traffic.h"

#include "sim/base/memory.h"
#include "sim/base/wall_clock.h"
#include "sim/sources/script/script.h"

#include <stdlib.h>
#include <string.h>

/* Only the lines nearest to the fault are held, so that memory does not grow with the run. */
enum { MOST_LINES = 200000 };

/* The error and the violation that come first in the result, or the count of each kind if none. */
struct fault {
    enum finding_id error;
    enum sed_symbol symbol;
};

struct shrinker {
    const struct board_config *config;
    struct fault fault;
    double deadline;
    char **lines;
    size_t count;
    uint64_t played;
};

static bool has_time(const struct shrinker *shrinker)
{
    return seconds_now() < shrinker->deadline;
}

static struct fault fault_of(struct board *board)
{
    if (!board_has_faults(board)) {
        board_finish(board);
    }
    struct board_result *result = allocate(1, sizeof *result);
    board_result(board, result);
    struct fault fault = {FINDING_COUNT, SED_SYMBOL_COUNT};
    if (result->finding_count > 0 && finding_is_error(result->findings[0].id)) {
        fault.error = result->findings[0].id;
    }
    for (unsigned i = result->timing.row_count; i-- > 0;) {
        if (result->timing.rows[i].violations > 0) {
            fault.symbol = result->timing.rows[i].symbol;
        }
    }
    free(result);
    return fault;
}

/* Whether the script fails in the same way without the lines from `first` up to `after`. */
static bool fails_without(const struct shrinker *shrinker, size_t first, size_t after)
{
    struct error error;
    struct board *board = board_open(shrinker->config, &error);
    struct script *script = script_open("random", board);
    bool usable = true;
    for (size_t i = 0; i < shrinker->count && usable; i++) {
        char line[TRAFFIC_LINE_SIZE];
        if (i < first || i >= after) {
            snprintf(line, sizeof line, "%s", shrinker->lines[i]);
            usable = script_line(script, line, &error);
        }
    }
    bool same = usable && script_end(script, &error);
    if (same) {
        struct fault fault = fault_of(board);
        same = fault.error == shrinker->fault.error && fault.symbol == shrinker->fault.symbol;
    }
    script_close(script);
    board_close(board);
    return same;
}

static void drop(struct shrinker *shrinker, size_t first, size_t after)
{
    for (size_t i = first; i < after; i++) {
        free(shrinker->lines[i]);
    }
    memmove(shrinker->lines + first, shrinker->lines + after,
            (shrinker->count - after) * sizeof shrinker->lines[0]);
    shrinker->count -= after - first;
}

static bool try_dropping(struct shrinker *shrinker, size_t first, size_t after)
{
    bool droppable = has_time(shrinker) && fails_without(shrinker, first, after);
    if (droppable) {
        drop(shrinker, first, after);
    }
    return droppable;
}

/* Most faults need little history, and short trials are quick. */
static void drop_history(struct shrinker *shrinker)
{
    size_t kept = 8;
    while (kept < shrinker->count && !try_dropping(shrinker, 0, shrinker->count - kept)) {
        kept += kept / 2;
    }
}

static void drop_pieces(struct shrinker *shrinker, size_t size)
{
    for (size_t first = 0; first < shrinker->count && has_time(shrinker);) {
        size_t after = first + size < shrinker->count ? first + size : shrinker->count;
        if (!try_dropping(shrinker, first, after)) {
            first = after;
        }
    }
}

/* Tries the line without each run of `size` words after its first. */
static void drop_words(struct shrinker *shrinker, char *line, unsigned size)
{
    char *space = strchr(line, ' ');
    while (space != NULL && has_time(shrinker)) {
        char *rest = space;
        for (unsigned i = 0; i < size && *rest != '\0'; i++) {
            rest += 1 + strcspn(rest + 1, " ");
        }
        char before[TRAFFIC_LINE_SIZE];
        snprintf(before, sizeof before, "%s", line);
        memmove(space, rest, strlen(rest) + 1);
        if (!fails_without(shrinker, 0, 0)) {
            memcpy(line, before, strlen(before) + 1);
            space = rest;
        }
        space = strchr(space, ' ');
    }
}

static void shrink(struct shrinker *shrinker)
{
    drop_history(shrinker);
    size_t before = 0;
    while (shrinker->count != before) {
        before = shrinker->count;
        for (size_t size = before / 2; size > 0; size /= 2) {
            drop_pieces(shrinker, size);
        }
    }
    for (size_t i = 0; i < shrinker->count; i++) {
        for (unsigned size = 8; size > 0; size /= 2) {
            drop_words(shrinker, shrinker->lines[i], size);
        }
    }
}

static bool remember(void *context, char *line)
{
    struct shrinker *shrinker = context;
    if (shrinker->count == MOST_LINES) {
        drop(shrinker, 0, MOST_LINES / 2);
    }
    shrinker->lines[shrinker->count++] = copy_text(line);
    shrinker->played++;
    return true;
}

static bool record_run(struct shrinker *shrinker, const struct random_run *run, struct error *error)
{
    struct board *board = board_open(shrinker->config, error);
    bool played = board != NULL && traffic_play(run, board, remember, shrinker, error);
    if (played) {
        shrinker->fault = fault_of(board);
        played = board_has_faults(board) || fail(error, "the run has no fault to replay");
    }
    board_close(board);
    return played;
}

static bool write_whole_run(const struct random_run *run, const struct board_config *config,
                            FILE *script, struct error *error)
{
    struct board *board = board_open(config, error);
    bool written = board != NULL && random_play(run, board, script, error);
    board_close(board);
    return written;
}

bool random_shrink(const struct random_run *run, const struct board_config *config, double seconds,
                   FILE *script, struct random_replay *replay, struct error *error)
{
    struct shrinker shrinker = {.config = config, .lines = allocate(MOST_LINES, sizeof(char *))};
    bool written = record_run(&shrinker, run, error);
    *replay = (struct random_replay){.played = shrinker.played, .kept = shrinker.played};
    if (written) {
        bool whole = shrinker.count == shrinker.played;
        size_t held = shrinker.count;
        shrinker.deadline = seconds_now() + seconds;
        shrink(&shrinker);
        if (whole || shrinker.count < held) {
            traffic_write_heading(run, script);
            for (size_t i = 0; i < shrinker.count; i++) {
                fprintf(script, "%s\n", shrinker.lines[i]);
            }
            replay->kept = shrinker.count;
        } else {
            written = write_whole_run(run, config, script, error);
        }
    }
    drop(&shrinker, 0, shrinker.count);
    free(shrinker.lines);
    return written;
}
