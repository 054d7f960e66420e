/* The reports of a run, which docs/reports.md describes. The writers leave a failed write for
 * ferror to find. */
#ifndef SIM_RESULTS_REPORT_REPORT_H
#define SIM_RESULTS_REPORT_REPORT_H

#include "sim/bench/port/port.h"
#include "sim/results/record/records.h"
#include "sim/results/report/style.h"
#include "sim/sources/bind/binding.h"

#include <stdio.h>

struct report_file {
    const char *kind; /* "PNG" */
    const char *path;
};

struct report {
    const struct board_config *config;
    const struct board_result *result;
    struct pad_delays pads;

    /* The rest may stay zero. */
    const struct picture *picture;
    const char *input;            /* its name */
    const char *format;           /* "VCD" */
    const char *expected;         /* the name of the picture that the glass was compared with */
    const struct picture *golden; /* that picture */
    const struct records *records;
    const struct port_counts *fpga;
    const struct binding_row *bindings;
    size_t binding_count;
    const struct report_file *files; /* those that the run wrote */
    size_t file_count;
    const char *replay; /* a command line that shows the fault again */
};

void report_text(FILE *out, const struct report *report, const struct text_style *style);
void report_json(FILE *out, const struct report *report);
void report_junit(FILE *out, const struct report *report);

#endif
