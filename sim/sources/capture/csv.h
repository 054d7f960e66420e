/* Tables of levels or volts, with a row for each change or for each sample. Errors give the cause
 * alone unless a comment says otherwise. */
#ifndef SIM_SOURCES_CAPTURE_CSV_H
#define SIM_SOURCES_CAPTURE_CSV_H

#include "sim/sources/capture/limits.h"
#include "sim/sources/capture/reader.h"

enum { CSV_MAX_CELLS = INPUT_MAX_CHANNELS + 1, CSV_SECOND = 12 };

/* The cells point into the line. Empty cells at its end are not counted. */
struct csv_row {
    char *cells[CSV_MAX_CELLS];
    size_t count;
};

static inline const char *csv_cell(const struct csv_row *row, size_t index)
{
    return index < row->count ? row->cells[index] : "";
}

struct csv_value {
    uint64_t number;
    bool unknown;
};

enum csv_quantity { CSV_UNSTATED, CSV_SECONDS, CSV_SAMPLES, CSV_VOLTS, CSV_UNKNOWN };

struct csv_unit {
    enum csv_quantity quantity;
    int exponent; /* the power of ten that gives picoseconds or volts */
    char text[24];
};

enum csv_role { CSV_VALUES, CSV_TIME, CSV_IGNORED };

struct csv_column {
    char *name;
    char *label; /* a second name, or NULL */
    enum csv_role role;
    struct csv_unit unit;
    size_t clock;   /* the column that has this one's times */
    unsigned radix; /* of numbers with no prefix; 0 until it is known */

    /* From the survey. */
    uint32_t channel;
    uint32_t width;
    bool analog;
    struct volts levels;
    char *fault; /* with its place */
};

enum csv_writer { CSV_BY_ANYONE, CSV_BY_SIGROK, CSV_BY_VIVADO, CSV_BY_SIGNALTAP };

struct csv {
    struct capture *capture;
    enum csv_writer writer;
    char separator;
    char margin_separator; /* of the settings on the left of each line; 0 if there are none */
    unsigned long first_line;
    unsigned long cut_line; /* an incomplete last row; 0 if there is none */
    struct csv_column columns[CSV_MAX_CELLS];
    size_t column_count;
    size_t clock_count;       /* with no column of times, a row is a sample */
    long double row_interval; /* in picoseconds, if the header states it */

    wide_time first_time;  /* of all the clocks, as it is printed */
    wide_time sample_step; /* if not 0, a time is this for each sample, and no true time */

    /* The pass under way. */
    struct csv_row row;
    uint64_t row_number;
    struct change_store *store;
};

/* csv_cells.c. The first is source_line, but for no-break spaces, which become plain ones. */
enum source_status csv_line(struct source *source, char **line, struct error *error);
bool csv_split(char *line, char separator, struct csv_row *row, struct error *error);
bool csv_is_comment(const char *line);

/* The digits and exponent of the result are of picoseconds, or of samples. */
bool csv_parse_time(const char *cell, int bare_exponent, struct decimal *time);
bool csv_parse_level(const char *cell, struct csv_value *value);
bool csv_parse_volts(const char *cell, int exponent, double *volts);

/* A level, or a bus's number in its own prefix's radix or else in `radix`. */
bool csv_parse_value(const char *cell, unsigned radix, struct csv_value *value);

/* The same for a column whose width is known, which the value must fit. It may be negative. */
bool csv_parse_cell(const struct csv_column *column, const char *cell, struct csv_value *value);
bool csv_has_radix_prefix(const char *cell);

/* csv_settings.c */
char *csv_skip_margin(const struct csv *csv, char *line);

/* csv_header.c: reads up to the first row, and gives the place of an error too. */
bool csv_read_header(struct csv *csv, struct error *error);

/* csv_survey.c: reads the rows through, and declares the signals. It gives the place too. */
bool csv_survey(struct csv *csv, struct error *error);

/* csv_timing.c: the survey's part for the columns of times. The caller frees the result. Settling
 * needs the columns' kinds, and gives the place of an error. */
struct csv_timing *csv_timing_open(void);
bool csv_timing_note(struct csv_timing *timing, const struct csv *csv, size_t clock,
                     struct error *error);
bool csv_timing_settle(const struct csv_timing *timing, struct csv *csv, struct error *error);

/* csv.c */
typedef bool csv_row_taker(struct csv *csv, void *context, struct error *error);

/* Gives the place of an error. */
bool csv_for_each_row(struct csv *csv, csv_row_taker *take, void *context, struct error *error);

/* Whether the row has a time for the column. Where each channel has times of its own, one may run
 * out before another. */
static inline bool csv_row_reaches(const struct csv *csv, const struct csv_column *column)
{
    return csv->clock_count < 2 || *csv_cell(&csv->row, column->clock) != '\0';
}

bool csv_row_time(const struct csv *csv, size_t clock, struct decimal *printed, wide_time *time,
                  struct error *error);
bool csv_fail_cell(const struct csv *csv, size_t index, const char *wanted, struct error *error);

#endif
