/* Causes, waivers and folding: from the findings to a verdict. */
#include "sim/base/memory.h"
#include "sim/checks/findings/waivers.h"
#include "tb/support/probe.h"
#include "tb/support/unit.h"

#include <string.h>

#define SET_UP "reset C:2F C:24 C:AF "

static struct probe probe;

static void judge(const char *waveform, const char *waiver)
{
    probe_open(&probe, "sed1565", SED_BUS_8080, 5);
    probe.config.strict = true;
    probe.config.waivers = &waiver;
    probe.config.waiver_count = waiver != NULL;
    probe_play(&probe, "%s", waveform);
    probe_finish(&probe);
    probe_close(&probe);
}

static const struct finding_cause *cause(const struct finding *finding, unsigned index)
{
    assert_true(index < finding->cause_count);
    return &probe.result.causes[finding->first_cause + index];
}

static void each_code_is_a_cause_and_can_be_waived_alone(void **state)
{
    (void)state;
    judge(SET_UP "C:F8 C:D3 C:F8", "Unknown-Command:f8");
    const struct finding *finding = probe_finding(&probe, FINDING_UNKNOWN_COMMAND);
    assert_int_equal(finding->count, 3);
    assert_int_equal(finding->cause_count, 2);
    assert_string_equal(cause(finding, 0)->code, "F8");
    assert_int_equal(cause(finding, 0)->count, 2);
    assert_true(cause(finding, 0)->waived);
    assert_string_equal(cause(finding, 1)->code, "D3");
    assert_int_equal(finding->time, cause(finding, 1)->time);
    probe_says(&probe, FINDING_UNKNOWN_COMMAND, "D3 is not");
    assert_false(probe.result.passed);

    judge(SET_UP "C:F8", "unknown-command:F8");
    assert_true(probe.result.passed);
    judge(SET_UP "C:F8 C:D3", "unknown-command");
    assert_true(probe.result.passed);
}

static void causes_past_the_bound_are_still_counted(void **state)
{
    (void)state;
    probe_open(&probe, "sed1565", SED_BUS_8080, 5);
    probe_play(&probe, SET_UP);
    for (unsigned code = 0x82; code < 0xA0; code++) {
        probe_play(&probe, "C:%02X", code);
    }
    probe_finish(&probe);
    probe_close(&probe);
    const struct finding *finding = probe_finding(&probe, FINDING_UNKNOWN_COMMAND);
    assert_int_equal(finding->count, 30);
    assert_int_equal(finding->cause_count, FINDING_MAX_CODES + 1);
    assert_string_equal(cause(finding, FINDING_MAX_CODES)->code, "other");
    assert_int_equal(cause(finding, FINDING_MAX_CODES)->count, 30 - FINDING_MAX_CODES);
}

static void a_cause_lists_what_it_explains(void **state)
{
    (void)state;
    const char *swallowed = "assert + C:2F C:24 C:AF release + D:01";
    judge(swallowed, NULL);
    assert_string_equal(probe.names, "held-in-reset");
    assert_int_equal(probe.result.findings[0].count, 3);
    assert_int_equal(probe.result.findings[0].explains, FINDING_BIT(FINDING_DISPLAY_OFF) |
                                                            FINDING_BIT(FINDING_SUPPLY_OFF) |
                                                            FINDING_BIT(FINDING_RATIO_NOT_SET));

    /* Waiving the stray bytes does not waive the dead screen. */
    judge(swallowed, "held-in-reset");
    assert_string_equal(probe.names, "held-in-reset display-off");
    probe_says(&probe, FINDING_DISPLAY_OFF, "while the chip was in reset");
    assert_false(probe.result.passed);

    judge(SET_UP "C:AE C:A5", "display-off");
    assert_int_equal(probe.result.findings[0].explains, FINDING_BIT(FINDING_CLOCK_STOPPED));
    assert_true(probe.result.passed);
}

static void a_waiver_that_cannot_match_is_refused(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"tds8", NULL},
        {"no-reset", NULL},
        {"unknown-command:f8", NULL},
        {"illegal-setting:slave-cls", NULL},
        {"no-such-thing", "one of mismatch,"},
        {"tDS8:F8", "neither"},
        {"no-reset:F8", "has no codes"},
        {"unknown-command:", "such as F8"},
        {"unknown-command:F80", "such as F8"},
        {"illegal-setting:slave", "both-strobes"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct board_config config = {.waivers = cases[i], .waiver_count = 1};
        struct error error;
        assert_int_equal(waivers_check(&config, &error), cases[i][1] == NULL);
        assert_true(cases[i][1] == NULL || strstr(error.message, cases[i][1]) != NULL);
    }
}

static void hear(void *context, enum finding_id id, const char *message)
{
    assert_int_equal(id, FINDING_UNKNOWN_COMMAND);
    char *heard = context;
    heard[strlen(heard)] = *message;
}

static void a_listener_hears_each_repeat_that_is_not_waived(void **state)
{
    (void)state;
    char heard[8] = "";
    const char *waiver = "unknown-command:F8";
    struct board_config config = {.waivers = &waiver, .waiver_count = 1};
    probe.findings = (struct findings){.on_finding = hear, .context = heard, .config = &config};
    const char *const codes[] = {"D3", "F8", "D3"};
    for (int i = 0; i < 3; i++) {
        struct occurrence occurrence = {FINDING_UNKNOWN_COMMAND, i + 1, codes[i], 0, 0};
        findings_note(&probe.findings, occurrence, "%c", 'a' + i);
    }
    assert_string_equal(heard, "ac");
    assert_string_equal(probe.findings.causes[0].message, "a");
    assert_int_equal(probe.findings.causes[0].time, 1);
}

static void advice_names_only_options_that_the_caller_has(void **state)
{
    (void)state;
    static const struct {
        struct board_config config;
        const char *left;
    } cases[] = {
        {{.no_options = false}, "It is 1.5 V. Give --v5. Send 2F. Bind it with --pin."},
        {{.no_options = true}, "It is 1.5 V. Send 2F."},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        probe.findings = (struct findings){.config = &cases[i].config};
        findings_add(&probe.findings, FINDING_SUPPLY_OFF, 0, "%s", cases[0].left);
        assert_string_equal(probe.findings.causes[0].message, cases[i].left);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_code_is_a_cause_and_can_be_waived_alone),
        cmocka_unit_test(causes_past_the_bound_are_still_counted),
        cmocka_unit_test(a_cause_lists_what_it_explains),
        cmocka_unit_test(a_waiver_that_cannot_match_is_refused),
        cmocka_unit_test(a_listener_hears_each_repeat_that_is_not_waived),
        cmocka_unit_test(advice_names_only_options_that_the_caller_has),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
