/* What the user asked for on the command line. */
#ifndef SIM_FRONT_CLI_CALL_H
#define SIM_FRONT_CLI_CALL_H

#include "sim/run/options.h"

enum verb {
    VERB_RUN,
    VERB_RANDOM,
    VERB_SIGNALS,
    VERB_PARTS,
    VERB_MODULES,
    VERB_TIMING,
    VERB_COUNT,
    VERB_NONE
};

struct verb_info {
    const char *name;
    const char *synopsis;
    const char *summary;
    enum option_use use;
    bool takes_input;
};

extern const struct verb_info verbs[VERB_COUNT];
extern const struct option_group general_options;

struct call {
    enum verb verb;
    bool help;
    bool version;
    struct run_options options;
};

/* `arguments` start after the program's name and outlive the call. Free the options whatever the
 * result. */
bool call_parse(struct call *call, char **arguments, struct error *error);

#endif
