/* The sections that are lists of labelled items, which the text and the HTML report share. */
#ifndef SIM_RESULTS_REPORT_SHEET_H
#define SIM_RESULTS_REPORT_SHEET_H

#include "sim/results/report/report.h"

struct sheet {
    FILE *out;
    const struct report *report;
    const struct text_style *style; /* for text */
    void (*heading)(const struct sheet *sheet, const char *title, const char *remark);

    /* The text may be a user's. An empty label continues the item before. */
    void (*item)(const struct sheet *sheet, const char *label, const char *text);
    const char *ending; /* of a section */
};

void sheet_setup(const struct sheet *sheet);
void sheet_supply(const struct sheet *sheet);
void sheet_run(const struct sheet *sheet);

#endif
