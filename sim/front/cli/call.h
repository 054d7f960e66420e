/* What the user asked for on the command line. */
#ifndef SIM_FRONT_CLI_CALL_H
#define SIM_FRONT_CLI_CALL_H

#include "sim/results/wave/wave.h"
#include "sim/setup/config.h"
#include "sim/sources/random/random.h"

enum status { STATUS_PASSED, STATUS_FAILED, STATUS_UNUSABLE };

enum verb { VERB_RUN, VERB_RANDOM, VERB_SIGNALS, VERB_PARTS, VERB_TIMING, VERB_COUNT, VERB_NONE };

enum file {
    FILE_PNG,
    FILE_PBM,
    FILE_LOG,
    FILE_JSON,
    FILE_JUNIT,
    FILE_SCRIPT,
    FILE_REPLAY,
    FILE_COUNT
};

/* Owns its texts. */
struct text_list {
    char **items;
    unsigned count;
};

struct call {
    enum verb verb;
    bool help;
    bool version;
    const char *input;

    const char *parts;
    struct board_config config;
    bool vdd_given;
    bool resolution_given;
    struct text_list pins;
    struct text_list waivers;
    struct random_run random;

    const char *files[FILE_COUNT];
    struct wave_options wave;
    const char *expect;
    double threshold; /* 0 is the part's usual one */
    bool quiet;

    struct text_list board_words; /* the arguments that a replay needs too */
};

/* `arguments` start after the program's name and outlive the call. Free it whatever the result. */
bool call_parse(struct call *call, char **arguments, struct error *error);
void call_free(struct call *call);

void text_list_add(struct text_list *list, const char *text, size_t length);

#endif
