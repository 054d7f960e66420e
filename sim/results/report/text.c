#include "sim/results/report/text.h"

#include <stdarg.h>

enum { ITEM_INDENT = 2, LABEL_WIDTH = 11, MESSAGE_INDENT = 4 };

void put_toned(const struct sheet *sheet, enum tone tone, const char *format, ...)
{
    fputs(tone != TONE_PLAIN ? style_tone(sheet->style, tone) : "", sheet->out);
    va_list arguments;
    va_start(arguments, format);
    vfprintf(sheet->out, format, arguments);
    va_end(arguments);
    fputs(tone != TONE_PLAIN ? style_tone(sheet->style, TONE_PLAIN) : "", sheet->out);
}

static void put_heading(const struct sheet *sheet, const char *title, const char *remark)
{
    put_toned(sheet, TONE_HEADING, "%s", title);
    fprintf(sheet->out, "%s%s\n", remark[0] != '\0' ? ", " : "", remark);
}

static void put_item(const struct sheet *sheet, const char *label, const char *text)
{
    fprintf(sheet->out, "%*s%-*s", ITEM_INDENT, "", LABEL_WIDTH, label);
    style_paragraph(sheet->out, sheet->style, ITEM_INDENT + LABEL_WIDTH, text);
}

void put_paragraph(const struct sheet *sheet, unsigned indent, const char *text)
{
    if (text[0] != '\0') {
        fprintf(sheet->out, "%*s", (int)indent, "");
        style_paragraph(sheet->out, sheet->style, indent, text);
    }
}

static void put_picture(const struct sheet *sheet)
{
    if (sheet->report->picture != NULL) {
        put_heading(sheet, "Picture", word_picture(sheet->report).text);
        picture_print(sheet->out, sheet->report->picture, sheet->style);
        putc('\n', sheet->out);
    }
}

static void put_findings(const struct sheet *sheet)
{
    const struct board_config *config = sheet->report->config;
    const struct board_result *result = sheet->report->result;
    if (result->finding_count == 0) {
        return;
    }
    put_heading(sheet, "Findings", "");
    for (unsigned i = 0; i < result->finding_count; i++) {
        const struct finding *finding = &result->findings[i];
        put_toned(sheet, finding_tone(config, finding), "  %s", word_finding(finding).text);
        fprintf(sheet->out, ", %s\n", word_occurrence(config, finding).text);
        for (unsigned cause = 0; cause < finding->cause_count; cause++) {
            put_paragraph(sheet, MESSAGE_INDENT, word_cause(sheet->report, finding, cause).text);
        }
        put_paragraph(sheet, MESSAGE_INDENT, word_explains(finding).text);
    }
    putc('\n', sheet->out);
}

static void put_notes(const struct sheet *sheet)
{
    struct notes notes = word_notes(sheet->report);
    if (notes.count == 0) {
        return;
    }
    put_heading(sheet, "Notes", "");
    for (unsigned i = 0; i < notes.count; i++) {
        put_paragraph(sheet, ITEM_INDENT, notes.list[i].text);
    }
    putc('\n', sheet->out);
}

static void put_files(const struct sheet *sheet)
{
    const struct report *report = sheet->report;
    if (report->file_count == 0) {
        return;
    }
    put_heading(sheet, "Files", "");
    for (size_t i = 0; i < report->file_count; i++) {
        put_item(sheet, report->files[i].kind, report->files[i].path);
    }
    putc('\n', sheet->out);
}

/* Never wrapped, so that it can be copied. */
static void put_replay(const struct sheet *sheet)
{
    if (sheet->report->replay != NULL) {
        put_heading(sheet, "To see the fault again", "");
        fputs("  ", sheet->out);
        style_paragraph(sheet->out, &(struct text_style){0}, 0, sheet->report->replay);
        putc('\n', sheet->out);
    }
}

void report_text(FILE *out, const struct report *report, const struct text_style *style)
{
    const struct sheet sheet = {out, report, style, put_heading, put_item, "\n"};
    if (!style->brief) {
        sheet_setup(&sheet);
        put_picture(&sheet);
        put_timing_table(&sheet);
        sheet_supply(&sheet);
        sheet_run(&sheet);
    }
    put_violations(&sheet);
    put_findings(&sheet);
    put_notes(&sheet);
    if (!style->brief) {
        put_files(&sheet);
    }
    put_replay(&sheet);
    bool passed = report->result->passed;
    put_toned(&sheet, passed ? TONE_GOOD : TONE_BAD, "Verdict: %s", passed ? "PASS" : "FAIL");
    struct sentence counts = word_fault_counts(report);
    fprintf(out, "%s%s\n", counts.text[0] != '\0' ? ", " : "", counts.text);
}
