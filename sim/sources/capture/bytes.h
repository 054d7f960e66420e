/* The bytes of a file, in blocks, unpacked if gzip packed them. A pipe is spooled only if it has to
 * be read again. */
#ifndef SIM_SOURCES_CAPTURE_BYTES_H
#define SIM_SOURCES_CAPTURE_BYTES_H

#include "sim/base/error.h"

#include <stdint.h>
#include <stdio.h>

enum { BYTES_BLOCK = 1 << 16 };

struct bytes {
    FILE *file;
    FILE *spool;    /* the blocks of a pipe before this one; an unlinked temporary file */
    bool seekable;  /* a regular file, read from its start */
    bool read_once; /* there will be no rewind, so that nothing need be kept */
    uint64_t total; /* the file's size; 0 for a pipe */
    uint64_t done;
    struct gzip *gzip; /* if this is set, it holds the file */
    size_t size;       /* of the block; 0 at the end */
    char block[BYTES_BLOCK];
};

/* Takes over the file, and reads the first block. Errors give the cause alone. */
bool bytes_start(struct bytes *bytes, FILE *file, struct error *error);
bool bytes_next(struct bytes *bytes, struct error *error);

/* Goes back to before the first block. */
bool bytes_rewind(struct bytes *bytes, struct error *error);

/* The same, and `file` is then a regular file of the unpacked bytes. */
bool bytes_make_file(struct bytes *bytes, struct error *error);
void bytes_close(struct bytes *bytes);

#endif
