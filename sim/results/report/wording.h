/* The phrases that more than one report uses. Each is returned by value. */
#ifndef SIM_RESULTS_REPORT_WORDING_H
#define SIM_RESULTS_REPORT_WORDING_H

#include "sim/base/quantity.h"
#include "sim/base/sentence.h"
#include "sim/checks/verdict/result.h"
#include "sim/setup/config.h"

struct short_text word_count(uint64_t count, const char *noun);      /* "1 read", "2 reads" */
struct short_text word_value(enum sed_symbol symbol, int64_t value); /* "30 ns", "2.9 kHz" */
struct short_text word_limit(enum sed_symbol symbol, struct sed_limit limit); /* ">= 30 ns" */
struct short_text word_grade(const struct sed_part *part, unsigned grade);    /* "4.5-5.5 V" */
struct sentence word_parts(const struct board_config *config); /* as --part takes them */

/* The first violation of a row that has any: the value, the limit, the time and the count. */
struct sentence word_violation(const struct board_config *config, const struct timing_row *row);

/* When, where and how often: "at 5 us on chip 1, 3 times". */
struct sentence word_occurrence(const struct board_config *config, const struct finding *finding);

const char *word_engine(enum board_engine engine);        /* as --engine takes it */
const char *word_severity(const struct finding *finding); /* "error" or "warning" */

#endif
