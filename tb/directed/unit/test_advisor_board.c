/* The findings that depend on the board: its supply, its other chips, a preset, the bindings, the
 * sample rate and the picture. */
#include "sim/base/memory.h"
#include "tb/support/probe.h"
#include "tb/support/unit.h"

#include <string.h>

#define SET_UP "reset C:2F C:24 C:AF "

static void supplies_from_outside(void **state)
{
    (void)state;
    static const struct {
        const char *part;
        struct sed_supply_board supply;
        const char *commands;
        const char *findings;
        const char *range_says;
    } cases[] = {
        {"sed1565", {.external_v5 = -9}, "", "", ""},
        {"sed1526", {.external_v5 = -6}, "", "", ""},
        {"sed1565", {.external_vout = -12}, "C:2B C:24", "", ""},
        {"sed1565", {.external_vout = -12}, "C:29 C:24", "supply-off", ""},
        {"sed1565", {.external_v5 = -17}, "", "supply-range", "operating limit of -16.0 V"},
        {"sed1520", {.external_v5 = -17}, "", "supply-range", "Lower the external supply"},
        {"sed1565", {.boost = 4}, "C:2F C:24", "supply-range", "absolute maximum"},
        {"sed1526", {.ra_ohms = 1e7}, "C:B7", "supply-range", "Raise the resistors"},
        {"sed1565", {.boost = 2}, "C:2F C:27", "supply-range", "VOUT gives only 10.00 V"},
        {"sed1565", {.boost = 4, .external_v5 = -9}, "C:2C", "supply-range", "absolute maximum"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct probe probe;
        probe_open(&probe, cases[i].part, SED_BUS_8080, 5);
        probe.config.supply = cases[i].supply;
        probe.config.supply.vdd = 5;
        probe_play(&probe, "reset %s C:AF", cases[i].commands);
        probe_expect(&probe, cases[i].findings);
        probe_says(&probe, FINDING_SUPPLY_RANGE, cases[i].range_says);
    }
}

static void slaves_must_match_their_master(void **state)
{
    (void)state;
    static const struct {
        const char *master;
        const char *master_gets;
        const char *slave;
        const char *slave_gets;
        const char *findings;
    } cases[] = {
        {"sed1520", "C:A8", "sed1521", "", "illegal-setting"},
        {"sed1520", "C:A8", "sed1521", "C:A8", ""},
        {"sed1520aa", "C:A8", "sed1521aa", "", ""},
        {"sed1520aa", "", "sed1520aa", "C:A8", "illegal-setting"},
        {"sed1526", "C:AB", "sed1526", "", "illegal-setting"},
        {"sed1528", "C:A8", "sed1528", "", ""},
        {"sed1565", "", "sed1565", "", ""},
        {"sed1575", "", "sed1575", "", ""},
        {"sed1575", "cls=0", "sed1575", "", "illegal-setting"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct probe master;
        struct probe slave;
        probe_open(&master, cases[i].master, SED_BUS_8080, 5);
        probe_open(&slave, cases[i].slave, SED_BUS_8080, 5);
        slave.master = &master.model;
        probe_play(&master, "%s", cases[i].master_gets);
        probe_play(&slave, "ms=0 reset %s C:AF", cases[i].slave_gets);
        probe_expect(&slave, cases[i].findings);
        probe_close(&master);
    }
}

static void a_stopped_cl_pin_starves_the_slaves(void **state)
{
    (void)state;
    struct probe probe;
    probe_open(&probe, "sed1526", SED_BUS_8080, 5);
    probe.config.chip_count = 2;
    probe_play(&probe, "reset C:B7 C:AF C:E7");
    probe_expect(&probe, "clock-stopped");
}

static void a_preset_stands_for_the_reset_and_the_set_up(void **state)
{
    (void)state;
    struct probe probe;
    probe_open(&probe, "sed1575", SED_BUS_SERIAL, 5);
    probe_power_up(&probe, "");
    for (const char *command = "\xAB\x2F\x22\xAF"; *command != '\0'; command++) {
        sed_chip_write(&probe.model, 0, (uint8_t)*command);
        advisor_preset(probe.advisor);
    }
    probe_play(&probe, "D:01");
    probe_expect(&probe, "");
}

static void no_reset_says_whether_the_pin_was_captured(void **state)
{
    (void)state;
    struct probe probe;
    probe_open(&probe, "sed1565", SED_BUS_8080, 3.3);
    probe.config.chips[0].bound = SED_RES;
    probe_play(&probe, "C:2F C:24 C:AF");
    probe_expect(&probe, "no-reset");
    probe_says(&probe, FINDING_NO_RESET, "Pulse /RES low for 1 us");
}

static void reads_are_compared_only_where_the_input_shows_them(void **state)
{
    (void)state;
    struct probe probe;
    probe_open(&probe, "sed1565", SED_BUS_8080, 5);
    probe.config.chips[0].bound = 0xF0;
    probe.config.resolution = 10 * SED_NS;
    probe_play(&probe, SET_UP "S:4F d=FF + read +61 end + read +79 end");
    probe_expect(&probe, "undersampled");
}

static void contrast_against_the_glass(void **state)
{
    (void)state;
    static const struct {
        const char *part;
        double external;
        double vop;
        const char *commands;
        const char *says;
    } cases[] = {
        {"sed1565", 9.5, 10, "", ""},
        {"sed1565", 10.5, 10, "", ""},
        {"sed1565", 9.49, 10, "", "too faint"},
        {"sed1565", 10.51, 10, "", "too dark"},
        {"sed1565", 5, 0, "", ""},
        {"sed1565", 0, 10, "C:2F C:25 C:81 C:2A", ""},
        {"sed1565", 0, 10, "C:2F C:25 C:81 C:10", "Send 25 81 29 for ratio 5 and volume 41"},
        {"sed1565", 0, 15, "C:2F C:25", "No setting reaches"},
        {"sed1565", 0, 5.1, "C:2F", ""},
        {"sed1520", 0, 12, "", ""}, /* its voltage is only a default */
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct probe probe;
        probe_open(&probe, cases[i].part, SED_BUS_8080, 5);
        probe.config.supply.external_v5 = cases[i].external;
        probe.config.vop = cases[i].vop;
        probe_play(&probe, "reset %s C:AF", cases[i].commands);
        probe_expect(&probe, *cases[i].says != '\0' ? "contrast" : "");
        probe_says(&probe, FINDING_CONTRAST, cases[i].says);
    }
}

static void ratings_at_their_borders(void **state)
{
    (void)state;
    static const struct {
        const char *part;
        double vdd;
        double hertz;
        double celsius;
        const char *says;
    } cases[] = {
        {"sed1565", 5, 26000, 85, ""},
        {"sed1565", 5, 18000, -40, ""},
        {"sed1565", 5, 26001, 25, "oscillator"},
        {"sed1565", 5, 17999, 25, "oscillator"},
        {"sed1565", 5, 0, 86, "86 C"},
        {"sed1565", 5, 0, -41, "-41 C"},
        {"st7565r", 3.3, 0, 25, ""},
        {"st7565r", 3.5, 0, 25, "fastest table"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct probe probe;
        probe_open(&probe, cases[i].part, SED_BUS_8080, cases[i].vdd);
        probe.config.clock_hz = cases[i].hertz;
        probe.config.supply.celsius = cases[i].celsius;
        probe_play(&probe, SET_UP);
        probe_expect(&probe, *cases[i].says != '\0' ? "out-of-range" : "");
        probe_says(&probe, FINDING_OUT_OF_RANGE, cases[i].says);
    }

    struct probe probe;
    probe_open(&probe, "sed1520", SED_BUS_8080, 6);
    probe_play(&probe, "reset C:AF write +1 end");
    assert_string_equal(probe_violated(&probe), "");
    assert_int_equal(probe_row(&probe, SED_T_CC)->status, TIMING_NOT_CHECKED);
    assert_int_equal(probe.violations_heard, 0);
    assert_true(checker_too_fast(probe.checker));
    probe_expect(&probe, "out-of-range");
}

static void only_a_capture_can_leave_a_read_unanswered(void **state)
{
    (void)state;
    static const struct {
        enum board_front front;
        sed_pins bound;
        const char *reads;
        const char *findings;
    } cases[] = {
        {FRONT_CAPTURE, SED_D, "S:x", "unanswered-read"},
        {FRONT_CAPTURE, SED_D, "D:05 C:00 R:x R:x", "unanswered-read"},
        {FRONT_CAPTURE, SED_D, "D:05 C:00 R:x R:05", ""},
        {FRONT_CAPTURE, SED_D, "a0=0 d=x + read +60 end", "short-read"},
        {FRONT_CAPTURE, 0, "S:x", ""},
        {FRONT_LIVE, SED_D, "S:x", ""},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct probe probe;
        probe_open(&probe, "sed1565", SED_BUS_8080, 5);
        probe.config.front = cases[i].front;
        probe.config.chips[0].bound = cases[i].bound;
        probe_play(&probe, SET_UP "%s", cases[i].reads);
        probe_expect(&probe, cases[i].findings);
    }
}

static void an_unknown_code_may_be_another_chips_operand(void **state)
{
    (void)state;
    struct probe probe;
    probe_open(&probe, "st7565r", SED_BUS_SERIAL, 3.3);
    probe_play(&probe, SET_UP "C:FA C:90 C:91");
    probe_expect(&probe, "unknown-command");
    const struct finding_cause *causes = probe.result.causes;
    assert_non_null(strstr(causes[1].message, "On the uc1701 it is the operand of the FA"));
    assert_non_null(strstr(causes[2].message, "Leave it out"));
}

static void a_command_that_became_an_operand_was_sent(void **state)
{
    (void)state;
    static const struct {
        const char *part;
        const char *commands;
        enum finding_id finding;
        const char *says;
    } cases[] = {
        {"sed1565", "C:2F C:24 C:81 C:AF", FINDING_DISPLAY_OFF, "81 took it for its missing"},
        {"uc1701", "C:AE C:2F C:F8 C:AF", FINDING_DISPLAY_OFF, "F8 took it for its missing"},
        {"st7565r", "C:F8 C:2F C:AF", FINDING_SUPPLY_OFF, "F8 took it for its missing"},
        {"st7565r", "C:81 C:2F C:AF", FINDING_SUPPLY_OFF, "never sent"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct probe probe;
        probe_open(&probe, cases[i].part, SED_BUS_SERIAL, 3.3);
        probe_play(&probe, "reset %s", cases[i].commands);
        probe_finish(&probe);
        probe_says(&probe, cases[i].finding, cases[i].says);
        probe_close(&probe);
    }
}

static void unwritten_dots_count_but_not_icons(void **state)
{
    (void)state;
    struct picture picture = picture_make(8, 4);
    *picture_dot(&picture, 0, 3) = (struct dot){.unwritten = true, .icon = true};
    for (int dots = 0; dots <= 2; dots += 2) {
        picture_dot(&picture, 6, 1)->unwritten = dots != 0;
        picture_dot(&picture, 2, 2)->unwritten = dots != 0;
        struct probe probe;
        probe_open(&probe, "sed1565", SED_BUS_8080, 5);
        probe.picture = &picture;
        probe_play(&probe, SET_UP);
        probe_expect(&probe, dots != 0 ? "unwritten-pixels" : "");
        probe_says(&probe, FINDING_UNWRITTEN_PIXELS,
                   dots != 0 ? "2 dots, within x 2-6 and y 1-2," : "");
    }
    picture_free(&picture);
}

static void four_pages_point_to_a_shorter_duty(void **state)
{
    (void)state;
    static const char *const cases[][3] = {
        {"sed1565", "", "--part sed1567"},
        {"st7565r", "", "--duty 33"},
        {"st7565r", "C:B4 D:00", NULL},
    };
    struct picture picture = picture_make(1, 1);
    picture_dot(&picture, 0, 0)->unwritten = true;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct probe probe;
        probe_open(&probe, cases[i][0], SED_BUS_8080, 3.3);
        probe.picture = &picture;
        probe_play(&probe, SET_UP "D:00 C:B1 D:00 C:B2 D:00 C:B3 D:00 %s", cases[i][1]);
        probe_expect(&probe, "unwritten-pixels");
        const char *message = probe_finding(&probe, FINDING_UNWRITTEN_PIXELS)->message;
        assert_int_equal(strstr(message, "1/33") != NULL, cases[i][2] != NULL);
        assert_true(cases[i][2] == NULL || strstr(message, cases[i][2]) != NULL);
    }
    picture_free(&picture);
}

static void undersampled_names_the_rate_that_is_needed(void **state)
{
    (void)state;
    struct probe probe;
    probe_open(&probe, "sed1565", SED_BUS_8080, 5);
    probe.config.resolution = 100 * SED_NS;
    probe_play(&probe, SET_UP "C:EF C:ED write + end d=00");
    probe_expect(&probe, "undersampled");
    probe_says(&probe, FINDING_UNDERSAMPLED, "in doubt. Capture at 100 MS/s");

    probe_open(&probe, "sed1565", SED_BUS_8080, 5);
    probe.config.resolution = 100 * SED_NS;
    probe_play(&probe, SET_UP "d=x write + end d=00");
    probe_expect(&probe, "undersampled");

    /* A time that is unresolved leaves the bytes as they are. */
    probe_open(&probe, "sed1565", SED_BUS_8080, 5);
    probe.config.resolution = 20 * SED_NS;
    probe_play(&probe, SET_UP "C:F8 write + end d=00");
    probe_expect(&probe, "unknown-command undersampled");
    probe_says(&probe, FINDING_UNDERSAMPLED, "fail tDH8. Capture at");

    probe_open(&probe, "sed1565", SED_BUS_SERIAL, 5);
    probe.config.resolution = 20 * SED_NS;
    probe_play(&probe, SET_UP "C:F8 scl=0 + scl=1 cs=1");
    probe_expect(&probe, "unknown-command undersampled");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(supplies_from_outside),
        cmocka_unit_test(slaves_must_match_their_master),
        cmocka_unit_test(a_stopped_cl_pin_starves_the_slaves),
        cmocka_unit_test(a_preset_stands_for_the_reset_and_the_set_up),
        cmocka_unit_test(no_reset_says_whether_the_pin_was_captured),
        cmocka_unit_test(reads_are_compared_only_where_the_input_shows_them),
        cmocka_unit_test(contrast_against_the_glass),
        cmocka_unit_test(ratings_at_their_borders),
        cmocka_unit_test(only_a_capture_can_leave_a_read_unanswered),
        cmocka_unit_test(four_pages_point_to_a_shorter_duty),
        cmocka_unit_test(an_unknown_code_may_be_another_chips_operand),
        cmocka_unit_test(a_command_that_became_an_operand_was_sent),
        cmocka_unit_test(unwritten_dots_count_but_not_icons),
        cmocka_unit_test(undersampled_names_the_rate_that_is_needed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
