/* How the model's files call each other. Each function that returns `unsigned` and does not say
 * otherwise returns enum sed_event bits. */
#ifndef MODEL_INTERNAL_H
#define MODEL_INTERNAL_H

#include "model/chip.h"

static inline void sed_line_set(struct sed_line *line, unsigned pin)
{
    line->word[pin / 64] |= UINT64_C(1) << (pin % 64);
}

/* wiring.c: sets `bus` and `wiring` from the part and `pins`. */
void sed_wire(struct sed_chip *chip);

/* bus.c: each is called while `pins` still has the old levels. */
unsigned sed_bus_serial_bit(struct sed_chip *chip);
unsigned sed_bus_control(struct sed_chip *chip, sed_time now, sed_pins levels);
struct sed_port sed_bus_port(const struct sed_chip *chip, sed_time now);

/* addressed.c: the SED1500's bus. */
unsigned sed_addressed_strobe(struct sed_chip *chip, bool write);
unsigned sed_addressed_deselect(struct sed_chip *chip);
struct sed_port sed_addressed_port(const struct sed_chip *chip);
unsigned sed_addressed_write(struct sed_chip *chip, unsigned address, uint8_t byte);
uint8_t sed_addressed_read(struct sed_chip *chip, unsigned address);

/* data.c: accesses of the parts that have commands. */
unsigned sed_data_write(struct sed_chip *chip, bool a0, uint8_t byte);
unsigned sed_data_read(struct sed_chip *chip, bool a0);
uint8_t sed_data_peek(const struct sed_chip *chip, bool a0, bool in_reset); /* what a read gives */

/* commands.c */
unsigned sed_command_write(struct sed_chip *chip, bool a0, uint8_t byte);
void sed_registers_reset(struct sed_chip *chip);

/* scan.c */
void sed_scan_reset(struct sed_chip *chip);
unsigned sed_scan_clock(struct sed_chip *chip, bool rising);

/* drive.c */
static inline bool sed_drive_cl(const struct sed_chip *chip)
{
    if ((chip->wiring.outputs & SED_CL) == 0) {
        return false;
    }
    switch (chip->part->cl_output) {
    case SED_CL_BUFFERED:
        return (chip->pins & SED_OSC) != 0;
    case SED_CL_ROW:
        return chip->timing.divider < chip->part->row_clocks / 2;
    default:
        return chip->timing.cl;
    }
}

void sed_drive_hold_row(struct sed_chip *chip, bool settling);
void sed_drive_hold_reset(struct sed_chip *chip);
void sed_drive_mark_unwritten(struct sed_chip *chip);
struct sed_port sed_drive_timing_pins(const struct sed_chip *chip);

#endif
