/* A routed design as a graph of delays, from the SDF that nextpnr writes. Times are in ns. */
#ifndef RTL_FPGA_TIMING_SDF_H
#define RTL_FPGA_TIMING_SDF_H

#include "sim/base/error.h"

#include <stddef.h>

struct sdf_arc {
    size_t from;
    size_t to;
    double delay;
    bool clocked; /* from a clock pin to the output that it launches */
};

/* One input of a flip-flop or a RAM. */
struct sdf_check {
    size_t data;
    size_t clock;
    bool falling;
    double setup;
    double hold;
};

struct sdf {
    char **nodes; /* "instance/port", unescaped */
    size_t node_count;
    struct sdf_arc *arcs;
    size_t arc_count;
    struct sdf_check *checks;
    size_t check_count;
};

/* Call sdf_free whether or not it succeeds. */
bool sdf_read(struct sdf *sdf, const char *path, struct error *error);
void sdf_free(struct sdf *sdf);

#endif
