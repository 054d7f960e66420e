/* The display clock and FR: from the input, when they stop, and against a reset. */
#include "sim/base/memory.h"
#include "tb/support/pin_bench.h"
#include "tb/support/scripted.h"
#include "tb/support/unit.h"

static void run_common_driver(struct pin_bench *bench, unsigned rows, sed_time fr_delay)
{
    for (unsigned row = 1; row <= 3 * rows + 2; row++) {
        pin_bench_set(bench, 250 * SED_US, SED_CL, 0);
        bool flips = row % rows == 0;
        if (flips && fr_delay < 0) {
            pin_bench_set(bench, 250 * SED_US + fr_delay, SED_FR, ~bench->levels);
        }
        pin_bench_set(bench, flips && fr_delay < 0 ? -fr_delay : 250 * SED_US, SED_CL, SED_CL);
        if (flips && fr_delay >= 0) {
            pin_bench_set(bench, fr_delay, SED_FR, ~bench->levels);
            bench->now -= fr_delay;
        }
    }
}

static void test_clock_and_frame_from_the_input(void **state)
{
    (void)state;
    static const sed_time delays[] = {-2000 * SED_NS, 3 * SED_NS, 2000 * SED_NS, 2001 * SED_NS};
    for (size_t i = 0; i < COUNT_OF(delays); i++) {
        struct board_config config = scripted_config("sed1521aa", SED_BUS_8080);
        config.chips[0].bound = SED_CL | SED_FR;
        struct pin_bench bench;
        pin_bench_open(&bench, &config);
        pin_bench_write(&bench, SED_US, false, 0xAF);
        pin_bench_write(&bench, SED_US, false, 0xB9);
        pin_bench_write(&bench, SED_US, true, 0xF4);
        run_common_driver(&bench, 11, delays[i]);
        const struct picture *picture = pin_bench_finish(&bench);
        assert_int_equal(picture->width, 80);
        assert_int_equal(picture->height, 11);
        assert_int_equal(lit_dots(picture), 1);
        assert_true(picture_dot(picture, 0, 10)->lit);
        assert_int_equal(bench.result.passed, delays[i] <= 2 * SED_US);
        assert_int_equal(timing_in(&bench.result, SED_T_DFR_IN)->checked, 3);
        assert_null(finding_in(&bench.result, FINDING_MISMATCH));
        board_close(bench.board);
    }
}

static void test_an_input_clock_that_never_runs(void **state)
{
    (void)state;
    struct board_config config = scripted_config("sed1565", SED_BUS_8080);
    config.chips[0].bound = SED_CL;
    struct pin_bench bench;
    pin_bench_open(&bench, &config);
    pin_bench_write(&bench, SED_US, false, 0xAF);
    pin_bench_write(&bench, SED_US, false, 0xA5);
    assert_int_equal(lit_dots(pin_bench_finish(&bench)), 0);
    assert_non_null(finding_in(&bench.result, FINDING_CLOCK_STOPPED));
    assert_true(bench.result.frame_hz == 0);
    board_close(bench.board);
}

/* A SED1565 with one lit dot, whose CL from the input has made `edges` edges at 20 kHz. */
static void open_with_input_clock(struct pin_bench *bench, unsigned edges)
{
    struct board_config config = scripted_config("sed1565", SED_BUS_8080);
    config.chips[0].bound = SED_CL;
    pin_bench_open(bench, &config);
    pin_bench_write(bench, SED_US, false, 0xAF);
    pin_bench_write(bench, SED_US, true, 0x01);
    for (unsigned edge = 0; edge < edges; edge++) {
        pin_bench_set(bench, 25 * SED_US, SED_CL, ~bench->levels);
    }
}

static void close_expecting_clock(struct pin_bench *bench, bool runs)
{
    assert_int_equal(lit_dots(pin_bench_finish(bench)), runs);
    assert_int_equal(finding_in(&bench->result, FINDING_CLOCK_STOPPED) == NULL, runs);
    board_close(bench->board);
}

static void test_an_input_clock_that_dies(void **state)
{
    (void)state;
    const sed_time frame = 50 * SED_US * 4 * 65;
    struct pin_bench bench;
    open_with_input_clock(&bench, 10);
    pin_bench_set(&bench, 2 * frame - 2 * SED_US, 0, 0);
    close_expecting_clock(&bench, true);

    open_with_input_clock(&bench, 10);
    pin_bench_set(&bench, 2 * frame, 0, 0);
    close_expecting_clock(&bench, false);
}

static void test_an_input_clock_may_pause_in_power_save(void **state)
{
    (void)state;
    struct pin_bench bench;
    open_with_input_clock(&bench, 10);
    pin_bench_write(&bench, SED_US, false, 0xAE);
    pin_bench_write(&bench, SED_US, false, 0xA5);
    bench.now += SED_S;
    pin_bench_write(&bench, SED_US, false, 0xA4);
    pin_bench_write(&bench, SED_US, false, 0xAF);
    close_expecting_clock(&bench, true);
}

static void test_a_capture_shorter_than_its_clocks_period(void **state)
{
    (void)state;
    struct pin_bench bench;
    open_with_input_clock(&bench, 1);
    close_expecting_clock(&bench, true);
}

/* A reset forces FR high. That is no FR delay, however close to a row's start it comes. */
static void test_a_reset_at_the_start_of_a_row(void **state)
{
    (void)state;
    for (sed_time offset = -100 * SED_NS; offset <= 200 * SED_NS; offset += 10 * SED_NS) {
        struct board_config config = scripted_config("sed1565", SED_BUS_8080);
        config.clock_hz = 25000;
        struct pin_bench bench;
        pin_bench_open(&bench, &config);
        pin_bench_write(&bench, SED_US, false, 0xAF);
        const sed_time row = 40 * SED_US * 4;
        bench.now = (65 + 1) * row;
        pin_bench_set(&bench, offset, SED_RES, 0);
        pin_bench_set(&bench, SED_US, SED_RES, SED_RES);
        board_result(bench.board, &bench.result);
        assert_int_equal(timing_in(&bench.result, SED_T_DFR)->checked, 1);
        assert_true(bench.result.passed);
        board_close(bench.board);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_clock_and_frame_from_the_input),
        cmocka_unit_test(test_an_input_clock_that_never_runs),
        cmocka_unit_test(test_an_input_clock_that_dies),
        cmocka_unit_test(test_an_input_clock_may_pause_in_power_save),
        cmocka_unit_test(test_a_capture_shorter_than_its_clocks_period),
        cmocka_unit_test(test_a_reset_at_the_start_of_a_row),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
