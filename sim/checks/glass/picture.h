/* What the glass shows. */
#ifndef SIM_CHECKS_GLASS_PICTURE_H
#define SIM_CHECKS_GLASS_PICTURE_H

#include "sim/setup/view.h"

struct dot {
    bool lit;       /* it saw the whole LCD voltage */
    bool unwritten; /* it shows RAM that was never written */
    bool icon;      /* it hangs on COMS */
    float rms;      /* volts across it while the glass was watched */
    float mean;
};

/* How the liquid crystal answers an RMS voltage. */
struct shading {
    double lit_volts; /* at which a lit dot is half dark */
    double unlit_volts;
    double softness; /* the width of the turn, as a natural logarithm of the voltage */
};

struct picture {
    unsigned width;
    unsigned height;
    struct dot *dots; /* row by row */

    /* A picture from a file has none of these. */
    bool indicator; /* the static indicator was lit; it is no dot, and is never compared */
    const char *indicator_mode; /* as commanded, such as "steady"; NULL if the part has none */
    struct shading shading;
    struct whole_glass *whole; /* what it was cut from, in glass.h */
};

struct picture picture_make(unsigned width, unsigned height);
void picture_free(struct picture *picture);
unsigned picture_count_lit(const struct picture *picture);
bool picture_same_dots(const struct picture *a, const struct picture *b);

static inline struct dot *picture_dot(const struct picture *picture, unsigned x, unsigned y)
{
    return &picture->dots[y * picture->width + x];
}

#endif
