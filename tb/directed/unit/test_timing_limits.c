/* Each host-side limit of each part, bus and grade, met exactly and missed by 1 ns; and the chip's
 * own limits. The numbers are the datasheets', in their order, and none comes from limits.c. */
#include "sim/base/memory.h"
#include "tb/support/probe.h"
#include "tb/support/unit.h"

#include <stdio.h>
#include <string.h>

enum { NONE = -9999 };

struct parallel {
    int setup, hold, cycle, write, read, after_write, after_read, data_setup, data_hold;
    int access, release_min, release_max;
};

#define LIKE_1520 "sed1520 sed1520aa sed1521 sed1521aa "
#define LIKE_1526 "sed1526 sed1528 sed1526b sed1528b "
#define LIKE_1565 "sed1565 sed1566 sed1567 sed1568 sed1569 "
#define LIKE_1575 "sed1575 sed1577 "

/* clang-format off */
static const struct sheet {
    const char *parts; /* each name is followed by a space */
    double vdd;
    struct parallel bus[2]; /* 8080, 6800 */
    struct {
        int cycle, high, low, a0_setup, a0_hold, si_setup, si_hold, select_setup, select_hold;
    } serial;
    int reset_width, reset_wait, fr_delay;
} sheets[] = {
    {LIKE_1520, 5.0, {{20, 10, 1000, 200, 200, NONE, NONE,  80, 10,  90, 10,  60},
                      {20, 10, 1000,  80, 100, NONE, NONE,  80, 10,  90, 10,  60}},
     {0}, 1000, 1000, 400},
    {LIKE_1520, 3.0, {{40, 20, 2000, 400, 400, NONE, NONE, 160, 20, 180, 20, 120},
                      {40, 20, 2000, 160, 200, NONE, NONE, 160, 20, 180, 20, 120}},
     {0}, 1000, 1000, 800},
    {LIKE_1526, 5.0, {{ 5,  5,  400, 100,  75,  145,  145,  80, 10,  80, 10,  60},
                      {20, 10,  400,  75,  85,  145,  135,  80, 10,  90, 10,  60}},
     {500, 150, 150, 120, 200, 120, 120, 80, 400}, 10000, 1000, 400},
    {LIKE_1526, 3.0, {{10, 10,  800, 185, 185,  285,  285, 160, 20, 180, 20, 120},
                      {40, 20,  800, 145, 185,  325,  285, 160, 20, 180, 20, 120}},
     {1000, 300, 300, 250, 400, 250, 250, 160, 800}, 30000, 3000, 800},
    {LIKE_1565, 5.0, {{ 0,  0,  166,  30,  70,   30,   30,  30, 10,  70,  5,  50},
                      { 0,  0,  166,  30,  70,   30,   30,  30, 10,  70, 10,  50}},
     {200, 75, 75, 50, 100, 50, 50, 100, 100}, 500, 500, 40},
    {LIKE_1565, 3.3, {{ 0,  0,  300,  60, 120,   60,   60,  40, 15, 140, 10, 100},
                      { 0,  0,  300,  60, 120,   60,   60,  40, 15, 140, 10, 100}},
     {250, 100, 100, 150, 150, 100, 100, 150, 150}, 1000, 1000, 80},
    {LIKE_1565, 2.0, {{ 0,  0, 1000, 120, 240,  120,  120,  80, 30, 280, 10, 200},
                      { 0,  0, 1000, 120, 240,  120,  120,  80, 30, 280, 10, 200}},
     {400, 150, 150, 250, 250, 150, 150, 250, 250}, 1500, 1500, 200},
    {LIKE_1575, 5.0, {{ 0,  0,  250,  30,  70,   30,   30,  30, 10,  70,  5,  50},
                      { 0,  0,  250,  30,  70,   30,   30,  30, 10,  70,  5,  50}},
     {200, 75, 75, 50, 100, 50, 50, 100, 100}, 500, 500, 40},
    {LIKE_1575, 4.0, {{ 0,  0,  300,  60, 120,   60,   60,  40, 15, 140, 10, 100},
                      { 0,  0,  300,  60, 120,   60,   60,  40, 15, 140, 10, 100}},
     {250, 100, 100, 150, 150, 100, 100, 150, 150}, 1000, 1000, 80},
    {LIKE_1575, 3.3, {{ 0,  0,  800, 120, 240,  120,  120,  80, 30, 280, 10, 200},
                      { 0,  0,  800, 120, 240,  120,  120,  80, 30, 280, 10, 200}},
     {400, 150, 150, 250, 250, 150, 150, 250, 250}, 1500, 1500, 200},

    /* Below 3.3 V a Sitronix E phase fails only under the smaller of its two figures.
     * The UC1701's serial limits of 0 cannot be missed, and have a rule of their own. */
    {"st7565r ", 3.3, {{0, 0, 240, 80, 140, 80, 80, 40, 20, 70, 5, 50},
                       {0, 0, 240, 80, 140, 80, 80, 40, 10, 70, 5, 50}},
     {50, 25, 25, 20, 10, 20, 10, 20, 40}, 1000, 1000, NONE},
    {"st7565r ", 2.7, {{0, 0, 400, 220, 220, 180, 180, 40, 0, 140, 10, 100},
                       {0, 0, 400, 180, 180, 180, 180, 40, 0, 140, 10, 100}},
     {100, 50, 50, 30, 20, 30, 20, 30, 60}, 2000, 2000, NONE},
    {"st7565r ", 1.8, {{0, 0, 640, 360, 360, 280, 280, 80, 0, 240, 10, 200},
                       {0, 0, 640, 280, 280, 280, 280, 80, 0, 240, 10, 200}},
     {200, 80, 80, 60, 30, 60, 30, 40, 100}, 3000, 3000, NONE},
    {"st7565p ", 3.3, {{0, 0, 240, 80, 140, 80, 80, 40, 0, 70, 5, 50},
                       {0, 0, 240, 80, 140, 80, 80, 40, 0, 70, 5, 50}},
     {50, 25, 25, 20, 10, 20, 10, 20, 40}, 1000, 1000, NONE},
    {"st7565p ", 2.7, {{0, 0, 400, 220, 220, 180, 180, 40, 0, 140, 10, 100},
                       {0, 0, 400, 180, 180, 180, 180, 40, 0, 140, 10, 100}},
     {100, 50, 50, 30, 20, 30, 20, 30, 60}, 2000, 2000, NONE},
    {"st7565p ", 1.8, {{0, 0, 640, 360, 360, 280, 280, 80, 0, 240, 10, 200},
                       {0, 0, 640, 280, 280, 280, 280, 80, 0, 240, 10, 200}},
     {200, 80, 80, 60, 30, 60, 30, 40, 100}, 3000, 3000, NONE},
    {"st7567 ", 3.3, {{0, 10, 240, 80, 140, 80, 80, 40, 20, 70, 5, 50},
                      {0, 10, 240, 80, 140, 80, 80, 40, 10, 70, 5, 50}},
     {50, 25, 25, 20, 10, 20, 10, 20, 40}, 1000, 1000, NONE},
    {"st7567 ", 2.8, {{0, 0, 400, 220, 220, 180, 180, 40, 20, 140, 10, 100},
                      {0, 0, 400, 180, 180, 180, 180, 40, 20, 140, 10, 100}},
     {100, 50, 50, 30, 20, 30, 20, 30, 60}, 2000, 2000, NONE},
    {"st7567 ", 1.8, {{0, 0, 640, 360, 360, 280, 280, 80, 20, 240, 10, 200},
                      {0, 0, 640, 280, 280, 280, 280, 80, 20, 240, 10, 200}},
     {200, 80, 80, 60, 30, 60, 30, 40, 100}, 3000, 3000, NONE},
    {"uc1701 ", 2.5, {{0}}, {30, 15, 15, NONE, NONE, 12, NONE, 5, 5}, 3000, 6000000, NONE},
    {"uc1701 ", 1.8, {{0}}, {60, 30, 30, NONE, NONE, 24, NONE, 10, 10}, 3000, 6000000, NONE},
    {"sbn1661 ", 5.0, {{20, 10, 1000, 200, 200, NONE, NONE, 80, 10, 90, 10, 60},
                       {20, 10, 1000, 80, 100, NONE, NONE, 80, 10, 90, 10, 60}},
     {0}, NONE, 1000, 360},
    {"sbn1661 ", 3.0, {{40, 20, 2000, 400, 400, NONE, NONE, 160, 20, 180, 20, 120},
                       {40, 20, 2000, 160, 200, NONE, NONE, 160, 20, 180, 20, 120}},
     {0}, NONE, 1000, 600},
};
/* clang-format on */

struct subject {
    const char *part;
    enum sed_bus bus;
    double vdd;
};

/* The time under test, less `spent`, stands between the two halves of the waveform. Where a cycle
 * is the sum of its phases, a miss takes the symbol `also` with it. */
static void check_spent(struct subject subject, enum sed_symbol symbol, int limit, int spent,
                        const char *before, const char *after, const char *also)
{
    /* Data that changes before its edge misses the setup, and never a hold of 0. */
    bool can_miss = limit != 0 || (symbol != SED_T_DH8 && symbol != SED_T_DH6);
    for (int missed_by = 0; limit != NONE && missed_by <= can_miss; missed_by++) {
        struct probe probe;
        probe_open(&probe, subject.part, subject.bus, subject.vdd);
        probe_play(&probe, "%s +%d %s", before, limit - spent - missed_by, after);
        const char *name = sed_symbol_info(symbol)->name;
        char names[32];
        snprintf(names, sizeof names, "%s%s", name, also);
        if (strcmp(probe_violated(&probe), missed_by != 0 ? names : "") != 0) {
            fail_msg("%s on %s at %g V, missed by %d ns: violated \"%s\"", name, subject.part,
                     subject.vdd, missed_by, probe.names);
        }
        const struct timing_row *row = probe_row(&probe, symbol);
        assert_int_equal(row->status, missed_by != 0 ? TIMING_VIOLATED : TIMING_PASS);
        assert_int_equal(row->worst, (limit - missed_by) * SED_NS);
        assert_int_equal(row->margin, -missed_by * SED_NS);
        assert_int_equal(probe.violations_heard, missed_by * (*also != '\0' ? 2 : 1));
        probe_close(&probe);
    }
}

static void check(struct subject subject, enum sed_symbol symbol, int limit, const char *before,
                  const char *after)
{
    check_spent(subject, symbol, limit, 0, before, after, "");
}

/* A time on the chip's outputs, on each bound and 1 ns past it. */
static void check_chip(struct subject subject, enum sed_symbol symbol, int min, int max)
{
    struct probe probe;
    probe_open(&probe, subject.part, subject.bus, subject.vdd);
    probe_power_up(&probe, "");
    const int bounds[] = {min, max};
    uint64_t violations = 0;
    for (int side = 0; side < 2; side++) {
        if (bounds[side] != NONE) {
            checker_measure(probe.checker, symbol, 0, bounds[side] * SED_NS);
            assert_int_equal(checker_violation_count(probe.checker), violations);
            checker_measure(probe.checker, symbol, 0, (bounds[side] + 2 * side - 1) * SED_NS);
            assert_int_equal(checker_violation_count(probe.checker), ++violations);
        }
    }
    const struct timing_row *row = probe_row(&probe, symbol);
    assert_int_equal(row->limit.min == SED_NO_MIN, min == NONE);
    assert_int_equal(row->limit.max == SED_NO_MAX, max == NONE);
    probe_close(&probe);
}

static void check_parallel(struct subject on, const struct parallel *ns)
{
    bool one_width = ns->after_write == NONE;
    bool m6800 = on.bus == SED_BUS_6800;
    enum sed_symbol write = m6800 ? SED_T_EWHW : one_width ? SED_T_CC : SED_T_CCLW;
    enum sed_symbol read = m6800 ? SED_T_EWHR : one_width ? SED_T_CC : SED_T_CCLR;
    char strobe[32];
    snprintf(strobe, sizeof strobe, "write +%d end", ns->write);

    check(on, m6800 ? SED_T_AW6 : SED_T_AW8, ns->setup, "a0=1", "write + end");
    check(on, m6800 ? SED_T_AH6 : SED_T_AH8, ns->hold, "write + end", "a0=1");
    check_spent(on, m6800 ? SED_T_CYC6 : SED_T_CYC8, ns->cycle, ns->write, strobe, strobe,
                ns->write + ns->after_write == ns->cycle ? " tCCHW" : "");
    check(on, write, ns->write, "write", "end");
    check(on, read, ns->read, "reading + read", "end");
    check(on, m6800 ? SED_T_EWLW : SED_T_CCHW, ns->after_write, "write + end", "write + end");
    check(on, m6800 ? SED_T_EWLR : SED_T_CCHR, ns->after_read, "reading + read + end",
          "read + end");
    check(on, m6800 ? SED_T_DS6 : SED_T_DS8, ns->data_setup, "write + d=01", "end");
    check(on, m6800 ? SED_T_DH6 : SED_T_DH8, ns->data_hold, "write + end", "d=80");
    if (m6800) {
        check(on, SED_T_AW6, ns->setup, "rw=1", "read + end");
        check(on, SED_T_AH6, ns->hold, "write + end", "rw=1");
    }
    check_chip(on, m6800 ? SED_T_ACC6 : SED_T_ACC8, NONE, ns->access);
    check_chip(on, m6800 ? SED_T_OH6 : SED_T_OH8, ns->release_min, ns->release_max);
}

static void check_serial(struct subject on, const struct sheet *sheet)
{
    char low_phase[32];
    snprintf(low_phase, sizeof low_phase, "scl=0 +%d scl=1", sheet->serial.low);
    check_spent(on, SED_T_SCYC, sheet->serial.cycle, sheet->serial.low, low_phase, "scl=0",
                sheet->serial.low + sheet->serial.high == sheet->serial.cycle ? " tSHW" : "");
    check(on, SED_T_SHW, sheet->serial.high, "scl=0 + scl=1", "scl=0");
    check(on, SED_T_SLW, sheet->serial.low, "scl=0", "scl=1");
    check(on, SED_T_SAS, sheet->serial.a0_setup, "bits:7 scl=0 + a0=1", "scl=1");
    check(on, SED_T_SAH, sheet->serial.a0_hold, "bits:7 scl=0 + scl=1", "a0=1");
    check(on, SED_T_SDS, sheet->serial.si_setup, "scl=0 + si=1", "scl=1");
    check(on, SED_T_SDH, sheet->serial.si_hold, "scl=0 + scl=1", "si=1");
    check(on, SED_T_CSS, sheet->serial.select_setup, "cs=1 + scl=0 + cs=0", "scl=1");
    if ((sed_part_find(on.part)->pins & SED_CS2) != 0) {
        check(on, SED_T_CSS, sheet->serial.select_setup, "cs2=0 + scl=0 + cs2=1", "scl=1");
    }
    check(on, SED_T_CSH, sheet->serial.select_hold, "scl=0 + scl=1", "cs=1");
}

static void check_part(const struct sed_part *part, const struct sheet *sheet)
{
    for (enum sed_bus bus = 0; bus < SED_BUS_COUNT; bus++) {
        if (!sed_part_has_bus(part, bus)) {
            continue;
        }
        struct subject on = {part->name, bus, sheet->vdd};
        check(on, SED_T_RW, sheet->reset_width, "assert", "release");
        if (bus == SED_BUS_SERIAL) {
            check_serial(on, sheet);
            check(on, SED_T_R, sheet->reset_wait, "scl=0 assert +50000 release", "scl=1");
            continue;
        }
        check_parallel(on, &sheet->bus[bus]);
        check(on, SED_T_R, sheet->reset_wait, "assert +50000 release", "write + end");
        if (part->select_is_address && (part->pins & SED_CS1_N) != 0) {
            bool m6800 = bus == SED_BUS_6800;
            check(on, m6800 ? SED_T_AW6 : SED_T_AW8, sheet->bus[bus].setup, "cs=1 + cs=0",
                  "write + end");
            check(on, m6800 ? SED_T_AH6 : SED_T_AH8, sheet->bus[bus].hold, "write + end", "cs=1");
        }
    }
    struct subject any = {part->name, SED_BUS_8080, sheet->vdd};
    if (part->commons != 0 && sheet->fr_delay != NONE) {
        check_chip(any, SED_T_DFR, NONE, sheet->fr_delay);
    }
    if (strcmp(sheet->parts, LIKE_1575) == 0) {
        check_chip(any, SED_T_DSNC, NONE, sheet->fr_delay);
    }
}

static void parts_with_commands(void **state)
{
    (void)state;
    for (size_t i = 0; i < sed_part_count_with_variants(); i++) {
        const struct sed_part *part = sed_part_at(i);
        if (i >= sed_part_count() && !part->compatible) {
            continue; /* a type of a part that is already checked */
        }
        char name[32];
        snprintf(name, sizeof name, "%s ", part->name);
        unsigned tables = 0;
        for (size_t j = 0; j < COUNT_OF(sheets); j++) {
            if (strstr(sheets[j].parts, name) != NULL) {
                check_part(part, &sheets[j]);
                tables++;
            }
        }
        if (tables != (part->addressed ? 0 : sed_grade_count(part))) {
            fail_msg("%s has %u sheets here", part->name, tables);
        }
    }
}

#define MODE(CODE) "a=7F D:" CODE " cs=1 + cs=0 a=00 d=00 + "

static void sed1500(void **state)
{
    (void)state;
    struct subject on = {"sed1500", SED_BUS_8080, 5};
    check_spent(on, SED_T_RC, 1000, 800, "read +800 end", "write +800 end", "");
    check_spent(on, SED_T_WC, 1000, 800, "write +800 end", "read +800 end", "");
    check_spent(on, SED_T_RC, 1000, 700, MODE("FC") "read +250 end +200 read +250 end",
                "read + end", "");
    check(on, SED_T_W, 800, "write", "end");
    check(on, SED_T_W, 800, MODE("FA") "D:00 write", "end");
    check(on, SED_T_AS, 200, MODE("FA") "write", "end");
    check(on, SED_T_AS, 200, MODE("F8") "D:00 write", "end");
    check(on, SED_T_AW, 0, "a=10", "write + end");
    check(on, SED_T_WR, 200, "write + end", "a=40");
    check(on, SED_T_AH, 100, MODE("FA") "write + end", "a=40");
    check(on, SED_T_AH, 100, MODE("F8") "write + end", "a=08");
    check(on, SED_T_PS, 200, MODE("FA") "write + end", "read + end");
    check(on, SED_T_PS, 200, MODE("FC") "write + end", "write + end");
    check(on, SED_T_PS, 200, MODE("F8") "write + end", "write + end");
    check(on, SED_T_DS, 300, "write + d=80", "end");
    check(on, SED_T_DS, 300, MODE("FC") "write + d=08", "end");
    check(on, SED_T_DH, 100, "write + end", "d=80");
    check(on, SED_T_DH, 100, MODE("FC") "write + end", "d=08");
    check_chip(on, SED_T_A1, NONE, 800);
    check_chip(on, SED_T_A0, NONE, 800);
    check_chip(on, SED_T_RX, NONE, 150);
    check_chip(on, SED_T_OD, 30, NONE);
    check_chip(on, SED_T_OHA, 20, NONE);
}

static void grades_and_their_borders(void **state)
{
    (void)state;
    static const struct {
        const char *part;
        double vdd;
        int grade;
    } cases[] = {
        {"sed1500", 5.51, -1}, {"sed1500", 5.5, 0},   {"sed1500", 4.5, 0},  {"sed1500", 4.49, -1},
        {"sed1520", 4.5, 0},   {"sed1520", 4.49, 1},  {"sed1520", 2.4, 1},  {"sed1520", 2.39, -1},
        {"sed1526", 4.5, 0},   {"sed1526", 4.49, 1},  {"sed1526", 2.7, 1},  {"sed1526", 2.69, -1},
        {"sed1565", 4.5, 0},   {"sed1565", 2.7, 1},   {"sed1565", 2.69, 2}, {"sed1565", 1.8, 2},
        {"sed1565", 1.79, -1}, {"sed1565", 5.51, -1}, {"sed1575", 3.6, 1},  {"sed1575", 3.59, 2},
        {"sed1575", 2.4, 2},   {"sed1575", 2.39, -1},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        unsigned grade = 0;
        bool found = sed_grade_find(sed_part_find(cases[i].part), cases[i].vdd, &grade);
        assert_int_equal(found ? (int)grade : -1, cases[i].grade);
    }
}

static void every_symbol_is_described_and_used(void **state)
{
    (void)state;
    for (enum sed_symbol symbol = 0; symbol < SED_SYMBOL_COUNT; symbol++) {
        assert_non_null(sed_symbol_info(symbol)->name);
        assert_non_null(sed_symbol_info(symbol)->description);
        struct sed_limit limit;
        size_t part = 0;
        while (part < sed_part_count() && !sed_limit_find(sed_part_at(part), 0, symbol, &limit)) {
            part++;
        }
        assert_true(part < sed_part_count());
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(parts_with_commands),
        cmocka_unit_test(sed1500),
        cmocka_unit_test(grades_and_their_borders),
        cmocka_unit_test(every_symbol_is_described_and_used),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
