/* What comes before a CSV's first row: titles, comments and the columns' names. */
#include "sim/base/memory.h"
#include "sim/sources/capture/csv.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { SECOND = 12, MOST_LINES_OF_TEXT = 1000 };

struct preamble {
    struct capture *capture;
    struct csv_layout *layout;
    char *names; /* the likeliest line of names so far */
    size_t name_count;
    bool names_have_time;
    bool starts_with_time; /* the first row does, by its looks */
    char *listed_names;    /* from sigrok's comment */
    struct csv_row row;
};

static char separator_of(const char *line)
{
    bool quoted = false;
    bool seen[256] = {false};
    for (; *line != '\0'; line++) {
        quoted ^= *line == '"';
        seen[(unsigned char)*line] |= !quoted;
    }
    const char *separator = "\t;|,";
    while (separator[1] != '\0' && !seen[(unsigned char)*separator]) {
        separator++;
    }
    return *separator;
}

static bool is_one_of(const char *text, const char *list)
{
    char key[48];
    snprintf(key, sizeof key, "|%s|", text);
    return strlen(text) < sizeof key - 2 && strcasestr(list, key) != NULL;
}

/* Cuts "[s]" or "(hex)" off the end of a name, and returns what was in the brackets. */
static char *cut_remark(char *name)
{
    char *open = strpbrk(name, "[(");
    char *close = strpbrk(name, "])");
    if (open == NULL || close == NULL || close < open || close[1] != '\0') {
        return name + strlen(name);
    }
    *open = '\0';
    *close = '\0';
    trim(name);
    return trim(open + 1);
}

struct time_name {
    bool is_time;
    bool in_samples;
    bool has_unit;
    int exponent;
};

/* "Time [s]", "time_ns", "Times", "nanoseconds", "Sample" */
static struct time_name read_time_name(const char *cell)
{
    char name[40];
    snprintf(name, sizeof name, "%s", cell);
    struct time_name time = {.exponent = SECOND};
    char *unit = cut_remark(name);
    char *joint = strpbrk(name, "_ /");
    if (*unit == '\0' && joint != NULL && parse_time_unit(joint + 1, &time.exponent)) {
        *joint = '\0';
        unit = joint + 1;
    }
    bool is_unit = strlen(name) > 3 && parse_time_unit(name, &time.exponent);
    time.has_unit = is_unit || parse_time_unit(unit, &time.exponent);
    time.in_samples = is_one_of(name, "|sample|samples|sample number|sample index|");
    time.is_time = is_unit || time.in_samples ||
                   is_one_of(name, "|time|times|timestamp|time stamp|") ||
                   (time.has_unit && strcasecmp(name, "t") == 0);
    return time;
}

/* Fails if the names are those of a protocol decoder's table. */
static bool check_not_decoded(const struct csv_row *row, struct error *error)
{
    static const char decoded[] = "|Analyzer Name|Decoded Protocol Result|Packet ID|start_time|"
                                  "Parity Error|Framing Error|";
    for (size_t i = 0; i < row->count; i++) {
        bool numbered_frames =
            i == 1 && strcasecmp(row->cells[0], "Id") == 0 && read_time_name(row->cells[1]).is_time;
        if (numbered_frames || is_one_of(row->cells[i], decoded)) {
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
        if (!is_digit(*row->cells[i]) || strtoul(row->cells[i], NULL, 10) != i) {
            return false;
        }
    }
    return row->count > 2;
}

static bool has_time_name(const struct csv_row *row)
{
    for (size_t i = 0; i < row->count; i++) {
        if (read_time_name(row->cells[i]).is_time) {
            return row->count > 1;
        }
    }
    return false;
}

/* A first row with a bad cell must still count as one, or it would be lost as a title. */
static bool is_data(const struct preamble *preamble)
{
    const struct csv_row *row = &preamble->row;
    struct csv_value value;
    struct decimal time;
    bool has_level = false;
    for (size_t i = 0; i < row->count; i++) {
        has_level |= csv_parse_level(row->cells[i], &value);
    }
    bool under_names = preamble->name_count == row->count;
    if (has_time_name(row) || (!under_names && numbers_channels(row))) {
        return false;
    }
    if (csv_parse_time(row->cells[0], SECOND, &time)) {
        return row->count > 1 || has_level || preamble->names_have_time;
    }
    return has_level && (under_names || preamble->names_have_time);
}

/* For a first column with no name, or with one in another language. */
static bool looks_like_time(const char *cell)
{
    struct decimal time;
    bool is_level = strlen(cell) <= strlen("1.00") && csv_parse_level(cell, &(struct csv_value){0});
    return !is_level && strpbrk(cell, ".,s") != NULL && csv_parse_time(cell, SECOND, &time);
}

static void keep(char **kept, const char *line)
{
    free(*kept);
    *kept = copy_text(line);
}

static void take_text(struct preamble *preamble, const char *line)
{
    if (preamble->capture->period == 0) {
        find_sample_period(line, &preamble->capture->period);
    }
    preamble->layout->from_sigrok |= strcasestr(line, "generated by libsigrok ") != NULL;
    const char *list = strcasestr(line, "Channels (");
    list = list != NULL ? strstr(list, "):") : NULL;
    if (list != NULL) {
        keep(&preamble->listed_names, list + 2);
    }
}

/* Sets `first_row` if the line is that. */
static bool take_line(struct preamble *preamble, const char *line, struct error *error)
{
    char *cells = copy_text(line);
    char separator = separator_of(line);
    bool valid = csv_split(cells, separator, &preamble->row, error);
    bool comment = csv_is_comment(line);
    if (!valid || preamble->row.count == 0) {
        free(cells);
        return valid;
    }
    if (!comment && is_data(preamble)) {
        preamble->layout->first_row = source_line_number(preamble->capture->source);
        preamble->layout->column_count = preamble->row.count;
        preamble->layout->separator = separator;
        preamble->starts_with_time = looks_like_time(preamble->row.cells[0]);
    } else {
        bool has_time = has_time_name(&preamble->row);
        valid = check_not_decoded(&preamble->row, error);
        take_text(preamble, line);
        if (!comment && (has_time || !preamble->names_have_time)) {
            keep(&preamble->names, line);
            preamble->name_count = preamble->row.count;
            preamble->names_have_time = has_time;
        }
    }
    free(cells);
    return valid;
}

/* sigrok's "Time" is in the first unit that is no longer than a sample. */
static int sigrok_time_exponent(long double period)
{
    int exponent = SECOND;
    for (sed_time unit = SED_S; (long double)unit > period; unit /= 1000) {
        exponent -= 3;
    }
    return exponent;
}

static void take_time_column(struct preamble *preamble, size_t index, struct time_name time)
{
    struct csv_layout *layout = preamble->layout;
    long double period = preamble->capture->period;
    if (layout->has_time && (time.in_samples || !layout->time_in_samples)) {
        layout->columns[index].role = CSV_IGNORED;
        return;
    }
    if (layout->has_time) {
        layout->columns[layout->time_column].role = CSV_IGNORED;
    }
    layout->columns[index].role = CSV_TIME;
    layout->has_time = true;
    layout->time_column = index;
    layout->time_in_samples = time.in_samples;
    layout->time_exponent = time.in_samples ? 0 : time.exponent;
    if (layout->from_sigrok && period > 0 && !time.has_unit && !time.in_samples) {
        layout->time_exponent = sigrok_time_exponent(period);
    }
}

/* A name may end in the radix of a bus, as in "Data[Hex]". */
static void name_column(struct csv_column *column, const char *name)
{
    column->name = copy_text(name);
    const char *remark = cut_remark(column->name);
    column->radix = is_one_of(remark, "|hex|hexadecimal|") ? 16
                    : is_one_of(remark, "|dec|decimal|")   ? 10
                    : is_one_of(remark, "|bin|binary|")    ? 2
                                                           : 0;
    if (column->radix == 0) {
        memcpy(column->name, name, strlen(name) + 1);
    }
}

/* Takes the next name off sigrok's list, which a spreadsheet may have cut into cells. */
static const char *next_listed_name(char **list)
{
    const char *name = "";
    while (*name == '\0' && *list != NULL) {
        char *cell = strsep(list, ",;\t\"");
        name = trim(cell);
    }
    return name;
}

static bool split_names(struct preamble *preamble, struct error *error)
{
    struct csv_row *names = &preamble->row;
    names->count = 0;
    if (preamble->names != NULL &&
        !csv_split(preamble->names, separator_of(preamble->names), names, error)) {
        return false;
    }
    bool is_title = names->count == 1 && preamble->layout->column_count > 1;
    names->count = is_title ? 0 : names->count;
    return true;
}

/* sigrok heads each column with its kind, and lists the channels' names in a comment. */
static bool name_columns(struct preamble *preamble, struct error *error)
{
    struct csv_layout *layout = preamble->layout;
    const struct csv_row *names = &preamble->row;
    layout->column_count = names->count > 0 ? names->count : layout->column_count;
    bool has_kinds = false;
    for (size_t i = 0; i < names->count; i++) {
        has_kinds |= strcasecmp(names->cells[i], "logic") == 0;
    }
    char *list = has_kinds || names->count == 0 ? preamble->listed_names : NULL;
    bool has_list = list != NULL;
    bool list_fits = true;
    for (size_t i = 0; i < layout->column_count; i++) {
        const char *name = i < names->count ? names->cells[i] : "";
        struct time_name time = read_time_name(name);
        time.is_time |= i == 0 && preamble->starts_with_time;
        if (time.is_time) {
            take_time_column(preamble, i, time);
        } else if (names->count > 0 && (has_kinds ? strcasecmp(name, "logic") != 0 : !*name)) {
            layout->columns[i].role = CSV_IGNORED;
        }
        if (!time.is_time && (has_kinds || has_list)) {
            name = next_listed_name(&list);
            list_fits &= !has_list || *name != '\0';
        }
        char number[24];
        snprintf(number, sizeof number, "%zu", i - (layout->has_time && !time.is_time));
        name_column(&layout->columns[i], *name != '\0' ? name : number);
    }
    return (list_fits && *next_listed_name(&list) == '\0') ||
           fail(error, "the comment's list of channels does not match the table's columns");
}

static bool find_first_row(struct preamble *preamble, struct error *error)
{
    struct source *source = preamble->capture->source;
    while (preamble->layout->first_row == 0) {
        char *line = NULL;
        enum source_status status = csv_line(source, &line, error);
        unsigned long number = source_line_number(source);
        if (status == SOURCE_FAILED) {
            return false;
        }
        if (status == SOURCE_END || number > MOST_LINES_OF_TEXT) {
            return fail_at(error, source_name(source), number,
                           "there is no row of levels up to here; export the raw digital channels");
        }
        if (!take_line(preamble, line, error)) {
            return fail_within(error, source_name(source), number);
        }
    }
    return (split_names(preamble, error) && name_columns(preamble, error)) ||
           fail_within(error, source_name(source), preamble->layout->first_row);
}

bool csv_read_header(struct capture *capture, struct csv_layout *layout, struct error *error)
{
    struct preamble preamble = {.capture = capture, .layout = layout};
    bool found = find_first_row(&preamble, error);
    free(preamble.names);
    free(preamble.listed_names);
    return found;
}
