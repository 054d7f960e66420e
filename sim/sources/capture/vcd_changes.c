/* A VCD's times and values: the loop that most of a run's input goes through. */
#include "sim/base/memory.h"
#include "sim/sources/capture/vcd.h"

#include <endian.h>
#include <stdlib.h>
#include <string.h>

/* Values before the first time count as at 0, unless that time is plainly on another clock. */
#define LONGEST_FIRST_WAIT ((wide_time)(600 * SED_S))

/* Verilog's four values and VHDL's nine. */
static const bool is_level[256] = {
    ['0'] = true, ['1'] = true, ['x'] = true, ['X'] = true, ['z'] = true,
    ['Z'] = true, ['u'] = true, ['U'] = true, ['w'] = true, ['W'] = true,
    ['l'] = true, ['L'] = true, ['h'] = true, ['H'] = true, ['-'] = true,
};

static bool unexpected(struct word word, const char *wanted, struct error *error)
{
    return fail(error, "'%.*s' is no %s", word_shown(word), word.text, wanted);
}

static bool advance(struct vcd *vcd, wide_time time, struct error *error)
{
    if (vcd->capture->counts_samples) {
        time = capture_sample_time(vcd->capture, time);
    }
    if (vcd->has_early_values) {
        vcd->has_early_values = false;
        if (time > 0 && time <= LONGEST_FIRST_WAIT && !capture_advance(vcd->capture, 0, error)) {
            return false;
        }
    }
    return capture_advance(vcd->capture, time, error);
}

static bool take_time(struct vcd *vcd, struct error *error)
{
    struct word word = vcd_take_word(vcd);
    char text[64] = "";
    memcpy(text, word.text, (size_t)word_shown(word));
    struct decimal time;
    const char *end = parse_decimal(text + 1, &time);
    if (end == NULL || (size_t)(end - text) != word.length) {
        return unexpected(word, "time", error);
    }
    time.digits *= vcd->tick.digits;
    time.exponent += vcd->tick.exponent;
    wide_time picoseconds = 0;
    if (!decimal_round(time, &picoseconds)) {
        return unexpected(word, "time within the limit", error);
    }
    return advance(vcd, picoseconds, error);
}

static inline bool take_identifier(struct vcd *vcd, uint32_t *channel, struct error *error)
{
    struct word code = vcd_take_word(vcd);
    *channel = identifiers_find(&vcd->identifiers, code.text, code.length);
    if (*channel != NO_CHANNEL) {
        return true;
    }
    return code.length > 0 ? unexpected(code, "identifier that a $var declares", error)
                           : fail(error, "the value has no identifier");
}

static bool seek_identifier(struct vcd *vcd, uint32_t *channel, struct error *error)
{
    if (!vcd_seek_word(vcd, error)) {
        return vcd->status == SOURCE_END && fail(error, "the value has no identifier");
    }
    return take_identifier(vcd, channel, error);
}

static inline void change(struct vcd *vcd, uint32_t channel, const char *digits, size_t length)
{
    vcd->has_early_values = !vcd->capture->started;
    capture_change(vcd->capture, channel, digits, length);
}

static bool take_scalar(struct vcd *vcd, struct error *error)
{
    const char *digit = vcd->at++;
    while (*vcd->at == ' ') {
        vcd->at++;
    }
    uint32_t channel = 0;
    if (!take_identifier(vcd, &channel, error)) {
        return false;
    }
    change(vcd, channel, digit, 1);
    return true;
}

static bool change_vector(struct vcd *vcd, struct word value, struct error *error)
{
    uint32_t channel = 0;
    if (!seek_identifier(vcd, &channel, error)) {
        return false;
    }
    uint32_t width = vcd->identifiers.by_channel[channel].width;
    if (width > 0 && value.length > width &&
        memchr(value.text, '1', value.length - width) != NULL) {
        return fail(error, "the value has %zu bits, and its signal has %u", value.length, width);
    }

    /* VHDL's null arrays have no digits. */
    if (value.length > 0) {
        change(vcd, channel, value.text, value.length);
    }
    return true;
}

static bool take_vector(struct vcd *vcd, struct error *error)
{
    char *at = vcd->at + 1;
    while (is_level[(unsigned char)*at]) {
        at++;
    }
    if (!vcd_is_space(*at)) {
        return unexpected(vcd_take_word(vcd), "binary value", error);
    }
    struct word value = {vcd->at + 1, (size_t)(at - vcd->at) - 1};
    vcd->at = at;
    if (*at == ' ' && !vcd_is_space(at[1])) {
        return change_vector(vcd, value, error);
    }

    /* The identifier may be in the next block of lines, which replaces this one. */
    char *copy = memcpy(allocate(value.length + 1, 1), value.text, value.length);
    bool changed = change_vector(vcd, (struct word){copy, value.length}, error);
    free(copy);
    return changed;
}

/* An extended VCD's "pDU 66 00 <1": a state for each bit, two strengths and the identifier. */
static bool take_port(struct vcd *vcd, struct error *error)
{
    struct word states = vcd_take_word(vcd);
    char *digits = allocate(states.length, 1);
    for (size_t i = 1; i < states.length; i++) {
        bool high = strchr("UuHh1", states.text[i]) != NULL;
        digits[i - 1] = *(high ? "1" : strchr("DdLl0", states.text[i]) != NULL ? "0" : "x");
    }
    for (int strength = 0; strength < 2 && vcd_seek_word(vcd, error); strength++) {
        vcd_take_word(vcd);
    }
    bool changed = change_vector(vcd, (struct word){digits, states.length - 1}, error);
    free(digits);
    return changed;
}

/* The values in $dumpvars and its kin are ordinary changes. */
static bool take_keyword(struct vcd *vcd, struct error *error)
{
    struct word keyword = vcd_take_word(vcd);
    if (word_is(keyword, "$end") || strncasecmp(keyword.text, "$dump", 5) == 0) {
        return true;
    }
    if (word_is(keyword, "$var") || word_is(keyword, "$timescale")) {
        return fail(error, "a %.*s comes after $enddefinitions", word_shown(keyword), keyword.text);
    }
    char ignored[1];
    return vcd_take_section(vcd, ignored, sizeof ignored, error);
}

static bool take_item(struct vcd *vcd, struct error *error)
{
    char first = *vcd->at;
    if (first == '#') {
        return take_time(vcd, error);
    }
    if (is_level[(unsigned char)first]) {
        return take_scalar(vcd, error);
    }
    uint32_t channel = 0;
    switch (first) {
    case 'b':
    case 'B':
        return take_vector(vcd, error);
    case 'r':
    case 'R':
    case 's':
    case 'S':
        vcd_take_word(vcd);
        return seek_identifier(vcd, &channel, error);
    case 'p':
        return take_port(vcd, error);
    case '$':
        return take_keyword(vcd, error);
    default:
        return unexpected(vcd_take_word(vcd), "time, value or keyword", error);
    }
}

/* Whether the fault just found is in the last word of a file that does not end its last line. */
static bool is_cut_off(struct vcd *vcd)
{
    struct error ignored;
    unsigned long line = vcd->line;
    bool cut =
        !vcd->capture->refused && source_line_unended(vcd->source) && !vcd_seek_word(vcd, &ignored);
    vcd->line = line;
    return cut;
}

/* Appends to `number` the digits that the next eight characters start with, all at once, and
 * returns how many there are. */
static inline unsigned take_digits(const char *text, uint64_t *number)
{
    static const uint32_t powers[] = {1,      10,      100,      1000,     10000,
                                      100000, 1000000, 10000000, 100000000};
    const uint64_t each = UINT64_C(0x0101010101010101);
    uint64_t digits = 0;
    memcpy(&digits, text, sizeof digits);
    digits = le64toh(digits) ^ '0' * each;
    uint64_t others = (digits | (digits + 6 * each)) & 0xF0 * each;
    unsigned count = others != 0 ? (unsigned)__builtin_ctzll(others) / 8 : 8;
    if (count > 0) {
        /* Neighbours join into pairs, those into fours, and those into the whole. */
        digits <<= 8 * (8 - count);
        digits = (digits * 10 + (digits >> 8)) & UINT64_C(0x00FF00FF00FF00FF);
        digits = (digits * 100 + (digits >> 16)) & UINT64_C(0x0000FFFF0000FFFF);
        *number = *number * powers[count] + (uint32_t)(digits * 10000 + (digits >> 32));
    }
    return count;
}

/* Nearly all of a VCD is whole times and one-bit changes. This takes those while it can, and leaves
 * any other item, and any fault of syntax, to take_item. */
static bool take_plain_items(struct vcd *vcd, struct error *error)
{
    enum { LOOK_AHEAD = 18 };
    struct capture *capture = vcd->capture;
    if (!capture->started || capture->counts_samples || vcd->whole_tick == 0) {
        return true;
    }
    char *at = vcd->at;
    while (vcd->end - at > LOOK_AHEAD) {
        char *after = at + 2;
        if (*at == '#') {
            uint64_t ticks = 0;
            unsigned count = take_digits(at + 1, &ticks);
            after = at + 1 + count + (count == 8 ? take_digits(at + 9, &ticks) : 0);
            if (count == 0 || !vcd_is_space(*after)) {
                break;
            }
            if (!capture_advance(capture, (wide_time)ticks * vcd->whole_tick, error)) {
                return false;
            }
        } else {
            if (!is_level[(unsigned char)*at] || vcd_is_space(at[1])) {
                break;
            }
            while (!vcd_is_space(*after)) {
                after++;
            }
            uint32_t channel =
                identifiers_find(&vcd->identifiers, at + 1, (size_t)(after - at - 1));
            if (channel == NO_CHANNEL) {
                break;
            }
            capture_change(capture, channel, at, 1);
        }
        vcd->line += *after == '\n';
        at = after + 1;
    }
    vcd->at = at;
    return true;
}

bool vcd_read_changes(struct vcd *vcd, struct error *error)
{
    struct capture *capture = vcd->capture;
    vcd->has_early_values = false;
    while (vcd_seek_word(vcd, error)) {
        const char *start = vcd->at;
        if (!take_plain_items(vcd, error)) {
            return false;
        }
        if (vcd->at == start && !take_item(vcd, error)) {
            return is_cut_off(vcd) && capture_cut_off(capture, vcd->line);
        }
    }
    return vcd->status == SOURCE_END;
}
