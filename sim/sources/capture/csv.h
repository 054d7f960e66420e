/* Tables of levels, with a row for each change or for each sample. Errors give the cause alone. */
#ifndef SIM_SOURCES_CAPTURE_CSV_H
#define SIM_SOURCES_CAPTURE_CSV_H

#include "sim/sources/capture/limits.h"
#include "sim/sources/capture/reader.h"

enum { CSV_MAX_CELLS = INPUT_MAX_CHANNELS + 1, CSV_MAX_BITS = 64 };

/* The cells point into the line. Empty cells at its end are not counted. */
struct csv_row {
    char *cells[CSV_MAX_CELLS];
    size_t count;
};

struct csv_value {
    uint64_t number;
    bool unknown;
};

enum csv_role { CSV_LEVELS, CSV_TIME, CSV_IGNORED };

struct csv_column {
    char *name;
    enum csv_role role;
    unsigned radix; /* of numbers with no prefix; 0 until it is known */
    uint32_t width; /* 0 until it is known */
    uint32_t channel;
};

struct csv_layout {
    char separator;
    unsigned long first_row; /* its line number */
    struct csv_column columns[CSV_MAX_CELLS];
    size_t column_count;
    bool has_time;
    size_t time_column;
    int time_exponent;    /* turns a time with no unit into picoseconds */
    bool time_in_samples; /* the column counts samples */
    bool from_sigrok;
};

/* csv_cells.c. The first is source_line, but for no-break spaces, which become plain ones. */
enum source_status csv_line(struct source *source, char **line, struct error *error);
bool csv_split(char *line, char separator, struct csv_row *row, struct error *error);
bool csv_is_comment(const char *line);

/* The digits and exponent of the result are of picoseconds, or of samples. */
bool csv_parse_time(const char *cell, int bare_exponent, struct decimal *time);
bool csv_parse_level(const char *cell, struct csv_value *value);

/* A level, or a bus's number in its own prefix's radix or else in `radix`. */
bool csv_parse_value(const char *cell, unsigned radix, struct csv_value *value);
bool csv_has_radix_prefix(const char *cell);

/* csv_header.c: reads up to the first row, and gives the place of an error too. */
bool csv_read_header(struct capture *capture, struct csv_layout *layout, struct error *error);

#endif
