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

/* The `most` of a time that may be an artefact of the sampling. */
#define UNBOUNDED INT64_MAX

struct tally {
    int64_t routine; /* a host time from here up passes and sets no record: it is only counted */
    uint64_t checked;
    uint64_t skipped;
    uint64_t violations;
    uint64_t unresolved;
    bool exists;
    bool from_rtl; /* measured behind an assumed pad delay */
    struct sed_limit limit;
    struct reading lowest;
    struct reading highest;
    struct violation worst; /* the reading with the least margin, violated or not */
    int64_t margin;
    double refinement; /* the share of the sample period that would settle the unresolved ones */
    struct violation first;
};

static inline struct reading reading_of(int64_t value, int64_t uncertainty)
{
    return (struct reading){value, value - uncertainty, value + uncertainty};
}

/* TIMING_PASS, TIMING_UNRESOLVED or TIMING_VIOLATED. */
enum timing_status reading_verdict(struct reading reading, struct sed_limit limit);

void tally_start(struct tally *tally, const struct sed_part *part, unsigned grade,
                 enum sed_symbol symbol);

/* That share of the sample period would settle a reading; 0 if none is sure to. */
void tally_refine(struct tally *tally, double share);

/* Returns the reading's verdict, and completes `violation`, whose symbol, chip and edges the caller
 * has set. */
enum timing_status tally_add(struct tally *tally, struct reading reading,
                             struct violation *violation);

#endif
