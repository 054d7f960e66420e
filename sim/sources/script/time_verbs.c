/* Waits, and accesses aimed at the scan. */
#include "sim/sources/script/verbs.h"

#include "sim/base/quantity.h"

/* Room for the slowest byte at the default times, between an `aim` and its edge. */
#define AIM_LEAD (20 * SED_US)

/* By then the model has taken a display-clock edge. */
#define SETTLING_TIME SED_US

enum { LAST_ROW = SED_MAX_COMMONS };

/* 0 if the board has no display clock running. */
static sed_time next_edge(const struct player *player, sed_time after, bool level)
{
    sed_time edge = 0;
    return board_clock_edge(player->driver.board, after, level, &edge) ? edge : 0;
}

static bool find_period(struct player *player, sed_time *period, struct error *error)
{
    board_host_sync(&player->driver);
    sed_time rise = next_edge(player, player->driver.host.now, true);
    *period = next_edge(player, rise, true) - rise;
    return rise != 0 || fail(error, "the display clock is tied, so there is nothing to count");
}

static bool wait_counted(struct player *player, unsigned count, unsigned unit, struct error *error)
{
    enum { CLOCKS, ROWS, FRAMES };
    sed_time time = 0;
    if (!find_period(player, &time, error)) {
        return false;
    }
    const struct sed_chip *chip = board_model(player->driver.board, 0);
    time *= unit >= ROWS ? sed_chip_row_clocks(chip) : 1;
    time *= unit == FRAMES ? sed_chip_frame_rows(chip) : 1;
    if (count > 0 && time > BOARD_MAX_TIME / count) {
        return fail(error, "the wait is past the limit of %s", format_time(BOARD_MAX_TIME).text);
    }
    host_wait(&player->driver.host, time * count);
    return true;
}

bool play_wait(struct player *player, struct words *words, struct error *error)
{
    static const char *const units[] = {"clock", "clocks", "row", "rows", "frame", "frames", NULL};
    struct words rest = *words;
    unsigned unit = 0;
    words_take(&rest);
    if (words_left(&rest) && words_keyword(&rest, units, &unit, error)) {
        unsigned count = 0;
        bool understood = words_number(words, "the count", WORDS_MAX_RUN, &count, error);
        *words = rest;
        return understood && wait_counted(player, count, unit / 2, error);
    }
    sed_time time = 0;
    if (!words_time(words, "the wait", 0, BOARD_MAX_TIME, &time, error)) {
        return false;
    }
    host_wait(&player->driver.host, time);
    return true;
}

/* Runs on until a row starts that `row` follows, or any row if that is negative. Returns when it
 * started, or the last edge tried if the scan stands still or has no such row. */
static sed_time run_to_row_before(struct player *player, int row)
{
    struct host *host = &player->driver.host;
    const struct sed_chip *chip = board_model(player->driver.board, 0);
    unsigned rows = sed_chip_frame_rows(chip);
    unsigned most_clocks = (row < 0 ? 2 : rows + 1) * sed_chip_row_clocks(chip);
    sed_time edge = 0;
    for (unsigned clock = 0; clock < most_clocks && !host->failed; clock++) {
        unsigned before = chip->scan.row;
        edge = next_edge(player, host->now, true);
        host_wait(host, edge + SETTLING_TIME - host->now);
        board_host_sync(&player->driver);
        if (chip->scan.row != before && (row < 0 || (int)((chip->scan.row + 1U) % rows) == row)) {
            break;
        }
    }
    return edge;
}

bool play_aim(struct player *player, struct words *words, struct error *error)
{
    enum { FALL, RISE, FETCH, ROW };
    static const char *const targets[] = {"fall", "rise", "fetch", "row", NULL};
    unsigned target = 0;
    if (!words_keyword(words, targets, &target, error)) {
        return false;
    }
    bool numbered = target >= FETCH && !words_match(words, "next");
    unsigned row = 0;
    sed_time offset = 0;
    sed_time period = 0;
    if ((numbered && !words_number(words, "the row", LAST_ROW, &row, error)) ||
        (words_left(words) && !words_time(words, "the offset", -SED_MS, SED_MS, &offset, error)) ||
        !find_period(player, &period, error)) {
        return false;
    }
    struct host *host = &player->driver.host;
    sed_time edge = next_edge(player, host->now + AIM_LEAD - earlier(offset, 0), target == RISE);
    if (target >= FETCH) {
        edge = run_to_row_before(player, numbered ? (int)row : -1);
        edge += period * sed_chip_row_clocks(board_model(player->driver.board, 0));
        edge -= target == FETCH ? period / 2 : 0;
    }
    host_aim(host, edge + offset);
    return true;
}
