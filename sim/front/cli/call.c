#include "sim/front/cli/call.h"

#include "sim/base/memory.h"
#include "sim/base/sentence.h"
#include "sim/run/values.h"

#include <string.h>

const struct verb_info verbs[VERB_COUNT] = {
    [VERB_RUN] = {.name = "run",
                  .synopsis = "INPUT --part P[,P...] [OPTION...]",
                  .summary = "Play a script or a capture (VCD, FST, CSV, or a sigrok, Saleae or "
                             "DSView session) into the chips, "
                             "check it and show the picture. An INPUT of - is standard input.",
                  .use = USE_INPUT,
                  .takes_input = true},
    [VERB_RANDOM] =
        {.name = "random",
         .synopsis = "--part P[,P...] [--bus B] [--seed N] [--count N] [OPTION...]",
         .summary =
             "Play seeded random traffic at legal timing, and shrink a failure to a short script.",
         .use = USE_RANDOM},
    [VERB_SIGNALS] = {.name = "signals",
                      .synopsis = "INPUT",
                      .summary =
                          "List the signals in a capture, their activity and the sample rate.",
                      .use = USE_LISTING,
                      .takes_input = true},
    [VERB_PARTS] = {.name = "parts",
                    .synopsis = "[--json FILE]",
                    .summary = "List the parts.",
                    .use = USE_PARTS},
    [VERB_MODULES] = {.name = "modules",
                      .synopsis = "",
                      .summary = "List the display modules that --module knows.",
                      .use = USE_LISTING},
    [VERB_TIMING] =
        {.name = "timing",
         .synopsis = "--part P [--bus B] [--vdd VOLTS]",
         .summary =
             "List a part's AC limits: on every bus and at every grade, unless one is given.",
         .use = USE_TIMING},
};

static const struct option_info general[] = {
    {"help", NULL, USE_ANY, &flag_type, offsetof(struct call, help), "show the help"},
    {"version", NULL, USE_ANY, &flag_type, offsetof(struct call, version), "show the version"},
};

const struct option_group general_options = {"General", general, COUNT_OF(general), false};

static struct sentence list_verbs(void)
{
    struct sentence list = {""};
    for (enum verb verb = 0; verb < VERB_COUNT; verb++) {
        sentence_add_item(&list, verbs[verb].name);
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
            call->options = run_options_default(verbs[verb].use);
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
    if (!verb->takes_input || call->options.input != NULL) {
        return fail(error, "%s takes %s input, so '%.200s' is one too many", verb->name,
                    verb->takes_input ? "one" : "no", word);
    }
    call->options.input = word;
    return true;
}

static bool take_option(struct call *call, char ***next, struct error *error)
{
    const char *word = strcmp(**next, "-h") == 0 ? "--help" : **next;
    const struct option_info *option = option_find(&general_options, word);
    if (option != NULL) {
        return option_take(option, call, next, error);
    }
    option = run_options_find(word);
    if (option != NULL && (option->uses & call->options.use) != 0) {
        return run_options_take(&call->options, next, error);
    }
    size_t length = strcspn(word, "=");
    int shown = length < 200 ? (int)length : 200;
    if (call->verb == VERB_NONE) {
        return fail(error, "%s '%.*s'; the verbs are %s",
                    option != NULL ? "a verb must come before" : "unknown option", shown, word,
                    list_verbs().text);
    }
    const char *verb = verbs[call->verb].name;
    return fail(error, "%s '%.*s'; `sedlcd %s --help` lists the options of %s",
                option != NULL ? "cannot use the option" : "unknown option", shown, word, verb,
                verb);
}

static bool check_complete(struct call *call, struct error *error)
{
    if (call->verb == VERB_NONE) {
        fail(error, "no verb is given; the verbs are %s", list_verbs().text);
        error_help(error, "Try `sedlcd --help`.\n");
        return false;
    }
    const struct verb_info *verb = &verbs[call->verb];
    if (verb->takes_input && call->options.input == NULL) {
        return fail(error, "no input is given; usage: sedlcd %s %s", verb->name, verb->synopsis);
    }
    return (verb->use & (USE_RUNS | USE_TIMING)) == 0 ||
           run_options_complete(&call->options, error);
}

/* A call that is refused never reaches the readers, which know an ELF file by its content. */
static bool refuse(const struct call *call, struct error *error)
{
    const char *input = call->options.input;
    const char *suffix = input != NULL ? strrchr(input, '.') : NULL;
    if (suffix != NULL && strcmp(suffix, ".elf") == 0) {
        fail(error, "%.800s is a program; run AVR firmware with sedlcd-avr", input);
    }
    return false;
}

bool call_parse(struct call *call, char **arguments, struct error *error)
{
    *call = (struct call){.verb = VERB_NONE};
    bool options_ended = false;
    for (char **next = arguments; *next != NULL; next++) {
        bool is_option = !options_ended && (*next)[0] == '-' && (*next)[1] != '\0';
        if (is_option && strcmp(*next, "--") == 0) {
            options_ended = true;
        } else if (is_option ? !take_option(call, &next, error) : !take_word(call, *next, error)) {
            return refuse(call, error);
        }
    }
    return call->help || call->version || check_complete(call, error) || refuse(call, error);
}
