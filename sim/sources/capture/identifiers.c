#include "sim/sources/capture/identifiers.h"

#include "sim/sources/capture/array.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

/* Codes are too short for strncmp to pay. */
static bool is_code(const char *known, const char *code, size_t length)
{
    size_t same = 0;
    while (same < length && known[same] == code[same]) {
        same++;
    }
    return same == length && known[same] == '\0';
}

/* The slot that holds the code, or the empty one where it belongs. */
static uint32_t *slot_of(const struct identifiers *identifiers, const char *code, size_t length)
{
    uint64_t hash = 0;
    for (size_t i = 0; i < length; i++) {
        hash = (hash + (unsigned char)code[i]) * UINT64_C(0x9E3779B97F4A7C15);
    }
    for (size_t index = hash >> 32;; index++) {
        uint32_t *slot = &identifiers->slots[index & (identifiers->slot_count - 1)];
        if (*slot == 0 || is_code(identifiers->by_channel[*slot - 1].code, code, length)) {
            return slot;
        }
    }
}

uint32_t identifiers_find_long(const struct identifiers *identifiers, const char *code,
                               size_t length)
{
    return identifiers->slot_count > 0 ? *slot_of(identifiers, code, length) - 1 : NO_CHANNEL;
}

static void enter(struct identifiers *identifiers, uint32_t channel)
{
    const char *code = identifiers->by_channel[channel].code;
    size_t length = strlen(code);
    if (length == 1) {
        identifiers->by_character[(unsigned char)*code] = channel + 1;
    } else {
        *slot_of(identifiers, code, length) = channel + 1;
    }
}

static void keep_half_empty(struct identifiers *identifiers)
{
    if (identifiers->slot_count > 2 * (size_t)identifiers->count) {
        return;
    }
    free(identifiers->slots);
    identifiers->slot_count = identifiers->slot_count > 0 ? 2 * identifiers->slot_count : 64;
    identifiers->slots = allocate(identifiers->slot_count, sizeof *identifiers->slots);
    for (uint32_t channel = 0; channel < identifiers->count; channel++) {
        enter(identifiers, channel);
    }
}

uint32_t identifiers_add(struct identifiers *identifiers, const char *code, uint32_t width)
{
    uint32_t channel = identifiers_find(identifiers, code, strlen(code));
    if (channel == NO_CHANNEL) {
        keep_half_empty(identifiers);
        channel = identifiers->count++;
        identifiers->by_channel =
            grow_array(identifiers->by_channel, channel, sizeof *identifiers->by_channel);
        identifiers->by_channel[channel] = (struct identifier){copy_text(code), 0};
        enter(identifiers, channel);
    }
    if (width > identifiers->by_channel[channel].width) {
        identifiers->by_channel[channel].width = width;
    }
    return channel;
}

void identifiers_free(struct identifiers *identifiers)
{
    for (uint32_t channel = 0; channel < identifiers->count; channel++) {
        free(identifiers->by_channel[channel].code);
    }
    free(identifiers->by_channel);
    free(identifiers->slots);
}
