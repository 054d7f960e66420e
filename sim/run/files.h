/* The files that one run writes. All are replaced together, or none is. */
#ifndef SIM_RUN_FILES_H
#define SIM_RUN_FILES_H

#include "sim/base/output.h"
#include "sim/results/report/report.h"
#include "sim/run/options.h"

struct files {
    struct output outputs[FILE_COUNT];
    struct wave *wave;
    char *layout; /* the path of the waves' layout */
    struct report_file listed[FILE_COUNT + 2];
};

bool files_use_standard_output(const struct run_options *options);

/* Refuses an output that is an input or another output, or the file of a screen if there are
 * `records`. */
bool files_check(const struct run_options *options, const struct records *records,
                 struct error *error);

/* The log and the waves start observing the board. */
bool files_open(struct files *files, const struct run_options *options, struct board *board,
                struct error *error);

/* Writes the pictures and the reports, closes every file, and lists them in the report. */
bool files_write(struct files *files, const struct run_options *options, struct report *report,
                 struct error *error);

bool files_commit(struct files *files, const struct report *report, struct error *error);
void files_discard(struct files *files);

#endif
