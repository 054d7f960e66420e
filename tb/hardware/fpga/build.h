/* What a board's name, such as "sed1565.vga.serial", says about it. */
#ifndef TB_HARDWARE_FPGA_BUILD_H
#define TB_HARDWARE_FPGA_BUILD_H

#include "model/pins.h"
#include "sim/base/error.h"

#define PAD(N) (UINT32_C(1) << (N))
#define BUILD_CLOCK_HZ 50.25e6

/* A pad is an index of pmod_io in rtl/fpga/sedlcd_icebreaker.v. */
enum { PAD_DIRECTION = 15, PAD_PICTURE = 19, PAD_COUNT = 24 };

struct build {
    const struct sed_part *part;
    sed_pins straps; /* the levels of those that have no pad */
    bool panel;
};

bool build_parse(struct build *build, const char *name, struct error *error);

/* The one that is strapped, or each that the part's pins can select. */
bool build_has_bus(const struct build *build, enum sed_bus bus);

/* A bit for the pad of each of `pins` that the part has and the board brings out. */
uint32_t build_pads(const struct build *build, sed_pins pins);

#endif
