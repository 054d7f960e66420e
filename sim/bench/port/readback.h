/* Reads the FPGA board's glass back, and compares it with what the model drives. */
#ifndef SIM_BENCH_PORT_READBACK_H
#define SIM_BENCH_PORT_READBACK_H

#include "model/chip.h"
#include "sim/bench/port/link.h"

struct readback {
    uint64_t dots;        /* compared */
    char difference[256]; /* empty if there is none */
};

/* Lets the board's picture settle first. The model is a master. */
bool readback_compare(struct readback *readback, struct link *link, const struct sed_chip *model,
                      struct error *error);

#endif
