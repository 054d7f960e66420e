/* A command that ends within a few system clocks of a display-clock edge. Which came first decides
 * what a row shows, so a setting that takes one clock too many or too few is a mismatch. */
#include "tb/directed/scenarios/scene.h"

/* Whole system clocks, so that each is tried whatever the phase of the edge. */
enum { WIDEST_NS = 40, STEP_NS = 20 };

#define SWITCH_ON "if family sed1575; command AB; end; command AF"

static const struct tie {
    unsigned groups;
    const char *lead;
    const char *edge;
    const char *change;
    const char *undo;
} ties[] = {
    {IN_1500, "", "row next", "command FF", "command FE"},
    {WITH_COMMANDS, "", "row next", "command AE", "command AF"},
    {WITH_COMMANDS, "", "row next", "command A5", "command A4"},
    {WITH_COMMANDS, "", "fetch next", "reset", SWITCH_ON},
    {WITH_COMMANDS, "", "row next", "reset", SWITCH_ON},
    {SMALL, "", "fetch 0", "command C5", "command C0"},
    {SMALL, "", "fetch 16", "command A8", "command A9"},
    {IN_1526, "", "fetch 0", "command AB", "command AA"},
    {IN_1526, "", "rise", "command E7", "command E6"},
    {IN_1526, "", "row next", "command B7", "reset; command AF"},
    {LARGE, "", "fetch 0", "command 45", "command 40"},
    {LARGE, "", "row next", "command A7", "command A6"},
    {LARGE, "", "row next", "command C8", "command C0"},
    {EPSON_LARGE, "command AD", "row next", "command 03", "command AC"},
    {WITH_COMMANDS & ~IN_1575, "command A5", "fall", "command AE", "command AF A4"},
    {IN_1575, "", "fetch next", "command 31", "command E4"},
    {IN_1575, "", "fall", "command A9", "command E1"},
};

static void check_ties(const struct sheet *sheet, const struct board_config *config)
{
    struct scripted *run = scene_open(config);
    scene_fill(run);
    for (size_t i = 0; i < COUNT_OF(ties); i++) {
        for (int ns = -WIDEST_NS; ns <= WIDEST_NS && sheet_in(sheet, ties[i].groups);
             ns += STEP_NS) {
            scripted_play(run, "%s; aim %s %dns; %s; wait 3 rows; %s; wait 2 rows", ties[i].lead,
                          ties[i].edge, ns, ties[i].change, ties[i].undo);
        }
    }
    assert_true(scripted_result(run)->lockstep.lines > 30);
    scripted_pass(run);
}

static void a_setting_and_a_clock_edge_keep_their_order(void **state)
{
    (void)state;
    on_some_bus(IN_ALL, check_ties);
}

/* tDFR has no minimum, so the timing checker would pass an FR that came before CL. */
static void check_frame_delay(const struct sheet *sheet, const struct board_config *config)
{
    if (sheet->commons == 0) {
        return;
    }
    struct scripted *run = scene_open(config);
    scripted_watch(run, 2);
    const struct timing_row *row = timing_in(scripted_result(run), SED_T_DFR);
    assert_true(row->checked >= 2);
    assert_int_equal(row->worst, board_pad_delays(run->board).frame);
    scripted_pass(run);
}

static void fr_leaves_the_core_together_with_cl(void **state)
{
    (void)state;
    on_some_bus(SMALL | EPSON_LARGE, check_frame_delay);
}

int run_tie_scenarios(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_setting_and_a_clock_edge_keep_their_order),
        cmocka_unit_test(fr_leaves_the_core_together_with_cl),
    };
    return cmocka_run_group_tests_name("ties", tests, NULL, NULL);
}
