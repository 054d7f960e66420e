#include "sim/sources/script/words.h"

#include "sim/base/quantity.h"
#include "sim/base/sentence.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define SEPARATORS " \t\r\n,"

bool words_split(char *line, struct words *words, struct error *error)
{
    char *out = line;
    const char *in = line + strspn(line, SEPARATORS);
    while (*in != '\0' && *in != '#') {
        bool quoted = *in == '"';
        in += quoted;
        size_t length = strcspn(in, quoted ? "\"" : SEPARATORS "#");
        char ending = in[length];
        if (quoted && ending != '"') {
            return fail(error, "a quotation mark is not closed");
        }
        memmove(out, in, length);
        out += length;
        *out++ = '\0';
        if (ending == '\0' || ending == '#') {
            break;
        }
        in += length + 1;
        in += strspn(in, SEPARATORS);
    }
    *words = (struct words){line, out};
    return true;
}

const char *words_take(struct words *words)
{
    if (!words_left(words)) {
        return NULL;
    }
    const char *word = words->next;
    words->next += strlen(word) + 1;
    return word;
}

bool words_match(struct words *words, const char *keyword)
{
    return words_left(words) && strcasecmp(words->next, keyword) == 0 && words_take(words) != NULL;
}

bool words_text(struct words *words, const char *what, const char **text, struct error *error)
{
    *text = words_left(words) ? words_take(words) : "";
    return **text != '\0' || fail(error, "%s is missing", what);
}

static bool parse_decimal(const char *text, unsigned most, unsigned *number)
{
    size_t digits = strspn(text, "0123456789");
    unsigned long long value = strtoull(text, NULL, 10);
    *number = (unsigned)value;
    return digits > 0 && text[digits] == '\0' && value <= most;
}

bool words_number(struct words *words, const char *what, unsigned most, unsigned *number,
                  struct error *error)
{
    const char *word = NULL;
    return words_text(words, what, &word, error) &&
           (parse_decimal(word, most, number) ||
            fail(error, "%s is a decimal number from 0 to %u, not '%.40s'", what, most, word));
}

/* "30 ns" is two words. */
static bool parse_spaced_time(const char *number, struct words *words, sed_time *time)
{
    char text[64];
    return words_left(words) &&
           snprintf(text, sizeof text, "%s %s", number, words->next) < (int)sizeof text &&
           parse_time(text, time) && words_take(words) != NULL;
}

bool words_time(struct words *words, const char *what, sed_time least, sed_time most,
                sed_time *time, struct error *error)
{
    const char *word = NULL;
    if (!words_text(words, what, &word, error)) {
        return false;
    }
    if (!parse_spaced_time(word, words, time) && !parse_time(word, time)) {
        return fail(error, "%s is a time with a unit, such as 30ns, not '%.40s'", what, word);
    }
    if (*time < least || *time > most) {
        return fail(error, "%s is from %s to %s, not %s", what, format_time(least).text,
                    format_time(most).text, format_time(*time).text);
    }
    return true;
}

const char *parse_hex_byte(const char *text, uint8_t *byte)
{
    if (strncasecmp(text, "0x", 2) == 0) {
        text += 2;
    }
    unsigned digits = 0;
    *byte = 0;
    for (; digits < 2 && isxdigit((unsigned char)text[digits]); digits++) {
        int digit = tolower((unsigned char)text[digits]);
        *byte = (uint8_t)(*byte << 4 | (digit <= '9' ? digit - '0' : digit - 'a' + 10));
    }
    return digits > 0 ? text + digits : NULL;
}

bool words_byte(struct words *words, const char *what, uint8_t most, uint8_t *byte,
                struct error *error)
{
    const char *word = NULL;
    if (!words_text(words, what, &word, error)) {
        return false;
    }
    const char *rest = parse_hex_byte(word, byte);
    return (rest != NULL && *rest == '\0' && *byte <= most) ||
           fail(error, "%s is hex, from 00 to %02X, not '%.40s'", what, most, word);
}

bool words_run(struct words *words, bool masked, struct byte_run *run, struct error *error)
{
    const char *word = NULL;
    if (!words_text(words, "a byte", &word, error)) {
        return false;
    }
    bool any = masked && strncmp(word, "??", 2) == 0;
    *run = (struct byte_run){.mask = any ? 0 : 0xFF, .count = 1};
    const char *rest = any ? word + 2 : parse_hex_byte(word, &run->value);
    if (rest != NULL && *rest == '/' && masked && !any) {
        rest = parse_hex_byte(rest + 1, &run->mask);
    }
    if (rest != NULL && *rest == '*') {
        return parse_decimal(rest + 1, WORDS_MAX_RUN, &run->count) ||
               fail(error, "the count in '%.40s' is a decimal number from 0 to %d", word,
                    WORDS_MAX_RUN);
    }
    return (rest != NULL && *rest == '\0') ||
           fail(error, "'%.40s' is no byte; write it in hex, as in %s", word,
                masked ? "5A, 80/F0, ?? or 00*8" : "5A or 00*8");
}

bool words_keyword(struct words *words, const char *const *keywords, unsigned *index,
                   struct error *error)
{
    for (*index = 0; keywords[*index] != NULL; ++*index) {
        if (words_match(words, keywords[*index])) {
            return true;
        }
    }
    struct sentence list = {""};
    for (unsigned i = 0; keywords[i] != NULL; i++) {
        const char *joint = keywords[i + 1] == NULL ? " or " : ", ";
        sentence_add(&list, "%s%s", i == 0 ? "" : joint, keywords[i]);
    }
    return words_left(words) ? fail(error, "expected %s, not '%.40s'", list.text, words->next)
                             : fail(error, "expected %s", list.text);
}

bool words_done(const struct words *words, struct error *error)
{
    return !words_left(words) || fail(error, "'%.40s' is one word too many", words->next);
}
