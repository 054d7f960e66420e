/* The random generator: legal, repeatable and thorough traffic, and the shrinker. */
#include "sim/base/memory.h"
#include "sim/sources/random/random.h"
#include "tb/support/scripted.h"
#include "tb/support/unit.h"

#include <stdlib.h>
#include <string.h>

struct text {
    char *bytes;
    size_t size;
};

static struct board *open_board(const struct board_config *config)
{
    struct error error;
    struct board *board = board_open(config, &error);
    assert_non_null(board);
    return board;
}

static struct text play(struct board *board, uint64_t seed, uint64_t count)
{
    struct text text = {0};
    struct error error;
    FILE *file = open_memstream(&text.bytes, &text.size);
    assert_true(random_play(&(struct random_run){seed, count, "the command"}, board, file, &error));
    fclose(file);
    return text;
}

static void replay(struct board *board, struct text text)
{
    struct error error;
    struct source *source = source_open_memory("replay.lcd", text.bytes, text.size, &error);
    assert_non_null(source);
    if (!script_play(source, board, &error)) {
        fail_msg("%s", error.message);
    }
    source_close(source);
}

static void hash_pins(void *context, sed_time time, unsigned chip, struct input_pins pins,
                      const struct sed_chip *model, unsigned events)
{
    (void)model;
    uint64_t *hash = context;
    const uint64_t values[] = {(uint64_t)time, chip, pins.level, pins.unknown, events};
    for (size_t i = 0; i < COUNT_OF(values); i++) {
        *hash = (*hash ^ values[i]) * UINT64_C(0x100000001B3);
    }
}

static void a_written_run_replays_pin_for_pin(void **state)
{
    (void)state;
    struct board_config config = scripted_config("sed1575,sed1575", SED_BUS_6800);
    uint64_t hashes[4] = {0};
    struct board *boards[4];
    for (size_t i = 0; i < COUNT_OF(boards); i++) {
        boards[i] = open_board(&config);
        board_observe(boards[i], &(struct board_observer){&hashes[i], .pins = hash_pins});
    }
    struct text text = play(boards[0], 7, 3000);
    assert_non_null(strstr(text.bytes, "\n# the command\nversion 1\n"));
    replay(boards[1], text);
    free(text.bytes);
    free(play(boards[2], 7, 3000).bytes);
    free(play(boards[3], 8, 3000).bytes);
    assert_int_equal(hashes[0], hashes[1]);
    assert_int_equal(hashes[0], hashes[2]);
    assert_int_not_equal(hashes[0], hashes[3]);
    for (size_t i = 0; i < COUNT_OF(boards); i++) {
        board_close(boards[i]);
    }
}

struct seen {
    bool codes[256];
    unsigned events;
    uint64_t rows;
    uint64_t shown_rows;
};

static void note_traffic(void *context, sed_time time, unsigned chip, struct input_pins pins,
                         const struct sed_chip *model, unsigned events)
{
    (void)time;
    (void)chip;
    (void)pins;
    struct seen *seen = context;
    seen->events |= events;
    if ((events & SED_EVENT_ACCESS) != 0 && model->access.kind == SED_ACCESS_COMMAND) {
        seen->codes[model->access.byte] = true;
    }
    if ((events & SED_EVENT_ROW) != 0) {
        seen->rows++;
        seen->shown_rows += model->registers.display_on && !sed_chip_settling(model);
    }
}

static void check_reach(const char *parts, enum sed_bus bus)
{
    enum { COUNT = 100000 };
    static struct board_result result;
    struct board_config config = scripted_config(parts, bus);
    struct board *board = open_board(&config);
    struct seen seen = {0};
    board_observe(board, &(struct board_observer){&seen, .pins = note_traffic});
    free(play(board, 1, COUNT).bytes);
    assert_no_faults(board, parts);
    board_result(board, &result);
    assert_true(result.accesses.commands + result.accesses.data + result.accesses.reads >= COUNT);
    assert_true(result.lockstep.tolerated_dots > 0);
    assert_true(seen.rows > 10UL * config.chips[0].part->duty && seen.shown_rows > seen.rows / 4);
    for (unsigned i = 0; i < result.timing.row_count; i++) {
        const struct timing_row *row = &result.timing.rows[i];
        if (sed_symbol_info(row->symbol)->side == SED_SIDE_HOST && row->margin > 5 * SED_NS) {
            fail_msg("%s: %s never nears its limit", parts, sed_symbol_info(row->symbol)->name);
        }
    }
    if (!config.chips[0].part->addressed) {
        assert_null(memchr(seen.codes, false, sizeof seen.codes));
        assert_true((seen.events & SED_EVENT_IGNORED) != 0);
    }
    assert_true(bus != SED_BUS_SERIAL || (seen.events & SED_EVENT_PARTIAL_BYTE) != 0);
    board_close(board);
}

static void the_traffic_reaches_every_code_and_limit(void **state)
{
    (void)state;
    check_reach("sed1502", SED_BUS_8080);
    check_reach("sed1520aa", SED_BUS_6800);
    check_reach("sed1565", SED_BUS_8080);
    check_reach("sed1575", SED_BUS_SERIAL);
    check_reach("st7567", SED_BUS_6800);
}

/* Slow pads make every read miss tACC8. */
static struct text shrink_slow_pads(double seconds, struct random_replay *sizes)
{
    static struct board_result result;
    struct board_config config = scripted_config("sed1565", SED_BUS_8080);
    config.pads.access = 71 * SED_NS;
    const struct random_run run = {.seed = 3, .count = 100000};
    struct text text = {0};
    struct error error;
    FILE *file = open_memstream(&text.bytes, &text.size);
    assert_true(random_shrink(&run, &config, seconds, file, sizes, &error));
    fclose(file);

    struct board *board = open_board(&config);
    replay(board, text);
    board_finish(board);
    board_result(board, &result);
    assert_true(timing_in(&result, SED_T_ACC8)->violations > 0);
    board_close(board);
    return text;
}

static void a_failure_shrinks_to_its_cause(void **state)
{
    (void)state;
    struct random_replay sizes;
    free(shrink_slow_pads(60, &sizes).bytes);
    assert_in_range(sizes.played, 3, 1000);
    assert_int_equal(sizes.kept, 1);

    free(shrink_slow_pads(0, &sizes).bytes);
    assert_int_equal(sizes.kept, sizes.played);
}

static void a_run_that_cannot_be_legal_is_refused(void **state)
{
    (void)state;
    static const struct {
        uint64_t count;
        sed_pins tied_low;
        const char *message;
    } cases[] = {
        {0, 0, "the count is from 1"},
        {RANDOM_MAX_COUNT + 1, 0, "the count is from 1"},
        {10, SED_CS1_N, "needs the pin cs1_n"},
        {10, SED_C86, "do not select the 6800 bus"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct board_config config = scripted_config("sed1565", SED_BUS_6800);
        config.chips[0].tied = cases[i].tied_low;
        struct board *board = open_board(&config);
        struct error error;
        assert_false(
            random_play(&(struct random_run){.count = cases[i].count}, board, NULL, &error));
        assert_non_null(strstr(error.message, cases[i].message));
        board_close(board);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_written_run_replays_pin_for_pin),
        cmocka_unit_test(the_traffic_reaches_every_code_and_limit),
        cmocka_unit_test(a_failure_shrinks_to_its_cause),
        cmocka_unit_test(a_run_that_cannot_be_legal_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
