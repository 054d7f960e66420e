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

static void keep_records(struct tally *tally, struct reading reading, int64_t margin, sed_time time)
{
    bool first = tally->checked == 0;
    if (first || reading.value < tally->lowest.value) {
        tally->lowest = reading;
    }
    if (first || reading.value > tally->highest.value) {
        tally->highest = reading;
    }
    if (first || margin < tally->margin) {
        tally->worst = reading.value;
        tally->margin = margin;
        tally->worst_time = time;
    }
    if (tally->limit.max == SED_NO_MAX) {
        int64_t passing = tally->limit.min + (reading.value - reading.least);
        tally->routine = passing > tally->lowest.value ? passing : tally->lowest.value;
    }
}

static void note_unresolved(struct tally *tally, struct reading reading, int64_t margin)
{
    /* No rate settles a value that is truly on its limit, but a finer one may move it off. */
    const double on_the_limit = 0.1;
    double uncertainty = ((double)reading.most - (double)reading.least) / 2;
    double share = margin == 0 ? on_the_limit : (double)llabs(margin) / uncertainty;
    if (share < tally->refinement) {
        tally->refinement = share;
    }
    tally->unresolved++;
}

bool tally_add(struct tally *tally, struct reading reading, struct violation *violation)
{
    struct sed_limit limit = tally->limit;
    int64_t above_min = limit.min == SED_NO_MIN ? INT64_MAX : reading.value - limit.min;
    int64_t below_max = limit.max == SED_NO_MAX ? INT64_MAX : limit.max - reading.value;
    int64_t margin = above_min < below_max ? above_min : below_max;

    violation->worst = tally->violations == 0 || margin < tally->margin;
    keep_records(tally, reading, margin, violation->to);
    tally->checked++;
    tally->below_minimum += above_min < 0;

    enum timing_status verdict = reading_verdict(reading, limit);
    if (verdict == TIMING_UNRESOLVED) {
        note_unresolved(tally, reading, margin);
    }
    if (verdict != TIMING_VIOLATED) {
        return false;
    }
    violation->measured = reading.value;
    violation->limit = above_min < 0 ? limit.min : limit.max;
    if (violation->worst) {
        tally->worst_case = *violation;
    }
    if (tally->violations++ == 0) {
        tally->first = *violation;
    }
    return true;
}
