/* The FPGA board beside the C model. Whatever reaches the model's pins reaches the board's pads
 * too, and the test fails if a read or the direction pin differs, or if both sides drive a pad. */
#ifndef TB_HARDWARE_FPGA_BENCH_H
#define TB_HARDWARE_FPGA_BENCH_H

#include "rtl/fpga/timing/build.h"
#include "sim/sources/host/board_sink.h"
#include "tb/hardware/fpga/screen.h"

struct bench {
    struct board_host driver;
    struct screen screen;
    unsigned reads;       /* that were compared */
    int64_t frame_clocks; /* between the last two edges of the FR or SYNC pad */

    /* The rest is the bench's own. */
    const struct build *build;
    struct fixture *fixture;
    int64_t clocks;
    int64_t frame_edge;
    uint32_t frame_pad;
    uint32_t pads;
    struct sed_port port; /* the model's */
};

struct bench *bench_open(const struct build *build, enum sed_bus bus);
void bench_close(struct bench *bench);

/* Lets both settle and `fade` pass, and compares the screen with the model's picture. Returns the
 * number of lit dots. */
unsigned bench_compare_pictures(struct bench *bench, sed_time fade);

#endif
