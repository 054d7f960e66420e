/* What the glass shows. */
#ifndef SIM_CHECKS_GLASS_PICTURE_H
#define SIM_CHECKS_GLASS_PICTURE_H

#include "sim/setup/view.h"

struct dot {
    bool lit;       /* it saw VDD against V5 */
    bool unwritten; /* it shows RAM that was never written */
    bool icon;      /* it hangs on COMS */
    float rms;      /* volts across it while the glass was watched */
    float mean;
};

struct picture {
    unsigned width;
    unsigned height;
    struct dot *dots; /* row by row */
};

struct picture picture_make(unsigned width, unsigned height);
void picture_free(struct picture *picture);
unsigned picture_count_lit(const struct picture *picture);

/* A new picture. Whatever the window has outside the glass is dark. */
struct layout;
struct picture picture_view(const struct picture *glass, const struct layout *layout);

static inline struct dot *picture_dot(const struct picture *picture, unsigned x, unsigned y)
{
    return &picture->dots[y * picture->width + x];
}

#endif
