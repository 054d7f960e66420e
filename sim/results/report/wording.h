/* The phrases that more than one report uses. Each is returned by value, and is empty if there is
 * nothing to say. */
#ifndef SIM_RESULTS_REPORT_WORDING_H
#define SIM_RESULTS_REPORT_WORDING_H

#include "sim/base/quantity.h"
#include "sim/base/sentence.h"
#include "sim/checks/verdict/result.h"
#include "sim/results/report/style.h"

struct report;

struct short_text word_phrase(const char *format, ...) PRINTF_LIKE(1);
struct short_text word_count(uint64_t count, const char *noun);      /* "1 read", "2 reads" */
struct short_text word_value(enum sed_symbol symbol, int64_t value); /* "30 ns", "2.9 kHz" */
struct short_text word_limit(enum sed_symbol symbol, struct sed_limit limit); /* ">= 30 ns" */
struct short_text word_grade(const struct sed_part *part, unsigned grade);    /* "4.5-5.5 V" */
struct sentence word_parts(const struct board_config *config); /* as --part takes them */
const char *word_engine(enum board_engine engine);             /* as --engine takes it */

struct sentence word_fault_counts(const struct report *report); /* "1 error, 2 warnings" */
struct sentence word_picture(const struct report *report);      /* its size and frame rate */

/* What the reader should know of the run, though it is no fault. */
struct notes {
    struct sentence list[5];
    unsigned count;
};

struct notes word_notes(const struct report *report);

enum timing_column {
    COLUMN_SYMBOL,
    COLUMN_PARAMETER,
    COLUMN_LIMIT,
    COLUMN_WORST,
    COLUMN_MARGIN,
    COLUMN_CHECKED,
    COLUMN_RESULT,
    COLUMN_COUNT
};

struct timing_line {
    struct short_text cells[COLUMN_COUNT];
};

extern const struct timing_line timing_headings;
struct timing_line word_timing_row(const struct timing_row *row);
enum tone timing_row_tone(const struct timing_row *row);
struct short_text word_grade_in_use(const struct report *report);
struct sentence word_assumed(const struct report *report);
struct sentence word_other_grades(const struct report *report);

/* The first violation of a row that has any: the value, the limit, the time and the count. */
struct sentence word_violation(const struct board_config *config, const struct timing_row *row);

const char *word_severity(const struct finding *finding);      /* "error" or "warning" */
struct short_text word_finding(const struct finding *finding); /* "warning: no-reset (waived)" */
enum tone finding_tone(const struct board_config *config, const struct finding *finding);

/* When, where and how often: "3 times, first at 5 us on chip 1". */
struct sentence word_occurrence(const struct board_config *config, const struct finding *finding);

/* The message of one cause. If the finding has several, its code and occurrence come first. */
struct sentence word_cause(const struct report *report, const struct finding *finding,
                           unsigned index);
struct sentence word_explains(const struct finding *finding);

/* Writes a user's text as XML or HTML, in an element or in a quoted attribute. */
void put_markup_text(FILE *out, const char *text);

#endif
