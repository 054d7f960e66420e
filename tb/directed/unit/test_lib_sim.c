/* The library's functions for simulators. tb/user/systemc has the pins at work. */
#include "model/limits.h"
#include "sim/front/lib/sedlcd_sim.h"
#include "tb/support/unit.h"

static sedlcd_board *open_at(const char *parts, enum sedlcd_bus bus, double vdd)
{
    struct sedlcd_board_options options = sedlcd_board_defaults(parts, bus);
    options.vdd = vdd;
    sedlcd_board *board = NULL;
    assert_int_equal(sedlcd_board_open(&options, &board), SEDLCD_OK);
    return board;
}

static sedlcd_time cycle_limit(const struct sed_part *part, enum sed_bus bus, unsigned grade)
{
    static const enum sed_symbol symbols[] = {SED_T_CYC8, SED_T_CYC6, SED_T_SCYC};
    struct sed_limit limit;
    assert_true(sed_limit_find(part, grade, part->addressed ? SED_T_WC : symbols[bus], &limit));
    return limit.min * (bus == SED_BUS_SERIAL ? 8 : 1);
}

static void play_back_to_back(const struct sed_part *part, enum sed_bus bus, unsigned grade)
{
    double vdd = sed_grade_at(part, grade).min_millivolts / 1000.0;
    sedlcd_board *board = open_at(part->name, (enum sedlcd_bus)bus, vdd);
    sedlcd_time time = 0;
    assert_int_equal(sedlcd_board_reset(board, &time), SEDLCD_OK);
    for (unsigned i = 0; i < 60; i++) {
        sedlcd_time began = time;
        unsigned address = i / 2 % 2;
        if (i % 5 >= 3 && bus != SED_BUS_SERIAL) {
            int expected = sedlcd_board_peek(board, 0, address);
            assert_int_equal(sedlcd_board_read(board, &time, 0, address), expected);
        } else {
            assert_int_equal(sedlcd_board_write(board, &time, 0, address, i % 16), SEDLCD_OK);
        }
        assert_int_equal(time - began, cycle_limit(part, bus, grade));
    }
    assert_int_equal(sedlcd_board_finish(board), SEDLCD_OK);
    sedlcd_board_close(board);
}

static void accesses_take_the_cycle_time_and_pass(void **state)
{
    (void)state;
    static const char *const names[] = {"sed1500", "sed1520", "sed1520aa", "sed1526",
                                        "sed1565", "sed1575", "st7565r",   "st7565p",
                                        "st7567",  "uc1701",  "sbn1661"};
    for (size_t i = 0; i < sizeof names / sizeof names[0]; i++) {
        const struct sed_part *part = sed_part_find(names[i]);
        for (enum sed_bus bus = 0; bus < SED_BUS_COUNT; bus++) {
            for (unsigned grade = 0; sed_part_has_bus(part, bus) && grade < sed_grade_count(part);
                 grade++) {
                play_back_to_back(part, bus, grade);
            }
        }
    }
}

static void accesses_follow_the_sed1500s_mode(void **state)
{
    (void)state;
    sedlcd_board *board = open_at("sed1500", SEDLCD_BUS_8080, 5);
    sedlcd_time time = 0;
    sedlcd_board_reset(board, &time);
    for (uint8_t mode = 0xF8; mode >= 0xF8; mode += 2) {
        sedlcd_board_write(board, &time, 0, 0x7F, mode);
        sedlcd_board_write(board, &time, 0, 0x45, mode ^ 0x55);
        assert_int_equal(sedlcd_board_peek_ram(board, 0, 1, 5), mode ^ 0x55);
        assert_int_equal(sedlcd_board_peek(board, 0, 0x45), mode ^ 0x55);
        assert_int_equal(sedlcd_board_read(board, &time, 0, 0x45), mode ^ 0x55);
    }
    assert_int_equal(sedlcd_board_finish(board), SEDLCD_OK);
    sedlcd_board_close(board);
}

static void pins_and_accesses_do_not_mix(void **state)
{
    (void)state;
    sedlcd_time time = 0;
    sedlcd_board *board = open_at("sed1565", SEDLCD_BUS_8080, 5);
    sedlcd_board_set_pins(board, 0, 0, SEDLCD_PIN_A0, 0);
    assert_int_equal(sedlcd_board_reset(board, &time), SEDLCD_ERROR_ORDER);
    sedlcd_board_close(board);

    board = open_at("sed1565", SEDLCD_BUS_8080, 5);
    assert_int_equal(sedlcd_board_reset(board, &time), SEDLCD_OK);
    assert_int_equal(sedlcd_board_set_pins(board, time, 0, SEDLCD_PIN_A0, 0), SEDLCD_ERROR_ORDER);
    assert_null(sedlcd_board_outputs(board, time, 0));
    sedlcd_board_finish(board);
    assert_int_equal(sedlcd_board_write(board, &time, 0, 0, 0xAF), SEDLCD_ERROR_ORDER);
    sedlcd_board_close(board);
}

static void straps_need_connecting_in_time(void **state)
{
    (void)state;
    sedlcd_board *board = open_at("sed1565", SEDLCD_BUS_8080, 5);
    assert_int_equal(sedlcd_board_set_pins(board, 0, 0, SEDLCD_PIN_MS, 0), SEDLCD_ERROR_ARGUMENT);
    assert_int_equal(sedlcd_board_connect(board, SEDLCD_PIN_A0), SEDLCD_ERROR_ARGUMENT);
    assert_int_equal(sedlcd_board_connect(board, SEDLCD_PIN_MS), SEDLCD_OK);
    assert_int_equal(sedlcd_board_set_pins(board, 0, 0, SEDLCD_PIN_MS, 0), SEDLCD_OK);
    assert_int_equal(sedlcd_board_outputs(board, 0, 0)->driven, SEDLCD_PIN_FRS);
    assert_int_equal(sedlcd_board_connect(board, SEDLCD_PIN_CL), SEDLCD_ERROR_ORDER);
    sedlcd_board_close(board);
}

static void bad_arguments_are_refused(void **state)
{
    (void)state;
    sedlcd_time time = -1;
    sedlcd_board *board = open_at("sed1520,sed1520", SEDLCD_BUS_8080, 5);
    assert_int_equal(sedlcd_board_reset(board, &time), SEDLCD_ERROR_TIME);
    time = SEDLCD_NEVER;
    assert_int_equal(sedlcd_board_reset(board, &time), SEDLCD_ERROR_TIME);
    time = 0;
    const int refusals[] = {
        sedlcd_board_connect(NULL, 0),
        sedlcd_board_connect(board, SEDLCD_PIN_CL),
        sedlcd_board_release_lines(NULL, 0, 1),
        sedlcd_board_note_contention(NULL, 0, 1),
        sedlcd_board_listen(NULL, NULL, NULL),
        sedlcd_board_reset(NULL, &time),
        sedlcd_board_reset(board, NULL),
        sedlcd_board_write(board, &time, 2, 0, 0),
        sedlcd_board_write(board, &time, 0, 2, 0),
        sedlcd_board_read(board, &time, SEDLCD_ALL_CHIPS, 0),
        sedlcd_board_peek(NULL, 0, 0),
        sedlcd_board_peek_ram(board, 0, 4, 0),
        sedlcd_board_peek_ram(board, 0, 0, 80),
    };
    for (size_t i = 0; i < sizeof refusals / sizeof refusals[0]; i++) {
        assert_int_equal(refusals[i], SEDLCD_ERROR_ARGUMENT);
    }
    assert_null(sedlcd_board_family(NULL));
    assert_null(sedlcd_board_outputs(board, 0, 2));
    assert_null(sedlcd_board_levels(board, -1));
    assert_null(sedlcd_board_preview(NULL));
    sedlcd_board_close(board);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(accesses_take_the_cycle_time_and_pass),
        cmocka_unit_test(accesses_follow_the_sed1500s_mode),
        cmocka_unit_test(pins_and_accesses_do_not_mix),
        cmocka_unit_test(straps_need_connecting_in_time),
        cmocka_unit_test(bad_arguments_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
