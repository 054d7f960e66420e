/* What the user asks of a run. Every front end takes the same options. */
#ifndef SIM_RUN_OPTIONS_H
#define SIM_RUN_OPTIONS_H

#include "sim/base/text_list.h"
#include "sim/results/wave/wave.h"
#include "sim/run/option.h"
#include "sim/setup/config.h"
#include "sim/sources/random/random.h"

enum file {
    FILE_PNG,
    FILE_PBM,
    FILE_LOG,
    FILE_JSON,
    FILE_JUNIT,
    FILE_HTML,
    FILE_SCRIPT,
    FILE_REPLAY,
    FILE_COUNT
};

struct run_options {
    enum option_use use;
    const char *input;

    const char *parts;
    const char *module;
    struct board_config config;
    bool vdd_given;
    bool resolution_given;
    struct text_list pins;
    struct text_list waivers;
    struct random_run random;

    const char *files[FILE_COUNT];
    struct wave_options wave;
    const char *port;
    const char *screens;
    const char *expect;
    bool quiet;

    struct text_list board_words; /* the arguments that a replay needs too */
    struct text_list words;       /* those of run_options_read */
};

extern const struct option_group option_groups[];
extern const size_t option_group_count;

struct run_options run_options_default(enum option_use use);
void run_options_free(struct run_options *options);

/* The row of the option that `word` names, whatever its uses; NULL if there is none. */
const struct option_info *run_options_find(const char *word);

/* Takes the option at `*next`, and leaves `next` on its last word. The words must last. */
bool run_options_take(struct run_options *options, char ***next, struct error *error);

/* After the last option: checks that they go together, and puts the parts into `config`. */
bool run_options_complete(struct run_options *options, struct error *error);

/* Takes all options of a line such as "--part sed1565 --png 'my lcd.png'", and completes them. */
bool run_options_read(struct run_options *options, const char *line, struct error *error);

#endif
