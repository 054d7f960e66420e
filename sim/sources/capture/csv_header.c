/* What comes before a CSV's first row: titles, comments, settings and the columns' headings. */
#include "sim/base/memory.h"
#include "sim/sources/capture/csv_names.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { MOST_LINES_OF_TEXT = 1000, MOST_DOUBTFUL_ROWS = 50 };

struct preamble {
    struct csv *csv;
    struct csv_headings headings;
    char *lines[HEADING_COUNT]; /* the likeliest so far */
    char *last_text;            /* the latest row of text that was no row of units */
    size_t name_count;
    bool names_have_time;

    /* Rows with levels and no time may be the table's first, or settings such as "Offset,0". */
    unsigned doubtful_rows;
    bool found;
    struct csv_row row;
};

static size_t count_unquoted(const char *line, char separator)
{
    size_t count = 0;
    for (bool quoted = false; *line != '\0'; line++) {
        quoted ^= *line == '"';
        count += *line == separator && !quoted;
    }
    return count;
}

static bool starts_with_number(const char *line, char separator)
{
    char cell[64];
    struct decimal time;
    snprintf(cell, sizeof cell, "%.*s", (int)(strchrnul(line, separator) - line), line);
    return csv_parse_time(trim(cell), CSV_SECOND, &time);
}

/* A comma may be a decimal one, and a bar or a semicolon may be part of a name or a remark. */
static char separator_of(const char *line)
{
    static const char separators[] = "\t;|,";
    char commonest = *(strchr(line, '|') != NULL ? "|" : ",");
    size_t most = 0;
    for (const char *separator = separators; *separator != '\0'; separator++) {
        size_t count = count_unquoted(line, *separator);
        if (count > 0 && starts_with_number(line, *separator)) {
            return *separator;
        }
        if (count > most && *separator != '|') {
            most = count;
            commonest = *separator;
        }
    }
    return commonest;
}

/* Fails if the names are those of a protocol decoder's table. */
static bool check_not_decoded(const struct csv_row *row, struct error *error)
{
    static const char decoded[] = "|Analyzer Name|Decoded Protocol Result|Packet ID|start_time|"
                                  "Parity Error|Framing Error|";
    for (size_t i = 0; i < row->count; i++) {
        bool numbered_frames =
            i == 1 && strcasecmp(row->cells[0], "Id") == 0 && csv_names_time(row->cells[1]);
        if (numbered_frames || csv_is_one_of(row->cells[i], decoded)) {
            return fail(error, "this is an analyzer's export of decoded frames, with no levels; "
                               "export the raw digital channels as CSV instead");
        }
    }
    return true;
}

/* Whether the cells are "0,1,2", as channels are named where no one has named them. */
static bool numbers_channels(const struct csv_row *row)
{
    for (size_t i = 0; i < row->count; i++) {
        if (!is_digit(*row->cells[i]) ||
            row->cells[i][strspn(row->cells[i], "0123456789")] != '\0' ||
            strtoul(row->cells[i], NULL, 10) != i) {
            return false;
        }
    }
    return row->count > 2;
}

/* A first cell that ends in a colon is a setting's key. */
static bool has_time_name(const struct csv_row *row)
{
    const char *colon = strrchr(row->cells[0], ':');
    for (size_t i = 0; i < row->count && (colon == NULL || colon[1] != '\0'); i++) {
        if (csv_names_time(row->cells[i])) {
            return row->count > 1;
        }
    }
    return false;
}

/* "(us),(V)", "second,Volt" or "Sequence,Volt,-6e-06,1e-08", but not "nanoseconds,A,B". */
static bool is_units(const struct preamble *preamble)
{
    const struct csv_row *row = &preamble->row;
    bool has_unit = false;
    bool has_volts = false;
    bool has_other = false;
    for (size_t i = 0; i < row->count; i++) {
        enum csv_quantity quantity = csv_read_unit(row->cells[i]).quantity;
        bool bracketed = *row->cells[i] == '(' || *row->cells[i] == '[';
        bool other = quantity == CSV_UNKNOWN && !bracketed;
        if (other && i == 0) {
            return false;
        }
        has_unit |= !other && quantity != CSV_UNSTATED;
        has_volts |= quantity == CSV_VOLTS;
        has_other |= other;
    }
    bool numbers_rows = strcasecmp(row->cells[0], "Sequence") == 0;
    return preamble->last_text != NULL && has_unit &&
           (!has_other || has_volts || numbers_rows || preamble->names_have_time);
}

enum likeness { LIKE_TEXT, LIKE_EITHER, LIKE_DATA };

/* A first row with a bad cell must still count as one, or it would be lost as a title. */
static enum likeness likeness_of(const struct preamble *preamble)
{
    const struct csv_row *row = &preamble->row;
    struct csv_value value;
    struct decimal time;
    bool has_level = false;
    for (size_t i = 0; i < row->count; i++) {
        has_level |= csv_parse_level(row->cells[i], &value);
    }
    bool under_names = preamble->name_count == row->count;
    bool timed = csv_parse_time(row->cells[0], CSV_SECOND, &time);
    if ((has_time_name(row) && !(timed && preamble->names_have_time)) ||
        (!under_names && !preamble->names_have_time && numbers_channels(row))) {
        return LIKE_TEXT;
    }
    if (timed) {
        return row->count > 1 || has_level || preamble->names_have_time ? LIKE_DATA : LIKE_TEXT;
    }
    return has_level && (under_names || preamble->names_have_time) ? LIKE_EITHER : LIKE_TEXT;
}

static bool looks_like_time(const char *cell)
{
    struct decimal time;
    bool is_level = strlen(cell) <= strlen("1.00") && csv_parse_level(cell, &(struct csv_value){0});
    return !is_level && strpbrk(cell, ".,s") != NULL && csv_parse_time(cell, CSV_SECOND, &time);
}

static void take_heading(struct preamble *preamble, const char *line)
{
    const struct csv_row *row = &preamble->row;
    const char *first = row->cells[0];
    char **lines = preamble->lines;
    if (strncasecmp(first, "Radix", 5) == 0 && lines[HEADING_NAMES] != NULL) {
        csv_keep(&lines[HEADING_RADICES], line);
    } else if (is_units(preamble)) {
        csv_keep(&lines[HEADING_NAMES], preamble->last_text);
        csv_keep(&lines[HEADING_UNITS], line);
        return;
    } else if (csv_is_one_of(first, "|Label|Labels|") && !has_time_name(row)) {
        csv_keep(&lines[HEADING_LABELS], line);
    } else if (csv_is_one_of(first, "|Vertical Units|YUnits:|")) {
        csv_keep(&lines[HEADING_VERTICAL_UNITS], line);
    } else if (has_time_name(row) || !preamble->names_have_time) {
        csv_keep(&lines[HEADING_NAMES], line);
        csv_keep(&lines[HEADING_UNITS], NULL);
        preamble->name_count = row->count;
        preamble->names_have_time = has_time_name(row);
    } else {
        /* Whatever stands under the name of the times is their unit, understood or not. */
        csv_keep(&lines[HEADING_UNITS], line);
    }
    if (strcasecmp(first, "Sample in Buffer") == 0) {
        preamble->csv->writer = CSV_BY_VIVADO;
    } else if (strncasecmp(first, "time unit:", 10) == 0 && row->count > 1) {
        preamble->csv->writer = CSV_BY_SIGNALTAP;
    }
    csv_keep(&preamble->last_text, line);
}

static void note_first_row(struct preamble *preamble, char separator)
{
    struct csv *csv = preamble->csv;
    csv->first_line = source_line_number(csv->capture->source);
    csv->column_count = preamble->row.count;
    csv->separator = separator;
    preamble->headings.starts_with_time = looks_like_time(preamble->row.cells[0]);
}

static bool take_row(struct preamble *preamble, const char *line, char separator,
                     struct error *error)
{
    bool comment = csv_is_comment(line);
    enum likeness likeness = comment || is_units(preamble) ? LIKE_TEXT : likeness_of(preamble);
    if (likeness != LIKE_TEXT) {
        if (preamble->doubtful_rows++ == 0) {
            note_first_row(preamble, separator);
        }
        preamble->found = likeness == LIKE_DATA || preamble->doubtful_rows == MOST_DOUBTFUL_ROWS;
        return true;
    }
    csv_take_settings(preamble->csv, &preamble->headings, line, separator);
    if (!comment) {
        preamble->doubtful_rows = 0;
        take_heading(preamble, line);
    }
    return check_not_decoded(&preamble->row, error);
}

static bool name_columns(struct preamble *preamble, struct error *error)
{
    for (size_t i = 0; i < HEADING_COUNT; i++) {
        char *line = preamble->lines[i];
        if (line == NULL) {
            continue;
        }
        char separator = preamble->csv->separator;
        if (strchr(line, separator) == NULL) {
            separator = separator_of(line);
        }
        if (!csv_split(line, separator, &preamble->headings.rows[i], error)) {
            return false;
        }
    }
    return csv_name_columns(preamble->csv, &preamble->headings, error);
}

/* A rule of dashes says no more than an empty row. */
static bool is_blank(const char *line)
{
    return line[strspn(line, " \t,;|-=_")] == '\0';
}

static bool find_first_row(struct preamble *preamble, struct error *error)
{
    struct source *source = preamble->csv->capture->source;
    while (!preamble->found) {
        char *line = NULL;
        enum source_status status = csv_line(source, &line, error);
        unsigned long number = source_line_number(source);
        if (status == SOURCE_FAILED) {
            return false;
        }
        if (status == SOURCE_END && preamble->doubtful_rows > 0) {
            break;
        }
        if (status == SOURCE_END || number > MOST_LINES_OF_TEXT) {
            return fail_at(error, source_name(source), number,
                           "there is no row of levels up to here; export the raw channels");
        }
        line = csv_skip_margin(preamble->csv, line);
        char *cells = copy_text(line);
        char separator = separator_of(line);
        bool valid = csv_split(cells, separator, &preamble->row, error);
        if (valid && preamble->csv->margin_separator == '\0' && csv_has_margin(&preamble->row)) {
            preamble->csv->margin_separator = separator;
            line = csv_skip_margin(preamble->csv, line);
            memcpy(cells, line, strlen(line) + 1);
            valid = csv_split(cells, separator, &preamble->row, error);
        }
        if (valid && csv_has_settings_beside(&preamble->row, 0)) {
            note_first_row(preamble, separator);
            valid = csv_take_settings_beside(preamble->csv, &preamble->row, error);
            free(cells);
            return valid;
        }
        valid = valid && (is_blank(line) || preamble->row.count == 0 ||
                          take_row(preamble, line, separator, error));
        free(cells);
        if (!valid) {
            return fail_within(error, source_name(source), number);
        }
    }
    return name_columns(preamble, error) ||
           fail_within(error, source_name(source), preamble->csv->first_line);
}

bool csv_read_header(struct csv *csv, struct error *error)
{
    struct preamble *preamble = allocate(1, sizeof *preamble);
    preamble->csv = csv;
    bool found = find_first_row(preamble, error);
    for (size_t i = 0; i < HEADING_COUNT; i++) {
        free(preamble->lines[i]);
    }
    free(preamble->last_text);
    free(preamble->headings.listed_names);
    free(preamble);
    return found;
}
