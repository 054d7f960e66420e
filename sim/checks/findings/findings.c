#include "sim/checks/findings/findings.h"

#include "sim/checks/findings/waivers.h"

#include <assert.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

static const char *const names[FINDING_COUNT] = {
    [FINDING_MISMATCH] = "mismatch",
    [FINDING_FPGA_MISMATCH] = "fpga-mismatch",
    [FINDING_CPU_CRASH] = "cpu-crash",
    [FINDING_INPUT_LEVEL] = "input-level",
    [FINDING_NO_TRAFFIC] = "no-traffic",
    [FINDING_READ_MISMATCH] = "read-mismatch",
    [FINDING_PICTURE_MISMATCH] = "picture-mismatch",
    [FINDING_NO_RESET] = "no-reset",
    [FINDING_HELD_IN_RESET] = "held-in-reset",
    [FINDING_POWER_UP_NOISE] = "power-up-noise",
    [FINDING_WRONG_BUS] = "wrong-bus",
    [FINDING_PAGE_NOT_SET] = "page-not-set",
    [FINDING_ILLEGAL_SETTING] = "illegal-setting",
    [FINDING_UNKNOWN_COMMAND] = "unknown-command",
    [FINDING_OPERAND_RANGE] = "operand-range",
    [FINDING_COLUMN_OVERFLOW] = "column-overflow",
    [FINDING_UNWRITTEN_PIXELS] = "unwritten-pixels",
    [FINDING_DISPLAY_OFF] = "display-off",
    [FINDING_SUPPLY_OFF] = "supply-off",
    [FINDING_SUPPLY_RANGE] = "supply-range",
    [FINDING_RATIO_NOT_SET] = "ratio-not-set",
    [FINDING_CONTRAST] = "contrast",
    [FINDING_CLOCK_STOPPED] = "clock-stopped",
    [FINDING_OUT_OF_RANGE] = "out-of-range",
    [FINDING_LONE_DUMMY_READ] = "lone-dummy-read",
    [FINDING_SHORT_READ] = "short-read",
    [FINDING_UNANSWERED_READ] = "unanswered-read",
    [FINDING_PARTIAL_BYTE] = "partial-byte",
    [FINDING_SPI_MODE] = "spi-mode",
    [FINDING_UNDRIVEN_PIN] = "undriven-pin",
    [FINDING_BUS_CONTENTION] = "bus-contention",
    [FINDING_UNDERSAMPLED] = "undersampled",
    [FINDING_TRUNCATED_INPUT] = "truncated-input",
};

static const char *code_of(struct occurrence occurrence)
{
    return occurrence.code != NULL ? occurrence.code : "";
}

static struct finding_cause *find_code(struct findings *findings, enum finding_id id,
                                       const char *code)
{
    for (unsigned i = 0; i < findings->cause_count; i++) {
        struct finding_cause *cause = &findings->causes[i];
        if (cause->id == id && strcmp(cause->code, code) == 0) {
            return cause;
        }
    }
    return NULL;
}

/* The cause that takes this code. A new one has a count of 0. */
static struct finding_cause *cause_for(struct findings *findings, enum finding_id id,
                                       const char *code)
{
    struct finding_cause *cause = find_code(findings, id, code);
    if (cause == NULL && findings->by_id[id].causes >= FINDING_MAX_CODES) {
        code = "other";
        cause = find_code(findings, id, code);
    }
    if (cause == NULL) {
        assert(findings->cause_count < FINDINGS_MAX_CAUSES);
        findings->by_id[id].causes++;
        cause = &findings->causes[findings->cause_count++];
        *cause = (struct finding_cause){.id = id, .follows_from = ~(finding_set)0};
        snprintf(cause->code, sizeof cause->code, "%s", code);
    }
    return cause;
}

/* A cause is explained only by what explains every one of its occurrences. */
static void count(struct findings *findings, struct finding_cause *cause, uint64_t times,
                  finding_set follows_from)
{
    findings->by_id[cause->id].count += times;
    cause->count += times;
    cause->follows_from &= follows_from;
}

static bool is_heard(const struct findings *findings, struct occurrence occurrence)
{
    return findings->on_finding != NULL && occurrence.follows_from == 0 &&
           (findings->config == NULL ||
            !code_waived(findings->config, occurrence.id, code_of(occurrence)));
}

bool findings_count_repeat(struct findings *findings, struct occurrence occurrence)
{
    struct finding_cause *cause = cause_for(findings, occurrence.id, code_of(occurrence));
    if (cause->count == 0 || is_heard(findings, occurrence)) {
        return false;
    }
    count(findings, cause, 1 + occurrence.repeats, occurrence.follows_from);
    return true;
}

/* Advice names an option in a sentence of its own, so that the rest can stand without it. */
static void drop_options(char *message)
{
    for (char *sentence = strstr(message, ". "); sentence != NULL;) {
        char *next = strstr(sentence + 1, ". ");
        const char *option = strstr(sentence, " --");
        if (option == NULL || (next != NULL && option > next)) {
            sentence = next;
        } else if (next != NULL) {
            memmove(sentence, next, strlen(next) + 1);
        } else {
            sentence[1] = '\0';
            return;
        }
    }
}

void findings_note(struct findings *findings, struct occurrence occurrence, const char *format, ...)
{
    if (findings_count_repeat(findings, occurrence)) {
        return;
    }
    struct finding_cause *cause = cause_for(findings, occurrence.id, code_of(occurrence));
    char repeat[FINDING_MESSAGE_SIZE];
    char *message = repeat;
    if (cause->count == 0) {
        cause->chip = findings->chip;
        cause->time = occurrence.time;
        message = cause->message;
    }
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, FINDING_MESSAGE_SIZE, format, arguments);
    va_end(arguments);
    if (findings->config != NULL && findings->config->no_options) {
        drop_options(message);
    }
    count(findings, cause, 1 + occurrence.repeats, occurrence.follows_from);
    if (is_heard(findings, occurrence)) {
        findings->on_finding(findings->context, occurrence.id, message);
    }
}

void findings_merge(struct findings *all, const struct findings *more)
{
    for (unsigned i = 0; i < more->cause_count; i++) {
        const struct finding_cause *cause = &more->causes[i];
        struct finding_cause *merged = cause_for(all, cause->id, cause->code);
        if (merged->count == 0 || cause->time < merged->time) {
            merged->chip = cause->chip;
            merged->time = cause->time;
            memcpy(merged->message, cause->message, sizeof merged->message);
        }
        count(all, merged, cause->count, cause->follows_from);
    }
}

void findings_blame(struct findings *findings, finding_set consequences, finding_set causes)
{
    for (unsigned i = 0; i < findings->cause_count; i++) {
        if ((consequences & FINDING_BIT(findings->causes[i].id)) != 0) {
            findings->causes[i].follows_from |= causes;
        }
    }
}

void findings_drop(struct findings *findings, finding_set ids)
{
    unsigned kept = 0;
    for (unsigned i = 0; i < findings->cause_count; i++) {
        enum finding_id id = findings->causes[i].id;
        if ((ids & FINDING_BIT(id)) == 0) {
            findings->causes[kept++] = findings->causes[i];
        } else {
            findings->by_id[id].count = 0;
            findings->by_id[id].causes = 0;
        }
    }
    findings->cause_count = kept;
}

const struct finding_cause *findings_first(const struct findings *findings, finding_set ids)
{
    const struct finding_cause *first = NULL;
    for (unsigned i = 0; i < findings->cause_count; i++) {
        const struct finding_cause *cause = &findings->causes[i];
        if ((ids & FINDING_BIT(cause->id)) != 0 && (first == NULL || cause->time < first->time)) {
            first = cause;
        }
    }
    return first;
}

const char *finding_name(enum finding_id id)
{
    return names[id];
}

bool finding_is_error(enum finding_id id)
{
    return id <= FINDING_PICTURE_MISMATCH;
}
