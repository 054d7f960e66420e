#include "sim/checks/glass/shading.h"

#include "sim/setup/modules.h"

#include <math.h>

/* At 1/65 duty a lit dot has only 13 % more voltage than an unlit one, and real glass is legible
 * only in that narrow band, which differs from module to module. Where the band is not known the
 * two are moved apart: a driver that is tuned for another module is faint or heavy, but legible. */
struct shading shading_at_threshold(double threshold)
{
    const double latitude = exp(0.24);
    return (struct shading){threshold / latitude, threshold * latitude, 0.12};
}

/* Real glass: 6 % below its voltage the lit dots are faint, and 15 % above it all is nearly black.
 */
static struct shading shading_at_vop(double vop, const struct sed_supply *supply)
{
    double scale = vop / supply->lcd_volts;
    return (struct shading){0.96 * scale * supply->on_rms, 1.09 * scale * supply->off_rms, 0.028};
}

/* Between a lit and an unlit dot under the settings of the module's usual driver. */
static double module_threshold(const struct module *module, const struct sed_part *part)
{
    struct sed_chip usual;
    sed_chip_init(&usual, part, sed_pins_default(part, sed_part_default_bus(part), true));
    usual.registers.power = SED_POWER_BOOSTER | SED_POWER_REGULATOR | SED_POWER_FOLLOWER;
    usual.registers.display_on = true;
    usual.registers.bias = module->usual.bias & 1;
    usual.registers.volume = module->usual.volume;
    if (module->usual.ratio >= 0) {
        usual.registers.ratio = (uint8_t)module->usual.ratio;
    }
    struct sed_supply supply;
    sed_supply_solve(&usual, &(struct sed_supply_board){.vdd = module->vdd, .celsius = 25},
                     &supply);
    return sqrt(supply.on_rms * supply.off_rms);
}

struct shading shading_of_board(const struct board_config *config, const struct sed_chip *chip)
{
    struct sed_supply supply;
    sed_supply_solve(chip, &config->supply, &supply);
    if (config->vop != 0 && supply.on_rms > 0) {
        return shading_at_vop(fabs(config->vop), &supply);
    }
    const struct module *module = config->view.module;
    double threshold = config->view.threshold;
    if (threshold == 0 && module != NULL && module->usual.bias != 0) {
        threshold = module_threshold(module, chip->part);
    }
    return shading_at_threshold(threshold > 0 ? threshold : SED_USUAL_THRESHOLD);
}

double shading_darkness(const struct shading *shading, const struct dot *dot)
{
    double half_dark = dot->lit ? shading->lit_volts : shading->unlit_volts;
    if (dot->rms <= 0 || half_dark <= 0) {
        return 0;
    }
    double drive = log(dot->rms / half_dark) / shading->softness;
    return (1 + drive / hypot(1, drive)) / 2;
}
