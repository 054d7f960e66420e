/* Skipping the RTL's idle clocks, or the repeats of a long wait, changes nothing: not a pin, not
 * its time, and not the report. */
#include "sim/base/memory.h"
#include "sim/sources/random/random.h"
#include "tb/support/scripted.h"
#include "tb/support/unit.h"

#include <stdlib.h>
#include <string.h>
#include <zlib.h>

struct trace {
    unsigned long checksum;
    unsigned long changes;
    struct board_result result;
};

static void add_bytes(struct trace *trace, const void *bytes, size_t size)
{
    trace->checksum = crc32(trace->checksum, bytes, (unsigned)size);
}

static void on_outputs(void *context, sed_time time, unsigned chip, enum board_side side,
                       struct sed_port port, const struct sed_drive *drive)
{
    struct trace *trace = context;
    const int64_t where[] = {time, chip, side};
    add_bytes(trace, where, sizeof where);
    add_bytes(trace, &port, sizeof port);
    add_bytes(trace, drive, sizeof *drive);
    trace->changes++;
}

static struct trace *record(struct board_config config, bool every_clock)
{
    struct trace *trace = allocate(1, sizeof *trace);
    struct error error;
    config.every_clock = every_clock;
    struct board *board = board_open(&config, &error);
    assert_non_null(board);
    board_observe(board, &(struct board_observer){.context = trace, .outputs = on_outputs});
    assert_true(random_play(&(struct random_run){.seed = 5, .count = 400}, board, NULL, &error));
    const struct picture *picture = board_finish(board);
    for (unsigned i = 0; i < picture->width * picture->height; i++) {
        add_bytes(trace, &picture->dots[i].lit, sizeof picture->dots[i].lit);
    }
    board_result(board, &trace->result);
    board_close(board);
    return trace;
}

static void assert_same_report(const struct board_result *a, const struct board_result *b)
{
    assert_true(a->passed && b->passed);
    assert_int_equal(a->simulated, b->simulated);
    assert_memory_equal(&a->accesses, &b->accesses, sizeof a->accesses);
    assert_int_equal(a->lockstep.reads, b->lockstep.reads);
    assert_int_equal(a->lockstep.lines + a->lockstep.lines_skipped, b->lockstep.lines);
    assert_int_equal(a->lockstep.tolerated_dots, b->lockstep.tolerated_dots);
    assert_int_equal(a->timing.row_count, b->timing.row_count);
    for (unsigned i = 0; i < a->timing.row_count; i++) {
        assert_int_equal(a->timing.rows[i].checked + a->timing.rows[i].skipped,
                         b->timing.rows[i].checked);
        assert_int_equal(a->timing.rows[i].worst, b->timing.rows[i].worst);
    }
    assert_int_equal(a->finding_count, b->finding_count);
    for (unsigned i = 0; i < a->finding_count; i++) {
        assert_int_equal(a->findings[i].count, b->findings[i].count);
        assert_string_equal(a->findings[i].message, b->findings[i].message);
    }
}

static void test_skipping_changes_nothing(void **state)
{
    (void)state;
    static const struct {
        const char *parts;
        enum sed_bus bus;
    } boards[] = {
        {"sed1503,sed1503", SED_BUS_8080}, {"sed1520,sed1521", SED_BUS_6800},
        {"sed1526", SED_BUS_8080},         {"sed1565", SED_BUS_SERIAL},
        {"sed1575,sed1575", SED_BUS_8080},
    };
    for (size_t i = 0; i < COUNT_OF(boards); i++) {
        struct board_config config = scripted_config(boards[i].parts, boards[i].bus);
        config.clock_hz = 90000; /* keeps the run short */
        config.phase = 7 * SED_NS;
        struct trace *skipped = record(config, false);
        struct trace *whole = record(config, true);
        assert_true(skipped->changes > 100);
        assert_int_equal(skipped->changes, whole->changes);
        assert_int_equal(skipped->checksum, whole->checksum);
        assert_same_report(&skipped->result, &whole->result);
        assert_true(whole->result.lockstep.system_clocks >
                    2 * skipped->result.lockstep.system_clocks);
        free(skipped);
        free(whole);
    }
}

/* The same wait, in one piece or in pieces too short to be searched for repeats. */
static struct scripted *wait_long(const struct board_config *config, const char *commands,
                                  int pieces)
{
    struct scripted *run = scripted_open(config);
    struct error error;
    scripted_play(run, "reset; command %s; data 5A", commands);
    scripted_result(run);
    for (int piece = 1; piece < pieces; piece++) {
        assert_true(board_wait(run->board, piece * (16 * SED_S / pieces), &error));
    }
    scripted_play(run, "wait 16s; data A5; command AF");
    scripted_watch(run, 2);
    scripted_result(run);
    return run;
}

static void test_a_long_wait_is_counted_as_if_run(void **state)
{
    (void)state;
    static const struct {
        const char *parts;
        const char *commands;
    } boards[] = {
        {"sed1567", "AF AD 01"}, {"sed1577", "AB AF AD 02 33"}, {"sed1526,sed1526", "AF B7"},
        {"sed1521aa", "AF"},     {"sed1520aa,sed1520aa", "AF"},
    };
    for (size_t i = 0; i < COUNT_OF(boards); i++) {
        struct board_config config = scripted_config(boards[i].parts, SED_BUS_8080);
        struct scripted *skipped = wait_long(&config, boards[i].commands, 1);
        struct scripted *whole = wait_long(&config, boards[i].commands, 2);
        assert_same_report(&skipped->result, &whole->result);
        assert_true(skipped->result.lockstep.lines_skipped > skipped->result.lockstep.lines);
        assert_int_equal(whole->result.lockstep.lines_skipped, 0);
        assert_int_equal(board_port(skipped->board, 0).level, board_port(whole->board, 0).level);
        assert_memory_equal(board_model(skipped->board, 0), board_model(whole->board, 0),
                            sizeof(struct sed_chip));
        assert_true(skipped->result.lockstep.system_clocks < whole->result.lockstep.system_clocks);
        scripted_close(skipped);
        scripted_close(whole);
    }
}

static void test_a_fault_in_a_long_wait_is_seen_each_time(void **state)
{
    (void)state;
    struct board_config config = scripted_config("sed1520aa", SED_BUS_8080);
    config.pads.frame = SED_US;
    struct scripted *run = wait_long(&config, "AF", 1);
    const struct timing_row *delay = timing_in(&run->result, SED_T_DFR);
    assert_true(delay->checked >= 1000);
    assert_int_equal(delay->violations, delay->checked);
    scripted_close(run);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_skipping_changes_nothing),
        cmocka_unit_test(test_a_long_wait_is_counted_as_if_run),
        cmocka_unit_test(test_a_fault_in_a_long_wait_is_seen_each_time),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
