/* Capture files made in memory, and what the readers find in them. */
#ifndef TB_SUPPORT_CAPTURES_H
#define TB_SUPPORT_CAPTURES_H

#include "sim/sources/capture/capture.h"

/* The caller frees the bytes. */
struct blob {
    char *bytes;
    size_t size;
};

struct zip_member {
    const char *name;
    const void *bytes;
    size_t size; /* 0 for a string */
};

/* The list ends with a member that has no name. */
struct blob blob_zip(const struct zip_member *members);
struct blob blob_of_file(const char *path);
struct blob blob_gzip(const void *bytes, size_t size);

/* As GTKWave's vcd2fst converts it, with one option such as "-4". */
struct blob blob_fst(const char *vcd, const char *option);

/* For a Saleae channel: all that comes before its first block. A `last`
 * sample of 0 keeps them all. */
void put_saleae_header(FILE *out, unsigned version, uint64_t first, uint64_t last, uint64_t blocks);

/* A block from sample `first` on. The runs end with a 0. */
void put_saleae_block(FILE *out, unsigned version, uint64_t first, bool level,
                      const uint64_t *runs);

/* A whole capture as one line, valid until the next call:
 *
 *     top.a top.d[1:0] T=20 @0 a=1 d=x0 @40 a=0
 *
 * gives the signals, the sample period if there is one, and the changes, with times in ns. " cut"
 * follows if the file was cut off. A file that is refused gives its error instead. A signal whose
 * name starts with '_' is not read. */
const char *capture_story(const char *name, const void *bytes, size_t size);
const char *text_story(const char *name, const char *text);

#endif
