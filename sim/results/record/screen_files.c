#include "sim/results/record/screen_files.h"

#include "sim/base/memory.h"
#include "sim/checks/glass/image.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define PREFIX "screen-"

/* The caller frees it. */
static char *path_of(const char *folder, uint64_t number)
{
    size_t length = strlen(folder);
    char *path = allocate(length + sizeof "/" PREFIX "18446744073709551615.png", 1);
    sprintf(path, "%s%s" PREFIX "%04" PRIu64 ".png", folder, folder[length - 1] == '/' ? "" : "/",
            number);
    return path;
}

struct screen_files *screen_files_open(const char *folder, struct error *error)
{
    if (strcmp(folder, "-") == 0) {
        fail(error, "--screens needs a folder, and cannot go to standard output");
        return NULL;
    }
    bool made = mkdir(folder, ACCESSPERMS) == 0;
    if (!made && errno != EEXIST) {
        fail(error, "%.800s: cannot make the folder: %s", folder, strerror(errno));
        return NULL;
    }
    struct screen_files *files = allocate(1, sizeof *files);
    files->folder = folder;
    files->made_folder = made;

    /* An unwritable folder is refused now, and not when the run has taken its time. */
    struct output trial;
    char *path = path_of(folder, 1);
    bool writable = output_open(&trial, path, error);
    output_discard(&trial);
    free(path);
    if (!writable) {
        screen_files_close(files);
        return NULL;
    }
    return files;
}

bool screen_files_may_write(const struct screen_files *files, const char *path)
{
    char *real = realpath(path, NULL);
    const char *name = basename(real != NULL ? real : path);
    bool same = false;
    if (strncmp(name, PREFIX, strlen(PREFIX)) == 0) {
        char *ours = path_of(files->folder, strtoull(name + strlen(PREFIX), NULL, 10));
        same = output_same_file(ours, path);
        free(ours);
    }
    free(real);
    return same;
}

void screen_files_add(struct screen_files *files, const struct screen *screen)
{
    if (files->failed || (screen->number >= SCREEN_FILES_LIMIT && !screen->last)) {
        return;
    }
    struct screen_file *file = &files->files[files->count++];
    file->time = screen->time;
    file->path = path_of(files->folder, screen->number);
    files->failed = !output_open(&file->output, file->path, &files->error);
    if (!files->failed) {
        image_write_png(file->output.file, &screen->picture);
        files->failed = !output_close(&file->output, &files->error);
    }
}

bool screen_files_commit(struct screen_files *files, struct error *error)
{
    files->made_folder = false;
    for (unsigned i = 0; i < files->count; i++) {
        if (!output_commit(&files->files[i].output, error)) {
            return false;
        }
    }
    return true;
}

void screen_files_close(struct screen_files *files)
{
    if (files == NULL) {
        return;
    }
    for (unsigned i = 0; i < files->count; i++) {
        output_discard(&files->files[i].output);
        free(files->files[i].path);
    }
    if (files->made_folder) {
        rmdir(files->folder);
    }
    free(files);
}
