/* A VCD's identifier codes, numbered as channels in the order of their declaration. */
#ifndef SIM_SOURCES_CAPTURE_IDENTIFIERS_H
#define SIM_SOURCES_CAPTURE_IDENTIFIERS_H

#include <stddef.h>
#include <stdint.h>

struct identifier {
    char *code;
    uint32_t width; /* 0 if it carries no logic levels */
};

/* Start it zeroed. The tables hold a channel + 1, or 0 for none. */
struct identifiers {
    struct identifier *by_channel;
    uint32_t count;
    uint32_t by_character[256]; /* the codes of one character, which most changes have */
    uint32_t *slots;            /* the others, hashed */
    size_t slot_count;
};

#define NO_CHANNEL UINT32_MAX

uint32_t identifiers_find_long(const struct identifiers *identifiers, const char *code,
                               size_t length);

static inline uint32_t identifiers_find(const struct identifiers *identifiers, const char *code,
                                        size_t length)
{
    return length == 1 ? identifiers->by_character[(unsigned char)*code] - 1
                       : identifiers_find_long(identifiers, code, length);
}

/* Returns the code's channel, which is new unless the code is known. */
uint32_t identifiers_add(struct identifiers *identifiers, const char *code, uint32_t width);
void identifiers_free(struct identifiers *identifiers);

#endif
