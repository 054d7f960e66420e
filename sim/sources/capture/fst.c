/* An FST's chain of blocks, its header and its hierarchy. */
#include "sim/sources/capture/fst.h"

#include "sim/base/quantity.h"
#include "sim/base/scratch.h"
#include "sim/sources/capture/array.h"
#include "sim/sources/capture/limits.h"
#include "sim/sources/capture/vcd.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <zlib.h>

enum { BLOCK_HEAD = 1 + FST_WORD };

struct block {
    enum fst_block_type type;
    uint64_t start; /* of the body */
    uint64_t size;
};

bool fst_corrupt(struct error *error)
{
    return fail(error, "the FST is corrupt, or unpacks past the limits");
}

/* Moves on to the next block, or from a zeroed one to the first. */
static bool next_block(const struct fst *fst, struct block *block, struct error *error)
{
    uint64_t offset = block->start + block->size;
    uint8_t bytes[BLOCK_HEAD] = {0};
    bool whole = pread(fst->descriptor, bytes, BLOCK_HEAD, (off_t)offset) == BLOCK_HEAD;
    struct span head = {bytes, BLOCK_HEAD, false};
    block->type = span_byte(&head);
    block->size = span_word(&head) - FST_WORD;
    block->start = offset + BLOCK_HEAD;
    bool known =
        block->type <= FST_CHANGES_SHARED_SIGNED || (block->type == FST_WRAPPER && offset == 0);
    return (whole && known && block->size <= fst->size - block->start) ||
           fail(error,
                "the FST is cut off or corrupt in the block at byte %" PRIu64
                "; did the simulator close it?",
                offset);
}

static bool is_last(const struct fst *fst, const struct block *block)
{
    return block->start + block->size == fst->size;
}

static struct span read_body(const struct fst *fst, const struct block *block, struct pool *pool)
{
    uint8_t *bytes = pool_take(pool, block->size, 1);
    for (size_t done = 0; bytes != NULL && done < block->size;) {
        ssize_t count =
            pread(fst->descriptor, bytes + done, block->size - done, (off_t)(block->start + done));
        bytes = count > 0 ? bytes : NULL;
        done += (size_t)count;
    }
    return (struct span){bytes, bytes != NULL ? block->size : 0, bytes == NULL};
}

/* A wrapper's body is a word for its size unpacked, and the real file in gzip. */
static bool unwrap(struct fst *fst, const struct block *wrapper, struct error *error)
{
    fst->unwrapped = scratch_open();
    lseek(fst->descriptor, (off_t)wrapper->start + FST_WORD, SEEK_SET);
    gzFile packed = gzdopen(dup(fst->descriptor), "rb");
    char bytes[BUFSIZ];
    int count = 0;
    bool copied = fst->unwrapped != NULL;
    for (fst->size = 0; copied && fst->size <= GIB(INPUT_MAX_UNPACKED_GIB) &&
                        (count = gzread(packed, bytes, sizeof bytes)) > 0;
         fst->size += (size_t)count) {
        copied = fwrite(bytes, (size_t)count, 1, fst->unwrapped) == 1;
    }
    copied =
        (copied && fflush(fst->unwrapped) == 0) ||
        fail(error, "cannot unpack the FST into %.400s: %s", scratch_folder(), strerror(errno));
    bool whole = gzclose(packed) == Z_OK && count == 0;
    fst->descriptor = copied ? fileno(fst->unwrapped) : -1;
    return copied && (whole || fst_corrupt(error));
}

static struct span unpack_hierarchy(struct pool *pool, enum fst_block_type type, struct span body)
{
    uint64_t size = span_word(&body);
    if (type == FST_HIERARCHY_LZ4_TWICE) {
        uint64_t size_between = span_varint(&body);
        body = fst_unpack(pool, FST_LZ4, body, size_between);
    }
    return fst_unpack(pool, type == FST_HIERARCHY_GZIP ? FST_ZLIB : FST_LZ4, body, size);
}

static struct fst_signal make_signal(enum fst_entry type, uint32_t size)
{
    switch (type) {
    case FST_REAL:
    case FST_REAL_PARAMETER:
    case FST_REALTIME:
    case FST_SHORTREAL:
        return (struct fst_signal){FST_REAL, sizeof(double), 0};
    case FST_STRING:
        return (struct fst_signal){type, 0, 0};
    case FST_EVENT:
        return (struct fst_signal){type, size, 0};
    case FST_PORT: /* its states and two strengths, with spaces between */
        return (struct fst_signal){type, size, size / 3};
    default:
        return (struct fst_signal){type, size, size};
    }
}

static void translate_signal(struct fst *fst, enum fst_entry type, struct span *entries, FILE *out)
{
    span_byte(entries); /* the direction */
    const char *name = span_text(entries);
    uint64_t size = span_varint(entries);
    uint64_t handle = span_varint(entries);
    entries->bad |= type > FST_SHORTREAL || size > UINT32_MAX || handle > fst->signal_count;
    if (entries->bad) {
        return;
    }
    if (handle == 0) {
        fst->signals = grow_array(fst->signals, fst->signal_count, sizeof *fst->signals);
        fst->signals[fst->signal_count] = make_signal(type, (uint32_t)size);
        handle = ++fst->signal_count;
    }
    fprintf(out, "$var wire %" PRIu32 " %" PRIu64 " %s $end\n", fst->signals[handle - 1].width,
            handle, name);
}

/* Writes the hierarchy as a VCD's declarations, so that names follow the same rules in both. It
 * stops early at a size that those rules refuse. Returns how many names it wrote. */
static uint64_t translate(struct fst *fst, struct span *entries, FILE *out)
{
    enum { COMMENT = 0 };
    uint64_t names = 0;
    fputs("$version FST $end\n", out);
    while (entries->size != 0 && !entries->bad && names <= INPUT_MAX_SIGNALS) {
        enum fst_entry entry = span_byte(entries);
        if (entry == FST_SCOPE) {
            span_byte(entries); /* its kind */
            fprintf(out, "$scope module %s $end\n", span_text(entries));
            span_text(entries); /* the module's name */
        } else if (entry == FST_UPSCOPE) {
            fputs("$upscope $end\n", out);
        } else if (entry == FST_ATTRIBUTE) {
            unsigned kind = span_byte(entries);
            kind |= span_byte(entries);
            const char *text = span_text(entries);
            span_varint(entries);
            if (kind == COMMENT) {
                fprintf(out, "$comment %s $end\n", text);
            }
        } else if (entry != FST_ATTRIBUTE_END) {
            translate_signal(fst, entry, entries, out);
            names++;
        }
        entries->bad |= (uint64_t)ftello(out) > MIB(INPUT_FST_MEMORY_MIB);
    }
    fputs("$enddefinitions $end\n", out);
    return names;
}

static bool declare(struct fst *fst, struct span entries, uint64_t names, struct error *error)
{
    char *text = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&text, &size);
    uint64_t found = out != NULL ? translate(fst, &entries, out) : 0;
    if (out == NULL || fclose(out) != 0 || entries.bad ||
        (found != names && found <= INPUT_MAX_SIGNALS)) {
        free(text);
        return fst_corrupt(error);
    }
    struct vcd vcd = {.capture = fst->capture};
    struct source *source = source_open_memory("the FST's hierarchy", text, size, error);
    vcd_attach(&vcd, source);
    bool declared = source != NULL && vcd_read_header(&vcd, error) &&
                    (fst->capture->channel_count == fst->signal_count || fst_corrupt(error));
    identifiers_free(&vcd.identifiers);
    source_close(source);
    free(text);
    return declared;
}

/* Returns how many names the hierarchy should have. */
static uint64_t take_header(struct fst *fst, struct span *body)
{
    enum { PICOSECOND = -12 };
    fst->first_time = span_word(body);
    fst->last_time = span_word(body);
    span_take(body, 3UL * FST_WORD); /* a test of byte order, the writer's memory, the scopes */
    uint64_t names = span_word(body);
    span_take(body, 2UL * FST_WORD); /* the counts of handles and of blocks */
    fst->tick = (struct decimal){1, (int8_t)span_byte(body) - PICOSECOND};
    return names;
}

static bool read_declarations(struct fst *fst, struct pool *pool, struct error *error)
{
    struct block header = {0};
    if (!next_block(fst, &header, error)) {
        return false;
    }
    if (header.type == FST_WRAPPER) {
        struct block wrapper = header;
        header = (struct block){0};
        if (!unwrap(fst, &wrapper, error) || !next_block(fst, &header, error)) {
            return false;
        }
    }
    struct span entries = {.bad = true};
    for (struct block block = header; !is_last(fst, &block);) {
        if (!next_block(fst, &block, error)) {
            return false;
        }
        if (block.type == FST_HIERARCHY_GZIP || block.type == FST_HIERARCHY_LZ4 ||
            block.type == FST_HIERARCHY_LZ4_TWICE) {
            entries = unpack_hierarchy(pool, block.type, read_body(fst, &block, pool));
        }
    }
    struct span body = read_body(fst, &header, pool);
    uint64_t names = take_header(fst, &body);
    entries.bad |= header.type != FST_HEADER || body.bad;
    return declare(fst, entries, names, error);
}

static bool open_file(struct capture *capture, struct error *error)
{
    struct fst *fst = allocate(1, sizeof *fst);
    capture->state = fst;
    fst->capture = capture;
    fst->descriptor = source_descriptor(capture->source, error);
    if (fst->descriptor < 0) {
        return false;
    }
    fst->size = (uint64_t)lseek(fst->descriptor, 0, SEEK_END);
    fst->room = MIB(INPUT_FST_MEMORY_MIB) + 8 * fst->size;
    struct pool pool = {.room = fst->room};
    bool opened = read_declarations(fst, &pool, error);
    pool_free(&pool);
    return opened || capture_fail_in(capture, "", error);
}

bool fst_advance(const struct fst *fst, uint64_t ticks, struct error *error)
{
    wide_time time = 0;
    return (decimal_round((struct decimal){ticks, fst->tick.exponent}, &time) ||
            fst_corrupt(error)) &&
           capture_advance(fst->capture, time, error);
}

static bool read_file(struct capture *capture, enum capture_pass pass, struct error *error)
{
    (void)pass;
    const struct fst *fst = capture->state;
    bool read = fst_advance(fst, fst->first_time, error);
    bool first = true;
    for (struct block block = {0}; read && !is_last(fst, &block);) {
        read = next_block(fst, &block, error);
        if (read && (block.type == FST_CHANGES || block.type == FST_CHANGES_SHARED ||
                     block.type == FST_CHANGES_SHARED_SIGNED)) {
            struct pool pool = {.room = fst->room};
            read = fst_play(fst, &pool, block.type, read_body(fst, &block, &pool), first, error);
            pool_free(&pool);
            first = false;
        }
    }
    if (read && fst_advance(fst, fst->last_time, error)) {
        return true;
    }
    char place[96];
    snprintf(place, sizeof place, "at %s", format_time(capture->now).text);
    return capture_fail_in(capture, place, error);
}

static void close_file(void *state)
{
    struct fst *fst = state;
    if (fst->unwrapped != NULL) {
        fclose(fst->unwrapped);
    }
    free(fst->signals);
    free(fst);
}

const struct reader fst_reader = {open_file, read_file, close_file};
