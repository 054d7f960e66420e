/* The levels that the model puts on COM and SEG. */
#include "tb/support/model_rig.h"
#include "tb/support/unit.h"

static struct model_rig rig;

static void start(const char *part, const char *commands)
{
    rig_master(&rig, part, SED_BUS_8080);
    rig_commands(&rig, commands);
}

static void next_row(void)
{
    rig_until(&rig, SED_EVENT_ROW);
}

static void levels_are_those_of_the_output_table(void **state)
{
    (void)state;
    /* SEG lit, SEG dark, COM selected and COM not, by FR. */
    static const unsigned table[2][4] = {{SED_V5, SED_V3, SED_VDD, SED_V4},
                                         {SED_VDD, SED_V2, SED_V5, SED_V1}};
    start("sed1565", "AF");
    rig_data(&rig, "01");
    for (unsigned fr = 0; fr < 2; fr++) {
        rig_until(&rig, SED_EVENT_FRAME);
        assert_int_equal(rig_pin(&rig, SED_FR), fr);
        const unsigned levels[] = {rig_seg(&rig, 0), rig_seg(&rig, 131), rig_com(&rig, 0),
                                   rig_com(&rig, 64)};
        assert_memory_equal(levels, table[fr], sizeof levels);
        assert_int_equal(rig_seg(&rig, 132), 0);
        assert_int_equal(rig_com(&rig, 65), 0);
    }
}

static uint8_t pattern(unsigned page, unsigned column)
{
    return (uint8_t)((page * 251 + column) * 2654435761U >> 13);
}

static void expect_line(unsigned line, bool inverted)
{
    struct sed_drive drive;
    sed_chip_drive(&rig.chip, &drive);
    for (unsigned seg = 0; seg < rig.chip.part->segments; seg++) {
        unsigned level = sed_level_at(&drive.seg, seg);
        assert_int_equal(level == SED_VDD || level == SED_V5,
                         (pattern(line / 8, seg) >> line % 8 & 1) != inverted);
    }
}

static void every_row_shows_its_line(void **state)
{
    (void)state;
    static const struct {
        const char *part;
        const char *commands; /* each sets start line 21 */
        unsigned lines;
        bool reversed;
    } table[] = {
        {"sed1520", "AF D5", 32, false},       {"sed1526", "AF D5 AB", 32, false},
        {"sed1528", "AF D5 AB", 32, false},    {"sed1565", "AF 55", 64, false},
        {"sed1566", "AF 55 C8 A7", 64, true},  {"sed1575", "AB AF 55 CF A7", 64, true},
        {"sed1577", "AB AF 55 C7", 64, false},
    };
    for (size_t i = 0; i < sizeof table / sizeof table[0]; i++) {
        start(table[i].part, table[i].commands);
        const struct sed_part *part = rig.chip.part;
        unsigned lines = table[i].lines;
        for (unsigned page = 0; page < lines / 8 + part->has_coms; page++) {
            rig_write(&rig, 0, (uint8_t)((lines == 32 ? 0xB8 : 0xB0) + page));
            rig_commands(&rig, "10 00");
            for (unsigned column = 0; column < part->columns; column++) {
                rig_write(&rig, 1, pattern(page, column));
            }
        }
        rig_until(&rig, SED_EVENT_FRAME);
        for (unsigned row = 0; row < part->commons; row++) {
            expect_line((21 + row) % lines, table[i].reversed);
            assert_int_equal(rig_selected_com(&rig),
                             table[i].reversed ? part->commons - 1 - row : row);
            next_row();
        }
        if (part->has_coms) {
            expect_line(lines, table[i].reversed);
            assert_int_equal(rig_selected_com(&rig), part->commons);
        }
    }
}

static void the_start_line_waits_for_the_frame(void **state)
{
    (void)state;
    start("sed1565", "AF 41");
    rig_data(&rig, "02");
    next_row();
    assert_true(rig_seg_lit(&rig, 0));
    rig_until(&rig, SED_EVENT_FRAME);
    assert_true(rig_seg_lit(&rig, 0));
    next_row();
    assert_false(rig_seg_lit(&rig, 0));
}

static void all_points_overrides_reverse_video_from_the_next_row(void **state)
{
    (void)state;
    start("sed1565", "AF A7");
    rig_data(&rig, "FF");
    next_row();
    rig_commands(&rig, "A5");
    assert_false(rig_seg_lit(&rig, 0));
    next_row();
    assert_true(rig_seg_lit(&rig, 0));
    assert_int_equal(rig_selected_com(&rig), 2);
}

static void power_save_acts_at_once_and_the_row_comes_back(void **state)
{
    (void)state;
    start("sed1565", "AF");
    next_row();
    assert_true(rig_commands(&rig, "A5 AE") & SED_EVENT_OUTPUTS);
    assert_true(rig_all_vdd(&rig));
    assert_true(sed_chip_clock_stopped(&rig.chip));
    assert_false(sed_line_bit(&rig.chip.scan.unwritten, 0));
    rig_commands(&rig, "AD 01");
    assert_false(sed_chip_clock_stopped(&rig.chip));
    rig_commands(&rig, "AC");
    assert_true(sed_chip_clock_stopped(&rig.chip));
    assert_true(rig_commands(&rig, "A4") & SED_EVENT_OUTPUTS);
    assert_int_equal(rig_selected_com(&rig), 1);
    assert_true(sed_line_bit(&rig.chip.scan.unwritten, 0));
}

static void display_off_is_dark_but_all_vdd_on_the_sed1575(void **state)
{
    (void)state;
    start("sed1565", "A7");
    next_row();
    assert_int_equal(rig_seg(&rig, 0), SED_V2);
    assert_int_equal(rig_selected_com(&rig), 1);
    assert_false(sed_line_bit(&rig.chip.scan.unwritten, 0));
    start("sed1575", "AB");
    assert_true(rig_all_vdd(&rig));
    next_row();
    assert_true(rig_all_vdd(&rig));
}

static void static_drive_selects_every_com(void **state)
{
    (void)state;
    start("sed1526", "AF A5 A8");
    next_row();
    assert_int_equal(rig_seg(&rig, 79), SED_VDD);
    assert_int_equal(rig_com(&rig, 0), SED_V5);
    assert_int_equal(rig_com(&rig, 15), SED_V5);
    assert_int_equal(rig_com(&rig, 16), SED_V1);
    rig_commands(&rig, "AB");
    next_row();
    assert_int_equal(rig_com(&rig, 16), SED_V5);
}

static void sed1526_rests_for_200_ms_after_a_power_command(void **state)
{
    (void)state;
    static const char *const parts[] = {"sed1528", "sed1528b"};
    for (unsigned i = 0; i < 2; i++) {
        start(parts[i], "AF B7");
        rig_clocks(&rig, (576 << i) - 1U);
        assert_true(sed_chip_settling(&rig.chip));
        rig_clocks(&rig, 1);
        assert_true(rig_all_vdd(&rig));
        rig_clocks(&rig, 1);
        assert_false(rig_all_vdd(&rig));
    }
}

static void a_write_after_the_fetch_is_marked(void **state)
{
    (void)state;
    start("sed1520aa", "AF");
    rig_data(&rig, "02");
    rig_lower(&rig, SED_CL);
    rig_data(&rig, "02 FD");
    rig_raise(&rig, SED_CL);
    assert_true(rig_seg_lit(&rig, 0));
    assert_false(rig_seg_lit(&rig, 1));
    assert_int_equal(rig.chip.scan.racy.word[0], 0x2);
    next_row();
    assert_int_equal(rig.chip.scan.racy.word[0], 0);
    assert_int_equal(rig.chip.scan.unwritten.word[0], (UINT64_C(1) << 61) - 8);
    assert_int_equal(rig.chip.scan.unwritten.word[1], 0);
}

static void an_access_comes_before_a_clock_edge(void **state)
{
    (void)state;
    start("sed1520aa", "AF");
    rig_set(&rig, SED_A0 | SED_WR_RW | SED_D, SED_A0 | 0x02);
    rig_set(&rig, SED_WR_RW | SED_CL, SED_WR_RW);
    rig_raise(&rig, SED_CL);
    assert_true(rig_seg_lit(&rig, 0));
    assert_int_equal(rig.chip.scan.racy.word[0], 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(levels_are_those_of_the_output_table),
        cmocka_unit_test(every_row_shows_its_line),
        cmocka_unit_test(the_start_line_waits_for_the_frame),
        cmocka_unit_test(all_points_overrides_reverse_video_from_the_next_row),
        cmocka_unit_test(power_save_acts_at_once_and_the_row_comes_back),
        cmocka_unit_test(display_off_is_dark_but_all_vdd_on_the_sed1575),
        cmocka_unit_test(static_drive_selects_every_com),
        cmocka_unit_test(sed1526_rests_for_200_ms_after_a_power_command),
        cmocka_unit_test(a_write_after_the_fetch_is_marked),
        cmocka_unit_test(an_access_comes_before_a_clock_edge),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
