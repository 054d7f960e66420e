/* The host's waveforms, as a sink sees them and as the timing checker measures them. */
#include "sim/base/memory.h"
#include "sim/base/quantity.h"
#include "sim/sources/host/host.h"
#include "tb/support/scripted.h"
#include "tb/support/unit.h"

#include <stdio.h>

struct trace {
    unsigned count;
    unsigned fail_at; /* the call that returns false, counting from 1 */
    struct {
        sed_time time;
        struct input_pins pins[2];
    } instants[256];
};

static bool record(void *context, sed_time time, const struct input_pins *pins)
{
    struct trace *trace = context;
    assert_true(trace->count < COUNT_OF(trace->instants));
    assert_true(trace->count == 0 ? time == 0 : time > trace->instants[trace->count - 1].time);
    trace->instants[trace->count].time = time;
    trace->instants[trace->count].pins[0] = pins[0];
    trace->instants[trace->count].pins[1] = pins[1];
    return ++trace->count != trace->fail_at;
}

static struct host host;
static struct trace trace;

static void start(const struct board_config *config)
{
    trace = (struct trace){0};
    host_init(&host, config, (struct host_sink){.context = &trace, .drive = record});
}

static void start_on(const char *parts, enum sed_bus bus)
{
    struct board_config config = scripted_config(parts, bus);
    start(&config);
}

/* The levels of `shown` just before each rising edge of `pin`, in hex. */
static const char *at_rises(unsigned chip, sed_pins pin, sed_pins shown)
{
    static char text[256];
    int used = 0;
    text[0] = '\0';
    host_flush(&host);
    for (unsigned i = 1; i < trace.count; i++) {
        sed_pins before = trace.instants[i - 1].pins[chip].level;
        if ((~before & trace.instants[i].pins[chip].level & pin) != 0) {
            used += snprintf(text + used, sizeof text - (size_t)used, "%s%X", used > 0 ? " " : "",
                             (unsigned)((before & shown) >> __builtin_ctzll(shown)));
        }
    }
    return text;
}

static void a_serial_byte_goes_out_high_bit_first(void **state)
{
    (void)state;
    start_on("sed1565", SED_BUS_SERIAL);
    host_write(&host, 1, 0xC5);
    assert_int_equal(host_read(&host, 1), HOST_NO_DATA);
    assert_string_equal(at_rises(0, SED_SCL, SED_SI), "1 1 0 0 0 1 0 1");
    assert_string_equal(at_rises(0, SED_SCL, SED_A0), "1 1 1 1 1 1 1 1");
    assert_string_equal(at_rises(0, SED_SCL, SED_CS1_N), "0 0 0 0 0 0 0 0");
}

static void each_sed1500_mode_has_its_strobes(void **state)
{
    (void)state;
    static const struct {
        uint8_t mode;
        const char *strobes; /* A6-A0 and D7-D0 */
    } modes[] = {
        {0xF8, "7FF8 7FF8 7FF8 7FF8 73F8 76F8 76FA 76F5"},
        {0xFA, "7FFA 7FFA 7FFA 7FFA 63FA 635A"},
        {0xFC, "7FFC 7FFC 7FFC 7FFC 63FA 63F5"},
        {0xFE, "7FFE 7FFE 7FFE 7FFE 635A"},
    };
    for (size_t i = 0; i < COUNT_OF(modes); i++) {
        start_on("sed1500", SED_BUS_8080);
        host_initialise(&host, modes[i].mode);
        host_write(&host, 0x63, 0x5A);
        assert_string_equal(at_rises(0, SED_WR_RW, SED_A | SED_D), modes[i].strobes);
        assert_string_equal(at_rises(0, SED_CS1_N, SED_WR_RW), "1");
    }
}

static void chips_without_a_select_get_their_own_strobes(void **state)
{
    (void)state;
    static const struct {
        const char *parts;
        const char *at_first_chip;
    } boards[] = {{"sed1520,sed1520", "11"}, {"sed1520aa,sed1520aa", "11 22"}};
    for (size_t i = 0; i < COUNT_OF(boards); i++) {
        start_on(boards[i].parts, SED_BUS_8080);
        host_choose(&host, 1);
        host_write(&host, 1, 0x11);
        host_choose(&host, 2);
        host_write(&host, 1, 0x22);
        assert_string_equal(at_rises(0, SED_WR_RW, SED_D), boards[i].at_first_chip);
    }
    assert_string_equal(at_rises(0, SED_WR_RW, SED_CS1_N), "0 1");
    assert_string_equal(at_rises(1, SED_WR_RW, SED_CS1_N), "1 0");
}

static void chip_select_can_be_the_strobe(void **state)
{
    (void)state;
    start_on("sed1565", SED_BUS_8080);
    host_set_select(&host, HOST_SELECT_STROBE, SED_CS1_N);
    host_write(&host, 0, 0xAF);
    host_write(&host, 1, 0x55);
    assert_string_equal(at_rises(0, SED_CS1_N, SED_WR_RW | SED_A0 | SED_D), "AF 155");
}

static void a_tied_pin_never_moves(void **state)
{
    (void)state;
    struct board_config config = scripted_config("sed1565", SED_BUS_8080);
    config.chips[0].tied = SED_CS1_N | SED_RES;
    config.chips[0].tied_level = SED_RES;
    start(&config);
    host_reset(&host);
    host_write(&host, 0, 0xAF);
    host_end_burst(&host);
    assert_string_equal(at_rises(0, SED_WR_RW, SED_D), "AF");
    for (unsigned i = 0; i < trace.count; i++) {
        assert_int_equal(trace.instants[i].pins[0].level & config.chips[0].tied, SED_RES);
    }
}

static void an_aimed_access_ends_on_time(void **state)
{
    (void)state;
    for (enum sed_bus bus = 0; bus < SED_BUS_COUNT; bus++) {
        start_on("sed1526", bus);
        host_write(&host, 0, 0xAF);
        host_aim(&host, 77777777);
        host_write(&host, 1, 0x55);
        assert_int_equal(host.now, 77777777);
    }
}

static void a_failed_sink_is_not_called_again(void **state)
{
    (void)state;
    start_on("sed1565", SED_BUS_8080);
    trace.fail_at = 2;
    host_write(&host, 0, 0xAF);
    host_flush(&host);
    assert_true(host.failed);
    assert_int_equal(trace.count, 2);
}

/* Exercises every parameter of the bus under one `timing` statement. */
static struct scripted *exercise(const struct board_config *config, const char *timing,
                                 const char *mode)
{
    struct scripted *run = scripted_open(config);
    if (config->chips[0].part->addressed) {
        scripted_play(run, "mode %s; timing %s; data 55 55 AA; read ??*3; data 01", mode, timing);
    } else {
        scripted_play(run, "reset; command AF; timing %s; reset; command AF B8", timing);
        scripted_play(run, "data 55 55 AA; read ??*3; status; data 01; command B8");
    }
    scripted_result(run);
    return run;
}

static bool is_first_with_its_table(size_t index)
{
    for (size_t i = 0; i < index; i++) {
        if (sed_part_at(i)->ac == sed_part_at(index)->ac) {
            return false;
        }
    }
    return true;
}

/* Each grade of each AC table, on each bus. */
static void for_each_board(void (*check)(const struct board_config *config, unsigned grade))
{
    for (size_t i = 0; i < sed_part_count_with_variants(); i++) {
        const struct sed_part *part = sed_part_at(i);
        unsigned grades = is_first_with_its_table(i) ? sed_grade_count(part) : 0;
        for (unsigned grade = 0; grade < grades; grade++) {
            for (enum sed_bus bus = 0; bus < SED_BUS_COUNT; bus++) {
                struct board_config config = scripted_config(part->name, bus);
                config.supply.vdd = sed_grade_at(part, grade).min_millivolts / 1000.0;
                if (sed_part_has_bus(part, bus)) {
                    check(&config, grade);
                }
            }
        }
    }
}

static void check_margins(const struct board_config *config, unsigned grade)
{
    (void)grade;
    static const char *const modes[] = {"F8", "FA", "FC", "FE"};
    for (size_t mode = 0; mode < COUNT_OF(modes); mode++) {
        struct scripted *run = exercise(config, "default", modes[mode]);
        for (unsigned i = 0; i < run->result.timing.row_count; i++) {
            const struct timing_row *row = &run->result.timing.rows[i];
            if (sed_symbol_info(row->symbol)->side == SED_SIDE_HOST && row->checked > 0 &&
                row->margin < 20 * SED_NS) {
                fail_msg("%s: %s has a margin of %s", run->name, sed_symbol_info(row->symbol)->name,
                         format_time(row->margin).text);
            }
        }
        scripted_pass(run);
        run = exercise(config, "fastest", modes[mode]);
        assert_null(finding_in(&run->result, FINDING_SHORT_READ));
        scripted_pass(run);
    }
}

static void the_default_has_a_margin_and_the_fastest_is_legal(void **state)
{
    (void)state;
    for_each_board(check_margins);
}

/* Whether missing one limit must miss `other` too. */
static bool missed_with(const struct board_result *result, enum sed_symbol missed,
                        enum sed_symbol other)
{
    /* A cycle may be just the sum of its two phases. */
    static const enum sed_symbol cycles[][3] = {{SED_T_WC, SED_T_W, SED_T_WR},
                                                {SED_T_SCYC, SED_T_SLW, SED_T_SHW},
                                                {SED_T_CYC8, SED_T_CCLW, SED_T_CCHW},
                                                {SED_T_CYC8, SED_T_CCLR, SED_T_CCHR}};
    for (size_t i = 0; i < COUNT_OF(cycles); i++) {
        if (missed == cycles[i][0] && (other == cycles[i][1] || other == cycles[i][2])) {
            return timing_in(result, missed)->limit.min ==
                   timing_in(result, cycles[i][1])->limit.min +
                       timing_in(result, cycles[i][2])->limit.min;
        }
    }
    /* An address that comes late in a read starts another read cycle. */
    return missed == SED_T_AW && other == SED_T_RC;
}

static void check_override(const struct board_config *config, enum sed_symbol symbol,
                           sed_time limit, sed_time offset)
{
    const char *name = sed_symbol_info(symbol)->name;
    bool one_bus = symbol == SED_T_AS || symbol == SED_T_AH || symbol == SED_T_PS;
    char timing[128];
    snprintf(timing, sizeof timing, "%s %s", name, format_time(limit + offset).text);
    struct scripted *run = exercise(config, timing, one_bus ? "F8" : "FE");
    for (unsigned i = 0; i < run->result.timing.row_count; i++) {
        const struct timing_row *row = &run->result.timing.rows[i];
        bool wanted =
            offset < 0 && (row->symbol == symbol || missed_with(&run->result, symbol, row->symbol));
        if ((row->violations > 0) != wanted) {
            fail_msg("%s at %g V with %s: %s is %s", run->name, config->supply.vdd, timing,
                     sed_symbol_info(row->symbol)->name, format_time(row->worst).text);
        }
    }
    const struct timing_row *row = timing_in(&run->result, symbol);
    if (row->worst != limit + offset) {
        fail_msg("%s with %s: it is %s", run->name, timing, format_time(row->worst).text);
    }
    assert_null(finding_in(&run->result, FINDING_MISMATCH));
    scripted_close(run);
}

static void check_overrides(const struct board_config *config, unsigned grade)
{
    struct host_times times = {.part = config->chips[0].part, .grade = grade};
    host_times_fastest(&times);
    for (enum sed_symbol symbol = 0; symbol < SED_SYMBOL_COUNT; symbol++) {
        enum sed_bus bus = sed_symbol_info(symbol)->bus;
        if (host_times_has(&times, symbol) && (bus == config->bus || bus == SED_BUS_NONE)) {
            check_override(config, symbol, times.of[symbol].least, 0);
            /* A hold of 0 cannot be missed: the chip would take the next value. */
            if (times.of[symbol].least > host_times_shortest(symbol)) {
                check_override(config, symbol, times.of[symbol].least, -SED_NS);
            }
            check_override(config, symbol, times.of[symbol].least, 1234);
        }
    }
}

static void an_override_sets_that_parameter_and_no_other(void **state)
{
    (void)state;
    for_each_board(check_overrides);
}

static void a_far_override_is_exact_too(void **state)
{
    (void)state;
    static const struct {
        const char *timing;
        enum sed_symbol symbol;
        sed_time value;
    } cases[] = {
        {"tCYC8 20ns", SED_T_CYC8, 20 * SED_NS},
        {"tCYC8 5us", SED_T_CYC8, 5 * SED_US},
        {"tCCHW 1ns", SED_T_CCHW, SED_NS},
        {"tCCHW 5us", SED_T_CCHW, 5 * SED_US},
        {"tDS8 3us", SED_T_DS8, 3 * SED_US},
        {"tDH8 3us", SED_T_DH8, 3 * SED_US},
        {"tAW8 3us", SED_T_AW8, 3 * SED_US},
        {"tAH8 3us", SED_T_AH8, 3 * SED_US},
        {"tDH8 0", SED_T_DH8, 0},
        {"tCCLW 1ns", SED_T_CCLW, SED_NS},
    };
    struct board_config config = scripted_config("sed1565", SED_BUS_8080);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct scripted *run = scripted_open(&config);
        scripted_play(run, "reset; timing %s; data 55 55 AA; command E3", cases[i].timing);
        assert_int_equal(timing_in(scripted_result(run), cases[i].symbol)->worst, cases[i].value);
        scripted_close(run);
    }
}

/* At this grade the data's setup and hold fill the shortest high and low times exactly. */
static void overrides_at_their_limits_break_no_other(void **state)
{
    (void)state;
    struct board_config config = scripted_config("sed1565", SED_BUS_SERIAL);
    config.supply.vdd = 2;
    struct scripted *run = scripted_open(&config);
    scripted_play(run, "reset; cs held; timing tSHW limit tSDS limit; data 55 55");
    scripted_play(run, "timing default tSHW limit tSDH limit; data 55; timing fastest; data AA");
    scripted_pass(run);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_serial_byte_goes_out_high_bit_first),
        cmocka_unit_test(each_sed1500_mode_has_its_strobes),
        cmocka_unit_test(chips_without_a_select_get_their_own_strobes),
        cmocka_unit_test(chip_select_can_be_the_strobe),
        cmocka_unit_test(a_tied_pin_never_moves),
        cmocka_unit_test(an_aimed_access_ends_on_time),
        cmocka_unit_test(a_failed_sink_is_not_called_again),
        cmocka_unit_test(the_default_has_a_margin_and_the_fastest_is_legal),
        cmocka_unit_test(an_override_sets_that_parameter_and_no_other),
        cmocka_unit_test(a_far_override_is_exact_too),
        cmocka_unit_test(overrides_at_their_limits_break_no_other),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
