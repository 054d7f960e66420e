/* FST files, read through a child process. */
#include "sim/base/memory.h"
#include "sim/base/quantity.h"
#include "sim/sources/capture/fst_child.h"
#include "sim/sources/capture/vcd.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

struct fst {
    struct vcd vcd;
    struct fst_request request;
};

/* A file is a chain of blocks, each a type and a length. The library would take a broken chain for
 * the end, and so pass over a part of the capture in silence. */
static bool check_blocks(const struct fst_request *request, struct error *error)
{
    enum { LAST_TYPE = 8, WRAPPER = 254, HEAD = 9 };
    for (uint64_t offset = 0; offset < request->size;) {
        unsigned char head[HEAD] = {0};
        bool whole = pread(request->descriptor, head, HEAD, (off_t)offset) == HEAD;
        uint64_t length = 0;
        for (size_t i = 1; i < HEAD; i++) {
            length = length << 8 | head[i];
        }
        if (!whole || (head[0] > LAST_TYPE && head[0] != WRAPPER) || length < HEAD - 1 ||
            length >= request->size - offset) {
            return fail(error,
                        "the FST is cut off or corrupt in the block at byte %" PRIu64
                        "; did the simulator close it?",
                        offset);
        }
        offset += 1 + length;
    }
    return true;
}

static bool converse(struct fst *fst, bool (*take)(struct vcd *, struct error *),
                     struct error *error)
{
    pid_t child = 0;
    FILE *stream = fst_child_start(&fst->request, &child);
    if (stream == NULL) {
        return fail(error, "cannot start a process to read the FST: %s", strerror(errno));
    }
    struct source *text = source_open_stream("the FST's content", stream, error);
    bool taken = false;
    if (text != NULL) {
        source_read_once(text);
        vcd_attach(&fst->vcd, text);
        taken = take(&fst->vcd, error);
    }
    bool at_end = text == NULL || taken || fst->vcd.status == SOURCE_END;
    source_close(text);
    if (!fst_child_finish(child, at_end) && !fst->vcd.capture->refused) {
        return fail(error, "the FST is corrupt, or unpacks past the limits");
    }
    return taken;
}

static bool open_file(struct capture *capture, struct error *error)
{
    struct fst *fst = allocate(1, sizeof *fst);
    capture->state = fst;
    fst->vcd.capture = capture;
    fst->request.descriptor = source_descriptor(capture->source, error);
    if (fst->request.descriptor < 0) {
        return false;
    }
    fst->request.size = (uint64_t)lseek(fst->request.descriptor, 0, SEEK_END);
    return (check_blocks(&fst->request, error) && converse(fst, vcd_read_header, error)) ||
           capture_fail_in(capture, "", error);
}

static bool read_file(struct capture *capture, enum capture_pass pass, struct error *error)
{
    (void)pass;
    struct fst *fst = capture->state;
    fst->request.identifiers = &fst->vcd.identifiers;
    fst->request.wanted = capture->sink.wanted;
    if (converse(fst, vcd_read_changes, error)) {
        return true;
    }
    char place[96];
    snprintf(place, sizeof place, "at %s", format_time(capture->now).text);
    return capture_fail_in(capture, place, error);
}

static void close_file(void *state)
{
    struct fst *fst = state;
    identifiers_free(&fst->vcd.identifiers);
    free(fst);
}

const struct reader fst_reader = {open_file, read_file, close_file};
