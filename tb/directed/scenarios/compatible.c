/* Where the compatible chips differ from the Epson parts that they copy. */
#include "tb/directed/scenarios/scene.h"

#include <string.h>

static uint64_t count_of(struct scripted *run, enum finding_id id)
{
    const struct finding *finding = finding_in(scripted_result(run), id);
    return finding != NULL ? finding->count : 0;
}

static void check_column_end(const struct sheet *sheet, const struct board_config *config)
{
    unsigned last = sheet_ram_columns(sheet) - 1;
    struct scripted *run = scene_open(config);
    scripted_play(run, "page 0; column %u; data 01 01", last - 1);
    assert_int_equal(count_of(run, FINDING_COLUMN_OVERFLOW), 0);
    scripted_play(run, "data 02 04");
    assert_int_equal(count_of(run, FINDING_COLUMN_OVERFLOW), 2);
    if (sheet->copy->wraps) {
        scripted_play(run, "expect dots 0 1 X.; expect dots 0 2 .X");
        scripted_play(run, "column %u; read ?? 01 02 04", last);
    } else {
        scripted_play(run, "expect row 1 dark; expect dots %u 2 .X", last - 1);
    }
    scripted_play(run, "column %u; data 08*200; expect row 3 dark", last + 1);
    scripted_pass(run);
}

static void the_column_wraps_or_stops(void **state)
{
    (void)state;
    on_every_bus(COPIES, check_column_end);
}

static void check_program_control(const struct sheet *sheet, const struct board_config *config)
{
    if (strstr(sheet->copy->two_byte_codes, "FA") == NULL) {
        return;
    }
    struct scripted *run = scene_open(config);
    scripted_play(run, "command FA 92; page 1; column 131; data 00 01; expect dots 0 8 X.");
    scripted_play(run, "command FA 93 E2; page 1; column 131; data 00 01; expect dots 0 16 X.");
    scripted_play(run, "page 7; column 131; data 00 01; expect dots 0 0 X.");
    assert_int_equal(count_of(run, FINDING_COLUMN_OVERFLOW), 0);

    /* Each of these stops the wrap. */
    static const char *const stops[] = {"command E0", "command EE FA 91",
                                        "command FA 93; reset; command AF"};
    for (unsigned i = 0; i < COUNT_OF(stops); i++) {
        scripted_play(run, "%s; page 0; column 131; data 00 %02X; expect dots 130 %u .X", stops[i],
                      2U << i, i + 1);
    }
    assert_int_equal(count_of(run, FINDING_COLUMN_OVERFLOW), COUNT_OF(stops));
    scripted_pass(run);
}

static void fa_lets_the_column_and_the_page_wrap(void **state)
{
    (void)state;
    on_every_bus(COPY_OF_1565, check_program_control);
}

static void check_column_after_e0(const struct sheet *sheet, const struct board_config *config)
{
    bool acts = sheet_in(sheet, COPY_OF_1565);
    struct scripted *run = scene_open(config);
    scripted_play(run, "page 0; column 2; command E0; column 5; data 01");
    scripted_play(run, "expect dots 1 0 %s", acts ? "....X" : ".X...");
    scripted_play(run, "command EE; data 02; expect dots 1 1 .X...");
    assert_int_equal(count_of(run, FINDING_ILLEGAL_SETTING), !acts);
    scripted_pass(run);
}

static void a_column_command_after_e0_acts_on_the_larger_chips(void **state)
{
    (void)state;
    on_every_bus(COPIES, check_column_after_e0);
}

static void check_resets(const struct sheet *sheet, const struct board_config *config)
{
    unsigned page = sheet->copy->reset_page;
    unsigned flipped = sheet->copy->status_flipped;
    bool large = sheet_in(sheet, LARGE);
    struct board_config board = several(config, large ? 1 : 2);
    struct scripted *run = scripted_open(&board);
    scripted_play(run, "reset");
    assert_true(all_idle(run, 0));
    scripted_play(run, "status %02X; command AF; data 01; expect dots 0 %u X.", 0x60 ^ flipped,
                  8 * page);

    /* The SBN1661's E2 leaves the column. */
    scripted_play(run, "page 1; column 4; command E2; data 02; expect dots 0 %u %s", 8 * page + 1,
                  large ? "X...." : "....X");
    assert_int_equal(count_of(run, FINDING_PAGE_NOT_SET), 0);
    if (large) {
        scripted_play(run, "command 27 81 00 E2 2F");
        assert_float_equal((float)scripted_result(run)->supply.volts[0],
                           (float)sheet->copy->reset_volts, 1e-4F);
        scripted_play(run, "reset begin; status %02X; reset end",
                      (sheet->copy->never_busy ? 0x70 : 0xF0) ^ flipped);
    }
    scripted_pass(run);
}

static void each_has_its_reset_values_and_status(void **state)
{
    (void)state;
    on_every_bus(COPIES, check_resets);
}

/* If the byte after a code is its operand, AE does not turn the display off. */
static void check_operands(const struct sheet *sheet, const struct board_config *config)
{
    static const char *const codes[] = {"AC", "AD", "F7", "F8", "F9", "FA", "FB", "FE", "FF"};
    struct scripted *run = scene_open(config);
    scripted_play(run, "data 01");
    for (size_t i = 0; i < COUNT_OF(codes); i++) {
        bool two_bytes = strstr(sheet->copy->two_byte_codes, codes[i]) != NULL;
        scripted_play(run, "command %s AE; expect dots 0 0 %s; command AF", codes[i],
                      two_bytes ? "X" : ".");
    }
    scripted_pass(run);
}

static void each_has_its_two_byte_commands(void **state)
{
    (void)state;
    on_some_bus(COPY_OF_1565, check_operands);
}

static bool scans(struct scripted *run)
{
    uint64_t before = scripted_result(run)->lockstep.lines;
    scripted_play(run, "wait 4 rows");
    return scripted_result(run)->lockstep.lines > before;
}

static void check_display_off(const struct sheet *sheet, const struct board_config *config)
{
    struct scripted *run = scene_open(config);
    scene_fill(run);
    scripted_play(run, "command AE; wait 2 rows");
    assert_int_equal(all_idle(run, 0), sheet->copy->idle_when_off);
    assert_int_equal(scans(run), !sheet->copy->sleeps_when_off);

    /* There is no indicator, so AD gives no standby. */
    scripted_play(run, "command AD 03 A5; wait 2 rows");
    assert_true(all_idle(run, 0) && !scans(run));
    scripted_play(run, "command A4 AF");
    assert_shows(run, usual_showing(sheet));
    scripted_pass(run);
}

static void display_off_and_power_save_idle_at_vss(void **state)
{
    (void)state;
    on_some_bus(COPY_OF_1565, check_display_off);
}

static void check_frozen_common(const struct sheet *sheet, const struct board_config *config)
{
    (void)sheet;
    struct scripted *run = scene_open(config);
    scripted_play(run, "aim row 5 20us; command AE");
    for (unsigned look = 0; look < 8; look++) {
        struct sed_drive drive;
        scripted_play(run, "wait 9 rows");
        scripted_complete(run);
        board_levels(run->board, 0, &drive);
        bool fr = pin_level(run, SED_FR);
        assert_int_equal(sed_level_at(&drive.com, 5), fr ? SED_V5 : SED_VDD);
        assert_int_equal(sed_level_at(&drive.com, 6), fr ? SED_V1 : SED_V4);
        assert_int_equal(sed_level_at(&drive.seg, 0), fr ? SED_V2 : SED_V3);
    }
    scripted_pass(run);
}

static void display_off_freezes_the_sbn1661s_commons(void **state)
{
    (void)state;
    on_every_bus(COPY_OF_1520, check_frozen_common);
}

int run_compatible_scenarios(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_column_wraps_or_stops),
        cmocka_unit_test(fa_lets_the_column_and_the_page_wrap),
        cmocka_unit_test(a_column_command_after_e0_acts_on_the_larger_chips),
        cmocka_unit_test(each_has_its_reset_values_and_status),
        cmocka_unit_test(each_has_its_two_byte_commands),
        cmocka_unit_test(display_off_and_power_save_idle_at_vss),
        cmocka_unit_test(display_off_freezes_the_sbn1661s_commons),
    };
    return cmocka_run_group_tests_name("compatible chips", tests, NULL, NULL);
}
