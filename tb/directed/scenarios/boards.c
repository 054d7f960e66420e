/* Boards of several chips, and chips on a clock from outside. */
#include "tb/directed/scenarios/scene.h"

#include <string.h>

static void check_pair(const struct sheet *sheet, const struct board_config *config)
{
    struct board_config pair = several(config, 2);
    struct scripted *run = scene_open(&pair);
    scene_fill(run);
    unsigned height = sheet_has_coms(sheet) ? sheet->commons + 1 : sheet->duty;
    assert_int_equal(assert_shows(run, usual_showing(sheet)), height);
    scripted_pass(run);
}

static void a_pair_of_any_part_shares_one_glass(void **state)
{
    (void)state;
    on_every_bus(WITH_SLAVES, check_pair);
}

static void mixed_and_full_boards_share_one_glass(void **state)
{
    (void)state;
    static const char *const boards[] = {
        "sed1520,sed1520,sed1521",
        "sed1520aa,sed1521aa,sed1520aa",
        "sed1503,sed1503,sed1503,sed1503,sed1503,sed1503,sed1503,sed1503,sed1503,sed1503,sed1503",
        "sed1528,sed1528,sed1528",
        "sed1565,sed1565,sed1565",
        "sed1577,sed1577,sed1577",
    };
    for (size_t i = 0; i < COUNT_OF(boards); i++) {
        if (!parts_chosen(boards[i])) {
            continue;
        }
        struct board_config config = scripted_config(boards[i], SED_BUS_8080);
        struct showing showing = usual_showing(sheet_of(config.chips[0].part));
        struct scripted *run = scene_open(&config);
        scene_fill(run);
        assert_true(assert_shows(run, showing) >= showing.rows);
        scripted_pass(run);
    }
}

static void check_dof(const struct sheet *sheet, const struct board_config *config)
{
    struct board_config pair = several(config, 2);
    struct scripted *run = scene_open(&pair);
    scripted_play(run, "command A5; expect all lit; chips 0; command A4 AE; expect all dark");
    scripted_play(run, "command AF; expect dots %u 0 .X", sheet->segments - 1);
    scripted_pass(run);
}

static void the_masters_display_off_blanks_its_slave(void **state)
{
    (void)state;
    on_some_bus(EPSON_LARGE, check_dof);
}

/* The pin that is selected on one chip, which has to be the only one. */
static int selected_common(struct scripted *run, unsigned chip, unsigned commons)
{
    struct sed_drive drive;
    board_levels(run->board, chip, &drive);
    int selected = -1;
    for (unsigned pin = 0; pin < commons; pin++) {
        unsigned level = sed_level_at(&drive.com, pin);
        if (level == SED_VDD || level == SED_V5) {
            assert_int_equal(selected, -1);
            selected = (int)pin;
        }
    }
    return selected;
}

static void a_slave_scans_its_commons_as_its_datasheet_says(void **state)
{
    (void)state;
    static const struct {
        const char *parts;
        const char *setting;
        int row;
        int master_pin; /* -1 for none */
        int slave_pin;
    } cases[] = {
        {"sed1500,sed1500", "", 3, 3, 3},
        {"sed1503,sed1503", "", 3, 3, -1},
        {"sed1503,sed1503", "", 11, -1, 3},
        {"sed1504,sed1504", "", 7, -1, 1},
        {"sed1520,sed1520", "", 3, 3, -1},
        {"sed1520,sed1520", "", 19, -1, 12},
        {"sed1520aa,sed1520aa", "command A8", 3, 3, 12},
        {"sed1526,sed1526", "", 3, 3, 12},
        {"sed1526,sed1526", "command A8", 3, 3, 4},
        {"sed1528,sed1528", "", 3, 3, 28},
        {"sed1565,sed1565", "", 3, 3, 3},
        {"sed1577,sed1577", "command C8", 3, 28, 28},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        if (!parts_chosen(cases[i].parts)) {
            continue;
        }
        struct board_config config = scripted_config(cases[i].parts, SED_BUS_8080);
        unsigned commons = sheet_of(config.chips[0].part)->commons;
        struct scripted *run = scene_open(&config);
        scripted_play(run, "%s; wait 3 frames; aim row %d 5us; pins a0=0", cases[i].setting,
                      cases[i].row);
        scripted_complete(run);
        assert_int_equal(selected_common(run, 0, commons), cases[i].master_pin);
        assert_int_equal(selected_common(run, 1, commons), cases[i].slave_pin);
        scripted_pass(run);
    }
}

/* Both chips hold a diagonal, so their SEG outputs differ for as long as they are out of step. */
static void check_lock(const struct sheet *sheet, const struct board_config *config)
{
    if (sheet->commons == 0) {
        return;
    }
    enum { LAG = 11, LOOKS_A_FRAME = 200 };
    struct board_config pair = several(config, 2);
    pair.slave_lag = LAG;
    struct scripted *run = scene_open(&pair);
    for (unsigned page = 0; page < sheet->duty / 8; page++) {
        scripted_play(run, "page %u; column %u; data 01 02 04 08 10 20 40 80", page, 8 * page);
    }
    /* A slave of the larger chips gets one clock a row. */
    scripted_play(run, "wait %d %s", LAG, sheet_in(sheet, LARGE) ? "rows" : "clocks");
    unsigned last_apart = 0;
    for (unsigned look = 1; look <= 4 * LOOKS_A_FRAME; look++) {
        /* Clear of the clock's edges, which a slave follows a little late. */
        scripted_play(run, "wait %.0fns", 1e9 / sheet->frame_hz / LOOKS_A_FRAME);
        bool apart = true;
        for (unsigned again = 0; again < 2 && apart; again++) {
            struct sed_drive drives[2];
            scripted_play(run, "wait %uns", 500 * again);
            scripted_complete(run);
            board_levels(run->board, 0, &drives[0]);
            board_levels(run->board, 1, &drives[1]);
            apart = memcmp(&drives[0].seg, &drives[1].seg, sizeof drives[0].seg) != 0;
        }
        last_apart = apart ? look : last_apart;
    }
    if (last_apart == 0 || last_apart > 2 * LOOKS_A_FRAME) {
        fail_msg("%s: last out of step after %g frames", run->name,
                 (double)last_apart / LOOKS_A_FRAME);
    }
    scripted_pass(run);
}

static void a_lagging_slave_locks_within_two_frames(void **state)
{
    (void)state;
    on_some_bus(WITH_SLAVES, check_lock);
}

static void check_lone_sed1521(const struct sheet *sheet, const struct board_config *config)
{
    struct board_config board = *config;
    for (board.duty = 8; board.duty <= 32 && sheet->commons == 0; board.duty++) {
        struct scripted *run = scene_open(&board);
        scene_fill(run);
        scripted_play(run, "command DB");
        assert_int_equal(assert_shows(run, (struct showing){.rows = board.duty, .start_line = 27}),
                         board.duty);
        scripted_pass(run);
    }
}

static void a_lone_sed1521_runs_at_any_duty(void **state)
{
    (void)state;
    on_every_bus(AS_1520, check_lone_sed1521);
}

static void check_external_clock(const struct sheet *sheet, const struct board_config *config)
{
    unsigned row_clocks = sheet_in(sheet, IN_1575)              ? 1
                          : strcmp(sheet->name, "sed1567") == 0 ? 8
                                                                : 4;
    bool slow = sheet->duty > 33 && sheet->duty < 65;
    struct board_config pair = several(config, 2);
    pair.chips[0].tied = SED_CLS;
    pair.clock_hz = sheet_in(sheet, IN_1575) ? 80 * sheet->duty : slow ? 16000 : 20000;
    struct scripted *run = scene_open(&pair);
    scene_fill(run);
    assert_shows(run, usual_showing(sheet));

    /* Counted on FR itself. */
    bool before = pin_level(run, SED_FR);
    for (unsigned frame = 0; frame < 4; frame++) {
        scripted_play(run, "wait %u clocks", row_clocks * sheet->duty);
        assert_true(pin_level(run, SED_FR) != before);
        before = !before;
    }
    assert_frame_rate(run, pair.clock_hz / row_clocks / sheet->duty);
    scripted_pass(run);
}

static void an_external_clock_has_its_own_clocks_a_row(void **state)
{
    (void)state;
    on_some_bus(EPSON_LARGE, check_external_clock);
}

/* A slave that powers up while its master's SYNC is low must not take that level for an edge. */
static void check_first_sample(const struct sheet *sheet, const struct board_config *config)
{
    struct board_config pair = several(config, 2);
    double clocks_a_frame = 32768 / sheet->frame_hz;
    pair.slave_lag = (unsigned)(1.25 * clocks_a_frame);
    struct scripted *run = scene_open(&pair);
    scripted_play(run, "data FF; page 1; column 0; data FF; wait %.0f clocks",
                  1.75 * clocks_a_frame);
    for (unsigned locked = 0; locked < 2; locked++) {
        struct sed_drive drive;
        scripted_complete(run);
        board_levels(run->board, 1, &drive);
        unsigned level = sed_level_at(&drive.seg, 0);
        assert_int_equal(level == SED_VDD || level == SED_V5, locked);
        scripted_play(run, "wait 1 frame");
    }
    scripted_pass(run);
}

static void a_sed1500_slave_is_blank_until_it_sees_sync_change(void **state)
{
    (void)state;
    on_some_bus(IN_1500, check_first_sample);
}

int run_board_scenarios(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_pair_of_any_part_shares_one_glass),
        cmocka_unit_test(mixed_and_full_boards_share_one_glass),
        cmocka_unit_test(the_masters_display_off_blanks_its_slave),
        cmocka_unit_test(a_slave_scans_its_commons_as_its_datasheet_says),
        cmocka_unit_test(a_lagging_slave_locks_within_two_frames),
        cmocka_unit_test(a_sed1500_slave_is_blank_until_it_sees_sync_change),
        cmocka_unit_test(a_lone_sed1521_runs_at_any_duty),
        cmocka_unit_test(an_external_clock_has_its_own_clocks_a_row),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
