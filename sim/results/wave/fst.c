/* FST, through GTKWave's library. That opens its file by name and reports no failed write, so it
 * writes a temporary file, which is checked and then copied. */
#include "sim/results/wave/format.h"

#include "sim/base/memory.h"
#include "sim/results/wave/scratch.h"

#include "gtkwave/fstapi.h"

#include <endian.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* The library holds a block in memory, and left alone lets it grow to gigabytes. */
enum { BLOCK_CHANGES = 1 << 21 };

struct fst {
    struct dump_setup setup;
    void *library;
    FILE *scratch; /* a second handle on the library's file */
    unsigned block_changes;
    int failure; /* the errno of a failed write */
};

/* The library maps tables of its signals from files that it does not check, and would die of a bus
 * error if they were cut short. Returns an errno, or 0. */
static int check_room(unsigned signal_count)
{
    enum { TABLE_BYTES_A_SIGNAL = 64 };
    int descriptor = scratch_file();
    if (descriptor < 0) {
        return errno;
    }
    int failure = posix_fallocate(descriptor, 0, (off_t)signal_count * TABLE_BYTES_A_SIGNAL);
    close(descriptor);
    return failure;
}

static void create_nameless(struct fst *fst)
{
    char folder[PATH_MAX];
    if (!scratch_folder(folder)) {
        fst->failure = errno;
        return;
    }
    char path[PATH_MAX + 16];
    snprintf(path, sizeof path, "%s/fst", folder);
    fst->library = fstWriterCreate(path, 1);
    fst->scratch = fst->library != NULL ? fopen(path, "rbe") : NULL;
    fst->failure = fst->scratch == NULL ? errno : 0;
    unlink(path);
    snprintf(path, sizeof path, "%s/fst.hier", folder);
    unlink(path);
    rmdir(folder);
}

static void *fst_open(const struct dump_setup *setup, unsigned signal_count, const char *comment,
                      struct error *error)
{
    struct fst *fst = allocate(1, sizeof *fst);
    fst->setup = *setup;
    fst->failure = check_room(signal_count);
    if (fst->failure == 0) {
        create_nameless(fst);
    }
    if (fst->scratch == NULL) {
        scratch_fail(error, setup->path, fst->failure);
        fstWriterClose(fst->library);
        free(fst);
        return NULL;
    }
    fstWriterSetPackType(fst->library, FST_WR_PT_ZLIB);
    fstWriterSetVersion(fst->library, DUMP_VERSION);
    fstWriterSetDate(fst->library, ""); /* so that one run always gives the same bytes */
    fstWriterSetTimescaleFromString(fst->library, dump_timescale(setup->tick));
    if (comment != NULL) {
        fstWriterSetComment(fst->library, comment);
    }
    return fst;
}

static void fst_enter_scope(void *writer, const char *name)
{
    const struct fst *fst = writer;
    fstWriterSetScope(fst->library, FST_ST_VCD_MODULE, name, NULL);
}

static void fst_declare(void *writer, const struct signal *signal)
{
    static const enum fstVarType types[] = {
        [SIGNAL_BITS] = FST_VT_VCD_WIRE,
        [SIGNAL_VOLTS] = FST_VT_VCD_REAL,
        [SIGNAL_TEXT] = FST_VT_GEN_STRING,
    };
    const struct fst *fst = writer;
    char name[256];
    if (signal->width > 1) {
        snprintf(name, sizeof name, "%s [%u:0]", signal->name, signal->width - 1);
    } else {
        snprintf(name, sizeof name, "%s", signal->name);
    }
    fstWriterCreateVar(fst->library, types[signal->kind], FST_VD_IMPLICIT, signal->width, name, 0);
}

static void fst_leave_scope(void *writer)
{
    const struct fst *fst = writer;
    fstWriterSetUpscope(fst->library);
}

static void note_failure(struct fst *fst)
{
    if (errno == ENOSPC || errno == EDQUOT || errno == EFBIG || errno == EIO) {
        fst->failure = errno;
    }
}

static void fst_set_time(void *writer, int64_t ticks)
{
    struct fst *fst = writer;
    if (fst->block_changes >= BLOCK_CHANGES) {
        fst->block_changes = 0;
        fstWriterFlushContext(fst->library);
    }
    errno = 0;
    fstWriterEmitTimeChange(fst->library, (uint64_t)ticks);
    note_failure(fst);
}

static void fst_change(void *writer, const struct signal *signal)
{
    struct fst *fst = writer;
    fstHandle handle = signal->number + 1;
    fst->block_changes++;
    if (signal->kind == SIGNAL_TEXT) {
        fstWriterEmitVariableLengthValueChange(fst->library, handle, signal->value,
                                               (uint32_t)strlen(signal->value));
    } else if (signal->kind == SIGNAL_VOLTS) {
        double volts = strtod(signal->value, NULL);
        fstWriterEmitValueChange(fst->library, handle, &volts);
    } else {
        fstWriterEmitValueChange(fst->library, handle, signal->value);
    }
}

/* A file is a chain of blocks, each a tag and a length. The library gives a block its tag once it
 * is written, and writes the hierarchy last. */
static bool is_whole(FILE *file)
{
    off_t size = fseeko(file, 0, SEEK_END) == 0 ? ftello(file) : 0;
    off_t offset = 0;
    int tag = EOF;
    while (offset < size && tag != FST_BL_SKIP) {
        uint64_t length = 0;
        tag = fseeko(file, offset, SEEK_SET) == 0 ? getc(file) : EOF;
        if (fread(&length, sizeof length, 1, file) != 1 || be64toh(length) > (uint64_t)size) {
            return false;
        }
        offset += 1 + (off_t)be64toh(length);
    }
    return offset == size && tag == FST_BL_HIER;
}

static bool copy_file(FILE *from, FILE *to)
{
    rewind(from);
    char buffer[BUFSIZ];
    for (size_t count = 0; (count = fread(buffer, 1, sizeof buffer, from)) != 0;) {
        fwrite(buffer, 1, count, to);
    }
    return !ferror(from);
}

static bool fst_close(void *writer, struct error *error)
{
    struct fst *fst = writer;
    errno = 0;
    fstWriterClose(fst->library);
    note_failure(fst);
    bool copied =
        fst->failure == 0 && is_whole(fst->scratch) && copy_file(fst->scratch, fst->setup.file);
    if (!copied) {
        scratch_fail(error, fst->setup.path, fst->failure);
    }
    fclose(fst->scratch);
    free(fst);
    return copied;
}

const struct dump_format dump_fst = {
    fst_open, fst_enter_scope, fst_declare, fst_leave_scope, fst_set_time, fst_change, fst_close,
};
