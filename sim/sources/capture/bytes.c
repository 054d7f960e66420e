#include "sim/sources/capture/bytes.h"

#include "sim/sources/capture/limits.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

void bytes_start(struct bytes *bytes, FILE *file)
{
    struct stat status;
    bytes->file = file;
    bytes->seekable =
        fstat(fileno(file), &status) == 0 && S_ISREG(status.st_mode) && ftello(file) == 0;
}

/* Unlike tmpfile(), this honours TMPDIR. */
static FILE *open_spool(void)
{
    const char *folder = getenv("TMPDIR");
    char path[4096];
    snprintf(path, sizeof path, "%s/sedlcd-XXXXXX", folder != NULL && *folder ? folder : "/tmp");
    int descriptor = mkstemp(path);
    if (descriptor < 0) {
        return NULL;
    }
    unlink(path);
    return fdopen(descriptor, "w+b");
}

static bool spool_failed(struct error *error)
{
    return fail(error, "cannot copy the input to a temporary file: %s", strerror(errno));
}

static bool keep_block(struct bytes *bytes, struct error *error)
{
    if (bytes->spool == NULL) {
        bytes->spool = open_spool();
    }
    if (bytes->spool == NULL || fwrite(bytes->block, 1, bytes->size, bytes->spool) != bytes->size) {
        return spool_failed(error);
    }
    if ((uint64_t)ftello(bytes->spool) > GIB(INPUT_MAX_UNPACKED_GIB)) {
        return fail(error, "a pipe in this format may carry at most %d GiB; give a file instead",
                    INPUT_MAX_UNPACKED_GIB);
    }
    return true;
}

bool bytes_next(struct bytes *bytes, struct error *error)
{
    if (bytes->size > 0 && !bytes->seekable && !bytes->read_once && !keep_block(bytes, error)) {
        return false;
    }
    bytes->size = fread(bytes->block, 1, sizeof bytes->block, bytes->file);
    return !ferror(bytes->file) || fail(error, "cannot read: %s", strerror(errno));
}

static void close_file(FILE *file)
{
    if (file != NULL && file != stdin) {
        fclose(file);
    }
}

bool bytes_rewind(struct bytes *bytes, struct error *error)
{
    if (!bytes->seekable) {
        if (bytes->read_once) {
            return fail(error, "a pipe cannot be read twice");
        }
        while (bytes->size > 0) {
            if (!bytes_next(bytes, error)) {
                return false;
            }
        }
        if (bytes->spool == NULL || fflush(bytes->spool) != 0) {
            return spool_failed(error);
        }
        close_file(bytes->file);
        bytes->file = bytes->spool;
        bytes->spool = NULL;
        bytes->seekable = true;
    }
    bytes->size = 0;
    return fseeko(bytes->file, 0, SEEK_SET) == 0 || fail(error, "cannot seek: %s", strerror(errno));
}

void bytes_close(struct bytes *bytes)
{
    close_file(bytes->file);
    close_file(bytes->spool);
}
