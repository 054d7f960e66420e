/* From the RAM to the glass: each command that moves or changes the picture. */
#include "tb/directed/scenarios/scene.h"

static void check_plain(const struct sheet *sheet, const struct board_config *config)
{
    struct scripted *run = scene_open(config);
    scene_fill(run);
    unsigned height = sheet->commons != 0 ? sheet->commons + sheet_has_coms(sheet) : sheet->duty;
    assert_int_equal(assert_shows(run, usual_showing(sheet)), height);
    assert_frame_rate(run, sheet->frame_hz);
    scripted_pass(run);
}

static void each_part_has_its_glass_and_its_frame_rate(void **state)
{
    (void)state;
    on_every_bus(IN_ALL, check_plain);
}

static void check_adc(const struct sheet *sheet, const struct board_config *config)
{
    struct scripted *run = scene_open(config);
    struct showing showing = usual_showing(sheet);
    showing.adc_reverse = true;
    scripted_play(run, "command A1");
    scene_fill(run);
    assert_shows(run, showing);
    scripted_play(run, "command A0");
    assert_shows(run, showing);
    scripted_pass(run);
}

static void adc_acts_on_accesses_and_not_on_the_scan(void **state)
{
    (void)state;
    on_every_bus(WITH_COMMANDS, check_adc);
}

static void check_start_line(const struct sheet *sheet, const struct board_config *config)
{
    bool large = sheet_in(sheet, LARGE);
    struct scripted *run = scene_open(config);
    struct showing showing = usual_showing(sheet);
    scene_fill(run);
    if (sheet_in(sheet, IN_1526)) {
        scripted_play(run, "command AB");
        showing.icon = true;
    }
    /* Between them these set and clear each bit. */
    static const unsigned lines[] = {0x15, 0x2A, 0x3F};
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        showing.start_line = large ? lines[i] : lines[i] % 32;
        scripted_play(run, "command %02X", (large ? 0x40 : 0xC0) + showing.start_line);
        assert_shows(run, showing);
    }
    scripted_play(run, "command E2");
    showing.start_line = 0;
    assert_shows(run, showing);
    scripted_pass(run);
}

static void the_start_line_scrolls_all_but_coms(void **state)
{
    (void)state;
    on_every_bus(WITH_COMMANDS, check_start_line);
}

static void check_order_and_video(const struct sheet *sheet, const struct board_config *config)
{
    struct scripted *run = scene_open(config);
    struct showing showing = usual_showing(sheet);
    scene_fill(run);
    scripted_play(run, "command CD 47");
    showing.com_reverse = true;
    showing.start_line = 7;
    assert_shows(run, showing);
    scripted_play(run, "command C5 A7");
    showing.com_reverse = false;
    showing.reverse_video = true;
    assert_shows(run, showing);

    /* E2 restores the order and the start line, and only /RES the video. */
    scripted_play(run, "command C8 E2");
    showing.start_line = 0;
    assert_shows(run, showing);
    scripted_play(run, "command C8 47 A5; reset; if family sed1575; command AB; end; command AF");
    assert_shows(run, usual_showing(sheet));
    scripted_pass(run);
}

static void com_order_and_reverse_video_last_until_their_reset(void **state)
{
    (void)state;
    on_every_bus(LARGE, check_order_and_video);
}

static void check_sed1520_duty(const struct sheet *sheet, const struct board_config *config)
{
    if (sheet->commons == 0) {
        return;
    }
    bool oscillates = sheet->frame_hz == 18000.0 / 256;
    struct scripted *run = scene_open(config);
    scene_fill(run);
    scripted_play(run, "command A8 D9");
    assert_shows(run, (struct showing){.rows = 16, .start_line = 25});
    assert_frame_rate(run, oscillates ? 18000.0 / 256 : 2000.0 / 16);
    scripted_play(run, "command E2");
    assert_frame_rate(run, oscillates ? 18000.0 / 256 : 2000.0 / 16);
    scripted_play(run, "reset");
    assert_frame_rate(run, sheet->frame_hz);
    scripted_pass(run);
}

static void check_sed1526_duties(const struct sheet *sheet, const struct board_config *config)
{
    double clock_hz = sheet->frame_hz * 32;
    struct scripted *run = scene_open(config);
    scene_fill(run);
    for (unsigned setting = 0; setting < 4; setting++) {
        struct showing showing = {.rows = 8U << setting % 2, .icon = setting >= 2};
        showing.rows = sheet->commons == 32 ? 32 : showing.rows;
        scripted_play(run, "command %02X %02X", 0xA8 + setting % 2, 0xAA + setting / 2);
        assert_shows(run, showing);
        assert_frame_rate(run, clock_hz * showing.rows / 32 / (showing.rows + showing.icon));
    }
    scripted_play(run, "command A8 C9; reset; command AF");
    assert_shows(run, usual_showing(sheet));
    scripted_pass(run);
}

static void each_duty_has_its_rows_and_its_rate(void **state)
{
    (void)state;
    on_every_bus(AS_1520, check_sed1520_duty);
    on_every_bus(IN_1526, check_sed1526_duties);
}

static void check_undefined(const struct sheet *sheet, const struct board_config *config)
{
    static const struct {
        unsigned groups;
        unsigned first;
        unsigned last;
    } undefined[] = {
        {AS_1520, 0x80, 0x9F},
        {SMALL, 0xA2, 0xA3},
        {SMALL, 0xA6, 0xA7},
        {AS_1520, 0xAA, 0xAB},
        {SMALL, 0xAC, 0xAD},
        {AS_1520, 0xB0, 0xB7},
        {AS_1520, 0xBC, 0xBF},
        {WITH_COMMANDS & ~IN_1575, 0xE1, 0xE1},
        {SMALL, 0xE3, 0xE3},
        {WITH_COMMANDS & ~IN_1575, 0xE4, 0xE4},
        {WITH_COMMANDS, 0xE5, 0xE5},
        {AS_1520 | LARGE, 0xE6, 0xE7},
        {WITH_COMMANDS, 0xE8, 0xED},
        {WITH_COMMANDS, 0xEF, 0xF7},
        {SMALL | EPSON_LARGE, 0xF8, 0xFF},
        {LARGE & ~IN_1575, 0x30, 0x3F},
        {LARGE, 0x80, 0x80},
        {LARGE, 0x82, 0x9F},
        {LARGE & ~IN_1575, 0xA8, 0xA9},
        {LARGE, 0xAA, 0xAA},
        {LARGE & ~IN_1575, 0xAB, 0xAB},
        {LARGE, 0xD0, 0xDF},
    };
    struct scripted *run = scene_open(config);
    scene_fill(run);
    uint64_t count = 0;
    scripted_play(run, "page 1; column 7; data 5A; column 7; read");
    for (size_t i = 0; i < COUNT_OF(undefined); i++) {
        for (unsigned code = undefined[i].first;
             code <= undefined[i].last && sheet_in(sheet, undefined[i].groups); code++) {
            scripted_play(run, "command %02X; status %02X/F0", code,
                          0x40 ^ sheet->copy->status_flipped);
            count++;
        }
    }
    /* The dummy read left the column at 8, and nothing has moved it or the page since. */
    scripted_play(run, "data C3; page 1; column 7; read ?? 5A C3");
    scene_fill(run);
    assert_shows(run, usual_showing(sheet));
    assert_frame_rate(run, sheet->frame_hz);
    const struct finding *finding = finding_in(scripted_result(run), FINDING_UNKNOWN_COMMAND);
    assert_int_equal(finding != NULL ? finding->count : 0, count);
    scripted_pass(run);
}

static void an_undefined_code_changes_nothing(void **state)
{
    (void)state;
    on_every_bus(WITH_COMMANDS, check_undefined);
}

int run_picture_scenarios(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_part_has_its_glass_and_its_frame_rate),
        cmocka_unit_test(adc_acts_on_accesses_and_not_on_the_scan),
        cmocka_unit_test(the_start_line_scrolls_all_but_coms),
        cmocka_unit_test(com_order_and_reverse_video_last_until_their_reset),
        cmocka_unit_test(each_duty_has_its_rows_and_its_rate),
        cmocka_unit_test(an_undefined_code_changes_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
