/* What a program around a run does with its process: the terminal, signals and the exit status. */
#ifndef SIM_RUN_PROGRAM_H
#define SIM_RUN_PROGRAM_H

#include "sim/base/error.h"
#include "sim/results/report/style.h"

enum status { STATUS_PASSED, STATUS_FAILED, STATUS_UNUSABLE };

/* What standard output can show. */
struct text_style program_text_style(void);

/* Turns the progress line on if standard error is a terminal. */
void program_show_progress(void);

/* Sees to it that no signal or exit leaves a half-written file behind. It takes the signals over,
 * so a library must not call it. */
void program_guard_outputs(void);

/* Prints the error and its help on standard error. */
void program_complain(const char *program, struct error *error);

#endif
