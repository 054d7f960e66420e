/* The FST library trusts its input: a corrupt file can make it crash, spin or take all memory. So
 * it runs in a child process with limits, and hands over what it reads as VCD text. */
#ifndef SIM_SOURCES_CAPTURE_FST_CHILD_H
#define SIM_SOURCES_CAPTURE_FST_CHILD_H

#include "sim/sources/capture/identifiers.h"

#include <stdbool.h>
#include <stdio.h>
#include <sys/types.h>

struct fst_request {
    int descriptor;
    uint64_t size;

    /* NULL asks for the declarations. Otherwise, for the changes of the wanted channels. */
    const struct identifiers *identifiers;
    const bool *wanted;
};

/* Returns the stream of text, or NULL with errno set. */
FILE *fst_child_start(const struct fst_request *request, pid_t *child);

/* Call this once the stream is closed. Returns false if the library had given up or died. */
bool fst_child_finish(pid_t child, bool read_to_the_end);

#endif
