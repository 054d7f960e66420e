/* Which part of the glass is seen, and how it is mounted. */
#ifndef SIM_SETUP_VIEW_H
#define SIM_SETUP_VIEW_H

#include "sim/base/sentence.h"

enum { VIEW_MAX_WINDOWS = 11 };

/* A lone window counts x over all chips' SEG pins, and one of a list over its own chip's. */
struct window {
    unsigned width;
    unsigned height;
    unsigned x;
    unsigned y;
};

/* Zeroed, it shows the whole glass. */
struct view {
    struct window windows[VIEW_MAX_WINDOWS]; /* a width of 0 ends them */
    bool mirror_x;                           /* on top of the module's */
    bool mirror_y;
    const struct module *module; /* may be NULL; its window is the default */
    double threshold; /* the RMS voltage at which the glass turns dark; 0 is the default */
};

/* Sets the windows from "128x64+4+0" or "120x64,120x64+4+0". */
bool view_parse_windows(struct view *view, const char *text);

unsigned view_window_count(const struct view *view);

/* The windows, in the form that is parsed. */
struct sentence view_format_windows(const struct view *view);

/* "x", "y", "xy", or "" for neither. */
const char *view_mirror_name(bool mirror_x, bool mirror_y);

#endif
