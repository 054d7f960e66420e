/* The sections of the text report about AC timing. */
#include "sim/results/report/diagram.h"
#include "sim/results/report/text.h"

#include <stdlib.h>
#include <string.h>

enum { SYMBOL_WIDTH = 7, GUTTER = 2 };

/* A column of width 0 is left out. */
static void put_line(const struct sheet *sheet, const struct timing_line *line,
                     const int widths[COLUMN_RESULT], enum tone tone, enum tone result_tone)
{
    for (enum timing_column column = 0; column < COLUMN_RESULT; column++) {
        if (widths[column] != 0) {
            put_toned(sheet, tone, "%*s%*s", GUTTER, "",
                      column <= COLUMN_PARAMETER ? -widths[column] : widths[column],
                      line->cells[column].text);
        }
    }
    put_toned(sheet, result_tone, "%*s%s", GUTTER, "", line->cells[COLUMN_RESULT].text);
    putc('\n', sheet->out);
}

/* A narrow terminal loses the counts first, and then the descriptions. */
static void fit_widths(unsigned room, const struct timing_line *lines, unsigned count,
                       int widths[COLUMN_RESULT])
{
    int total = GUTTER + (int)strlen(timing_status_name(TIMING_NOT_EXERCISED));
    for (enum timing_column column = 0; column < COLUMN_RESULT; column++) {
        widths[column] = 0;
        for (unsigned i = 0; i < count; i++) {
            int width = (int)strlen(lines[i].cells[column].text);
            widths[column] = width > widths[column] ? width : widths[column];
        }
        total += GUTTER + widths[column];
    }
    const enum timing_column spare[] = {COLUMN_CHECKED, COLUMN_PARAMETER};
    for (size_t i = 0; i < 2 && room != 0 && total > (int)room; i++) {
        total -= GUTTER + widths[spare[i]];
        widths[spare[i]] = 0;
    }
}

void put_timing_table(const struct sheet *sheet)
{
    const struct timing_summary *timing = &sheet->report->result->timing;
    if (timing->row_count == 0) {
        return;
    }
    struct timing_line lines[1 + SED_SYMBOL_COUNT];
    lines[0] = timing_headings;
    for (unsigned i = 0; i < timing->row_count; i++) {
        lines[1 + i] = word_timing_row(&timing->rows[i]);
    }
    int widths[COLUMN_RESULT];
    fit_widths(sheet->style->columns, lines, 1 + timing->row_count, widths);

    sheet->heading(sheet, "Timing", word_grade_in_use(sheet->report).text);
    put_line(sheet, &lines[0], widths, TONE_PLAIN, TONE_PLAIN);
    for (unsigned i = 0; i < timing->row_count; i++) {
        const struct timing_row *row = &timing->rows[i];
        put_line(sheet, &lines[1 + i], widths, row->checked != 0 ? TONE_PLAIN : TONE_FAINT,
                 timing_row_tone(row));
    }
    put_paragraph(sheet, GUTTER, word_assumed(sheet->report).text);
    put_paragraph(sheet, GUTTER, word_other_grades(sheet->report).text);
    putc('\n', sheet->out);
}

static void put_diagram(const struct sheet *sheet, const struct timing_row *row)
{
    struct diagram *diagram = diagram_make(sheet->report, row, &row->first);
    if (diagram != NULL) {
        fprintf(sheet->out, "\n%*sThe first, %s at %s:\n", GUTTER, "",
                sed_symbol_info(row->symbol)->name, format_time(row->first.to).text);
        diagram_print(sheet->out, diagram, sheet->style);
        free(diagram);
    }
}

void put_violations(const struct sheet *sheet)
{
    const struct timing_summary *timing = &sheet->report->result->timing;
    const struct timing_row *earliest = NULL;
    bool any = false;
    for (unsigned i = 0; i < timing->row_count; i++) {
        const struct timing_row *row = &timing->rows[i];
        if (row->violations == 0) {
            continue;
        }
        if (!any) {
            sheet->heading(sheet, "Violations", "");
            put_paragraph(sheet, GUTTER, timing->too_fast);
            any = true;
        }
        if (!row->waived && (earliest == NULL || row->first.to < earliest->first.to)) {
            earliest = row;
        }
        struct sentence sentence = word_violation(sheet->report->config, row);
        sentence_add(&sentence, "%s", row->waived ? " (waived)" : "");
        put_toned(sheet, timing_row_tone(row), "%*s%-*s", GUTTER, "", SYMBOL_WIDTH,
                  sed_symbol_info(row->symbol)->name);
        style_paragraph(sheet->out, sheet->style, GUTTER + SYMBOL_WIDTH, sentence.text);
    }
    if (earliest != NULL) {
        put_diagram(sheet, earliest);
    }
    fputs(any ? "\n" : "", sheet->out);
}
