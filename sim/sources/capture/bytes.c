#include "sim/sources/capture/bytes.h"

#include "sim/base/memory.h"
#include "sim/base/progress.h"
#include "sim/base/scratch.h"
#include "sim/sources/capture/limits.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <zlib.h>

struct gzip {
    struct bytes packed;
    z_stream stream;
    bool in_member; /* a file is one member or several, each packed by itself */
    uint64_t unpacked;
};

static bool spool_failed(struct error *error)
{
    return fail(error, "cannot copy the input to a temporary file: %s", strerror(errno));
}

static bool keep_block(struct bytes *bytes, struct error *error)
{
    if (bytes->spool == NULL) {
        bytes->spool = scratch_open();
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

static bool read_block(struct bytes *bytes, struct error *error)
{
    if (bytes->size > 0 && !bytes->seekable && !bytes->read_once && !keep_block(bytes, error)) {
        return false;
    }
    bytes->size = fread(bytes->block, 1, sizeof bytes->block, bytes->file);
    bytes->done += bytes->size;
    progress_read(bytes->done, bytes->total);
    return !ferror(bytes->file) || fail(error, "cannot read: %s", strerror(errno));
}

static void offer_packed_block(struct gzip *gzip)
{
    gzip->stream.next_in = (Bytef *)gzip->packed.block;
    gzip->stream.avail_in = (uInt)gzip->packed.size;
}

static bool unpack_block(struct bytes *bytes, struct error *error)
{
    struct gzip *gzip = bytes->gzip;
    z_stream *stream = &gzip->stream;
    gzip->packed.read_once = bytes->read_once;
    stream->next_out = (Bytef *)bytes->block;
    stream->avail_out = BYTES_BLOCK;
    while (stream->avail_out > 0) {
        if (stream->avail_in == 0) {
            if (!read_block(&gzip->packed, error)) {
                return false;
            }
            offer_packed_block(gzip);
        }
        if (stream->avail_in == 0 && !gzip->in_member) {
            break;
        }
        int status = inflate(stream, Z_NO_FLUSH);
        gzip->in_member = status != Z_STREAM_END;
        if (status == Z_STREAM_END) {
            inflateReset(stream);
        } else if (status != Z_OK) {
            return fail(error, "the gzip packing is cut off or corrupt (%s)",
                        stream->msg != NULL ? stream->msg : "it ends too soon");
        }
    }
    bytes->size = BYTES_BLOCK - stream->avail_out;
    gzip->unpacked += bytes->size;
    return gzip->unpacked <= GIB(INPUT_MAX_UNPACKED_GIB) ||
           fail(error, "the file unpacks to more than the limit of %d GiB", INPUT_MAX_UNPACKED_GIB);
}

bool bytes_next(struct bytes *bytes, struct error *error)
{
    return bytes->gzip != NULL ? unpack_block(bytes, error) : read_block(bytes, error);
}

bool bytes_start(struct bytes *bytes, FILE *file, struct error *error)
{
    enum { GZIP_HEADER = 16 };
    struct stat status;
    bytes->file = file;
    bytes->seekable =
        fstat(fileno(file), &status) == 0 && S_ISREG(status.st_mode) && ftello(file) == 0;
    bytes->total = bytes->seekable ? (uint64_t)status.st_size : 0;
    if (!read_block(bytes, error)) {
        return false;
    }
    if (bytes->size < 2 || memcmp(bytes->block, "\x1F\x8B", 2) != 0) {
        return true;
    }
    struct gzip *gzip = allocate(1, sizeof *gzip);
    gzip->packed = *bytes;
    bytes->gzip = gzip;
    bytes->file = NULL;
    offer_packed_block(gzip);
    return inflateInit2(&gzip->stream, GZIP_HEADER + MAX_WBITS) == Z_OK
               ? unpack_block(bytes, error)
               : fail(error, "there is no memory to unpack the file");
}

static void close_files(const struct bytes *bytes)
{
    if (bytes->file != NULL && bytes->file != stdin) {
        fclose(bytes->file);
    }
    if (bytes->spool != NULL) {
        fclose(bytes->spool);
    }
}

void bytes_close(struct bytes *bytes)
{
    close_files(bytes);
    if (bytes->gzip != NULL) {
        close_files(&bytes->gzip->packed);
        inflateEnd(&bytes->gzip->stream);
        free(bytes->gzip);
        bytes->gzip = NULL;
    }
}

/* The spool is whole, and stands in for what it was copied from. */
static bool take_spool(struct bytes *bytes, struct error *error)
{
    FILE *spool = bytes->spool;
    if (spool == NULL || fflush(spool) != 0) {
        return spool_failed(error);
    }
    bytes->spool = NULL;
    bytes_close(bytes);
    bytes->file = spool;
    bytes->total = (uint64_t)ftello(spool);
    bytes->seekable = true;
    return true;
}

static bool rewind_file(struct bytes *bytes, struct error *error)
{
    if (!bytes->seekable) {
        if (bytes->read_once) {
            return fail(error, "a pipe cannot be read twice");
        }
        while (bytes->size > 0) {
            if (!read_block(bytes, error)) {
                return false;
            }
        }
        if (!take_spool(bytes, error)) {
            return false;
        }
    }
    bytes->size = 0;
    bytes->done = 0;
    return fseeko(bytes->file, 0, SEEK_SET) == 0 || fail(error, "cannot seek: %s", strerror(errno));
}

bool bytes_rewind(struct bytes *bytes, struct error *error)
{
    struct gzip *gzip = bytes->gzip;
    if (gzip == NULL) {
        return rewind_file(bytes, error);
    }
    inflateReset(&gzip->stream);
    gzip->stream.avail_in = 0;
    gzip->in_member = false;
    gzip->unpacked = 0;
    return rewind_file(&gzip->packed, error);
}

bool bytes_make_file(struct bytes *bytes, struct error *error)
{
    while (bytes->gzip != NULL) {
        bool copied = bytes->size > 0 ? keep_block(bytes, error) && unpack_block(bytes, error)
                                      : take_spool(bytes, error);
        if (!copied) {
            return false;
        }
    }
    return rewind_file(bytes, error);
}
