/* What the rows above a table say about its columns. */
#ifndef SIM_SOURCES_CAPTURE_CSV_NAMES_H
#define SIM_SOURCES_CAPTURE_CSV_NAMES_H

#include "sim/sources/capture/csv.h"

enum csv_heading {
    HEADING_NAMES,
    HEADING_UNITS,          /* under the names */
    HEADING_RADICES,        /* Vivado's */
    HEADING_LABELS,         /* Tektronix's names from the user */
    HEADING_VERTICAL_UNITS, /* Tektronix's */
    HEADING_COUNT
};

struct csv_headings {
    struct csv_row rows[HEADING_COUNT]; /* with no cells if the file has none */
    char *listed_names;                 /* from sigrok's comment, or NULL */
    struct csv_unit time_unit;          /* from a remark such as "times in ns" */
    bool starts_with_time;              /* the first row of the table does, by its looks */
};

/* `list` has a bar before and after each item. Letter case does not matter. */
bool csv_is_one_of(const char *text, const char *list);

/* Reads "ns", "(us)", "nano seconds", "Volt" or "Sequence". */
struct csv_unit csv_read_unit(const char *text);

/* Whether a name is plainly that of the times or of the samples' numbers. */
bool csv_names_time(const char *name);

/* Gives each column its name, role, unit and clock. The count of columns is the first row's. */
bool csv_name_columns(struct csv *csv, struct csv_headings *headings, struct error *error);

/* csv_settings.c. The first replaces a text with a copy of `line`, which may be NULL. */
void csv_keep(char **kept, const char *line);
void csv_take_settings(struct csv *csv, struct csv_headings *headings, const char *line,
                       char separator);

/* Whether the row is the first of a table that has settings on the left of its headings too. */
bool csv_has_margin(const struct csv_row *row);

/* For a table whose settings stand beside its first rows. `row` is the first, and is overwritten.
 */
bool csv_has_settings_beside(const struct csv_row *row, size_t index);
bool csv_take_settings_beside(struct csv *csv, struct csv_row *row, struct error *error);

#endif
