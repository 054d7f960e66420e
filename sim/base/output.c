#include "sim/base/output.h"

#include "sim/base/memory.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MAX_LINKS = 40, MAX_TRACKED = 1100 };

static const char *_Atomic temporaries[MAX_TRACKED];

static void swap_tracked(const char *from, const char *to)
{
    for (size_t i = 0; i < MAX_TRACKED; i++) {
        const char *expected = from;
        if (atomic_compare_exchange_strong(&temporaries[i], &expected, to)) {
            return;
        }
    }
}

void output_remove_temporaries(void)
{
    for (size_t i = 0; i < MAX_TRACKED; i++) {
        const char *temporary = temporaries[i];
        if (temporary != NULL) {
            unlink(temporary);
        }
    }
}

static const char *last_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash != NULL ? slash + 1 : path;
}

/* `name` in the folder of `path`, unless it is absolute. The caller frees it. */
static char *beside(const char *path, const char *name)
{
    size_t folder = name[0] == '/' ? 0 : (size_t)(last_name(path) - path);
    char *joined = allocate(folder + strlen(name) + 1, 1);
    sprintf(joined, "%.*s%s", (int)folder, path, name);
    return joined;
}

/* Unlike realpath, this also follows a link to a file that does not exist yet. */
static char *follow_links(const char *path)
{
    char *target = copy_text(path);
    for (int i = 0; i < MAX_LINKS; i++) {
        char link[PATH_MAX] = "";
        if (readlink(target, link, sizeof link - 1) < 0) {
            break;
        }
        char *next = beside(target, link);
        free(target);
        target = next;
    }
    return target;
}

static bool same_node(const struct stat *a, const struct stat *b)
{
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

static bool same_existing_file(const char *a, const char *b)
{
    struct stat first;
    struct stat second;
    return stat(a, &first) == 0 && stat(b, &second) == 0 && same_node(&first, &second);
}

bool output_same_file(const char *a, const char *b)
{
    if (same_existing_file(a, b)) {
        return !same_existing_file(a, "/dev/null");
    }
    char *targets[] = {follow_links(a), follow_links(b)};
    char *folders[] = {beside(targets[0], "."), beside(targets[1], ".")};
    bool same = strcmp(last_name(targets[0]), last_name(targets[1])) == 0 &&
                same_existing_file(folders[0], folders[1]);
    for (size_t i = 0; i < 2; i++) {
        free(targets[i]);
        free(folders[i]);
    }
    return same;
}

bool output_is_standard(const char *path)
{
    struct stat named;
    struct stat standard;
    return strcmp(path, "-") == 0 ||
           (stat(path, &named) == 0 && fstat(STDOUT_FILENO, &standard) == 0 &&
            same_node(&named, &standard) && !same_existing_file(path, "/dev/null"));
}

static void forget_temporary(struct output *output)
{
    swap_tracked(output->temporary, NULL);
    free(output->temporary);
    output->temporary = NULL;
}

/* The name is tracked before the file exists, so that no signal falls between the two. */
static FILE *create_temporary(struct output *output)
{
    static atomic_uint serial;
    output->target = follow_links(output->path);
    for (;;) {
        char name[64];
        snprintf(name, sizeof name, ".sedlcd-%ld-%u", (long)getpid(), serial++);
        output->temporary = beside(output->target, name);
        swap_tracked(NULL, output->temporary);
        FILE *file = fopen(output->temporary, "wxe");
        if (file != NULL) {
            return file;
        }
        int cause = errno;
        forget_temporary(output);
        if (cause != EEXIST) {
            errno = cause;
            return NULL;
        }
    }
}

/* The shell opened that file, and replacing it would cut off whoever else writes to it. */
static bool names_descriptor(const char *path)
{
    return strcmp(path, "/dev/stderr") == 0 || strncmp(path, "/dev/fd/", strlen("/dev/fd/")) == 0;
}

static FILE *open_file(struct output *output)
{
    struct stat old;
    if (stat(output->path, &old) != 0) {
        return errno == ENOENT && output->path[0] != '\0' ? create_temporary(output) : NULL;
    }
    if (!S_ISREG(old.st_mode) || names_descriptor(output->path)) {
        return fopen(output->path, "ae");
    }
    FILE *file = access(output->path, W_OK) == 0 ? create_temporary(output) : NULL;
    if (file != NULL) {
        fchmod(fileno(file), old.st_mode & ACCESSPERMS);
    }
    return file;
}

static bool give_up(struct output *output, int cause, struct error *error)
{
    const char *name = strcmp(output->path, "-") == 0 ? "standard output" : output->path;
    fail(error, "%.800s: cannot write: %s", name, strerror(cause != 0 ? cause : EIO));
    output_discard(output);
    return false;
}

bool output_open(struct output *output, const char *path, struct error *error)
{
    *output = (struct output){.path = copy_text(path)};
    output->file = output_is_standard(path) ? stdout : open_file(output);
    return output->file != NULL || give_up(output, errno, error);
}

bool output_close(struct output *output, struct error *error)
{
    FILE *file = output->file;
    if (file == NULL) {
        return true;
    }
    output->file = NULL;
    bool written = fflush(file) == 0 && !ferror(file);
    if (file != stdout && fclose(file) != 0) {
        written = false;
    }
    return written || give_up(output, errno, error);
}

bool output_commit(struct output *output, struct error *error)
{
    if (!output_close(output, error)) {
        return false;
    }
    if (output->temporary != NULL) {
        if (rename(output->temporary, output->target) != 0) {
            return give_up(output, errno, error);
        }
        forget_temporary(output);
    }
    output_discard(output);
    return true;
}

void output_discard(struct output *output)
{
    if (output->file != NULL && output->file != stdout) {
        fclose(output->file);
    }
    if (output->temporary != NULL) {
        unlink(output->temporary);
        forget_temporary(output);
    }
    free(output->path);
    free(output->target);
    *output = (struct output){0};
}
