#include "sim/checks/glass/remount.h"

#include "sim/base/memory.h"
#include "sim/setup/modules.h"

#include <stdlib.h>

/* Dots to compare, which bounds the time that a huge picture takes. */
enum { SEARCH_BUDGET = 20000000 };

struct search {
    const struct picture *glass;
    const struct picture *expected;
    unsigned
        *order; /* of the expected dots: the lit ones first, since they refute a view soonest */
    struct layout layout;
    long budget;
};

/* Whether the view shows the expected picture, in the columns from `left` to before `right`. */
static bool shows(struct search *search, const struct view *view, unsigned left, unsigned right)
{
    const struct picture *expected = search->expected;
    struct layout *layout = &search->layout;
    if (!layout_set_view(layout, view) || layout->width != expected->width ||
        layout->height != expected->height) {
        return false;
    }
    for (unsigned i = 0; i < expected->width * expected->height; i++) {
        unsigned x = search->order[i] % expected->width;
        unsigned y = search->order[i] / expected->width;
        unsigned column = 0;
        unsigned row = 0;
        if (search->budget-- < 0 ||
            (x >= left && x < right && layout_locate(layout, x, y, &column, &row) &&
             picture_dot(search->glass, column, row)->lit != picture_dot(expected, x, y)->lit)) {
            return false;
        }
    }
    return true;
}

/* Slides each window across, until it shows its share of the picture. */
static bool slide_windows(struct search *search, struct view *view)
{
    unsigned count = view_window_count(view);
    for (unsigned i = 0; i < count; i++) {
        struct window *window = &view->windows[i];
        unsigned left = (view->mirror_x ? count - 1 - i : i) * window->width;
        while (!shows(search, view, left, left + window->width)) {
            if (++window->x + window->width > search->layout.columns) {
                return false;
            }
        }
    }
    return true;
}

/* Tries `count` windows of one size, upright first. */
static bool find_view(struct search *search, unsigned count, struct view *view)
{
    const struct picture *expected = search->expected;
    for (unsigned mirror = 0; mirror < 4; mirror++) {
        for (unsigned y = 0; y < search->layout.rows; y++) {
            *view = (struct view){.mirror_x = (mirror & 1) != 0, .mirror_y = (mirror & 2) != 0};
            for (unsigned i = 0; i < count; i++) {
                view->windows[i] = (struct window){expected->width / count, expected->height, 0, y};
            }
            if (slide_windows(search, view)) {
                return true;
            }
        }
    }
    return false;
}

/* Lists the modules that show the picture, and gives the first one's view. */
static bool find_modules(struct search *search, struct sentence *names, struct view *view)
{
    const struct module *module = NULL;
    for (size_t i = 0; (module = module_at(i)) != NULL; i++) {
        if (module_chip_count(module) != search->layout.chip_count ||
            !shows(search, &(struct view){.module = module}, 0, search->expected->width)) {
            continue;
        }
        if (names->text[0] == '\0') {
            *view = module_view(module);
        }
        sentence_add_item(names, module->name);
    }
    return names->text[0] != '\0';
}

/* --mirror acts on top of the user's module. */
static void add_options(struct sentence *advice, const struct view *view, const struct view *given)
{
    struct view mounted = given->module != NULL ? module_view(given->module) : (struct view){0};
    const char *mirror =
        view_mirror_name(view->mirror_x != mounted.mirror_x, view->mirror_y != mounted.mirror_y);
    sentence_add(advice, " If the driver is right for your glass, give --glass %s",
                 view_format_windows(view).text);
    if (mirror[0] != '\0') {
        sentence_add(advice, " --mirror %s.", mirror);
    } else {
        sentence_add(advice, "%s.", given->mirror_x || given->mirror_y ? " and no mirror" : "");
    }
}

void advise_on_view(struct sentence *advice, const struct whole_glass *glass,
                    const struct picture *expected)
{
    unsigned total = expected->width * expected->height;
    if (picture_count_lit(expected) == 0 || expected->width > glass->layout.columns ||
        expected->height > glass->layout.rows) {
        return;
    }
    struct search search = {&glass->picture, expected, allocate(total, sizeof *search.order),
                            glass->layout, SEARCH_BUDGET};
    for (unsigned i = 0, front = 0, back = total; i < total; i++) {
        search.order[expected->dots[i].lit ? front++ : --back] = i;
    }
    unsigned chips = glass->layout.chip_count;
    struct sentence modules = {""};
    struct view view;
    if (find_modules(&search, &modules, &view) || find_view(&search, 1, &view) ||
        (chips > 1 && expected->width % chips == 0 && find_view(&search, chips, &view))) {
        add_options(advice, &view, &glass->layout.view);
    }
    if (modules.text[0] != '\0') {
        sentence_add(advice, " The glass of --module %s would match.", modules.text);
    }
    free(search.order);
}
