#include "sim/results/report/wording.h"

#include "sim/base/memory.h"
#include "sim/base/text.h"
#include "sim/bench/board/watch.h"
#include "sim/checks/advisor/advisor.h"
#include "sim/results/report/report.h"

#include <inttypes.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct short_text word_phrase(const char *format, ...)
{
    struct short_text result;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(result.text, sizeof result.text, format, arguments);
    va_end(arguments);
    return result;
}

struct short_text word_count(uint64_t count, const char *noun)
{
    return word_phrase("%" PRIu64 " %s%s", count, noun, count == 1 ? "" : "s");
}

struct short_text word_value(enum sed_symbol symbol, int64_t value)
{
    switch (sed_symbol_info(symbol)->unit) {
    case SED_UNIT_HZ:
        return word_phrase("%s%s", value < 0 ? "-" : "",
                           format_rate((double)imaxabs(value) / 1000, "Hz").text);
    case SED_UNIT_PERCENT:
        return word_phrase("%g %%", (double)value / 1000);
    default:
        return format_time(value);
    }
}

struct short_text word_limit(enum sed_symbol symbol, struct sed_limit limit)
{
    if (limit.max == SED_NO_MAX) {
        return word_phrase(">= %s", word_value(symbol, limit.min).text);
    }
    struct short_text max = word_value(symbol, limit.max);
    if (limit.min == SED_NO_MIN) {
        return word_phrase("<= %s", max.text);
    }
    struct short_text min = word_value(symbol, limit.min);
    char *min_unit = strchr(min.text, ' ');
    if (strcmp(min_unit, strchr(max.text, ' ')) == 0) {
        *min_unit = '\0';
    }
    return word_phrase("%s to %s", min.text, max.text);
}

struct short_text word_grade(const struct sed_part *part, unsigned grade)
{
    struct sed_grade range = sed_grade_at(part, grade);
    return word_phrase("%.1f-%.1f V", range.min_millivolts / 1000.0, range.max_millivolts / 1000.0);
}

struct sentence word_parts(const struct board_config *config)
{
    struct sentence parts = {""};
    for (unsigned chip = 0; chip < config->chip_count; chip++) {
        sentence_add(&parts, "%s%s", chip > 0 ? "," : "", config->chips[chip].part->name);
    }
    return parts;
}

const char *word_engine(enum board_engine engine)
{
    static const char *const names[] = {
        [ENGINE_BOTH] = "both", [ENGINE_MODEL] = "model", [ENGINE_RTL] = "rtl"};
    return names[engine];
}

static void add_count(struct sentence *counts, unsigned count, const char *noun)
{
    if (count != 0) {
        sentence_add_item(counts, word_count(count, noun).text);
    }
}

struct sentence word_fault_counts(const struct report *report)
{
    const struct board_result *result = report->result;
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
    sentence_add(&counts, "%s", warnings != 0 && report->config->strict ? " under --strict" : "");
    add_count(&counts, waived, "waiver");
    return counts;
}

struct sentence word_picture(const struct report *report)
{
    struct sentence remark = {""};
    sentence_add(&remark, "%u x %u dots", report->picture->width, report->picture->height);
    if (report->result->frame_hz != 0) {
        sentence_add(&remark, " at %.1f frames a second", report->result->frame_hz);
    }
    const char *mode = report->picture->indicator_mode;
    if (mode != NULL && strcmp(mode, "off") != 0) {
        sentence_add(&remark, "; static indicator: %s, %s at the end", mode,
                     report->picture->indicator ? "lit" : "not lit");
    }
    return remark;
}

struct notes word_notes(const struct report *report)
{
    struct notes notes = {.count = 0};
    const struct records *records = report->records;
    const struct access_counts *accesses = &report->result->accesses;
    bool from_user = records != NULL && report->config->front != FRONT_RANDOM;
    double clock_hz = from_user ? board_assumed_clock_hz(records->board) : 0;
    if (clock_hz != 0) {
        sentence_add(&notes.list[notes.count++],
                     "The %s needs a clock on CL. The input has none, so one of %s is assumed.",
                     report->config->chips[0].part->name, format_rate(round(clock_hz), "Hz").text);
    }
    if (from_user && finding_in(report->result, FINDING_UNWRITTEN_PIXELS) == NULL) {
        notes.list[notes.count] = advise_on_duty(board_model(records->board, 0));
        notes.count += notes.list[notes.count].text[0] != '\0';
    }
    if (accesses->data != 0 && accesses->data_bits == 0) {
        sentence_add(&notes.list[notes.count++],
                     "The display data is all zero: %s of 00, and no other.",
                     word_count(accesses->data, "byte").text);
    }
    if (report->result->all_points_lit) {
        sentence_add(&notes.list[notes.count++], "Every dot is lit at the end, whatever the RAM "
                                                 "holds, since A5 is in force. A4 ends it.");
    }
    if (records != NULL && records->files != NULL && records->screen_count > SCREEN_FILES_LIMIT) {
        sentence_add(&notes.list[notes.count++],
                     "The limit of %d files was reached: of %" PRIu64
                     " screens, the first %d and the last were written.",
                     SCREEN_FILES_LIMIT, records->screen_count, SCREEN_FILES_LIMIT - 1);
    }
    return notes;
}

const struct timing_line timing_headings = {
    {{"Symbol"}, {"Parameter"}, {"Limit"}, {"Worst"}, {"Margin"}, {"Checked"}, {"Result"}}};

struct timing_line word_timing_row(const struct timing_row *row)
{
    const struct sed_symbol_info *info = sed_symbol_info(row->symbol);
    struct timing_line line = {
        {[COLUMN_WORST] = {"-"}, [COLUMN_MARGIN] = {"-"}, [COLUMN_CHECKED] = {"-"}}};
    line.cells[COLUMN_SYMBOL] = word_phrase("%s", info->name);
    line.cells[COLUMN_PARAMETER] = word_phrase("%s", info->description);
    line.cells[COLUMN_LIMIT] = word_limit(row->symbol, row->limit);
    line.cells[COLUMN_RESULT] =
        word_phrase("%s%s", timing_status_name(row->status), row->waived ? " (waived)" : "");
    if (row->checked != 0) {
        line.cells[COLUMN_WORST] = word_value(row->symbol, row->worst);
        line.cells[COLUMN_CHECKED] = word_phrase("%" PRIu64, row->checked);
    }
    if (row->checked != 0 && row->status != TIMING_ASSUMED) {
        line.cells[COLUMN_MARGIN] = word_value(row->symbol, row->margin);
    }
    return line;
}

enum tone timing_row_tone(const struct timing_row *row)
{
    switch (row->waived ? TIMING_NOT_CHECKED : row->status) {
    case TIMING_PASS:
        return TONE_GOOD;
    case TIMING_UNRESOLVED:
        return TONE_WARNING;
    case TIMING_VIOLATED:
        return TONE_BAD;
    default:
        return TONE_FAINT;
    }
}

struct short_text word_grade_in_use(const struct report *report)
{
    const struct timing_summary *timing = &report->result->timing;
    struct short_text grade = word_grade(report->config->chips[0].part, timing->grade);
    return timing->no_table ? word_phrase("not checked: no AC table for %g V; the nearest is %s",
                                          report->config->supply.vdd, grade.text)
                            : word_phrase("%s grade", grade.text);
}

static bool any_assumed(const struct timing_summary *timing, enum timing_source source)
{
    for (unsigned i = 0; i < timing->row_count; i++) {
        if (timing->rows[i].status == TIMING_ASSUMED && timing->rows[i].source == source) {
            return true;
        }
    }
    return false;
}

struct sentence word_assumed(const struct report *report)
{
    const struct timing_summary *timing = &report->result->timing;
    struct sentence sentence = {""};
    if (any_assumed(timing, TIMING_FROM_RTL)) {
        sentence_add(&sentence, "An assumed time of the chip is the RTL's plus a pad delay, and "
                                "says nothing of a real one.");
        if (report->config->front == FRONT_CAPTURE && !report->config->check_chip) {
            sentence_add(&sentence, " --check-chip measures a captured chip.");
        }
    }
    if (any_assumed(timing, TIMING_FROM_INPUT)) {
        sentence_add(&sentence, "%sThe display clock is the board's own, and not the input's.",
                     sentence.text[0] != '\0' ? " " : "");
    }
    return sentence;
}

struct sentence word_other_grades(const struct report *report)
{
    static const char *const outcomes[] = {
        [TIMING_PASS] = "would be met",
        [TIMING_UNRESOLVED] = "would be unresolved",
        [TIMING_VIOLATED] = "would be missed",
    };
    const struct timing_summary *timing = &report->result->timing;
    const struct sed_part *part = report->config->chips[0].part;
    struct sentence grades = {""};
    for (unsigned grade = 0; grade < sed_grade_count(part); grade++) {
        enum timing_status status = timing->at_grade[grade];
        if (grade != timing->grade) {
            sentence_add(&grades, "%s %s %s", grades.text[0] == '\0' ? "Other grades:" : ",",
                         word_grade(part, grade).text,
                         status < COUNT_OF(outcomes) ? outcomes[status]
                                                     : timing_status_name(status));
        }
    }
    return grades;
}

static void add_place(struct sentence *sentence, const struct board_config *config, sed_time time,
                      int chip, uint64_t count)
{
    sentence_add(sentence, "%sat %s", count > 1 ? "first " : "", format_time(time).text);
    if (chip >= 0 && config->chip_count > 1) {
        sentence_add(sentence, " on chip %d", chip);
    }
}

struct sentence word_violation(const struct board_config *config, const struct timing_row *row)
{
    const struct violation *first = &row->first;
    struct sentence sentence = {""};
    sentence_add(&sentence, "%s is %s against a %s of %s, ",
                 sed_symbol_info(row->symbol)->description,
                 word_value(row->symbol, first->measured).text,
                 first->measured < first->limit ? "minimum" : "maximum",
                 word_value(row->symbol, first->limit).text);
    add_place(&sentence, config, first->to, (int)first->chip, row->violations);
    sentence_add(&sentence, "; missed in %" PRIu64 " of %" PRIu64, row->violations, row->checked);
    if (row->worst != first->measured) {
        sentence_add(&sentence, ", worst %s at %s", word_value(row->symbol, row->worst).text,
                     format_time(row->worst_time).text);
    }
    return sentence;
}

const char *word_severity(const struct finding *finding)
{
    return finding_is_error(finding->id) ? "error" : "warning";
}

struct short_text word_finding(const struct finding *finding)
{
    return word_phrase("%s: %s%s", word_severity(finding), finding_name(finding->id),
                       finding->waived ? " (waived)" : "");
}

enum tone finding_tone(const struct board_config *config, const struct finding *finding)
{
    return finding->waived ? TONE_FAINT : finding_fails(config, finding) ? TONE_BAD : TONE_WARNING;
}

static void add_occurrence(struct sentence *sentence, const struct board_config *config,
                           sed_time time, int chip, uint64_t count)
{
    if (count > 1) {
        sentence_add(sentence, "%s, ", word_count(count, "time").text);
    }
    add_place(sentence, config, time, chip, count);
}

struct sentence word_occurrence(const struct board_config *config, const struct finding *finding)
{
    struct sentence sentence = {""};
    add_occurrence(&sentence, config, finding->time, finding->chip, finding->count);
    return sentence;
}

struct sentence word_cause(const struct report *report, const struct finding *finding,
                           unsigned index)
{
    const struct finding_cause *cause = &report->result->causes[finding->first_cause + index];
    struct sentence sentence = {""};
    if (finding->cause_count > 1) {
        sentence_add(&sentence, "%s%s%s", cause->code, cause->waived ? " (waived)" : "",
                     cause->code[0] != '\0' ? ", " : "");
        add_occurrence(&sentence, report->config, cause->time, cause->chip, cause->count);
        sentence_add(&sentence, ": ");
    }
    sentence_add(&sentence, "%s", cause->message);
    return sentence;
}

struct sentence word_explains(const struct finding *finding)
{
    struct sentence sentence = {""};
    for (enum finding_id id = 0; id < FINDING_COUNT; id++) {
        if ((finding->explains & FINDING_BIT(id)) != 0) {
            sentence_add(&sentence, "%s %s", sentence.text[0] == '\0' ? "This explains:" : ",",
                         finding_name(id));
        }
    }
    return sentence;
}

void put_markup_text(FILE *out, const char *text)
{
    static const char *const entities[] = {
        ['"'] = "&quot;", ['&'] = "&amp;", ['<'] = "&lt;", ['>'] = "&gt;"};
    char *printable = text_printable(text);
    for (const char *next = printable; *next != '\0'; next++) {
        unsigned char byte = (unsigned char)*next;
        if (byte < COUNT_OF(entities) && entities[byte] != NULL) {
            fputs(entities[byte], out);
        } else {
            putc(byte, out);
        }
    }
    free(printable);
}
