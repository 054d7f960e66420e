#include "sim/results/record/records.h"

#include "sim/base/memory.h"

#include <stdlib.h>

static void on_screen(void *context, const struct screen *screen)
{
    struct records *records = context;
    records->screen_count = screen->number;
    if (records->files != NULL) {
        screen_files_add(records->files, screen);
    }
    if (records->film != NULL) {
        film_add(records->film, screen);
    }
}

struct records *records_open(struct board *board, const char *folder, bool for_html,
                             struct error *error)
{
    struct screen_files *files = folder != NULL ? screen_files_open(folder, error) : NULL;
    if (folder != NULL && files == NULL) {
        return NULL;
    }
    struct records *records = allocate(1, sizeof *records);
    records->board = board;
    records->excerpts = excerpts_open(board);
    records->files = files;
    if (for_html) {
        records->film = film_open();
        records->traffic = traffic_open(board);
    }
    if (for_html || folder != NULL) {
        records->screens = screens_open(board, on_screen, records);
    }
    return records;
}

bool records_spare(const struct records *records, const char *role, const char *path,
                   struct error *error)
{
    if (records->files != NULL && path != NULL && screen_files_may_write(records->files, path)) {
        return fail(error,
                    "%.800s: --screens may write the same file as %s, and would overwrite it", path,
                    role);
    }
    return true;
}

bool records_finish(struct records *records, const struct picture *final, struct error *error)
{
    if (records->screens != NULL) {
        screens_finish(records->screens, final);
    }
    if (records->files != NULL && records->files->failed) {
        *error = records->files->error;
        return false;
    }
    return true;
}

bool records_commit(struct records *records, struct error *error)
{
    return records->files == NULL || screen_files_commit(records->files, error);
}

void records_close(struct records *records)
{
    if (records != NULL) {
        excerpts_close(records->excerpts);
        screens_close(records->screens);
        screen_files_close(records->files);
        film_close(records->film);
        free(records->traffic);
        free(records);
    }
}
