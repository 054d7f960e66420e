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

/* A whole capture as one line, valid until the next call:
 *
 *     top.a top.d[1:0] T=20 @0 a=1 d=x0 @40 a=0
 *
 * gives the signals, the sample period if there is one, and the changes, with times in ns. " cut"
 * follows if the file was cut off. A file that is refused gives its error instead. */
const char *capture_story(const char *name, const void *bytes, size_t size);
const char *text_story(const char *name, const char *text);

#endif
