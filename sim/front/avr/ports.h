/* The AVR's port pins, wired to the chips.
 *
 * A pin changes as the instruction that writes it ends. A read of PINx sees the pins as they were
 * half a cycle before it began, which is the input synchroniser's least delay. */
#ifndef SIM_FRONT_AVR_PORTS_H
#define SIM_FRONT_AVR_PORTS_H

#include "sim/front/avr/cpu.h"
#include "sim/front/avr/spi.h"
#include "sim/front/live/live.h"

#include <avr_ioport.h>

enum { MAX_PORTS = 12 };

struct port {
    struct ports *owner;
    const avr_ioport_t *unit;
    avr_io_read_t read_pins; /* simavr's own */
    void *read_context;

    uint8_t wired;      /* the bits that go to a chip */
    uint8_t data;       /* those on a parallel D */
    uint8_t line_of[8]; /* for each of those, its line of D as a mask */
    uint8_t inverted;

    /* As the chips last saw them. */
    uint8_t outputs;
    uint8_t known;
    uint8_t levels;
};

struct ports {
    avr_io_t module; /* so that simavr tells of a reset */
    const struct cpu *cpu;
    struct live *live;
    struct port list[MAX_PORTS];
    unsigned count;
    struct spi spi;
    struct port *spi_port;
    bool contended;
};

/* Finds the processor's ports, and returns their pins as signals for --pin: PB0 and so on. */
struct capture *ports_find(struct ports *ports, const struct cpu *cpu);

/* From here on the chips follow the pins that the run has bound. */
void ports_connect(struct ports *ports, struct live *live);

/* Brings the chips up to the processor's present cycle. */
void ports_update(struct ports *ports);

#endif
