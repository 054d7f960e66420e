#include "sim/checks/glass/render.h"

#include "sim/base/memory.h"
#include "sim/checks/glass/image.h"
#include "sim/checks/glass/shading.h"

#include <math.h>
#include <stdlib.h>

/* In pixels. */
enum { WIDEST_PITCH = 10, USUAL_PITCH = 6, USUAL_WIDTH = 820, MARGIN = 20, BEZEL = 22 };
enum { BORDER = MARGIN + BEZEL, SHADOW_OFFSET = 2, OUTER_RADIUS = 14, INNER_RADIUS = 7 };
enum { INDICATOR_RADIUS = 5 };

struct colour {
    double red;
    double green;
    double blue;
};

static const struct colour glass_top = {178, 198, 96};
static const struct colour glass_bottom = {156, 180, 76};
static const struct colour ink = {16, 28, 40};
static const struct colour bezel_top = {58, 60, 64};
static const struct colour bezel_bottom = {30, 31, 34};
static const struct colour bezel_rim = {120, 124, 130};

struct scene {
    const struct picture *picture;
    float *darkness; /* by dot */
    int pitch;
    struct raster raster;
};

struct raster raster_make(unsigned width, unsigned height)
{
    return (struct raster){width, height, allocate((size_t)width * height, sizeof(struct pixel))};
}

static struct colour blend(struct colour under, struct colour over, double share)
{
    return (struct colour){under.red + (over.red - under.red) * share,
                           under.green + (over.green - under.green) * share,
                           under.blue + (over.blue - under.blue) * share};
}

static double clamp(double value)
{
    return value < 0 ? 0 : value > 1 ? 1 : value;
}

/* How far a pixel's centre lies inside a rounded rectangle that is `inset` from the edges. */
static double depth_inside(const struct raster *raster, int x, int y, int inset, int radius)
{
    double beyond_x = fabs(x + 0.5 - raster->width / 2.0) - (raster->width / 2.0 - inset - radius);
    double beyond_y =
        fabs(y + 0.5 - raster->height / 2.0) - (raster->height / 2.0 - inset - radius);
    if (beyond_x > 0 && beyond_y > 0) {
        return radius - hypot(beyond_x, beyond_y);
    }
    return radius - (beyond_x > beyond_y ? beyond_x : beyond_y);
}

/* Of the electrode at a pixel; below 0 in a gap or the margin. */
static double darkness_at(const struct scene *scene, int x, int y)
{
    div_t column = div(x - BORDER, scene->pitch);
    div_t row = div(y - BORDER, scene->pitch);
    int gap = scene->pitch > 2 ? scene->pitch - 1 : -1;
    if (x < BORDER || y < BORDER || column.quot >= (int)scene->picture->width ||
        row.quot >= (int)scene->picture->height || column.rem == gap || row.rem == gap) {
        return -1;
    }
    return scene->darkness[row.quot * (int)scene->picture->width + column.quot];
}

/* The static indicator is a disc in the top right corner of the margin. */
static double indicator_at(const struct scene *scene, int x, int y)
{
    const double inset = BEZEL + MARGIN / 2.0 + 2;
    return clamp(INDICATOR_RADIUS + 0.5 -
                 hypot(x + 0.5 - (scene->raster.width - inset), y + 0.5 - inset));
}

/* The light comes from the top left, so the bezel and the dots cast shadows on the reflector. */
static struct colour glass_at(const struct scene *scene, int x, int y)
{
    struct colour colour = blend(glass_top, glass_bottom, (double)y / scene->raster.height);
    double shaded = clamp(1 - depth_inside(&scene->raster, x - 2, y - 3, BEZEL, INNER_RADIUS) / 12);
    colour = blend(colour, ink, 0.4 * shaded * shaded);
    colour =
        blend(colour, ink, 0.2 * clamp(darkness_at(scene, x - SHADOW_OFFSET, y - SHADOW_OFFSET)));
    if (scene->picture->indicator && y < BORDER) {
        colour = blend(colour, ink, 0.9 * indicator_at(scene, x, y));
    }
    double darkness = darkness_at(scene, x, y);
    return darkness < 0 ? colour : blend(colour, ink, 0.03 + 0.95 * darkness);
}

static struct pixel pixel_at(const struct scene *scene, int x, int y)
{
    const struct raster *raster = &scene->raster;
    double in_module = depth_inside(raster, x, y, 0, OUTER_RADIUS);
    double in_window = depth_inside(raster, x, y, BEZEL, INNER_RADIUS);
    double down = (double)y / raster->height;

    struct colour colour = blend(bezel_top, bezel_bottom, down);
    colour = blend(colour, bezel_rim, clamp(2 - in_module) * 0.7 * (1 - down));
    colour = blend(colour, bezel_rim, clamp(2 + in_window) * 0.7 * down);
    colour = blend(colour, glass_at(scene, x, y), clamp(in_window + 0.5));
    return (struct pixel){(uint8_t)colour.red, (uint8_t)colour.green, (uint8_t)colour.blue,
                          (uint8_t)(UINT8_MAX * clamp(in_module + 0.5))};
}

static unsigned side(unsigned dots, unsigned pitch)
{
    return dots * pitch + 2 * BORDER;
}

/* Small glass gets large dots, and very large glass stays within what image_read takes. */
static unsigned choose_pitch(const struct picture *picture)
{
    unsigned pitch = WIDEST_PITCH;
    for (; pitch > 1; pitch--) {
        uint64_t width = side(picture->width, pitch);
        uint64_t height = side(picture->height, pitch);
        bool readable = width <= IMAGE_MAX_SIDE && height <= IMAGE_MAX_SIDE &&
                        width * height <= IMAGE_MAX_PIXELS;
        if (readable && (pitch <= USUAL_PITCH || picture->width * pitch <= USUAL_WIDTH)) {
            break;
        }
    }
    return pitch;
}

struct raster render_glass(const struct picture *picture)
{
    unsigned pitch = choose_pitch(picture);
    unsigned count = picture->width * picture->height;
    struct scene scene = {
        .picture = picture,
        .darkness = allocate(count, sizeof *scene.darkness),
        .pitch = (int)pitch,
        .raster = raster_make(side(picture->width, pitch), side(picture->height, pitch)),
    };
    for (unsigned i = 0; i < count; i++) {
        scene.darkness[i] = (float)shading_darkness(&picture->shading, &picture->dots[i]);
    }
    for (unsigned y = 0; y < scene.raster.height; y++) {
        for (unsigned x = 0; x < scene.raster.width; x++) {
            *raster_pixel(&scene.raster, x, y) = pixel_at(&scene, (int)x, (int)y);
        }
    }
    free(scene.darkness);
    return scene.raster;
}
