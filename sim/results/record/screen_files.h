/* A folder with a PNG of each screen. */
#ifndef SIM_RESULTS_RECORD_SCREEN_FILES_H
#define SIM_RESULTS_RECORD_SCREEN_FILES_H

#include "sim/base/output.h"
#include "sim/bench/board/screens.h"

/* Of more screens than this, the earliest and the last are written. */
enum { SCREEN_FILES_LIMIT = 1000 };

struct screen_file {
    sed_time time;
    char *path;
    struct output output;
};

struct screen_files {
    const char *folder;
    bool made_folder;
    bool failed;
    struct error error; /* why */
    unsigned count;
    struct screen_file files[SCREEN_FILES_LIMIT];
};

/* Makes the folder if it is missing. Its name must last. */
struct screen_files *screen_files_open(const char *folder, struct error *error);

bool screen_files_may_write(const struct screen_files *files, const char *path);
void screen_files_add(struct screen_files *files, const struct screen *screen);
bool screen_files_commit(struct screen_files *files, struct error *error);

/* Takes NULL too. */
void screen_files_close(struct screen_files *files);

#endif
