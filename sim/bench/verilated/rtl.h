/* One chip's RTL under Verilator. */
#ifndef SIM_BENCH_VERILATED_RTL_H
#define SIM_BENCH_VERILATED_RTL_H

#include "model/pins.h"

struct rtl;

/* The supply settings that the core puts out. */
struct rtl_supply {
    uint8_t power;
    uint8_t ratio;
    uint8_t volume;
    uint8_t bias;
};

/* A register of the core. `value` holds (width + 7) / 8 bytes, least significant first. */
struct rtl_register {
    const char *name; /* "u_scan.row_q" */
    unsigned width;
    const void *value;
};

/* What one side, the RTL or the model, has on its output pins. */
struct outputs {
    struct sed_port port;
    struct sed_drive drive;
};

/* What an evaluation did. */
struct rtl_step {
    int64_t clocks;
    bool changed; /* an output pin */
    bool idle;
};

bool rtl_has_part(const struct sed_part *part);

/* Powers the core up with `levels` on its pins. */
struct rtl *rtl_open(const struct sed_part *part, sed_pins levels);
void rtl_close(struct rtl *rtl);

struct rtl_step rtl_set_pins(struct rtl *rtl, sed_pins levels);

/* Gives up to `clocks` system clocks. It stops early after a clock that
 * changes an output and, with `until_idle`, after one that leaves the core idle. */
struct rtl_step rtl_run(struct rtl *rtl, int64_t clocks, bool until_idle);

bool rtl_idle(const struct rtl *rtl);
bool rtl_row_start(const struct rtl *rtl);
const struct outputs *rtl_outputs(const struct rtl *rtl);
struct sed_port rtl_port(const struct rtl *rtl);
void rtl_drive(const struct rtl *rtl, struct sed_drive *drive);
struct rtl_supply rtl_supply_settings(const struct rtl *rtl);

/* All of the core's state, RAM included, as bytes that mean something only to memcmp. */
const void *rtl_state(const struct rtl *rtl, size_t *size);

/* Sorted by name, and valid until the core is closed. */
const struct rtl_register *rtl_registers(struct rtl *rtl, size_t *count);

#endif
