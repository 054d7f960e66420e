/* The model's display timing: rows, frames, timing pins and slaves. */
#include "tb/support/model_rig.h"
#include "tb/support/unit.h"

static struct model_rig rig;

static void start(const char *part, const char *commands)
{
    rig_master(&rig, part, SED_BUS_8080);
    rig_commands(&rig, commands);
}

static void rows(unsigned count)
{
    for (unsigned i = 0; i < count; i++) {
        rig_until(&rig, SED_EVENT_ROW);
    }
}

static void frames_take_the_datasheets_clocks(void **state)
{
    (void)state;
    static const struct {
        const char *part;
        const char *commands;
        unsigned rows;
        unsigned clocks;
        unsigned external_clocks; /* a row, with CLS low */
    } table[] = {
        {"sed1520", "", 32, 8, 0},     {"sed1520", "A8", 16, 16, 0},  {"sed1520aa", "", 32, 1, 0},
        {"sed1520aa", "A8", 16, 1, 0}, {"sed1526", "", 16, 2, 0},     {"sed1526", "AB", 17, 2, 0},
        {"sed1526", "A8", 8, 4, 0},    {"sed1526", "A8 AB", 9, 4, 0}, {"sed1528", "A8", 32, 1, 0},
        {"sed1528", "AB", 33, 1, 0},   {"sed1565", "", 65, 4, 4},     {"sed1566", "", 49, 8, 4},
        {"sed1567", "", 33, 8, 8},     {"sed1568", "", 55, 8, 4},     {"sed1569", "", 53, 8, 4},
        {"sed1575", "AB", 65, 4, 1},   {"sed1577", "AB", 33, 8, 1},
    };
    for (size_t i = 0; i < sizeof table / sizeof table[0]; i++) {
        start(table[i].part, table[i].commands);
        assert_int_equal(sed_chip_frame_rows(&rig.chip), table[i].rows);
        assert_int_equal(rig_until(&rig, SED_EVENT_FRAME), table[i].rows * table[i].clocks);
        assert_false(rig_pin(&rig, SED_FR));
        if (table[i].external_clocks != 0) {
            rig_set(&rig, SED_RES | SED_CLS, 0);
            rig_raise(&rig, SED_RES);
            assert_int_equal(rig_until(&rig, SED_EVENT_ROW), table[i].external_clocks);
            assert_int_equal(rig_port(&rig).driven & SED_CL, 0);
        }
    }
}

static void a_reset_holds_the_timing_pins_high(void **state)
{
    (void)state;
    const sed_pins held = SED_CL | SED_FR | SED_FRS | SED_DOF_N;
    start("sed1565", "");
    rig_clocks(&rig, 65 * 4 + 2);
    assert_int_equal(rig_port(&rig).level, 0);
    rig_lower(&rig, SED_RES);
    assert_int_equal(rig_clocks(&rig, 10), 0);
    assert_int_equal(rig_port(&rig).level, held);
    assert_int_equal(rig_selected_com(&rig), RIG_NO_COM);
    rig_raise(&rig, SED_RES);
    assert_false(rig_pin(&rig, SED_DOF_N));
    assert_true(rig_commands(&rig, "AF") & SED_EVENT_OUTPUTS);
    assert_true(rig_pin(&rig, SED_DOF_N));
    assert_int_equal(rig_until(&rig, SED_EVENT_ROW), 4);
}

static void sed1565_cl_is_one_clock_a_row(void **state)
{
    (void)state;
    start("sed1567", "");
    for (unsigned clock = 1; clock <= 16; clock++) {
        unsigned events = rig_clocks(&rig, 1);
        assert_int_equal(rig_pin(&rig, SED_CL), clock % 8 < 4);
        assert_int_equal((events & SED_EVENT_OUTPUTS) != 0, clock % 4 == 0);
    }
}

static void sed1526_clock_stop_holds_only_the_pin(void **state)
{
    (void)state;
    start("sed1526", "");
    assert_false(rig_pin(&rig, SED_CL));
    rig_clocks(&rig, 1);
    assert_true(rig_pin(&rig, SED_CL));
    rig_commands(&rig, "E7");
    assert_true(rig_clocks(&rig, 1) & SED_EVENT_ROW);
    assert_false(rig_pin(&rig, SED_CL));
}

static void an_armed_edge_outlives_the_clock(void **state)
{
    (void)state;
    start("sed1520aa", "");
    rig_lower(&rig, SED_CL);
    rig_commands(&rig, "A5");
    assert_true(rig_raise(&rig, SED_CL) & SED_EVENT_ROW);
    assert_int_equal(rig_clocks(&rig, 100), 0);
    rig_commands(&rig, "A4");
    assert_int_equal(rig_selected_com(&rig), 1);
    assert_false(rig_seg_lit(&rig, 0));
}

static void a_shorter_duty_ends_the_frame_at_once(void **state)
{
    (void)state;
    start("sed1520aa", "");
    rows(20);
    rig_commands(&rig, "A8");
    assert_int_equal(rig_until(&rig, SED_EVENT_FRAME), 1);
}

static void sed1575_waits_for_its_oscillator_and_sleeps(void **state)
{
    (void)state;
    start("sed1575", "AF");
    assert_int_equal(rig_clocks(&rig, 10), 0);
    rig_commands(&rig, "AB A8");
    assert_true(rig_clocks(&rig, 4) & SED_EVENT_ROW);
    assert_true(rig_all_vdd(&rig));
    rig_commands(&rig, "A9");
    assert_int_equal(rig_clocks(&rig, 10), 0);
    rig_commands(&rig, "E1");
    assert_int_equal(rig_selected_com(&rig), 1);
    rig_commands(&rig, "AE A5");
    assert_false(sed_chip_power_save(&rig.chip));
}

static void n_line_reversal_counts_on_across_frames(void **state)
{
    (void)state;
    start("sed1575", "AB 36");
    for (unsigned row = 1; row <= 140; row++) {
        rows(1);
        assert_int_equal(rig_pin(&rig, SED_FR), row / 7 % 2 == 0);
        assert_int_equal(rig_pin(&rig, SED_SYNC), row / 65 % 2 == 0);
    }
    rig_commands(&rig, "E4");
    rows(195 - 140 - 1);
    assert_true(rig_pin(&rig, SED_FR));
    rows(1);
    assert_false(rig_pin(&rig, SED_FR));
}

static void the_indicator_blinks(void **state)
{
    (void)state;
    static const struct {
        const char *part;
        const char *commands;
        sed_pins common;
        unsigned lit_frames;
    } table[] = {
        {"sed1567", "AD 01", SED_FR, 42},         {"sed1567", "AD 02", SED_FR, 21},
        {"sed1567", "AD 03 A5", SED_FR, 1000},    {"sed1577", "AB 31 AD 01", SED_SYNC, 21},
        {"sed1577", "AB 31 AD 02", SED_SYNC, 42},
    };
    for (size_t i = 0; i < sizeof table / sizeof table[0]; i++) {
        start(table[i].part, table[i].commands);
        for (unsigned frame = 1; frame < 100; frame++) {
            rig_until(&rig, SED_EVENT_FRAME);
            assert_int_equal(rig_pin(&rig, SED_FRS) != rig_pin(&rig, table[i].common),
                             frame / table[i].lit_frames % 2 == 0);
        }
    }
}

static void a_slave_follows_fr_and_dof(void **state)
{
    (void)state;
    rig_slave(&rig, "sed1565");
    rig_commands(&rig, "AF A5 AD 03");
    assert_int_equal(rig_port(&rig).driven, SED_FRS);
    rig_clocks(&rig, 10);
    assert_int_equal(rig_selected_com(&rig), 10);
    assert_int_equal(rig_lower(&rig, SED_FR), SED_EVENT_OUTPUTS);
    assert_int_equal(rig_seg(&rig, 0), SED_V5);
    assert_false(rig_pin(&rig, SED_FRS));
    rig_lower(&rig, SED_DOF_N);
    rig_clocks(&rig, 1);
    assert_int_equal(rig_selected_com(&rig), 1);
    assert_int_equal(rig_seg(&rig, 0), SED_V3);
}

static void early_slaves_scan_in_reverse(void **state)
{
    (void)state;
    static const struct {
        const char *part;
        const char *commands;
        unsigned row;
        int com;
    } table[] = {
        {"sed1520", "", 15, RIG_NO_COM}, {"sed1520", "", 16, 15}, {"sed1520", "", 31, 0},
        {"sed1520", "A8", 1, 14},        {"sed1526", "", 1, 14},  {"sed1526", "A8", 1, 6},
        {"sed1526", "A8 AB", 8, 16},     {"sed1528", "", 1, 30},
    };
    for (size_t i = 0; i < sizeof table / sizeof table[0]; i++) {
        rig_slave(&rig, table[i].part);
        rig_commands(&rig, table[i].commands);
        rows(table[i].row);
        assert_int_equal(rig_selected_com(&rig), table[i].com);
    }
}

static void sed1521_learns_its_duty_from_fr(void **state)
{
    (void)state;
    static const unsigned given_and_taken[][2] = {{8, 8}, {19, 19}, {7, 32}, {32, 32}, {40, 32}};
    for (size_t i = 0; i < sizeof given_and_taken / sizeof given_and_taken[0]; i++) {
        rig_slave(&rig, "sed1521aa");
        rows(given_and_taken[i][0]);
        rig_lower(&rig, SED_FR);
        assert_int_equal(rig_until(&rig, SED_EVENT_FRAME), given_and_taken[i][1]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(frames_take_the_datasheets_clocks),
        cmocka_unit_test(a_reset_holds_the_timing_pins_high),
        cmocka_unit_test(sed1565_cl_is_one_clock_a_row),
        cmocka_unit_test(sed1526_clock_stop_holds_only_the_pin),
        cmocka_unit_test(an_armed_edge_outlives_the_clock),
        cmocka_unit_test(a_shorter_duty_ends_the_frame_at_once),
        cmocka_unit_test(sed1575_waits_for_its_oscillator_and_sleeps),
        cmocka_unit_test(n_line_reversal_counts_on_across_frames),
        cmocka_unit_test(the_indicator_blinks),
        cmocka_unit_test(a_slave_follows_fr_and_dof),
        cmocka_unit_test(early_slaves_scan_in_reverse),
        cmocka_unit_test(sed1521_learns_its_duty_from_fr),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
