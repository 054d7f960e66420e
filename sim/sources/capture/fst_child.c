#include "sim/sources/capture/fst_child.h"

#include "sim/base/memory.h"
#include "sim/sources/capture/limits.h"

#include "gtkwave/fstapi.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>

struct converter {
    void *fst;
    FILE *out;
    uint64_t time;
    uint64_t changes;
    time_t patience; /* seconds of processor time that may pass with no progress */
};

static void note_progress(const struct converter *converter)
{
    struct itimerval timer = {.it_value = {.tv_sec = converter->patience}};
    setitimer(ITIMER_PROF, &timer, NULL);
}

static void lower_limit(int resource, uint64_t most)
{
    struct rlimit limit;
    if (getrlimit(resource, &limit) == 0 && most < limit.rlim_cur) {
        limit.rlim_cur = most;
        setrlimit(resource, &limit);
    }
}

static uint64_t address_space_in_use(void)
{
    char text[32] = "";
    FILE *file = fopen("/proc/self/statm", "r");
    if (file != NULL) {
        text[fread(text, 1, sizeof text - 1, file)] = '\0';
        fclose(file);
    }
    return strtoull(text, NULL, 10) * (uint64_t)sysconf(_SC_PAGESIZE);
}

/* The library calls exit(), which must not run the parent's handlers or flush its files. */
static void leave_at_once(void)
{
    _exit(1);
}

static void confine(uint64_t file_size)
{
    for (int number = 1; number < NSIG; number++) {
        signal(number, SIG_DFL);
    }
    atexit(leave_at_once);
    int nowhere = open("/dev/null", O_WRONLY);
    dup2(nowhere, STDOUT_FILENO);
    dup2(nowhere, STDERR_FILENO);
    lower_limit(RLIMIT_CORE, 0);
    lower_limit(RLIMIT_FSIZE, GIB(INPUT_MAX_UNPACKED_GIB));
    lower_limit(RLIMIT_AS, address_space_in_use() + MIB(INPUT_FST_MEMORY_MIB) + 8 * file_size);
}

static void write_variable(FILE *out, const struct fstHierVar *variable)
{
    bool real = variable->typ == FST_VT_VCD_REAL || variable->typ == FST_VT_VCD_REAL_PARAMETER ||
                variable->typ == FST_VT_VCD_REALTIME || variable->typ == FST_VT_SV_SHORTREAL;
    bool logic = !real && variable->typ != FST_VT_GEN_STRING && variable->typ != FST_VT_VCD_EVENT;
    fprintf(out, "$var wire %" PRIu32 " %" PRIu32 " %s $end\n", logic ? variable->length : 0,
            variable->handle, variable->name);
}

static bool write_declarations(const struct converter *converter)
{
    FILE *out = converter->out;
    fprintf(out, "$timescale 1e%d s $end\n", fstReaderGetTimescale(converter->fst));
    const struct fstHier *item = NULL;
    uint64_t variables = 0;
    while ((item = fstReaderIterateHier(converter->fst)) != NULL) {
        if (item->htyp == FST_HT_SCOPE) {
            fprintf(out, "$scope module %s $end\n", item->u.scope.name);
        } else if (item->htyp == FST_HT_UPSCOPE) {
            fputs("$upscope $end\n", out);
        } else if (item->htyp == FST_HT_VAR) {
            write_variable(out, &item->u.var);
            variables++;
        } else if (item->htyp == FST_HT_ATTRBEGIN && item->u.attr.typ == FST_AT_MISC &&
                   item->u.attr.subtype == FST_MT_COMMENT) {
            fprintf(out, "$comment %s $end\n", item->u.attr.name);
        }
    }
    fputs("$enddefinitions $end\n", out);
    return variables == fstReaderGetVarCount(converter->fst);
}

/* Ends a line with a number. fprintf would take longer than the unpacking does. */
static void end_line(FILE *out, char before, uint64_t number)
{
    char text[24];
    char *at = text + sizeof text;
    *--at = '\n';
    do {
        *--at = (char)('0' + number % 10);
        number /= 10;
    } while (number != 0);
    *--at = before;
    fwrite_unlocked(at, 1, (size_t)(text + sizeof text - at), out);
}

static void write_time(struct converter *converter, uint64_t time)
{
    converter->time = time;
    end_line(converter->out, '#', time);
}

static void write_change(void *context, uint64_t time, fstHandle handle, const unsigned char *value)
{
    enum { CHANGES_BETWEEN_NOTES = 1 << 16 };
    struct converter *converter = context;
    if (++converter->changes % CHANGES_BETWEEN_NOTES == 0) {
        note_progress(converter);
    }
    if (time != converter->time) {
        write_time(converter, time);
    }

    /* A port's value is its states and two strengths. */
    const char *digits = (const char *)value;
    putc_unlocked(strchr(digits, ' ') != NULL ? 'p' : 'b', converter->out);
    fputs_unlocked(digits, converter->out);
    end_line(converter->out, ' ', handle);
}

static bool write_changes(struct converter *converter, const struct fst_request *request)
{
    void *fst = converter->fst;
    fstReaderClrFacProcessMaskAll(fst);
    for (uint32_t channel = 0; channel < request->identifiers->count; channel++) {
        const char *handle = request->identifiers->by_channel[channel].code;
        if (request->wanted[channel]) {
            fstReaderSetFacProcessMask(fst, (fstHandle)strtoul(handle, NULL, 10));
        }
    }

    /* This line marks the text as a VCD. */
    fputs("$comment changes $end\n", converter->out);
    write_time(converter, fstReaderGetStartTime(fst));
    bool read = fstReaderIterBlocks(fst, write_change, converter, NULL) != 0;
    write_time(converter, fstReaderGetEndTime(fst));
    return read && !fstReaderGetFseekFailed(fst);
}

static bool convert(const struct fst_request *request, int output)
{
    enum { LEAST_PATIENCE = 3, SLOWEST_MIB_A_SECOND = 4 };
    struct converter converter = {
        .out = fdopen(output, "w"),
        .patience = LEAST_PATIENCE + (time_t)(request->size / MIB(SLOWEST_MIB_A_SECOND)),
    };
    confine(request->size);
    note_progress(&converter);

    /* By this name the library also keeps its temporary files out of the input's folder. */
    char path[32];
    snprintf(path, sizeof path, "/dev/fd/%d", request->descriptor);
    converter.fst = fstReaderOpen(path);
    if (converter.fst == NULL || converter.out == NULL) {
        return false;
    }
    bool written = request->identifiers == NULL ? write_declarations(&converter)
                                                : write_changes(&converter, request);
    return fflush(converter.out) == 0 && written;
}

FILE *fst_child_start(const struct fst_request *request, pid_t *child)
{
    int ends[2];
    if (pipe(ends) != 0) {
        return NULL;
    }
    *child = fork();
    if (*child == 0) {
        close(ends[0]);
        _exit(convert(request, ends[1]) ? 0 : 1);
    }
    close(ends[1]);
    if (*child < 0) {
        close(ends[0]);
        return NULL;
    }
    return fdopen(ends[0], "r");
}

bool fst_child_finish(pid_t child, bool read_to_the_end)
{
    if (!read_to_the_end) {
        kill(child, SIGKILL);
    }
    int status = 0;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
    }
    bool stopped_by_us = !read_to_the_end && WIFSIGNALED(status) &&
                         (WTERMSIG(status) == SIGKILL || WTERMSIG(status) == SIGPIPE);
    return status == 0 || stopped_by_us;
}
