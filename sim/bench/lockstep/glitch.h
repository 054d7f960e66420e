/* Between two settled comparisons the RTL's outputs lag the model's. Each pin may then show only a
 * level that the model has had since the last comparison. Anything else is a glitch. */
#ifndef SIM_BENCH_LOCKSTEP_GLITCH_H
#define SIM_BENCH_LOCKSTEP_GLITCH_H

#include "sim/bench/verilated/rtl.h"

/* The core settles in 7 clocks, and legal traffic cannot change the outputs this often in them. */
enum { GLITCH_HISTORY = 8 };

struct glitch_watch {
    struct outputs allowed[GLITCH_HISTORY];
    struct sed_line racy; /* SEGs that the settled comparison lets show either dot */
    uint64_t count;
};

/* Only these outputs are allowed from now on. */
void glitch_restart(struct glitch_watch *watch, const struct outputs *settled,
                    const struct sed_line *racy);

/* Returns the place for the model's new outputs, which are then allowed too. */
struct outputs *glitch_allow(struct glitch_watch *watch, const struct sed_line *racy);

/* Whether a COM, a SEG or a timing pin has a level that is not allowed. If so, `nearest` is `seen`
 * with the model's latest level on those pins. */
bool glitch_found(const struct glitch_watch *watch, const struct outputs *seen,
                  struct outputs *nearest);

#endif
