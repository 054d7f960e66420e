#include "sim/front/cli/random.h"

#include "sim/base/progress.h"
#include "sim/base/sentence.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#define SHRINK_SECONDS 30.0

static const char *keep(struct run_options *options, const char *text)
{
    text_list_add(&options->words, text, strlen(text));
    return options->words.items[options->words.count - 1];
}

/* The command line that plays `script` into the same board. */
static const char *command_for(struct run_options *options, const char *script)
{
    char *command = NULL;
    size_t length = 0;
    FILE *out = open_memstream(&command, &length);
    fputs("sedlcd run", out);
    put_shell_word(out, script);
    for (unsigned i = 0; i < options->board_words.count; i++) {
        put_shell_word(out, options->board_words.items[i]);
    }
    fclose(out);
    const char *kept = keep(options, command);
    free(command);
    return kept;
}

/* The default file is opened only now, so that a run that passes needs no writable folder. */
static bool shrink(struct run *run, struct error *error)
{
    struct run_options *options = run->options;
    struct output *output = &run->files.outputs[FILE_REPLAY];
    if (options->files[FILE_REPLAY] == NULL) {
        struct sentence path = {""};
        sentence_add(&path, "random-%" PRIu64 ".lcd", options->random.seed);
        options->files[FILE_REPLAY] = keep(options, path.text);
        if (!files_check(options, run->records, error) || !output_open(output, path.text, error)) {
            error_help(error, "The run failed. Name another file for its script with --replay.\n");
            return false;
        }
    }
    progress_say("Shrinking the failure");
    options->random.command = command_for(options, options->files[FILE_REPLAY]);
    run->report.replay = options->random.command;
    struct random_replay replay;
    return random_shrink(&options->random, board_configuration(run->board), SHRINK_SECONDS,
                         output->file, &replay, error);
}

bool play_random(struct run *run, struct error *error)
{
    struct run_options *options = run->options;
    struct sentence name = {""};
    sentence_add(&name, "seed %" PRIu64 ", count %" PRIu64, options->random.seed,
                 options->random.count);
    run->report.input = keep(options, name.text);
    run->report.format = "random";

    const char *script = options->files[FILE_SCRIPT];
    options->random.command = command_for(options, script != NULL ? script : "-");
    if (!random_play(&options->random, run->board, run->files.outputs[FILE_SCRIPT].file, error)) {
        return false;
    }
    board_finish(run->board);
    board_result(run->board, &run->result);
    if (board_has_faults(run->board) && !run->result.passed) {
        return shrink(run, error);
    }
    output_discard(&run->files.outputs[FILE_REPLAY]);
    return true;
}
