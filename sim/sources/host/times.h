/* The times that the host keeps, and how they are made to fit one another. */
#ifndef SIM_SOURCES_HOST_TIMES_H
#define SIM_SOURCES_HOST_TIMES_H

#include "model/limits.h"

#define HOST_MAX_SPAN SED_S

/* The least time for which a pin shows a wrong value, so that a setup or a hold has its edge. */
#define HOST_GLITCH SED_NS

#define HOST_NO_SYMBOL SED_SYMBOL_COUNT

struct span {
    sed_time value;
    sed_time least; /* the datasheet's limit */
    bool exact;     /* overridden, so the other times shrink or grow to fit it */
};

struct host_times {
    const struct sed_part *part;
    unsigned grade;
    struct span of[SED_SYMBOL_COUNT + 1]; /* a parameter that the part lacks has a limit of 0 */
};

/* Both drop every override. By default each time is half as long again as its limit, and at least
 * 20 ns longer. Even the fastest read lasts for the chip's access time. */
void host_times_default(struct host_times *times);
void host_times_fastest(struct host_times *times);

/* Whether the part has this parameter and the host answers for it. */
bool host_times_has(const struct host_times *times, enum sed_symbol symbol);

/* The shortest override that makes a waveform: a pulse needs a width, and only an address can
 * change inside its strobe. */
sed_time host_times_shortest(enum sed_symbol symbol);

/* From host_times_shortest to HOST_MAX_SPAN. */
void host_times_override(struct host_times *times, enum sed_symbol symbol, sed_time value);

enum strobe_kind { STROBE_WRITE, STROBE_READ, STROBE_ADDRESS };

/* One strobe, or one low pulse of SCL, and the gap after it. */
struct shape {
    struct span width;
    struct span gap;
    struct span address_setup;
    struct span address_hold;
    struct span data_setup;
    struct span data_hold;
    bool on_time; /* the gap is exact */
};

enum { HOST_MAX_STROBES = 4 };

/* Shapes the strobes of one bus cycle. Only the SED1500 has more than one. */
void host_times_shape(const struct host_times *times, enum sed_bus bus,
                      const enum strobe_kind *kinds, unsigned count, struct shape *shapes);

static inline sed_time later(sed_time a, sed_time b)
{
    return a > b ? a : b;
}

static inline sed_time earlier(sed_time a, sed_time b)
{
    return a < b ? a : b;
}

#endif
