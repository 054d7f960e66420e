/* Which boards exist, and where their pins rest. */
#include "sim/base/memory.h"
#include "sim/bench/board/watch.h"
#include "tb/support/scripted.h"
#include "tb/support/unit.h"

#include <string.h>

static void assert_refused(const struct board_config *config, const char *words)
{
    struct error error;
    assert_null(board_open(config, &error));
    if (strstr(error.message, words) == NULL) {
        fail_msg("'%s' lacks '%s'", error.message, words);
    }
}

static struct window window(unsigned width, unsigned height, unsigned x, unsigned y)
{
    return (struct window){width, height, x, y};
}

static void test_parts_that_do_not_go_together(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"sed1565x", "the nearest is sed1565"},
        {"nt7534", "not modelled; the nearest is st7565r"},
        {"ssd1306", "'ssd1306'; `sedlcd parts`"},
        {"st7567,st7567", "runs only alone"},
        {"sed1565,", "unknown part ''"},
        {"sed1520,sed1520aa", "these can: sed1520, sed1521"},
        {"sed1521,sed1520", "these can: sed1521"},
        {"sed1565,sed1567", "these can: sed1565"},
        {"sed1526,sed1526b", "these can: sed1526"},
        {"sed1500,sed1500,sed1500,sed1500,sed1500,sed1500,sed1500,sed1500,sed1500,sed1500,sed1500,"
         "sed1500",
         "at most 11"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct board_config config = board_config_default();
        struct error error;
        assert_false(board_config_set_parts(&config, cases[i][0], &error));
        assert_non_null(strstr(error.message, cases[i][1]));
    }
}

#define ASSERT_REFUSED(PARTS, CHANGE, WORDS)                                                       \
    do {                                                                                           \
        struct board_config config = scripted_config(PARTS, SED_BUS_8080);                         \
        config.CHANGE;                                                                             \
        assert_refused(&config, WORDS);                                                            \
    } while (0)

static void test_settings_that_do_not_exist(void **state)
{
    (void)state;
    ASSERT_REFUSED("sed1565", chip_count = 0, "no part");
    ASSERT_REFUSED("sed1520", bus = SED_BUS_SERIAL, "it has: 8080, 6800");
    ASSERT_REFUSED("sed1565", supply.vdd = 1.79, "4.5-5.5 V, 2.7-4.5 V, 1.8-2.7 V");
    ASSERT_REFUSED("sed1526", supply.boost = 4, "sed1526 boosts");
    ASSERT_REFUSED("sed1565", clock_hz = 1e6, "display clock");
    ASSERT_REFUSED("sed1565", phase = 20 * SED_NS, "phase");
    ASSERT_REFUSED("sed1565", slave_lag = 1, "several chips");
    ASSERT_REFUSED("sed1565,sed1565", slave_lag = 1000000, "at most");
    ASSERT_REFUSED("sed1520", duty = 16, "its own duty");
    ASSERT_REFUSED("sed1521", duty = 7, "1/8 to 1/32");
    ASSERT_REFUSED("sed1565", view.windows[0] = window(133, 1, 0, 0), "past the 132 x 65 dots");
    ASSERT_REFUSED("sed1520,sed1521", view.windows[0] = window(1, 17, 0, 0),
                   "past the 141 x 16 dots");
    ASSERT_REFUSED("sed1520,sed1520", view.windows[0] = window(1, 1, 0, 32),
                   "past the 122 x 32 dots");
    ASSERT_REFUSED("sed1521", view.windows[0] = window(1, 1, 80, 0), "past the 80 x 32 dots");
    ASSERT_REFUSED("sed1565", pads.access = 2 * SED_S, "pad delay");
    ASSERT_REFUSED("sed1565", resolution = -1, "sample period");
}

static void test_only_a_masters_cl_implies_cls_low(void **state)
{
    (void)state;
    struct board_config config = scripted_config("sed1565", SED_BUS_8080);
    config.chips[0].bound = SED_CL;
    assert_false(board_config_default_pins(&config, 0) & SED_CLS);
    config.check_chip = true;
    assert_true(board_config_default_pins(&config, 0) & SED_CLS);
    config.check_chip = false;
    config.chips[0].bound = SED_CL | SED_FR | SED_M_S;
    assert_true(board_config_default_pins(&config, 0) & SED_CLS);
    config.chips[0].bound = SED_CL;
    config.chips[0].tied = SED_M_S;
    assert_true(board_config_default_pins(&config, 0) & SED_CLS);
}

static void test_a_4_bit_board_pulls_its_upper_address_up(void **state)
{
    (void)state;
    struct board_config config = scripted_config("sed1500", SED_BUS_8080);
    config.chips[0].bound = 0x0F * SED_A0;
    assert_int_equal(board_config_default_pins(&config, 0) & SED_A, 0x70 * SED_A0);
    config.chips[0].bound = 0x3F * SED_A0;
    assert_int_equal(board_config_default_pins(&config, 0) & SED_A, 0);
}

static void test_the_glass_of_each_board(void **state)
{
    (void)state;
    static const struct {
        const char *parts;
        unsigned width;
        unsigned height;
        unsigned last_row_chip;
        unsigned last_row_com;
    } boards[] = {
        {"sed1565,sed1565", 264, 65, 0, 64},
        {"sed1526", 80, 17, 0, 16},
        {"sed1520", 61, 16, 0, 15},
        {"sed1520,sed1521,sed1520", 202, 32, 2, 0},
        {"sed1520,sed1521", 141, 16, 0, 15},
        {"sed1503,sed1503", 84, 16, 1, 7},
        {"sed1500-9-split,sed1500-9-split", 84, 9, 1, 3},
    };
    for (size_t i = 0; i < COUNT_OF(boards); i++) {
        struct board_config config = scripted_config(boards[i].parts, SED_BUS_8080);
        struct scripted *run = scripted_open(&config);
        scripted_play(run, "reset");
        const struct picture *picture = scripted_watch(run, 1);
        struct layout layout = board_layout(run->board);
        assert_int_equal(picture->width, boards[i].width);
        assert_int_equal(picture->height, boards[i].height);
        assert_int_equal(layout.row_pins[layout.rows - 1].chip, boards[i].last_row_chip);
        assert_int_equal(layout.row_pins[layout.rows - 1].number, boards[i].last_row_com);
        assert_int_equal(layout_column_pin(&layout, layout.columns - 1).chip,
                         config.chip_count - 1);
        scripted_pass(run);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_parts_that_do_not_go_together),
        cmocka_unit_test(test_settings_that_do_not_exist),
        cmocka_unit_test(test_only_a_masters_cl_implies_cls_low),
        cmocka_unit_test(test_a_4_bit_board_pulls_its_upper_address_up),
        cmocka_unit_test(test_the_glass_of_each_board),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
