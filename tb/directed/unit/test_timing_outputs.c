/* The chip's own times, assumed or taken from the input; rise and fall times; and the bus rate. */
#include "sim/base/memory.h"
#include "tb/support/probe.h"
#include "tb/support/unit.h"

#include <string.h>

static struct probe probe;

static void open_chip(const char *part, enum sed_bus bus, bool check_chip)
{
    probe_open(&probe, part, bus, 5);
    probe.config.check_chip = check_chip;
    probe_power_up(&probe, bus == SED_BUS_SERIAL ? "" : "d=x");
}

static void a_pad_delay_is_never_a_pass(void **state)
{
    (void)state;
    open_chip("sed1565", SED_BUS_8080, false);
    probe_play(&probe, "read +450 d=60 + end");
    checker_measure(probe.checker, SED_T_ACC8, 0, 40 * SED_NS);
    assert_int_equal(probe_row(&probe, SED_T_ACC8)->status, TIMING_ASSUMED);
    assert_int_equal(probe_row(&probe, SED_T_ACC8)->source, TIMING_FROM_RTL);
    assert_int_equal(probe_row(&probe, SED_T_CCLR)->source, TIMING_FROM_INPUT);
    probe_close(&probe);

    open_chip("sed1565", SED_BUS_8080, true);
    checker_measure(probe.checker, SED_T_ACC8, 0, 40 * SED_NS);
    assert_int_equal(probe_row(&probe, SED_T_ACC8)->status, TIMING_NOT_EXERCISED);
    assert_int_equal(probe_row(&probe, SED_T_ACC8)->source, TIMING_FROM_INPUT);
    probe_close(&probe);
}

static void reads_in_the_input_are_timed(void **state)
{
    (void)state;
    static const struct {
        const char *part;
        const char *waveform;
        enum sed_symbol symbol;
        enum timing_status status;
    } cases[] = {
        {"sed1565", "read +70 d=60 + end", SED_T_ACC8, TIMING_PASS},
        {"sed1565", "read +71 d=60 + end", SED_T_ACC8, TIMING_VIOLATED},
        {"sed1565", "read +10 d=FF +61 d=60 + end", SED_T_ACC8, TIMING_VIOLATED},
        {"sed1565", "d=60 + read + end", SED_T_ACC8, TIMING_NOT_EXERCISED},
        {"sed1565", "d=60 + read +90 d=x + end", SED_T_ACC8, TIMING_NOT_EXERCISED},
        {"sed1565", "write +90 d=60 + end", SED_T_ACC8, TIMING_NOT_EXERCISED},
        {"sed1565", "read +9 d=60 + end +4 d=x", SED_T_OH8, TIMING_VIOLATED},
        {"sed1565", "read +9 d=60 + end +5 d=x", SED_T_OH8, TIMING_PASS},
        {"sed1565", "read +9 d=60 + end +50 d=x", SED_T_OH8, TIMING_PASS},
        {"sed1565", "read +9 d=60 + end +51 d=x", SED_T_OH8, TIMING_VIOLATED},
        {"sed1565", "read +9 d=60 + end +4 d=FF", SED_T_OH8, TIMING_VIOLATED},
        {"sed1565", "read +9 d=60 + end + d=FF + d=x", SED_T_OH8, TIMING_NOT_EXERCISED},
        {"sed1565", "read +9 d=60 + end + write + end + d=x", SED_T_OH8, TIMING_NOT_EXERCISED},
        {"sed1500", "read +151 d=00 + end", SED_T_RX, TIMING_VIOLATED},
        {"sed1500", "read +99 d=FF +701 d=00 + end", SED_T_A0, TIMING_PASS},
        {"sed1500", "read +99 d=FF + a=01 +801 d=00 + end", SED_T_A1, TIMING_VIOLATED},
        {"sed1500", "read +99 d=FF + a=01 +19 d=00 + end", SED_T_OHA, TIMING_VIOLATED},
        {"sed1500", "read +99 d=FF + end +30 d=x", SED_T_OD, TIMING_PASS},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        open_chip(cases[i].part, SED_BUS_8080, true);
        probe_play(&probe, "%s", cases[i].waveform);
        if (probe_row(&probe, cases[i].symbol)->status != cases[i].status) {
            fail_msg("%s: \"%s\"", sed_symbol_info(cases[i].symbol)->name, cases[i].waveform);
        }
        probe_close(&probe);
    }
}

static void fr_in_the_input_is_timed_from_the_nearer_rise(void **state)
{
    (void)state;
    static const int delays[] = {-30, 0, 40, 41};
    for (size_t i = 0; i < COUNT_OF(delays); i++) {
        open_chip("sed1565", SED_BUS_8080, true);
        sed_time rise = 300 * SED_US;
        sed_time change = rise + delays[i] * SED_NS;
        checker_shown_timing(probe.checker, 50 * SED_US, 0);
        checker_shown_timing(probe.checker, 100 * SED_US, SED_CL);
        checker_shown_timing(probe.checker, 200 * SED_US, 0);
        checker_shown_timing(probe.checker, change < rise ? change : rise,
                             change < rise ? SED_FR : SED_CL);
        checker_shown_timing(probe.checker, change < rise ? rise : change, SED_CL | SED_FR);
        const struct timing_row *row = probe_row(&probe, SED_T_DFR);
        assert_int_equal(row->checked, 1);
        assert_int_equal(row->worst, delays[i] * SED_NS);
        assert_int_equal(row->status, delays[i] > 40 ? TIMING_VIOLATED : TIMING_PASS);
        probe_close(&probe);
    }
}

static void the_edges_of_the_bus_pins_are_judged(void **state)
{
    (void)state;
    static const struct {
        const char *levels;
        sed_pins pin;
        int nanoseconds;
        enum timing_status status;
    } cases[] = {
        {"", SED_A0, 15, TIMING_PASS},
        {"", SED_A0, 16, TIMING_VIOLATED},
        {"cs=1", SED_CS1_N, 16, TIMING_VIOLATED},
        {"cs=1", SED_A0, 16, TIMING_NOT_CHECKED},
        {"wr=0", SED_SI, 16, TIMING_VIOLATED},
        {"rd=0", SED_SI, 16, TIMING_NOT_CHECKED},
        {"", SED_RES, 1000, TIMING_NOT_CHECKED},
    };
    for (size_t i = 0; i < 2 * COUNT_OF(cases); i++) {
        bool rising = i % 2 != 0;
        open_chip("sed1565", SED_BUS_8080, false);
        probe_play(&probe, "%s", cases[i / 2].levels);
        checker_transition(probe.checker, cases[i / 2].pin, rising, 0,
                           cases[i / 2].nanoseconds * SED_NS, 0);
        assert_int_equal(probe_row(&probe, rising ? SED_T_RISE : SED_T_FALL)->status,
                         cases[i / 2].status);
        assert_int_equal(probe_row(&probe, rising ? SED_T_FALL : SED_T_RISE)->status,
                         TIMING_NOT_CHECKED);
        probe_close(&probe);
    }
}

static void a_bus_that_is_too_fast_is_told_its_rate(void **state)
{
    (void)state;
    open_chip("sed1565", SED_BUS_8080, false);
    for (int burst = 1; burst <= 4; burst++) {
        probe_play(&probe, "write +80 end +80 write +80 end");
        probe_violated(&probe);
        assert_int_equal(strstr(probe.timing.too_fast, "at most 6.02 MHz") != NULL, burst == 4);
    }
    probe_close(&probe);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_pad_delay_is_never_a_pass),
        cmocka_unit_test(reads_in_the_input_are_timed),
        cmocka_unit_test(fr_in_the_input_is_timed_from_the_nearer_rise),
        cmocka_unit_test(the_edges_of_the_bus_pins_are_judged),
        cmocka_unit_test(a_bus_that_is_too_fast_is_told_its_rate),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
