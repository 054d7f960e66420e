/* What is recorded during a run for the reports to show afterwards. Its memory is bounded.
 *
 *     struct records *records = records_open(board, folder, for_html, &error);
 *     ...play the input...
 *     records_finish(records, board_finish(board), &error);
 *     ...write the reports, with report.records set...
 *     records_commit(records, &error);
 *     records_close(records);
 */
#ifndef SIM_RESULTS_RECORD_RECORDS_H
#define SIM_RESULTS_RECORD_RECORDS_H

#include "sim/results/record/excerpts.h"
#include "sim/results/record/film.h"
#include "sim/results/record/screen_files.h"
#include "sim/results/record/traffic.h"

struct records {
    const struct board *board;
    struct excerpts *excerpts;

    /* Each of these is NULL unless an output needs it, and then costs nothing. */
    struct screens *screens;
    struct screen_files *files;
    struct film *film;
    struct traffic *traffic;
    uint64_t screen_count;
};

/* Call it before the first board_drive. `folder` takes a PNG of each screen, unless it is NULL. */
struct records *records_open(struct board *board, const char *folder, bool for_html,
                             struct error *error);

/* Fails if a screen's file could overwrite `path`, which the run uses as `role`, such as "--png".
 */
bool records_spare(const struct records *records, const char *role, const char *path,
                   struct error *error);

/* Fails if a screen could not be written. No file is replaced before the commit. */
bool records_finish(struct records *records, const struct picture *final, struct error *error);
bool records_commit(struct records *records, struct error *error);

/* Drops what was not committed. Takes NULL too. The board must not be driven afterwards. */
void records_close(struct records *records);

#endif
