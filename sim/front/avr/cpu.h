/* A processor in simavr, made quiet, safe from its firmware, and free of the wall clock. */
#ifndef SIM_FRONT_AVR_CPU_H
#define SIM_FRONT_AVR_CPU_H

#include "model/units.h"
#include "sim/base/error.h"

#include <sim_avr.h>
#include <sim_io.h>

struct mcu {
    const char *name;
    uint8_t sck; /* bits of port B */
    uint8_t mosi;
    bool has_clkpr; /* and USARTs that can be SPI masters */
};

struct cpu {
    const struct mcu *mcu;
    avr_t *avr;
    sed_time period;        /* in whole picoseconds */
    uint32_t period_excess; /* and the fraction, in parts of 2^-32 */
    avr_flashaddr_t crashed_at;
};

enum cpu_state { CPU_RUNNING, CPU_ASLEEP_FOR_EVER, CPU_CRASHED };

bool cpu_open(struct cpu *cpu, const char *mcu, uint32_t hertz, struct error *error);
void cpu_close(struct cpu *cpu); /* also if it is zeroed */

/* The peripheral whose IRQs have this ioctl, or NULL. */
avr_io_t *cpu_find_unit(const struct cpu *cpu, uint32_t irq_ioctl);

/* Runs until `time` has passed, or the processor stops. */
enum cpu_state cpu_run(struct cpu *cpu, sed_time time);

/* A sentence on something that the firmware has set and simavr ignores, or NULL. */
const char *cpu_unsimulated_setting(const struct cpu *cpu);

/* Rounded to the nearest picosecond, with no drift. */
static inline sed_time cpu_time(const struct cpu *cpu, avr_cycle_count_t cycle)
{
    uint64_t excess = (cycle >> 32) * cpu->period_excess +
                      (((cycle & UINT32_MAX) * cpu->period_excess + (UINT64_C(1) << 31)) >> 32);
    return (sed_time)cycle * cpu->period + (sed_time)excess;
}

#endif
