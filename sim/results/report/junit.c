/* The JUnit report: a case for each timing parameter and each finding. */
#include "sim/base/memory.h"
#include "sim/results/report/report.h"
#include "sim/results/report/wording.h"

#include <stdlib.h>
#include <string.h>

enum outcome { PASSED, FAILED, SKIPPED, OUTCOME_COUNT };

struct test_case {
    const char *group;
    const char *name;
    const char *type; /* of a failure */
    enum outcome outcome;
    struct sentence message;
    const struct finding *finding; /* whose causes follow the message; may be NULL */
};

struct suite {
    struct test_case cases[SED_SYMBOL_COUNT + FINDING_COUNT];
    unsigned count;
};

static struct test_case *add_case(struct suite *suite, const char *group, const char *name)
{
    struct test_case *test = &suite->cases[suite->count++];
    *test = (struct test_case){.group = group, .name = name};
    return test;
}

static void add_timing(struct suite *suite, const struct board_config *config,
                       const struct timing_row *row)
{
    const struct sed_symbol_info *info = sed_symbol_info(row->symbol);

    /* A slave's tDFR is its board's to meet, and must not share a name with its master's. */
    const char *group = info->side == SED_SIDE_CLOCK ? "timing.clock" : "timing";
    struct test_case *test = add_case(suite, group, info->name);
    test->type = "violation";
    if (row->waived || row->status != TIMING_PASS) {
        test->outcome = timing_row_fails(row) ? FAILED : SKIPPED;
    }
    sentence_add(&test->message, "%s", row->waived ? "waived: " : "");
    if (row->violations != 0) {
        sentence_add(&test->message, "%s %s", info->name, word_violation(config, row).text);
        return;
    }
    sentence_add(&test->message, "%s: %s %s", timing_status_name(row->status), info->description,
                 word_limit(row->symbol, row->limit).text);
    if (row->checked != 0 && row->status != TIMING_ASSUMED) {
        sentence_add(&test->message, ", worst %s, margin %s",
                     word_value(row->symbol, row->worst).text,
                     word_value(row->symbol, row->margin).text);
    }
}

static void add_finding(struct suite *suite, const struct board_config *config,
                        const struct finding *finding)
{
    struct test_case *test = add_case(suite, "findings", finding_name(finding->id));
    test->type = word_severity(finding);
    test->finding = finding;
    test->outcome = finding->waived ? SKIPPED : finding_fails(config, finding) ? FAILED : PASSED;
    sentence_add(&test->message, "%s%s, %s: %s", finding->waived ? "waived: " : "", test->type,
                 word_occurrence(config, finding).text, finding->message);
}

/* A comparison that ran and found nothing is a case that passed. */
static void add_comparison(struct suite *suite, enum finding_id id, bool exercised,
                           const char *message)
{
    for (unsigned i = 0; i < suite->count; i++) {
        if (strcmp(suite->cases[i].name, finding_name(id)) == 0) {
            return;
        }
    }
    struct test_case *test = add_case(suite, "findings", finding_name(id));
    test->outcome = exercised ? PASSED : SKIPPED;
    sentence_add(&test->message, "%s", exercised ? message : "not exercised");
}

static void put_details(FILE *out, const struct report *report, const struct test_case *test)
{
    const struct finding *finding = test->finding;
    put_markup_text(out, test->message.text);
    for (unsigned i = 0; finding != NULL && finding->cause_count > 1 && i < finding->cause_count;
         i++) {
        putc('\n', out);
        put_markup_text(out, word_cause(report, finding, i).text);
    }
    if (finding != NULL && finding->explains != 0) {
        fprintf(out, "\n%s", word_explains(finding).text);
    }
}

static const char *suite_name(const struct report *report)
{
    return report->input != NULL ? report->input : "sedlcd";
}

/* The class holds the input's name, since CI servers merge cases of one class and name. */
static void put_case(FILE *out, const struct report *report, const struct test_case *test)
{
    fputs("    <testcase classname=\"", out);
    put_markup_text(out, suite_name(report));
    fprintf(out, ".%s\" name=\"%s\" time=\"0\">\n      ", test->group, test->name);
    if (test->outcome == PASSED) {
        fputs("<system-out>", out);
        put_details(out, report, test);
        fputs("</system-out>", out);
    } else if (test->outcome == SKIPPED) {
        fputs("<skipped message=\"", out);
        put_markup_text(out, test->message.text);
        fputs("\"/>", out);
    } else {
        fprintf(out, "<failure type=\"%s\" message=\"", test->type);
        put_markup_text(out, test->message.text);
        fputs("\">", out);
        put_details(out, report, test);
        fputs("</failure>", out);
    }
    fputs("\n    </testcase>\n", out);
}

static void put_notes(FILE *out, const struct report *report)
{
    const char *too_fast = report->result->timing.too_fast;
    struct notes notes = word_notes(report);
    if (too_fast[0] == '\0' && notes.count == 0) {
        return;
    }
    fputs("    <system-out>", out);
    put_markup_text(out, too_fast);
    for (unsigned i = 0; i < notes.count; i++) {
        putc('\n', out);
        put_markup_text(out, notes.list[i].text);
    }
    fputs("</system-out>\n", out);
}

static void put_suite(FILE *out, const struct report *report, const struct suite *suite)
{
    unsigned totals[OUTCOME_COUNT] = {0};
    for (unsigned i = 0; i < suite->count; i++) {
        totals[suite->cases[i].outcome]++;
    }
    fprintf(out,
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
            "<testsuites name=\"sedlcd\" tests=\"%u\" failures=\"%u\" errors=\"0\">\n"
            "  <testsuite name=\"",
            suite->count, totals[FAILED]);
    put_markup_text(out, suite_name(report));
    fprintf(out, "\" tests=\"%u\" failures=\"%u\" errors=\"0\" skipped=\"%u\" time=\"0\">\n",
            suite->count, totals[FAILED], totals[SKIPPED]);
    for (unsigned i = 0; i < suite->count; i++) {
        put_case(out, report, &suite->cases[i]);
    }
    put_notes(out, report);
    fputs("  </testsuite>\n</testsuites>\n", out);
}

void report_junit(FILE *out, const struct report *report)
{
    const struct board_result *result = report->result;
    struct suite *suite = allocate(1, sizeof *suite);
    for (unsigned i = 0; i < result->timing.row_count; i++) {
        add_timing(suite, report->config, &result->timing.rows[i]);
    }
    for (unsigned i = 0; i < result->finding_count; i++) {
        add_finding(suite, report->config, &result->findings[i]);
    }
    if (report->config->engine == ENGINE_BOTH) {
        bool exercised = result->lockstep.reads + result->lockstep.lines != 0;
        add_comparison(suite, FINDING_MISMATCH, exercised, "the RTL and the model agree");
    }
    if (report->expected != NULL) {
        add_comparison(suite, FINDING_PICTURE_MISMATCH, true, "the picture is the expected one");
    }
    if (report->fpga != NULL) {
        add_comparison(suite, FINDING_FPGA_MISMATCH, report->fpga->reads + report->fpga->dots != 0,
                       "the FPGA board and the model agree");
    }
    put_suite(out, report, suite);
    free(suite);
}
