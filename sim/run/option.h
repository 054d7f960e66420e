/* Options as rows of a table, which the parser, --help and the man page all read. */
#ifndef SIM_RUN_OPTION_H
#define SIM_RUN_OPTION_H

#include "sim/base/error.h"

#include <stddef.h>

/* What a set of options is for, as bits so that a row can name several. */
enum option_use {
    USE_INPUT = 1 << 0,  /* a run of a script or a capture */
    USE_RANDOM = 1 << 1, /* a run of random traffic */
    USE_LIVE = 1 << 2,   /* a run whose caller drives the pins */
    USE_TIMING = 1 << 3, /* the list of AC limits */
    USE_PARTS = 1 << 4,
    USE_LISTING = 1 << 5, /* any other list */
    USE_RUNS = USE_INPUT | USE_RANDOM | USE_LIVE,
    USE_ANY = USE_RUNS | USE_TIMING | USE_PARTS | USE_LISTING,
};

struct value_type {
    bool (*take)(void *field, const char *text); /* stores the value in the option's field */
    const char *wanted;                          /* completes "it is not ..." */
    bool may_be_empty;
};

struct option_info {
    const char *name;
    const char *value; /* its name in the help; NULL for a flag */
    unsigned uses;
    const struct value_type *type;
    size_t field; /* an offset into the struct that the table fills */
    const char *help;
};

struct option_group {
    const char *title;
    const struct option_info *options;
    size_t count;
    bool shapes_run; /* a replay needs these options too */
};

/* The row that "--name" or "--name=value" names, or NULL. Names are never abbreviated, so that a
 * new option cannot break an old command line. */
const struct option_info *option_find(const struct option_group *group, const char *word);

/* Stores the option at `*next` in `target`, and leaves `next` on its last word. */
bool option_take(const struct option_info *option, void *target, char ***next, struct error *error);

#endif
