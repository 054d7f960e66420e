#include "sim/results/wave/gtkw.h"

#include "sim/base/memory.h"

#include <inttypes.h>
#include <math.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

/* The flags of a trace in a save file. */
enum {
    FLAG_HEX = 1 << 1,
    FLAG_DECIMAL = 1 << 2,
    FLAG_BINARY = 1 << 3,
    FLAG_RIGHT_JUSTIFY = 1 << 5,
    FLAG_BLANK = 1 << 9,
    FLAG_ASCII = 1 << 11,
    FLAG_ANALOG_STEP = 1 << 15,
    FLAG_MORE_HEIGHT = 1 << 17,
    FLAG_REAL = 1 << 18,
    FLAG_SCALE_TO_ALL_DATA = 1 << 19,
    FLAG_GROUP_BEGIN = 1 << 23,
    FLAG_GROUP_END = 1 << 24,
};

/* In pixels. GTKWave's zoom is the time that ZOOM_WIDTH of them show, as a power of 1/2. The waves
 * get a little less than WAVES_WIDTH: a view past the dump's end is put back to its start. */
enum { WINDOW_WIDTH = 1400, WINDOW_HEIGHT = 960, NAMES_WIDTH = 330, WAVES_WIDTH = 1030 };
enum { ZOOM_WIDTH = 200, NAMED_MARKERS = 26 };

static const struct {
    const char *title;
    unsigned rows; /* of each trace */
} groups[GROUP_COUNT] = {
    [GROUP_CHECKS] = {"Checks", 1},
    [GROUP_BUS] = {"Host bus", 1},
    [GROUP_ACCESSES] = {"Accesses", 1},
    [GROUP_REGISTERS] = {"Registers", 1},
    [GROUP_SCAN] = {"Scan", 1},
    [GROUP_LEVELS] = {"COM and SEG levels", 1},
    [GROUP_VOLTS] = {"COM and SEG volts", 2},
    [GROUP_DOTS] = {"Volts across a dot", 4},
    [GROUP_COMPARE] = {"RTL beside model", 1},
    [GROUP_INTERNALS] = {"RTL internals", 1},
};

static const enum group orders[][GROUP_COUNT] = {
    [SUBJECT_DRIVE] = {GROUP_SCAN, GROUP_LEVELS, GROUP_VOLTS, GROUP_DOTS, GROUP_CHECKS, GROUP_BUS,
                       GROUP_ACCESSES, GROUP_REGISTERS, GROUP_COMPARE, GROUP_INTERNALS},
    [SUBJECT_BUS] = {GROUP_CHECKS, GROUP_BUS, GROUP_ACCESSES, GROUP_REGISTERS, GROUP_SCAN,
                     GROUP_LEVELS, GROUP_VOLTS, GROUP_DOTS, GROUP_COMPARE, GROUP_INTERNALS},
    [SUBJECT_CLOCK] = {GROUP_CHECKS, GROUP_SCAN, GROUP_LEVELS, GROUP_VOLTS, GROUP_DOTS, GROUP_BUS,
                       GROUP_ACCESSES, GROUP_REGISTERS, GROUP_COMPARE, GROUP_INTERNALS},
    [SUBJECT_MISMATCH] = {GROUP_CHECKS, GROUP_COMPARE, GROUP_BUS, GROUP_ACCESSES, GROUP_SCAN,
                          GROUP_REGISTERS, GROUP_LEVELS, GROUP_VOLTS, GROUP_DOTS, GROUP_INTERNALS},
};

struct trace *gtkw_add(struct gtkw *gtkw, enum group group, const struct signal *signal,
                       enum colour colour, const char *label, ...)
{
    gtkw->traces = reallocate(gtkw->traces, gtkw->count + 1, sizeof *gtkw->traces);
    struct trace *trace = &gtkw->traces[gtkw->count++];
    *trace = (struct trace){.group = group, .signal = signal, .colour = colour};
    va_list arguments;
    va_start(arguments, label);
    vsnprintf(trace->label, sizeof trace->label, label, arguments);
    va_end(arguments);

    /* GTKWave would take a full stop for the end of a scope, and show only what follows. */
    for (char *stop = trace->label; (stop = strchr(stop, '.')) != NULL;) {
        *stop = ' ';
    }
    return trace;
}

void gtkw_free(struct gtkw *gtkw)
{
    free(gtkw->traces);
}

/* GTKWave looks for the dump where it was from the layout, so bare names let the pair move. A line
 * cannot hold a line break: with such a name the user gives GTKWave both files. */
static void write_paths(FILE *file, const char *dump_path, const char *path)
{
    if (strpbrk(basename(path), "\n\r") == NULL) {
        fprintf(file, "[dumpfile] \"%s\"\n[savefile] \"%s\"\n", basename(dump_path),
                basename(path));
    }
}

static void write_focus(FILE *file, const struct focus *focus, sed_time tick)
{
    /* GTKWave counts in the timescale's unit, whatever its multiplier. */
    sed_time unit = tick == SED_NS ? SED_NS : 1;
    double span = (double)(focus->to - focus->from) / (double)unit;
    fprintf(file, "[timestart] %" PRId64 "\n", focus->from / unit);
    fprintf(file, "[size] %d %d\n[pos] -1 -1\n", WINDOW_WIDTH, WINDOW_HEIGHT);
    fprintf(file, "*%f %" PRId64, -log2(fmax(1, span * ZOOM_WIDTH / WAVES_WIDTH)),
            focus->cursor / unit);
    for (size_t i = 0; i < NAMED_MARKERS; i++) {
        bool set = i < COUNT_OF(focus->markers) && focus->markers[i].name[0] != '\0';
        fprintf(file, " %" PRId64, set ? focus->markers[i].time / unit : -1);
    }
    fputc('\n', file);
    for (size_t i = 0; i < COUNT_OF(focus->markers); i++) {
        if (focus->markers[i].name[0] != '\0') {
            fprintf(file, "[markername] %c%s\n", (int)('A' + i), focus->markers[i].name);
        }
    }
    fprintf(file, "[sst_width] 1\n[signals_width] %d\n[sst_expanded] 0\n", NAMES_WIDTH);
}

static unsigned trace_flags(const struct trace *trace)
{
    switch (trace->signal->kind) {
    case SIGNAL_VOLTS:
        return FLAG_REAL | FLAG_ANALOG_STEP | FLAG_SCALE_TO_ALL_DATA;
    case SIGNAL_TEXT:
        return FLAG_ASCII;
    default:
        return trace->signal->width == 1 ? FLAG_BINARY : trace->decimal ? FLAG_DECIMAL : FLAG_HEX;
    }
}

static void write_trace(FILE *file, const struct gtkw *gtkw, const struct trace *trace,
                        const struct dump_format *format)
{
    const struct signal *signal = trace->signal;
    fprintf(file, "@%x\n", trace_flags(trace) | FLAG_RIGHT_JUSTIFY);
    if (trace->colour != PLAIN) {
        fprintf(file, "[color] %d\n", trace->colour);
    }
    fputs("+{", file);
    if (gtkw->name_chips && !trace->of_board) {
        fprintf(file, "%.*s ", (int)strcspn(signal->scope, "."), signal->scope);
    }
    fprintf(file, "%s} %s.%s", trace->label, signal->scope, signal->name);
    bool ascii = signal->kind == SIGNAL_TEXT && format == &dump_vcd;
    unsigned width = ascii ? 8 * SIGNAL_MAX_TEXT : signal->width;
    if (width > 1) {
        fprintf(file, "[%u:0]", width - 1);
    }
    fputc('\n', file);
    for (unsigned row = 1; row < groups[trace->group].rows; row++) {
        fprintf(file, "@%x\n-\n", FLAG_MORE_HEIGHT);
    }
    if (trace->caption[0] != '\0') {
        fprintf(file, "@%x\n-%s\n", FLAG_BLANK, trace->caption);
    }
}

static void write_group(FILE *file, const struct gtkw *gtkw, enum group group,
                        const struct dump_format *format)
{
    bool begun = false;
    for (size_t i = 0; i < gtkw->count; i++) {
        if (gtkw->traces[i].group != group) {
            continue;
        }
        if (!begun) {
            begun = true;
            fprintf(file, "@%x\n-%s\n", FLAG_GROUP_BEGIN | FLAG_BLANK, groups[group].title);
        }
        write_trace(file, gtkw, &gtkw->traces[i], format);
    }
    if (begun) {
        fprintf(file, "@%x\n-%s\n", FLAG_GROUP_END | FLAG_BLANK, groups[group].title);
    }
}

void gtkw_write(const struct gtkw *gtkw, const struct focus *focus, const struct dump_setup *dump,
                const char *path, FILE *file)
{
    fputs("[*] Written by sedlcd " SEDLCD_VERSION ". Keep it beside its dump.\n", file);
    write_paths(file, dump->path, path);
    write_focus(file, focus, dump->tick);
    for (size_t i = 0; i < GROUP_COUNT; i++) {
        write_group(file, gtkw, orders[focus->subject][i], dump->format);
    }
}
