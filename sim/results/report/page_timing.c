/* The sections of the text report about AC timing. */
#include "sim/results/report/page.h"

#include <inttypes.h>
#include <string.h>

enum column { SYMBOL, PARAMETER, LIMIT, WORST, MARGIN, CHECKED, COLUMN_COUNT };

enum { SYMBOL_WIDTH = 7, GUTTER = 2 };

struct table_line {
    struct short_text cells[COLUMN_COUNT];
};

static struct table_line table_line(const struct timing_row *row)
{
    const struct sed_symbol_info *info = sed_symbol_info(row->symbol);
    struct table_line line = {{[WORST] = {"-"}, [MARGIN] = {"-"}, [CHECKED] = {"-"}}};
    snprintf(line.cells[SYMBOL].text, sizeof line.cells[0].text, "%s", info->name);
    snprintf(line.cells[PARAMETER].text, sizeof line.cells[0].text, "%s", info->description);
    line.cells[LIMIT] = word_limit(row->symbol, row->limit);
    if (row->checked != 0) {
        line.cells[WORST] = word_value(row->symbol, row->worst);
        line.cells[MARGIN] = word_value(row->symbol, row->margin);
        snprintf(line.cells[CHECKED].text, sizeof line.cells[0].text, "%" PRIu64, row->checked);
    }
    return line;
}

/* A column of width 0 is left out. */
static void put_cells(const struct page *page, enum tone tone, const struct table_line *line,
                      const int widths[COLUMN_COUNT])
{
    for (enum column column = 0; column < COLUMN_COUNT; column++) {
        if (widths[column] != 0) {
            page_put(page, tone, "%*s%*s", GUTTER, "",
                     column <= PARAMETER ? -widths[column] : widths[column],
                     line->cells[column].text);
        }
    }
}

static void put_status(const struct page *page, const struct timing_row *row)
{
    static const enum tone tones[] = {
        [TIMING_PASS] = TONE_GOOD,         [TIMING_UNRESOLVED] = TONE_WARNING,
        [TIMING_VIOLATED] = TONE_BAD,      [TIMING_NOT_EXERCISED] = TONE_FAINT,
        [TIMING_NOT_CHECKED] = TONE_FAINT,
    };
    page_put(page, row->waived ? TONE_FAINT : tones[row->status], "  %s%s",
             timing_status_name(row->status), row->waived ? " (waived)" : "");
    putc('\n', page->out);
}

/* A narrow terminal loses the counts first, and then the descriptions. */
static void fit_widths(const struct page *page, const struct table_line *lines, unsigned count,
                       int widths[COLUMN_COUNT])
{
    int total = GUTTER + (int)strlen(timing_status_name(TIMING_NOT_EXERCISED));
    for (enum column column = 0; column < COLUMN_COUNT; column++) {
        widths[column] = 0;
        for (unsigned i = 0; i < count; i++) {
            int width = (int)strlen(lines[i].cells[column].text);
            widths[column] = width > widths[column] ? width : widths[column];
        }
        total += GUTTER + widths[column];
    }
    const enum column spare[] = {CHECKED, PARAMETER};
    for (size_t i = 0; i < 2 && page->style->columns != 0 && total > (int)page->style->columns;
         i++) {
        total -= GUTTER + widths[spare[i]];
        widths[spare[i]] = 0;
    }
}

static void put_other_grades(const struct page *page)
{
    static const char *const outcomes[] = {
        [TIMING_PASS] = "would be met",
        [TIMING_UNRESOLVED] = "would be unresolved",
        [TIMING_VIOLATED] = "would be missed",
        [TIMING_NOT_EXERCISED] = "not exercised",
    };
    const struct timing_summary *timing = &page->result->timing;
    const struct sed_part *part = page->config->chips[0].part;
    struct sentence grades = {""};
    for (unsigned grade = 0; grade < sed_grade_count(part); grade++) {
        if (grade != timing->grade) {
            sentence_add(&grades, ", %s %s", word_grade(part, grade).text,
                         outcomes[timing->at_grade[grade]]);
        }
    }
    if (grades.text[0] != '\0') {
        fprintf(page->out, "  Other grades:%s\n", grades.text + 1);
    }
}

void page_timing(const struct page *page)
{
    const struct timing_summary *timing = &page->result->timing;
    if (timing->row_count == 0) {
        return;
    }
    struct table_line lines[1 + SED_SYMBOL_COUNT] = {
        {{{"Symbol"}, {"Parameter"}, {"Limit"}, {"Worst"}, {"Margin"}, {"Checked"}}}};
    for (unsigned i = 0; i < timing->row_count; i++) {
        lines[1 + i] = table_line(&timing->rows[i]);
    }
    int widths[COLUMN_COUNT];
    fit_widths(page, lines, 1 + timing->row_count, widths);

    struct sentence remark = {""};
    sentence_add(&remark, "%s grade", word_grade(page->config->chips[0].part, timing->grade).text);
    page_heading(page, "Timing", remark.text);
    put_cells(page, TONE_PLAIN, &lines[0], widths);
    fputs("  Result\n", page->out);
    for (unsigned i = 0; i < timing->row_count; i++) {
        const struct timing_row *row = &timing->rows[i];
        put_cells(page, row->checked != 0 ? TONE_PLAIN : TONE_FAINT, &lines[1 + i], widths);
        put_status(page, row);
    }
    put_other_grades(page);
    putc('\n', page->out);
}

void page_violations(const struct page *page)
{
    bool any = false;
    for (unsigned i = 0; i < page->result->timing.row_count; i++) {
        const struct timing_row *row = &page->result->timing.rows[i];
        if (row->violations == 0) {
            continue;
        }
        if (!any) {
            page_heading(page, "Violations", "");
            any = true;
        }
        struct sentence sentence = word_violation(page->config, row);
        sentence_add(&sentence, "%s", row->waived ? " (waived)" : "");
        page_put(page, row->waived ? TONE_FAINT : TONE_BAD, "%*s%-*s", GUTTER, "", SYMBOL_WIDTH,
                 sed_symbol_info(row->symbol)->name);
        style_paragraph(page->out, page->style, GUTTER + SYMBOL_WIDTH, sentence.text);
    }
    fputs(any ? "\n" : "", page->out);
}
