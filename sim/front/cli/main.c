#include "sim/base/memory.h"
#include "sim/base/text.h"
#include "sim/front/cli/help.h"
#include "sim/front/cli/listings.h"
#include "sim/front/cli/run.h"

#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static void leave_no_trace(int number)
{
    output_remove_temporaries();
    raise(number);
}

static void guard_outputs(void)
{
    /* A closed standard stream must not lend its descriptor to an output file. */
    for (int descriptor = STDIN_FILENO; descriptor <= STDERR_FILENO; descriptor++) {
        if (fcntl(descriptor, F_GETFD) < 0) {
            open("/dev/null", O_RDONLY);
        }
    }

    /* These become write errors, which are reported like any other. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);

    static const int fatal[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXCPU};
    const struct sigaction cleaning = {.sa_handler = leave_no_trace, .sa_flags = (int)SA_RESETHAND};
    for (size_t i = 0; i < COUNT_OF(fatal); i++) {
        if (signal(fatal[i], SIG_IGN) != SIG_IGN) {
            sigaction(fatal[i], &cleaning, NULL);
        }
    }
    atexit(output_remove_temporaries);
}

static bool print_listing(const struct call *call, struct error *error)
{
    if (call->help) {
        help_print(stdout, call->verb);
    } else if (call->version) {
        puts("sedlcd " SEDLCD_VERSION);
    } else if (call->verb == VERB_PARTS) {
        list_parts();
    } else {
        return (call->verb == VERB_TIMING ? list_timing : list_signals)(call, error);
    }
    return true;
}

static enum status perform(struct call *call, struct error *error)
{
    if (!call->help && !call->version && (call->verb == VERB_RUN || call->verb == VERB_RANDOM)) {
        return (call->verb == VERB_RUN ? run_input : run_random)(call, error);
    }
    struct output output;
    bool printed = print_listing(call, error) && output_open(&output, "-", error) &&
                   output_commit(&output, error);
    return printed ? STATUS_PASSED : STATUS_UNUSABLE;
}

static void complain(struct error *error)
{
    fflush(stdout);
    fputs("sedlcd: ", stderr);
    text_put(stderr, error->message);
    putc('\n', stderr);
    for (char *help = error->help; help != NULL && *help != '\0';) {
        text_put(stderr, strsep(&help, "\n"));
        putc('\n', stderr);
    }
}

int main(int argc, char **argv)
{
    guard_outputs();
    struct error error = {"", ""};
    struct call call;
    enum status status =
        call_parse(&call, argv + (argc > 0), &error) ? perform(&call, &error) : STATUS_UNUSABLE;
    if (status == STATUS_UNUSABLE) {
        complain(&error);
    }
    call_free(&call);
    return (int)status;
}
