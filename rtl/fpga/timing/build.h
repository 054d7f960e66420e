/* What a board's name, such as "sed1565.vga.6800.vdd3v3", says about it. The part comes first, and
 * the other words in any order. */
#ifndef RTL_FPGA_TIMING_BUILD_H
#define RTL_FPGA_TIMING_BUILD_H

#include "model/limits.h"
#include "model/pins.h"
#include "sim/base/error.h"

#define PAD(N) (UINT32_C(1) << (N))
#define BUILD_CLOCK_HZ 50.25e6

/* A pad is an index of pmod_io in rtl/fpga/sedlcd_icebreaker.v. */
enum { PAD_DIRECTION = 15, PAD_PICTURE = 19, PAD_COUNT = 24 };

struct build {
    const struct sed_part *part;
    sed_pins straps; /* the levels of those that have no pad */
    unsigned grades; /* a bit for each that the bitstream has to meet */
    bool panel;
};

bool build_parse(struct build *build, const char *name, struct error *error);

/* The one that is strapped, or each that the part's pins can select. */
bool build_has_bus(const struct build *build, enum sed_bus bus);

/* A bit for the pad of each of `pins` that the part has and the board brings out. */
uint32_t build_pads(const struct build *build, sed_pins pins);

/* The part whose AC limits the board is held to. That is its own, unless those give A0 no setup and
 * no hold time at all, which no board can meet. It is then the fastest serial part that does. */
const struct sed_part *build_limits_of(const struct build *build);

/* In ns. Both are NAN if there is no such parameter, and so is a bound that it lacks. */
struct bounds {
    double min;
    double max;
};

struct bounds build_limit(const struct build *build, unsigned grade, enum sed_symbol symbol);

#endif
