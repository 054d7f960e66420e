/* What the picture does not show: stopped clocks, idle drivers, FR, FRS and /DOF. */
#include "tb/directed/scenarios/scene.h"

#include <stdio.h>

/* How often `pins`, taken together by exclusive or, change in `count` waits of `step`. */
static unsigned count_changes(struct scripted *run, const sed_pins pins[2], unsigned count,
                              const char *step)
{
    unsigned changes = 0;
    bool before = false;
    for (unsigned i = 0; i <= count; i++) {
        bool level = pin_level(run, pins[0]) != (pins[1] != 0 && pin_level(run, pins[1]));
        changes += i > 0 && level != before;
        before = level;
        scripted_play(run, "wait %s", i < count ? step : "0");
    }
    return changes;
}

static unsigned count_flips(struct scripted *run, sed_pins pin, unsigned count, const char *step)
{
    return count_changes(run, (const sed_pins[]){pin, 0}, count, step);
}

static sed_pins frame_pin(const struct sheet *sheet)
{
    return sheet_in(sheet, IN_1500 | IN_1575) ? SED_SYNC : SED_FR;
}

static bool scan_runs(struct scripted *run, const struct sheet *sheet)
{
    return count_flips(run, frame_pin(sheet), 2, "1 frame") != 0;
}

static void check_frame_pin(const struct sheet *sheet, const struct board_config *config)
{
    if (sheet->commons == 0) {
        return;
    }
    struct scripted *run = scene_open(config);
    scripted_play(run, "wait 1ms");

    /* Ten frames by the datasheet's rate, looked at four times in each. */
    char step[32];
    snprintf(step, sizeof step, "%.0fns", 1e9 / sheet->frame_hz / 4);
    assert_int_equal(count_flips(run, frame_pin(sheet), 40, step), 10);
    scripted_pass(run);
}

static void the_frame_pin_flips_at_the_frame_rate(void **state)
{
    (void)state;
    on_some_bus(WITH_SLAVES, check_frame_pin);
}

static void check_power_save(const struct sheet *sheet, const struct board_config *config)
{
    static const char *const ways_out[] = {"A4 AF", "AF A4"};
    struct scripted *run = scene_open(config);
    scene_fill(run);
    for (size_t i = 0; i < COUNT_OF(ways_out); i++) {
        scripted_play(run, "command AE; wait 2 rows");
        assert_false(all_idle(run, 0));
        scripted_play(run, "command A5");
        assert_true(all_idle(run, 0));
        assert_true(sheet->commons == 0 || !scan_runs(run, sheet));
        scripted_play(run, "command %s", ways_out[i]);
        assert_shows(run, usual_showing(sheet));
    }
    if (sheet_in(sheet, IN_1565)) {
        /* With the indicator on it is standby, and the oscillator runs. */
        scripted_play(run, "command AD 03 AE A5");
        assert_true(scan_runs(run, sheet) && all_idle(run, 0));
        scripted_play(run, "command AC; wait 1 row");
        assert_false(scan_runs(run, sheet));
    }
    scripted_pass(run);
}

static void check_sed1575_savers(const struct sheet *sheet, const struct board_config *config)
{
    static const struct {
        const char *statements;
        bool idle;
        bool runs;
    } steps[] = {
        {"command AE A5", true, true}, /* which is no power save here */
        {"command AF A4", false, true},
        {"command A8", true, true},
        {"command E1", false, true},
        {"command A9", true, false},
        {"command E1", false, true},
        {"command A9; reset; command AB AF", false, true},
        {"command A8; reset; command AB AF", true, true},
        {"command E1; reset; command AF", true, false},
        {"command AB", false, true},
    };
    struct scripted *run = scene_open(config);
    for (size_t i = 0; i < COUNT_OF(steps); i++) {
        scripted_play(run, "%s; wait 2 rows", steps[i].statements);
        if ((steps[i].runs && all_idle(run, 0) != steps[i].idle) ||
            scan_runs(run, sheet) != steps[i].runs) {
            fail_msg("%s: wrong after %s", run->name, steps[i].statements);
        }
    }
    scripted_play(run, "command A9");
    assert_true(all_idle(run, 0));
    scripted_pass(run);
}

static void power_save_idles_the_drivers_and_stops_the_clock(void **state)
{
    (void)state;
    on_every_bus(SMALL | IN_1565, check_power_save);
    on_every_bus(IN_1575, check_sed1575_savers);
}

static void check_settling_and_clock_stop(const struct sheet *sheet,
                                          const struct board_config *config)
{
    struct scripted *run = scene_open(config);
    scripted_play(run, "command B7; wait 2 rows");
    assert_true(all_idle(run, 0));
    scripted_play(run, "wait 195ms");
    assert_true(all_idle(run, 0));
    scripted_play(run, "wait 4ms");
    assert_false(all_idle(run, 0));

    /* E7 stops the pin only. */
    assert_true(count_flips(run, SED_CL, 20, "50us") > 0);
    scripted_play(run, "command E7; wait 1 clock");
    assert_int_equal(count_flips(run, SED_CL, 20, "50us"), 0);
    assert_true(scan_runs(run, sheet));
    scripted_play(run, "command E6");
    assert_true(count_flips(run, SED_CL, 20, "50us") > 0);

    /* CL runs on through a reset, twice a period, while FR stays high. */
    scripted_play(run, "wait 1 frame; reset begin; wait 1us");
    char step[32];
    snprintf(step, sizeof step, "%.0fns", 1e9 / (32 * sheet->frame_hz) / 4);
    assert_int_equal(count_flips(run, SED_CL, 40, step), 20);
    assert_true(pin_level(run, SED_FR) && !scan_runs(run, sheet));
    scripted_play(run, "reset end");
    scripted_pass(run);
}

static void the_sed1526_settles_for_200_ms_and_only_e7_stops_cl(void **state)
{
    (void)state;
    on_every_bus(IN_1526, check_settling_and_clock_stop);
}

static void check_reset_and_dof(const struct sheet *sheet, const struct board_config *config)
{
    (void)sheet;
    struct scripted *run = scene_open(config);
    scripted_play(run, "wait 1 frame; wait 3 rows");
    assert_true(pin_level(run, SED_DOF_N));
    assert_false(pin_level(run, SED_FR));
    scripted_play(run, "command AE; wait 1us");
    assert_false(pin_level(run, SED_DOF_N));
    scripted_play(run, "reset begin");
    for (unsigned i = 0; i < 8; i++) {
        scripted_play(run, "wait 1 clock");
        assert_true(pin_level(run, SED_CL) && pin_level(run, SED_FR));
        assert_true(pin_level(run, SED_FRS) && pin_level(run, SED_DOF_N));
    }
    scripted_play(run, "reset end");
    assert_false(pin_level(run, SED_DOF_N));
    scripted_pass(run);
}

static void dof_follows_the_display_and_a_reset_holds_the_pins_high(void **state)
{
    (void)state;
    on_every_bus(EPSON_LARGE, check_reset_and_dof);
}

static void check_indicator(const struct sheet *sheet, const struct board_config *config)
{
    const sed_pins across[] = {SED_FRS, frame_pin(sheet)};
    bool swapped = sheet_in(sheet, IN_1575);
    struct scripted *run = scene_open(config);
    scripted_play(run, "wait 2 rows; command AD 03; wait 2 rows");
    assert_true(pin_level(run, across[0]) != pin_level(run, across[1]));
    assert_int_equal(count_changes(run, across, 3, "1 frame"), 0);
    scripted_play(run, "command AC; wait 2 rows");
    assert_true(pin_level(run, across[0]) == pin_level(run, across[1]));

    /* The 1 s blink changes every 42 frames, and the 0.5 s blink every 21. Each gets all 84. */
    scripted_play(run, "command AD %02X; wait 2 rows", swapped ? 2 : 1);
    assert_int_equal(count_changes(run, across, 12, "7 frames"), 2);
    scripted_play(run, "command AD %02X; wait 2 rows", swapped ? 1 : 2);
    assert_int_equal(count_changes(run, across, 12, "7 frames"), 4);
    scripted_play(run, "command AD 03 E2; wait 2 rows");
    assert_true(pin_level(run, across[0]) == pin_level(run, across[1]));
    scripted_pass(run);
}

static void the_indicator_is_steady_or_blinks(void **state)
{
    (void)state;
    on_some_bus(EPSON_LARGE, check_indicator);
}

static void check_n_line(const struct sheet *sheet, const struct board_config *config)
{
    static const char *const ways_out[] = {"command 30", "command E4", "command E2",
                                           "reset; command AB"};
    struct scripted *run = scene_open(config);
    for (unsigned lines = 2; lines <= 16; lines++) {
        scripted_play(run, "command %02X; wait 17 rows", 0x30 + lines - 1);
        assert_int_equal(count_flips(run, SED_FR, 5 * lines, "1 row"), 5);
    }
    assert_int_equal(count_flips(run, SED_SYNC, 2 * sheet->duty, "1 row"), 2);
    for (size_t i = 0; i < COUNT_OF(ways_out); i++) {
        scripted_play(run, "command 33; wait 9 rows; %s; wait 2 rows", ways_out[i]);
        assert_int_equal(count_flips(run, SED_FR, 2 * sheet->duty, "1 row"), 2);
    }
    scripted_pass(run);
}

static void n_line_drive_flips_fr_and_leaves_sync(void **state)
{
    (void)state;
    on_every_bus(IN_1575, check_n_line);
}

int run_timing_pin_scenarios(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_frame_pin_flips_at_the_frame_rate),
        cmocka_unit_test(power_save_idles_the_drivers_and_stops_the_clock),
        cmocka_unit_test(the_sed1526_settles_for_200_ms_and_only_e7_stops_cl),
        cmocka_unit_test(dof_follows_the_display_and_a_reset_holds_the_pins_high),
        cmocka_unit_test(the_indicator_is_steady_or_blinks),
        cmocka_unit_test(n_line_drive_flips_fr_and_leaves_sync),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
