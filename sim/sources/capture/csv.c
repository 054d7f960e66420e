/* A CSV is read twice: for its columns' widths and its sample period, then for its changes. */
#include "sim/sources/capture/csv.h"

#include "sim/base/memory.h"
#include "sim/sources/capture/sample_grid.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* The cells of a column that were no levels. A few are slips, and more make it a bus. */
enum { NUMBERS_OF_A_BUS = 3 };

struct numbers_seen {
    unsigned long first_line;
    char distinct[NUMBERS_OF_A_BUS][24];
    size_t distinct_count;
    bool prefixed;
    bool has_letters;
    bool not_binary; /* some digit is above 1, or the lengths differ */
    size_t length;
    uint64_t as_hex; /* the largest, in each radix */
    uint64_t as_decimal;
};

struct csv {
    struct capture *capture;
    struct csv_layout layout;
    struct csv_row row;
    uint64_t row_number;

    /* The first pass. */
    struct numbers_seen seen[CSV_MAX_CELLS];
    struct sample_grid grid;
    wide_time first_time;
    wide_time last_time;
    wide_time sample_step; /* if not 0, a time is this for each sample, and no true time */

    struct csv_value values[CSV_MAX_CELLS];
};

static bool fail_cell(const struct csv *csv, size_t index, const char *cell, const char *wanted,
                      struct error *error)
{
    return fail(error, "'%.40s' in column %zu, '%.60s', is no %s", cell, index + 1,
                csv->layout.columns[index].name, wanted);
}

static bool row_time(const struct csv *csv, struct decimal *printed, wide_time *time,
                     struct error *error)
{
    size_t index = csv->layout.time_column;
    const char *cell = csv->row.cells[index];
    return (csv_parse_time(cell, csv->layout.time_exponent, printed) &&
            decimal_round(*printed, time)) ||
           fail_cell(csv, index, cell, "time such as 0.000125, 125 us or an ISO 8601 date", error);
}

static bool check_cell_count(const struct csv *csv, struct error *error)
{
    size_t wanted = csv->layout.column_count;
    bool decimal_comma = csv->layout.separator == ',' && csv->row.count == wanted + 1;
    return csv->row.count == wanted ||
           fail(error, "the row has %zu cell%s, and the table has %zu columns%s", csv->row.count,
                csv->row.count == 1 ? "" : "s", wanted,
                decimal_comma ? "; a decimal comma needs quotes or semicolons" : "");
}

typedef bool row_taker(struct csv *csv, struct error *error);

static bool for_each_row(struct csv *csv, row_taker *take, struct error *error)
{
    struct capture *capture = csv->capture;
    struct source *source = capture->source;
    char *line = NULL;
    enum source_status status = source_rewind(source, error) ? SOURCE_OK : SOURCE_FAILED;
    csv->row_number = 0;
    while (status == SOURCE_OK && (status = csv_line(source, &line, error)) == SOURCE_OK) {
        unsigned long number = source_line_number(source);
        if (number < csv->layout.first_row || csv_is_comment(line)) {
            continue;
        }
        bool split = csv_split(line, csv->layout.separator, &csv->row, error);
        if (split && csv->row.count == 0) {
            continue;
        }
        if (split && source_line_unended(source) && csv->row.count < csv->layout.column_count) {
            return capture_cut_off(capture, number);
        }
        if (!split || !check_cell_count(csv, error) || !take(csv, error)) {
            return fail_within(error, source_name(source), number);
        }
        csv->row_number++;
    }
    return status == SOURCE_END;
}

static bool note_number(struct csv *csv, size_t index, struct error *error)
{
    struct numbers_seen *seen = &csv->seen[index];
    const char *cell = csv->row.cells[index];
    struct csv_value hex = {0, false};
    struct csv_value decimal = {0, false};
    size_t length = strlen(cell);
    bool binary = strspn(cell, "01") == length && length > 1 && length <= CSV_MAX_BITS;
    bool is_decimal = csv_parse_value(cell, 10, &decimal);
    if (!csv_parse_value(cell, 16, &hex) && !is_decimal && !binary) {
        return fail_cell(csv, index, cell, "level such as 0, 1 or X", error);
    }
    seen->first_line =
        seen->first_line ? seen->first_line : source_line_number(csv->capture->source);
    seen->prefixed |= csv_has_radix_prefix(cell);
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
    if (known == seen->distinct_count && known < NUMBERS_OF_A_BUS) {
        snprintf(seen->distinct[seen->distinct_count++], sizeof seen->distinct[0], "%s", cell);
    }
    return true;
}

static bool survey_row(struct csv *csv, struct error *error)
{
    for (size_t i = 0; i < csv->layout.column_count; i++) {
        struct csv_value level;
        if (csv->layout.columns[i].role == CSV_LEVELS &&
            !csv_parse_level(csv->row.cells[i], &level) && !note_number(csv, i, error)) {
            return false;
        }
    }
    if (!csv->layout.has_time) {
        return true;
    }
    struct decimal printed;
    wide_time time = 0;
    if (!row_time(csv, &printed, &time, error)) {
        return false;
    }

    /* The first and last rows mark the ends of an export, which need not fall on samples. */
    sample_grid_note_digit(&csv->grid, printed.exponent);
    if (csv->row_number >= 2 && csv->capture->period == 0) {
        sample_grid_add(&csv->grid, csv->last_time);
    }
    csv->first_time = csv->row_number == 0 ? time : csv->first_time;
    csv->last_time = time;
    return true;
}

static bool named_as_bus(const struct csv *csv, const struct csv_column *column)
{
    bool alone = csv->layout.column_count == 1 + (size_t)csv->layout.has_time;
    return alone || column->radix != 0 || strcasestr(column->name, "bus") != NULL ||
           strcasecmp(column->name, "d") == 0 || strcasecmp(column->name, "db") == 0;
}

static bool size_column(struct csv *csv, size_t index, struct error *error)
{
    struct csv_column *column = &csv->layout.columns[index];
    const struct numbers_seen *seen = &csv->seen[index];
    struct bit_range range;
    parse_range_suffix(column->name, &range);
    column->width = bit_range_width(range) <= CSV_MAX_BITS ? bit_range_width(range) : 1;
    bool has_width = column->width > 1;
    if (seen->distinct_count == 0) {
        return true;
    }
    if (!has_width && !named_as_bus(csv, column) && seen->distinct_count < NUMBERS_OF_A_BUS &&
        (!seen->prefixed || seen->first_line != csv->layout.first_row)) {
        fail_cell(csv, index, seen->distinct[0], "level such as 0, 1 or X", error);
        return fail_within(error, capture_name(csv->capture), seen->first_line);
    }
    if (column->radix == 0) {
        bool binary = !seen->not_binary && seen->length > 3;
        column->radix = binary ? 2 : seen->has_letters ? 16 : 10;
    }
    uint64_t bits = (column->radix == 16 ? seen->as_hex : seen->as_decimal) | UINT8_MAX;
    if (!has_width) {
        bool counted = column->radix == 2 && !seen->prefixed && seen->length <= CSV_MAX_BITS;
        column->width = counted ? (uint32_t)seen->length : (uint32_t)(64 - __builtin_clzll(bits));
    }
    return true;
}

static void settle_times(struct csv *csv)
{
    struct capture *capture = csv->capture;
    struct csv_layout *layout = &csv->layout;

    /* sigrok 0.5 adds up a period cut to whole units, or 0 if it learnt the rate late. */
    if (layout->from_sigrok && layout->has_time && capture->period > 0) {
        long double unit = powl(10, layout->time_exponent);
        layout->has_time = csv->last_time != 0;
        if (csv->first_time == (wide_time)(floorl(capture->period / unit) * unit)) {
            csv->sample_step = csv->first_time;
        }
    }
    if (layout->time_in_samples) {
        csv->sample_step = 1;
    }
    capture->counts_samples = !layout->has_time || csv->sample_step != 0;
    if (!capture->counts_samples && capture->period == 0) {
        capture->period = sample_grid_period(&csv->grid);
        capture->period_implied = true;
    }
}

static bool open_file(struct capture *capture, struct error *error)
{
    struct csv *csv = allocate(1, sizeof *csv);
    capture->state = csv;
    csv->capture = capture;
    sample_grid_start(&csv->grid);
    if (!csv_read_header(capture, &csv->layout, error) || !for_each_row(csv, survey_row, error)) {
        return false;
    }
    for (size_t i = 0; i < csv->layout.column_count; i++) {
        struct csv_column *column = &csv->layout.columns[i];
        column->channel = (uint32_t)capture->channel_count;
        if (column->role != CSV_LEVELS) {
            continue;
        }
        if (!size_column(csv, i, error)) {
            return false;
        }
        if (!capture_declare(capture, "", column->name, column->width, column->channel, error)) {
            return capture_fail_in(capture, "in the columns' names", error);
        }
    }
    settle_times(csv);
    return true;
}

static bool advance_to_row(struct csv *csv, struct error *error)
{
    struct decimal printed;
    wide_time time = 0;
    if (!csv->layout.has_time) {
        return capture_advance_to_sample(csv->capture, csv->row_number, error);
    }
    if (!row_time(csv, &printed, &time, error)) {
        return false;
    }
    if (csv->sample_step == 0) {
        return capture_advance(csv->capture, time, error);
    }
    return capture_advance_to_sample(csv->capture, (time - csv->first_time) / csv->sample_step,
                                     error);
}

static bool take_cell(struct csv *csv, size_t index, struct error *error)
{
    const struct csv_column *column = &csv->layout.columns[index];
    struct csv_value value;
    if (!csv_parse_value(csv->row.cells[index], column->radix, &value) ||
        (column->width < CSV_MAX_BITS && value.number >> column->width != 0)) {
        return fail_cell(csv, index, csv->row.cells[index], "value that fits the column", error);
    }
    struct csv_value *last = &csv->values[index];
    if (csv->row_number == 0 || value.number != last->number || value.unknown != last->unknown) {
        char digits[CSV_MAX_BITS];
        for (uint32_t bit = 0; bit < column->width; bit++) {
            digits[column->width - 1 - bit] = "01x"[value.unknown ? 2 : value.number >> bit & 1];
        }
        capture_change(csv->capture, column->channel, digits, column->width);
        *last = value;
    }
    return true;
}

static bool play_row(struct csv *csv, struct error *error)
{
    bool played = advance_to_row(csv, error);
    for (size_t i = 0; played && i < csv->layout.column_count; i++) {
        played = csv->layout.columns[i].role != CSV_LEVELS || take_cell(csv, i, error);
    }
    return played;
}

static bool read_file(struct capture *capture, enum capture_pass pass, struct error *error)
{
    (void)pass;
    return for_each_row(capture->state, play_row, error);
}

static void close_file(void *state)
{
    struct csv *csv = state;
    for (size_t i = 0; i < csv->layout.column_count; i++) {
        free(csv->layout.columns[i].name);
    }
    free(csv);
}

const struct reader csv_reader = {open_file, read_file, close_file};
