/* The shortest and longest paths between a routed board's pads and flip-flops, in ns, as the SDF
 * has them: at the slow corner, and without the pads' own delays.
 *
 * Pads are masks, as in build.h. Where there is no path, an early time is INFINITY and a late one
 * is -INFINITY. */
#ifndef RTL_FPGA_TIMING_PATHS_H
#define RTL_FPGA_TIMING_PATHS_H

#include "rtl/fpga/timing/sdf.h"

#include <math.h>
#include <stdint.h>

/* The SDF gives the slower of a rise and a fall. An early path is taken as this much of it. */
#define PATHS_EARLY 0.8

struct window {
    double early;
    double late;
};

#define NO_PATH ((struct window){INFINITY, -INFINITY})

/* The cores' strobe is active high, so its rising edge is its start. */
enum strobe_edge { STROBE_START, STROBE_END };

/* How long `data` must be steady before and after an edge at any of the `strobes`. */
struct need {
    double setup;
    double hold;
};

struct need paths_need(const struct sdf *sdf, uint32_t data, uint32_t strobes,
                       enum strobe_edge edge);

/* By how much the strobe's skew exceeds the shortest path between two of its flip-flops. */
double paths_race(const struct sdf *sdf, uint32_t strobes);

enum { FROM_SYSTEM_CLOCK = 0 };

/* D's enable rises by the direct input of sedlcd_release, and falls by its delayed one. */
enum route {
    LOGIC_ONLY,
    THROUGH_FLIP_FLOPS, /* but not through that delay */
    THROUGH_RELEASE,    /* only through it, and through no flip-flop */
};

/* From pads, or FROM_SYSTEM_CLOCK, to one port of other pads: "D_OUT_0" or "OUTPUT_ENABLE". */
struct window paths_to_pads(const struct sdf *sdf, uint32_t from, enum route route, uint32_t to,
                            const char *port);

/* The longest way from pads to a flip-flop on the system clock, with its setup time. */
double paths_to_system(const struct sdf *sdf, uint32_t from);

static inline struct window window_join(struct window a, struct window b)
{
    return (struct window){a.early < b.early ? a.early : b.early,
                           a.late > b.late ? a.late : b.late};
}

#endif
