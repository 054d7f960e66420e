/* An access in words, for the log, the waves and the scoreboard. */
#ifndef SIM_CHIP_DESCRIBE_H
#define SIM_CHIP_DESCRIBE_H

#include "model/access.h"
#include "model/part.h"

struct access_text {
    char text[64];
};

/* "page 3", "volume 32", "write 5A to page 3 column 17". */
struct access_text describe_access(const struct sed_part *part, const struct sed_access *access);

#endif
