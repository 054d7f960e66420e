/* A sedlcd_chip: the C model, with the display clock and the glass that a board would give it. */
#ifndef SIM_FRONT_LIB_EMULATED_H
#define SIM_FRONT_LIB_EMULATED_H

#include "model/chip.h"
#include "sim/front/lib/sedlcd.h"

/* Room for any picture, and for the word that is drawn past its end. */
enum { MAX_DOTS = (SED_MAX_COMMONS + 1) * SED_MAX_COLUMNS + 8 };

struct sedlcd_chip {
    struct sed_chip model;
    unsigned last_address;
    sed_time clock_phase;  /* how far the next clock edge has come, as a share of SED_S */
    struct shades *shades; /* NULL until the caller asks for them */

    /* What the caller was last handed. */
    struct sedlcd_registers registers;
    struct sedlcd_picture picture;
    bool picture_given;
    uint8_t dots[MAX_DOTS];
};

/* emulated.c. It powers up as a master on its default bus, if the part can be one. */
void emulated_power_up(struct sed_chip *model, const struct sed_part *part);
void emulated_advance(struct sedlcd_chip *chip, sed_time duration);

/* What the scan of a lone master shows once it has settled, with the RAM and registers of `model`.
 */
unsigned emulated_picture_height(const struct sed_part *part);
void emulated_draw(const struct sed_chip *model, uint8_t dots[MAX_DOTS]);

/* shades.c */
void shades_expose(struct sedlcd_chip *chip, uint64_t clock_edges);
void shades_forget(struct sedlcd_chip *chip);

#endif
