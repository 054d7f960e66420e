#include "sim/checks/advisor/contrast.h"

#include "model/ratings.h"

bool near_vop(double volts, double vop)
{
    return sed_within((struct sed_range){0.95 * vop, 1.05 * vop}, volts);
}

struct contrast_setting contrast_nearest(const struct sed_chip *chip,
                                         const struct sed_supply_board *board, double volts)
{
    struct sed_contrast best = sed_supply_contrast_for(chip, board, volts);
    return (struct contrast_setting){best.ratio, best.volume, best.lcd_volts};
}

struct contrast contrast_of(const struct sed_chip *chip, const struct board_config *config,
                            const struct sed_supply *supply)
{
    bool own_resistors = sed_part_has_command(chip->part, SED_COMMAND_RATIO) &&
                         (chip->part->pins & ~chip->pins & SED_IRS) == 0;
    struct contrast contrast = {
        .has_ratio = !supply->external && own_resistors,
        .has_volume = !supply->external,
        .now = {chip->registers.ratio, chip->registers.volume, supply->lcd_volts},
    };
    if (config->vop != 0 && contrast.has_volume && supply->lcd_volts != 0) {
        contrast.for_vop = contrast_nearest(chip, &config->supply, config->vop);
        contrast.reaches_vop = near_vop(contrast.for_vop.volts, config->vop);
    }
    return contrast;
}
