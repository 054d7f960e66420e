/* The first pass over a CSV: what each column holds. A column that cannot be
 * read gets a fault, which refuses the file only if that column is used. */
#include "sim/base/memory.h"
#include "sim/sources/capture/analog.h"
#include "sim/sources/capture/csv.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* A few cells that are no levels are slips. More make a bus, or with fractions an analog signal. */
enum { ENOUGH_CELLS = 3 };

struct cells_seen {
    uint64_t bare[2]; /* "0" and "1" */
    uint64_t reals;   /* other numbers */
    uint64_t fractions;
    uint64_t empty;
    uint64_t clipped; /* past the scope's range */
    bool has_high_level;
    bool odd; /* some cell is no level */
    bool not_volts;
    struct histogram *histogram;

    /* As a bus. */
    char distinct[ENOUGH_CELLS][24];
    size_t distinct_count;
    bool starts_prefixed;
    bool prefixed;
    bool has_letters;
    bool not_binary; /* some digit is above 1, or the lengths differ */
    size_t length;
    uint64_t as_hex; /* all the bits, in each radix */
    uint64_t as_decimal;
};

struct survey {
    struct cells_seen cells[CSV_MAX_CELLS];
    struct csv_timing *timing;

    /* The first column of a table that has no times. */
    bool may_be_times;
    bool uneven;
    double last;
    double step;
};

/* Scopes write an infinity or NaN for a sample that is past their range. */
static bool is_clipped(const char *cell)
{
    cell += *cell == '-' || *cell == '+';
    return strncasecmp(cell, "inf", 3) == 0 || strcasecmp(cell, "NaN") == 0 ||
           strcmp(cell, "\xE2\x88\x9E") == 0;
}

static void note_number(struct cells_seen *seen, const char *cell, bool first_row)
{
    struct csv_value hex = {0, false};
    struct csv_value decimal = {0, false};
    size_t length = strlen(cell);
    bool binary = strspn(cell, "01") == length && length > 1 && length <= CHANGE_MAX_BITS;
    bool is_decimal = csv_parse_value(cell, 10, &decimal);
    if (!csv_parse_value(cell, 16, &hex) && !is_decimal && !binary) {
        return;
    }
    seen->prefixed |= csv_has_radix_prefix(cell);
    seen->starts_prefixed |= first_row && seen->prefixed;
    seen->has_letters |= !is_decimal && !binary;
    seen->not_binary |= !hex.unknown && (!binary || (seen->length != 0 && length != seen->length));
    seen->length = hex.unknown ? seen->length : length;
    seen->as_hex |= hex.number;
    seen->as_decimal |= is_decimal ? decimal.number : 0;
    size_t known = 0;
    while (known < seen->distinct_count &&
           strncmp(seen->distinct[known], cell, sizeof seen->distinct[0] - 1) != 0) {
        known++;
    }
    if (known == seen->distinct_count && known < ENOUGH_CELLS) {
        snprintf(seen->distinct[seen->distinct_count++], sizeof seen->distinct[0], "%s", cell);
    }
}

static void note_cell(const struct csv *csv, size_t index, struct cells_seen *seen)
{
    const char *cell = csv_cell(&csv->row, index);
    if ((*cell == '0' || *cell == '1') && cell[1] == '\0') {
        seen->bare[*cell - '0']++;
        return;
    }
    double volts = 0;
    bool is_real = csv_parse_volts(cell, csv->columns[index].unit.exponent, &volts);
    if (is_real) {
        seen->histogram = seen->histogram ? seen->histogram : allocate(1, sizeof *seen->histogram);
        histogram_add(seen->histogram, volts, 1);
        seen->reals++;
    } else {
        seen->empty += *cell == '\0';
        seen->clipped += is_clipped(cell);
        seen->not_volts |= *cell != '\0' && !is_clipped(cell);
    }
    struct csv_value level;
    if (csv_parse_level(cell, &level)) {
        seen->has_high_level |= level.number != 0;
        return;
    }
    seen->odd = true;
    if (is_real && (strpbrk(cell, ".,") != NULL || strchr(cell + 1, '-') != NULL)) {
        seen->fractions++;
    } else {
        note_number(seen, cell, csv->row_number == 0);
    }
}

/* A short last row with no line ending is cut off, unless its missing cells may well be empty. */
static bool is_cut_off(const struct csv *csv, const struct survey *survey)
{
    bool cut = false;
    for (size_t i = csv->row.count; i < csv->column_count; i++) {
        const struct csv_column *column = &csv->columns[i];
        cut |= column->role != CSV_IGNORED && survey->cells[i].empty == 0 &&
               (csv->clock_count < 2 || column->clock < csv->row.count);
    }
    return cut && source_line_unended(csv->capture->source);
}

/* Times under a name that is not known would be taken for a signal, and each row for a sample. */
static void watch_first_column(const struct csv *csv, struct survey *survey)
{
    double number = 0;
    bool rises = csv_parse_volts(csv->row.cells[0], 0, &number) && number > survey->last;
    survey->may_be_times = csv->row_number == 0 || (survey->may_be_times && rises);
    survey->uneven |= csv->row_number > 1 && number - survey->last != survey->step;
    survey->step = number - survey->last;
    survey->last = number;
}

static bool check_first_column(const struct csv *csv, const struct survey *survey,
                               struct error *error)
{
    enum { FEWEST_ROWS = 8 };
    return !survey->may_be_times || !survey->uneven || csv->row_number < FEWEST_ROWS ||
           csv->columns[0].unit.quantity == CSV_VOLTS ||
           fail_at(error, capture_name(csv->capture), csv->first_line,
                   "the column '%.60s' rises as times do; if it holds them, name it with their "
                   "unit, as "
                   "in 'Time [ns]', and otherwise do not put it first",
                   csv->columns[0].name);
}

static bool survey_row(struct csv *csv, void *context, struct error *error)
{
    struct survey *survey = context;
    if (is_cut_off(csv, survey)) {
        csv->cut_line = source_line_number(csv->capture->source);
        return true;
    }
    if (csv->clock_count == 0 && (csv->row_number == 0 || survey->may_be_times)) {
        watch_first_column(csv, survey);
    }
    for (size_t i = 0; i < csv->column_count; i++) {
        const struct csv_column *column = &csv->columns[i];
        if (column->role == CSV_IGNORED || !csv_row_reaches(csv, column)) {
            continue;
        }
        if (column->role == CSV_VALUES) {
            note_cell(csv, i, &survey->cells[i]);
        } else if (!csv_timing_note(survey->timing, csv, i, error)) {
            return false;
        }
    }
    return true;
}

static bool is_analog(const struct csv *csv, const struct csv_column *column,
                      const struct cells_seen *seen)
{
    if (column->unit.quantity == CSV_VOLTS) {
        return seen->reals > 0;
    }
    bool enough = seen->fractions >= ENOUGH_CELLS || (seen->fractions > 0 && seen->bare[0] == 0);
    return 2 * seen->fractions > csv->row_number ||
           (enough && seen->bare[1] == 0 && !seen->has_high_level);
}

static bool named_as_bus(const struct csv *csv, const struct csv_column *column)
{
    bool alone = csv->column_count == 1 + csv->clock_count;
    const char *dash = strcasestr(column->name, "-D");
    bool is_pod = dash != NULL && dash > column->name && is_digit(dash[-1]); /* "D7-D0" */
    return alone || is_pod || column->radix != 0 || strcasestr(column->name, "bus") != NULL ||
           strcasecmp(column->name, "d") == 0 || strcasecmp(column->name, "db") == 0;
}

static void size_column(const struct csv *csv, struct csv_column *column,
                        const struct cells_seen *seen)
{
    struct bit_range range;
    parse_range_suffix(column->name, &range);
    column->width = bit_range_width(range) <= CHANGE_MAX_BITS ? bit_range_width(range) : 1;
    bool has_width = column->width > 1;
    if (seen->distinct_count == 0 ||
        (!has_width && !named_as_bus(csv, column) && seen->distinct_count < ENOUGH_CELLS &&
         !seen->starts_prefixed)) {
        return;
    }
    if (column->radix == 0) {
        bool binary = !seen->not_binary && (seen->length > 3 || seen->length == column->width);
        bool hex = seen->has_letters || csv->writer == CSV_BY_VIVADO;
        column->radix = binary ? 2 : hex ? 16 : 10;
    }
    uint64_t bits = (column->radix == 16 ? seen->as_hex : seen->as_decimal) | UINT8_MAX;
    if (!has_width) {
        bool counted = column->radix == 2 && !seen->prefixed && seen->length > 0 &&
                       seen->length <= CHANGE_MAX_BITS;
        column->width = counted ? (uint32_t)seen->length : (uint32_t)(64 - __builtin_clzll(bits));
    }
}

static void set_fault(const struct csv *csv, struct csv_column *column, unsigned long line,
                      struct error *cause)
{
    fail_within(cause, capture_name(csv->capture), line);
    free(column->fault);
    column->fault = copy_text(cause->message);
}

static void measure_column(const struct csv *csv, struct csv_column *column,
                           const struct cells_seen *seen)
{
    enum { MOST_CLIPPED = 20 }; /* one sample in so many, as the peaks of an overshoot are */
    struct error cause;
    column->width = 1;
    histogram_add(seen->histogram, 0, seen->bare[0]);
    histogram_add(seen->histogram, pow(10, column->unit.exponent), seen->bare[1]);
    column->levels = histogram_levels(seen->histogram);
    if (column->unit.quantity != CSV_VOLTS && column->unit.quantity != CSV_UNSTATED) {
        fail(&cause, "the column '%.60s' is in '%s', and not in volts", column->name,
             column->unit.text);
        set_fault(csv, column, csv->first_line, &cause);
    } else if (seen->clipped * MOST_CLIPPED > seen->reals) {
        fail(&cause, "the column '%.60s' is often past the scope's range; capture it again",
             column->name);
        set_fault(csv, column, csv->first_line, &cause);
    }
}

/* Finds the first cell of each column that does not fit what the column is. */
static bool check_row(struct csv *csv, void *context, struct error *error)
{
    (void)context;
    for (size_t i = 0; i < csv->column_count; i++) {
        struct csv_column *column = &csv->columns[i];
        if (column->role != CSV_VALUES || column->fault != NULL || !csv_row_reaches(csv, column)) {
            continue;
        }
        const char *cell = csv_cell(&csv->row, i);
        struct csv_value value;
        double volts = 0;
        const char *wanted = NULL;
        if (column->analog) {
            bool fits = *cell == '\0' || is_clipped(cell) || csv_parse_volts(cell, 0, &volts);
            wanted = fits ? NULL : "number of volts";
        } else if (!csv_parse_cell(column, cell, &value)) {
            wanted = column->width == 1 ? "level such as 0, 1 or X" : "value that fits the column";
        }
        if (wanted != NULL) {
            csv_fail_cell(csv, i, wanted, error);
            set_fault(csv, column, source_line_number(csv->capture->source), error);
        }
    }
    return true;
}

static bool settle_columns(struct csv *csv, const struct survey *survey, struct error *error)
{
    bool needs_check = false;
    for (size_t i = 0; i < csv->column_count; i++) {
        struct csv_column *column = &csv->columns[i];
        const struct cells_seen *seen = &survey->cells[i];
        if (column->role != CSV_VALUES) {
            continue;
        }
        column->analog = is_analog(csv, column, seen);
        if (column->analog) {
            measure_column(csv, column, seen);
        } else {
            size_column(csv, column, seen);
        }
        needs_check |= column->analog ? seen->not_volts : seen->odd;
    }
    return !needs_check || csv_for_each_row(csv, check_row, NULL, error);
}

static bool declare(struct capture *capture, const struct csv_column *column, const char *name,
                    struct error *error)
{
    if (!capture_declare(capture, "", name, column->width, column->channel, error)) {
        return capture_fail_in(capture, "in the columns' names", error);
    }
    struct signal *signal = &capture->signals[capture->signal_count - 1];
    signal->analog = column->analog;
    signal->levels = column->levels;
    signal->fault = column->fault;
    return true;
}

static bool declare_signals(struct csv *csv, struct error *error)
{
    for (size_t i = 0; i < csv->column_count; i++) {
        struct csv_column *column = &csv->columns[i];
        column->channel = (uint32_t)csv->capture->channel_count;
        if (column->role == CSV_VALUES &&
            (!declare(csv->capture, column, column->name, error) ||
             (column->label != NULL && !declare(csv->capture, column, column->label, error)))) {
            return false;
        }
    }
    return true;
}

bool csv_survey(struct csv *csv, struct error *error)
{
    struct survey *survey = allocate(1, sizeof *survey);
    survey->timing = csv_timing_open();
    bool surveyed = csv_for_each_row(csv, survey_row, survey, error) &&
                    check_first_column(csv, survey, error) && settle_columns(csv, survey, error) &&
                    csv_timing_settle(survey->timing, csv, error) && declare_signals(csv, error);
    for (size_t i = 0; i < csv->column_count; i++) {
        free(survey->cells[i].histogram);
    }
    free(survey->timing);
    free(survey);
    return surveyed;
}
