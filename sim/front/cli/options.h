/* The verbs and options as data. The parser, --help and the man page all read these tables. */
#ifndef SIM_FRONT_CLI_OPTIONS_H
#define SIM_FRONT_CLI_OPTIONS_H

#include "sim/front/cli/values.h"

struct verb_info {
    const char *name;
    const char *synopsis;
    const char *summary;
    bool takes_input;
    bool takes_part;
};

struct option_info {
    const char *name;
    const char *value; /* its name in the help; NULL for a flag */
    unsigned verbs;    /* one bit for each enum verb */
    const struct value_type *type;
    size_t field; /* an offset into struct call */
    const char *help;
};

struct option_group {
    const char *title;
    bool shapes_run; /* a replay needs these options too */
    const struct option_info *options;
    size_t count;
};

extern const struct verb_info verbs[VERB_COUNT];
extern const struct option_group option_groups[];
extern const size_t option_group_count;

static inline bool option_applies(const struct option_info *option, enum verb verb)
{
    return (option->verbs >> verb & 1) != 0;
}

#endif
