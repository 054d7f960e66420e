/* Finding the signal, bit or slice that a user names. */
#ifndef SIM_SOURCES_BIND_LOOKUP_H
#define SIM_SOURCES_BIND_LOOKUP_H

#include "sim/sources/bind/plan.h"

enum { WIDEST_BUS = 8 };

struct bits {
    struct wire wires[WIDEST_BUS]; /* for the lowest pin first */
    uint32_t count;                /* which may be more than are listed */
};

/* Takes "top.cs", "port[3]" or "port[7:0]", or "DB" for DB0 and on if several bits are `wanted`.
 * A name that is ambiguous is found, with a rival. */
bool lookup_bits(const struct capture *capture, const char *text, uint32_t wanted,
                 struct bits *bits);

bool lookup_has_name(const struct capture *capture, const char *name);

#endif
