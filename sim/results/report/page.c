#include "sim/results/report/page.h"

#include "sim/results/report/screen.h"

#include <stdarg.h>
#include <stdlib.h>

enum { ITEM_INDENT = 2, LABEL_WIDTH = 11, MESSAGE_INDENT = 4 };

void page_put(const struct page *page, enum tone tone, const char *format, ...)
{
    fputs(tone != TONE_PLAIN ? style_tone(page->style, tone) : "", page->out);
    va_list arguments;
    va_start(arguments, format);
    vfprintf(page->out, format, arguments);
    va_end(arguments);
    fputs(tone != TONE_PLAIN ? style_tone(page->style, TONE_PLAIN) : "", page->out);
}

void page_heading(const struct page *page, const char *title, const char *remark)
{
    page_put(page, TONE_HEADING, "%s", title);
    page_put(page, TONE_PLAIN, "%s%s\n", remark[0] != '\0' ? ", " : "", remark);
}

void page_item(const struct page *page, const char *label, const char *format, ...)
{
    char *text = NULL;
    va_list arguments;
    va_start(arguments, format);
    int length = vasprintf(&text, format, arguments);
    va_end(arguments);
    if (length >= 0) {
        fprintf(page->out, "%*s%-*s", ITEM_INDENT, "", LABEL_WIDTH, label);
        style_paragraph(page->out, page->style, ITEM_INDENT + LABEL_WIDTH, text);
        free(text);
    }
}

static void page_picture(const struct page *page)
{
    const struct picture *picture = page->report->picture;
    if (picture == NULL) {
        return;
    }
    struct sentence remark = {""};
    sentence_add(&remark, "%u x %u dots", picture->width, picture->height);
    if (page->result->frame_hz != 0) {
        sentence_add(&remark, " at %.1f frames a second", page->result->frame_hz);
    }
    page_heading(page, "Picture", remark.text);
    screen_print(page->out, picture, page->style);
    putc('\n', page->out);
}

static void page_activity(const struct page *page)
{
    const struct access_counts *accesses = &page->result->accesses;
    const struct lockstep_counts *lockstep = &page->result->lockstep;
    page_heading(page, "Run", "");
    page_item(page, "Simulated", "%s", format_time(page->result->simulated).text);
    page_item(page, "Accesses", "%s, %s, %s", word_count(accesses->commands, "command byte").text,
              word_count(accesses->data, "data byte").text,
              word_count(accesses->reads, "read").text);
    if (page->config->engine == ENGINE_BOTH) {
        page_item(page, "Lockstep", "%s and %s compared; %s tolerated where a write raced the scan",
                  word_count(lockstep->reads, "read").text,
                  word_count(lockstep->lines, "line").text,
                  word_count(lockstep->tolerated_dots, "dot").text);
    }
    if (lockstep->catch_ups != 0) {
        page_item(page, "Catch-ups", "%s the input outran the RTL, which was given extra clocks",
                  word_count(lockstep->catch_ups, "time").text);
    }
    if (page->report->expected != NULL) {
        page_item(page, "Expected", "picture compared with %s", page->report->expected);
    }
    putc('\n', page->out);
}

static void page_findings(const struct page *page)
{
    if (page->result->finding_count == 0) {
        return;
    }
    page_heading(page, "Findings", "");
    for (unsigned i = 0; i < page->result->finding_count; i++) {
        const struct finding *finding = &page->result->findings[i];
        enum tone tone = finding_fails(page->config, finding) ? TONE_BAD : TONE_WARNING;
        page_put(page, finding->waived ? TONE_FAINT : tone, "  %s: %s%s", word_severity(finding),
                 finding_name(finding->id), finding->waived ? " (waived)" : "");
        fprintf(page->out, ", %s\n%*s", word_occurrence(page->config, finding).text, MESSAGE_INDENT,
                "");
        style_paragraph(page->out, page->style, MESSAGE_INDENT, finding->message);
    }
    putc('\n', page->out);
}

static void page_files(const struct page *page)
{
    if (page->report->file_count == 0) {
        return;
    }
    page_heading(page, "Files", "");
    for (size_t i = 0; i < page->report->file_count; i++) {
        page_item(page, page->report->files[i].kind, "%s", page->report->files[i].path);
    }
    putc('\n', page->out);
}

/* Never wrapped, so that it can be copied. */
static void page_replay(const struct page *page)
{
    if (page->report->replay != NULL) {
        page_heading(page, "To see the fault again", "");
        fputs("  ", page->out);
        style_paragraph(page->out, &(struct text_style){0}, 0, page->report->replay);
        putc('\n', page->out);
    }
}

static void add_count(struct sentence *counts, unsigned count, const char *noun)
{
    if (count != 0) {
        sentence_add(counts, ", %s", word_count(count, noun).text);
    }
}

static void page_verdict(const struct page *page)
{
    const struct board_result *result = page->result;
    unsigned violated = 0;
    unsigned errors = 0;
    unsigned warnings = 0;
    unsigned waived = 0;
    for (unsigned i = 0; i < result->timing.row_count; i++) {
        const struct timing_row *row = &result->timing.rows[i];
        *(row->waived ? &waived : &violated) += row->violations != 0;
    }
    for (unsigned i = 0; i < result->finding_count; i++) {
        const struct finding *finding = &result->findings[i];
        ++*(finding->waived ? &waived : finding_is_error(finding->id) ? &errors : &warnings);
    }
    struct sentence counts = {""};
    add_count(&counts, violated, "violated limit");
    add_count(&counts, errors, "error");
    add_count(&counts, warnings, "warning");
    sentence_add(&counts, "%s", warnings != 0 && page->config->strict ? " under --strict" : "");
    add_count(&counts, waived, "waiver");
    page_put(page, result->passed ? TONE_GOOD : TONE_BAD, "Verdict: %s",
             result->passed ? "PASS" : "FAIL");
    fprintf(page->out, "%s\n", counts.text);
}

void report_text(FILE *out, const struct report *report, const struct text_style *style)
{
    const struct page page = {out, style, report, report->config, report->result};
    if (!style->brief) {
        page_setup(&page);
        page_picture(&page);
        page_timing(&page);
        page_supply(&page);
        page_activity(&page);
    }
    page_violations(&page);
    page_findings(&page);
    if (!style->brief) {
        page_files(&page);
    }
    page_replay(&page);
    page_verdict(&page);
}
