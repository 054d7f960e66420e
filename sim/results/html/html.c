#include "sim/results/html/html.h"

#include "sim/chip/describe.h"
#include "sim/results/html/parts.h"
#include "sim/results/report/sheet.h"

#include <inttypes.h>

/* The assembler takes the file in whole, from the project's root, and ends it as a string. */
#define EMBED(NAME, PATH)                                                                          \
    __asm__(".pushsection .rodata\n.globl " #NAME "\n.hidden " #NAME "\n" #NAME ":\n"              \
            ".incbin \"" PATH "\"\n.byte 0\n.popsection")

EMBED(html_style, "sim/results/html/page.css");
EMBED(html_script, "sim/results/html/page.js");
extern const char html_style[];
extern const char html_script[];

const char *html_class(enum tone tone)
{
    static const char *const names[] = {[TONE_FAINT] = "faint",
                                        [TONE_GOOD] = "good",
                                        [TONE_WARNING] = "warning",
                                        [TONE_BAD] = "bad"};
    return names[tone];
}

void html_text(FILE *out, const char *before, const char *text, const char *after)
{
    if (text != NULL && text[0] != '\0') {
        fputs(before, out);
        put_markup_text(out, text);
        fputs(after, out);
    }
}

void html_section(FILE *out, const char *title, const char *remark)
{
    fprintf(out, "<section>\n<h2>%s", title);
    html_text(out, " <small>", remark, "</small>");
    fputs("</h2>\n", out);
}

static void put_heading(const struct sheet *sheet, const char *title, const char *remark)
{
    html_section(sheet->out, title, remark);
    fputs("<dl>\n", sheet->out);
}

static void put_item(const struct sheet *sheet, const char *label, const char *text)
{
    html_text(sheet->out, "<dt>", label, "</dt>");
    html_text(sheet->out, "<dd>", text, "</dd>\n");
}

static void put_transfer(FILE *out, const struct board_config *config,
                         const struct transfer *transfer, bool marked)
{
    const struct sed_access *first = &transfer->first;
    fprintf(out, "<tr%s><td>%s", marked ? " class=\"here\"" : "", format_time(transfer->time).text);
    if (config->chip_count > 1) {
        fprintf(out, "<td>chip %u", transfer->chip);
    }
    fprintf(out, "<td>%02X", first->byte);
    html_text(out, "<td>", describe_access(config->chips[transfer->chip].part, first).text, "");
    if (transfer->count > 1) {
        fprintf(out, ", and %" PRIu64 " more up to column %u", transfer->count - 1,
                transfer->last_column);
    }
    putc('\n', out);
}

static void put_traffic(FILE *out, const struct report *report, sed_time time, bool open)
{
    struct traffic_span span = traffic_around(report->records->traffic, time);
    if (span.count == 0) {
        return;
    }
    fprintf(out, "<details%s><summary>The commands around it</summary><table class=\"traffic\">\n",
            open ? " open" : "");
    for (unsigned i = 0; i < span.count; i++) {
        const struct transfer *transfer = &span.transfers[i];
        put_transfer(out, report->config, transfer, transfer->time == time);
        if (i + 1 == span.before && transfer->time != time) {
            fprintf(out, "<tr class=\"here\"><td>%s<td colspan=\"%d\">the finding\n",
                    format_time(time).text, report->config->chip_count > 1 ? 3 : 2);
        }
    }
    fputs("</table></details>\n", out);
}

static void put_findings(FILE *out, const struct report *report)
{
    const struct board_result *result = report->result;
    if (result->finding_count == 0) {
        return;
    }
    html_section(out, "Findings", "");
    for (unsigned i = 0; i < result->finding_count; i++) {
        const struct finding *finding = &result->findings[i];
        fprintf(out, "<article class=\"%s\" id=\"%s\">\n<h3>%s <small>%s</small></h3>\n",
                html_class(finding_tone(report->config, finding)), finding_name(finding->id),
                word_finding(finding).text, word_occurrence(report->config, finding).text);
        for (unsigned cause = 0; cause < finding->cause_count; cause++) {
            html_text(out, "<p>", word_cause(report, finding, cause).text, "</p>\n");
            put_traffic(out, report, result->causes[finding->first_cause + cause].time,
                        i + cause == 0);
        }
        html_text(out, "<p class=\"note\">", word_explains(finding).text, "</p>\n");
        fputs("</article>\n", out);
    }
    fputs("</section>\n", out);
}

static void put_top(FILE *out, const struct report *report)
{
    bool passed = report->result->passed;
    const char *verdict = passed ? "PASS" : "FAIL";
    fprintf(out,
            "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
            "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
            "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; "
            "img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'\">\n"
            "<title>%s",
            verdict);
    html_text(out, ": ", report->input, "");
    fprintf(out,
            " - sedlcd</title>\n<style>\n%s</style>\n</head>\n<body>\n"
            "<header class=\"%s\">\n<h1>%s</h1>\n<div>",
            html_style, html_class(passed ? TONE_GOOD : TONE_BAD), verdict);
    struct sentence counts = word_fault_counts(report);
    fprintf(out, "<p><b>%s</b></p>\n<p>",
            counts.text[0] != '\0' ? counts.text : "No violation and no finding");
    html_text(out, "", report->input, " on ");
    fprintf(out, "%s</p></div>\n</header>\n<main>\n", word_parts(report->config).text);
}

void report_html(FILE *out, const struct report *report)
{
    const struct sheet sheet = {out, report, NULL, put_heading, put_item, "</dl>\n</section>\n"};
    put_top(out, report);
    put_findings(out, report);
    struct notes notes = word_notes(report);
    for (unsigned i = 0; i < notes.count; i++) {
        html_text(out, "<section>", notes.list[i].text, "</section>\n");
    }
    html_text(out, "<section>\n<h2>To see the fault again</h2>\n<pre>", report->replay,
              "</pre>\n</section>\n");
    html_glass(out, report);
    html_comparison(out, report);
    html_violations(out, report);
    html_timing_table(out, report);
    sheet_supply(&sheet);
    sheet_setup(&sheet);
    sheet_run(&sheet);
    fprintf(out, "</main>\n<footer>sedlcd %s</footer>\n<script>\n%s</script>\n</body>\n</html>\n",
            SEDLCD_VERSION, html_script);
}
