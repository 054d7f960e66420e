#include "sim/checks/verdict/verdict.h"

#include "sim/checks/advisor/advisor.h"
#include "sim/checks/findings/waivers.h"

#include <stdlib.h>
#include <string.h>

bool finding_fails(const struct board_config *config, const struct finding *finding)
{
    return !finding->waived && (finding_is_error(finding->id) || config->strict);
}

bool timing_row_fails(const struct timing_row *row)
{
    return row->violations != 0 && !row->waived;
}

static int compare_times(sed_time a, sed_time b)
{
    return (a > b) - (a < b);
}

static int compare_causes(const void *left, const void *right)
{
    const struct finding_cause *a = left;
    const struct finding_cause *b = right;
    if (a->id != b->id) {
        return (int)a->id - (int)b->id;
    }
    return a->time != b->time ? compare_times(a->time, b->time) : strcmp(a->code, b->code);
}

static int compare_findings(const void *left, const void *right)
{
    const struct finding *a = left;
    const struct finding *b = right;
    if (finding_is_error(a->id) != finding_is_error(b->id)) {
        return finding_is_error(a->id) ? -1 : 1;
    }
    return a->time != b->time ? compare_times(a->time, b->time) : (int)a->id - (int)b->id;
}

/* Adds the result's cause `index` to its finding. A finding's causes come together. */
static void list_cause(struct board_result *result, unsigned index)
{
    const struct finding_cause *cause = &result->causes[index];
    if (index == 0 || cause[-1].id != cause->id) {
        result->findings[result->finding_count++] =
            (struct finding){.id = cause->id, .first_cause = index, .waived = true};
    }
    struct finding *finding = &result->findings[result->finding_count - 1];
    if (finding->cause_count++ == 0 || (finding->waived && !cause->waived)) {
        finding->chip = cause->chip;
        finding->time = cause->time;
        finding->waived = cause->waived;
        memcpy(finding->message, cause->message, sizeof finding->message);
    }
    finding->count += cause->count;
}

static void judge_findings(const struct board_config *config, const struct findings *all,
                           struct board_result *result)
{
    memcpy(result->causes, all->causes, all->cause_count * sizeof all->causes[0]);
    qsort(result->causes, all->cause_count, sizeof result->causes[0], compare_causes);
    for (unsigned i = 0; i < all->cause_count; i++) {
        struct finding_cause *cause = &result->causes[i];
        cause->waived = board_config_waives(config, finding_name(cause->id)) ||
                        code_waived(config, cause->id, cause->code);
        list_cause(result, i);
    }
    qsort(result->findings, result->finding_count, sizeof result->findings[0], compare_findings);
}

void verdict_judge(const struct board_config *config, struct findings *all,
                   struct board_result *result)
{
    for (unsigned i = 0; i < result->timing.row_count; i++) {
        struct timing_row *row = &result->timing.rows[i];
        row->waived = board_config_waives(config, sed_symbol_info(row->symbol)->name);
    }
    advise_on_sampling(all, &result->timing, config->resolution);
    judge_findings(config, all, result);
    result->passed = !verdict_has_faults(result);
    for (unsigned i = 0; i < result->finding_count; i++) {
        result->passed &= !finding_fails(config, &result->findings[i]);
    }
}

bool verdict_has_faults(const struct board_result *result)
{
    for (unsigned i = 0; i < result->timing.row_count; i++) {
        if (timing_row_fails(&result->timing.rows[i])) {
            return true;
        }
    }
    for (unsigned i = 0; i < result->finding_count; i++) {
        if (finding_is_error(result->findings[i].id) && !result->findings[i].waived) {
            return true;
        }
    }
    return false;
}
