/* An input file or standard input: what kind it is, and its text as UTF-8 lines. */
#ifndef SIM_SOURCES_CAPTURE_SOURCE_H
#define SIM_SOURCES_CAPTURE_SOURCE_H

#include "sim/base/error.h"

#include <stdio.h>

enum source_format {
    SOURCE_SCRIPT,
    SOURCE_VCD,
    SOURCE_FST,
    SOURCE_SIGROK,
    SOURCE_SALEAE,
    SOURCE_DSVIEW,
    SOURCE_CSV
};

struct source;

/* "-" is standard input. The content decides the format, gzip-packed or not, and a name ending in
 * .lcd is a script.
 * A file of a kind that cannot be used is refused, with what to export instead. */
struct source *source_open(const char *path, struct error *error);

/* The same for bytes in memory, which must outlive the source. */
struct source *source_open_memory(const char *name, const void *bytes, size_t size,
                                  struct error *error);
void source_close(struct source *source);

enum source_format source_format(const struct source *source);
const char *source_format_name(enum source_format format);
const char *source_name(const struct source *source);

enum source_status { SOURCE_OK, SOURCE_END, SOURCE_FAILED };

/* The next line without its ending, valid and writable until the next call. Byte-order marks,
 * UTF-16 and any line ending are dealt with here. */
enum source_status source_line(struct source *source, char **line, struct error *error);
unsigned long source_line_number(const struct source *source);

/* For speed, in place of source_line: as many whole lines as are at hand, each ended by '\n'.
 * The caller counts them, and adds the place to an error. */
enum source_status source_lines(struct source *source, char **start, char **end,
                                struct error *error);

/* Whether what was last returned is the file's last line, and had no ending. */
bool source_line_unended(const struct source *source);

/* Goes back to the first line. For that a pipe is copied to a temporary file as it is read, until
 * source_read_once promises that there will be no rewind. A script is always read once. */
bool source_rewind(struct source *source, struct error *error);
void source_read_once(struct source *source);

/* A session's ZIP archive, which stays the source's. */
struct archive *source_archive(const struct source *source);

/* A seekable file descriptor for a packed format, which stays the source's; -1 on failure. */
int source_descriptor(struct source *source, struct error *error);

#endif
