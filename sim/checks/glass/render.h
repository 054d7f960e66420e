/* Draws a picture as a module of STN glass in its bezel. */
#ifndef SIM_CHECKS_GLASS_RENDER_H
#define SIM_CHECKS_GLASS_RENDER_H

#include "sim/checks/glass/picture.h"

#include <stddef.h>
#include <stdint.h>

struct pixel {
    uint8_t red;
    uint8_t green;
    uint8_t blue;
    uint8_t alpha;
};

struct raster {
    unsigned width;
    unsigned height;
    struct pixel *pixels; /* row by row; the caller frees them */
};

struct raster raster_make(unsigned width, unsigned height);

static inline struct pixel *raster_pixel(const struct raster *raster, unsigned x, unsigned y)
{
    return &raster->pixels[(size_t)y * raster->width + x];
}

struct raster render_glass(const struct picture *picture);

#endif
