/* The voltage across each dot, from the COM and SEG outputs. */
#include "tb/directed/scenarios/scene.h"

#include <math.h>
#include <string.h>

#define TOLERANCE 1e-5 /* of V5: the rounding of a float */

struct drive {
    unsigned frames; /* a whole number of AC periods */
    unsigned duty;
    unsigned bias;
    unsigned first_idle_row; /* the rows from here up to COMS are never selected */
    bool idle_coms;
};

static struct scripted *open_powered(const struct sheet *sheet, const struct board_config *config,
                                     unsigned outside_bias)
{
    struct board_config powered = *config;
    if (sheet_in(sheet, IN_1500 | AS_1520)) {
        powered.supply.external_v5 = -8;
        powered.supply.bias = sheet_in(sheet, AS_1520) ? outside_bias : 0;
    }
    struct scripted *run = scene_open(&powered);
    scripted_play(run, "if family sed1526; command B7; end;"
                       "if family sed1565 sed1575; command 22 2F; end");
    scene_fill(run);
    return run;
}

/* In V5 / bias, a dot sees the bias when it is lit, 2 less when it is dark,
 * and 1 in every other row. */
static double rms_of(struct drive drive, double selected)
{
    return sqrt((selected * selected + drive.duty - 1) / drive.duty) / drive.bias;
}

static void assert_drive(struct scripted *run, struct drive drive)
{
    const struct picture *glass = scripted_watch(run, drive.frames);
    double v5 = scripted_result(run)->supply.lcd_volts;
    assert_true(v5 > 4);
    unsigned lit = 0;
    for (unsigned i = 0; i < glass->width * glass->height; i++) {
        const struct dot *dot = &glass->dots[i];
        bool idle = dot->icon ? drive.idle_coms : i / glass->width >= drive.first_idle_row;
        double rms = rms_of(drive, idle ? 1 : dot->lit ? drive.bias : drive.bias - 2);
        if (fabs(dot->mean / v5) > TOLERANCE || fabs(dot->rms / v5 - rms) > TOLERANCE) {
            fail_msg(
                "%s at 1/%u duty: the dot at x %u, y %u has a mean of %g V and %g V RMS, not %g",
                run->name, drive.duty, i % glass->width, i / glass->width, dot->mean, dot->rms,
                rms * v5);
        }
        lit += dot->lit;
    }
    assert_in_range(lit, 1, glass->width * glass->height - 1);
}

static struct drive usual_drive(unsigned duty, unsigned bias)
{
    return (struct drive){.frames = 2, .duty = duty, .bias = bias, .first_idle_row = duty};
}

/* A pair, so that a slave and both halves of split commons are measured. */
static void check_sed1500(const struct sheet *sheet, const struct board_config *config)
{
    struct board_config pair = several(config, 2);
    struct scripted *run = open_powered(sheet, &pair, 0);
    assert_drive(run, usual_drive(sheet->duty, sheet->bias[0]));
    scripted_pass(run);
}

static void check_sed1520(const struct sheet *sheet, const struct board_config *config)
{
    struct board_config board = several(config, 2);
    struct scripted *run = open_powered(sheet, &board, 6);
    assert_drive(run, usual_drive(32, 6));
    scripted_pass(run);

    board = several(config, 1);
    board.duty = sheet->commons == 0 ? 16 : 0;
    run = open_powered(sheet, &board, 5);
    scripted_play(run, "command A8");
    assert_drive(run, usual_drive(16, 5));
    scripted_pass(run);
}

static void check_sed1526(const struct sheet *sheet, const struct board_config *config)
{
    struct scripted *run = open_powered(sheet, config, 0);
    for (unsigned setting = 0; setting < 4; setting++) {
        unsigned rows = sheet->commons == 32 ? 32 : 8U << setting % 2;
        struct drive drive = usual_drive(rows + setting / 2, sheet->bias[0]);
        drive.first_idle_row = rows;
        drive.idle_coms = setting < 2;
        scripted_play(run, "command %02X %02X", 0xA8 + setting % 2, 0xAA + setting / 2);
        assert_drive(run, drive);
    }
    scripted_pass(run);
}

static void check_large(const struct sheet *sheet, const struct board_config *config)
{
    struct scripted *run = open_powered(sheet, config, 0);
    assert_drive(run, usual_drive(sheet->duty, sheet->bias[0]));
    scripted_play(run, "command A3 A7 C8 55");
    assert_drive(run, usual_drive(sheet->duty, sheet->bias[1]));
    scripted_play(run, "command A2");

    /* A frame has an odd number of rows, so n frames turn n-line drive over. */
    for (unsigned lines = 2; lines <= 16 && sheet_in(sheet, IN_1575); lines++) {
        struct drive drive = usual_drive(sheet->duty, sheet->bias[0]);
        drive.frames = 2 * lines;
        scripted_play(run, "command %02X", 0x30 + lines - 1);
        assert_drive(run, drive);
    }
    scripted_pass(run);
}

static void each_dot_has_no_dc_and_the_rms_of_the_formula(void **state)
{
    (void)state;
    on_some_bus(IN_1500, check_sed1500);
    on_some_bus(AS_1520, check_sed1520);
    on_some_bus(IN_1526, check_sed1526);
    on_some_bus(LARGE, check_large);
}

static void check_static_drive(const struct sheet *sheet, const struct board_config *config)
{
    if (sheet->commons == 0) {
        return;
    }
    struct scripted *run = open_powered(sheet, config, 6);
    scripted_play(run, "if family sed1526; command AB; end; command A5");
    const struct picture *glass = scripted_watch(run, 2);
    double v5 = scripted_result(run)->supply.lcd_volts;
    assert_true(scripted_result(run)->supply.on_rms == v5);
    for (unsigned i = 0; i < glass->width * glass->height; i++) {
        assert_true(fabs(glass->dots[i].mean / v5) < TOLERANCE);
        assert_true(fabs(glass->dots[i].rms / v5 - 1) < TOLERANCE);
    }
    scripted_pass(run);
}

static void static_drive_gives_each_dot_the_whole_of_v5(void **state)
{
    (void)state;
    on_every_bus(SMALL, check_static_drive);
}

static void assert_v5(struct scripted *run, const char *statements, double volts)
{
    scripted_play(run, "%s", statements);
    double seen = scripted_result(run)->supply.volts[SED_V5];
    if (fabs(seen - volts) > 0.005) {
        fail_msg("%s: V5 is %g V after %s, not %g V", run->name, seen, statements, volts);
    }
}

static double regulated(double gain, unsigned volume)
{
    return gain * (1 - (63 - volume) / 162.0) * -2.1;
}

static void check_regulator(const struct sheet *sheet, const struct board_config *config)
{
    double least_gain = strcmp(sheet->name, "sed1575") == 0 ? 4.5 : 3.0;
    struct scripted *run = scene_open(config);
    assert_v5(run, "command 2F", regulated(least_gain, 0x20));
    assert_v5(run, "command 23 81 FF", regulated(least_gain + 1.5, 0x3F));
    assert_v5(run, "command 81; data 05", regulated(least_gain + 1.5, 0x05));
    assert_v5(run, "command E2", regulated(least_gain, 0x20));
    assert_v5(run, "command 28", 0);
    assert_v5(run, "command 2F; reset; if family sed1575; command AB; end", 0);
    scripted_pass(run);
}

/* The datasheet's worked example, with two resistors of 1 M. */
static void check_sed1526_regulator(const struct sheet *sheet, const struct board_config *config)
{
    (void)sheet;
    struct board_config board = *config;
    board.supply.ra_ohms = 1e6;
    board.supply.rb_ohms = 1e6;
    struct scripted *run = scene_open(&board);
    assert_v5(run, "command B7", -6.2);
    assert_v5(run, "command 9F", -8.6);
    assert_v5(run, "command E2", -6.2);
    assert_v5(run, "command AE A5 A4 AF", 0);
    scripted_pass(run);
}

static void the_supply_commands_set_v5(void **state)
{
    (void)state;
    on_every_bus(EPSON_LARGE, check_regulator);
    on_every_bus(IN_1526, check_sed1526_regulator);
}

int run_drive_scenarios(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_dot_has_no_dc_and_the_rms_of_the_formula),
        cmocka_unit_test(static_drive_gives_each_dot_the_whole_of_v5),
        cmocka_unit_test(the_supply_commands_set_v5),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
