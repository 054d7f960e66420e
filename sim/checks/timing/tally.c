#include "sim/checks/timing/tally.h"

#include <stdlib.h>

enum timing_status reading_verdict(struct reading reading, struct sed_limit limit)
{
    if (reading.least >= limit.min && reading.most <= limit.max) {
        return TIMING_PASS;
    }
    bool exact = reading.least == reading.most;
    if (exact || reading.most <= limit.min || reading.least >= limit.max) {
        return TIMING_VIOLATED;
    }
    return TIMING_UNRESOLVED;
}

void tally_start(struct tally *tally, const struct sed_part *part, unsigned grade,
                 enum sed_symbol symbol)
{
    *tally = (struct tally){.routine = INT64_MAX, .refinement = 1};
    tally->exists = sed_limit_find(part, grade, symbol, &tally->limit);
}

void tally_refine(struct tally *tally, double share)
{
    /* No rate settles a value that is truly on its limit, but a finer one may move it off. */
    const double on_the_limit = 0.1;
    share = share > 0 ? share : on_the_limit;
    if (share < tally->refinement) {
        tally->refinement = share;
    }
}

static void keep_extremes(struct tally *tally, struct reading reading)
{
    bool first = tally->checked == 0;
    if (first || reading.value < tally->lowest.value) {
        tally->lowest = reading;
    }
    if (first || reading.value > tally->highest.value) {
        tally->highest = reading;
    }
    if (tally->limit.max == SED_NO_MAX) {
        int64_t passing = tally->limit.min + (reading.value - reading.least);
        tally->routine = passing > tally->lowest.value ? passing : tally->lowest.value;
    }
}

enum timing_status tally_add(struct tally *tally, struct reading reading,
                             struct violation *violation)
{
    struct sed_limit limit = tally->limit;
    int64_t above_min = limit.min == SED_NO_MIN ? INT64_MAX : reading.value - limit.min;
    int64_t below_max = limit.max == SED_NO_MAX ? INT64_MAX : limit.max - reading.value;
    int64_t margin = above_min < below_max ? above_min : below_max;
    enum timing_status verdict = reading_verdict(reading, limit);
    bool violated = verdict == TIMING_VIOLATED;

    /* A violation is worse than any reading that is only unresolved. */
    bool same_kind = violated == (tally->violations != 0);
    violation->measured = reading.value;
    violation->limit = above_min < 0 ? limit.min : limit.max;
    violation->worst = tally->checked == 0 || (same_kind ? margin < tally->margin : violated);
    if (violation->worst) {
        tally->worst = *violation;
        tally->margin = margin;
    }
    keep_extremes(tally, reading);
    tally->checked++;

    if (violated && tally->violations++ == 0) {
        tally->first = *violation;
    }
    if (verdict == TIMING_UNRESOLVED) {
        tally->unresolved++;
    }
    if (verdict == TIMING_UNRESOLVED && reading.most != UNBOUNDED) {
        tally_refine(tally, 2 * (double)llabs(margin) / (double)(reading.most - reading.least));
    }
    return verdict;
}
