#include "sim/run/program.h"

#include "sim/base/memory.h"
#include "sim/base/output.h"
#include "sim/base/progress.h"
#include "sim/base/text.h"

#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum { MOST_COLUMNS = 100000 };

static const char *variable(const char *name)
{
    const char *value = getenv(name);
    return value != NULL ? value : "";
}

static bool is_terminal(int descriptor)
{
    return isatty(descriptor) && strcmp(variable("TERM"), "dumb") != 0;
}

/* By name, since a container often lacks the locale that its terminal has. */
static bool locale_is_utf8(void)
{
    static const char *const names[] = {"LC_ALL", "LC_CTYPE", "LANG"};
    const char *locale = "";
    for (size_t i = 0; i < COUNT_OF(names) && locale[0] == '\0'; i++) {
        locale = variable(names[i]);
    }
    return strcasestr(locale, "UTF-8") != NULL || strcasestr(locale, "UTF8") != NULL;
}

static unsigned columns(void)
{
    unsigned long asked = strtoul(variable("COLUMNS"), NULL, 10);
    if (asked != 0 && asked <= MOST_COLUMNS) {
        return (unsigned)asked;
    }
    struct winsize size = {0};
    return ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 ? size.ws_col : 0;
}

struct text_style program_text_style(void)
{
    return (struct text_style){
        .colour = is_terminal(STDOUT_FILENO) && variable("NO_COLOR")[0] == '\0',
        .unicode = locale_is_utf8(),
        .columns = columns(),
    };
}

void program_show_progress(void)
{
    if (is_terminal(STDERR_FILENO)) {
        progress_turn_on();
    }
}

static void leave_no_trace(int number)
{
    output_remove_temporaries();
    raise(number);
}

void program_guard_outputs(void)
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

void program_complain(const char *program, struct error *error)
{
    progress_clear();
    fflush(stdout);
    fprintf(stderr, "%s: ", program);
    text_put(stderr, error->message);
    putc('\n', stderr);
    for (char *help = error->help; help != NULL && *help != '\0';) {
        text_put(stderr, strsep(&help, "\n"));
        putc('\n', stderr);
    }
}
