/* What --waive names: a timing symbol, a finding, or one cause of a finding as ID:CODE. */
#ifndef SIM_CHECKS_FINDINGS_WAIVERS_H
#define SIM_CHECKS_FINDINGS_WAIVERS_H

#include "sim/checks/findings/findings.h"
#include "sim/setup/config.h"

/* Refuses a waiver that could never match, and lists those that could. */
bool waivers_check(const struct board_config *config, struct error *error);

/* Whether there is a waiver ID:CODE. */
bool code_waived(const struct board_config *config, enum finding_id id, const char *code);

#endif
