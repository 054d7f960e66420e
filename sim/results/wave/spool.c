#include "sim/results/wave/spool.h"

#include "sim/base/scratch.h"

#include <errno.h>
#include <lz4.h>

struct packed {
    int size;
    char bytes[LZ4_COMPRESSBOUND(SPOOL_BLOCK)];
};

static bool check(struct spool *spool, bool succeeded)
{
    if (!succeeded && spool->failure == 0) {
        spool->failure = errno != 0 ? errno : EIO;
    }
    return succeeded;
}

void spool_open(struct spool *spool)
{
    *spool = (struct spool){.file = scratch_open()};
    check(spool, spool->file != NULL);
}

void spool_close(struct spool *spool)
{
    if (spool->file != NULL) {
        fclose(spool->file);
    }
}

void spool_flush(struct spool *spool)
{
    if (spool->failure == 0 && spool->at != 0) {
        struct packed packed;
        packed.size =
            LZ4_compress_default(spool->block, packed.bytes, (int)spool->at, sizeof packed.bytes);
        check(spool,
              fwrite(&packed, sizeof packed.size + (size_t)packed.size, 1, spool->file) == 1);
    }
    spool->at = 0;
}

void spool_rewind(struct spool *spool)
{
    spool_flush(spool);
    check(spool, spool->failure == 0 && fseek(spool->file, 0, SEEK_SET) == 0);
}

bool spool_fill(struct spool *spool)
{
    struct packed packed;
    if (spool->failure != 0 || feof(spool->file) ||
        fread(&packed.size, sizeof packed.size, 1, spool->file) != 1) {
        check(spool, spool->failure == 0 && !ferror(spool->file));
        return false;
    }
    bool whole = (size_t)packed.size <= sizeof packed.bytes &&
                 fread(packed.bytes, (size_t)packed.size, 1, spool->file) == 1;
    int size =
        whole ? LZ4_decompress_safe(packed.bytes, spool->block, packed.size, SPOOL_BLOCK) : 0;
    spool->at = 0;
    spool->size = size > 0 ? (size_t)size : 0;
    return check(spool, size > 0);
}
