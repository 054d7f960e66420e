/* `sedlcd random`: plays random traffic, and shrinks a failure to a script. */
#include "sim/front/cli/run.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#define SHRINK_SECONDS 30.0
#define SHELL_SAFE "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+,-./:=_"

struct traffic {
    char name[64];
    char usual_replay[64];
    char *script_command;
    char *replay_command;
};

static void put_shell_word(FILE *out, const char *word)
{
    if (word[0] != '\0' && word[strspn(word, SHELL_SAFE)] == '\0') {
        fprintf(out, " %s", word);
        return;
    }
    fputs(" '", out);
    for (; *word != '\0'; word++) {
        if (*word == '\'') {
            fputs("'\\''", out);
        } else {
            putc(*word, out);
        }
    }
    putc('\'', out);
}

/* The command line that plays `script` into the same board. The caller frees it. */
static char *command_for(const struct call *call, const char *script)
{
    char *command = NULL;
    size_t length = 0;
    FILE *out = open_memstream(&command, &length);
    fputs("sedlcd run", out);
    put_shell_word(out, script);
    for (unsigned i = 0; i < call->board_words.count; i++) {
        put_shell_word(out, call->board_words.items[i]);
    }
    fclose(out);
    return command;
}

static bool name_traffic(void *context, struct run *run, struct error *error)
{
    (void)error;
    struct traffic *traffic = context;
    const struct random_run *random = &run->call->random;
    snprintf(traffic->name, sizeof traffic->name, "seed %" PRIu64 ", count %" PRIu64, random->seed,
             random->count);
    run->report.input = traffic->name;
    run->report.format = "random";
    return true;
}

/* The usual file is opened only now, so that a run that passes needs no writable folder. */
static bool shrink(struct traffic *traffic, struct run *run, struct error *error)
{
    struct call *call = run->call;
    struct output *output = &run->files.outputs[FILE_REPLAY];
    if (call->files[FILE_REPLAY] == NULL) {
        snprintf(traffic->usual_replay, sizeof traffic->usual_replay, "random-%" PRIu64 ".lcd",
                 call->random.seed);
        call->files[FILE_REPLAY] = traffic->usual_replay;
        if (!files_check(call, error) || !output_open(output, traffic->usual_replay, error)) {
            error_help(error, "The run failed. Name another file for its script with --replay.\n");
            return false;
        }
    }
    progress_say(&run->progress, "Shrinking the failure");
    traffic->replay_command = command_for(call, call->files[FILE_REPLAY]);
    call->random.command = traffic->replay_command;
    run->report.replay = traffic->replay_command;
    struct random_replay replay;
    return random_shrink(&call->random, board_configuration(run->board), SHRINK_SECONDS,
                         output->file, &replay, error);
}

static bool play_traffic(void *context, struct run *run, struct error *error)
{
    struct traffic *traffic = context;
    struct call *call = run->call;
    const char *script = call->files[FILE_SCRIPT];
    traffic->script_command = command_for(call, script != NULL ? script : "-");
    call->random.command = traffic->script_command;
    if (!random_play(&call->random, run->board, run->files.outputs[FILE_SCRIPT].file, error)) {
        return false;
    }
    board_finish(run->board);
    board_result(run->board, &run->result);
    if (board_has_faults(run->board) && !run->result.passed) {
        return shrink(traffic, run, error);
    }
    output_discard(&run->files.outputs[FILE_REPLAY]);
    return true;
}

enum status run_random(struct call *call, struct error *error)
{
    struct traffic traffic = {0};
    enum status status =
        run_with(call, &(struct player){&traffic, name_traffic, play_traffic}, error);
    free(traffic.script_command);
    free(traffic.replay_command);
    return status;
}
