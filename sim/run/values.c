#include "sim/run/values.h"

#include "sim/base/memory.h"
#include "sim/results/report/wording.h"

#include <ctype.h>
#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { MAX_NUMBER = 1000000, MAX_FACTOR = 65, MAX_VOLTS = 100, COLDEST = -55, HOTTEST = 125 };

#define VALUE_TYPE(NAME, WANTED)                                                                   \
    const struct value_type NAME##_type = {.take = take_##NAME, .wanted = (WANTED)}

/* Moves `text` past a whole number. */
static bool scan_whole(const char **text, int base, uint64_t most, uint64_t *number)
{
    char *end = NULL;
    errno = 0;
    *number = strtoull(*text, &end, base);
    bool scanned = isxdigit((unsigned char)**text) && end != *text && errno == 0;
    *text = end;
    return scanned && *number <= most;
}

static bool parse_whole(const char *text, uint64_t least, uint64_t most, uint64_t *number)
{
    int base = strncasecmp(text, "0x", 2) == 0 ? 16 : 10;
    return scan_whole(&text, base, most, number) && *text == '\0' && *number >= least;
}

static bool parse_unsigned(const char *text, unsigned least, unsigned most, unsigned *field)
{
    uint64_t number = 0;
    bool parsed = parse_whole(text, least, most, &number);
    *field = (unsigned)number;
    return parsed;
}

/* Moves `text` past `prefix`, in any letter case, if it starts with that. */
static bool skip(const char **text, const char *prefix)
{
    bool found = strncasecmp(*text, prefix, strlen(prefix)) == 0;
    *text += found ? strlen(prefix) : 0;
    return found;
}

/* The index of `text` among `names`, or -1. */
static int find_name(const char *text, const char *const *names, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (strcasecmp(text, names[i]) == 0) {
            return (int)i;
        }
    }
    return -1;
}

static bool take_flag(void *field, const char *text)
{
    (void)text;
    *(bool *)field = true;
    return true;
}
VALUE_TYPE(flag, NULL);

static bool take_text(void *field, const char *text)
{
    *(const char **)field = text;
    return true;
}
VALUE_TYPE(text, NULL);

static bool take_list(void *field, const char *text)
{
    text_list_add(field, text, strlen(text));
    return true;
}
VALUE_TYPE(list, NULL);

static bool take_names(void *field, const char *text)
{
    do {
        text += strspn(text, " ");
        size_t length = strcspn(text, ",");
        text_list_add(field, text, length);
        text += length;
    } while (skip(&text, ","));
    return true;
}
VALUE_TYPE(names, NULL);

static bool take_number(void *field, const char *text)
{
    return parse_unsigned(text, 0, MAX_NUMBER, field);
}
VALUE_TYPE(number, "a whole number up to 1000000");

static bool take_factor(void *field, const char *text)
{
    return parse_unsigned(text, 1, MAX_FACTOR, field);
}
VALUE_TYPE(factor, "a factor such as 3");

static bool take_fraction(void *field, const char *text)
{
    skip(&text, "1/");
    return take_factor(field, text);
}
VALUE_TYPE(fraction, "N or 1/N, with N from 1 to 65");

static bool take_seed(void *field, const char *text)
{
    return parse_whole(text, 0, UINT64_MAX, field);
}
VALUE_TYPE(seed, "a whole number of up to 64 bits");

static bool take_count(void *field, const char *text)
{
    return parse_whole(text, 1, RANDOM_MAX_COUNT, field);
}
VALUE_TYPE(count, "a whole number from 1 to 100000000");

static bool take_time(void *field, const char *text)
{
    sed_time *time = field;
    return parse_time(text, time) && *time >= 0;
}
VALUE_TYPE(time, "a time such as 5ns");

static bool take_duration(void *field, const char *text)
{
    sed_time *time = field;
    return parse_time(text, time) && *time > 0 && *time <= BOARD_MAX_TIME;
}
VALUE_TYPE(duration, "a time such as 2s, above 0 and up to 3600s");

static bool take_rate(void *field, const char *text)
{
    double *hertz = field;
    return parse_quantity(text, "Hz", hertz) && *hertz > 0;
}
VALUE_TYPE(rate, "a rate such as 22kHz");

/* A bare number could be either a period or a rate, so it is neither. */
static bool take_resolution(void *field, const char *text)
{
    struct run_options *options = field;
    options->resolution_given = true;
    if (take_time(&options->config.resolution, text)) {
        return true;
    }
    double hertz = 0;
    if (strpbrk(text, "zZ/") == NULL || !take_rate(&hertz, text) || hertz < 1) {
        return false;
    }
    options->config.resolution = (sed_time)ceil((double)SED_S / hertz);
    return true;
}
VALUE_TYPE(resolution, "a period such as 20ns or a rate such as 50MHz");

static bool take_volts(void *field, const char *text)
{
    double *volts = field;
    bool parsed = parse_quantity(text, "V", volts);
    *volts = fabs(*volts);
    return parsed && *volts >= 0.001 && *volts <= MAX_VOLTS;
}
VALUE_TYPE(volts, "a voltage such as 8.5, of 0.001 to 100 V");

static bool take_vdd(void *field, const char *text)
{
    struct run_options *options = field;
    options->vdd_given = true;
    return parse_quantity(text, "V", &options->config.supply.vdd);
}
VALUE_TYPE(vdd, "a voltage such as 3.3");

static bool take_ohms(void *field, const char *text)
{
    double *ohms = field;
    return parse_quantity(text, "ohm", ohms) && *ohms >= 1 && *ohms <= 1e9;
}
VALUE_TYPE(ohms, "a resistance such as 470k, of 1 to 1G ohms");

static bool take_celsius(void *field, const char *text)
{
    double *celsius = field;
    return parse_quantity(text, "C", celsius) && *celsius >= COLDEST && *celsius <= HOTTEST;
}
VALUE_TYPE(celsius, "a temperature from -55 to 125");

static bool take_bus(void *field, const char *text)
{
    enum sed_bus *bus = field;
    for (*bus = 0; *bus < SED_BUS_COUNT; ++*bus) {
        if (strcasecmp(text, sed_bus_name(*bus)) == 0) {
            return true;
        }
    }
    return false;
}
VALUE_TYPE(bus, "8080, 6800 or serial");

static bool take_engine(void *field, const char *text)
{
    enum board_engine *engine = field;
    for (*engine = ENGINE_BOTH; *engine <= ENGINE_RTL; ++*engine) {
        if (strcasecmp(text, word_engine(*engine)) == 0) {
            return true;
        }
    }
    return false;
}
VALUE_TYPE(engine, "both, model or rtl");

static bool take_reference(void *field, const char *text)
{
    static const char *const names[] = {[SED_REFERENCE_STANDARD] = "standard",
                                        [SED_REFERENCE_STEEP] = "steep",
                                        [SED_REFERENCE_EXTERNAL] = "external"};
    struct sed_supply_board *supply = field;
    int named = find_name(text, names, COUNT_OF(names));
    supply->reference = named >= 0 ? (enum sed_reference)named : SED_REFERENCE_EXTERNAL;
    supply->reference_volts = 0;
    return named >= 0 || take_volts(&supply->reference_volts, text);
}
VALUE_TYPE(reference, "standard, steep, external or a voltage");

static bool take_mirror(void *field, const char *text)
{
    static const char *const names[] = {"x", "y", "xy", "yx"};
    struct view *view = field;
    view->mirror_x = strpbrk(text, "xX") != NULL;
    view->mirror_y = strpbrk(text, "yY") != NULL;
    return find_name(text, names, COUNT_OF(names)) >= 0;
}
VALUE_TYPE(mirror, "x, y or xy");

/* Two decimal numbers, each after its own prefix. */
static bool scan_pair(const char **text, const char *before, unsigned *first, const char *between,
                      unsigned *second)
{
    uint64_t numbers[2] = {0};
    bool scanned = skip(text, before) && scan_whole(text, 10, MAX_NUMBER, &numbers[0]) &&
                   skip(text, between) && scan_whole(text, 10, MAX_NUMBER, &numbers[1]);
    *first = (unsigned)numbers[0];
    *second = (unsigned)numbers[1];
    return scanned;
}

static bool take_window(void *field, const char *text)
{
    return view_parse_windows(field, text);
}
VALUE_TYPE(window, "a window such as 128x64+4+0, or a list with one for each chip");

static bool take_dot(void *field, const char *text)
{
    struct wave_options *wave = field;
    if (wave->dot_count == WAVE_MAX_DOTS) {
        return false;
    }
    struct wave_dot *dot = &wave->dots[wave->dot_count++];
    return scan_pair(&text, "", &dot->x, ",", &dot->y) && *text == '\0';
}
VALUE_TYPE(dot, "one of up to 8 dots such as 12,40");

static bool take_span(void *field, const char *text)
{
    struct wave_options *wave = field;
    char *copy = copy_text(text);
    char *to = copy;
    const char *from = strsep(&to, ":");
    wave->from = 0;
    wave->to = 0;
    bool taken = to != NULL && (*from == '\0' || take_time(&wave->from, from)) &&
                 (*to == '\0' || (take_time(&wave->to, to) && wave->to > wave->from));
    free(copy);
    return taken;
}
VALUE_TYPE(span, "a span of time such as 2ms:3ms, which ends after it starts");

static bool take_preset(void *field, const char *text)
{
    static const char separators[] = " ,\t\r\n";
    struct board_config *config = field;
    for (text += strspn(text, separators); *text != '\0'; text += strspn(text, separators)) {
        uint64_t byte = 0;
        if (config->preset_count == BOARD_MAX_PRESET || !scan_whole(&text, 16, UINT8_MAX, &byte)) {
            return false;
        }
        config->preset[config->preset_count++] = (uint8_t)byte;
    }
    return true;
}
const struct value_type preset_type = {
    .take = take_preset,
    .wanted = "a list of up to 256 hexadecimal bytes such as 'AB A1 AF'",
    .may_be_empty = true};

static bool take_pads(void *field, const char *text)
{
    struct pad_delays *pads = field;
    bool taken = false;
    do {
        sed_time *delay = skip(&text, "access=")    ? &pads->access
                          : skip(&text, "release=") ? &pads->release
                          : skip(&text, "frame=")   ? &pads->frame
                                                    : NULL;
        size_t length = strcspn(text, ",");
        char *time = copy_text(text);
        time[length] = '\0';
        taken = delay != NULL && take_time(delay, time);
        free(time);
        text += length;
    } while (taken && skip(&text, ","));
    return taken;
}
VALUE_TYPE(pads, "a list such as access=20ns,release=10ns,frame=5ns");
