#include "sim/results/report/wording.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

static struct short_text phrase(const char *format, ...) PRINTF_LIKE(1);

static struct short_text phrase(const char *format, ...)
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
    return phrase("%" PRIu64 " %s%s", count, noun, count == 1 ? "" : "s");
}

struct short_text word_value(enum sed_symbol symbol, int64_t value)
{
    switch (sed_symbol_info(symbol)->unit) {
    case SED_UNIT_HZ:
        return phrase("%s%s", value < 0 ? "-" : "",
                      format_rate((double)imaxabs(value) / 1000, "Hz").text);
    case SED_UNIT_PERCENT:
        return phrase("%g %%", (double)value / 1000);
    default:
        return format_time(value);
    }
}

struct short_text word_limit(enum sed_symbol symbol, struct sed_limit limit)
{
    if (limit.max == SED_NO_MAX) {
        return phrase(">= %s", word_value(symbol, limit.min).text);
    }
    struct short_text max = word_value(symbol, limit.max);
    if (limit.min == SED_NO_MIN) {
        return phrase("<= %s", max.text);
    }
    struct short_text min = word_value(symbol, limit.min);
    char *min_unit = strchr(min.text, ' ');
    if (strcmp(min_unit, strchr(max.text, ' ')) == 0) {
        *min_unit = '\0';
    }
    return phrase("%s to %s", min.text, max.text);
}

struct short_text word_grade(const struct sed_part *part, unsigned grade)
{
    struct sed_grade range = sed_grade_at(part, grade);
    return phrase("%.1f-%.1f V", range.min_millivolts / 1000.0, range.max_millivolts / 1000.0);
}

struct sentence word_parts(const struct board_config *config)
{
    struct sentence parts = {""};
    for (unsigned chip = 0; chip < config->chip_count; chip++) {
        sentence_add(&parts, "%s%s", chip > 0 ? "," : "", config->chips[chip].part->name);
    }
    return parts;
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

struct sentence word_occurrence(const struct board_config *config, const struct finding *finding)
{
    struct sentence sentence = {""};
    if (finding->count > 1) {
        sentence_add(&sentence, "%s, ", word_count(finding->count, "time").text);
    }
    add_place(&sentence, config, finding->time, finding->chip, finding->count);
    return sentence;
}

const char *word_engine(enum board_engine engine)
{
    static const char *const names[] = {
        [ENGINE_BOTH] = "both", [ENGINE_MODEL] = "model", [ENGINE_RTL] = "rtl"};
    return names[engine];
}

const char *word_severity(const struct finding *finding)
{
    return finding_is_error(finding->id) ? "error" : "warning";
}
