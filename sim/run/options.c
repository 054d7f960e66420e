#include "sim/run/options.h"

#include "model/ratings.h"
#include "sim/setup/modules.h"

#include <string.h>

enum { DEFAULT_SEED = 1, DEFAULT_COUNT = 10000 };

struct run_options run_options_default(enum option_use use)
{
    struct run_options options = {
        .use = use,
        .config = board_config_default(),
        .random = {.seed = DEFAULT_SEED, .count = DEFAULT_COUNT},
    };
    if (use != USE_INPUT) {
        options.config.front = use == USE_RANDOM ? FRONT_RANDOM : FRONT_LIVE;
    }
    return options;
}

void run_options_free(struct run_options *options)
{
    text_list_free(&options->pins);
    text_list_free(&options->waivers);
    text_list_free(&options->board_words);
    text_list_free(&options->words);
}

static const struct option_group *find_group(const char *word)
{
    for (size_t i = 0; i < option_group_count; i++) {
        if (option_find(&option_groups[i], word) != NULL) {
            return &option_groups[i];
        }
    }
    return NULL;
}

const struct option_info *run_options_find(const char *word)
{
    const struct option_group *group = find_group(word);
    return group != NULL ? option_find(group, word) : NULL;
}

bool run_options_take(struct run_options *options, char ***next, struct error *error)
{
    char **first = *next;
    const struct option_group *group = find_group(*first);
    if (group == NULL) {
        return fail(error, "unknown option '%.200s'; `sedlcd run --help` lists them", *first);
    }
    const struct option_info *option = option_find(group, *first);
    if ((option->uses & options->use) == 0) {
        return fail(error, "--%s is for %s only", option->name,
                    (option->uses & USE_INPUT) != 0 ? "input files" : "random traffic");
    }
    if (!option_take(option, options, next, error)) {
        return false;
    }
    for (; group->shapes_run && first <= *next; first++) {
        text_list_add(&options->board_words, *first, strlen(*first));
    }
    return true;
}

bool run_options_complete(struct run_options *options, struct error *error)
{
    if (options->parts == NULL && options->module == NULL) {
        return fail(error, "this needs --part, such as --part sed1565, or --module; `sedlcd parts` "
                           "and `sedlcd modules` list them");
    }
    const struct wave_options *wave = &options->wave;
    bool shapes_waves = wave->internals || wave->from != 0 || wave->to != 0 || wave->dot_count != 0;
    if (shapes_waves && wave->path == NULL) {
        return fail(error, "--wave-internals, --wave-window and --wave-dot need --wave FILE");
    }
    options->config.waivers = (const char *const *)options->waivers.items;
    options->config.waiver_count = options->waivers.count;
    if (options->module != NULL) {
        return module_apply(options->module, options->parts, options->vdd_given, &options->config,
                            error);
    }
    if (!board_config_set_parts(&options->config, options->parts, error)) {
        return false;
    }
    if (!options->vdd_given) {
        options->config.supply.vdd = options->config.chips[0].part->ratings->default_vdd;
    }
    return true;
}

bool run_options_read(struct run_options *options, const char *line, struct error *error)
{
    if (!text_list_split(&options->words, line, error)) {
        return false;
    }
    for (char **next = options->words.items; next != NULL && *next != NULL; next++) {
        if (!run_options_take(options, &next, error)) {
            return false;
        }
    }
    return run_options_complete(options, error);
}
