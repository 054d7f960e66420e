/* The limits on a display clock and FR from outside. */
#include "sim/base/memory.h"
#include "tb/support/probe.h"
#include "tb/support/unit.h"

#include <string.h>

static void give_edge(struct probe *probe, bool level, int64_t then_ns)
{
    checker_clock_edge(probe->checker, probe->now, level, true);
    probe->now += then_ns * SED_NS;
}

static void give_clocks(struct probe *probe, int high_ns, int low_ns)
{
    for (int i = 0; i < 2; i++) {
        give_edge(probe, true, high_ns);
        give_edge(probe, false, low_ns);
    }
}

static void phases_rate_and_duty(void **state)
{
    (void)state;
    static const struct {
        const char *part;
        double vdd;
        const char *power_up;
        int high_ns;
        int low_ns;
        const char *violated;
    } cases[] = {
        {"sed1520aa", 5, "", 35000, 35000, ""},
        {"sed1520aa", 5, "", 34999, 35000, "tWHCL"},
        {"sed1521aa", 5, "", 35000, 34999, "tWLCL"},
        {"sed1520aa", 3, "", 70000, 70000, ""},
        {"sed1520aa", 3, "", 69999, 69999, "tWLCL tWHCL"},
        {"sed1521", 5, "", 27778, 27778, ""},
        {"sed1526", 5, "ms=0", 35000, 35000, ""},
        {"sed1526", 5, "ms=0", 34999, 34999, "tWLCL tWHCL"},
        {"sed1528", 3, "ms=0", 70000, 70000, ""},
        {"sed1528", 3, "ms=0", 69999, 69999, "tWLCL tWHCL"},
        {"sed1565", 5, "cls=0", 20000, 18462, ""}, /* 26 kHz */
        {"sed1565", 5, "cls=0", 20000, 18461, "fCL"},
        {"sed1567", 2, "cls=0", 20000, 35555, ""}, /* 18 kHz */
        {"sed1567", 2, "cls=0", 20000, 35556, "fCL"},
        {"sed1566", 5, "cls=0", 25000, 25000, ""}, /* 20 kHz */
        {"sed1568", 5, "cls=0", 25000, 24999, "fCL"},
        {"sed1569", 5, "cls=0", 40000, 31428, ""}, /* 14 kHz */
        {"sed1569", 5, "cls=0", 40000, 31429, "fCL"},
        {"sed1565", 5, "ms=0", 90000, 90000, ""},
        {"sed1575", 5, "cls=0", 100000, 122222, ""}, /* 4.5 kHz */
        {"sed1575", 5, "cls=0", 100000, 122223, "fCL"},
        {"sed1575", 5, "cls=0", 100000, 53847, ""}, /* 6.5 kHz */
        {"sed1575", 5, "cls=0", 100000, 53846, "fCL"},
        {"sed1577", 5, "cls=0", 200000, 107693, ""}, /* 3.25 kHz */
        {"sed1577", 5, "cls=0", 200000, 107690, "fCL"},
        {"sed1577", 5, "cls=0", 200000, 244444, ""}, /* 2.25 kHz */
        {"sed1577", 5, "cls=0", 200000, 244447, "fCL"},
        {"sed1500", 5, "", 16232, 16233, ""}, /* 32768 Hz less 6 % */
        {"sed1500", 5, "", 16233, 16233, "fCL"},
        {"sed1502", 5, "", 13154, 13155, ""}, /* plus 16 % */
        {"sed1502", 5, "", 13154, 13154, "fCL"},
        {"sed1501", 5, "", 16287, 16286, ""}, /* its standard 30.7 kHz */
        {"sed1504", 5, "", 15259, 15259, ""}, /* a crystal */
        {"sed1500", 5, "", 13500, 16500, ""},
        {"sed1500", 5, "", 13499, 16501, "duty"},
        {"sed1500", 5, "", 16500, 13500, ""},
        {"sed1500", 5, "", 16501, 13499, "duty"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct probe probe;
        probe_open(&probe, cases[i].part, SED_BUS_8080, cases[i].vdd);
        probe_power_up(&probe, cases[i].power_up);
        give_clocks(&probe, cases[i].high_ns, cases[i].low_ns);
        if (strcmp(probe_violated(&probe), cases[i].violated) != 0) {
            fail_msg("%s with %d + %d ns: violated \"%s\"", cases[i].part, cases[i].high_ns,
                     cases[i].low_ns, probe.names);
        }
        probe_close(&probe);
    }
}

static enum timing_status frame_verdict(const char *part, double vdd, int delay_ns, int sample_ns)
{
    struct probe probe;
    probe_open(&probe, part, SED_BUS_8080, vdd);
    probe.config.resolution = sample_ns * SED_NS;
    probe_power_up(&probe, "ms=0");
    checker_frame_edge(probe.checker, probe.now, true); /* before any clock: not measured */
    give_clocks(&probe, 250000, 250000);
    sed_time frame = probe.now + delay_ns * SED_NS;
    if (delay_ns > 0) {
        give_edge(&probe, true, 250000);
    }
    checker_frame_edge(probe.checker, frame, true);
    if (delay_ns > 0) {
        give_edge(&probe, false, 250000);
    }
    give_clocks(&probe, 250000, 250000);
    const struct timing_row *row = probe_row(&probe, SED_T_DFR_IN);
    assert_int_equal(row->checked, 1);
    assert_int_equal(row->worst, delay_ns * SED_NS);
    enum timing_status status = row->status;
    probe_close(&probe);
    return status;
}

static void fr_on_either_side_of_the_rise(void **state)
{
    (void)state;
    static const struct {
        const char *part;
        double vdd;
        int limits[2]; /* before the rise, and after it */
    } cases[] = {
        {"sed1521", 5, {2000, 2000}}, {"sed1520aa", 3, {4000, 4000}}, {"sed1526", 5, {1000, 1000}},
        {"sed1528", 3, {2000, 2000}}, {"sbn1661", 5, {2000, 1600}},   {"sbn1661", 3, {3600, 3600}},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *part = cases[i].part;
        double vdd = cases[i].vdd;
        assert_int_equal(frame_verdict(part, vdd, 0, 0), TIMING_PASS);
        for (int sign = -1; sign <= 1; sign += 2) {
            int limit = cases[i].limits[sign > 0];
            assert_int_equal(frame_verdict(part, vdd, sign * limit, 0), TIMING_PASS);
            assert_int_equal(frame_verdict(part, vdd, sign * (limit + 1), 0), TIMING_VIOLATED);
            assert_int_equal(frame_verdict(part, vdd, sign * (limit - 100), 100), TIMING_PASS);
            assert_int_equal(frame_verdict(part, vdd, sign * (limit - 99), 100), TIMING_UNRESOLVED);
            assert_int_equal(frame_verdict(part, vdd, sign * (limit + 99), 100), TIMING_UNRESOLVED);
            assert_int_equal(frame_verdict(part, vdd, sign * (limit + 100), 100), TIMING_VIOLATED);
        }
    }
}

static void a_sampled_rate_is_judged_by_its_period(void **state)
{
    (void)state;
    const int lows[] = {26000, 25000, 24000}; /* 20 kHz, the maximum, is 25 us twice */
    const enum timing_status verdicts[] = {TIMING_PASS, TIMING_UNRESOLVED, TIMING_VIOLATED};
    for (size_t i = 0; i < COUNT_OF(lows); i++) {
        struct probe probe;
        probe_open(&probe, "sed1566", SED_BUS_8080, 5);
        probe.config.resolution = SED_US;
        probe_power_up(&probe, "cls=0");
        give_clocks(&probe, 25000, lows[i]);
        assert_int_equal(probe_row(&probe, SED_F_CL)->status, verdicts[i]);
        probe_close(&probe);
    }
}

static void the_clock_is_free_in_reset_and_sleep(void **state)
{
    (void)state;
    struct probe probe;
    probe_open(&probe, "sed1565", SED_BUS_8080, 5);
    probe_power_up(&probe, "cls=0");
    probe_play(&probe, "reset");
    const char *const pauses[][2] = {{"assert", "release"}, {"C:A5", "C:A4"}};
    for (size_t i = 0; i < COUNT_OF(pauses); i++) {
        give_clocks(&probe, 22000, 22000);
        probe_play(&probe, "%s", pauses[i][0]);
        give_clocks(&probe, 1000, 900000);
        probe_play(&probe, "%s", pauses[i][1]);
    }
    give_clocks(&probe, 22000, 22000);
    assert_string_equal(probe_violated(&probe), "");
    assert_int_equal(probe_row(&probe, SED_F_CL)->checked, 3);
    probe_close(&probe);
}

static void a_clock_that_the_board_makes_is_no_pass(void **state)
{
    (void)state;
    for (int from_input = 0; from_input <= 1; from_input++) {
        struct probe probe;
        probe_open(&probe, "sed1520aa", SED_BUS_8080, 5);
        probe_power_up(&probe, "");
        checker_clock_edge(probe.checker, 250 * SED_US, true, from_input);
        checker_clock_edge(probe.checker, 500 * SED_US, false, from_input);
        assert_int_equal(probe_row(&probe, SED_T_WHCL)->status,
                         from_input ? TIMING_PASS : TIMING_ASSUMED);
        probe_close(&probe);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(phases_rate_and_duty),
        cmocka_unit_test(fr_on_either_side_of_the_rise),
        cmocka_unit_test(a_sampled_rate_is_judged_by_its_period),
        cmocka_unit_test(the_clock_is_free_in_reset_and_sleep),
        cmocka_unit_test(a_clock_that_the_board_makes_is_no_pass),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
