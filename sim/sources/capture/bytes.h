/* The raw bytes of a file, in blocks. A pipe is spooled only if it has to be read again. */
#ifndef SIM_SOURCES_CAPTURE_BYTES_H
#define SIM_SOURCES_CAPTURE_BYTES_H

#include "sim/base/error.h"

#include <stdio.h>

enum { BYTES_BLOCK = 1 << 16 };

struct bytes {
    FILE *file;
    FILE *spool;    /* the blocks of a pipe before this one; an unlinked temporary file */
    bool seekable;  /* a regular file, read from its start */
    bool read_once; /* there will be no rewind, so that nothing need be kept */
    size_t size;    /* of the block; 0 at the end */
    char block[BYTES_BLOCK];
};

/* Errors give the cause alone. */
void bytes_start(struct bytes *bytes, FILE *file);
bool bytes_next(struct bytes *bytes, struct error *error);

/* Goes back to before the first block. `file` is a regular file afterwards. */
bool bytes_rewind(struct bytes *bytes, struct error *error);
void bytes_close(struct bytes *bytes);

#endif
