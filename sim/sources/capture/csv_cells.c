/* A CSV's rows and what their cells hold. */
#include "sim/base/memory.h"
#include "sim/sources/capture/csv.h"

#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum source_status csv_line(struct source *source, char **line, struct error *error)
{
    enum source_status status = source_line(source, line, error);
    char *kept = status == SOURCE_OK ? strchr(*line, '\xA0') : NULL;
    if (kept != NULL) {
        kept = *line;
        for (const char *at = *line; *at != '\0'; at++) {
            bool no_break = at[0] == '\xC2' && at[1] == '\xA0';
            *kept++ = *(no_break ? " " : at);
            at += no_break;
        }
        *kept = '\0';
    }
    return status;
}

/* Removes the quotes in place. Returns what follows the closing one, or the line's end. */
static char *unquote(char *cell, char **kept_end)
{
    char *kept = cell;
    char *at = cell + 1;
    while (*at != '\0' && (*at != '"' || *++at == '"')) {
        *kept++ = *at++;
    }
    *kept_end = kept;
    return at;
}

bool csv_split(char *line, char separator, struct csv_row *row, struct error *error)
{
    row->count = 0;
    for (size_t index = 0; line != NULL; index++) {
        while (*line == ' ') {
            line++;
        }
        char *cell = line;
        char *kept = line;
        if (*line == '"') {
            line = unquote(cell, &kept);
        }
        while (*line != '\0' && *line != separator) {
            *kept++ = *line++;
        }
        line = *line != '\0' ? line + 1 : NULL;
        *kept = '\0';
        cell = kept - cell == 1 && is_digit(*cell) ? cell : trim(cell);
        if (index < CSV_MAX_CELLS) {
            row->cells[index] = cell;
        } else if (*cell != '\0') {
            return fail(error, "the row has more than the limit of %d channels",
                        INPUT_MAX_CHANNELS);
        }
        row->count = *cell != '\0' ? index + 1 : row->count;
    }
    return true;
}

bool csv_is_comment(const char *line)
{
    while (*line == ' ' || *line == '"') {
        line++;
    }
    if (*line == ';') {
        /* Semicolons also separate, and then a row may start with empty cells. */
        line += strspn(line, line[1] == ';' ? "; " : ";");
        return !is_digit(*line) && *line != '-';
    }
    if (*line == '#') {
        /* A spreadsheet's #DIV/0! or #N/A stands in a row. */
        size_t code = strspn(line, "#ABCDEFGHIJKLMNOPQRSTUVWXYZ/0!?\"");
        return code < 4 || line[code] == '\0' || strchr(",;\t", line[code]) == NULL;
    }
    return *line == 'M' && strncmp(line, "META ", 5) == 0;
}

bool csv_parse_time(const char *cell, int bare_exponent, struct decimal *time)
{
    int exponent = bare_exponent;
    const char *unit = parse_decimal(cell, time);
    if (unit == NULL) {
        return false;
    }
    if (*unit == '-') {
        exponent = CSV_SECOND;
        if (!parse_date(cell, time)) {
            return false;
        }
    } else if (*unit != '\0' && !parse_time_unit(unit + strspn(unit, " "), &exponent)) {
        return false;
    }
    time->exponent += exponent;
    return true;
}

bool csv_parse_level(const char *cell, struct csv_value *value)
{
    static const struct {
        const char *text;
        struct csv_value value;
    } levels[] = {{"x", {0, true}},      {"z", {0, true}},    {"l", {0, false}},
                  {"h", {1, false}},     {"low", {0, false}}, {"high", {1, false}},
                  {"false", {0, false}}, {"true", {1, false}}};
    if (*cell == '0' || *cell == '1') {
        /* A spreadsheet may have added decimals or an exponent. */
        *value = (struct csv_value){*cell == '1', false};
        return cell[1] == '\0' ||
               (strpbrk(cell, ".,+") != NULL && cell[1 + strspn(cell + 1, ".,0eE+")] == '\0');
    }
    for (size_t i = 0; i < COUNT_OF(levels); i++) {
        if (strcasecmp(cell, levels[i].text) == 0) {
            *value = levels[i].value;
            return true;
        }
    }
    return false;
}

bool csv_parse_volts(const char *cell, int exponent, double *volts)
{
    struct decimal number;
    const char *end = parse_decimal(cell, &number);
    if (end == NULL || *end != '\0') {
        return false;
    }
    *volts = (double)number.digits * pow(10, exponent + number.exponent);
    return fabs(*volts) < 1e30;
}

/* Returns the digits after "0x", "h", "0b" or "b". To be no hex number, "b" needs three digits. */
static const char *skip_radix_prefix(const char *cell, unsigned *radix)
{
    const char *letter = cell + (*cell == '0');
    bool hex =
        *letter == 'h' || *letter == 'H' || (letter > cell && (*letter == 'x' || *letter == 'X'));
    bool binary = *letter == 'b' && strspn(letter + 1, "01") >= 3;
    if ((!hex && !binary) || letter[1] == '\0') {
        return cell;
    }
    *radix = hex ? 16 : 2;
    return letter + 1;
}

bool csv_has_radix_prefix(const char *cell)
{
    unsigned radix = 0;
    return skip_radix_prefix(cell, &radix) != cell;
}

bool csv_parse_value(const char *cell, unsigned radix, struct csv_value *value)
{
    if (csv_parse_level(cell, value)) {
        return true;
    }
    const char *digits = skip_radix_prefix(cell, &radix);
    *value = (struct csv_value){0, *digits != '\0' && digits[strspn(digits, "xXzZ")] == '\0'};
    if (value->unknown) {
        return true;
    }
    char *end = NULL;
    errno = 0;
    value->number = strtoull(digits, &end, (int)radix);
    return strchr("+-", *digits) == NULL && *end == '\0' && errno == 0;
}

bool csv_parse_cell(const struct csv_column *column, const char *cell, struct csv_value *value)
{
    if (column->width == 1) {
        return csv_parse_level(cell, value);
    }
    const uint64_t mask = UINT64_MAX >> (CHANGE_MAX_BITS - column->width);
    const bool negative = *cell == '-' && column->radix == 10;
    if (cell[negative] == '\0' || !csv_parse_value(cell + negative, column->radix, value) ||
        value->number > (negative ? mask / 2 + 1 : mask)) {
        return false;
    }
    value->number = negative ? -value->number & mask : value->number;
    return true;
}
