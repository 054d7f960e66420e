/* The words of a VCD, and its reader. */
#include "sim/sources/capture/vcd.h"

#include "sim/base/memory.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

void vcd_attach(struct vcd *vcd, struct source *source)
{
    vcd->source = source;
    vcd->at = NULL;
    vcd->end = NULL;
    vcd->line = 1;
    vcd->status = SOURCE_OK;
}

bool vcd_next_lines(struct vcd *vcd, struct error *error)
{
    vcd->at = vcd->end;
    if (vcd->status == SOURCE_OK) {
        vcd->status = source_lines(vcd->source, &vcd->at, &vcd->end, error);

        /* The last line's ending starts no further line. */
        vcd->line -= vcd->status == SOURCE_END;
    }
    return vcd->status == SOURCE_OK;
}

bool word_is(struct word word, const char *keyword)
{
    return word.length == strlen(keyword) && strncasecmp(word.text, keyword, word.length) == 0;
}

int word_shown(struct word word)
{
    enum { MOST = 40 };
    return word.length < MOST ? (int)word.length : MOST;
}

bool vcd_take_section(struct vcd *vcd, char *text, size_t size, struct error *error)
{
    unsigned long first_line = vcd->line;
    size_t used = 0;
    while (vcd_seek_word(vcd, error)) {
        struct word word = vcd_take_word(vcd);
        if (word_is(word, "$end")) {
            text[used > 0 ? used - 1 : 0] = '\0';
            return true;
        }
        size_t length = word.length < size - used ? word.length : size - used;
        memcpy(text + used, word.text, length);
        used += length;
        if (used < size) {
            text[used++] = ' ';
        }
    }
    return vcd->status == SOURCE_END &&
           fail(error, "the file ends, and the section from line %lu has no $end", first_line);
}

struct vcd_file {
    struct vcd vcd;
    bool at_changes; /* the header was the last thing read */
};

static bool open_file(struct capture *capture, struct error *error)
{
    struct vcd_file *file = allocate(1, sizeof *file);
    capture->state = file;
    file->vcd.capture = capture;
    file->at_changes = true;
    vcd_attach(&file->vcd, capture->source);
    return vcd_read_header(&file->vcd, error) ||
           fail_within(error, capture_name(capture), file->vcd.line);
}

static bool read_file(struct capture *capture, enum capture_pass pass, struct error *error)
{
    struct vcd_file *file = capture->state;
    bool again = !file->at_changes;
    file->at_changes = false;
    if (again) {
        if (!source_rewind(capture->source, error)) {
            return false;
        }
        vcd_attach(&file->vcd, capture->source);
    }
    if (pass == CAPTURE_LAST_PASS) {
        source_read_once(capture->source);
    }
    bool read =
        (!again || vcd_skip_header(&file->vcd, error)) && vcd_read_changes(&file->vcd, error);
    return read || fail_within(error, capture_name(capture), file->vcd.line);
}

static void close_file(void *state)
{
    struct vcd_file *file = state;
    identifiers_free(&file->vcd.identifiers);
    free(file);
}

const struct reader vcd_reader = {open_file, read_file, close_file};
