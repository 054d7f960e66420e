#include "sim/checks/glass/render.h"

#include "sim/base/memory.h"
#include "sim/checks/glass/image.h"
#include "sim/checks/glass/shading.h"

#include <math.h>
#include <stdlib.h>

/* In pixels. */
enum { WIDEST_PITCH = 10, DEFAULT_PITCH = 6, DEFAULT_WIDTH = 820, MARGIN = 20, BEZEL = 22 };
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
    int *columns;    /* the dot of each pixel, across and down */
    int *rows;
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

/* Which dot each pixel along one side lies in; below 0 in a gap or the margin. */
static int *map_side(unsigned pixels, unsigned dots, int pitch)
{
    int *map = allocate(pixels, sizeof *map);
    for (int pixel = 0; pixel < (int)pixels; pixel++) {
        div_t dot = div(pixel - BORDER, pitch);
        bool gap = pitch > 2 && dot.rem == pitch - 1;
        map[pixel] = pixel < BORDER || dot.quot >= (int)dots || gap ? -1 : dot.quot;
    }
    return map;
}

/* Of the electrode at a pixel; below 0 where there is none. */
static inline double darkness_at(const struct scene *scene, int x, int y)
{
    if (x < BORDER || y < BORDER || scene->columns[x] < 0 || scene->rows[y] < 0) {
        return -1;
    }
    return scene->darkness[scene->rows[y] * (int)scene->picture->width + scene->columns[x]];
}

/* The static indicator is a disc in the top right corner of the margin. */
static double indicator_at(const struct scene *scene, int x, int y)
{
    const double inset = BEZEL + MARGIN / 2.0 + 2;
    return clamp(INDICATOR_RADIUS + 0.5 -
                 hypot(x + 0.5 - (scene->raster.width - inset), y + 0.5 - inset));
}

/* The light comes from the top left, so the dots cast shadows on the reflector. */
static inline struct colour with_dots(const struct scene *scene, struct colour colour, int x, int y)
{
    double shadow = darkness_at(scene, x - SHADOW_OFFSET, y - SHADOW_OFFSET);
    double darkness = darkness_at(scene, x, y);
    colour = shadow <= 0 ? colour : blend(colour, ink, 0.2 * clamp(shadow));
    return darkness < 0 ? colour : blend(colour, ink, 0.03 + 0.95 * darkness);
}

static struct colour reflector_at(const struct scene *scene, int y)
{
    return blend(glass_top, glass_bottom, (double)y / scene->raster.height);
}

/* The bezel casts a shadow too, which ends within the margin. */
static struct colour glass_at(const struct scene *scene, int x, int y)
{
    double shaded = clamp(1 - depth_inside(&scene->raster, x - 2, y - 3, BEZEL, INNER_RADIUS) / 12);
    struct colour colour = blend(reflector_at(scene, y), ink, 0.4 * shaded * shaded);
    if (scene->picture->indicator && y < BORDER) {
        colour = blend(colour, ink, 0.9 * indicator_at(scene, x, y));
    }
    return with_dots(scene, colour, x, y);
}

static struct pixel pixel_of(struct colour colour, double opacity)
{
    return (struct pixel){(uint8_t)colour.red, (uint8_t)colour.green, (uint8_t)colour.blue,
                          (uint8_t)(UINT8_MAX * opacity)};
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
    return pixel_of(colour, clamp(in_module + 0.5));
}

/* Most pixels lie among the dots, where neither the bezel nor its shadow needs working out. */
static void render_row(const struct scene *scene, int y)
{
    const struct raster *raster = &scene->raster;
    struct colour reflector = reflector_at(scene, y);
    bool has_dots = y >= BORDER && y < (int)raster->height - BORDER;
    for (int x = 0; x < (int)raster->width; x++) {
        bool among_dots = has_dots && x >= BORDER && x < (int)raster->width - BORDER;
        *raster_pixel(raster, (unsigned)x, (unsigned)y) =
            among_dots ? pixel_of(with_dots(scene, reflector, x, y), 1) : pixel_at(scene, x, y);
    }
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
        if (readable && (pitch <= DEFAULT_PITCH || picture->width * pitch <= DEFAULT_WIDTH)) {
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
        .raster = raster_make(side(picture->width, pitch), side(picture->height, pitch)),
    };
    for (unsigned i = 0; i < count; i++) {
        scene.darkness[i] = (float)shading_darkness(&picture->shading, &picture->dots[i]);
    }
    scene.columns = map_side(scene.raster.width, picture->width, (int)pitch);
    scene.rows = map_side(scene.raster.height, picture->height, (int)pitch);
    for (int y = 0; y < (int)scene.raster.height; y++) {
        render_row(&scene, y);
    }
    free(scene.columns);
    free(scene.rows);
    free(scene.darkness);
    return scene.raster;
}
