/* Works out from the straps which pins are the strobe, the clock and the outputs. */
#include "model/internal.h"

static struct sed_line first_pins(unsigned count)
{
    struct sed_line line = {0};
    for (unsigned i = 0; i < SED_LINE_WORDS && 64 * i < count; i++) {
        unsigned left = count - 64 * i;
        line.word[i] = left >= 64 ? UINT64_MAX : (UINT64_C(1) << left) - 1;
    }
    return line;
}

static sed_pins timing_outputs(const struct sed_chip *chip)
{
    sed_pins outputs = SED_FRS;
    if (chip->wiring.clock == SED_OSC) {
        outputs |= SED_CL;
    }
    if (chip->wiring.master) {
        outputs |= SED_FR | SED_SYNC | SED_DOF_N;
    }
    return outputs & chip->part->pins;
}

void sed_wire(struct sed_chip *chip)
{
    const struct sed_part *part = chip->part;
    struct sed_wiring *wiring = &chip->wiring;

    chip->bus = sed_pins_bus(part, chip->pins);
    wiring->master = sed_pins_master(part, chip->pins);
    wiring->held_in_reset = sed_pins_hold_reset(part, chip->pins);
    wiring->strobe = sed_strobe_pins_of(part, chip->bus);
    wiring->straps = (SED_MODE_PINS | SED_IRS) & part->pins;
    wiring->control = wiring->straps | ((SED_SELECT_PINS | SED_RD_E | SED_WR_RW) & part->pins);
    wiring->scl = chip->bus == SED_BUS_SERIAL ? SED_SCL : 0;
    wiring->clock = sed_pins_clock(part, chip->pins);
    wiring->frame = sed_pins_frame(part);
    wiring->followed = (wiring->master ? 0 : (SED_FR | SED_SYNC) & part->pins) |
                       (part->cl_output == SED_CL_BUFFERED ? SED_OSC : 0);
    wiring->watched = wiring->control | wiring->clock | wiring->followed;
    wiring->outputs = timing_outputs(chip);
    wiring->segments = first_pins(part->segments);
    wiring->commons = first_pins(part->commons + (part->has_coms ? 1U : 0U));
}
