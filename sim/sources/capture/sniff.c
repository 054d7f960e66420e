#include "sim/sources/capture/sniff.h"

#include "sim/base/memory.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#define STARTS_WITH(BYTES, SIZE, MAGIC)                                                            \
    ((SIZE) >= sizeof(MAGIC) - 1 && memcmp(BYTES, MAGIC, sizeof(MAGIC) - 1) == 0)

/* A further ".gz" does not count. */
static bool has_ending(const char *name, const char *ending)
{
    size_t length = strlen(name);
    length -= length > 3 && strcasecmp(name + length - 3, ".gz") == 0 ? 3 : 0;
    return length >= strlen(ending) &&
           strncasecmp(name + length - strlen(ending), ending, strlen(ending)) == 0;
}

bool sniff_is_archive(const char *bytes, size_t size)
{
    return STARTS_WITH(bytes, size, "PK\3\4");
}

/* An FST starts with its header block of 329 bytes, or with a block that wraps the whole. */
bool sniff_is_fst(const char *bytes, size_t size)
{
    return STARTS_WITH(bytes, size, "\0\0\0\0\0\0\0\x01\x49") ||
           STARTS_WITH(bytes, size, "\xFE\0\0\0");
}

/* Whether the first characters are ASCII with a zero byte beside each. */
static bool is_spaced_text(const char *bytes, size_t size, size_t zero)
{
    enum { ENOUGH = 8 };
    for (size_t i = 0; i < ENOUGH; i++) {
        int byte = i < size ? (unsigned char)bytes[i] : 1;
        if (i % 2 == zero ? byte != 0 : !isprint(byte) && !isspace(byte)) {
            return false;
        }
    }
    return true;
}

const char *sniff_wide_encoding(const char *bytes, size_t size)
{
    if (STARTS_WITH(bytes, size, "\xFF\xFE\0\0")) {
        return "UTF-32LE";
    }
    if (STARTS_WITH(bytes, size, "\0\0\xFE\xFF")) {
        return "UTF-32BE";
    }
    if (STARTS_WITH(bytes, size, "\xFF\xFE") || is_spaced_text(bytes, size, 1)) {
        return "UTF-16LE";
    }
    if (STARTS_WITH(bytes, size, "\xFE\xFF") || is_spaced_text(bytes, size, 0)) {
        return "UTF-16BE";
    }
    return NULL;
}

/* Text may hold a stray control character, or a terminal's colour codes. */
static bool looks_binary(const char *bytes, size_t size)
{
    enum { ENOUGH = 256, ESCAPE = 0x1B, MOST_STRAYS = 4 };
    size = size < ENOUGH ? size : ENOUGH;
    size_t controls = 0;
    for (size_t i = 0; i < size; i++) {
        int byte = (unsigned char)bytes[i];
        controls += byte < ' ' && !isspace(byte) && byte != ESCAPE;
    }
    return controls > MOST_STRAYS || 4 * controls > size;
}

bool sniff_check_text(const char *name, const char *bytes, size_t size, struct error *error)
{
    static const struct {
        const char *magic;
        const char *advice;
    } kinds[] = {
        {"\x1F\x8B", "is packed with gzip twice; unpack it once"},
        {"BZh9", "is packed with bzip2; unpack it, or pipe it in: bzcat FILE | sedlcd run -"},
        {"\xFD\x37zXZ", "is packed with xz; unpack it, or pipe it in: xzcat FILE | sedlcd run -"},
        {"\x28\xB5\x2F\xFD", "is packed with zstd; unpack it, or pipe it in from zstdcat"},
        {"<SALEAE>", "is a Saleae binary export; export the raw data as CSV instead"},
        {"\177ELF", "is a program; run AVR firmware with sedlcd-avr, which `make avr` builds"},
        {"GHDLwave", "is a GHDL wave file; export with --vcd or --fst instead of --wave"},
        {"\xD0\xCF\x11\xE0", "is a spreadsheet; export it as CSV"},
    };
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        size_t length = strlen(kinds[i].magic);
        if (size >= length && memcmp(bytes, kinds[i].magic, length) == 0) {
            return fail(error, "the file %s", kinds[i].advice);
        }
    }
    if (has_ending(name, ".logicdata")) {
        return fail(error,
                    "a session of Saleae's Logic 1 cannot be read; export its raw data as CSV");
    }
    if (looks_binary(bytes, size)) {
        return fail(error, "the file is binary, and is corrupt or in an unknown format; export the "
                           "capture as VCD or CSV");
    }
    return true;
}

static bool is_vcd_line(const char *line)
{
    static const char *const keywords[] = {"$date",  "$version", "$timescale",     "$comment",
                                           "$scope", "$var",     "$enddefinitions"};
    for (size_t i = 0; i < COUNT_OF(keywords); i++) {
        if (strncasecmp(line, keywords[i], strlen(keywords[i])) == 0) {
            return true;
        }
    }
    return false;
}

/* A script's lines start with a word, and none with a number, a quote or an empty cell. */
static bool is_csv_line(const char *line)
{
    bool separated = strcspn(line, ",;\t") < strcspn(line, "#\n");
    return separated && strchr("0123456789-+.,\"", *line) != NULL;
}

enum source_format sniff_text_format(const char *name, const char *text)
{
    if (has_ending(name, ".lcd")) {
        return SOURCE_SCRIPT;
    }
    for (const char *line = text; *line != '\0'; line += strcspn(line, "\n")) {
        line += strspn(line, " \t\n");
        if (is_vcd_line(line)) {
            return SOURCE_VCD;
        }
        if (is_csv_line(line)) {
            return SOURCE_CSV;
        }
    }
    if (has_ending(name, ".vcd")) {
        return SOURCE_VCD;
    }
    return has_ending(name, ".csv") || has_ending(name, ".tsv") ? SOURCE_CSV : SOURCE_SCRIPT;
}
