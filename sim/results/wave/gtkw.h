/* A GTKWave save file: which signals to show, in which groups, and where to open. */
#ifndef SIM_RESULTS_WAVE_GTKW_H
#define SIM_RESULTS_WAVE_GTKW_H

#include "sim/results/wave/dump.h"

enum group {
    GROUP_CHECKS,
    GROUP_BUS,
    GROUP_ACCESSES,
    GROUP_REGISTERS,
    GROUP_SCAN,
    GROUP_LEVELS,
    GROUP_VOLTS,
    GROUP_DOTS,
    GROUP_COMPARE,
    GROUP_INTERNALS,
    GROUP_COUNT
};

/* GTKWave's own numbers. */
enum colour { PLAIN, RED, ORANGE, YELLOW, GREEN, BLUE, INDIGO, VIOLET };

/* What the layout opens on. The groups that show it come first. */
enum subject { SUBJECT_DRIVE, SUBJECT_BUS, SUBJECT_CLOCK, SUBJECT_MISMATCH };

struct marker {
    sed_time time;
    char name[SIGNAL_MAX_TEXT + 1]; /* "" if there is no such marker */
};

struct focus {
    enum subject subject;
    sed_time from;
    sed_time to;
    sed_time cursor; /* where GTKWave reads the values beside the names */
    struct marker markers[2];
};

struct trace {
    enum group group;
    const struct signal *signal;
    enum colour colour;
    bool decimal;
    bool of_board; /* its label names no chip */
    char label[96];
    char caption[96]; /* for a row of its own below, or "" */
};

/* Start it zeroed, with `name_chips` set. */
struct gtkw {
    bool name_chips; /* each label starts with its chip */
    struct trace *traces;
    size_t count;
};

/* Adds a signal at the end of a group. The trace is valid until the next call. */
struct trace *gtkw_add(struct gtkw *gtkw, enum group group, const struct signal *signal,
                       enum colour colour, const char *label, ...) PRINTF_LIKE(5);

void gtkw_write(const struct gtkw *gtkw, const struct focus *focus, const struct dump_setup *dump,
                const char *path, FILE *file);
void gtkw_free(struct gtkw *gtkw);

#endif
