/* The findings that point to the host's wiring: its bus, its SPI mode, its select and A0. */
#include "sim/base/memory.h"
#include "tb/support/probe.h"
#include "tb/support/unit.h"

#include <string.h>

#define SET_UP "reset C:2F C:24 C:AF "

static void the_strobes_show_another_bus(void **state)
{
    (void)state;
    static const struct {
        enum sed_bus chip;
        const char *power_up;
        const char *access;
        const char *says;
    } cases[] = {
        {SED_BUS_6800, "e=1 rw=1", "wr=0 + wr=1", "that of the 8080 bus"},
        {SED_BUS_8080, "e=0 rw=0", "e=1 + e=0", "that of the 6800 bus"},
        {SED_BUS_8080, "", "bits:8", "that of the serial bus"},
        {SED_BUS_SERIAL, "", "wr=0 + wr=1", "that of the 8080 bus"},
        {SED_BUS_SERIAL, "e=0 rw=0", "e=1 + e=0", "that of the 6800 bus"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct probe probe;
        probe_open(&probe, "sed1565", cases[i].chip, 5);
        probe_power_up(&probe, cases[i].power_up);
        for (int access = 0; access < 8; access++) {
            probe_play(&probe, "%s", cases[i].access);
        }
        probe_finish(&probe);
        probe_says(&probe, FINDING_WRONG_BUS, cases[i].says);
        probe_close(&probe);
    }
}

/* Four bytes of 55 on a 3.3 V part, with SI changing `delay` ns after one of SCL's edges. */
static const char *spi_findings(const char *part, int mode, int half_period, int delay,
                                const char *set_up)
{
    static struct probe probe;
    probe_open(&probe, part, SED_BUS_SERIAL, 3.3);
    int idle = mode >> 1;
    probe_play(&probe, "%s cs=1 a0=1 + scl=%d + cs=0", set_up, idle);
    for (int bit = 0; bit < 32; bit++) {
        bool shifts_on_first_edge = (mode & 1) != 0;
        int si = (bit + !shifts_on_first_edge) % 2;
        int move = delay + (shifts_on_first_edge ? 0 : half_period);
        probe_play(&probe, "scl=%d +%d si=%d +%d scl=%d +%d", !idle, move, si, half_period - move,
                   idle, half_period - 5000);
    }
    probe_finish(&probe);
    probe_close(&probe);
    return probe.names;
}

static void the_spi_mode_goes_by_the_edge_that_si_follows(void **state)
{
    (void)state;
    for (int half_period = 20; half_period < 2000; half_period *= 2) {
        for (int delay = 0; delay < 10; delay += 4) {
            assert_string_equal(spi_findings("sed1565", 0, half_period, delay, SET_UP), "");
            assert_string_equal(spi_findings("sed1565", 1, half_period, delay, SET_UP), "spi-mode");
            assert_string_equal(spi_findings("sed1565", 2, half_period, delay, SET_UP), "spi-mode");
            assert_string_equal(spi_findings("sed1565", 3, half_period, delay, SET_UP), "");
        }
    }

    /* A hold that is only just missed is a violation, and no more. */
    assert_string_equal(spi_findings("st7565r", 2, 500, 9, SET_UP), "");

    /* With the hold time met, mode 2 works and mode 1 shows only by a screen that stays dead. */
    assert_string_equal(spi_findings("st7565r", 1, 500, 15, "reset"), "spi-mode");
    assert_string_equal(spi_findings("st7565r", 1, 500, 15, SET_UP), "");
    assert_string_equal(spi_findings("st7565r", 2, 500, 15, SET_UP), "");

    /* A host that raises SCL, sets SI and lowers SCL, one after the other. */
    assert_string_equal(spi_findings("st7565r", 1, 500, 250, "reset"), "spi-mode");
    assert_string_equal(spi_findings("st7565r", 1, 500, 250, SET_UP), "");

    /* In mode 0, SI may lead the fall a little, however fast the clock. */
    assert_string_equal(spi_findings("sed1565", 0, 20, -8, SET_UP), "");
    assert_string_equal(spi_findings("st7565r", 0, 500, -20, "reset"), "display-off supply-off");
}

static void a_chip_that_is_never_selected(void **state)
{
    (void)state;
    static const enum board_front fronts[] = {FRONT_SCRIPT, FRONT_CAPTURE, FRONT_LIVE};
    for (size_t i = 0; i < COUNT_OF(fronts); i++) {
        enum board_front front = fronts[i];
        struct probe probe;
        probe_open(&probe, "sed1565", SED_BUS_SERIAL, 5);
        probe.config.front = front;
        probe_power_up(&probe, "cs2=0");
        probe_play(&probe, SET_UP);
        bool fails = front != FRONT_SCRIPT;
        probe_expect(&probe, fails ? "no-traffic" : "display-off supply-off ratio-not-set");
        probe_says(&probe, FINDING_NO_TRAFFIC, fails ? "never selected: cs2 stays low" : "");
        assert_int_equal(probe.result.passed, !fails);
    }
}

static void data_that_comes_as_commands_points_to_a0(void **state)
{
    (void)state;
    struct probe probe;
    probe_open(&probe, "sed1565", SED_BUS_8080, 5);
    probe_play(&probe, SET_UP);
    for (int byte = 0; byte < 64; byte++) {
        probe_play(&probe, "C:00");
    }
    probe_play(&probe, "C:F8");
    probe_expect(&probe, "unknown-command");
    probe_says(&probe, FINDING_UNKNOWN_COMMAND, "A0 has been low for every byte");
}

static void a_fault_on_a0_explains_what_the_data_did_as_commands(void **state)
{
    (void)state;
    static const struct {
        const char *set_up;
        const char *last;
        enum finding_id finding;
        const char *says;
    } cases[] = {
        {SET_UP, "C:AE", FINDING_DISPLAY_OFF, "A0 never rose"},
        {SET_UP, "C:AF", FINDING_UNWRITTEN_PIXELS, "A0 never rose"},
        {"reset D:2F D:24 D:AF", "C:AE", FINDING_DISPLAY_OFF, "A0 is inverted"},
        {"reset D:2F D:24 D:AF", "C:AF", FINDING_UNWRITTEN_PIXELS, "A0 is inverted"},
    };
    struct picture picture = picture_make(1, 1);
    picture_dot(&picture, 0, 0)->unwritten = true;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct probe probe;
        probe_open(&probe, "sed1565", SED_BUS_8080, 5);
        probe.picture = &picture;
        probe_play(&probe, "%s", cases[i].set_up);
        for (int round = 0; round < 10; round++) {
            probe_play(&probe, "C:82 C:3C C:28 C:FD C:99 C:81 C:FF C:00");
        }
        probe_play(&probe, "%s", cases[i].last);
        probe_expect(&probe, finding_name(cases[i].finding));
        probe_says(&probe, cases[i].finding, cases[i].says);
    }
    picture_free(&picture);
}

static void a_clock_may_hide_between_the_samples(void **state)
{
    (void)state;
    for (int samples = 1; samples <= 2; samples++) {
        struct probe probe;
        probe_open(&probe, "sed1565", SED_BUS_SERIAL, 5);
        probe.config.resolution = 5000 * SED_NS;
        probe_play(&probe, "reset");
        for (int bit = 0; bit < 8; bit++) {
            probe_play(&probe, "si=%d +%d", bit % 2, 5000 * (samples - 1));
        }
        probe_expect(&probe, samples == 1 ? "no-traffic undersampled" : "no-traffic");
    }
}

static void a_long_set_up_is_no_fault_on_a0(void **state)
{
    (void)state;
    struct probe probe;
    probe_open(&probe, "sed1565", SED_BUS_8080, 5);
    probe_play(&probe, SET_UP);
    for (int byte = 0; byte < 30; byte++) {
        probe_play(&probe, "C:E3");
    }
    probe_play(&probe, "C:F8 C:00");
    probe_expect(&probe, "unknown-command");
    probe_says(&probe, FINDING_UNKNOWN_COMMAND, "--part st7565r");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_strobes_show_another_bus),
        cmocka_unit_test(the_spi_mode_goes_by_the_edge_that_si_follows),
        cmocka_unit_test(a_chip_that_is_never_selected),
        cmocka_unit_test(data_that_comes_as_commands_points_to_a0),
        cmocka_unit_test(a_fault_on_a0_explains_what_the_data_did_as_commands),
        cmocka_unit_test(a_clock_may_hide_between_the_samples),
        cmocka_unit_test(a_long_set_up_is_no_fault_on_a0),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
