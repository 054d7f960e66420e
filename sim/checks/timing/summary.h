/* The timing table of a whole board. */
#ifndef SIM_CHECKS_TIMING_SUMMARY_H
#define SIM_CHECKS_TIMING_SUMMARY_H

#include "sim/checks/timing/checker.h"

enum timing_status {
    TIMING_PASS,
    TIMING_UNRESOLVED,
    TIMING_VIOLATED,
    TIMING_NOT_EXERCISED,
    TIMING_NOT_CHECKED
};

struct timing_row {
    enum sed_symbol symbol;
    struct sed_limit limit;
    enum timing_status status;
    uint64_t checked;
    uint64_t violations;
    uint64_t unresolved;
    int64_t worst;  /* the value with the least margin, if any was checked */
    int64_t margin; /* below 0 when a limit is missed */
    sed_time worst_time;
    struct violation first; /* if there are violations */
    bool waived;            /* set by the board */
};

struct timing_summary {
    struct timing_row rows[SED_SYMBOL_COUNT]; /* the parameters that apply to this board and bus */
    unsigned row_count;
    unsigned grade;
    enum timing_status at_grade[SED_MAX_GRADES]; /* how the input would fare at each grade */
    sed_time needed_resolution; /* a sample period that would settle the unresolved rows, or 0 */
};

void timing_summarise(const struct checker *const *checkers, unsigned count,
                      struct timing_summary *summary);

/* "pass", "unresolved", "violated", "not exercised" or "not checked". */
const char *timing_status_name(enum timing_status status);

#endif
