#include "sim/sources/capture/number.h"

#include "sim/base/memory.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <time.h>

enum { MOST_DIGITS = 30, HUGE_EXPONENT = 10000 };

#define DIGITS_LIMIT ((wide_time)1000000000000000 * 1000000000000000)

char *trim(char *text)
{
    while (isspace((unsigned char)*text)) {
        text++;
    }
    char *end = text + strlen(text);
    while (end > text && isspace((unsigned char)end[-1])) {
        end--;
    }
    *end = '\0';
    return text;
}

static void take_digit(struct decimal *number, char digit, bool in_fraction)
{
    if (number->digits < DIGITS_LIMIT / 10) {
        number->digits = number->digits * 10 + (digit - '0');
        number->exponent -= in_fraction;
    } else {
        number->exponent += !in_fraction;
    }
}

static const char *take_exponent(const char *text, struct decimal *number)
{
    if (*text != 'e' && *text != 'E') {
        return text;
    }
    const char *at = text + 1 + (text[1] == '-' || text[1] == '+');
    if (!is_digit(*at)) {
        return text;
    }
    int exponent = 0;
    for (; is_digit(*at); at++) {
        exponent = exponent < HUGE_EXPONENT ? exponent * 10 + (*at - '0') : exponent;
    }
    number->exponent += text[1] == '-' ? -exponent : exponent;
    return at;
}

const char *parse_decimal(const char *text, struct decimal *number)
{
    static const char minus_sign[] = "\xE2\x88\x92";
    bool negative = *text == '-';
    if (*text == minus_sign[0] && strncmp(text, minus_sign, 3) == 0) {
        negative = true;
        text += 3;
    } else if (*text == '-' || *text == '+') {
        text++;
    }
    *number = (struct decimal){0, 0};
    bool any = is_digit(*text);
    for (; is_digit(*text); text++) {
        take_digit(number, *text, false);
    }
    if ((*text == '.' || *text == ',') && is_digit(text[1])) {
        any = true;
        for (text++; is_digit(*text); text += text[1] == ' ' && is_digit(text[2]) ? 2 : 1) {
            take_digit(number, *text, true);
        }
    }
    number->digits = negative ? -number->digits : number->digits;
    return any ? take_exponent(text, number) : NULL;
}

bool decimal_round(struct decimal number, wide_time *whole)
{
    wide_time size = number.digits < 0 ? -number.digits : number.digits;
    if (number.exponent < -MOST_DIGITS) {
        size = 0;
    } else if (number.exponent < 0) {
        wide_time divisor = 1;
        for (int i = number.exponent; i < 0; i++) {
            divisor *= 10;
        }
        size = (size + divisor / 2) / divisor;
    }
    for (int i = 0; i < number.exponent && size != 0 && size < DIGITS_LIMIT; i++) {
        size *= 10;
    }
    *whole = number.digits < 0 ? -size : size;
    return size < DIGITS_LIMIT;
}

bool parse_time_unit(const char *text, int *exponent)
{
    static const struct {
        const char *prefix;
        int exponent;
    } prefixes[] = {{"", 12},    {"m", 9},        {"milli", 9},    {"u", 6},     {"micro", 6},
                    {"n", 3},    {"nano", 3},     {"p", 0},        {"pico", 0},  {"f", -3},
                    {"\xB5", 6}, {"\xC2\xB5", 6}, {"\xCE\xBC", 6}, {"femto", -3}};
    static const char *const seconds[] = {"s", "sec", "secs", "second", "seconds"};
    for (size_t i = 0; i < COUNT_OF(prefixes); i++) {
        size_t length = strlen(prefixes[i].prefix);
        if (strncasecmp(text, prefixes[i].prefix, length) != 0) {
            continue;
        }
        for (size_t j = 0; j < COUNT_OF(seconds); j++) {
            if (strcasecmp(text + length, seconds[j]) == 0) {
                *exponent = prefixes[i].exponent;
                return true;
            }
        }
    }
    return false;
}

bool parse_date(const char *text, struct decimal *seconds)
{
    enum { FINEST = -18 };
    struct tm date = {0};
    const char *at = strptime(text, "%Y-%m-%d", &date);
    at = at != NULL && *at != '\0' && strchr("Tt ", *at) ? strptime(at + 1, "%H:%M:", &date) : NULL;
    at = at != NULL && is_digit(*at) ? parse_decimal(at, seconds) : NULL;
    if (at == NULL || seconds->exponent < FINEST || seconds->exponent > 0) {
        return false;
    }
    struct tm zone = {0};
    if (*at != '\0' && strcmp(at, "z") != 0) {
        at = strptime(at, "%z", &zone);
        if (at == NULL || *at != '\0') {
            return false;
        }
    }
    wide_time minute = 0;
    decimal_round((struct decimal){timegm(&date) - zone.tm_gmtoff, -seconds->exponent}, &minute);
    seconds->digits += minute;
    return true;
}

/* Returns what follows the number and its k, M or G, or NULL unless it is from 1 Hz to 1 THz. */
static const char *parse_rate(const char *text, long double *period)
{
    static const char prefixes[] = "kmg";
    struct decimal number;
    text = parse_decimal(text, &number);
    if (text == NULL) {
        return NULL;
    }
    text += strspn(text, " ");
    const char *prefix = *text != '\0' ? strchr(prefixes, tolower((unsigned char)*text)) : NULL;
    if (prefix != NULL) {
        number.exponent += 3 * (int)(prefix - prefixes + 1);
        text++;
    }
    long double hertz = (long double)number.digits * powl(10, number.exponent);
    if (!(hertz >= 1 && hertz <= 1e12L)) {
        return NULL;
    }
    *period = 1e12L / hertz;
    return text;
}

bool parse_sample_period(const char *text, long double *period)
{
    return parse_rate(text, period) != NULL;
}

bool parse_sample_interval(const char *text, long double *period)
{
    struct decimal number;
    int exponent = 0;
    const char *unit = parse_decimal(text, &number);
    if (unit == NULL) {
        return false;
    }
    char word[16];
    snprintf(word, sizeof word, "%s", unit);
    unit = trim(word);

    /* Siglent lists an interval for each channel. */
    bool bare = *unit == '\0' || strncmp(unit, "CH", 2) == 0;
    if (!parse_time_unit(bare ? "s" : unit, &exponent)) {
        return false;
    }
    long double interval = (long double)number.digits * powl(10, number.exponent + exponent);
    if (!(interval >= 1 && interval < 1e12L)) {
        return false;
    }
    *period = interval;
    return true;
}

static bool is_samples_a_second(const char *unit)
{
    static const char *const units[] = {"S/s", "Sa/s", "sps", "samples/s"};
    for (size_t i = 0; i < COUNT_OF(units); i++) {
        if (strncasecmp(unit, units[i], strlen(units[i])) == 0) {
            return true;
        }
    }
    return false;
}

bool find_sample_period(const char *text, long double *period)
{
    static const char *const leads[] = {"samplerate",    "sample rate",        "sample_rate",
                                        "sampling rate", "sampling frequency", "sampled at",
                                        "channels at",   "probes at"};
    for (size_t i = 0; i < COUNT_OF(leads); i++) {
        const char *lead = strcasestr(text, leads[i]);
        if (lead != NULL) {
            lead += strlen(leads[i]);
            if (parse_sample_period(lead + strspn(lead, " \t:=,;\""), period)) {
                return true;
            }
        }
    }
    for (const char *at = text; *at != '\0'; at++) {
        long double found = 0;
        bool starts_number = is_digit(*at) && (at == text || strchr(" \t(:=@", at[-1]) != NULL);
        const char *unit = starts_number ? parse_rate(at, &found) : NULL;
        if (unit != NULL && is_samples_a_second(unit)) {
            *period = found;
            return true;
        }
        if (starts_number) {
            at += strspn(at, "0123456789.,") - 1;
        }
    }
    return false;
}

static const char *parse_index(const char *text, int *index)
{
    enum { LARGEST = 1 << 29 };
    char *end = NULL;
    long number = strtol(text, &end, 10);
    *index = (int)number;
    return end != text && number > -LARGEST && number < LARGEST ? end + strspn(end, " ") : NULL;
}

size_t parse_range_suffix(const char *name, struct bit_range *range)
{
    *range = (struct bit_range){0, 0};
    const char *bracket = strrchr(name, '[');
    const char *at = bracket != NULL ? parse_index(bracket + 1, &range->left) : NULL;
    range->right = range->left;
    if (at != NULL && *at == ':') {
        at = parse_index(at + 1, &range->right);
    }
    if (at == NULL || strcmp(at, "]") != 0 || bracket == name) {
        return strlen(name);
    }
    return (size_t)(bracket - name) - (bracket[-1] == ' ');
}

uint32_t bit_range_width(struct bit_range range)
{
    return (uint32_t)abs(range.left - range.right) + 1;
}
