/* What a CSV's times are, and the sample period that they imply. */
#include "sim/base/memory.h"
#include "sim/base/quantity.h"
#include "sim/sources/capture/csv.h"
#include "sim/sources/capture/sample_grid.h"

#include <math.h>

struct times_seen {
    uint64_t count;
    wide_time first;
    wide_time last;
    wide_time least_step;
    wide_time most_step;
    uint64_t repeats;
    bool needs_unit; /* some time is a bare number */
    bool has_fraction;
};

struct csv_timing {
    struct times_seen clocks[CSV_MAX_CELLS];
    struct sample_grid grid;
};

struct csv_timing *csv_timing_open(void)
{
    struct csv_timing *timing = allocate(1, sizeof *timing);
    sample_grid_start(&timing->grid);
    return timing;
}

bool csv_timing_note(struct csv_timing *timing, const struct csv *csv, size_t clock,
                     struct error *error)
{
    struct times_seen *seen = &timing->clocks[clock];
    const struct csv_unit *unit = &csv->columns[clock].unit;
    struct decimal printed;
    wide_time time = 0;
    if (!csv_row_time(csv, clock, &printed, &time, error)) {
        return false;
    }
    if (unit->quantity != CSV_SECONDS && unit->quantity != CSV_SAMPLES) {
        struct decimal number;
        bool bare = *parse_decimal(csv->row.cells[clock], &number) == '\0';
        if (bare && unit->quantity != CSV_UNSTATED) {
            return fail(error,
                        "the unit '%s' of column %zu is not understood; make it s, ms, us, ns "
                        "or ps, as in 'Time [ns]'",
                        unit->text, clock + 1);
        }
        seen->needs_unit |= bare && time != 0;
        seen->has_fraction |= bare && time % (wide_time)SED_S != 0;
    }
    if (seen->count > 0) {
        wide_time step = time - seen->last;
        if (step < 0) {
            return fail(error, "time runs backwards, from %s to %s",
                        format_time((sed_time)seen->last).text, format_time((sed_time)time).text);
        }
        seen->least_step = seen->count == 1 || step < seen->least_step ? step : seen->least_step;
        seen->most_step = step > seen->most_step ? step : seen->most_step;
        seen->repeats += step == 0;
    }

    /* The first and last rows mark the ends of an export, which need not fall on samples. */
    sample_grid_note_digit(&timing->grid, printed.exponent);
    if (seen->count >= 2 && csv->capture->period == 0) {
        sample_grid_add(&timing->grid, seen->last);
    }
    seen->first = seen->count++ == 0 ? time : seen->first;
    seen->last = time;
    return true;
}

/* An oscilloscope's table has a row for each sample, whatever else it has. */
static bool is_from_scope(const struct csv *csv)
{
    bool any = false;
    bool all = true;
    for (size_t i = 0; i < csv->column_count; i++) {
        const struct csv_column *column = &csv->columns[i];
        any |= column->analog;
        all &= column->role != CSV_VALUES || column->analog || column->width > 1;
    }
    return any && (all || csv->row_interval > 0);
}

/* The rows' own interval outranks a stated rate, as a scope may export fewer points than it took.
 * Its times may be single-precision numbers, or have too few digits to tell the rows apart. */
static bool settle_scope_times(struct csv *csv, const struct times_seen *times, struct error *error)
{
    enum { FEWEST_STEPS = 100 };
    struct capture *capture = csv->capture;
    wide_time span = times->last - times->first;
    long double mean = (long double)span / (long double)(times->count - 1);
    if (times->repeats == 0 && (long double)(times->most_step - times->least_step) <= mean / 4) {
        capture->period = mean;
        capture->period_implied = true;
    } else if (times->repeats * FEWEST_STEPS > times->count) {
        if (csv->row_interval == 0 && (span == 0 || span < FEWEST_STEPS * times->most_step)) {
            return fail_at(error, capture_name(capture), csv->first_line,
                           "the times have too few digits to tell the rows apart; export the file "
                           "again, and do not save it from a spreadsheet");
        }
        capture->period_implied = csv->row_interval == 0;
        capture->period = capture->period_implied ? mean : csv->row_interval;
        csv->clock_count = 0;
    }
    return true;
}

/* sigrok 0.5 adds up a period cut to whole units, or 0 if it learnt the rate late. */
static void settle_sigrok_times(struct csv *csv, const struct times_seen *times, int exponent)
{
    long double unit = powl(10, exponent);
    csv->clock_count = times->last != 0 ? csv->clock_count : 0;
    if ((long double)csv->first_time == floorl(csv->capture->period / unit) * unit) {
        csv->sample_step = csv->first_time;
    }
}

/* Until it is told the sample clock, Signal Tap counts a second or a nanosecond for each sample. */
static bool is_signaltap_default(const struct csv *csv, const struct times_seen *times)
{
    return csv->writer == CSV_BY_SIGNALTAP && times->least_step == times->most_step &&
           (times->most_step == (wide_time)SED_S || times->most_step == SED_NS ||
            times->most_step == 1);
}

bool csv_timing_settle(const struct csv_timing *timing, struct csv *csv, struct error *error)
{
    struct capture *capture = csv->capture;
    const struct times_seen *times = NULL;
    const struct csv_unit *unit = NULL;
    for (size_t i = csv->column_count; i-- > 0;) {
        const struct times_seen *seen = &timing->clocks[i];
        if (seen->count == 0) {
            continue;
        }
        if (seen->needs_unit && !seen->has_fraction) {
            return fail_at(error, capture_name(capture), csv->first_line,
                           "the times in column %zu are whole numbers with no unit; give it in the "
                           "column's name, as in 'Time [ns]' or 'Time [samples]'",
                           i + 1);
        }
        csv->first_time = !times || seen->first < csv->first_time ? seen->first : csv->first_time;
        times = seen;
        unit = &csv->columns[i].unit;
    }
    if (times == NULL) {
        csv->clock_count = 0;
    } else if (unit->quantity == CSV_SAMPLES) {
        csv->sample_step = 1;
    } else if (csv->writer == CSV_BY_SIGROK && capture->period > 0) {
        settle_sigrok_times(csv, times, unit->exponent);
    } else if (is_signaltap_default(csv, times)) {
        csv->sample_step = times->most_step;
    } else if (is_from_scope(csv) && times->count > 1 && !settle_scope_times(csv, times, error)) {
        return false;
    }
    capture->counts_samples = csv->clock_count == 0 || csv->sample_step != 0;
    if (capture->period == 0) {
        capture->period = csv->row_interval;
    }
    if (capture->period == 0 && !capture->counts_samples) {
        capture->period = sample_grid_period(&timing->grid);
        capture->period_implied = true;
    }
    return true;
}
