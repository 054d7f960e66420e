#include "sim/sources/capture/csv_names.h"

#include "sim/base/memory.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

bool csv_is_one_of(const char *text, const char *list)
{
    char key[48];
    snprintf(key, sizeof key, "|%s|", text);
    return strlen(text) < sizeof key - 2 && strchr(text, '|') == NULL &&
           strcasestr(list, key) != NULL;
}

struct csv_unit csv_read_unit(const char *text)
{
    struct csv_unit unit = {CSV_UNKNOWN, 0, ""};
    size_t length = 0;
    for (; *text != '\0' && length + 1 < sizeof unit.text; text++) {
        if (strchr(" -()[]\"", *text) == NULL) {
            unit.text[length++] = *text;
        }
    }
    if (length == 0 || strcasecmp(unit.text, "Value") == 0) {
        unit.quantity = CSV_UNSTATED;
    } else if (parse_time_unit(unit.text, &unit.exponent)) {
        unit.quantity = CSV_SECONDS;
    } else if (csv_is_one_of(unit.text, "|sample|samples|sequence|")) {
        unit.quantity = CSV_SAMPLES;
    } else if (csv_is_one_of(unit.text, "|V|Volt|Volts|VDC|")) {
        unit.quantity = CSV_VOLTS;
    } else if (csv_is_one_of(unit.text, "|mV|millivolt|millivolts|mVDC|")) {
        unit.quantity = CSV_VOLTS;
        unit.exponent = -3;
    }
    return unit;
}

/* Where "[s]" or "(hex)" starts at the end of a name; its end if it has none. */
static const char *find_remark(const char *name)
{
    const char *open = strpbrk(name, "[(");
    const char *close = strpbrk(name, "])");
    return open != NULL && close > open && close[1] == '\0' ? open : name + strlen(name);
}

/* Passes over one of the words, and the punctuation after it. */
static const char *skip_word(const char *text, const char *const *words, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        size_t length = strlen(words[i]);
        if (strncasecmp(text, words[i], length) == 0 && !isalnum((unsigned char)text[length])) {
            return text + length + strspn(text + length, " _/:=,([");
        }
    }
    return text;
}

static bool measures_time(struct csv_unit unit)
{
    return unit.quantity == CSV_SECONDS || unit.quantity == CSV_SAMPLES;
}

struct time_name {
    bool is_time;
    bool may_be_time; /* it starts as such a name does */
    struct csv_unit unit;
};

/* "Time [s]", "time_ns", "time unit: ns", "Time in nanoseconds", "nanoseconds", "Sample" */
static struct time_name read_time_name(const char *name)
{
    static const char *const heads[] = {"time stamp", "timestamp", "times", "time", "x-axis", "t"};
    static const char *const fillers[] = {"unit", "units", "in"};
    if (csv_is_one_of(name, "|sample|samples|sample number|sample index|sample in buffer|"
                            "sample in window|")) {
        return (struct time_name){true, true, {CSV_SAMPLES, 0, ""}};
    }
    if (strncasecmp(name, "Time Tags", strlen("Time Tags")) == 0) {
        return (struct time_name){true, true, {CSV_UNSTATED, 0, ""}}; /* Keysight's Infiniium */
    }
    const char *rest = skip_word(name, heads, COUNT_OF(heads));
    bool has_head = rest != name;
    const char *in = strcasestr(name, " in ");
    if (has_head) {
        rest = skip_word(rest, fillers, COUNT_OF(fillers));
    } else if (strlen(name) <= strlen("sec") || csv_read_unit(name).quantity != CSV_SECONDS) {
        rest = *find_remark(name) == '\0' && in != NULL ? in + strlen(" in ") : find_remark(name);
    }
    struct time_name time = {.unit = csv_read_unit(rest)};
    struct csv_unit remark = csv_read_unit(find_remark(name));
    time.unit = remark.quantity == CSV_SECONDS ? remark : time.unit;
    bool has_unit = measures_time(time.unit);
    bool is_word = has_head && (isalpha((unsigned char)name[1]) || name[1] == '-');
    time.is_time =
        has_unit ? has_head || rest == name : is_word && time.unit.quantity == CSV_UNSTATED;
    time.may_be_time = is_word || has_unit;
    return time;
}

bool csv_names_time(const char *name)
{
    return read_time_name(name).is_time;
}

/* sigrok's "Time" is in the first unit that is no longer than a sample. */
static struct csv_unit sigrok_time_unit(long double period)
{
    struct csv_unit unit = {CSV_SECONDS, CSV_SECOND, ""};
    for (sed_time size = SED_S; (long double)size > period; size /= 1000) {
        unit.exponent -= 3;
    }
    return unit;
}

/* The unit in the name comes first, then the one under it, and then a remark above the table. */
static bool take_if_time(struct csv *csv, const struct csv_headings *headings, size_t index,
                         struct error *error)
{
    struct csv_column *column = &csv->columns[index];
    const char *name = csv_cell(&headings->rows[HEADING_NAMES], index);
    struct time_name time = read_time_name(name);
    struct csv_unit under = csv_read_unit(csv_cell(&headings->rows[HEADING_UNITS], index));
    bool has_remark = *find_remark(name) != '\0' && strncasecmp(name, "time", 4) == 0;
    bool by_name = time.is_time || (time.may_be_time && (index == 0 || has_remark));
    if (!by_name && !measures_time(under)) {
        return true;
    }
    column->role = CSV_TIME;
    if (time.unit.quantity == CSV_SECONDS && under.quantity == CSV_SECONDS &&
        time.unit.exponent != under.exponent) {
        return fail(error, "the column '%.60s' has the unit '%s' under it; keep the one that holds",
                    name, under.text);
    }
    column->unit = measures_time(time.unit) || under.quantity == CSV_UNSTATED ? time.unit : under;
    return true;
}

static void settle_time_unit(const struct csv *csv, const struct csv_headings *headings,
                             struct csv_unit *unit)
{
    if (unit->quantity == CSV_UNSTATED && csv->writer == CSV_BY_SIGROK &&
        csv->capture->period > 0) {
        *unit = sigrok_time_unit(csv->capture->period);
    } else if (unit->quantity == CSV_UNSTATED) {
        *unit = headings->time_unit;
    }
    if (unit->quantity != CSV_SECONDS) {
        unit->exponent = unit->quantity == CSV_SAMPLES ? 0 : CSV_SECOND;
    }
}

/* A column takes its times from the nearest clock on its left, or on its right in a table that
 * starts with values and ends with times. Of clocks side by side, only the first is used. */
static void assign_clocks(struct csv *csv)
{
    const size_t count = csv->column_count;
    struct csv_column *columns = csv->columns;
    bool true_times = false;
    for (size_t i = 0; i < count; i++) {
        true_times |= columns[i].role == CSV_TIME && columns[i].unit.quantity != CSV_SAMPLES;
    }
    for (size_t i = 0; i < count && true_times; i++) {
        columns[i].role = columns[i].unit.quantity == CSV_SAMPLES ? CSV_IGNORED : columns[i].role;
    }
    bool backwards = columns[0].role == CSV_VALUES && columns[count - 1].role == CSV_TIME;
    bool used[CSV_MAX_CELLS] = {false};
    size_t clock = 0;
    while (clock < count && columns[clock].role != CSV_TIME) {
        clock++;
    }
    for (size_t step = 0; step < count && clock < count; step++) {
        size_t i = backwards ? count - 1 - step : step;
        if (columns[i].role == CSV_TIME && (used[clock] || (backwards && step == 0))) {
            clock = i;
        }
        columns[i].clock = clock;
        used[clock] |= columns[i].role == CSV_VALUES;
    }
    for (size_t i = 0; i < count; i++) {
        csv->clock_count += used[i];
        columns[i].role = columns[i].role == CSV_TIME && !used[i] ? CSV_IGNORED : columns[i].role;
    }
}

static unsigned radix_named(const char *text)
{
    struct csv_unit word = csv_read_unit(text);
    if (csv_is_one_of(word.text, "|hex|hexadecimal|")) {
        return 16;
    }
    if (csv_is_one_of(word.text, "|dec|decimal|unsigned|signed|")) {
        return 10;
    }
    if (csv_is_one_of(word.text, "|oct|octal|")) {
        return 8;
    }
    return csv_is_one_of(word.text, "|bin|binary|") ? 2 : 0;
}

/* A name may end in the radix of a bus, as in "Data[Hex]", or in a unit, as in "CH1 (mV)". */
static void describe_values(struct csv_column *column, const struct csv_headings *headings,
                            size_t index)
{
    char *remark = column->name + (find_remark(column->name) - column->name);
    column->radix = radix_named(remark);
    column->unit = csv_read_unit(remark);
    if (remark > column->name && (column->radix != 0 || column->unit.quantity == CSV_VOLTS)) {
        *remark = '\0';
        trim(column->name);
    }
    if (column->radix == 0) {
        column->radix = radix_named(csv_cell(&headings->rows[HEADING_RADICES], index));
    }
    if (column->unit.quantity != CSV_VOLTS) {
        column->unit = csv_read_unit(csv_cell(&headings->rows[HEADING_UNITS], index));
    }
    if (column->unit.quantity == CSV_UNSTATED) {
        const char *unit = csv_cell(&headings->rows[HEADING_VERTICAL_UNITS], index);
        const char *colon = strrchr(unit, ':'); /* Siglent's "CH1:V" */
        column->unit = csv_read_unit(colon != NULL ? colon + 1 : unit);
    }
    const char *label = csv_cell(&headings->rows[HEADING_LABELS], index);
    if (*label != '\0' && strcmp(label, column->name) != 0) {
        column->label = copy_text(label);
    }
}

/* A row of settings lines up with the table if its key stands above times and nothing else. */
static void drop_unless_in_line(const struct csv *csv, struct csv_row *row)
{
    for (size_t i = 0; i < row->count; i++) {
        bool above_times = i < csv->column_count && csv->columns[i].role == CSV_TIME;
        if (strcmp(row->cells[i], row->cells[0]) == 0 && !above_times) {
            row->count = 0;
        }
    }
}

/* Rigol ends its names with settings: "Start,Increment", whose values stand under them, or
 * "t0 = -1e-6, tInc = 2e-9". */
static void take_trailing_settings(struct csv *csv, struct csv_headings *headings)
{
    struct csv_row *names = &headings->rows[HEADING_NAMES];
    const char *last = csv_cell(names, names->count - 1);
    const char *value = NULL;
    if (strcasecmp(last, "Increment") == 0) {
        value = csv_cell(&headings->rows[HEADING_UNITS], names->count - 1);
    } else if (strncasecmp(last, "tInc", 4) == 0) {
        value = strpbrk(last, "0123456789");
    }
    long double interval = 0;
    if (value != NULL && names->count > 2 && parse_sample_interval(value, &interval)) {
        csv->capture->period = interval;
        names->count -= 2;
        headings->starts_with_time = false;
    }
}

/* Takes the next name off sigrok's list, which a spreadsheet may have cut into cells. */
static const char *next_listed_name(char **list)
{
    const char *name = "";
    while (*name == '\0' && *list != NULL) {
        name = trim(strsep(list, ",;\t\""));
    }
    return name;
}

/* sigrok heads each column with its kind, and lists the channels' names in a comment. After the
 * channels it may add a column for the trigger. */
static bool give_names(struct csv *csv, const struct csv_headings *headings, struct error *error)
{
    const struct csv_row *names = &headings->rows[HEADING_NAMES];
    bool has_kinds = false;
    for (size_t i = 0; i < names->count; i++) {
        has_kinds |= strcasecmp(names->cells[i], "logic") == 0;
    }
    char *list = has_kinds || names->count == 0 ? headings->listed_names : NULL;
    const bool has_list = list != NULL;
    bool list_fits = true;
    size_t number = 0;
    for (size_t i = 0; i < csv->column_count; i++) {
        struct csv_column *column = &csv->columns[i];
        const char *heading = csv_cell(names, i);
        const char *name = heading;
        if (column->role == CSV_VALUES && (has_kinds || has_list)) {
            name = next_listed_name(&list);
            bool is_trigger = i + 1 == csv->column_count && *name == '\0' &&
                              (has_kinds ? strcasecmp(heading, "trigger") == 0 : i > 0);
            column->role = is_trigger ? CSV_IGNORED : CSV_VALUES;
            list_fits &= !has_list || *name != '\0' || is_trigger;
        } else if (column->role == CSV_VALUES && names->count > 0 && *name == '\0') {
            column->role = CSV_IGNORED;
        }
        char digits[24];
        snprintf(digits, sizeof digits, "%zu", number);
        number += column->role != CSV_TIME;
        column->name = copy_text(*name != '\0' ? name : digits);
        if (column->role == CSV_VALUES) {
            describe_values(column, headings, i);
            column->unit = has_kinds ? csv_read_unit(heading) : column->unit;
        }
    }
    return (list_fits && *next_listed_name(&list) == '\0') ||
           fail(error, "the comment's list of channels does not match the table's columns");
}

/* The unit in a name such as "elapsed_us", "TimeMs" or "Zeit/ms", which only a column of times can
 * be taken to have. A name that merely hints at a prefix, as "Mikrosekunden" does, is not
 * understood.
 */
static struct csv_unit unit_within(const char *name)
{
    static const char *const prefixes[] = {"milli", "micro", "mikro", "nano", "pico", "piko"};
    struct csv_unit unit = read_time_name(name).unit;
    bool hinted = false;
    for (const char *rest = name; *rest != '\0' && unit.quantity == CSV_UNSTATED; rest++) {
        const size_t before = (size_t)(rest - name);
        bool starts_word = strncasecmp(name, "time", before) == 0 ||
                           !isalpha((unsigned char)rest[-1]) ||
                           (isupper((unsigned char)*rest) && islower((unsigned char)rest[-1]));
        struct csv_unit tail = csv_read_unit(rest);
        if (starts_word && tail.quantity == CSV_SECONDS) {
            hinted = strcspn(name, "0123456789") < before;
            unit = tail;
        }
    }
    for (size_t i = 0; i < COUNT_OF(prefixes) && unit.quantity == CSV_UNSTATED; i++) {
        hinted |= strcasestr(name, prefixes[i]) != NULL;
    }
    return hinted ? csv_read_unit(name) : unit;
}

bool csv_name_columns(struct csv *csv, struct csv_headings *headings, struct error *error)
{
    struct csv_row *names = &headings->rows[HEADING_NAMES];
    bool is_title = names->count == 1 && csv->column_count > 1 && !csv_names_time(names->cells[0]);
    names->count = is_title ? 0 : names->count;
    take_trailing_settings(csv, headings);
    csv->column_count = names->count > 1 ? names->count : csv->column_count;
    bool has_time = false;
    for (size_t i = 0; i < csv->column_count; i++) {
        if (!take_if_time(csv, headings, i, error)) {
            return false;
        }
        has_time |= csv->columns[i].role == CSV_TIME;
    }

    /* A first column with no name, or with one in another language. */
    struct csv_unit under = csv_read_unit(csv_cell(&headings->rows[HEADING_UNITS], 0));
    struct csv_unit unit = under.quantity != CSV_UNSTATED ? under : unit_within(csv_cell(names, 0));
    if (!has_time && headings->starts_with_time && unit.quantity != CSV_VOLTS) {
        csv->columns[0].role = CSV_TIME;
        csv->columns[0].unit = unit;
    }
    for (size_t i = 0; i < csv->column_count; i++) {
        if (csv->columns[i].role == CSV_TIME) {
            settle_time_unit(csv, headings, &csv->columns[i].unit);
        }
    }
    drop_unless_in_line(csv, &headings->rows[HEADING_LABELS]);
    drop_unless_in_line(csv, &headings->rows[HEADING_VERTICAL_UNITS]);
    bool named = give_names(csv, headings, error);
    assign_clocks(csv);
    return named;
}
