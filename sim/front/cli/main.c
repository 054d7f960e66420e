#include "sim/front/cli/help.h"
#include "sim/front/cli/listings.h"
#include "sim/front/cli/parts.h"
#include "sim/front/cli/random.h"
#include "sim/run/program.h"
#include "sim/setup/modules.h"

static enum status run_and_report(struct run_options *options, struct error *error)
{
    struct text_style style = program_text_style();
    struct run *run = run_open(options, NULL, error);
    enum status status = STATUS_UNUSABLE;
    if (run != NULL && (options->use == USE_RANDOM ? play_random : run_play)(run, error) &&
        run_conclude(run, &style, error)) {
        status = run->result.passed ? STATUS_PASSED : STATUS_FAILED;
    }
    run_close(run);
    return status;
}

static bool print_listing(const struct call *call, struct error *error)
{
    if (call->help) {
        help_print(stdout, call->verb);
    } else if (call->version) {
        puts("sedlcd " SEDLCD_VERSION);
    } else if (call->verb == VERB_PARTS) {
        return list_parts(call->options.files[FILE_JSON], error);
    } else if (call->verb == VERB_MODULES) {
        modules_list(stdout);
    } else {
        return (call->verb == VERB_TIMING ? list_timing : list_signals)(&call->options, error);
    }
    return true;
}

static enum status perform(struct call *call, struct error *error)
{
    if (!call->options.quiet && !files_use_standard_output(&call->options)) {
        program_show_progress();
    }
    if (!call->help && !call->version && (call->options.use & USE_RUNS) != 0) {
        return run_and_report(&call->options, error);
    }
    struct output output;
    bool printed = print_listing(call, error) && output_open(&output, "-", error) &&
                   output_commit(&output, error);
    return printed ? STATUS_PASSED : STATUS_UNUSABLE;
}

int main(int argc, char **argv)
{
    program_guard_outputs();
    struct error error = {"", ""};
    struct call call;
    enum status status =
        call_parse(&call, argv + (argc > 0), &error) ? perform(&call, &error) : STATUS_UNUSABLE;
    if (status == STATUS_UNUSABLE) {
        program_complain("sedlcd", &error);
    }
    run_options_free(&call.options);
    return (int)status;
}
