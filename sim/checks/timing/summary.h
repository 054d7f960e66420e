/* The timing table of a whole board. */
#ifndef SIM_CHECKS_TIMING_SUMMARY_H
#define SIM_CHECKS_TIMING_SUMMARY_H

#include "sim/checks/timing/checker.h"

enum timing_status {
    TIMING_PASS,
    TIMING_UNRESOLVED,
    TIMING_VIOLATED,
    TIMING_ASSUMED, /* within its limit, but only by an assumed pad delay or display clock */
    TIMING_NOT_EXERCISED,
    TIMING_NOT_CHECKED
};

/* Where a parameter's edges were seen. */
enum timing_source { TIMING_FROM_INPUT, TIMING_FROM_RTL };

struct timing_row {
    enum sed_symbol symbol;
    struct sed_limit limit;
    enum timing_status status;
    enum timing_source source;
    uint64_t checked;
    uint64_t skipped; /* in the rounds of a long wait that were not run; not in `checked` */
    uint64_t violations;
    uint64_t unresolved;
    int64_t worst;  /* the value with the least margin, if any was checked */
    int64_t margin; /* below 0 when a limit is missed */
    sed_time worst_time;
    struct violation first; /* these two if there are violations */
    struct violation worst_case;
    bool waived; /* set by the verdict */
};

struct timing_summary {
    struct timing_row rows[SED_SYMBOL_COUNT]; /* the parameters that apply to this board and bus */
    unsigned row_count;
    unsigned grade;
    bool no_table; /* the supply has none: `grade` is the nearest, and no row is checked */
    enum timing_status at_grade[SED_MAX_GRADES]; /* how the input would fare at each grade */
    sed_time needed_resolution; /* a sample period that would settle the unresolved rows, or 0 */
    enum decoding decoding;
    double fastest_hz;  /* the legal rate of SCL, or of accesses, at this supply */
    char too_fast[160]; /* if the bus ran faster, a sentence that says so; else empty */
};

void timing_summarise(const struct checker *const *checkers, unsigned count,
                      struct timing_summary *summary);

/* "pass", "unresolved", "violated", "assumed", "not exercised" or "not checked". */
const char *timing_status_name(enum timing_status status);

/* "input" or "rtl". */
const char *timing_source_name(enum timing_source source);

#endif
