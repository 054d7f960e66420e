/* Display modules that people own: their chips, and how their glass is wired to them. */
#ifndef SIM_SETUP_MODULES_H
#define SIM_SETUP_MODULES_H

#include "sim/setup/config.h"

#include <stdio.h>

/* What the usual driver sends. Some are known to be too dark or too faint, so they shade the PNG
 * and never raise a finding. */
struct module_settings {
    uint8_t bias; /* the command, A2 or A3; 0 if the LCD supply is outside the chip */
    int8_t ratio; /* below 0 if the driver sends none */
    uint8_t volume;
};

struct module {
    const char *name;
    const char *product; /* the maker's name for it */
    const char *parts;
    unsigned duty;
    double vdd;
    struct window window;
    bool mirror_x;
    bool mirror_y;
    struct module_settings usual;
};

/* NULL past the last. */
const struct module *module_at(size_t index);

unsigned module_chip_count(const struct module *module);

/* The module's glass, as --glass and --mirror would give it. */
struct view module_view(const struct module *module);

/* Sets the chips, and whichever of the duty, the supply and the glass the user has left open.
 * `parts` replaces the module's own, unless it is NULL. */
bool module_apply(const char *name, const char *parts, bool vdd_given, struct board_config *config,
                  struct error *error);

/* The table that `sedlcd modules` prints. */
void modules_list(FILE *out);

#endif
