/* The functional bins. Each is printed as a line of kind, name and count, separated by tabs. */
#ifndef TB_QUALITY_COVERAGE_BINS_H
#define TB_QUALITY_COVERAGE_BINS_H

#include "model/chip.h"
#include "model/limits.h"

#include <stdio.h>

enum { MOST_BEHAVIOUR_BINS = 160, ACCESS_BINS = 0x110 };

/* The model, but for its RAM, as it was before a change of pins. */
struct before {
    sed_pins pins;
    struct sed_registers registers;
    struct sed_host host;
    struct sed_timing timing;
    uint8_t row;
    bool power_save;
};

struct change {
    const struct sed_registers *power_up;
    const struct before *before;
    const struct sed_chip *chip;
    sed_time time;
    unsigned events;
};

/* What one chip has been through. */
struct bins {
    bool accesses[SED_BUS_COUNT][ACCESS_BINS];
    bool behaviours[MOST_BEHAVIOUR_BINS];
};

/* The parts of one Epson series share their bins of behaviour and timing. */
static inline const char *bins_owner(const struct sed_part *part)
{
    return part->compatible ? part->name : part->series;
}

void access_bins_note(struct bins *bins, const struct change *change);
void behaviour_bins_note(struct bins *bins, const struct change *change);

/* Each prints every bin that the part has. */
void access_bins_print(const struct bins *bins, const struct sed_part *part, FILE *out);
void behaviour_bins_print(const struct bins *bins, const struct sed_part *part, FILE *out);
void limit_bins_print(const struct sed_part *part, enum sed_symbol symbol, bool met, bool missed,
                      FILE *out);

#endif
