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
    char *last_text;            /* the line of text before this one */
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
    char commonest = '|';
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
    return most > 0 || strchr(line, '|') != NULL ? commonest : ',';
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

static bool has_time_name(const struct csv_row *row)
{
    for (size_t i = 0; i < row->count; i++) {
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

static void keep(char **kept, const char *line)
{
    char *copy = line != NULL ? copy_text(line) : NULL;
    free(*kept);
    *kept = copy;
}

/* What follows one of the phrases and its punctuation, up to the end of that cell; or NULL. */
static char *find_setting(const char *line, const char *const *phrases, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const char *value = strcasestr(line, phrases[i]);
        if (value != NULL) {
            value += strlen(phrases[i]);
            char *copy = copy_text(value + strspn(value, " \t:=,;|\""));
            copy[strcspn(copy, separator_of(line) == ',' ? ",\"" : "\t;|\"")] = '\0';
            return copy;
        }
    }
    return NULL;
}

static void take_settings(struct preamble *preamble, const char *line)
{
    static const char *const units[] = {"time units",   "time unit",      "horizontal units",
                                        "times are in", "time is in",     "times in ",
                                        "time in ",     "timestamps in ", "timescale"};
    static const char *const intervals[] = {"sample interval", "sample period"};
    struct csv *csv = preamble->csv;
    if (csv->capture->period == 0) {
        find_sample_period(line, &csv->capture->period);
    }
    char *unit = find_setting(line, units, COUNT_OF(units));
    if (unit != NULL) {
        unit[strcspn(unit, ".")] = '\0';
        preamble->headings.time_unit = csv_read_unit(unit + (unit[0] == '1' && !is_digit(unit[1])));
    }
    free(unit);

    /* Siglent puts a channel first, as in "CH1:0.000002". */
    char *interval = find_setting(line, intervals, COUNT_OF(intervals));
    if (interval != NULL) {
        const char *colon = strchr(interval, ':');
        parse_sample_interval(colon != NULL ? colon + 1 : interval, &csv->row_interval);
    }
    free(interval);
    if (strcasestr(line, "generated by libsigrok ") != NULL) {
        csv->writer = CSV_BY_SIGROK;
    }
    const char *list = strcasestr(line, "Channels (");
    list = list != NULL ? strstr(list, "):") : NULL;
    if (list != NULL) {
        keep(&preamble->headings.listed_names, list + 2);
    }
}

static void take_heading(struct preamble *preamble, const char *line)
{
    const struct csv_row *row = &preamble->row;
    const char *first = row->cells[0];
    char **lines = preamble->lines;
    if (strncasecmp(first, "Radix", 5) == 0 && lines[HEADING_NAMES] != NULL) {
        keep(&lines[HEADING_RADICES], line);
    } else if (is_units(preamble)) {
        keep(&lines[HEADING_NAMES], preamble->last_text);
        keep(&lines[HEADING_UNITS], line);
    } else if (csv_is_one_of(first, "|Label|Labels|") && !has_time_name(row)) {
        keep(&lines[HEADING_LABELS], line);
    } else if (strcasecmp(first, "Vertical Units") == 0) {
        keep(&lines[HEADING_VERTICAL_UNITS], line);
    } else if (has_time_name(row) || !preamble->names_have_time) {
        keep(&lines[HEADING_NAMES], line);
        keep(&lines[HEADING_UNITS], NULL);
        preamble->name_count = row->count;
        preamble->names_have_time = has_time_name(row);
    } else if (row->count == preamble->name_count) {
        keep(&lines[HEADING_UNITS], line);
    }
    if (strcasecmp(first, "Sample in Buffer") == 0) {
        preamble->csv->writer = CSV_BY_VIVADO;
    } else if (strncasecmp(first, "time unit:", 10) == 0 && row->count > 1) {
        preamble->csv->writer = CSV_BY_SIGNALTAP;
    }
    keep(&preamble->last_text, line);
}

/* Tektronix's TDS and TBS have no heading. Each channel has three columns of settings, which start
 * with the record's length, and beside them its times and its volts. */
enum { SETTINGS_COLUMNS = 3 };

static bool has_settings_beside(const struct csv_row *row, size_t index)
{
    struct decimal time;
    return strcasecmp(csv_cell(row, index), "Record Length") == 0 &&
           csv_parse_time(csv_cell(row, index + SETTINGS_COLUMNS), CSV_SECOND, &time) &&
           index + SETTINGS_COLUMNS + 1 < row->count;
}

static bool take_settings_beside(struct preamble *preamble, struct error *error)
{
    enum { ROWS_OF_SETTINGS = 20 };
    struct csv *csv = preamble->csv;
    struct csv_row *row = &preamble->row;
    for (size_t i = 0; i < csv->column_count; i++) {
        csv->columns[i] = (struct csv_column){.name = copy_text(""), .role = CSV_IGNORED};
    }
    for (size_t i = 0; i < csv->column_count; i++) {
        if (has_settings_beside(row, i)) {
            struct csv_column *clock = &csv->columns[i + SETTINGS_COLUMNS];
            char number[24];
            snprintf(number, sizeof number, "%zu", ++csv->clock_count);
            keep(&clock[1].name, number);
            clock[0].role = CSV_TIME;
            clock[0].unit = csv_read_unit("s");
            clock[1].role = CSV_VALUES;
            clock[1].unit = csv_read_unit("V");
            clock[0].clock = i + SETTINGS_COLUMNS;
            clock[1].clock = i + SETTINGS_COLUMNS;
        }
    }
    char *line = NULL;
    for (unsigned n = 1; n < ROWS_OF_SETTINGS; n++) {
        enum source_status status = csv_line(csv->capture->source, &line, error);
        if (status != SOURCE_OK || !csv_split(line, csv->separator, row, error)) {
            return status != SOURCE_FAILED;
        }
        for (size_t i = 0; i + SETTINGS_COLUMNS + 1 < csv->column_count; i++) {
            struct csv_column *column = &csv->columns[i + SETTINGS_COLUMNS + 1];
            const char *key = column->role == CSV_VALUES ? csv_cell(row, i) : "";
            const char *value = csv_cell(row, i + 1);
            if (strcasecmp(key, "Source") == 0 && *value != '\0') {
                keep(&column->name, value);
            } else if (strcasecmp(key, "Vertical Units") == 0) {
                column->unit = csv_read_unit(value);
            } else if (strcasecmp(key, "Horizontal Units") == 0) {
                column[-1].unit = csv_read_unit(value);
            } else if (strcasecmp(key, "Sample Interval") == 0) {
                parse_sample_interval(value, &csv->row_interval);
            }
        }
    }
    return true;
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
    take_settings(preamble, line);
    if (!comment) {
        preamble->doubtful_rows = 0;
        take_heading(preamble, line);
    }
    return check_not_decoded(&preamble->row, error);
}

static bool name_columns(struct preamble *preamble, struct error *error)
{
    const char separator = preamble->csv->separator;
    for (size_t i = 0; i < HEADING_COUNT; i++) {
        char *line = preamble->lines[i];
        if (line != NULL &&
            !csv_split(line, strchr(line, separator) != NULL ? separator : separator_of(line),
                       &preamble->headings.rows[i], error)) {
            return false;
        }
    }
    return csv_name_columns(preamble->csv, &preamble->headings, error);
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
        char *cells = copy_text(line);
        char separator = separator_of(line);
        bool valid = csv_split(cells, separator, &preamble->row, error);
        if (valid && has_settings_beside(&preamble->row, 0)) {
            note_first_row(preamble, separator);
            valid = take_settings_beside(preamble, error);
            free(cells);
            return valid;
        }
        valid = valid && (preamble->row.count == 0 || take_row(preamble, line, separator, error));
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
