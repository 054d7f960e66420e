/* What dump.c asks of a file format, in the order of the calls. */
#ifndef SIM_RESULTS_WAVE_FORMAT_H
#define SIM_RESULTS_WAVE_FORMAT_H

#include "sim/results/wave/dump.h"

#define DUMP_VERSION "sedlcd " SEDLCD_VERSION ", waves 1"

struct dump_format {
    /* Returns the writer that the others take. `comment` may be NULL. */
    void *(*open)(const struct dump_setup *setup, unsigned signal_count, const char *comment);
    void (*enter_scope)(void *writer, const char *name);
    void (*declare)(void *writer, const struct signal *signal); /* by number, from 0 */
    void (*leave_scope)(void *writer);
    void (*set_time)(void *writer, int64_t ticks);
    void (*change)(void *writer, const struct signal *signal);
    void (*close)(void *writer);
};

#endif
