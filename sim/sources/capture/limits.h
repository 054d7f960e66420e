/* The most that an input may hold. docs/captures.md states these. */
#ifndef SIM_SOURCES_CAPTURE_LIMITS_H
#define SIM_SOURCES_CAPTURE_LIMITS_H

#include <stdint.h>

enum {
    INPUT_MAX_LINE_MIB = 1,
    INPUT_MAX_SIGNALS = 1000000,
    INPUT_MAX_WIDTH = 1000000,       /* bits in a vector */
    INPUT_MAX_NAME = 4096,           /* bytes in a signal's name, with its scopes */
    INPUT_MAX_NAMES_MIB = 256,       /* all names and identifiers together */
    INPUT_MAX_CHANNELS = 1024,       /* columns of a CSV, probes of a sigrok session */
    INPUT_MAX_SESSION_CHANNELS = 64, /* of a Saleae or a DSView session */
    INPUT_MAX_SETTINGS_MIB = 4,      /* the description inside a session */
    INPUT_FST_MEMORY_MIB = 1024,     /* to unpack an FST, besides eight times its size */
    INPUT_MAX_UNPACKED_GIB = 16      /* a session's samples, what gzip packed, a spooled pipe */
};

#define MIB(COUNT) ((uint64_t)(COUNT) << 20)
#define GIB(COUNT) ((uint64_t)(COUNT) << 30)

#endif
