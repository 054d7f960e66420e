/* The C face of the Verilated sim_top, one for each part in the build. */
#ifndef SIM_BENCH_VERILATED_CORE_H
#define SIM_BENCH_VERILATED_CORE_H

#include "sim/bench/verilated/rtl.h"

struct core {
    void *instance;
    void *top; /* Verilator's model, for the two calls */
    void (*evaluate)(void *top);
    void (*clock)(void *top); /* one period of the system clock */
    const void *state;
    size_t state_size;

    /* The ports. */
    uint8_t *por_n;
    uint32_t *pins;
    const uint8_t *idle;
    const uint8_t *row_start;
    const uint64_t *level;
    const uint64_t *driven;
    const uint16_t *supply;
    const uint32_t *seg[SED_LEVEL_BITS];
    const uint32_t *com[SED_LEVEL_BITS];
};

bool core_exists(const char *part);

/* Makes the core and evaluates it once, with por_n high and the clock low. */
void core_open(struct core *core, const char *part, uint32_t pins);
void core_close(struct core *core);

const struct rtl_register *core_registers(struct core *core, size_t *count);

#endif
