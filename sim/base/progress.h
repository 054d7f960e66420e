/* The progress line on standard error. The process has one, and it stays off until a program turns
 * it on, so a library's caller never sees it. Work that ends quickly shows nothing. */
#ifndef SIM_BASE_PROGRESS_H
#define SIM_BASE_PROGRESS_H

#include "model/units.h"

#include <stdbool.h>

void progress_turn_on(void);

/* Call it once for each block of the input, since it reads the clock. A total of 0 is unknown. */
void progress_read(uint64_t done, uint64_t total);

void progress_simulated(sed_time time);

/* Advice that joins the line once the work has taken some seconds. The text must last. */
void progress_advise(const char *advice);

void progress_say(const char *text);
void progress_clear(void);

#endif
