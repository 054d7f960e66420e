#include "sim/setup/view.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_NUMBER = 1000000 };

/* Moves `text` past `prefix`, unless that is 0, and a decimal number. */
static bool scan_number(const char **text, char prefix, unsigned *number)
{
    if (prefix != '\0' && tolower((unsigned char)*(*text)++) != prefix) {
        return false;
    }
    if (!isdigit((unsigned char)**text)) {
        return false;
    }
    char *end = NULL;
    unsigned long value = strtoul(*text, &end, 10);
    *text = end;
    *number = (unsigned)value;
    return value <= MAX_NUMBER;
}

static bool scan_window(const char **text, struct window *window)
{
    return scan_number(text, '\0', &window->width) && scan_number(text, 'x', &window->height) &&
           window->width != 0 && window->height != 0 &&
           (**text != '+' ||
            (scan_number(text, '+', &window->x) && scan_number(text, '+', &window->y)));
}

bool view_parse_windows(struct view *view, const char *text)
{
    memset(view->windows, 0, sizeof view->windows);
    for (unsigned i = 0; i < VIEW_MAX_WINDOWS && scan_window(&text, &view->windows[i]); i++) {
        if (*text != ',') {
            return *text == '\0';
        }
        text++;
    }
    return false;
}

unsigned view_window_count(const struct view *view)
{
    unsigned count = 0;
    while (count < VIEW_MAX_WINDOWS && view->windows[count].width != 0) {
        count++;
    }
    return count;
}

struct sentence view_format_windows(const struct view *view)
{
    struct sentence text = {""};
    for (unsigned i = 0; i < view_window_count(view); i++) {
        const struct window *window = &view->windows[i];
        sentence_add(&text, "%s%ux%u+%u+%u", i > 0 ? "," : "", window->width, window->height,
                     window->x, window->y);
    }
    return text;
}

const char *view_mirror_name(bool mirror_x, bool mirror_y)
{
    static const char *const names[2][2] = {{"", "y"}, {"x", "xy"}};
    return names[mirror_x][mirror_y];
}
