/* The host's side of the board, with inputs that no script can make. */
#include "sim/base/memory.h"
#include "sim/bench/lockstep/order.h"
#include "tb/support/pin_bench.h"
#include "tb/support/scripted.h"
#include "tb/support/unit.h"

#include <string.h>

static void test_time_stays_in_bounds(void **state)
{
    (void)state;
    struct board_config config = scripted_config("sed1565", SED_BUS_8080);
    struct pin_bench bench;
    struct error error;
    pin_bench_open(&bench, &config);
    assert_true(board_wait(bench.board, SED_US, &error));
    assert_false(board_wait(bench.board, SED_US - 1, &error));
    assert_non_null(strstr(error.message, "backwards"));
    assert_false(board_wait(bench.board, BOARD_MAX_TIME + 1, &error));
    assert_non_null(strstr(error.message, "limit"));
    assert_int_equal(board_now(bench.board), SED_US);
    board_close(bench.board);
}

static void test_simultaneous_changes_are_ordered(void **state)
{
    (void)state;
    const struct sed_part *part = sed_part_find("sed1565");
    sed_pins steps[MAX_PIN_STEPS];
    sed_pins writing = sed_pins_default(part, SED_BUS_8080, true) ^ SED_WR_RW;
    sed_pins all = SED_WR_RW | SED_A0 | SED_RD_E;
    assert_int_equal(order_pin_changes(part, writing, writing ^ all, steps), 3);
    assert_int_equal(steps[0], writing ^ SED_WR_RW);
    assert_int_equal(steps[1], writing ^ SED_WR_RW ^ SED_A0);

    sed_pins low = sed_pins_default(part, SED_BUS_SERIAL, true) ^ SED_SCL;
    assert_int_equal(order_pin_changes(part, low, low ^ SED_SCL ^ SED_SI ^ SED_CS1_N, steps), 2);
    assert_int_equal(steps[0], low ^ SED_SCL);
}

static void test_traffic_too_fast_for_any_chip_still_draws(void **state)
{
    (void)state;
    struct board_config config = scripted_config("sed1565", SED_BUS_8080);
    struct pin_bench bench;
    pin_bench_open(&bench, &config);
    pin_bench_write(&bench, SED_NS, false, 0xAF);
    for (int column = 0; column < 100; column++) {
        pin_bench_write(&bench, SED_NS, true, 0x81);
    }
    assert_int_equal(lit_dots(pin_bench_finish(&bench)), 200);
    assert_false(bench.result.passed);
    assert_int_equal(timing_in(&bench.result, SED_T_CYC8)->violations, 100);
    assert_null(finding_in(&bench.result, FINDING_MISMATCH));
    assert_int_equal(bench.result.lockstep.catch_ups, 100);
    board_close(bench.board);
}

static void note_step(void *context, sed_time time, unsigned chip)
{
    (void)chip;
    *(sed_time *)context = time;
}

static void test_each_pin_change_reaches_the_rtl_at_its_time(void **state)
{
    (void)state;
    static const struct {
        enum sed_bus bus;
        sed_pins pin;
    } cases[] = {{SED_BUS_8080, SED_D}, {SED_BUS_6800, SED_A0}, {SED_BUS_SERIAL, SED_SI}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct board_config config = scripted_config("sed1565", cases[i].bus);
        struct error error;
        sed_time evaluated = 0;
        struct board *board = board_open(&config, &error);
        board_observe(board, &(struct board_observer){&evaluated, .rtl_step = note_step});
        struct input_pins pins = {.level = board_config_default_pins(&config, 0)};
        assert_true(board_drive(board, 0, &pins, &error));
        pins.level ^= cases[i].pin;
        assert_true(board_drive(board, 3861 * SED_NS, &pins, &error));
        assert_int_equal(evaluated, 3861 * SED_NS);
        board_close(board);
    }
}

static void test_a_reset_just_after_a_write_gets_no_extra_clocks(void **state)
{
    (void)state;
    struct board_config config = scripted_config("sed1520", SED_BUS_8080);
    for (sed_time delay = SED_NS; delay < 200 * SED_NS; delay += 13 * SED_NS) {
        struct pin_bench bench;
        pin_bench_open(&bench, &config);
        pin_bench_set(&bench, SED_US, SED_A0 | SED_D, SED_A0 | 0x07);
        pin_bench_set(&bench, SED_US, SED_WR_RW, 0);
        pin_bench_set(&bench, SED_US, SED_WR_RW, SED_WR_RW);
        pin_bench_set(&bench, delay, SED_RES | SED_RD_E, SED_RES);
        pin_bench_set(&bench, 2 * SED_US, SED_RES | SED_RD_E, SED_RD_E);
        pin_bench_write(&bench, 2 * SED_US, false, 0xAF);
        assert_int_equal(lit_dots(pin_bench_finish(&bench)), 3);
        assert_null(finding_in(&bench.result, FINDING_MISMATCH));
        assert_int_equal(bench.result.lockstep.catch_ups, 0);
        board_close(bench.board);
    }
}

static void test_a_reset_may_cut_the_masters_cl_short(void **state)
{
    (void)state;
    static const char *const boards[] = {"sed1520,sed1520", "sed1565,sed1565"};
    for (size_t i = 0; i < COUNT_OF(boards); i++) {
        struct board_config config = scripted_config(boards[i], SED_BUS_8080);
        struct scripted *run = scripted_open(&config);
        for (unsigned wait = 200000; wait < 400000; wait += 997) {
            scripted_play(run, "reset; command AF; wait %uns", wait);
        }
        assert_null(finding_in(scripted_result(run), FINDING_OUT_OF_RANGE));
        assert_int_equal(scripted_result(run)->lockstep.catch_ups, 0);
        scripted_pass(run);
    }
}

/* The SED1520's table has no least gap between strobes. */
static void test_extra_clocks_with_no_violation_are_a_finding(void **state)
{
    (void)state;
    struct board_config config = scripted_config("sed1520", SED_BUS_8080);
    for (sed_time gap = 29; gap <= 30; gap++) {
        struct pin_bench bench;
        pin_bench_open(&bench, &config);
        for (int write = 0; write < 2; write++) {
            pin_bench_set(&bench, write == 0 ? SED_US : gap * SED_NS, SED_WR_RW, 0);
            pin_bench_set(&bench, SED_US, SED_WR_RW, SED_WR_RW);
        }
        pin_bench_finish(&bench);
        assert_true(bench.result.passed);
        assert_int_equal(bench.result.lockstep.catch_ups, gap < 30);
        assert_int_equal(finding_in(&bench.result, FINDING_ILLEGAL_SETTING) != NULL, gap < 30);
        board_close(bench.board);
    }
}

/* Every pin that the board does not wire jumps about at random, at any spacing. */
static void test_noise_is_never_a_mismatch(void **state)
{
    (void)state;
    static const char *const parts[] = {"sed1502", "sed1520aa", "sed1526", "sed1565",
                                        "sed1575", "st7567",    "sbn1661"};
    static const sed_pins choices[] = {SED_D,     SED_A,     SED_RD_E, SED_WR_RW, SED_RD_E,
                                       SED_WR_RW, SED_CS1_N, SED_SCL,  SED_SCL,   SED_D | SED_A};
    static const sed_pins modes[] = {SED_RES, SED_SR1, SED_SR2, SED_C86, SED_PS, SED_CS2};
    uint32_t noise = 1;
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        struct board_config config = scripted_config(parts[i], SED_BUS_8080);
        struct pin_bench bench;
        pin_bench_open(&bench, &config);
        for (int change = 0; change < 200000; change++) {
            noise = noise * 1664525 + 1013904223;
            sed_pins mask = choices[(noise >> 8) % COUNT_OF(choices)];
            mask |= noise % 7 == 0 ? choices[(noise >> 12) % COUNT_OF(choices)] : 0;
            mask |= noise % 199 == 0 ? modes[(noise >> 16) % COUNT_OF(modes)] : 0;
            noise = noise * 1664525 + 1013904223;
            sed_time delay = SED_NS * (1 + (noise >> 4) % (2U << (noise >> 28) % 11));
            noise = noise * 1664525 + 1013904223;
            pin_bench_set(&bench, delay, mask,
                          noise >> 7 | (noise % 3 == 0 ? SED_RES | SED_CS2 : 0));
        }
        pin_bench_finish(&bench);
        const struct finding *mismatch = finding_in(&bench.result, FINDING_MISMATCH);
        if (mismatch != NULL) {
            fail_msg("%s: %s", parts[i], mismatch->message);
        }
        assert_true(bench.result.accesses.data > 100);
        board_close(bench.board);
    }
}

static void test_preset_is_neither_timed_nor_counted(void **state)
{
    (void)state;
    static const struct {
        const char *part;
        enum sed_bus bus;
        uint8_t command;
        const char *script;
        unsigned lit;
    } cases[] = {
        {"sed1565", SED_BUS_8080, 0xAF, "data 07", 3},
        {"sed1565", SED_BUS_6800, 0xAF, "data 07", 3},
        {"sed1526", SED_BUS_SERIAL, 0xAF, "data 07", 3},
        {"sed1520", SED_BUS_6800, 0xAF, "data 07", 3},
        {"sed1500", SED_BUS_8080, 0xFF, "data 07", 0}, /* blanked */
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct board_config config = scripted_config(cases[i].part, cases[i].bus);
        config.preset[config.preset_count++] = cases[i].command;
        struct scripted *run = scripted_open(&config);
        scripted_play(run, "%s", cases[i].script);
        assert_int_equal(lit_dots(scripted_watch(run, 2)), cases[i].lit);
        assert_int_equal(scripted_result(run)->accesses.commands, 0);
        assert_int_equal(scripted_result(run)->accesses.data, 1);
        scripted_pass(run);
    }
}

static void test_two_chips_read_at_once(void **state)
{
    (void)state;
    struct board_config config = scripted_config("sed1520,sed1521", SED_BUS_8080);
    struct pin_bench bench;
    pin_bench_open(&bench, &config);
    pin_bench_write(&bench, SED_US, false, 0xAF);
    board_result(bench.board, &bench.result);
    assert_null(finding_in(&bench.result, FINDING_BUS_CONTENTION));
    pin_bench_set(&bench, SED_US, SED_RD_E, 0);
    board_result(bench.board, &bench.result);
    assert_non_null(finding_in(&bench.result, FINDING_BUS_CONTENTION));
    board_close(bench.board);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_time_stays_in_bounds),
        cmocka_unit_test(test_simultaneous_changes_are_ordered),
        cmocka_unit_test(test_traffic_too_fast_for_any_chip_still_draws),
        cmocka_unit_test(test_each_pin_change_reaches_the_rtl_at_its_time),
        cmocka_unit_test(test_a_reset_just_after_a_write_gets_no_extra_clocks),
        cmocka_unit_test(test_a_reset_may_cut_the_masters_cl_short),
        cmocka_unit_test(test_extra_clocks_with_no_violation_are_a_finding),
        cmocka_unit_test(test_noise_is_never_a_mismatch),
        cmocka_unit_test(test_preset_is_neither_timed_nor_counted),
        cmocka_unit_test(test_two_chips_read_at_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
