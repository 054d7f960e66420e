/* An FST's bytes: reading them within bounds, and unpacking them. */
#ifndef SIM_SOURCES_CAPTURE_FST_BYTES_H
#define SIM_SOURCES_CAPTURE_FST_BYTES_H

#include "sim/sources/capture/fst_format.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Bytes still to be read. Reading past them gives zeros and sets `bad`, so that a caller can take
 * several fields and check once. */
struct span {
    const uint8_t *at;
    size_t size;
    bool bad;
};

struct span span_take(struct span *span, uint64_t size);
struct span span_take_last(struct span *span, uint64_t size);
uint64_t span_word(struct span *span);
uint64_t span_last_word(struct span *span);
const char *span_text(struct span *span); /* ended by a zero byte */

static inline uint8_t span_byte(struct span *span)
{
    if (span->size == 0) {
        span->bad = true;
        return 0;
    }
    span->size--;
    return *span->at++;
}

static inline uint64_t span_varint(struct span *span)
{
    uint64_t value = 0;
    for (unsigned shift = 0; shift < 64; shift += 7) {
        uint8_t byte = span_byte(span);
        value |= (uint64_t)(byte & 0x7F) << shift;
        if (byte < 0x80) {
            return value;
        }
    }
    span->bad = true;
    return 0;
}

/* The memory for one block, freed together. Start it zeroed, with `room` set. */
struct pool {
    uint64_t room;
    void **pieces;
    size_t count;
};

/* Zeroed, or NULL if there is no room left. */
void *pool_take(struct pool *pool, uint64_t count, size_t size);
void pool_free(struct pool *pool);

/* The result is bad unless `packed` is good and unpacks to exactly `size` bytes. */
struct span fst_unpack(struct pool *pool, enum fst_packer packer, struct span packed,
                       uint64_t size);

#endif
