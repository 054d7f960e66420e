/* A temporary file under $TMPDIR. It has a name only for an instant, so nothing is left behind. */
#ifndef SIM_RESULTS_WAVE_SCRATCH_H
#define SIM_RESULTS_WAVE_SCRATCH_H

#include "sim/base/error.h"

#include <limits.h>

/* Makes an empty folder that only the user can enter. The caller removes it. */
bool scratch_folder(char folder[PATH_MAX]);

/* Returns a descriptor for reading and writing, or -1. */
int scratch_file(void);

/* Says that the waves at `path` failed for want of their temporary files. `cause` is an errno. */
bool scratch_fail(struct error *error, const char *path, int cause);

#endif
