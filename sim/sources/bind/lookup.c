#include "sim/sources/bind/lookup.h"

#include "sim/base/memory.h"
#include "sim/sources/capture/limits.h"
#include "sim/sources/capture/number.h"

#include <string.h>
#include <strings.h>

/* From the best: the whole name, its last scopes, and each of those in another letter case. */
enum fit { FIT_WHOLE, FIT_END, FIT_WHOLE_ANY_CASE, FIT_END_ANY_CASE, FIT_NONE };

static enum fit name_fit(const struct signal *signal, const char *name)
{
    size_t length = strlen(name);
    size_t whole = strlen(signal->name);
    if (length > whole || signal->width == 0) {
        return FIT_NONE;
    }
    const char *end = signal->name + whole - length;
    if ((length < whole && strchr("./|", end[-1]) == NULL) || strcasecmp(end, name) != 0) {
        return FIT_NONE;
    }
    if (strcmp(end, name) == 0) {
        return length == whole ? FIT_WHOLE : FIT_END;
    }
    return length == whole ? FIT_WHOLE_ANY_CASE : FIT_END_ANY_CASE;
}

static bool holds_bit(const struct signal *signal, int index)
{
    return (uint32_t)(index - signal_lowest_index(signal)) < signal->width;
}

/* The signal of that name, with that bit if `index` is given. The wire has none if none fits. */
static struct wire find_signal(const struct capture *capture, const char *name, const int *index)
{
    size_t count = 0;
    const struct signal *signals = capture_signals(capture, &count);
    const struct signal *best = NULL;
    enum fit best_fit = FIT_NONE;
    for (const struct signal *signal = signals; signal < signals + count; signal++) {
        enum fit fit =
            index == NULL || holds_bit(signal, *index) ? name_fit(signal, name) : FIT_NONE;
        if (fit < best_fit || (fit == best_fit && best != NULL && signal_is_nested(best, signal))) {
            best = signal;
            best_fit = fit;
        }
    }
    struct wire wire = {.signal = best, .index = index != NULL ? *index : 0};
    for (const struct signal *signal = signals; best && signal < signals + count; signal++) {
        bool other_bits = index != NULL
                              ? !holds_bit(signal, *index)
                              : signal->has_range && strcmp(signal->name, best->name) == 0;
        if (name_fit(signal, name) == best_fit && signal->channel != best->channel && !other_bits &&
            !signal_is_nested(signal, best)) {
            wire.rival = signal;
        }
    }
    return wire;
}

/* The range of all that has the signal's name, which may be a vector dumped bit by bit. */
static struct bit_range whole_range(const struct capture *capture, const struct signal *named)
{
    size_t count = 0;
    const struct signal *signals = capture_signals(capture, &count);
    struct bit_range range = {signal_lowest_index(named), signal_lowest_index(named)};
    for (const struct signal *signal = signals; signal < signals + count; signal++) {
        if (signal->width > 0 && strcmp(signal->name, named->name) == 0) {
            int lowest = signal_lowest_index(signal);
            int highest = lowest + (int)signal->width - 1;
            range.right = lowest < range.right ? lowest : range.right;
            range.left = highest > range.left ? highest : range.left;
        }
    }
    return range;
}

/* Bit 3 of DB is DB[3], or else DB3. */
static struct wire find_bit(const struct capture *capture, const char *name, int index)
{
    static const char *const joints[] = {"", "_", " "};
    struct wire wire = find_signal(capture, name, &index);
    for (size_t i = 0; i < COUNT_OF(joints) && wire.signal == NULL; i++) {
        char numbered[INPUT_MAX_NAME + 32];
        snprintf(numbered, sizeof numbered, "%.*s%s%d", INPUT_MAX_NAME, name, joints[i], index);
        wire = find_signal(capture, numbered, &(int){0});
        wire.signal = wire.signal != NULL && wire.signal->width == 1 ? wire.signal : NULL;
    }
    return wire;
}

static bool find_range(const struct capture *capture, const char *name, struct bit_range range,
                       struct bits *bits)
{
    int step = range.left < range.right ? -1 : 1;
    bits->count = bit_range_width(range);
    for (int i = 0; i < (int)bits->count && i < WIDEST_BUS; i++) {
        bits->wires[i] = find_bit(capture, name, range.right + step * i);
        if (bits->wires[i].signal == NULL) {
            return false;
        }
    }
    return true;
}

bool lookup_bits(const struct capture *capture, const char *text, uint32_t wanted,
                 struct bits *bits)
{
    char name[INPUT_MAX_NAME + 32];
    bool numeric = text[strspn(text, "0123456789")] == '\0';
    snprintf(name, sizeof name, "%s%s", numeric ? "ch" : "", text + (*text == '\\'));
    struct wire whole = find_signal(capture, name, NULL);
    if (whole.signal != NULL) {
        bool found = find_range(capture, name, whole_range(capture, whole.signal), bits);
        bits->wires[0] = whole.rival != NULL ? whole : bits->wires[0];
        return found || whole.rival != NULL;
    }
    struct bit_range range;
    size_t length = parse_range_suffix(name, &range);
    if (name[length] != '\0') {
        name[length] = '\0';
        return find_range(capture, name, range, bits);
    }
    for (int highest = (int)wanted - 1; highest > 0; highest--) {
        if (find_range(capture, name, (struct bit_range){highest, 0}, bits)) {
            return true;
        }
    }
    return false;
}

bool lookup_has_name(const struct capture *capture, const char *name)
{
    return find_signal(capture, name, NULL).signal != NULL;
}
