#include "sim/checks/glass/glass.h"

#include "sim/base/memory.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

struct glass glass_make(unsigned width, unsigned height, const double volts[SED_LEVEL_COUNT])
{
    struct glass glass = {
        .row_levels = allocate(height, sizeof *glass.row_levels),
        .columns = allocate(width, sizeof *glass.columns),
        .picture = picture_make(width, height),
        .by_column = allocate(width, sizeof *glass.by_column),
        .by_dot = allocate((size_t)width * height, sizeof *glass.by_dot),
    };
    memcpy(glass.volts, volts, SED_LEVEL_COUNT * sizeof volts[0]);
    return glass;
}

static void expose_row(struct glass *glass, unsigned y, unsigned usual)
{
    unsigned com = glass->row_levels[y];
    bool selected = com == SED_VDD || com == SED_V5;
    unsigned lit_level = com == SED_VDD ? SED_V5 : SED_VDD;
    for (unsigned x = 0; x < glass->picture.width; x++) {
        struct glass_column column = glass->columns[x];
        double across = glass->volts[com] - glass->volts[column.level];
        double counted = glass->volts[usual] - glass->volts[column.level];
        struct exposure *exposure = &glass->by_dot[y * glass->picture.width + x];
        exposure->volts += across - counted;
        exposure->squares += across * across - counted * counted;

        struct dot *dot = picture_dot(&glass->picture, x, y);
        dot->lit |= selected && column.level == lit_level;
        dot->unwritten |= selected && column.unwritten;
    }
}

void glass_expose(struct glass *glass)
{
    bool any_at_v1 = memchr(glass->row_levels, SED_V1, glass->picture.height) != NULL;
    unsigned usual = any_at_v1 ? SED_V1 : SED_V4;
    for (unsigned x = 0; x < glass->picture.width; x++) {
        double across = glass->volts[usual] - glass->volts[glass->columns[x].level];
        glass->by_column[x].volts += across;
        glass->by_column[x].squares += across * across;
    }
    for (unsigned y = 0; y < glass->picture.height; y++) {
        if (glass->row_levels[y] != usual) {
            expose_row(glass, y, usual);
        }
    }
    glass->exposures++;
}

struct picture glass_develop(struct glass *glass)
{
    struct picture picture = glass->picture;
    for (unsigned i = 0; glass->exposures != 0 && i < picture.width * picture.height; i++) {
        struct exposure column = glass->by_column[i % picture.width];
        double squares = column.squares + glass->by_dot[i].squares;
        picture.dots[i].mean = (float)((column.volts + glass->by_dot[i].volts) / glass->exposures);
        picture.dots[i].rms = (float)sqrt(fmax(squares, 0) / glass->exposures);
    }
    free(glass->row_levels);
    free(glass->columns);
    free(glass->by_column);
    free(glass->by_dot);
    *glass = (struct glass){0};
    return picture;
}
