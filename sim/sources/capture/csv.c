/* Playing a CSV, once its survey has found what each column holds. */
#include "sim/sources/capture/csv.h"

#include "sim/base/memory.h"
#include "sim/sources/capture/analog.h"
#include "sim/sources/capture/change_store.h"

#include <stdlib.h>

bool csv_fail_cell(const struct csv *csv, size_t index, const char *wanted, struct error *error)
{
    if (index >= csv->row.count) {
        return fail(error, "the row has %zu cell%s, and the table has %zu columns", csv->row.count,
                    csv->row.count == 1 ? "" : "s", csv->column_count);
    }
    return fail(error, "'%.40s' in column %zu, '%.60s', is no %s", csv->row.cells[index], index + 1,
                csv->columns[index].name, wanted);
}

bool csv_row_time(const struct csv *csv, size_t clock, struct decimal *printed, wide_time *time,
                  struct error *error)
{
    return (csv_parse_time(csv_cell(&csv->row, clock), csv->columns[clock].unit.exponent,
                           printed) &&
            decimal_round(*printed, time)) ||
           csv_fail_cell(csv, clock, "time such as 0.000125, 125 us or an ISO 8601 date", error);
}

/* A remark in the last column may hold a separator. Any other extra cell would shift the rest. */
static bool check_cell_count(const struct csv *csv, struct error *error)
{
    const size_t wanted = csv->column_count;
    double number = 0;
    struct csv_value value;
    if (csv->row.count <= wanted || (!csv_parse_volts(csv->row.cells[wanted - 1], 0, &number) &&
                                     !csv_parse_level(csv->row.cells[wanted - 1], &value))) {
        return true;
    }
    return fail(error, "the row has %zu cells, and the table has %zu columns%s", csv->row.count,
                wanted,
                csv->separator == ',' ? "; a decimal comma needs quotes or semicolons" : "");
}

bool csv_for_each_row(struct csv *csv, csv_row_taker *take, void *context, struct error *error)
{
    struct source *source = csv->capture->source;
    char *line = NULL;
    enum source_status status = source_rewind(source, error) ? SOURCE_OK : SOURCE_FAILED;
    csv->row_number = 0;
    while (status == SOURCE_OK && (status = csv_line(source, &line, error)) == SOURCE_OK) {
        unsigned long number = source_line_number(source);
        if (number == csv->cut_line) {
            return capture_cut_off(csv->capture, number);
        }
        if (number < csv->first_line || csv_is_comment(line)) {
            continue;
        }
        bool split = csv_split(csv_skip_margin(csv, line), csv->separator, &csv->row, error);
        if (split && csv->row.count == 0) {
            continue;
        }
        if (!split || !check_cell_count(csv, error) || !take(csv, context, error)) {
            return fail_within(error, source_name(source), number);
        }
        csv->row_number++;
    }
    return status == SOURCE_END;
}

static bool open_file(struct capture *capture, struct error *error)
{
    struct csv *csv = allocate(1, sizeof *csv);
    capture->state = csv;
    csv->capture = capture;
    return csv_read_header(csv, error) && csv_survey(csv, error);
}

struct player {
    struct csv_value values[CSV_MAX_CELLS];
    bool started[CSV_MAX_CELLS];
    struct comparator comparators[CSV_MAX_CELLS];
    wide_time end;
};

static wide_time true_time(const struct csv *csv, wide_time printed)
{
    return csv->sample_step == 0
               ? printed
               : capture_sample_time(csv->capture, (printed - csv->first_time) / csv->sample_step);
}

static bool time_of(const struct csv *csv, size_t clock, wide_time *time, struct error *error)
{
    struct decimal printed;
    if (csv->clock_count == 0) {
        *time = capture_sample_time(csv->capture, csv->row_number);
        return true;
    }
    bool read = csv_row_time(csv, clock, &printed, time, error);
    *time = read ? true_time(csv, *time) : 0;
    return read;
}

/* The survey has checked each cell. An analog column may have gaps. */
static bool cell_changes(const struct csv *csv, struct player *player, size_t index, wide_time time,
                         struct change *change)
{
    const struct csv_column *column = &csv->columns[index];
    const char *cell = csv_cell(&csv->row, index);
    if (column->analog) {
        double volts = 0;
        return csv_parse_volts(cell, column->unit.exponent, &volts) &&
               comparator_take(&player->comparators[index], time, volts, change);
    }
    struct csv_value value;
    struct csv_value *last = &player->values[index];
    if (!csv_parse_cell(column, cell, &value) ||
        (player->started[index] && value.number == last->number &&
         value.unknown == last->unknown)) {
        return false;
    }
    player->started[index] = true;
    *last = value;
    *change = (struct change){.time = time,
                              .value = value.number,
                              .width = (uint8_t)column->width,
                              .unknown = value.unknown};
    return true;
}

static bool is_wanted(const struct csv *csv, const struct csv_column *column)
{
    return column->role == CSV_VALUES && csv->capture->sink.wanted[column->channel];
}

static bool play_row(struct csv *csv, void *context, struct error *error)
{
    struct player *player = context;
    size_t clock = SIZE_MAX;
    wide_time time = 0;
    for (size_t i = 0; i < csv->column_count; i++) {
        const struct csv_column *column = &csv->columns[i];
        if (column->role != CSV_VALUES || !csv_row_reaches(csv, column)) {
            continue;
        }
        if (column->clock != clock) {
            clock = column->clock;
            if (!time_of(csv, clock, &time, error) ||
                (csv->store == NULL && !capture_advance(csv->capture, time, error))) {
                return false;
            }
            player->end = time > player->end ? time : player->end;
        }
        struct change change;
        if (!is_wanted(csv, column) || !cell_changes(csv, player, i, time, &change)) {
            continue;
        }
        if (csv->store == NULL) {
            capture_deliver(csv->capture, column->channel, &change);
        } else if (!change_store_put(csv->store, column->channel, &change, error)) {
            return false;
        }
    }
    return true;
}

static enum source_status next_stored(struct capture *capture, uint32_t channel,
                                      struct change *change, struct error *error)
{
    const struct csv *csv = capture->state;
    return change_store_take(csv->store, channel, change, error);
}

/* The rows are not in order of time if columns have clocks of their own, nor are analog edges,
 * which are known only some samples after their time. */
static bool play_sorted(struct csv *csv, struct player *player, struct error *error)
{
    struct capture *capture = csv->capture;
    wide_time start = csv->clock_count > 0 ? true_time(csv, csv->first_time) : 0;
    player->end = start;
    csv->store = change_store_open(capture->channel_count);
    bool played =
        csv_for_each_row(csv, play_row, player, error) &&
        ((capture_advance(capture, start, error) && capture_merge(capture, next_stored, error) &&
          capture_advance(capture, player->end, error)) ||
         capture_fail_in(capture, "", error));
    change_store_close(csv->store);
    csv->store = NULL;
    return played;
}

static bool read_file(struct capture *capture, enum capture_pass pass, struct error *error)
{
    (void)pass;
    struct csv *csv = capture->state;
    struct player *player = allocate(1, sizeof *player);
    const struct volts *thresholds = capture->sink.thresholds;
    bool sorted = csv->clock_count > 1;
    for (size_t i = 0; i < csv->column_count; i++) {
        const struct csv_column *column = &csv->columns[i];
        if (is_wanted(csv, column) && column->analog) {
            sorted = true;
            player->comparators[i] =
                comparator_make(column->levels, thresholds != NULL ? thresholds[column->channel]
                                                                   : (struct volts){0});
        }
    }
    bool played =
        sorted ? play_sorted(csv, player, error) : csv_for_each_row(csv, play_row, player, error);
    free(player);
    return played;
}

static void close_file(void *state)
{
    struct csv *csv = state;
    for (size_t i = 0; i < csv->column_count; i++) {
        free(csv->columns[i].name);
        free(csv->columns[i].label);
        free(csv->columns[i].fault);
    }
    free(csv);
}

const struct reader csv_reader = {open_file, read_file, close_file};
