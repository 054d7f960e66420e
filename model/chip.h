/* The reference model of one chip, at its pins.
 *
 * The caller owns the struct. The model allocates nothing, has no globals and does no I/O.
 *
 *     struct sed_chip chip;
 *     sed_chip_init(&chip, part, levels);
 *     unsigned events = sed_chip_set_pins(&chip, now, new_levels);
 *
 * The oscillator is an input like any other (SED_OSC). docs/behaviour.md gives the order of events,
 * and each part's page lists what is inferred. A citation such as "SED1520, 4.11" is a section of
 * that datasheet. The SED1526's has no section numbers, and those of the SED1565 and SED1575 leave
 * the commands to Epson's S1D15705 manual.
 * Not modelled: delays (outputs change at once), analog settling, currents and the test modes.
 */
#ifndef MODEL_CHIP_H
#define MODEL_CHIP_H

#include "model/codes.h"
#include "model/pins.h"
#include "model/registers.h"
#include "model/state.h"

/* What a change of pins caused. */
enum sed_event {
    SED_EVENT_STROBE_START = 1 << 0, /* a selected parallel strobe, in reset too */
    SED_EVENT_STROBE_END = 1 << 1,   /* its end, whether it was an access or was abandoned */
    SED_EVENT_ACCESS = 1 << 2,       /* `access` describes it; each SED1500 strobe is one */
    SED_EVENT_IGNORED = 1 << 3,      /* a write, data read or eighth serial bit lost to a reset */
    SED_EVENT_PARTIAL_BYTE = 1 << 4, /* deselected between the bits or the nibbles of a byte */
    SED_EVENT_RESET_BEGIN = 1 << 5,  /* a RES edge on the SED1520 gives both of these */
    SED_EVENT_RESET_END = 1 << 6,
    SED_EVENT_OUTPUTS = 1 << 7, /* a COM, SEG or timing pin, or a supply setting, changed */
    SED_EVENT_ROW = 1 << 8,     /* a row started */
    SED_EVENT_FRAME = 1 << 9,   /* and it is row 0 */
};

struct sed_scan {
    uint8_t row;               /* the row being shown */
    struct sed_line racy;      /* its SEGs whose bit was written after the prefetch: lit or dark */
    struct sed_line unwritten; /* its SEGs that show RAM that was never written */
};

struct sed_chip {
    const struct sed_part *part;
    sed_pins pins;    /* the input levels */
    enum sed_bus bus; /* the bus that the straps select */
    struct sed_registers registers;
    struct sed_access access; /* the latest */
    struct sed_scan scan;
    uint8_t ram[SED_MAX_PAGES][SED_MAX_COLUMNS];     /* by page and SEG number */
    uint8_t written[SED_MAX_PAGES][SED_MAX_COLUMNS]; /* the bits of it that ever were */

    struct sed_wiring wiring;
    struct sed_host host;
    struct sed_timing timing;
};

/* Powers the chip up with `levels` on its pins. */
void sed_chip_init(struct sed_chip *chip, const struct sed_part *part, sed_pins levels);

/* Changes the input pins and returns enum sed_event bits. Time never runs backwards. Only the
 * 1 us that a reset by an edge of RES lasts depends on it. */
unsigned sed_chip_set_pins(struct sed_chip *chip, sed_time now, sed_pins levels);

/* What the chip drives on D and the timing pins. */
struct sed_port sed_chip_port(const struct sed_chip *chip, sed_time now);

void sed_chip_drive(const struct sed_chip *chip, struct sed_drive *drive);

/* Whole-byte accesses that bypass the bus pins. `address` is A0, or A6-A0 on the SED1500.
 * A level reset blocks them as it does a strobe; the SED1520's 1 us does not. */
unsigned sed_chip_write(struct sed_chip *chip, unsigned address, uint8_t byte);
uint8_t sed_chip_read(struct sed_chip *chip, unsigned address);

/* Fast-forwards a still picture by whole periods of its drive, up to `clocks` display clocks, and
 * returns how many it skipped. Four frames must have begun since the last access or reset, so that
 * the scan is periodic. The outputs are valid again after one more frame of real clocks. */
uint64_t sed_chip_skip_clocks(struct sed_chip *chip, uint64_t clocks);

bool sed_chip_in_reset(const struct sed_chip *chip, sed_time now);
bool sed_chip_power_save(const struct sed_chip *chip); /* sleep and standby too */
bool sed_chip_clock_stopped(const struct sed_chip *chip);
bool sed_chip_static_drive(const struct sed_chip *chip); /* every COM selected and every SEG lit */
bool sed_chip_settling(const struct sed_chip *chip); /* the drive is idle after a power command */

/* The static indicator's mode for a value of registers.indicator: "off", "1 s blink", "0.5 s blink"
 * or "steady". Only a part with SED_COMMAND_INDICATOR has one. */
const char *sed_indicator_name(const struct sed_part *part, unsigned mode);

/* The period of its blink; 0 while it is off or steady. */
unsigned sed_chip_blink_frames(const struct sed_chip *chip);

/* Whether it is lit now, which is while FRS is the inverse of the frame pin. */
static inline bool sed_chip_indicator_lit(const struct sed_chip *chip)
{
    return chip->timing.held.indicator;
}

/* Under the present settings and straps. */
unsigned sed_chip_frame_rows(const struct sed_chip *chip);
unsigned sed_chip_row_clocks(const struct sed_chip *chip);

#endif
