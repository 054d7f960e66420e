/* What lies between the host and the FPGA's logic: the level shifters and the pads. Times are in
 * ns. */
#ifndef RTL_FPGA_TIMING_SHIFTER_H
#define RTL_FPGA_TIMING_SHIFTER_H

#include "model/limits.h"
#include "rtl/fpga/timing/paths.h"

/* From IceStorm's timings_up5k.txt: the ratio of the fast corner to the slow one. */
#define FAST_CORNER 0.37

struct shifter {
    const char *source;     /* of these figures */
    struct window in;       /* from the host to the FPGA */
    struct window out;      /* and back */
    struct window turn_on;  /* from the direction pin to D driven at the host */
    struct window turn_off; /* and to D released */
    double skew;            /* between any two signals that go the same way */
};

/* The SN74LVC8T245 of docs/fpga.md, with the host's side anywhere in a grade's range of supply. */
struct shifter shifter_for_grade(struct sed_grade grade);

/* A user's own: "FASTEST,SLOWEST,SKEW,TURN". */
bool shifter_parse(struct shifter *shifter, const char *text, struct error *error);

/* From an input at the host to an output at the host, given the path inside and the way out. */
struct window round_trip(const struct shifter *shifter, struct window inside,
                         struct window way_out);

#endif
