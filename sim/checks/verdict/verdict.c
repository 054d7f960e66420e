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

static bool is_waived(const struct board_config *config, const struct finding_cause *cause)
{
    return board_config_waives(config, finding_name(cause->id)) ||
           code_waived(config, cause->id, cause->code);
}

/* A waived fault is no excuse for another: a user who accepts a stray byte during the reset has not
 * accepted a dead screen. But to accept a screen that is off, or an empty run, is to accept all
 * that comes with it. */
static finding_set able_to_explain(const struct board_config *config, const struct findings *all)
{
    finding_set able = 0;
    for (unsigned i = 0; i < all->cause_count; i++) {
        enum finding_id id = all->causes[i].id;
        if (!is_waived(config, &all->causes[i]) || id == FINDING_DISPLAY_OFF ||
            id == FINDING_NO_TRAFFIC) {
            able |= FINDING_BIT(id);
        }
    }
    return able;
}

/* Drops each finding of which every cause follows from another finding, and says for those that
 * remain what they explain. No finding follows from itself, even by way of others. */
static void fold(const struct board_config *config, struct findings *all,
                 finding_set explains[FINDING_COUNT])
{
    finding_set able = able_to_explain(config, all);
    finding_set kept = 0;
    for (unsigned i = 0; i < all->cause_count; i++) {
        if ((all->causes[i].follows_from & able) == 0) {
            kept |= FINDING_BIT(all->causes[i].id);
        }
    }
    for (unsigned i = 0; i < all->cause_count; i++) {
        for (enum finding_id id = 0; id < FINDING_COUNT; id++) {
            if ((all->causes[i].follows_from & able & FINDING_BIT(id)) != 0) {
                explains[id] |= FINDING_BIT(all->causes[i].id) & ~kept;
            }
        }
    }
    for (enum finding_id folded = 0; folded < FINDING_COUNT; folded++) {
        for (enum finding_id id = 0; id < FINDING_COUNT; id++) {
            explains[id] |= (explains[id] & FINDING_BIT(folded)) != 0 ? explains[folded] : 0;
        }
    }
    findings_drop(all, ~kept);
}

static void judge_findings(const struct board_config *config, struct findings *all,
                           struct board_result *result)
{
    finding_set explains[FINDING_COUNT] = {0};
    fold(config, all, explains);
    memcpy(result->causes, all->causes, all->cause_count * sizeof all->causes[0]);
    qsort(result->causes, all->cause_count, sizeof result->causes[0], compare_causes);
    for (unsigned i = 0; i < all->cause_count; i++) {
        result->causes[i].waived = is_waived(config, &result->causes[i]);
        list_cause(result, i);
        result->findings[result->finding_count - 1].explains = explains[result->causes[i].id];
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
