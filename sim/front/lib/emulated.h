/* A sedlcd_chip: the C model, with the display clock and the glass that a board would give it. */
#ifndef SIM_FRONT_LIB_EMULATED_H
#define SIM_FRONT_LIB_EMULATED_H

#include "model/chip.h"
#include "sim/front/lib/sedlcd.h"

struct sedlcd_chip {
    struct sed_chip model;
    unsigned last_address;
    sed_time clock_phase; /* how far the next clock edge has come, as a share of SED_S */
    struct sedlcd_picture picture;
    uint8_t dots[];
};

/* As at power-up: a master on the 8080 bus, if the part can be one. */
void emulated_power_up(struct sed_chip *model, const struct sed_part *part);

void emulated_advance(struct sedlcd_chip *chip, sed_time duration);

unsigned emulated_picture_height(const struct sed_part *part);
void emulated_draw(const struct sed_chip *model, uint8_t *dots);

#endif
