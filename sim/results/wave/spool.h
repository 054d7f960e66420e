/* Bytes put aside in a compressed temporary file, to be read back once and in order. */
#ifndef SIM_RESULTS_WAVE_SPOOL_H
#define SIM_RESULTS_WAVE_SPOOL_H

#include <stdbool.h>
#include <stddef.h>
#include <zlib.h>

struct spool {
    gzFile stream;
    int descriptor;
    int failure; /* the errno of the first call that failed; later calls do nothing */
};

void spool_open(struct spool *spool);
void spool_write(struct spool *spool, const void *bytes, size_t size);

/* Ends the writing, and starts the reading. */
void spool_rewind(struct spool *spool);

/* False at the end. */
bool spool_read(struct spool *spool, void *bytes, size_t size);

void spool_close(struct spool *spool);

#endif
