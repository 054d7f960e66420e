/* The model's LCD supply. */
#include "model/supply.h"
#include "tb/support/model_rig.h"
#include "tb/support/sheets.h"
#include "tb/support/unit.h"

#include <math.h>

#define BOARD(...) ((struct sed_supply_board){.celsius = 25, __VA_ARGS__})

/* The datasheets round to hundredths. */
#define assert_volts(ACTUAL, EXPECTED)                                                             \
    assert_float_equal((float)(ACTUAL), (float)(EXPECTED), 0.005F)

static struct model_rig rig;

static struct sed_supply solve_again(struct sed_supply_board board)
{
    struct sed_supply supply;
    sed_supply_solve(&rig.chip, &board, &supply);
    return supply;
}

static struct sed_supply solve(const char *part, const char *commands,
                               struct sed_supply_board board)
{
    rig_master(&rig, part, sed_part_default_bus(sed_part_find(part)));
    rig_commands(&rig, commands);
    return solve_again(board);
}

static double v5(const char *part, const char *commands, struct sed_supply_board board)
{
    return solve(part, commands, board).volts[SED_V5];
}

static void sed1526_worked_examples(void **state)
{
    (void)state;
    static const double examples[][3] = {{25, -6.2, -8.6}, {-10, -6.57, -8.20}, {50, -5.94, -8.89}};
    struct sed_supply_board board = BOARD(.vdd = 5, .ra_ohms = 1e6, .rb_ohms = 1e6);
    for (size_t i = 0; i < 3; i++) {
        board.celsius = examples[i][0];
        assert_volts(v5("sed1526", "B7 80", board), examples[i][1]);
        assert_volts(v5("sed1526", "B7 9F", board), examples[i][2]);
    }
    assert_volts(v5("sed1526", "B7", BOARD(.vdd = 5, .ra_ohms = 2e6, .rb_ohms = 4e6)), -9.3);
    board.reference = SED_REFERENCE_EXTERNAL;
    assert_volts(v5("sed1526", "B7", board), -10);
}

static void ratio_volume_and_reference_set_v5(void **state)
{
    (void)state;
    assert_volts(v5("sed1565", "2F 27 81 3F", BOARD(.vdd = 5)), 6.4 * -2.1);
    assert_volts(v5("sed1565", "2F 24 81 00", BOARD(.vdd = 5)), 5.0 * 99 / 162 * -2.1);
    assert_volts(v5("sed1575", "2F 26 81 3F", BOARD(.vdd = 4.5)), 7.6 * -2.1);
    assert_volts(v5("sed1577", "2F 27 81 3F", BOARD(.vdd = 5)), 6.5 * -2.1);

    struct sed_supply_board board = {.vdd = 5, .celsius = 45};
    assert_volts(v5("sed1565", "2F 22 81 3F", board), 4.0 * -2.1 * 0.99);
    board.reference = SED_REFERENCE_STEEP;
    assert_volts(v5("sed1565", "2F 22 81 3F", board), 1.8 * -4.9 * 0.96);
    board.reference = SED_REFERENCE_EXTERNAL;
    board.reference_volts = -3;
    assert_volts(v5("sed1565", "2F 22 81 3F", board), 2.5 * -3);
}

static void irs_low_takes_the_boards_resistors(void **state)
{
    (void)state;
    solve("sed1565", "2F 27", BOARD(.vdd = 5));
    assert_true(rig_lower(&rig, SED_IRS) & SED_EVENT_OUTPUTS);
    assert_volts(solve_again(BOARD(.vdd = 5)).volts[SED_V5], -10.9);
    rig_commands(&rig, "81 3F");
    assert_volts(solve_again(BOARD(.vdd = 5, .ra_ohms = 1e5, .rb_ohms = 3e5)).volts[SED_V5], -8.4);
}

static void the_divider_follows_the_bias(void **state)
{
    (void)state;
    static const double volts[] = {0, -1.5, -3, -7.5, -9, -10.5};
    struct sed_supply supply = solve("sed1565", "2F 24 81 3F A3", BOARD(.vdd = 5));
    for (unsigned level = 0; level < SED_LEVEL_COUNT; level++) {
        assert_volts(supply.volts[level], volts[level]);
    }
    assert_volts(supply.on_rms, sqrt((10.5 * 10.5 + 64 * 1.5 * 1.5) / 65));
    assert_volts(supply.off_rms, sqrt((7.5 * 7.5 + 64 * 1.5 * 1.5) / 65));
    assert_int_equal(supply.range, SED_SUPPLY_IN_RANGE);
    assert_null(supply.range_signal);
}

static void the_booster_limits_v5(void **state)
{
    (void)state;
    struct sed_supply supply = solve("sed1565", "2F 27 81 3F", BOARD(.vdd = 3, .boost = 3));
    assert_volts(supply.volts[SED_V5], -9);
    assert_true(supply.limited_by_booster);
    assert_volts(solve_again(BOARD(.vdd = 4.5)).vout, -18);
    assert_volts(solve_again(BOARD(.vdd = 4.6)).vout, -13.8);
    assert_volts(solve("sed1526", "B7", BOARD(.vdd = 5.5)).vout, -16.5);
    assert_volts(solve("sed1526", "B7", BOARD(.vdd = 6)).vout, -12);
}

static void each_stage_is_needed_unless_the_board_stands_in(void **state)
{
    (void)state;
    static const char *const off[] = {"", "2B", "2D", "2E", "2F A5"};
    for (size_t i = 0; i < sizeof off / sizeof off[0]; i++) {
        struct sed_supply supply = solve("sed1565", off[i], BOARD(.vdd = 5));
        assert_int_equal(supply.range, SED_SUPPLY_OFF);
        assert_volts(supply.on_rms, 0);
    }
    assert_volts(v5("sed1565", "2B 81 3F", BOARD(.vdd = 5, .external_vout = -12)), -6.3);
    assert_volts(v5("sed1565", "2E 81 3F", BOARD(.vdd = 5, .bias = 8)), -6.3);
    assert_volts(v5("sed1565", "", BOARD(.vdd = 5, .external_v5 = 9)), -9);
    assert_volts(v5("sed1565", "", BOARD(.vdd = 5, .external_v5 = -9)), -9);
    rig_slave(&rig, "sed1565");
    assert_true(solve_again(BOARD(.vdd = 5)).external);
}

static void the_usual_external_supply_suits_the_duty(void **state)
{
    (void)state;
    static const struct {
        const char *part;
        const char *commands;
        unsigned bias;
    } table[] = {{"sed1500", "", 4}, {"sed1502", "", 5}, {"sed1520", "A8", 5}, {"sed1520", "", 6}};
    for (size_t i = 0; i < sizeof table / sizeof table[0]; i++) {
        struct sed_supply supply = solve(table[i].part, table[i].commands, BOARD(.vdd = 5));
        assert_int_equal(supply.bias, table[i].bias);
        assert_true(supply.off_rms < SED_USUAL_THRESHOLD && SED_USUAL_THRESHOLD < supply.on_rms);
    }
}

static void the_default_board_is_in_range_at_every_supply(void **state)
{
    (void)state;
    for (size_t i = 0; i < sed_part_count(); i++) {
        const struct sed_part *part = sed_part_at(i);
        const struct sheet *sheet = sheet_of(part);
        const char *power_on = sheet_in(sheet, IN_1526)       ? "B7 9F"
                               : sheet_in(sheet, EPSON_LARGE) ? "2F 27 81 3F"
                               : sheet_in(sheet, LARGE)       ? "2F AF"
                                                              : "";
        for (unsigned tenths = 18; tenths <= (sheet_in(sheet, COPY_OF_1565) ? 36 : 55); tenths++) {
            struct sed_supply_board board = BOARD(.vdd = tenths / 10.0);
            assert_null(sed_supply_check(part, &board));
            assert_int_equal(solve(part->name, power_on, board).range, SED_SUPPLY_IN_RANGE);
        }
    }
}

static void vout_has_its_maximum_whatever_uses_it(void **state)
{
    (void)state;
    struct sed_supply_board too_much = BOARD(.vdd = 5.5, .boost = 4);
    assert_int_equal(solve("sed1565", "2C", too_much).range, SED_SUPPLY_PAST_MAXIMUM);
    assert_int_equal(solve("sed1565", "2B", too_much).range, SED_SUPPLY_OFF);
    too_much.external_v5 = 9;
    assert_string_equal(solve("sed1565", "2F", too_much).range_signal, "VOUT");
    assert_string_equal(solve("sed1526", "", BOARD(.vdd = 5, .external_vout = 19)).range_signal,
                        "VOUT");

    /* The minimum is the regulator's. */
    assert_int_equal(solve("sed1565", "2C", BOARD(.vdd = 2, .boost = 2)).range, SED_SUPPLY_OFF);
    struct sed_supply clipped = solve("sed1565", "2F 27 81 3F", BOARD(.vdd = 3.3, .boost = 3));
    assert_true(clipped.limited_by_booster);
    assert_volts(clipped.wanted_volts, 6.4 * 2.1);
    assert_volts(clipped.lcd_volts, 9.9);
}

static void the_rms_follows_static_drive_and_power_save(void **state)
{
    (void)state;
    struct sed_supply_board board = BOARD(.vdd = 5, .external_v5 = 5);
    assert_volts(solve("sed1520", "AF A5", board).on_rms, 5);
    assert_volts(solve("sed1520", "AF", board).on_rms, 1.206);
    assert_volts(solve("sed1565", "AF A5", board).on_rms, 0.830);
    static const char *const saving[][2] = {
        {"sed1520", "A5"}, {"sed1565", "A5"}, {"sed1575", "A9"}};
    for (size_t i = 0; i < 3; i++) {
        struct sed_supply supply = solve(saving[i][0], saving[i][1], board);
        assert_volts(supply.on_rms + supply.off_rms, 0);
        assert_volts(supply.lcd_volts, 5);
    }
}

static void an_ordering_code_chooses_the_reference(void **state)
{
    (void)state;
    assert_volts(v5("SED1565D1B", "2F 81 3F", BOARD(.vdd = 5)), -1.3 * 4.9);
    assert_volts(v5("SED1565D2B", "2F 27 81 3F", BOARD(.vdd = 5)), -5 * 2.1);
}

static void the_compatible_chips_are_positive(void **state)
{
    (void)state;
    struct sed_supply supply = solve("st7565r", "2F 27 81 18", BOARD(.vdd = 3.3));
    const double ninths[] = {9, 8, 7, 2, 1, 0};
    for (unsigned level = 0; level < SED_LEVEL_COUNT; level++) {
        assert_volts(supply.volts[level], 6.5 * 123 / 162 * 2.1 * ninths[level] / 9);
    }
    assert_string_equal(supply.lcd_name, "V0");
    assert_volts(supply.vout, 13.2);
    assert_volts(solve("st7567", "2F F8 01", BOARD(.vdd = 3)).vout, 15);
    assert_volts(solve("st7565p", "2F", BOARD(.vdd = 2.6, .boost = 5)).vout, 10.4);
    assert_volts(solve("st7565p", "2F F8 01", BOARD(.vdd = 2.6, .boost = 5)).vout, 13);
    assert_int_equal(solve("uc1701", "AF 2F 27 81 3F", BOARD(.vdd = 1.8)).range,
                     SED_SUPPLY_PAST_MAXIMUM);

    struct sed_supply_board hot = {.vdd = 3.3, .celsius = 75};
    assert_volts(solve("uc1701", "AF 2F 20 81 3F", hot).lcd_volts, 3.769 * 1.68 * 0.945);
    assert_volts(solve("uc1701", "AF 2F 20 81 3F FA 10", hot).lcd_volts, 3.769 * 1.68 * 0.975);
}

static void a_voltage_leads_to_its_ratio_and_volume(void **state)
{
    (void)state;
    struct sed_supply_board board = BOARD(.vdd = 3.3);
    solve("sed1565", "2F 25", board);
    struct sed_contrast setting = sed_supply_contrast_for(&rig.chip, &board, 10);
    assert_int_equal(setting.ratio, 5);
    assert_int_equal(setting.volume, 41);
    assert_volts(setting.lcd_volts, 5.5 * 140 / 162 * 2.1);

    /* Ratio 0 cannot reach it, and nothing reaches past the booster's 13.2 V. */
    solve("sed1565", "2F", board);
    assert_int_equal(sed_supply_contrast_for(&rig.chip, &board, 10).ratio, 6);
    assert_volts(sed_supply_contrast_for(&rig.chip, &board, 16).lcd_volts, 13.2);

    board = BOARD(.vdd = 5, .ra_ohms = 1e6, .rb_ohms = 1e6);
    solve("sed1526", "B7", board);
    setting = sed_supply_contrast_for(&rig.chip, &board, 8.6);
    assert_false(setting.by_ratio);
    assert_int_equal(setting.volume, 31);
}

static void ranges_are_the_datasheets(void **state)
{
    (void)state;
    static const struct {
        const char *part;
        double least;
        double most;
        double absolute;
    } table[] = {{"sed1500", 3.5, 10, 13}, {"sed1520", 3.5, 13, 16.5}, {"sed1526", 4, 13, 18},
                 {"sed1565", 4.5, 16, 18}, {"sed1575", 4.5, 18, 20},   {"sed1577", 4.5, 16, 20}};
    for (size_t i = 0; i < sizeof table / sizeof table[0]; i++) {
        const double probes[][2] = {
            {table[i].least - 0.01, SED_SUPPLY_OUT_OF_RANGE},
            {table[i].least, SED_SUPPLY_IN_RANGE},
            {table[i].most, SED_SUPPLY_IN_RANGE},
            {table[i].most + 0.01, SED_SUPPLY_OUT_OF_RANGE},
            {table[i].absolute, SED_SUPPLY_OUT_OF_RANGE},
            {table[i].absolute + 0.01, SED_SUPPLY_PAST_MAXIMUM},
        };
        for (size_t j = 0; j < sizeof probes / sizeof probes[0]; j++) {
            assert_int_equal(solve(table[i].part, "", BOARD(.external_v5 = probes[j][0])).range,
                             (unsigned)probes[j][1]);
        }
    }
}

static void too_much_boost_names_the_signal(void **state)
{
    (void)state;
    struct sed_supply supply = solve("sed1565", "2F", BOARD(.vdd = 5, .boost = 4));
    assert_int_equal(supply.range, SED_SUPPLY_PAST_MAXIMUM);
    assert_string_equal(supply.range_signal, "VOUT");
    assert_volts(supply.range_volts, -20);
    assert_volts(supply.range_limit, -18);
    supply = solve("sed1575", "2F", BOARD(.vdd = 5, .boost = 4));
    assert_string_equal(supply.range_signal, "VSS2");
    assert_volts(supply.range_limit, -4.5);
}

static void a_board_that_the_part_cannot_have_is_refused(void **state)
{
    (void)state;
    static const struct {
        const char *part;
        struct sed_supply_board board;
    } table[] = {
        {"sed1520", {.boost = 2}},
        {"sed1500", {.ra_ohms = 1e6}},
        {"sed1526", {.boost = 4}},
        {"sed1565", {.boost = 1}},
        {"sed1526", {.reference = SED_REFERENCE_STEEP}},
        {"sed1575", {.reference = SED_REFERENCE_EXTERNAL}},
        {"st7567", {.boost = 4}},
        {"uc1701", {.ra_ohms = 1e6}},
        {"sed1565d1b", {.reference = SED_REFERENCE_EXTERNAL}},
        {"sed1565", {.bias = 3}},
        {"sed1565", {.rb_ohms = -1}},
    };
    for (size_t i = 0; i < sizeof table / sizeof table[0]; i++) {
        assert_non_null(sed_supply_check(sed_part_find(table[i].part), &table[i].board));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sed1526_worked_examples),
        cmocka_unit_test(ratio_volume_and_reference_set_v5),
        cmocka_unit_test(irs_low_takes_the_boards_resistors),
        cmocka_unit_test(the_divider_follows_the_bias),
        cmocka_unit_test(the_booster_limits_v5),
        cmocka_unit_test(each_stage_is_needed_unless_the_board_stands_in),
        cmocka_unit_test(the_usual_external_supply_suits_the_duty),
        cmocka_unit_test(the_default_board_is_in_range_at_every_supply),
        cmocka_unit_test(vout_has_its_maximum_whatever_uses_it),
        cmocka_unit_test(the_rms_follows_static_drive_and_power_save),
        cmocka_unit_test(an_ordering_code_chooses_the_reference),
        cmocka_unit_test(the_compatible_chips_are_positive),
        cmocka_unit_test(a_voltage_leads_to_its_ratio_and_volume),
        cmocka_unit_test(ranges_are_the_datasheets),
        cmocka_unit_test(too_much_boost_names_the_signal),
        cmocka_unit_test(a_board_that_the_part_cannot_have_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
