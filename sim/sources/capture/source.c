#include "sim/sources/capture/source.h"

#include "sim/base/memory.h"
#include "sim/sources/capture/archive.h"
#include "sim/sources/capture/bytes.h"
#include "sim/sources/capture/limits.h"
#include "sim/sources/capture/sniff.h"

#include <errno.h>
#include <iconv.h>
#include <stdlib.h>
#include <string.h>

struct source {
    char *name;
    enum source_format format;
    unsigned long line;

    bool wide; /* UTF-16 or UTF-32, which `converter` reads */
    iconv_t converter;
    char split[4]; /* the start of a character that the last block ended in */
    size_t split_size;

    /* UTF-8 with '\n' endings. What lies between `start` and `end` is not yet handed out. */
    char *text;
    size_t capacity;
    size_t start;
    size_t end;
    bool after_return; /* the last block ended in '\r' */
    bool unended;

    struct archive *archive;
    struct bytes bytes;
};

static bool fail_in_file(const struct source *source, struct error *error)
{
    struct error cause = *error;
    return fail(error, "%.400s: %.600s", source->name, cause.message);
}

/* Converts the block, and returns the size of the result. What is no character becomes '?'. */
static size_t convert_block(struct source *source, char *out, size_t room)
{
    size_t left = source->split_size + source->bytes.size;
    char *joined = allocate(left + 1, 1);
    memcpy(joined, source->split, source->split_size);
    memcpy(joined + source->split_size, source->bytes.block, source->bytes.size);
    char *in = joined;
    char *at = out;
    while (iconv(source->converter, &in, &left, &at, &room) == (size_t)-1 && errno == EILSEQ) {
        *at++ = '?';
        room--;
        in += 2;
        left -= 2;
    }
    source->split_size = left < sizeof source->split ? left : 0;
    memcpy(source->split, in, source->split_size);
    free(joined);
    return (size_t)(at - out);
}

static size_t unify_line_endings(struct source *source, char *text, size_t size)
{
    if (!source->after_return && memchr(text, '\r', size) == NULL) {
        return size;
    }
    size_t kept = 0;
    for (size_t i = 0; i < size; i++) {
        char byte = text[i];
        if (byte == '\r') {
            text[kept++] = '\n';
        } else if (byte != '\n' || !source->after_return) {
            text[kept++] = byte;
        }
        source->after_return = byte == '\r';
    }
    return kept;
}

/* Adds the current block to the text, which stays a C string. */
static void append_block(struct source *source)
{
    const size_t room = (size_t)2 * BYTES_BLOCK;
    size_t unread = source->end - source->start;
    if (source->capacity < unread + room) {
        source->capacity = 2 * unread + room;
        source->text = reallocate(source->text, source->capacity, 1);
    }
    memmove(source->text, source->text + source->start, unread);
    char *added = source->text + unread;
    size_t size = source->bytes.size;
    if (source->wide) {
        size = convert_block(source, added, room - 2);
    } else {
        memcpy(added, source->bytes.block, size);
    }
    source->start = 0;
    source->end = unread + unify_line_endings(source, added, size);
    source->text[source->end] = '\0';
}

static void start_text(struct source *source)
{
    static const char byte_order_mark[] = "\xEF\xBB\xBF";
    const size_t length = sizeof byte_order_mark - 1;
    source->line = 0;
    source->split_size = 0;
    source->start = 0;
    source->end = 0;
    source->after_return = false;
    source->unended = false;
    append_block(source);
    while (strncmp(source->text + source->start, byte_order_mark, length) == 0) {
        source->start += length;
    }
}

static bool identify_session(struct source *source, struct error *error)
{
    if (!bytes_make_file(&source->bytes, error) ||
        (source->archive = archive_open(fileno(source->bytes.file), error)) == NULL) {
        return false;
    }
    if (archive_has(source->archive, "metadata")) {
        source->format = SOURCE_SIGROK;
    } else if (archive_has(source->archive, "meta.json")) {
        source->format = SOURCE_SALEAE;
    } else if (archive_has(source->archive, "header")) {
        source->format = SOURCE_DSVIEW;
    } else {
        return fail(error, "this archive is no session of sigrok, Saleae's Logic or DSView; unpack "
                           "it, or export the capture or the sheet as CSV");
    }
    return true;
}

static bool identify(struct source *source, struct error *error)
{
    struct bytes *bytes = &source->bytes;
    if (sniff_is_archive(bytes->block, bytes->size)) {
        return identify_session(source, error);
    }
    if (sniff_is_fst(bytes->block, bytes->size)) {
        source->format = SOURCE_FST;
        return true;
    }
    const char *encoding = sniff_wide_encoding(bytes->block, bytes->size);
    if (encoding != NULL) {
        source->converter = iconv_open("UTF-8", encoding);
        source->wide = (intptr_t)source->converter != -1;
        if (!source->wide) {
            return fail(error, "this system cannot read %s; save the file as UTF-8", encoding);
        }
    } else if (!sniff_check_text(source->name, bytes->block, bytes->size, error)) {
        return false;
    }
    start_text(source);
    const char *text = source->text + source->start;
    if (bytes->size < BYTES_BLOCK && strspn(text, " \t\n") == source->end - source->start) {
        return fail(error, "the file is empty; give a script, or export a capture as VCD or CSV");
    }
    source->format = sniff_text_format(source->name, text);
    bytes->read_once = source->format == SOURCE_SCRIPT;
    return true;
}

static struct source *source_open_stream(const char *name, FILE *file, struct error *error)
{
    if (file == NULL) {
        fail(error, "%.400s: cannot open: %s", name, strerror(errno));
        return NULL;
    }
    struct source *source = allocate(1, sizeof *source);
    source->name = copy_text(name);
    if (!bytes_start(&source->bytes, file, error) || !identify(source, error)) {
        fail_in_file(source, error);
        source_close(source);
        return NULL;
    }
    return source;
}

struct source *source_open(const char *path, struct error *error)
{
    if (strcmp(path, "-") == 0) {
        return source_open_stream("standard input", stdin, error);
    }
    return source_open_stream(path, fopen(path, "rb"), error);
}

struct source *source_open_memory(const char *name, const void *bytes, size_t size,
                                  struct error *error)
{
    /* fmemopen wants a writable pointer even to read. */
    union {
        const void *given;
        void *wanted;
    } pointer = {bytes};
    return source_open_stream(name, fmemopen(pointer.wanted, size, "rb"), error);
}

void source_close(struct source *source)
{
    if (source == NULL) {
        return;
    }
    if (source->wide) {
        iconv_close(source->converter);
    }
    archive_close(source->archive);
    bytes_close(&source->bytes);
    free(source->text);
    free(source->name);
    free(source);
}

enum source_format source_format(const struct source *source)
{
    return source->format;
}

const char *source_format_name(enum source_format format)
{
    static const char *const names[] = {[SOURCE_SCRIPT] = "script",
                                        [SOURCE_VCD] = "VCD",
                                        [SOURCE_FST] = "FST",
                                        [SOURCE_SIGROK] = "sigrok session",
                                        [SOURCE_SALEAE] = "Saleae session",
                                        [SOURCE_DSVIEW] = "DSView session",
                                        [SOURCE_CSV] = "CSV"};
    return names[format];
}

const char *source_name(const struct source *source)
{
    return source->name;
}

/* Ends a last line that has no ending; false if there is none. DOS ends a file with Ctrl-Z. */
static bool end_last_line(struct source *source)
{
    if (source->end > source->start && source->text[source->end - 1] == '\x1A') {
        source->end--;
    }
    if (source->end == source->start) {
        return false;
    }
    source->text[source->end++] = '\n';
    source->text[source->end] = '\0';
    source->unended = true;
    return true;
}

/* Reads on until the text starts with a whole line, and gives that line's length. */
static enum source_status await_line(struct source *source, size_t *length, struct error *error)
{
    for (;;) {
        *length = strcspn(source->text + source->start, "\n");
        if (*length > MIB(INPUT_MAX_LINE_MIB)) {
            fail(error, "the line is longer than the limit of %d MiB", INPUT_MAX_LINE_MIB);
            return SOURCE_FAILED;
        }
        if (source->start + *length < source->end) {
            if (source->text[source->start + *length] == '\n') {
                return SOURCE_OK;
            }
            fail(error, "the line holds a zero byte, so the file is corrupt or is not text");
            return SOURCE_FAILED;
        }
        if (!bytes_next(&source->bytes, error)) {
            return SOURCE_FAILED;
        }
        if (source->bytes.size > 0) {
            append_block(source);
        } else if (!end_last_line(source)) {
            source->text[source->end] = '\0';
            return SOURCE_END;
        }
    }
}

enum source_status source_line(struct source *source, char **line, struct error *error)
{
    size_t length = 0;
    enum source_status status = await_line(source, &length, error);
    if (status == SOURCE_FAILED) {
        fail_within(error, source->name, source->line + 1);
    } else if (status == SOURCE_OK) {
        *line = source->text + source->start;
        (*line)[length] = '\0';
        source->start += length + 1;
        source->line++;
    }
    return status;
}

enum source_status source_lines(struct source *source, char **start, char **end,
                                struct error *error)
{
    size_t length = 0;
    enum source_status status = await_line(source, &length, error);
    if (status == SOURCE_OK) {
        *start = source->text + source->start;
        *end = strrchr(*start, '\n') + 1;
        source->start += (size_t)(*end - *start);
    }
    return status;
}

unsigned long source_line_number(const struct source *source)
{
    return source->line;
}

bool source_line_unended(const struct source *source)
{
    return source->unended;
}

bool source_rewind(struct source *source, struct error *error)
{
    if (!bytes_rewind(&source->bytes, error) || !bytes_next(&source->bytes, error)) {
        return fail_in_file(source, error);
    }
    start_text(source);
    return true;
}

void source_read_once(struct source *source)
{
    source->bytes.read_once = true;
}

struct archive *source_archive(const struct source *source)
{
    return source->archive;
}

int source_descriptor(struct source *source, struct error *error)
{
    if (!bytes_make_file(&source->bytes, error)) {
        fail_in_file(source, error);
        return -1;
    }
    return fileno(source->bytes.file);
}
