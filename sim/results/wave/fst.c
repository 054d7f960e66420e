/* FST, written a block at a time. sim/sources/capture/fst_format.h describes it. */
#include "sim/results/wave/format.h"

#include "sim/base/memory.h"
#include "sim/sources/capture/fst_format.h"

#include <lz4.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

enum {
    BLOCK_BYTES = 4 << 20,  /* of changes, which bounds the memory of writer and reader */
    BLOCK_COUNT_OFFSET = 65 /* in the file */
};

struct buffer {
    uint8_t *bytes;
    size_t size;
    size_t capacity;
};

struct chain {
    const struct signal *signal;
    struct buffer changes;
    uint64_t last_step; /* the place of its last change among the block's times */
};

struct fst {
    struct dump_setup setup;
    struct chain *chains;
    unsigned signal_count;
    uint64_t scope_count;
    uint64_t block_count;
    struct buffer hierarchy;
    struct buffer geometry;

    /* The block under way. */
    struct buffer frame;
    struct buffer times;
    uint64_t time_count;
    uint64_t first_time;
    uint64_t last_time;
    size_t change_bytes;
};

/* Returns where `size` more bytes can go. */
static inline uint8_t *reserve(struct buffer *buffer, size_t size)
{
    if (buffer->size + size >= buffer->capacity) {
        buffer->capacity = 2 * (buffer->size + size) + 1;
        buffer->bytes = reallocate(buffer->bytes, buffer->capacity, 1);
    }
    return buffer->bytes + buffer->size;
}

static void release(struct buffer *buffer)
{
    free(buffer->bytes);
    *buffer = (struct buffer){0};
}

static void put_bytes(struct buffer *buffer, const void *bytes, size_t size)
{
    if (size != 0) {
        memcpy(reserve(buffer, size), bytes, size);
        buffer->size += size;
    }
}

static inline void put_byte(struct buffer *buffer, unsigned byte)
{
    *reserve(buffer, 1) = (uint8_t)byte;
    buffer->size++;
}

static inline void put_varint(struct buffer *buffer, uint64_t value)
{
    for (; value >= 0x80; value >>= 7) {
        put_byte(buffer, (value & 0x7F) | 0x80);
    }
    put_byte(buffer, (unsigned)value);
}

static void put_word(struct buffer *buffer, uint64_t value)
{
    for (int shift = 56; shift >= 0; shift -= 8) {
        put_byte(buffer, value >> shift & 0xFF);
    }
}

static void put_text(struct buffer *buffer, const char *text)
{
    put_bytes(buffer, text, strlen(text) + 1);
}

/* Appends `plain` in zlib, or as it is if that is no shorter. Returns the size appended. */
static size_t put_packed(struct buffer *buffer, const struct buffer *plain)
{
    enum { LARGE = 1 << 18 };
    int level = plain->size > LARGE ? Z_BEST_SPEED : 4;
    uLongf size = plain->size;
    if (compress2(reserve(buffer, size), &size, plain->bytes, plain->size, level) == Z_OK &&
        size < plain->size) {
        buffer->size += size;
        return size;
    }
    put_bytes(buffer, plain->bytes, plain->size);
    return plain->size;
}

/* Writes a block, and releases its body. */
static void write_block(const struct fst *fst, enum fst_block_type type, struct buffer *body)
{
    struct buffer head = {0};
    put_byte(&head, type);
    put_word(&head, FST_WORD + body->size);
    fwrite(head.bytes, 1, head.size, fst->setup.file);
    fwrite(body->bytes, 1, body->size, fst->setup.file);
    release(&head);
    release(body);
}

static void write_header(const struct fst *fst)
{
    enum { VERSION_BYTES = 128, DATE_BYTES = 119, PICOSECOND = -12 };
    static const char version[VERSION_BYTES] = DUMP_VERSION;
    static const char no_date[DATE_BYTES]; /* so that one run always gives the same bytes */
    struct buffer body = {0};
    put_word(&body, fst->first_time);
    put_word(&body, (uint64_t)(fst->setup.end / fst->setup.tick));
    put_bytes(&body, &(double){M_E}, sizeof(double)); /* shows the byte order of reals */
    put_word(&body, BLOCK_BYTES);
    put_word(&body, fst->scope_count);
    put_word(&body, fst->signal_count); /* names */
    put_word(&body, fst->signal_count); /* handles */
    put_word(&body, 0);                 /* blocks of changes, which fst_close fills in */
    put_byte(&body, (uint8_t)(PICOSECOND + lround(log10((double)fst->setup.tick))));
    put_bytes(&body, version, sizeof version);
    put_bytes(&body, no_date, sizeof no_date);
    put_byte(&body, 0); /* the language: Verilog */
    put_word(&body, 0); /* an offset to all times */
    write_block(fst, FST_HEADER, &body);
}

static void *fst_open(const struct dump_setup *setup, unsigned signal_count, const char *comment)
{
    struct fst *fst = allocate(1, sizeof *fst);
    fst->setup = *setup;
    fst->chains = allocate(signal_count, sizeof *fst->chains);
    fst->signal_count = signal_count;
    if (comment != NULL) {
        put_bytes(&fst->hierarchy, (uint8_t[]){FST_ATTRIBUTE, 0, 0}, 3);
        put_text(&fst->hierarchy, comment);
        put_varint(&fst->hierarchy, 0);
    }
    return fst;
}

static void fst_enter_scope(void *writer, const char *name)
{
    struct fst *fst = writer;
    put_bytes(&fst->hierarchy, (uint8_t[]){FST_SCOPE, 0}, 2);
    put_text(&fst->hierarchy, name);
    put_text(&fst->hierarchy, "");
    fst->scope_count++;
}

static void fst_declare(void *writer, const struct signal *signal)
{
    static const uint8_t types[] = {
        [SIGNAL_BITS] = FST_WIRE, [SIGNAL_VOLTS] = FST_REAL, [SIGNAL_TEXT] = FST_STRING};
    struct fst *fst = writer;
    char range[16] = "";
    if (signal->width > 1) {
        snprintf(range, sizeof range, " [%u:0]", signal->width - 1);
    }
    put_bytes(&fst->hierarchy, (uint8_t[]){types[signal->kind], 0}, 2);
    put_bytes(&fst->hierarchy, signal->name, strlen(signal->name));
    put_text(&fst->hierarchy, range);
    put_varint(&fst->hierarchy, signal->kind == SIGNAL_VOLTS ? sizeof(double) : signal->width);
    put_varint(&fst->hierarchy, 0); /* it is no second name of another signal */
    put_varint(&fst->geometry, signal->kind == SIGNAL_TEXT ? UINT32_MAX : signal->width);
    fst->chains[signal->number].signal = signal;
}

static void fst_leave_scope(void *writer)
{
    struct fst *fst = writer;
    put_byte(&fst->hierarchy, FST_UPSCOPE);
}

static void begin_block(struct fst *fst, uint64_t time)
{
    for (unsigned i = 0; i < fst->signal_count; i++) {
        const struct signal *signal = fst->chains[i].signal;
        if (signal->kind != SIGNAL_TEXT) {
            put_bytes(&fst->frame, signal->written, signal->size);
        }
        fst->chains[i].last_step = 0;
    }
    put_varint(&fst->times, time);
    fst->time_count = 1;
    fst->first_time = time;
    fst->last_time = time;
    fst->change_bytes = 0;
}

static void put_chains(struct fst *fst, struct buffer *body)
{
    struct buffer index = {0};
    struct buffer packed = {0};
    put_varint(body, fst->signal_count);
    size_t previous = body->size;
    put_byte(body, FST_ZLIB);
    for (unsigned i = 0; i < fst->signal_count; i++) {
        struct buffer *changes = &fst->chains[i].changes;
        if (changes->size == 0) {
            put_varint(&index, 1 << 1);
            continue;
        }
        put_varint(&index, (body->size - previous) << 1 | 1);
        previous = body->size;
        packed.size = 0;
        put_varint(body, put_packed(&packed, changes) < changes->size ? changes->size : 0);
        put_bytes(body, packed.bytes, packed.size);
        release(changes);
    }
    put_bytes(body, index.bytes, index.size);
    put_word(body, index.size);
    release(&index);
    release(&packed);
}

static void end_block(struct fst *fst)
{
    struct buffer body = {0};
    put_word(&body, fst->first_time);
    put_word(&body, fst->last_time);
    put_word(&body, fst->change_bytes);
    put_varint(&body, fst->frame.size);
    put_varint(&body, fst->frame.size);
    put_varint(&body, fst->signal_count);
    put_bytes(&body, fst->frame.bytes, fst->frame.size);
    put_chains(fst, &body);
    size_t packed_size = put_packed(&body, &fst->times);
    put_word(&body, fst->times.size);
    put_word(&body, packed_size);
    put_word(&body, fst->time_count);
    write_block(fst, FST_CHANGES, &body);
    release(&fst->frame);
    release(&fst->times);
    fst->block_count++;
}

static void fst_set_time(void *writer, int64_t ticks)
{
    struct fst *fst = writer;
    if (fst->time_count == 0) {
        begin_block(fst, (uint64_t)ticks);
        write_header(fst);
        return;
    }

    /* A block starts at the time at which the one before it ended. */
    if (fst->change_bytes + fst->times.size >= BLOCK_BYTES) {
        end_block(fst);
        begin_block(fst, fst->last_time);
    }
    put_varint(&fst->times, (uint64_t)ticks - fst->last_time);
    fst->last_time = (uint64_t)ticks;
    fst->time_count++;
}

static void put_vector(struct buffer *changes, uint64_t steps, const struct signal *signal)
{
    if (signal->value[strspn(signal->value, "01")] != '\0') {
        put_varint(changes, steps << 1 | 1);
        put_bytes(changes, signal->value, signal->width);
        return;
    }
    put_varint(changes, steps << 1);
    for (unsigned first = 0; first < signal->width; first += 8) {
        unsigned byte = 0;
        for (unsigned i = first; i < first + 8 && i < signal->width; i++) {
            byte |= (signal->value[i] == '1' ? 0x80U : 0) >> i % 8;
        }
        put_byte(changes, byte);
    }
}

static void fst_change(void *writer, const struct signal *signal)
{
    struct fst *fst = writer;
    struct chain *chain = &fst->chains[signal->number];
    struct buffer *changes = &chain->changes;
    uint64_t steps = fst->time_count - 1 - chain->last_step;
    chain->last_step += steps;
    fst->change_bytes -= changes->size;
    char level = signal->value[0];
    if (signal->width == 1 && (level == '0' || level == '1')) {
        put_varint(changes, steps << 2 | (level == '1' ? 2U : 0));
    } else if (signal->width == 1) {
        put_varint(changes, steps << 4 | (level == 'z' ? 2U : 0) | 1);
    } else if (signal->kind == SIGNAL_BITS) {
        put_vector(changes, steps, signal);
    } else if (signal->kind == SIGNAL_VOLTS) {
        put_varint(changes, steps << 1 | 1);
        put_bytes(changes, signal->value, signal->size);
    } else {
        put_varint(changes, steps << 1);
        put_varint(changes, signal->size);
        put_bytes(changes, signal->value, signal->size);
    }
    fst->change_bytes += changes->size;
}

static void fst_close(void *writer)
{
    struct fst *fst = writer;
    end_block(fst);

    struct buffer body = {0};
    put_word(&body, fst->geometry.size);
    put_word(&body, fst->signal_count);
    put_packed(&body, &fst->geometry);
    write_block(fst, FST_GEOMETRY, &body);

    put_word(&body, fst->hierarchy.size);
    int room = LZ4_compressBound((int)fst->hierarchy.size);
    char *packed = (char *)reserve(&body, (size_t)room);
    body.size += (size_t)LZ4_compress_default((const char *)fst->hierarchy.bytes, packed,
                                              (int)fst->hierarchy.size, room);
    write_block(fst, FST_HIERARCHY_LZ4, &body);

    /* A pipe keeps its count of 0, which is harmless: GTKWave counts the blocks itself. */
    put_word(&body, fst->block_count);
    if (fseeko(fst->setup.file, BLOCK_COUNT_OFFSET, SEEK_SET) == 0) {
        fwrite(body.bytes, 1, body.size, fst->setup.file);
    }
    release(&body);
    release(&fst->geometry);
    release(&fst->hierarchy);
    free(fst->chains);
    free(fst);
}

const struct dump_format dump_fst = {
    fst_open, fst_enter_scope, fst_declare, fst_leave_scope, fst_set_time, fst_change, fst_close,
};
