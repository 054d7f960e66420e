#include "sim/front/cli/terminal.h"

#include "sim/base/memory.h"
#include "sim/base/wall_clock.h"

#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#define UPDATE_SECONDS 0.2
#define ERASE_LINE "\r\033[K"

enum { CHANGES_BETWEEN_LOOKS = 64, MOST_COLUMNS = 100000 };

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

struct text_style terminal_style(void)
{
    return (struct text_style){
        .colour = is_terminal(STDOUT_FILENO) && variable("NO_COLOR")[0] == '\0',
        .unicode = locale_is_utf8(),
        .columns = columns(),
    };
}

static void on_pins(void *context, sed_time time, unsigned chip, struct input_pins pins,
                    const struct sed_chip *model, unsigned events)
{
    (void)chip;
    (void)pins;
    (void)model;
    (void)events;
    struct progress *progress = context;
    if (++progress->changes % CHANGES_BETWEEN_LOOKS == 0 && seconds_now() > progress->next_update) {
        char text[64];
        snprintf(text, sizeof text, "Simulated %.3f s", (double)time / (double)SED_S);
        progress_say(progress, text);
        progress->next_update = seconds_now() + UPDATE_SECONDS;
    }
}

void progress_start(struct progress *progress, struct board *board)
{
    if (is_terminal(STDERR_FILENO)) {
        progress->next_update = seconds_now() + UPDATE_SECONDS;
        board_observe(board, &(struct board_observer){.context = progress, .pins = on_pins});
    }
}

void progress_say(struct progress *progress, const char *text)
{
    if (progress->next_update != 0) {
        fprintf(stderr, ERASE_LINE "%s", text);
        progress->shown = true;
    }
}

void progress_clear(struct progress *progress)
{
    if (progress->shown) {
        fputs(ERASE_LINE, stderr);
        progress->shown = false;
    }
}
