#include "sim/sources/capture/fst_bytes.h"

#include "sim/sources/capture/array.h"

#include <limits.h>
#include <lz4.h>
#include <stdlib.h>
#include <string.h>

#define ZLIB_CONST
#include <zlib.h>

static const struct span bad_span = {.bad = true};

struct span span_take(struct span *span, uint64_t size)
{
    span->bad |= size > span->size;
    if (span->bad) {
        return bad_span;
    }
    span->at += size;
    span->size -= size;
    return (struct span){span->at - size, size, false};
}

struct span span_take_last(struct span *span, uint64_t size)
{
    span->bad |= size > span->size;
    if (span->bad) {
        return bad_span;
    }
    span->size -= size;
    return (struct span){span->at + span->size, size, false};
}

uint64_t span_word(struct span *span)
{
    uint64_t value = 0;
    for (unsigned i = 0; i < FST_WORD; i++) {
        value = value << 8 | span_byte(span);
    }
    return value;
}

uint64_t span_last_word(struct span *span)
{
    struct span word = span_take_last(span, FST_WORD);
    return span_word(&word);
}

const char *span_text(struct span *span)
{
    size_t length = span->size != 0 ? strnlen((const char *)span->at, span->size) : 0;
    struct span text = span_take(span, length + 1);
    return text.bad ? "" : (const char *)text.at;
}

void *pool_take(struct pool *pool, uint64_t count, size_t size)
{
    if (count > pool->room / size) {
        return NULL;
    }
    pool->room -= count * size;
    pool->pieces = grow_array(pool->pieces, pool->count, sizeof(void *));
    pool->pieces[pool->count] = allocate(count + 1, size);
    return pool->pieces[pool->count++];
}

void pool_free(struct pool *pool)
{
    for (size_t i = 0; i < pool->count; i++) {
        free(pool->pieces[i]);
    }
    free(pool->pieces);
}

static bool inflate_all(struct span packed, uint8_t *out, size_t size)
{
    enum { ZLIB_OR_GZIP = MAX_WBITS + 32 };
    z_stream stream = {.next_in = packed.at, .avail_in = (uInt)packed.size};
    stream.next_out = out;
    stream.avail_out = (uInt)size;
    bool whole = inflateInit2(&stream, ZLIB_OR_GZIP) == Z_OK &&
                 inflate(&stream, Z_FINISH) == Z_STREAM_END && stream.avail_out == 0;
    inflateEnd(&stream);
    return whole;
}

/* FastLZ is a series of instructions. The top three bits of each are 0 for literal bytes, and else
 * the length of a match. Level 2, which the first byte announces, has longer and farther ones. */
static bool unpack_fastlz(struct span packed, uint8_t *out, size_t size)
{
    enum { LOW_BITS = 31, LONG_MATCH = 7, FAR_MATCH = 8191 };
    unsigned code = span_byte(&packed);
    bool level_2 = code > LOW_BITS;
    size_t done = 0;
    for (code &= LOW_BITS; !packed.bad; code = span_byte(&packed)) {
        size_t length = code >> 5;
        size_t distance = 0;
        if (length == 0) {
            length = code + 1;
        } else {
            for (bool more = length == LONG_MATCH; more;) {
                uint8_t extra = span_byte(&packed);
                length += extra;
                more = level_2 && extra == UINT8_MAX;
            }
            distance = (code & LOW_BITS) << 8 | span_byte(&packed);
            if (level_2 && distance == FAR_MATCH) {
                distance += (size_t)span_byte(&packed) << 8;
                distance += span_byte(&packed);
            }
            length += 2;
            distance++;
        }
        if (length > size - done || distance > done) {
            return false;
        }
        for (; length > 0; length--, done++) {
            out[done] = distance == 0 ? span_byte(&packed) : out[done - distance];
        }
        if (packed.size == 0) {
            break;
        }
    }
    return !packed.bad && done == size;
}

struct span fst_unpack(struct pool *pool, enum fst_packer packer, struct span packed, uint64_t size)
{
    bool possible = !packed.bad && packed.size <= INT_MAX && size <= INT_MAX;
    uint8_t *out = possible ? pool_take(pool, size, 1) : NULL;
    if (out == NULL) {
        return bad_span;
    }
    bool whole = false;
    if (packer == FST_LZ4) {
        whole = LZ4_decompress_safe((const char *)packed.at, (char *)out, (int)packed.size,
                                    (int)size) == (int)size;
    } else if (packer == FST_FASTLZ) {
        whole = unpack_fastlz(packed, out, size);
    } else {
        whole = inflate_all(packed, out, size);
    }
    return whole ? (struct span){out, size, false} : bad_span;
}
