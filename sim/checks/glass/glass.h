/* The liquid crystal between the COM and SEG lines. It knows levels, and nothing of RAM. */
#ifndef SIM_CHECKS_GLASS_GLASS_H
#define SIM_CHECKS_GLASS_GLASS_H

#include "model/pins.h"
#include "sim/checks/glass/picture.h"

struct glass_column {
    uint8_t level;
    bool unwritten; /* the level comes from RAM that was never written */
};

struct exposure {
    double volts;
    double squares;
};

struct glass {
    /* The caller sets these two before each exposure. */
    uint8_t *row_levels;
    struct glass_column *columns;

    struct picture picture;
    double volts[1 << SED_LEVEL_BITS];
    unsigned exposures;

    /* Nearly all rows are at one unselected level, so each column is summed once against that
     * level, and a dot holds only how it differed. */
    struct exposure *by_column;
    struct exposure *by_dot;
};

struct glass glass_make(unsigned width, unsigned height, const double volts[SED_LEVEL_COUNT]);

/* Holds the present levels on the glass for one unit of time. */
void glass_expose(struct glass *glass);

/* Frees the glass and hands over its picture. */
struct picture glass_develop(struct glass *glass);

#endif
