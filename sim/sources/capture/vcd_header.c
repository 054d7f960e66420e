/* A VCD's declarations. */
#include "sim/base/memory.h"
#include "sim/sources/capture/limits.h"
#include "sim/sources/capture/vcd.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

struct header {
    struct vcd *vcd;
    char text[2 * INPUT_MAX_NAME]; /* of the section at hand */
    char scope[INPUT_MAX_NAME + 1];
    uint16_t outer_length[INPUT_MAX_NAME]; /* of `scope`, before each scope that is open */
    size_t depth;
    bool from_vivado;
};

/* Cuts the first word off `*text`. */
static char *split_word(char **text)
{
    char *word = *text;
    *text += strcspn(word, " ");
    if (**text != '\0') {
        *(*text)++ = '\0';
    }
    return word;
}

static const char *unescaped(const char *name)
{
    return name + (name[0] == '\\' && name[1] != '\0');
}

static bool take_timescale(struct header *header, struct error *error)
{
    struct vcd *vcd = header->vcd;
    int exponent = 0;
    const char *unit = parse_decimal(header->text, &vcd->tick);
    bool valid = unit != NULL && parse_time_unit(unit + strspn(unit, " "), &exponent) &&
                 vcd->tick.digits > 0 && vcd->tick.digits < 100000000;
    vcd->tick.exponent += exponent;
    wide_time whole = 0;
    if (!valid || !decimal_round(vcd->tick, &whole) || whole > INT64_MAX) {
        return fail(error, "'%.40s' is no time scale such as 1 ns", header->text);
    }
    vcd->whole_tick = vcd->tick.exponent >= 0 ? (uint64_t)whole : 0;
    return true;
}

static bool take_scope(struct header *header, struct error *error)
{
    char *rest = header->text;
    split_word(&rest);
    const char *name = unescaped(rest);
    size_t length = strlen(header->scope);
    if (header->depth == INPUT_MAX_NAME || length + 1 + strlen(name) > INPUT_MAX_NAME) {
        return fail(error, "the scopes' names are longer than the limit of %d bytes",
                    INPUT_MAX_NAME);
    }
    header->outer_length[header->depth++] = (uint16_t)length;
    if (length > 0 && *name != '\0') {
        header->scope[length++] = '.';
    }
    memcpy(header->scope + length, name, strlen(name) + 1);
    return true;
}

static bool take_upscope(struct header *header, struct error *error)
{
    (void)error;
    if (header->depth > 0) {
        header->scope[header->outer_length[--header->depth]] = '\0';
    }
    return true;
}

static bool carries_levels(const char *type, long width)
{
    static const char *const others[] = {"real",   "realtime", "shortreal",
                                         "string", "event",    "real_parameter"};
    for (size_t i = 0; i < COUNT_OF(others); i++) {
        if (strcasecmp(type, others[i]) == 0) {
            return false;
        }
    }

    /* Some simulators declare every number as one bit wide. */
    return width > 1 || (strcasecmp(type, "integer") != 0 && strcasecmp(type, "parameter") != 0);
}

/* An extended VCD gives a port's range in place of its width. Returns -1 for neither. */
static long parse_width(const char *text)
{
    char name[40];
    struct bit_range range;
    snprintf(name, sizeof name, "p%.30s", text);
    if (*text == '[' && parse_range_suffix(name, &range) == 1) {
        return bit_range_width(range);
    }
    return strspn(text, "0123456789") == strlen(text) ? strtol(text, NULL, 10) : -1;
}

static bool take_variable(struct header *header, struct error *error)
{
    struct vcd *vcd = header->vcd;
    char *rest = header->text;
    const char *type = split_word(&rest);
    const char *size = split_word(&rest);
    const char *code = split_word(&rest);
    long width = parse_width(size);
    if (*rest == '\0' || width < 0) {
        return fail(error, "a $var needs a type, a width, an identifier and a name");
    }
    if (strcasestr(rest, " $var ") != NULL || strcasestr(rest, " $upscope") != NULL) {
        return fail(error, "the $var before this one has no $end");
    }
    if (width > INPUT_MAX_WIDTH) {
        return fail(error, "a width of %.20s bits is past the limit of %d", size, INPUT_MAX_WIDTH);
    }
    uint32_t bits = carries_levels(type, width) ? (uint32_t)width : 0;
    return capture_count_name(vcd->capture, strlen(code), error) &&
           capture_declare(vcd->capture, header->scope, unescaped(rest), bits,
                           identifiers_add(&vcd->identifiers, code, bits), error);
}

static bool take_comment(struct header *header, struct error *error)
{
    (void)error;
    struct capture *capture = header->vcd->capture;
    if (capture->period == 0) {
        find_sample_period(header->text, &capture->period);
    }
    return true;
}

static bool take_version(struct header *header, struct error *error)
{
    (void)error;
    header->from_vivado =
        strcasestr(header->text, "Vivado") != NULL && strcasestr(header->text, "sim") == NULL;
    return true;
}

typedef bool section_taker(struct header *header, struct error *error);

static section_taker *taker_of(struct word keyword)
{
    static const struct {
        const char *keyword;
        section_taker *take;
    } sections[] = {{"$var", take_variable},    {"$scope", take_scope},
                    {"$upscope", take_upscope}, {"$comment", take_comment},
                    {"$version", take_version}, {"$timescale", take_timescale}};
    for (size_t i = 0; i < COUNT_OF(sections); i++) {
        if (word_is(keyword, sections[i].keyword)) {
            return sections[i].take;
        }
    }
    return NULL;
}

/* Passes over a title, or the line with the sample rate that sigrok-cli puts first. */
static void take_preamble(struct header *header, bool declare)
{
    struct vcd *vcd = header->vcd;
    int length = (int)strcspn(vcd->at, "\n");
    snprintf(header->text, sizeof header->text, "%.*s", length, vcd->at);
    vcd->at += length;
    if (declare) {
        take_comment(header, NULL);
    }
}

static bool take_sections(struct header *header, bool declare, struct error *error)
{
    struct vcd *vcd = header->vcd;
    bool begun = false;
    while (vcd_seek_word(vcd, error)) {
        if (*vcd->at != '$' && !begun) {
            take_preamble(header, declare);
            continue;
        }
        begun = true;
        struct word keyword = vcd_take_word(vcd);
        if (*keyword.text != '$') {
            return fail(error, "'%.*s' comes before $enddefinitions, and is no declaration",
                        word_shown(keyword), keyword.text);
        }
        if (word_is(keyword, "$enddefinitions")) {
            return true;
        }
        section_taker *take = declare ? taker_of(keyword) : NULL;
        if (!word_is(keyword, "$end") &&
            (!vcd_take_section(vcd, header->text, sizeof header->text, error) ||
             (take != NULL && !take(header, error)))) {
            return false;
        }
    }
    return vcd->status == SOURCE_END &&
           fail(error, begun ? "the file ends before $enddefinitions"
                             : "this is no VCD: it has no declarations");
}

bool vcd_read_header(struct vcd *vcd, struct error *error)
{
    struct header header = {.vcd = vcd};
    vcd->tick = (struct decimal){1, 3};
    vcd->whole_tick = SED_NS;
    bool read = take_sections(&header, true, error);

    /* Vivado's ILA writes a step for each sample, and calls it 1 ps. */
    vcd->capture->counts_samples = header.from_vivado && vcd->whole_tick == 1;
    return read;
}

bool vcd_skip_header(struct vcd *vcd, struct error *error)
{
    struct header header = {.vcd = vcd};
    return take_sections(&header, false, error);
}
