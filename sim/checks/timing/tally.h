/* The measurements of one AC parameter, and the verdict on each. */
#ifndef SIM_CHECKS_TIMING_TALLY_H
#define SIM_CHECKS_TIMING_TALLY_H

#include "sim/checks/timing/summary.h"

/* A measured value. If it was sampled, the true one lies strictly between `least` and `most`.
 * If it is exact, all three are equal. */
struct reading {
    int64_t value;
    int64_t least;
    int64_t most;
};

struct tally {
    int64_t routine; /* a host time from here up passes and sets no record: it is only counted */
    uint64_t checked;
    uint64_t skipped;
    uint64_t violations;
    uint64_t unresolved;
    uint64_t below_minimum; /* as measured, whatever the verdict */
    bool exists;
    struct sed_limit limit;
    struct reading lowest;
    struct reading highest;
    int64_t worst;
    int64_t margin;
    sed_time worst_time;
    double refinement; /* the share of the sample period that would settle the unresolved ones */
    struct violation first;
    struct violation worst_case;
};

static inline struct reading reading_of(int64_t value, int64_t uncertainty)
{
    return (struct reading){value, value - uncertainty, value + uncertainty};
}

/* TIMING_PASS, TIMING_UNRESOLVED or TIMING_VIOLATED. */
enum timing_status reading_verdict(struct reading reading, struct sed_limit limit);

void tally_start(struct tally *tally, const struct sed_part *part, unsigned grade,
                 enum sed_symbol symbol);

/* Returns whether the reading violates the limit, and then completes `violation`, whose symbol,
 * chip and edges the caller has set. */
bool tally_add(struct tally *tally, struct reading reading, struct violation *violation);

#endif
