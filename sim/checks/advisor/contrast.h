/* The settings that give the LCD its voltage, and those that would suit the glass. */
#ifndef SIM_CHECKS_ADVISOR_CONTRAST_H
#define SIM_CHECKS_ADVISOR_CONTRAST_H

#include "sim/setup/config.h"

struct contrast_setting {
    unsigned ratio;
    unsigned volume;
    double volts; /* the LCD voltage that it gives, with no sign */
};

/* Neither the ratio nor the volume counts if the LCD voltage comes from outside the chip. */
struct contrast {
    bool has_ratio;
    bool has_volume;
    struct contrast_setting now;
    bool reaches_vop; /* there is a --vop, and `for_vop` comes within 5 % of it */
    struct contrast_setting for_vop;
};

struct contrast contrast_of(const struct sed_chip *chip, const struct board_config *config,
                            const struct sed_supply *supply);

/* The chip's own supply must be on. */
struct contrast_setting contrast_nearest(const struct sed_chip *chip,
                                         const struct sed_supply_board *board, double volts);

/* Within 5 %. */
bool near_vop(double volts, double vop);

#endif
