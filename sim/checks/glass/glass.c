#include "sim/checks/glass/glass.h"

#include "sim/base/memory.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

struct glass glass_make(const struct layout *layout, const double volts[SED_LEVEL_COUNT])
{
    struct glass glass = {
        .columns = allocate(layout->columns, sizeof *glass.columns),
        .whole = allocate(1, sizeof *glass.whole),
        .by_column = allocate(layout->columns, sizeof *glass.by_column),
        .by_dot = allocate((size_t)layout->columns * layout->rows, sizeof *glass.by_dot),
    };
    *glass.whole = (struct whole_glass){*layout, picture_make(layout->columns, layout->rows)};
    memcpy(glass.volts, volts, SED_LEVEL_COUNT * sizeof volts[0]);
    return glass;
}

static void expose_row(struct glass *glass, unsigned y, unsigned usual)
{
    const struct picture *picture = &glass->whole->picture;
    unsigned com = glass->row_levels[y];
    bool selected = is_outer_level(com);
    unsigned lit_level = com == SED_VDD ? SED_V5 : SED_VDD;
    for (unsigned x = 0; x < picture->width; x++) {
        struct glass_column column = glass->columns[x];
        double across = glass->volts[com] - glass->volts[column.level];
        double counted = glass->volts[usual] - glass->volts[column.level];
        struct exposure *exposure = &glass->by_dot[y * picture->width + x];
        exposure->volts += across - counted;
        exposure->squares += across * across - counted * counted;

        struct dot *dot = picture_dot(picture, x, y);
        dot->lit |= selected && column.level == lit_level;
        dot->unwritten |= selected && column.unwritten;
    }
}

void glass_expose(struct glass *glass)
{
    const struct picture *picture = &glass->whole->picture;
    bool any_at_v1 = memchr(glass->row_levels, SED_V1, picture->height) != NULL;
    unsigned usual = any_at_v1 ? SED_V1 : SED_V4;
    for (unsigned x = 0; x < picture->width; x++) {
        double across = glass->volts[usual] - glass->volts[glass->columns[x].level];
        glass->by_column[x].volts += across;
        glass->by_column[x].squares += across * across;
    }
    for (unsigned y = 0; y < picture->height; y++) {
        if (glass->row_levels[y] != usual) {
            expose_row(glass, y, usual);
        }
    }
    glass->exposures++;
}

static void develop_dots(const struct glass *glass)
{
    const struct picture *picture = &glass->whole->picture;
    unsigned total = picture->width * picture->height;
    double exposures = fmax(glass->exposures, 1);
    for (unsigned i = 0; i < total; i++) {
        struct exposure column = glass->by_column[i % picture->width];
        double squares = column.squares + glass->by_dot[i].squares;
        picture->dots[i].mean = (float)((column.volts + glass->by_dot[i].volts) / exposures);
        picture->dots[i].rms = (float)sqrt(fmax(squares, 0) / exposures);
        picture->dots[i].icon = glass->whole->layout.has_icon_row && i >= total - picture->width;
    }
}

struct picture glass_develop(struct glass *glass)
{
    develop_dots(glass);
    const struct layout *layout = &glass->whole->layout;
    struct picture seen = picture_make(layout->width, layout->height);
    for (unsigned y = 0; y < seen.height; y++) {
        for (unsigned x = 0; x < seen.width; x++) {
            unsigned column = 0;
            unsigned row = 0;
            if (layout_locate(layout, x, y, &column, &row)) {
                *picture_dot(&seen, x, y) = *picture_dot(&glass->whole->picture, column, row);
            }
        }
    }
    seen.whole = glass->whole;
    glass->whole = NULL;
    glass_free(glass);
    return seen;
}

void glass_free(struct glass *glass)
{
    picture_free(&(struct picture){.whole = glass->whole});
    free(glass->columns);
    free(glass->by_column);
    free(glass->by_dot);
    *glass = (struct glass){0};
}
