#include "sim/results/wave/spool.h"

#include "sim/results/wave/scratch.h"

#include <errno.h>
#include <unistd.h>

static void note_failure(struct spool *spool)
{
    spool->failure = errno != 0 ? errno : EIO;
}

/* zlib closes the descriptor that it is given, so each stream gets a copy. */
static void open_stream(struct spool *spool, const char *mode)
{
    spool->stream = spool->descriptor >= 0 ? gzdopen(dup(spool->descriptor), mode) : NULL;
    if (spool->stream == NULL) {
        note_failure(spool);
    }
}

void spool_open(struct spool *spool)
{
    *spool = (struct spool){.descriptor = scratch_file()};
    open_stream(spool, "wb1");
}

void spool_write(struct spool *spool, const void *bytes, size_t size)
{
    if (spool->failure == 0 && gzwrite(spool->stream, bytes, (unsigned)size) != (int)size) {
        note_failure(spool);
    }
}

void spool_rewind(struct spool *spool)
{
    if (spool->failure != 0) {
        return;
    }
    bool flushed = gzclose(spool->stream) == Z_OK;
    spool->stream = NULL;
    if (flushed && lseek(spool->descriptor, 0, SEEK_SET) == 0) {
        open_stream(spool, "rb");
    } else {
        note_failure(spool);
    }
}

bool spool_read(struct spool *spool, void *bytes, size_t size)
{
    int count = spool->failure == 0 ? gzread(spool->stream, bytes, (unsigned)size) : 0;
    if (count < 0) {
        note_failure(spool);
    }
    return count == (int)size;
}

void spool_close(struct spool *spool)
{
    if (spool->stream != NULL) {
        gzclose(spool->stream);
    }
    if (spool->descriptor >= 0) {
        close(spool->descriptor);
    }
}
