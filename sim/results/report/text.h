/* The text report, as its files share it. */
#ifndef SIM_RESULTS_REPORT_TEXT_H
#define SIM_RESULTS_REPORT_TEXT_H

#include "sim/results/report/sheet.h"
#include "sim/results/report/wording.h"

void put_toned(const struct sheet *sheet, enum tone tone, const char *format, ...) PRINTF_LIKE(3);

/* Nothing at all if the text is empty. */
void put_paragraph(const struct sheet *sheet, unsigned indent, const char *text);

void put_timing_table(const struct sheet *sheet);
void put_violations(const struct sheet *sheet);

/* Half blocks if they fit the columns, or else braille; ASCII without Unicode. A picture that is
 * still too wide comes in strips. */
void picture_print(FILE *out, const struct picture *picture, const struct text_style *style);

#endif
