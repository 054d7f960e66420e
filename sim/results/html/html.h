/* The report as one page, which needs no network and is readable with scripts off. */
#ifndef SIM_RESULTS_HTML_HTML_H
#define SIM_RESULTS_HTML_HTML_H

#include "sim/results/report/report.h"

/* The report has its picture, and records that were opened for HTML and are finished. */
void report_html(FILE *out, const struct report *report);

#endif
