/* The reports as a library calls them, on results that a short run does not give. */
#include "tb/support/unit.h"

#include "sim/results/report/report.h"

#include <string.h>

static struct board_config config;
static struct board_result result;

static int start(void **state)
{
    (void)state;
    struct error error;
    config = board_config_default();
    config.bus = SED_BUS_8080;
    result = (struct board_result){.passed = true};
    return !board_config_set_parts(&config, "sed1575,sed1575", &error);
}

static void plain_text(FILE *out, const struct report *report)
{
    report_text(out, report, &(struct text_style){0});
}

static void assert_writes(void (*write)(FILE *out, const struct report *report), const char *part)
{
    static char text[16384];
    FILE *out = fmemopen(text, sizeof text, "w");
    write(out, &(struct report){.config = &config, .result = &result});
    fclose(out);
    if (strstr(text, part) == NULL) {
        fail_msg("%s\nlacks: %s", text, part);
    }
}

static void add_violation(enum sed_symbol symbol, struct sed_limit limit, int64_t measured)
{
    result.passed = false;
    result.timing.rows[result.timing.row_count++] = (struct timing_row){
        .symbol = symbol,
        .limit = limit,
        .status = TIMING_VIOLATED,
        .checked = 1,
        .violations = 1,
        .worst = measured,
        .margin = limit.max - measured,
        .first = {symbol, 1, 0, SED_MS, measured, limit.max},
    };
}

static void a_board_that_never_ran_claims_nothing(void **state)
{
    (void)state;
    assert_writes(plain_text, "Verdict: PASS\n");
    assert_writes(report_json, "\"picture\": null");
    assert_writes(report_json, "\"in_use\": true,\n      \"status\": \"not exercised\"");
    assert_writes(report_junit, "<testsuite name=\"sedlcd\" tests=\"1\"");
    assert_writes(report_junit, "<skipped message=\"not exercised");
}

static void rates_and_duties_keep_their_units(void **state)
{
    (void)state;
    add_violation(SED_F_CL, (struct sed_limit){4500000, 6500000}, 8000000);
    add_violation(SED_CL_DUTY, (struct sed_limit){40000, 60000}, 62500);
    assert_writes(plain_text, "4.5 to 6.5 kHz   8 kHz  -1.5 kHz");
    assert_writes(plain_text, "is 62.5 % against a maximum of 60 %, at 1 ms on chip 1;");
    assert_writes(plain_text, "Verdict: FAIL, 2 violated limits\n");
    assert_writes(report_json, "\"worst_ns\": null,\n      \"worst_hz\": 8000,");
    assert_writes(report_json, "\"measured_percent\": 62.5,");
    assert_writes(report_junit, "classname=\"sedlcd.timing.clock\" name=\"fCL\"");
}

static void another_bus_and_catch_ups_are_shown(void **state)
{
    (void)state;
    result.bus = SED_BUS_SERIAL;
    result.lockstep.catch_ups = 2;
    assert_writes(plain_text, "sed1575,sed1575, 8080 bus (the chip has selected serial)");
    assert_writes(plain_text, "2 times the input outran the RTL");
    assert_writes(report_json, "\"selected_bus\": \"serial\"");
}

static void an_hour_keeps_its_fractions(void **state)
{
    (void)state;
    result.simulated = BOARD_MAX_TIME - 10;
    assert_writes(report_json, "\"simulated_ns\": 3599999999999.99,");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup(a_board_that_never_ran_claims_nothing, start),
        cmocka_unit_test_setup(rates_and_duties_keep_their_units, start),
        cmocka_unit_test_setup(another_bus_and_catch_ups_are_shown, start),
        cmocka_unit_test_setup(an_hour_keeps_its_fractions, start),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
