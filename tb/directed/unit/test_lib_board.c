/* The library's checked board, as a firmware test uses it. */
#include "sim/front/lib/sedlcd_sim.h"
#include "tb/support/unit.h"

#include <jansson.h>
#include <math.h>
#include <string.h>

/* An 8080 host whose every step takes 500 ns, unless a test says otherwise. */
struct host {
    sedlcd_board *board;
    sedlcd_time now;
    int chip;
};

static void set_after(struct host *host, sedlcd_time ns, uint32_t pins, uint32_t levels)
{
    host->now += ns * SEDLCD_NS;
    assert_int_equal(sedlcd_board_set_pins(host->board, host->now, host->chip, pins, levels), 0);
}

static struct host open_host(struct sedlcd_board_options options)
{
    struct host host = {.chip = SEDLCD_ALL_CHIPS};
    assert_int_equal(sedlcd_board_open(&options, &host.board), SEDLCD_OK);
    uint32_t idle = strncmp(options.parts, "sed152", 6) == 0 ? 0 : SEDLCD_PIN_RES_N;
    set_after(&host, 2000, SEDLCD_PIN_RES_N, ~idle);
    set_after(&host, 2000, SEDLCD_PIN_RES_N, idle);
    host.now += 2 * SEDLCD_US;
    return host;
}

static void write_with_setup(struct host *host, unsigned address, uint8_t byte, sedlcd_time ns)
{
    set_after(host, 500, SEDLCD_PIN_A0, address * SEDLCD_PIN_A0);
    set_after(host, 500, SEDLCD_PIN_WR_N, 0);
    set_after(host, 500, SEDLCD_PIN_D, byte);
    set_after(host, ns, SEDLCD_PIN_WR_N, SEDLCD_PIN_WR_N);
}

static void write_byte(struct host *host, unsigned address, uint8_t byte)
{
    write_with_setup(host, address, byte, 500);
}

static int read_after(struct host *host, unsigned address, sedlcd_time ns)
{
    set_after(host, 500, SEDLCD_PIN_A0, address * SEDLCD_PIN_A0);
    assert_int_equal(sedlcd_board_release_data(host->board, host->now), SEDLCD_OK);
    set_after(host, 500, SEDLCD_PIN_RD_N, 0);
    int byte = sedlcd_board_read_data(host->board, host->now + ns * SEDLCD_NS);
    set_after(host, 500, SEDLCD_PIN_RD_N, SEDLCD_PIN_RD_N);
    return byte;
}

static const struct sedlcd_timing *timing(const struct host *host, const char *symbol)
{
    const struct sedlcd_timing *row = sedlcd_board_timing(host->board, 0);
    for (size_t i = 1; row != NULL && strcmp(row->symbol, symbol) != 0; i++) {
        row = sedlcd_board_timing(host->board, i);
    }
    return row;
}

static const struct sedlcd_finding *finding(const struct host *host, const char *id)
{
    const struct sedlcd_finding *found = sedlcd_board_finding(host->board, 0);
    for (size_t i = 1; found != NULL && strcmp(found->id, id) != 0; i++) {
        found = sedlcd_board_finding(host->board, i);
    }
    return found;
}

static void every_engine_reads_back_and_draws(void **state)
{
    (void)state;
    struct sedlcd_board_options options = sedlcd_board_defaults("sed1565", SEDLCD_BUS_8080);
    for (options.engine = 0; options.engine <= SEDLCD_ENGINE_RTL; options.engine++) {
        struct host host = open_host(options);
        write_byte(&host, SEDLCD_COMMAND, 0xAF);
        write_byte(&host, SEDLCD_DATA, 0x04);
        write_byte(&host, SEDLCD_COMMAND, 0x00);
        assert_int_equal(read_after(&host, SEDLCD_STATUS, 70), 0x40);
        read_after(&host, SEDLCD_DATA, 70);
        assert_int_equal(read_after(&host, SEDLCD_DATA, 70), 0x04);
        assert_null(finding(&host, "short-read"));
        read_after(&host, SEDLCD_STATUS, 69);
        assert_int_equal(finding(&host, "short-read")->count, 1);

        assert_int_equal(sedlcd_board_finish(host.board), SEDLCD_OK);
        const struct sedlcd_picture *picture = sedlcd_board_picture(host.board);
        assert_int_equal(picture->width * picture->height, 132 * 65);
        assert_memory_equal(&picture->dots[2 * 132 - 1], "\0\1\0", 3);
        sedlcd_board_close(host.board);
    }
}

static void a_violation_fails_unless_it_is_waived(void **state)
{
    (void)state;
    struct sedlcd_board_options options = sedlcd_board_defaults("sed1565", SEDLCD_BUS_8080);
    struct host host = open_host(options);
    options.waive = "no-reset, tDS8";
    struct host lenient = open_host(options);

    write_with_setup(&host, SEDLCD_COMMAND, 0xAF, 30);
    assert_int_equal(sedlcd_board_verdict(host.board), SEDLCD_OK);
    write_with_setup(&host, SEDLCD_COMMAND, 0xA7, 29);
    write_with_setup(&lenient, SEDLCD_COMMAND, 0xA7, 29);
    assert_int_equal(sedlcd_board_verdict(host.board), SEDLCD_FAILED);
    assert_int_equal(sedlcd_board_finish(lenient.board), SEDLCD_OK);
    assert_true(timing(&lenient, "tDS8")->waived);

    const struct sedlcd_timing *row = timing(&host, "tDS8");
    assert_string_equal(row->status, "violated");
    assert_true(row->min == 30 && row->worst == 29 && isnan(row->max));
    assert_int_equal(row->checked, 2);
    assert_int_equal(row->violations, 1);
    assert_true(isnan(timing(&host, "tCCLR")->worst));
    assert_null(timing(&host, "tSCYC"));

    assert_int_equal(sedlcd_board_finish(host.board), SEDLCD_FAILED);
    json_t *report = json_loads(sedlcd_board_report(host.board, SEDLCD_FORMAT_JSON), 0, NULL);
    assert_string_equal(json_string_value(json_object_get(report, "verdict")), "fail");
    json_decref(report);
    assert_non_null(strstr(sedlcd_board_report(host.board, SEDLCD_FORMAT_TEXT), "tDS8"));
    assert_non_null(strstr(sedlcd_board_report(host.board, SEDLCD_FORMAT_JUNIT), "<failure"));
    sedlcd_board_close(host.board);
    sedlcd_board_close(lenient.board);
}

static void strict_fails_on_a_warning(void **state)
{
    (void)state;
    struct sedlcd_board_options options = sedlcd_board_defaults("sed1565", SEDLCD_BUS_8080);
    options.strict = 1;
    struct host host = open_host(options);
    write_byte(&host, SEDLCD_COMMAND, 0xE3);
    assert_int_equal(sedlcd_board_finish(host.board), SEDLCD_FAILED);
    assert_false(finding(&host, "display-off")->is_error);
    sedlcd_board_close(host.board);
}

static void calls_for_one_time_act_as_one(void **state)
{
    (void)state;
    struct host host = open_host(sedlcd_board_defaults("sed1565", SEDLCD_BUS_8080));
    set_after(&host, 500, SEDLCD_PIN_WR_N | SEDLCD_PIN_D, 0xAF);
    set_after(&host, 500, SEDLCD_PIN_D, 0xE3);
    set_after(&host, 0, SEDLCD_PIN_WR_N, SEDLCD_PIN_WR_N);
    assert_int_equal(read_after(&host, SEDLCD_STATUS, 100), 0x40);
    assert_true(timing(&host, "tDH8")->worst == 0);
    sedlcd_board_close(host.board);
}

static void each_chip_of_a_pair_has_its_own_pins(void **state)
{
    (void)state;
    struct host host = open_host(sedlcd_board_defaults("sed1520,sed1520", SEDLCD_BUS_8080));
    write_byte(&host, SEDLCD_COMMAND, 0xAF);
    write_byte(&host, SEDLCD_COMMAND, 0xBB);
    host.chip = 1;
    write_byte(&host, SEDLCD_DATA, 0x80);
    assert_int_equal(read_after(&host, SEDLCD_STATUS, 200), 0x40);
    assert_int_equal(sedlcd_board_finish(host.board), SEDLCD_OK);
    const struct sedlcd_picture *picture = sedlcd_board_picture(host.board);
    assert_int_equal(picture->width, 122);
    assert_int_equal(picture->dots[(size_t)31 * 122], 0);
    assert_int_equal(picture->dots[31 * 122 + 61], 1);
    sedlcd_board_close(host.board);
}

static void options_in_words_preset_and_tie(void **state)
{
    (void)state;
    struct host host = {.chip = SEDLCD_ALL_CHIPS};
    assert_int_equal(sedlcd_board_open_with("--part sed1565 --preset AF --pin a0=1 --glass 4x2+0+0",
                                            &host.board),
                     SEDLCD_OK);
    write_byte(&host, SEDLCD_COMMAND, 0x02);
    assert_int_equal(sedlcd_board_finish(host.board), SEDLCD_OK);
    const struct sedlcd_picture *picture = sedlcd_board_picture(host.board);
    assert_int_equal(picture->width * picture->height, 8);
    assert_memory_equal(picture->dots, "\0\0\0\0\1\0\0\0", 8);
    assert_non_null(strstr(finding(&host, "supply-off")->message, "--v5"));
    sedlcd_board_close(host.board);
}

static void a_file_that_cannot_be_written_is_an_error(void **state)
{
    (void)state;
    sedlcd_board *board = NULL;
    assert_int_equal(sedlcd_board_open_with("--part sed1565 --json /dev/full", &board), SEDLCD_OK);
    assert_int_equal(sedlcd_board_finish(board), SEDLCD_ERROR_OUTPUT);
    assert_non_null(strstr(sedlcd_last_error(), "/dev/full"));
    assert_non_null(sedlcd_board_report(board, SEDLCD_FORMAT_TEXT));
    sedlcd_board_close(board);
}

/* The verdict may say "under --strict", which is the struct's `strict`. */
static void expect_no_option(const char *text)
{
    for (const char *at = strstr(text, "--"); at != NULL; at = strstr(at + 1, "--")) {
        if (at[2] >= 'a' && at[2] <= 'z' && strncmp(at, "--strict", strlen("--strict")) != 0) {
            fail_msg("it names %.200s", at);
        }
    }
}

static void hear(void *context, const struct sedlcd_notice *notice)
{
    ++*(unsigned *)context;
    expect_no_option(notice->message);
}

/* Noise on every pin raises most of the findings that there are. */
static void advice_names_no_option_that_the_struct_lacks(void **state)
{
    (void)state;
    static const char *const parts[] = {"sed1500", "sed1520,sed1521", "sed1526", "sed1565",
                                        "sed1575", "st7565r",         "st7567",  "sbn1661"};
    unsigned heard = 0;
    uint32_t noise = 1;
    for (size_t i = 0; i < 4 * sizeof parts / sizeof parts[0]; i++) {
        struct sedlcd_board_options options = sedlcd_board_defaults(parts[i / 4], SEDLCD_BUS_8080);
        options.engine = SEDLCD_ENGINE_MODEL;
        options.strict = 1;
        struct host host = {.chip = SEDLCD_ALL_CHIPS};
        assert_int_equal(sedlcd_board_open(&options, &host.board), SEDLCD_OK);
        sedlcd_board_listen(host.board, hear, &heard);
        const uint32_t moved[] = {0, 0x1FFFF, 0x3FFFFF,
                                  SEDLCD_PIN_D | SEDLCD_PIN_A0 | SEDLCD_PIN_WR_N};
        for (unsigned step = 0; step < 2000; step++) {
            noise = noise * 1664525 + 1013904223;
            set_after(&host, 2000, moved[i % 4], noise >> 10);
        }
        assert_int_equal(sedlcd_board_finish(host.board), SEDLCD_FAILED);
        for (enum sedlcd_format format = 0; format <= SEDLCD_FORMAT_JUNIT; format++) {
            expect_no_option(sedlcd_board_report(host.board, format));
        }
        sedlcd_board_close(host.board);
    }
    assert_true(heard > 0);
}

static void expect_refusal(struct sedlcd_board_options options, const char *words)
{
    sedlcd_board *board = NULL;
    assert_int_equal(sedlcd_board_open(&options, &board), SEDLCD_ERROR_ARGUMENT);
    assert_null(board);
    assert_non_null(strstr(sedlcd_last_error(), words));
    expect_no_option(sedlcd_last_error());
}

static void bad_options_say_why(void **state)
{
    (void)state;
    const struct sedlcd_board_options good = sedlcd_board_defaults("sed1520", SEDLCD_BUS_8080);
    struct sedlcd_board_options bad[] = {good, good, good, good, good, good};
    bad[0].size = 0;
    bad[1].engine = (enum sedlcd_engine)3;
    bad[2].vdd = NAN;
    bad[3].vdd = 12;
    bad[4].clock_hz = -1;
    bad[5].waive = "tDS9";
    const char *const words[] = {"defaults", "engine", "number", "grade", "clock", "tDS9"};
    for (size_t i = 0; i < sizeof bad / sizeof bad[0]; i++) {
        expect_refusal(bad[i], words[i]);
    }
    expect_refusal(sedlcd_board_defaults(NULL, SEDLCD_BUS_8080), "NULL");
    expect_refusal(sedlcd_board_defaults("sed1", SEDLCD_BUS_8080), "unknown part");
    expect_refusal(sedlcd_board_defaults("sed1520", SEDLCD_BUS_SERIAL), "no serial bus");
    expect_refusal(sedlcd_board_defaults("sed1520", (enum sedlcd_bus)3), "no bus 3");
    expect_refusal(sedlcd_board_defaults("sed1565,sed1520", SEDLCD_BUS_8080), "sed1520");
    expect_refusal(sedlcd_board_defaults("uc1701", SEDLCD_BUS_8080), "8080");
    sedlcd_board *board = NULL;
    assert_int_equal(sedlcd_board_open_with(NULL, &board), SEDLCD_ERROR_ARGUMENT);
    assert_int_equal(sedlcd_board_open(NULL, &board), SEDLCD_ERROR_ARGUMENT);
    assert_int_equal(sedlcd_board_open(&good, NULL), SEDLCD_ERROR_ARGUMENT);
}

static void bad_calls_return_errors(void **state)
{
    (void)state;
    struct host host = open_host(sedlcd_board_defaults("sed1565", SEDLCD_BUS_8080));
    sedlcd_board *board = host.board;
    assert_int_equal(sedlcd_board_set_pins(NULL, 0, 0, 0, 0), SEDLCD_ERROR_ARGUMENT);
    assert_int_equal(sedlcd_board_set_pins(board, host.now, 1, 0, 0), SEDLCD_ERROR_ARGUMENT);
    assert_int_equal(sedlcd_board_set_pins(board, host.now, 0, 1U << 30, 0), SEDLCD_ERROR_ARGUMENT);
    assert_int_equal(sedlcd_board_set_pins(board, 0, 0, 0, 0), SEDLCD_ERROR_TIME);
    assert_int_equal(sedlcd_board_read_data(board, INT64_MAX), SEDLCD_ERROR_TIME);
    assert_int_equal(sedlcd_board_read_data(board, host.now), SEDLCD_ERROR_UNDRIVEN);
    assert_int_equal(sedlcd_board_finish(NULL), SEDLCD_ERROR_ARGUMENT);
    assert_null(sedlcd_board_timing(NULL, 0));
    assert_null(sedlcd_board_finding(NULL, 0));
    assert_null(sedlcd_board_picture(NULL));
    assert_null(sedlcd_board_picture(board));
    assert_null(sedlcd_board_report(board, SEDLCD_FORMAT_TEXT));
    assert_int_equal(sedlcd_board_finish(board), SEDLCD_FAILED);
    assert_true(finding(&host, "no-traffic")->is_error);
    assert_null(sedlcd_board_report(board, (enum sedlcd_format)3));
    assert_int_equal(sedlcd_board_release_data(board, SEDLCD_S), SEDLCD_ERROR_ORDER);
    sedlcd_board_close(board);
    sedlcd_board_close(NULL);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_engine_reads_back_and_draws),
        cmocka_unit_test(a_violation_fails_unless_it_is_waived),
        cmocka_unit_test(strict_fails_on_a_warning),
        cmocka_unit_test(calls_for_one_time_act_as_one),
        cmocka_unit_test(each_chip_of_a_pair_has_its_own_pins),
        cmocka_unit_test(options_in_words_preset_and_tie),
        cmocka_unit_test(a_file_that_cannot_be_written_is_an_error),
        cmocka_unit_test(advice_names_no_option_that_the_struct_lacks),
        cmocka_unit_test(bad_options_say_why),
        cmocka_unit_test(bad_calls_return_errors),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
