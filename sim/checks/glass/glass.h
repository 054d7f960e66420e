/* The liquid crystal between the COM and SEG lines. It knows levels, and nothing of RAM. */
#ifndef SIM_CHECKS_GLASS_GLASS_H
#define SIM_CHECKS_GLASS_GLASS_H

#include "sim/checks/glass/picture.h"
#include "sim/setup/layout.h"

struct glass_column {
    uint8_t level;
    bool unwritten; /* the level comes from RAM that was never written */
};

struct exposure {
    double volts;
    double squares;
};

/* All dots, whether the view shows them or not. */
struct whole_glass {
    struct layout layout;
    struct picture picture;
};

struct glass {
    /* The caller sets these two before each exposure. */
    uint8_t row_levels[LAYOUT_MAX_ROWS];
    struct glass_column *columns;

    struct whole_glass *whole; /* NULL once it is developed */
    double volts[1 << SED_LEVEL_BITS];
    unsigned exposures;

    /* Nearly all rows are at one unselected level, so each column is summed once against that
     * level, and a dot holds only how it differed. */
    struct exposure *by_column;
    struct exposure *by_dot;
};

/* A selected COM and a lit SEG are at the two outer levels. */
static inline bool is_outer_level(unsigned level)
{
    return level == SED_VDD || level == SED_V5;
}

struct glass glass_make(const struct layout *layout, const double volts[SED_LEVEL_COUNT]);

/* Holds the present levels on the glass for one unit of time. */
void glass_expose(struct glass *glass);

/* Frees the glass and hands over what the view shows of it. Dots outside the glass are unlit. */
struct picture glass_develop(struct glass *glass);

/* Safe on a zeroed or a developed glass. */
void glass_free(struct glass *glass);

#endif
