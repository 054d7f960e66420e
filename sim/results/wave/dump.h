/* A set of signals and their changes, written as VCD or FST. */
#ifndef SIM_RESULTS_WAVE_DUMP_H
#define SIM_RESULTS_WAVE_DUMP_H

#include "model/units.h"
#include "sim/base/error.h"

#include <stdio.h>

enum { SIGNAL_MAX_TEXT = 64 };

enum signal_kind { SIGNAL_BITS, SIGNAL_VOLTS, SIGNAL_TEXT };

struct signal {
    char *scope; /* "chip0.registers" */
    char *name;
    enum signal_kind kind;
    unsigned width; /* in bits; 0 for volts and text */

    /* The rest is the dump's own. A value is a character a bit, a double, or the words. */
    struct dump *dump;
    unsigned number;
    unsigned size; /* of the value, which a zero byte follows */
    char *value;
    char *written; /* the value that the file has */
    bool touched;
    struct signal *next_touched;
};

struct dump_setup {
    const struct dump_format *format;
    FILE *file;
    const char *path;
    sed_time end;
    sed_time tick;       /* the timescale: 1, 10, 100 or 1000 ps */
    sed_time resolution; /* the sample period to state, or 0 */
};

extern const struct dump_format dump_vcd;
extern const struct dump_format dump_fst;

struct dump *dump_make(const struct dump_setup *setup);
void dump_free(struct dump *dump);

/* Declares a signal in a scope of a chip, or with `scope` NULL among its pins. The name is a printf
 * format, and may start with further scopes. `width` counts for SIGNAL_BITS only. */
struct signal *dump_add(struct dump *dump, unsigned chip, const char *scope, enum signal_kind kind,
                        unsigned width, const char *name, ...) PRINTF_LIKE(6);

/* Ends the declarations. */
void dump_begin(struct dump *dump);

/* Writes the values that changed since the last call, and the first time all of them. */
void dump_write(struct dump *dump, sed_time time);

/* After dump_begin. A failed write shows when the file is closed. */
void dump_end(struct dump *dump);

/* Each does nothing with NULL, which stands for a signal that this dump leaves out. */
void signal_set(struct signal *signal, uint64_t value);
void signal_set_wires(struct signal *signal, uint64_t level, uint64_t unknown, uint64_t floating);
void signal_set_bytes(struct signal *signal, const uint8_t *bytes); /* least significant first */
void signal_set_volts(struct signal *signal, double volts);
void signal_set_text(struct signal *signal, const char *text); /* "" is nothing to say */
void signal_add_text(struct signal *signal, const char *text); /* as much as fits */

#endif
