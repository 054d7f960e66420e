/* The script language: what it accepts, what it reports and what it refuses. */
#include "sim/base/memory.h"
#include "tb/support/scripted.h"
#include "tb/support/unit.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static struct scripted *open_on(const char *parts, enum sed_bus bus)
{
    struct board_config config = scripted_config(parts, bus);
    return scripted_open(&config);
}

static void assert_has(const char *text, const char *part)
{
    if (strstr(text, part) == NULL) {
        fail_msg("'%s' lacks '%s'", text, part);
    }
}

static uint64_t data_written(const char *parts, enum sed_bus bus, const char *text)
{
    struct scripted *run = open_on(parts, bus);
    scripted_play(run, "%s", text);
    uint64_t count = scripted_result(run)->accesses.data;
    scripted_pass(run);
    return count;
}

static void bytes_and_times_have_several_spellings(void **state)
{
    (void)state;
    const char *text = "VERSION 1; ;\t# a comment;Reset#another;DATA 0x5a,5A, 7 00*3 ff*0;"
                       "Wait 1.5 US; wait 0; Timing TDS8 40 ns; Column 0;"
                       "READ ?? 5A 0X5A 0F/07 ??*2 0";
    assert_int_equal(data_written("sed1565", SED_BUS_8080, text), 6);
}

static void blocks_nest(void **state)
{
    (void)state;
    const char *text = "reset; repeat 3; data 1; repeat 4; data 2 3; end;"
                       "repeat 0; data 4; end; end; data 5; repeat 2; data 6; end";
    assert_int_equal(data_written("sed1565", SED_BUS_SERIAL, text), 3 * (1 + 4 * 2) + 1 + 2);
}

static void conditions_see_the_bus_and_the_first_part(void **state)
{
    (void)state;
    const char *text = "reset; if 8080 serial; data 0; end; if not 8080; data 0*2; end;"
                       "if SED1566; data 0*4; end; if family sed1520 sed1565; data 0*8; end;"
                       "if family sed1500; mode FE; end";
    assert_int_equal(data_written("sed1566", SED_BUS_8080, text), 1 + 4 + 8);
    assert_int_equal(data_written("sed1565", SED_BUS_SERIAL, text), 1 + 2 + 8);
    assert_int_equal(data_written("sed1575", SED_BUS_6800, text), 2);
}

static void a_failed_expectation_names_its_line(void **state)
{
    (void)state;
    static const struct {
        const char *statement;
        enum finding_id id;
        const char *message;
    } cases[] = {
        {"read ?? 04", FINDING_READ_MISMATCH, "read gave 05, and the script expects 04."},
        {"status 60/20", FINDING_READ_MISMATCH, "40, and the script expects 60 under the mask 20"},
        {"expect dots 0 0 ?X", FINDING_PICTURE_MISMATCH, "x 1, y 0 is dark"},
        {"expect dots 131 0 ..", FINDING_PICTURE_MISMATCH, "no dot at x 132, y 0"},
        {"expect row 2 dark", FINDING_PICTURE_MISMATCH, "x 0, y 2 is lit"},
        {"expect all lit", FINDING_PICTURE_MISMATCH, "x 1, y 0 is dark"},
        {"expect picture tb/samples/sed1565.pbm", FINDING_PICTURE_MISMATCH, "dots"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct scripted *run = open_on("sed1565", SED_BUS_6800);
        scripted_play(run, "reset; data 05; command AF; column 0; expect dots 0 0 X.");
        assert_false(board_has_faults(run->board));
        scripted_play(run, "repeat 2; %s; end", cases[i].statement);
        const struct finding *finding = finding_in(scripted_result(run), cases[i].id);
        assert_non_null(finding);
        assert_has(finding->message, "6800:7: ");
        assert_has(finding->message, cases[i].message);
        scripted_close(run);
    }
}

static void a_read_that_nothing_answers_fails(void **state)
{
    (void)state;
    struct scripted *run = open_on("sed1526,sed1526", SED_BUS_8080);
    scripted_play(run, "reset; chips 1; reset begin; chips all; status 68");
    const struct finding *finding = finding_in(scripted_result(run), FINDING_READ_MISMATCH);
    assert_non_null(finding);
    assert_has(finding->message, "of chip 1 gave an undriven bus");
    assert_int_equal(finding->count, 1);
    scripted_close(run);
}

static void the_serial_bus_skips_reads(void **state)
{
    (void)state;
    struct scripted *run = open_on("sed1565", SED_BUS_SERIAL);
    scripted_play(run, "reset; status 12; read 34 56");
    assert_int_equal(scripted_result(run)->accesses.commands + run->result.accesses.reads, 0);
    scripted_pass(run);
}

static void raw_pins_make_an_access(void **state)
{
    (void)state;
    struct scripted *run = open_on("sed1565", SED_BUS_8080);
    scripted_play(run, "reset; pins CS1_N=0 a0=1 d=A5 wr_n=0; wait 31ns; pins wr_n=x;"
                       "wait 12ns; pins d=z cs1_n=1; wait 1us; column 0; read ?? A5");
    assert_int_equal(timing_in(scripted_result(run), SED_T_CCLW)->worst, 31 * SED_NS);
    assert_int_equal(timing_in(&run->result, SED_T_DH8)->worst, 12 * SED_NS);
    scripted_pass(run);
}

static void a_picture_is_placed_clipped_and_shared(void **state)
{
    (void)state;
    struct scripted *run = open_on("sed1520,sed1520", SED_BUS_8080);
    /* Its third row has the top of "sed", and lands across both chips and on two pages. */
    scripted_play(run, "reset; command AF; draw \"tb/samples/sed1500.pbm\" 58 13;"
                       "expect row 12 dark; expect dots 57 15 ..XXXX..XXX...XXXX;"
                       "expect dots 57 19 .XXXX...XXXX..XXXX; expect row 21 dark");
    scripted_play(run, "chips 1; draw tb/samples/sed1500.pbm 58 0; expect dots 57 2 ....XX.");
    scripted_play(run, "draw tb/samples/sed1500.pbm 119 29; expect dots 119 31 .XX");
    assert_null(finding_in(scripted_result(run), FINDING_COLUMN_OVERFLOW));
    scripted_pass(run);
}

struct moments {
    sed_time access;
    sed_time row;
    unsigned row_number;
};

static void note_moments(void *context, sed_time time, unsigned chip, struct input_pins pins,
                         const struct sed_chip *model, unsigned events)
{
    (void)chip;
    (void)pins;
    struct moments *moments = context;
    if ((events & SED_EVENT_ACCESS) != 0) {
        moments->access = time;
    }
    if ((events & SED_EVENT_ROW) != 0) {
        moments->row = time;
        moments->row_number = model->scan.row;
    }
}

static void aim_meets_the_scan(void **state)
{
    (void)state;
    static const struct {
        const char *target;
        sed_time before_row;
    } cases[] = {{"row 9 -3us", 3 * SED_US}, {"fetch 9", 25 * SED_US}, {"row 9 1us", -SED_US}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct board_config config = scripted_config("sed1565", SED_BUS_SERIAL);
        config.clock_hz = 20000;
        struct scripted *run = scripted_open(&config);
        struct moments moments = {0};
        board_observe(run->board, &(struct board_observer){&moments, .pins = note_moments});
        scripted_play(run, "reset; aim %s; command E3; wait 1 clock", cases[i].target);
        scripted_result(run);
        assert_int_equal(moments.row_number, 9);
        assert_in_range(moments.row - moments.access - cases[i].before_row, 0, BOARD_SYSTEM_CLOCK);
        scripted_pass(run);
    }
}

static void waits_count_clocks_rows_and_frames(void **state)
{
    (void)state;
    struct board_config config = scripted_config("sed1565", SED_BUS_8080);
    config.clock_hz = 20000;
    struct scripted *run = scripted_open(&config);
    scripted_play(run, "wait 3 clocks; wait 2 rows; wait 1 frame");
    assert_int_equal(scripted_result(run)->simulated / SED_US, (3 + 2 * 4 + 65 * 4) * 50);
    scripted_pass(run);
}

static void assert_refused(const char *parts, const char *text, const char *message)
{
    struct scripted *run = open_on(parts, SED_BUS_8080);
    struct error error;
    if (scripted_try(run, text, &error)) {
        fail_msg("'%.80s' was accepted", text);
    }
    assert_has(error.message, message);
    scripted_close(run);
}

static void a_bad_statement_is_named_with_its_line(void **state)
{
    (void)state;
    static const char *const cases[][3] = {
        {"sed1565", "# nothing", "has no statements"},
        {"sed1565", "reset; ; comand AF", ":3: 'comand' is no statement"},
        {"sed1565", "version 2", ":1: the script is of version 2"},
        {"sed1565", "reset; version 1", ":2: 'version' comes before"},
        {"sed1565", "data", ":1: a byte is missing"},
        {"sed1565", "data 100", "'100' is no byte"},
        {"sed1565", "data ??", "is no byte"},
        {"sed1565", "read 5A/", "is no byte"},
        {"sed1565", "data 00*99999999999999999999", "from 0 to 1000000"},
        {"sed1565", "reset now", "expected begin or end, not 'now'"},
        {"sed1565", "page 1 2", "'2' is one word too many"},
        {"sed1520", "page 4", "from 0 to 3"},
        {"sed1565", "column -1", "from 0 to 255"},
        {"sed1565", "wait 5", "a time with a unit"},
        {"sed1565", "wait -1us", "is from 0 ns to 3600 s"},
        {"sed1565", "wait 1000000 frames", "past the limit"},
        {"sed1565", "timing", "expected default, fastest"},
        {"sed1565", "timing tACC8 5ns", "no time that the host"},
        {"sed1520", "timing tCCLW 5ns", "no time that the host"},
        {"sed1565", "timing tCCLW 0", "tCCLW is from 1 ns"},
        {"sed1565", "timing tDH8 limit-11ns", "tDH8 is from 0 ns"},
        {"sed1565", "timing tDH8 limits", "as limit, limit+5ns"},
        {"sed1520", "cs strobe", "cannot be the strobe"},
        {"sed1500", "cs held cs2", "has no pin cs2"},
        {"sed1565", "pins a0", "no setting"},
        {"sed1565", "pins a3=1", "names no pin"},
        {"sed1565", "pins cl=1", "the board wires itself"},
        {"sed1565", "pins a0=2", "hex from 0 to 1"},
        {"sed1565,sed1565", "chips 0 2", "from 0 to 1"},
        {"sed1565", "mode F8", "sed1565 has no transfer modes"},
        {"sed1565", "address 00", "sed1565 has no address pins"},
        {"sed1500", "address 80", "from 00 to 7F"},
        {"sed1500", "mode 02", "F8, FA, FC or FE"},
        {"sed1500", "status", "has no status"},
        {"sed1500", "reset begin", "no reset pin"},
        {"sed1565", "draw \"a b", "not closed"},
        {"sed1565", "draw none.pbm", "none.pbm"},
        {"sed1565", "expect dots 0 0 X1", "X for lit"},
        {"sed1565", "expect row 0", "expected dark or lit"},
        {"sed1565", "aim row 65", "from 0 to 64"},
        {"sed1565", "if spi; end", "is no part"},
        {"sed1565", "if family sed1566; end", "'sed1566' is no series; the nearest is sed1565"},
        {"sed1565", "end", ":1: this 'end' has no"},
        {"sed1565", "reset; repeat 2; if 8080; end", ":2: this 'repeat' has no 'end'"},
        {"sed1565", "repeat 2; reset; data zz; end", ":3: 'zz' is no byte"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_refused(cases[i][0], cases[i][1], cases[i][2]);
    }
}

static void assert_repeated_is_refused(const char *first, const char *line, size_t times,
                                       const char *message)
{
    char *text = allocate(strlen(first) + strlen(line) * times + 1, 1);
    char *end = stpcpy(text, first);
    for (size_t i = 0; i < times; i++) {
        end = stpcpy(end, line);
    }
    assert_refused("sed1565", text, message);
    free(text);
}

static void too_much_is_refused_before_it_is_played(void **state)
{
    (void)state;
    assert_refused("sed1565", "repeat 100000; repeat 100000; end; end", "repetition adds more");
    assert_refused("sed1565", "repeat 1000; data 00*1000000; end", ":2: repetition adds more");
    assert_refused("sed1565", "repeat 100000; expect all dark; end", "repetition adds more");
    assert_refused("sed1565", "repeat 3601; wait 1s; end", ":2: the block waits past");
    assert_repeated_is_refused("data", " 00*1000000", 101, "repetition adds more");
    assert_repeated_is_refused("", "repeat 1;", SCRIPT_MAX_DEPTH + 1, ":17: blocks are nested");
    assert_repeated_is_refused("repeat 1;", "reset;", 400000, "larger than the limit of 16 MiB");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(bytes_and_times_have_several_spellings),
        cmocka_unit_test(blocks_nest),
        cmocka_unit_test(conditions_see_the_bus_and_the_first_part),
        cmocka_unit_test(a_failed_expectation_names_its_line),
        cmocka_unit_test(a_read_that_nothing_answers_fails),
        cmocka_unit_test(the_serial_bus_skips_reads),
        cmocka_unit_test(raw_pins_make_an_access),
        cmocka_unit_test(a_picture_is_placed_clipped_and_shared),
        cmocka_unit_test(aim_meets_the_scan),
        cmocka_unit_test(waits_count_clocks_rows_and_frames),
        cmocka_unit_test(a_bad_statement_is_named_with_its_line),
        cmocka_unit_test(too_much_is_refused_before_it_is_played),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
