/* `sedlcd run`: plays a script or a capture. */
#include "sim/front/cli/run.h"
#include "sim/sources/script/script.h"

static bool open_input(void *context, struct run *run, struct error *error)
{
    (void)context;
    run->source = source_open(run->call->input, error);
    if (run->source == NULL) {
        return false;
    }
    run->report.input = source_name(run->source);
    run->report.format = source_format_name(source_format(run->source));
    if (source_format(run->source) == SOURCE_SCRIPT) {
        return true;
    }
    run->capture = capture_open(run->source, error);
    return run->capture != NULL;
}

static bool play_input(void *context, struct run *run, struct error *error)
{
    (void)context;
    return run->capture != NULL ? binding_play(run->binding, run->board, error)
                                : script_play(run->source, run->board, error);
}

enum status run_input(struct call *call, struct error *error)
{
    return run_with(call, &(struct player){NULL, open_input, play_input}, error);
}
