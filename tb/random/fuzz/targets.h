/* Each parser, fed bytes that may be anything. A target returns whether the parser took them, and
 * aborts if it breaks a promise. The property tests and libFuzzer share these. */
#ifndef TB_RANDOM_FUZZ_TARGETS_H
#define TB_RANDOM_FUZZ_TARGETS_H

#include "tb/support/captures.h"

struct target {
    const char *name;
    bool (*feed)(const void *bytes, size_t size);
    struct blob (*sample)(uint64_t seed); /* a valid input */
};

enum { TARGET_COUNT = 11 };

extern const struct target targets[TARGET_COUNT];

/* The board takes only so many calls from one input. The targets start each with this. */
void targets_renew_budget(void);

#endif
