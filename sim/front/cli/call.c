#include "sim/front/cli/call.h"

#include "sim/base/memory.h"
#include "sim/front/cli/options.h"
#include "sim/results/report/wording.h"

#include <stdlib.h>
#include <string.h>

enum { USUAL_SEED = 1, USUAL_COUNT = 10000 };

struct found_option {
    const struct option_group *group;
    const struct option_info *option;
};

void text_list_add(struct text_list *list, const char *text, size_t length)
{
    list->items = reallocate(list->items, list->count + 1, sizeof *list->items);
    list->items[list->count++] = memcpy(allocate(length + 1, 1), text, length);
}

static void text_list_free(struct text_list *list)
{
    for (unsigned i = 0; i < list->count; i++) {
        free(list->items[i]);
    }
    free(list->items);
}

static struct sentence list_verbs(void)
{
    struct sentence list = {""};
    for (enum verb verb = 0; verb < VERB_COUNT; verb++) {
        sentence_add(&list, "%s%s", verb > 0 ? ", " : "", verbs[verb].name);
    }
    return list;
}

static bool take_verb(struct call *call, const char *word, struct error *error)
{
    if (strcmp(word, "help") == 0) {
        call->help = true;
        return true;
    }
    for (enum verb verb = 0; verb < VERB_COUNT; verb++) {
        if (strcmp(word, verbs[verb].name) == 0) {
            call->verb = verb;
            return true;
        }
    }
    return fail(error, "unknown verb '%.200s'; the verbs are %s", word, list_verbs().text);
}

static bool take_word(struct call *call, const char *word, struct error *error)
{
    if (call->verb == VERB_NONE) {
        return take_verb(call, word, error);
    }
    const struct verb_info *verb = &verbs[call->verb];
    if (!verb->takes_input || call->input != NULL) {
        return fail(error, "%s takes %s input, so '%.200s' is one too many", verb->name,
                    verb->takes_input ? "one" : "no", word);
    }
    call->input = word;
    return true;
}

/* Names are never abbreviated, so that a new option cannot break an old command line. */
static struct found_option find_option(const char *name, size_t length)
{
    for (size_t i = 0; i < option_group_count; i++) {
        const struct option_group *group = &option_groups[i];
        for (const struct option_info *option = group->options;
             option < group->options + group->count; option++) {
            if (strlen(option->name) == length && strncmp(option->name, name, length) == 0) {
                return (struct found_option){group, option};
            }
        }
    }
    return (struct found_option){NULL, NULL};
}

static bool refuse_option(const struct call *call, const char *word, int length, bool exists,
                          struct error *error)
{
    if (call->verb == VERB_NONE) {
        return fail(error, "%s '%.*s'; the verbs are %s",
                    exists ? "a verb must come before" : "unknown option", length, word,
                    list_verbs().text);
    }
    const char *verb = verbs[call->verb].name;
    return fail(error, "%s '%.*s'; `sedlcd %s --help` lists the options of %s",
                exists ? "cannot use the option" : "unknown option", length, word, verb, verb);
}

/* Takes the option at `*next`, and leaves `next` on its last argument. */
static bool take_option(struct call *call, char ***next, struct error *error)
{
    char **first = *next;
    const char *word = strcmp(*first, "-h") == 0 ? "--help" : *first;
    size_t length = strcspn(word, "=");
    struct found_option found = find_option(word + 2, word[1] == '-' ? length - 2 : 0);
    const struct option_info *option = found.option;
    if (option == NULL || !option_applies(option, call->verb)) {
        return refuse_option(call, word, length < 200 ? (int)length : 200, option != NULL, error);
    }
    const char *value = word[length] == '=' ? word + length + 1 : NULL;
    if (option->value == NULL && value != NULL) {
        return fail(error, "--%s takes no value", option->name);
    }
    if (option->value != NULL && value == NULL && first[1] != NULL &&
        strncmp(first[1], "--", 2) != 0) {
        value = *++*next;
    }
    bool empty = value == NULL || (value[0] == '\0' && option->type != &preset_type);
    if (option->value != NULL && empty) {
        return fail(error, "--%s needs a value: %s", option->name, option->value);
    }
    if (!option->type->take((char *)call + option->field, value)) {
        return fail(error, "--%s: '%.200s' is not %s", option->name, value, option->type->wanted);
    }
    for (; found.group->shapes_run && first <= *next; first++) {
        text_list_add(&call->board_words, *first, strlen(*first));
    }
    return true;
}

static bool check_complete(struct call *call, struct error *error)
{
    if (call->verb == VERB_NONE) {
        fail(error, "no verb is given; the verbs are %s", list_verbs().text);
        error_help(error, "Try `sedlcd --help`.\n");
        return false;
    }
    const struct verb_info *verb = &verbs[call->verb];
    if (verb->takes_input && call->input == NULL) {
        return fail(error, "no input is given; usage: sedlcd %s %s", verb->name, verb->synopsis);
    }
    if (!verb->takes_part) {
        return true;
    }
    if (call->parts == NULL) {
        return fail(error, "%s needs --part, such as --part sed1565; `sedlcd parts` lists them",
                    verb->name);
    }
    const struct wave_options *wave = &call->wave;
    bool shapes_waves = wave->internals || wave->from != 0 || wave->to != 0 || wave->dot_count != 0;
    if (shapes_waves && wave->path == NULL) {
        return fail(error, "--wave-internals, --wave-window and --wave-dot need --wave FILE");
    }
    call->config.waivers = (const char *const *)call->waivers.items;
    call->config.waiver_count = call->waivers.count;
    return board_config_set_parts(&call->config, call->parts, error);
}

bool call_parse(struct call *call, char **arguments, struct error *error)
{
    *call = (struct call){
        .verb = VERB_NONE,
        .config = board_config_default(),
        .random = {.seed = USUAL_SEED, .count = USUAL_COUNT},
    };
    bool options_ended = false;
    for (char **next = arguments; *next != NULL; next++) {
        bool is_option = !options_ended && (*next)[0] == '-' && (*next)[1] != '\0';
        if (is_option && strcmp(*next, "--") == 0) {
            options_ended = true;
        } else if (is_option ? !take_option(call, &next, error) : !take_word(call, *next, error)) {
            return false;
        }
    }
    return call->help || call->version || check_complete(call, error);
}

void call_free(struct call *call)
{
    text_list_free(&call->pins);
    text_list_free(&call->waivers);
    text_list_free(&call->board_words);
}
