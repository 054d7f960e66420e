/* The page, as its files share it. */
#ifndef SIM_RESULTS_HTML_PARTS_H
#define SIM_RESULTS_HTML_PARTS_H

#include "sim/results/report/report.h"
#include "sim/results/report/wording.h"

const char *html_class(enum tone tone);

/* Opens a section, which the caller closes. */
void html_section(FILE *out, const char *title, const char *remark);

/* A user's text between two pieces of markup; nothing at all if the text is empty. */
void html_text(FILE *out, const char *before, const char *text, const char *after);

void html_glass(FILE *out, const struct report *report);
void html_comparison(FILE *out, const struct report *report);
void html_violations(FILE *out, const struct report *report);
void html_timing_table(FILE *out, const struct report *report);

#endif
