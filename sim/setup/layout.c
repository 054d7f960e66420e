#include "sim/setup/layout.h"

#include "sim/setup/modules.h"

#include <string.h>

_Static_assert((int)VIEW_MAX_WINDOWS == (int)BOARD_MAX_CHIPS, "a window for each chip");

static void add_rows(struct layout *layout, unsigned chip, const struct sed_part *part, bool master)
{
    unsigned commons = part->split_commons && !master ? part->duty - part->commons : part->commons;
    bool reversed = !master && part->slave_reversed;
    for (unsigned row = 0; row < commons + part->has_coms; row++) {
        unsigned com = reversed && row < commons ? commons - 1 - row : row;
        layout->row_pins[layout->rows++] = (struct layout_pin){chip, com};
    }
}

/* The rows are the first chip's. If that drives only half of them, a slave drives the rest. */
static void lay_out_rows(struct layout *layout, const struct board_config *config, unsigned masters)
{
    const struct sed_part *first = config->chips[0].part;
    bool master = (masters & 1) != 0;
    add_rows(layout, 0, first, master);
    for (unsigned chip = 1; first->split_commons && master && chip < config->chip_count; chip++) {
        if (config->chips[chip].part->split_commons && (masters >> chip & 1) == 0) {
            add_rows(layout, chip, config->chips[chip].part, false);
            return;
        }
    }
}

struct layout layout_make(const struct board_config *config, unsigned masters, unsigned frame_rows)
{
    const struct sed_part *first = config->chips[0].part;
    struct layout layout = {
        .has_icon_row = first->has_coms,
        .outside_commons = first->commons == 0,
        .chip_count = config->chip_count,
    };
    for (unsigned chip = 0; chip < config->chip_count; chip++) {
        layout.columns += config->chips[chip].part->segments;
        layout.first_column[chip + 1] = layout.columns;
    }
    if (layout.outside_commons) {
        layout.rows = frame_rows != 0 && frame_rows < first->duty ? frame_rows : first->duty;
    } else {
        lay_out_rows(&layout, config, masters);
    }
    layout_set_view(&layout, &config->view);
    return layout;
}

/* The rows that a window wraps over. */
static unsigned dot_rows(const struct layout *layout)
{
    return layout->rows - layout->has_icon_row;
}

static bool wraps(const struct layout *layout, const struct window *window)
{
    return window->y + window->height > layout->rows && window->y < dot_rows(layout) &&
           window->height <= dot_rows(layout);
}

bool layout_set_view(struct layout *layout, const struct view *view)
{
    const struct module *module = view->module;
    layout->view = *view;
    layout->mirror_x = view->mirror_x != (module != NULL && module->mirror_x);
    layout->mirror_y = view->mirror_y != (module != NULL && module->mirror_y);
    memcpy(layout->windows, view->windows, sizeof layout->windows);
    unsigned count = view_window_count(view);
    if (count == 0) {
        struct window whole = {layout->columns, layout->rows, 0, 0};
        layout->windows[count++] = module != NULL ? module->window : whole;
    }
    bool fits = count == 1 || count == layout->chip_count;
    layout->width = 0;
    layout->height = layout->windows[0].height;
    for (unsigned i = 0; i < count; i++) {
        struct window *window = &layout->windows[i];
        window->x += layout->first_column[i];
        unsigned end = count == 1 ? layout->columns : layout->first_column[i + 1];
        fits = fits && window->x + window->width <= end && window->height == layout->height &&
               (window->y + window->height <= layout->rows || wraps(layout, window));
        layout->width += window->width;
    }
    return fits;
}

bool layout_check(const struct board_config *config, struct error *error)
{
    const struct view *view = &config->view;
    struct layout layout = layout_make(config, 1, 0);
    unsigned count = view_window_count(view);
    if (layout_set_view(&layout, view)) {
        return true;
    }
    if (count == 0) {
        return fail(error,
                    "the glass of %s reaches past the %u x %u dots that the board drives; give "
                    "--glass too",
                    view->module->name, layout.columns, layout.rows);
    }
    if (count == 1) {
        return fail(error, "the window %s reaches past the %u x %u dots that the board drives",
                    view_format_windows(view).text, layout.columns, layout.rows);
    }
    struct sentence sizes = {""};
    for (unsigned chip = 0; chip < config->chip_count; chip++) {
        sentence_add(&sizes, "%s%ux%u", chip > 0 ? "," : "", config->chips[chip].part->segments,
                     layout.rows);
    }
    return fail(error,
                "the windows %s do not fit: a list has one for each chip, all of one height, "
                "within %s",
                view_format_windows(view).text, sizes.text);
}

bool layout_locate(const struct layout *layout, unsigned x, unsigned y, unsigned *column,
                   unsigned *row)
{
    if (x >= layout->width || y >= layout->height) {
        return false;
    }
    x = layout->mirror_x ? layout->width - 1 - x : x;
    y = layout->mirror_y ? layout->height - 1 - y : y;
    const struct window *window = layout->windows;
    for (; x >= window->width; window++) {
        x -= window->width;
    }
    *column = window->x + x;
    *row = wraps(layout, window) ? (window->y + y) % dot_rows(layout) : window->y + y;
    return *column < layout->columns && *row < layout->rows;
}

struct layout_pin layout_column_pin(const struct layout *layout, unsigned column)
{
    unsigned chip = 0;
    while (column >= layout->first_column[chip + 1]) {
        chip++;
    }
    return (struct layout_pin){chip, column - layout->first_column[chip]};
}
