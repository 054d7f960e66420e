/* All that a run found, summed over its chips. The reports are made from this. */
#ifndef SIM_CHECKS_VERDICT_RESULT_H
#define SIM_CHECKS_VERDICT_RESULT_H

#include "model/supply.h"
#include "sim/checks/advisor/contrast.h"
#include "sim/checks/findings/findings.h"
#include "sim/checks/timing/summary.h"
#include "sim/setup/config.h"

struct access_counts {
    uint64_t commands; /* bytes written with A0 low; to the command register on the SED1500 */
    uint64_t data;     /* bytes written with A0 high; to RAM on the SED1500 */
    uint64_t reads;
    uint8_t data_bits; /* the OR of all bytes written to RAM, so 0 if every one was 00 */
};

struct lockstep_counts {
    uint64_t reads;
    uint64_t lines;
    uint64_t lines_skipped;  /* in the rounds of a long wait that were not run; not in `lines` */
    uint64_t tolerated_dots; /* SEG levels that differed because a write raced the fetch */
    uint64_t system_clocks;  /* simulated, not skipped */
    uint64_t catch_ups;      /* times that the input was too fast for the core */
};

struct finding {
    enum finding_id id;
    int chip;      /* -1 if it is about the board or the input */
    sed_time time; /* chip, time and message are those of the first cause that is not waived */
    uint64_t count;
    bool waived;          /* as a whole, or in each of its causes */
    finding_set explains; /* the findings folded under it, which have no entry of their own */
    unsigned first_cause; /* in the result's `causes`; there is at least one */
    unsigned cause_count;
    char message[FINDING_MESSAGE_SIZE];
};

struct board_result {
    bool passed;
    sed_time simulated;
    enum sed_bus bus; /* the one that the first chip has selected */
    struct access_counts accesses;
    struct lockstep_counts lockstep;
    struct timing_summary timing;
    struct finding findings[FINDING_COUNT]; /* those that occurred: errors first, then by time */
    unsigned finding_count;
    struct finding_cause causes[FINDINGS_MAX_CAUSES]; /* each finding's together, by time */
    struct sed_supply supply;                         /* the first chip's */
    struct contrast contrast;
    bool all_points_lit; /* the first chip lights every dot, which hides its RAM */
    double frame_hz;     /* seen while the glass was last watched; 0 if the clock stood */
};

/* Whether it counts against the verdict. */
bool finding_fails(const struct board_config *config, const struct finding *finding);
bool timing_row_fails(const struct timing_row *row);

/* NULL if there is none. */
static inline const struct finding *finding_in(const struct board_result *result,
                                               enum finding_id id)
{
    for (unsigned i = 0; i < result->finding_count; i++) {
        if (result->findings[i].id == id) {
            return &result->findings[i];
        }
    }
    return NULL;
}

#endif
