/* From the timing table and the findings to a verdict. */
#ifndef SIM_CHECKS_VERDICT_VERDICT_H
#define SIM_CHECKS_VERDICT_VERDICT_H

#include "sim/checks/verdict/result.h"

/* Takes `result` with its timing table and `all` with every chip's findings. Applies the waivers,
 * folds each consequence under its cause, and sets the result's findings and `passed`. */
void verdict_judge(const struct board_config *config, struct findings *all,
                   struct board_result *result);

/* Whether it has an error or a violation that is not waived. */
bool verdict_has_faults(const struct board_result *result);

#endif
