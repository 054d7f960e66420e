/* The text report, as its sections share it. */
#ifndef SIM_RESULTS_REPORT_PAGE_H
#define SIM_RESULTS_REPORT_PAGE_H

#include "sim/results/report/report.h"
#include "sim/results/report/wording.h"

struct page {
    FILE *out;
    const struct text_style *style;
    const struct report *report;
    const struct board_config *config;
    const struct board_result *result;
};

void page_put(const struct page *page, enum tone tone, const char *format, ...) PRINTF_LIKE(3);

/* Starts a section. The remark may be empty. */
void page_heading(const struct page *page, const char *title, const char *remark);

/* A labelled line of text that may be a user's. */
void page_item(const struct page *page, const char *label, const char *format, ...) PRINTF_LIKE(3);

/* page_setup.c */
void page_setup(const struct page *page);
void page_supply(const struct page *page);

/* page_timing.c */
void page_timing(const struct page *page);
void page_violations(const struct page *page);

#endif
