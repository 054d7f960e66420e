/* Which edges each parameter runs between, sampled verdicts, and the table. */
#include "model/ratings.h"
#include "sim/base/memory.h"
#include "tb/support/probe.h"
#include "tb/support/unit.h"

#include <string.h>

#define I8080 SED_BUS_8080
#define M6800 SED_BUS_6800
#define SERIAL SED_BUS_SERIAL
#define MODE(CODE) "a=7F D:" CODE " cs=1 + cs=0 a=00 d=00 + "

/* At the part's default supply. The worst value is that of the first violated symbol. */
static const struct rule {
    const char *what;
    const char *part;
    enum sed_bus bus;
    const char *power_up;
    const char *waveform;
    const char *violated;
    int64_t worst_ns;
} rules[] = {
    {"data that changes with the latching edge has a hold of 0", "sed1565", I8080, "",
     "write + end d=01", "tDH8", 0},
    {"an address that changes with the start has a setup of 0", "sed1526", I8080, "",
     "a0=1 write + end", "tAW8", 0},
    {"a change to x is a change", "sed1565", I8080, "", "write + end +9 d=x", "tDH8", 9},
    {"so is one from x to 0", "sed1565", I8080, "d=x", "write + d=00 +29 end", "tDS8", 29},
    {"levels at power-up are no edges", "sed1520", I8080, "a0=1 d=FF wr=0", "+-4999 end", "", 0},
    {"A0 nearer the start is a setup", "sed1565", I8080, "", "write +49 a0=1 +51 end", "tAW8", -49},
    {"A0 in the middle is a hold", "sed1565", I8080, "", "write +50 a0=1 +50 end", "tAH8", -50},
    {"A0 at both ends is both", "sed1565", I8080, "", "write +5 a0=1 +90 a0=0 +5 end", "tAW8 tAH8",
     -5},
    {"the latest early change counts", "sed1565", M6800, "", "write +5 rw=1 +5 rw=0 +90 end",
     "tAW6", -10},
    {"the earliest late change counts", "sed1565", M6800, "", "write +90 a0=1 +5 a0=0 +5 end",
     "tAH6", -10},
    {"chip select may be the strobe", "sed1565", I8080, "cs=1 wr=0", "cs=0 +29 cs=1", "tCCLW", 29},
    {"the strobe is the overlap", "sed1575", M6800, "cs2=0", "e=1 + cs2=1 +29 e=0", "tEWHW", 29},
    {"another chip's strobes do not count", "sed1565", I8080, "cs=1",
     "write +1 end +1 write +1 end", "", 0},
    {"nor on a SED1520", "sed1520aa", I8080, "cs=1", "write +1 a0=1 +1 end +1 cs=0", "", 0},
    {"a cycle spans a deselect", "sed1565", I8080, "", "write +50 end cs=1 +50 cs=0 write +50 end",
     "tCYC8", 100},
    {"a read has no data setup or hold", "sed1565", I8080, "", "read + d=01 +1 end +1 d=x", "", 0},
    {"the gap goes by the strobe before it", "sed1526", M6800, "rw=1",
     "read + end +10 rw=0 +125 write + end", "", 0},
    {"the SED1520's /CS is an address", "sed1520aa", I8080, "", "write +290 cs=1 +10 end", "tAH8",
     -10},
    {"even when it comes too late to select", "sed1520aa", M6800, "cs=1", "write +5 cs=0 + end",
     "tAW6", -5},
    {"type 0A has no /CS", "sed1520", I8080, "", "write +290 cs=1 +10 end", "", 0},
    {"the SED1520's tCYC6 is end to end", "sed1520", M6800, "",
     "write +900 end +500 write +100 end", "tCYC6", 600},
    {"and not start to start", "sed1520", M6800, "", "write +100 end +500 write +900 end", "", 0},

    {"SI that changes with the rise has a hold of 0", "sed1565", SERIAL, "", "scl=0 + scl=1 si=1",
     "tSDH", 0},
    {"a deselect with the rise has a hold of 0", "sed1565", SERIAL, "", "scl=0 + scl=1 cs=1",
     "tCSH", 0},
    {"A0 matters only at the eighth rise", "sed1565", SERIAL, "", "scl=0 + a0=1 +1 scl=1 +1 a0=0",
     "", 0},
    {"tSCYC does not span a deselect", "sed1565", SERIAL, "scl=0",
     "scl=1 + scl=0 +10 cs=1 +5 scl=1 +5 cs=0 +10 scl=0", "", 0},
    {"nor does tSHW", "sed1526", SERIAL, "scl=0", "scl=1 +10 cs=1 +10 cs=0 +10 scl=0", "tCSH", 10},
    {"tSLW runs from a fall before the select", "sed1526", SERIAL, "cs=1",
     "scl=0 +20 cs=0 +100 scl=1", "tSLW", 120},
    {"a deselected clock is not timed", "sed1565", SERIAL, "cs=1", "scl=0 +1 scl=1 si=1 +1 scl=0",
     "", 0},
    {"a UC1701 needs no hold of SI or A0", "uc1701", SERIAL, "", "bits:7 scl=0 + scl=1 si=1 a0=1",
     "", 0},
    {"nor a setup of A0", "uc1701", SERIAL, "", "bits:7 scl=0 + a0=1 +1 scl=1", "", 0},
    {"a select with no clock has no hold", "sed1565", SERIAL, "cs=1", "cs=0 +1 cs=1", "", 0},

    {"a reset from the start has no width", "sed1565", I8080, "res=0", "+-4999 release", "", 0},
    {"but has its wait", "sed1565", I8080, "res=0", "release +499 read + end", "tR", 499},
    {"a strobe with the release has a wait of 0", "sed1565", I8080, "res=0", "release write + end",
     "tR", 0},
    {"traffic in a reset is not timed", "sed1565", I8080, "",
     "reset assert + write +1 end +1 write +1 end + release", "", 0},
    {"nor is a strobe that a reset cuts", "sed1565", I8080, "", "reset write +1 assert +1 end", "",
     0},
    {"nor one in a SED1520's 1 us", "sed1520", I8080, "",
     "reset reset assert + release +9 write +1 end", "tR", 9},
    {"a SED1520's first edge starts its pulse", "sed1520", M6800, "",
     "reset write +100 end assert + release", "", 0},
    {"nor is traffic inside that pulse", "sed1520", I8080, "",
     "reset C:AF assert + read +1 end +1 a0=1 +1 read +1 end + release", "", 0},
    {"a SED1520 that rests on the other bus is timed on it", "sed1520", I8080, "res=1 e=0 rw=0",
     "res=0 + res=1 + e=1 +79 e=0", "tEWHW", 79},
    {"faults before the first reset are forgiven", "sed1565", I8080, "", "write +1 end reset", "",
     0},
    {"but not that pulse's width", "sed1565", I8080, "", "write +1 end + assert +499 release",
     "tRW", 499},
    {"nor faults with the display on", "sed1565", I8080, "", "C:AF write +1 end reset", "tCCLW", 1},
    {"nor those before a second reset", "sed1565", I8080, "", "reset write +1 end reset", "tCCLW",
     1},
    {"the straps choose the bus", "sed1565", I8080, "c86=1 e=0 rw=0", "e=1 +29 e=0", "tEWHW", 29},

    {"a late address in a SED1500 write is a negative tWR", "sed1500", I8080, "",
     "write +900 a=01 +100 end", "tWR", -100},
    {"the address may move on in a read", "sed1500", I8080, "", "read +1000 a=01 +900 end a=02", "",
     0},
    {"but each change starts a read cycle", "sed1500", I8080, "", "read + a=01 +999 a=02 + end",
     "tRC", 999},
    {"which the next access ends", "sed1500", I8080, "", "read + a=01 +800 end +199 write + end",
     "tRC", 999},
    {"and the first runs from the strobe's start", "sed1500", I8080, "", "read +999 a=01 + end",
     "tRC", 999},
    {"an address strobe counts from the last change of A", "sed1500", I8080, "",
     MODE("FA") "write + a=01 +199 end", "tAS", 199},
    {"but of A0-A3 alone in a 4-bit mode", "sed1500", I8080, "", MODE("F8") "write + a=10 +1 end",
     "", 0},
    {"there is no tWR on one bus", "sed1500", I8080, "",
     MODE("FA") "D:00 write + end +100 a=11 d=11", "", 0},
    {"A may move in a data strobe on one bus", "sed1500", I8080, "",
     MODE("FA") "D:00 write + a=11 d=11 + end", "", 0},
    {"an address strobe latches no data", "sed1500", I8080, "",
     MODE("FA") "d=11 write +200 end d=00", "", 0},
    {"a 4-bit mode ignores the other pins", "sed1500", I8080, "",
     MODE("F8") "D:00 D:00 write + d=F0 +1 end +1 d=00 a=70", "", 0},
    {"a deselect ends the access, and so tPS", "sed1500", I8080, "",
     MODE("FA") "write + end +10 cs=1 +10 cs=0 +10 write + end", "", 0},
    {"there is no tPS between accesses", "sed1500", I8080, "", "write + end +10 write + end", "",
     0},
};

static void each_rule(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT_OF(rules); i++) {
        const struct rule *rule = &rules[i];
        struct probe probe;
        probe_open(&probe, rule->part, rule->bus, sed_part_find(rule->part)->ratings->default_vdd);
        probe_power_up(&probe, rule->power_up);
        probe_play(&probe, "%s", rule->waveform);
        if (strcmp(probe_violated(&probe), rule->violated) != 0) {
            fail_msg("%s: violated \"%s\"", rule->what, probe.names);
        }
        const struct timing_row *row = probe.timing.rows;
        if (*rule->violated != '\0') {
            while (row->violations == 0) {
                row++;
            }
            assert_int_equal(row->worst, rule->worst_ns * SED_NS);
            assert_int_equal(row->first.to - row->first.from, row->worst);
        }
        probe_close(&probe);
    }
}

static void sampled_verdicts_at_their_borders(void **state)
{
    (void)state;
    static const struct {
        enum sed_symbol symbol;
        enum timing_status status;
        const char *waveform;
        sed_time needed_resolution;
    } cases[] = {
        {SED_T_CCLW, TIMING_VIOLATED, "write +20 end", 0},
        {SED_T_CCLW, TIMING_UNRESOLVED, "write +21 end", 5 * SED_NS},
        {SED_T_CCLW, TIMING_UNRESOLVED, "write +30 end", SED_NS},
        {SED_T_CCLW, TIMING_UNRESOLVED, "write +39 end + write +33 end", 2 * SED_NS},
        {SED_T_CCLW, TIMING_PASS, "write +40 end", 0},
        {SED_T_AW8, TIMING_PASS, "a0=1 +10 write + end", 0},
        {SED_T_AW8, TIMING_UNRESOLVED, "a0=1 write + end", SED_NS},
        {SED_T_AW8, TIMING_VIOLATED, "write +10 a0=1 + end", 0},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct probe probe;
        probe_open(&probe, "sed1565", I8080, 5);
        probe.config.resolution = 10 * SED_NS;
        probe_play(&probe, "%s", cases[i].waveform);
        assert_int_equal(probe_row(&probe, cases[i].symbol)->status, cases[i].status);
        assert_int_equal(probe.timing.needed_resolution, cases[i].needed_resolution);
        assert_int_equal(probe.timing.at_grade[0], cases[i].status);
        probe_close(&probe);
    }
}

static void every_measurement_is_counted(void **state)
{
    (void)state;
    struct probe probe;
    probe_open(&probe, "sed1565", I8080, 5);
    probe.config.resolution = 10 * SED_NS;
    const int widths[] = {100, 20, 100, 10, 20, 35, 39, 40};
    for (size_t i = 0; i < COUNT_OF(widths); i++) {
        probe_play(&probe, "write +%d end", widths[i]);
    }
    const struct timing_row *row = probe_row(&probe, SED_T_CCLW);
    assert_int_equal(row->checked, 8);
    assert_int_equal(row->violations, 3);
    assert_int_equal(row->unresolved, 2);
    assert_int_equal(row->worst, 10 * SED_NS);
    assert_int_equal(row->first.measured, 20 * SED_NS);
    assert_int_equal(row->first.limit, 30 * SED_NS);
    probe_close(&probe);
}

static void the_table_lists_what_applies(void **state)
{
    (void)state;
    struct probe probe;
    probe_open(&probe, "sed1565", M6800, 5);
    probe_power_up(&probe, "");
    assert_int_equal(probe_row(&probe, SED_T_EWHW)->status, TIMING_NOT_EXERCISED);
    assert_int_equal(probe.timing.at_grade[0], TIMING_NOT_EXERCISED);
    assert_int_equal(probe_row(&probe, SED_T_DFR)->status, TIMING_NOT_EXERCISED);
    assert_int_equal(probe_row(&probe, SED_T_RISE)->status, TIMING_NOT_CHECKED);
    assert_null(probe_row(&probe, SED_T_CCLW));
    assert_null(probe_row(&probe, SED_F_CL));

    probe_play(&probe, "reset write +60 end + ps=0 + bits:1 + ms=0");
    assert_int_equal(probe_row(&probe, SED_T_EWHW)->status, TIMING_PASS);
    assert_int_equal(probe_row(&probe, SED_T_SAS)->status, TIMING_NOT_EXERCISED);
    assert_null(probe_row(&probe, SED_T_CCLW));
    assert_null(probe_row(&probe, SED_T_DFR));
    assert_int_equal(probe.timing.at_grade[1], TIMING_PASS);
    assert_int_equal(probe.timing.at_grade[2], TIMING_VIOLATED);
    assert_string_equal(timing_status_name(TIMING_NOT_EXERCISED), "not exercised");
    probe_close(&probe);
}

static void chips_add_up(void **state)
{
    (void)state;
    struct probe probes[2];
    probe_open(&probes[0], "sed1520", I8080, 5);
    probe_open(&probes[1], "sed1521", I8080, 5);
    probe_play(&probes[0], "+ write +100 end");
    probe_play(&probes[1], "write +150 end + write +200 end");
    const struct checker *checkers[] = {probes[0].checker, probes[1].checker};
    struct timing_summary summary;
    timing_summarise(checkers, 2, &summary);
    const struct timing_row *row = &summary.rows[3];
    assert_int_equal(row->symbol, SED_T_CC);
    assert_int_equal(row->checked, 3);
    assert_int_equal(row->violations, 2);
    assert_int_equal(row->worst, 100 * SED_NS);
    assert_int_equal(row->first.measured, 150 * SED_NS);
    probe_close(&probes[0]);
    probe_close(&probes[1]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_rule),
        cmocka_unit_test(sampled_verdicts_at_their_borders),
        cmocka_unit_test(every_measurement_is_counted),
        cmocka_unit_test(the_table_lists_what_applies),
        cmocka_unit_test(chips_add_up),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
