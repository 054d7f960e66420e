/* Plain IEEE 1364 VCD, which any reader takes: one item a line, and text as vectors of ASCII. */
#include "sim/results/wave/format.h"

#include "sim/base/memory.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

struct vcd {
    FILE *file;
    bool defined;
};

/* None of these letters can start a value, so a reader that splits at spaces never loses step. */
static void put_identifier(FILE *file, unsigned number)
{
    static const char letters[] = "acdefgijkmnopqtvy";
    do {
        putc_unlocked(letters[number % (sizeof letters - 1)], file);
        number /= sizeof letters - 1;
    } while (number != 0);
}

static void *vcd_open(const struct dump_setup *setup, unsigned signal_count, const char *comment)
{
    (void)signal_count;
    struct vcd *vcd = allocate(1, sizeof *vcd);
    vcd->file = setup->file;
    fputs("$version " DUMP_VERSION " $end\n", vcd->file);
    if (comment != NULL) {
        fprintf(vcd->file, "$comment %s $end\n", comment);
    }
    bool whole = setup->tick == SED_NS;
    fprintf(vcd->file, "$timescale %" PRId64 "%s $end\n", whole ? 1 : setup->tick,
            whole ? "ns" : "ps");
    return vcd;
}

static void vcd_enter_scope(void *writer, const char *name)
{
    const struct vcd *vcd = writer;
    fprintf(vcd->file, "$scope module %s $end\n", name);
}

static void vcd_declare(void *writer, const struct signal *signal)
{
    const struct vcd *vcd = writer;
    unsigned width = signal->kind == SIGNAL_TEXT ? 8 * SIGNAL_MAX_TEXT : signal->width;
    if (signal->kind == SIGNAL_VOLTS) {
        fputs("$var real 64 ", vcd->file);
    } else {
        fprintf(vcd->file, "$var wire %u ", width);
    }
    put_identifier(vcd->file, signal->number);
    fprintf(vcd->file, " %s", signal->name);
    if (width > 1) {
        fprintf(vcd->file, " [%u:0]", width - 1);
    }
    fputs(" $end\n", vcd->file);
}

static void vcd_leave_scope(void *writer)
{
    const struct vcd *vcd = writer;
    fputs("$upscope $end\n", vcd->file);
}

static void vcd_set_time(void *writer, int64_t ticks)
{
    struct vcd *vcd = writer;
    if (!vcd->defined) {
        vcd->defined = true;
        fputs("$enddefinitions $end\n", vcd->file);
    }
    fprintf(vcd->file, "#%" PRId64 "\n", ticks);
}

static void put_text(FILE *file, const char *text)
{
    fputs_unlocked(*text == '\0' ? "b0" : "b", file);
    for (; *text != '\0'; text++) {
        for (int bit = 7; bit >= 0; bit--) {
            putc_unlocked("01"[*text >> bit & 1], file);
        }
    }
}

static void vcd_change(void *writer, const struct signal *signal)
{
    FILE *file = ((const struct vcd *)writer)->file;
    bool scalar = signal->width == 1;
    if (signal->kind == SIGNAL_TEXT) {
        put_text(file, signal->value);
    } else if (signal->kind == SIGNAL_VOLTS) {
        double volts = 0;
        memcpy(&volts, signal->value, sizeof volts);
        fprintf(file, "r%.3f", volts);
    } else {
        fputs_unlocked(scalar ? "" : "b", file);
        fputs_unlocked(signal->value, file);
    }
    if (!scalar) {
        putc_unlocked(' ', file);
    }
    put_identifier(file, signal->number);
    putc_unlocked('\n', file);
}

const struct dump_format dump_vcd = {
    vcd_open, vcd_enter_scope, vcd_declare, vcd_leave_scope, vcd_set_time, vcd_change, free,
};
