/* The LCD picture in characters. */
#ifndef SIM_RESULTS_REPORT_SCREEN_H
#define SIM_RESULTS_REPORT_SCREEN_H

#include "sim/checks/glass/picture.h"
#include "sim/results/report/style.h"

/* Half blocks if they fit the columns, or else braille; ASCII without Unicode. A picture that is
 * still too wide comes in strips. */
void screen_print(FILE *out, const struct picture *picture, const struct text_style *style);

#endif
