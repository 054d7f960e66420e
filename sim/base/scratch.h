/* A temporary file under $TMPDIR, which tmpfile() would ignore. It has a name only for an instant,
 * so nothing is left behind. */
#ifndef SIM_BASE_SCRATCH_H
#define SIM_BASE_SCRATCH_H

#include <stdio.h>

/* Open for reading and writing, or NULL with errno set. */
FILE *scratch_open(void);

/* Where it is made, for messages. */
const char *scratch_folder(void);

#endif
