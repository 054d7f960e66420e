/* The table of parts: their names, pins and ratings. */
#include "model/codes.h"
#include "model/limits.h"
#include "model/ratings.h"
#include "sim/base/memory.h"
#include "tb/support/sheets.h"
#include "tb/support/unit.h"

#define assert_near(ACTUAL, EXPECTED) assert_float_equal((float)(ACTUAL), (float)(EXPECTED), 1e-4F)

static void each_row_has_its_datasheets_figures(void **state)
{
    (void)state;
    for (size_t i = 0; i < sed_part_count_with_variants(); i++) {
        const struct sed_part *part = sed_part_at(i);
        const struct sheet *sheet = sheet_of(part);
        assert_int_equal(part->segments, sheet->segments);
        assert_int_equal(part->commons, sheet->commons);
        assert_int_equal(part->duty, sheet->duty);
        assert_int_equal(part->columns, sheet_ram_columns(sheet));
        assert_int_equal(part->lines, sheet_ram_lines(sheet));
        assert_int_equal(part->compatible, sheet_in(sheet, COPIES));
        for (enum sed_bus bus = 0; bus < SED_BUS_COUNT; bus++) {
            assert_int_equal(sed_part_has_bus(part, bus), sheet_has_bus(sheet, bus));
        }
        assert_false(sed_part_has_bus(part, SED_BUS_NONE));
        assert_int_equal(sed_part_can_follow(part, part), sheet_in(sheet, WITH_SLAVES));
    }
    assert_null(sed_part_at(sed_part_count_with_variants()));
}

static void names_and_ordering_codes_find_their_row(void **state)
{
    (void)state;
    static const char *const known[][2] = {
        {"SED1520aA", "sed1520aa"},     {"SED1520F0A", "sed1520"},
        {"SED1520FOA", "sed1520"},      {"SED1520FAC", "sed1520aa"},
        {"SED1521DAB", "sed1521aa"},    {"SED1526FB*", "sed1526b"},
        {"SED1528DB", "sed1528b"},      {"SED1526DA", "sed1526"},
        {"SED1565D0B", "sed1565"},      {"SED1569DBB", "sed1569"},
        {"SED1566T1", "sed1566d1b"},    {"SED1567D2B", "sed1567d2b"},
        {"SED1575T3A", "sed1575d3b"},   {"SED1577D0B", "sed1577d0b"},
        {"S1D15605", "sed1565"},        {"S1D15705D03B", "sed1575d3b"},
        {"S1D15705D10B", "sed1575d0b"}, {"S1D15707T00A000", "sed1577d0b"},
        {"S1D15206", "sed1526"},        {"SED1502F", "sed1502"},
        {"ST7565", "st7565r"},          {"UC1701x", "uc1701"},
        {"SBN1661G_M18", "sbn1661"},
    };
    for (size_t i = 0; i < COUNT_OF(known); i++) {
        assert_non_null(sed_part_find(known[i][0]));
        assert_string_equal(sed_part_find(known[i][0])->name, known[i][1]);
    }
    assert_int_equal(sed_part_find("SED1565T1A")->reference, SED_REFERENCE_STEEP);
    assert_string_equal(sed_part_find("SED1575D3B")->key, "sed1575");
}

static void an_unknown_name_gets_the_nearest_part(void **state)
{
    (void)state;
    static const struct {
        const char *name;
        const char *nearest;
        bool real_chip;
    } unknown[] = {
        {"NT7534", "st7565r", true},        {"KS0713", "sed1565", true},
        {"S6B0724", "sed1565", true},       {"SED1530", "sed1565", true},
        {"SPLC501C", "sed1565", true},      {"ST7567S", "st7567", true},
        {"NJU6450A", "sed1520", true},      {"SBN1661G_M02", "sed1520aa", true},
        {"sed1520a", "sed1520", false},     {"SED1568D1B", "sed1568", false},
        {"SED1575D1B", "sed1575", false},   {"sde1565", "sed1565", false},
        {"1577", "sed1577", false},         {"uc1710", "uc1701", false},
        {"S1D15200F10A", "sed1520", false}, {"sed1574", "sed1575", false},
    };
    for (size_t i = 0; i < COUNT_OF(unknown); i++) {
        assert_null(sed_part_find(unknown[i].name));
        assert_string_equal(sed_part_nearest(unknown[i].name).part->name, unknown[i].nearest);
        assert_int_equal(sed_part_nearest(unknown[i].name).real_chip, unknown[i].real_chip);
        assert_false(sed_part_nearest(unknown[i].name).unrelated);
    }
    assert_true(sed_part_nearest("SSD1306").unrelated && sed_part_nearest("ST7920").unrelated);
    assert_null(sed_part_find(""));
    assert_null(sed_part_find("sed1565d0b-and-far-more-than-any-name-has"));
}

static void pins_select_a_compatible_chips_duty(void **state)
{
    (void)state;
    assert_string_equal(sed_part_at_duty(sed_part_find("st7565r"), 53)->key, "st7565r-53");
    assert_string_equal(sed_part_at_duty(sed_part_find("uc1701-33"), 65)->key, "uc1701");
    assert_null(sed_part_at_duty(sed_part_find("st7567"), 53));
    assert_null(sed_part_at_duty(sed_part_find("sed1565"), 33));
}

static void commands_lead_back_to_their_codes(void **state)
{
    (void)state;
    for (size_t i = 0; i < sed_part_count_with_variants(); i++) {
        const struct sed_part *part = sed_part_at(i);
        for (enum sed_command command = 0; command < SED_COMMAND_COUNT; command++) {
            if (sed_part_has_command(part, command)) {
                uint8_t code = sed_command_code(part, command, 0);
                assert_int_equal(sed_decode(part, code).command, command);
            }
        }
    }
    const struct sed_part *sed1565 = sed_part_find("sed1565");
    assert_int_equal(sed_command_code(sed1565, SED_COMMAND_DISPLAY, 1), 0xAF);
    assert_int_equal(sed_command_max(sed1565, SED_COMMAND_VOLUME), 63);
    assert_int_equal(sed_command_max(sed_part_find("sed1526"), SED_COMMAND_VOLUME), 31);
    assert_string_equal(sed_part_knowing(sed1565, 0xF8)->name, "st7565r");
    assert_string_equal(sed_part_knowing(sed1565, 0xFA)->name, "uc1701");
    assert_string_equal(sed_part_knowing(sed1565, 0xAB)->name, "sed1575");
    assert_string_equal(sed_part_knowing(sed_part_find("sed1520"), 0xB7)->name, "sed1526");
    assert_null(sed_part_knowing(sed1565, 0xD3));
}

static void a_supply_is_rated_tolerated_untimed_or_refused(void **state)
{
    (void)state;
    static const struct {
        const char *part;
        double vdd;
        enum sed_vdd_fit fit;
        unsigned grade;
    } table[] = {
        {"sed1500", 2.9, SED_VDD_REFUSED, 0},    {"sed1500", 3, SED_VDD_NO_TABLE, 0},
        {"sed1500", 6, SED_VDD_NO_TABLE, 0},     {"sed1520", 7, SED_VDD_NO_TABLE, 0},
        {"sed1526", 2.4, SED_VDD_NO_TABLE, 1},   {"sed1565", 5.6, SED_VDD_REFUSED, 0},
        {"sed1575", 3.6, SED_VDD_RATED, 1},      {"sed1575d3b", 3.7, SED_VDD_REFUSED, 0},
        {"sed1575d0b", 3.5, SED_VDD_REFUSED, 1}, {"st7565r", 3.3, SED_VDD_RATED, 0},
        {"st7565r", 3, SED_VDD_RATED, 1},        {"st7565p", 3.6, SED_VDD_TOLERATED, 0},
        {"st7565p", 3.7, SED_VDD_REFUSED, 0},    {"st7567", 2.7, SED_VDD_RATED, 2},
        {"st7567", 1.7, SED_VDD_NO_TABLE, 2},    {"st7567", 3.465, SED_VDD_RATED, 0},
        {"uc1701", 3.6, SED_VDD_RATED, 0},       {"uc1701", 4, SED_VDD_TOLERATED, 0},
        {"sbn1661", 7, SED_VDD_TOLERATED, 0},    {"sbn1661", 2.6, SED_VDD_REFUSED, 1},
    };
    for (size_t i = 0; i < COUNT_OF(table); i++) {
        const struct sed_part *part = sed_part_find(table[i].part);
        unsigned grade = 0;
        bool timed = table[i].fit == SED_VDD_RATED || table[i].fit == SED_VDD_TOLERATED;
        assert_int_equal(sed_vdd_fit(part, table[i].vdd), table[i].fit);
        assert_int_equal(sed_grade_find(part, table[i].vdd, &grade), timed);
        assert_int_equal(grade, table[i].grade);
    }
    struct sed_limit limit;
    assert_true(sed_limit_find(sed_part_find("sed1575d3b"), 0, SED_T_CYC8, &limit));
    assert_int_equal(limit.min, 800 * SED_NS);
}

static void oscillators_and_inputs_have_their_ranges(void **state)
{
    (void)state;
    static const struct {
        const char *part;
        double vdd;
        struct sed_range hertz;
        sed_pins pin;
        struct sed_thresholds volts;
    } table[] = {
        {"sed1500", 5, {0.84 * 32768, 1.16 * 32768}, SED_WR_RW, {0.8, 3}},
        {"sed1502", 5, {0.84 * 32768, 1.16 * 32768}, SED_SYNC, {0.6, 4.4}},
        {"sed1520", 5, {15000, 21000}, SED_A0, {0.8, 2}},
        {"sed1520", 3, {11000, 21000}, SED_RES, {0.6, 2.4}},
        {"sed1526", 5, {2400, 3700}, SED_A0, {1.5, 3.5}},
        {"sed1526", 2.7, {2400, 3700}, SED_A0, {0.54, 2.16}},
        {"sed1528b", 5, {4800, 7400}, SED_SCL, {1, 4}},
        {"sed1566", 3, {27000, 39000}, SED_SI, {0.6, 2.4}},
        {"st7565r-49", 3, {25000, 35000}, SED_SI, {0.6, 2.4}},
        {"sbn1661", 3, {15700, 22800}, SED_A0, {0.8, 2}},
    };
    for (size_t i = 0; i < COUNT_OF(table); i++) {
        const struct sed_part *part = sed_part_find(table[i].part);
        struct sed_thresholds volts = sed_input_thresholds(part, table[i].pin, table[i].vdd);
        assert_near(sed_oscillator_range(part, table[i].vdd).min, table[i].hertz.min);
        assert_near(sed_oscillator_range(part, table[i].vdd).max, table[i].hertz.max);
        assert_near(volts.low, table[i].volts.low);
        assert_near(volts.high, table[i].volts.high);
    }
}

static void the_strobe_decoder_follows_the_bus(void **state)
{
    (void)state;
    const struct sed_part *sed1565 = sed_part_find("sed1565");
    struct sed_strobe_pins i8080 = sed_strobe_pins_of(sed1565, SED_BUS_8080);
    struct sed_strobe_pins m6800 = sed_strobe_pins_of(sed1565, SED_BUS_6800);
    assert_int_equal(sed_strobe_at(i8080, SED_CS2 | SED_RD_E), SED_STROBE_WRITE);
    assert_int_equal(sed_strobe_at(i8080, SED_CS2 | SED_WR_RW), SED_STROBE_READ);
    assert_int_equal(sed_strobe_at(i8080, SED_CS2), SED_STROBE_BOTH);
    assert_int_equal(sed_strobe_at(i8080, SED_RD_E), SED_STROBE_NONE);
    assert_int_equal(sed_strobe_at(m6800, SED_CS2 | SED_RD_E | SED_WR_RW), SED_STROBE_READ);
    assert_int_equal(sed_strobe_at(m6800, SED_CS2), SED_STROBE_NONE);
    i8080 = sed_strobe_pins_of(sed_part_find("sed1520aa"), SED_BUS_8080);
    assert_int_equal(sed_strobe_at(i8080, SED_CS1_N | SED_RD_E), SED_STROBE_WRITE);
}

static void pins_are_named_by_part_and_bus(void **state)
{
    (void)state;
    const struct sed_part *sed1565 = sed_part_find("sed1565");
    assert_string_equal(sed_pin_name(sed1565, SED_BUS_8080, SED_RD_E), "rd_n");
    assert_string_equal(sed_pin_name(sed1565, SED_BUS_6800, SED_RD_E), "e");
    assert_string_equal(sed_pin_name(sed1565, SED_BUS_SERIAL, SED_SCL), "scl");
    assert_string_equal(sed_pin_name(sed_part_find("sed1520"), SED_BUS_8080, SED_RES), "res");
    assert_null(sed_pin_name(sed_part_find("sed1520"), SED_BUS_8080, SED_CS1_N));
    assert_string_equal(sed_part_level_name(sed1565, 5), "V5");
    assert_string_equal(sed_part_level_name(sed1565, 6), "illegal");
    assert_string_equal(sed_part_level_name(sed_part_find("st7567"), 0), "V0");
    assert_string_equal(sed_part_level_name(sed_part_find("st7567"), 5), "VSS");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_row_has_its_datasheets_figures),
        cmocka_unit_test(names_and_ordering_codes_find_their_row),
        cmocka_unit_test(an_unknown_name_gets_the_nearest_part),
        cmocka_unit_test(pins_select_a_compatible_chips_duty),
        cmocka_unit_test(commands_lead_back_to_their_codes),
        cmocka_unit_test(a_supply_is_rated_tolerated_untimed_or_refused),
        cmocka_unit_test(oscillators_and_inputs_have_their_ranges),
        cmocka_unit_test(the_strobe_decoder_follows_the_bus),
        cmocka_unit_test(pins_are_named_by_part_and_bus),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
