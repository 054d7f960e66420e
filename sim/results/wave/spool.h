/* Bytes put aside in a compressed temporary file, to be read back once and in order. */
#ifndef SIM_RESULTS_WAVE_SPOOL_H
#define SIM_RESULTS_WAVE_SPOOL_H

#include <stdbool.h>
#include <stdio.h>
#include <string.h>

enum { SPOOL_BLOCK = 1 << 16 };

struct spool {
    FILE *file;
    int failure; /* the errno of the first call that failed; nothing more is kept or read then */
    size_t at;
    size_t size; /* of the block, while it is read */
    char block[SPOOL_BLOCK];
};

void spool_open(struct spool *spool);
void spool_close(struct spool *spool);

/* Ends the writing, and starts the reading. */
void spool_rewind(struct spool *spool);

void spool_flush(struct spool *spool);
bool spool_fill(struct spool *spool);

/* `size` is at most SPOOL_BLOCK. */
static inline void spool_write(struct spool *spool, const void *bytes, size_t size)
{
    if (spool->at + size > SPOOL_BLOCK) {
        spool_flush(spool);
    }
    memcpy(spool->block + spool->at, bytes, size);
    spool->at += size;
}

/* Takes the sizes that were written. False at the end. */
static inline bool spool_read(struct spool *spool, void *bytes, size_t size)
{
    if (spool->at + size > spool->size && !spool_fill(spool)) {
        return false;
    }
    memcpy(bytes, spool->block + spool->at, size);
    spool->at += size;
    return true;
}

#endif
