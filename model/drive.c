/* The output latches, the level on each COM and SEG (SED1520, 3.2.3.1 and 3.2.3.2), and the timing
 * pins. */
#include "model/internal.h"

enum { INDICATOR_OFF, INDICATOR_STEADY = 3 };

const char *sed_indicator_name(const struct sed_part *part, unsigned mode)
{
    if (mode == INDICATOR_OFF || mode == INDICATOR_STEADY) {
        return mode == INDICATOR_OFF ? "off" : "steady";
    }
    return mode == part->slow_blink_mode ? "1 s blink" : "0.5 s blink";
}

/* Counting the blink in frames is inferred. */
unsigned sed_chip_blink_frames(const struct sed_chip *chip)
{
    unsigned mode = chip->registers.indicator;
    if (mode == INDICATOR_OFF || mode == INDICATOR_STEADY) {
        return 0;
    }
    return mode == chip->part->slow_blink_mode ? SED_BLINK_FRAMES : SED_BLINK_FRAMES / 2;
}

static bool indicator_lit(const struct sed_chip *chip)
{
    if (chip->registers.indicator == INDICATOR_OFF || !chip->wiring.master) {
        return false;
    }
    unsigned period = sed_chip_blink_frames(chip);
    return period == 0 || chip->timing.blink_count % period < period / 2;
}

/* Inferred: a slave also blanks while /DOF is low or, with no reset to align it, until it locks. */
static bool is_blanked(const struct sed_chip *chip)
{
    if (!chip->registers.display_on) {
        return true;
    }
    if (chip->wiring.master) {
        return false;
    }
    return (chip->part->pins & ~chip->pins & SED_DOF_N) != 0 ||
           (chip->part->reset == SED_RESET_NONE && !chip->timing.locked);
}

static struct sed_line selected_commons(const struct sed_chip *chip, bool static_drive)
{
    unsigned commons = chip->part->commons;
    unsigned com = chip->timing.plan.com;
    struct sed_line selected = {0};
    if (static_drive) {
        unsigned count = commons + (chip->registers.duty_plus_one ? 1U : 0U);
        selected.word[0] = (UINT64_C(1) << count) - 1;
    } else if (com != SED_NO_COM) {
        bool reversed = chip->registers.com_reverse && com < commons;
        sed_line_set(&selected, reversed ? commons - 1 - com : com);
    }
    return selected;
}

void sed_drive_hold_row(struct sed_chip *chip, bool settling)
{
    const struct sed_registers *registers = &chip->registers;
    const struct sed_plan *plan = &chip->timing.plan;
    struct sed_held *held = &chip->timing.held;
    bool blanked = is_blanked(chip);
    bool all_lit = !blanked && registers->all_points;

    held->idle = settling || (blanked && chip->part->blanking == SED_BLANK_IDLE);
    held->indicator = indicator_lit(chip);
    held->fr = plan->fr;
    held->sync = plan->sync;
    if (!blanked || chip->part->blanking != SED_BLANK_FROZEN) {
        held->selected = selected_commons(chip, sed_chip_static_drive(chip));
    }

    bool shows_ram = !blanked && !all_lit && !settling;
    for (unsigned i = 0; i < SED_LINE_WORDS; i++) {
        uint64_t pins = chip->wiring.segments.word[i];
        uint64_t from_ram = shows_ram ? pins : 0;
        uint64_t video = registers->reverse_video ? ~plan->data.word[i] : plan->data.word[i];
        held->lit.word[i] = all_lit ? pins : video & from_ram;
        held->unwritten.word[i] = plan->unwritten.word[i] & from_ram;
        chip->scan.racy.word[i] = plan->racy.word[i] & from_ram;
    }
    sed_drive_mark_unwritten(chip);
}

void sed_drive_hold_reset(struct sed_chip *chip)
{
    chip->timing.held = (struct sed_held){
        .idle = chip->part->idle_after_reset,
        .fr = true,
        .sync = true,
    };
}

/* Power save shows no RAM at all, so no dot is then undefined. */
void sed_drive_mark_unwritten(struct sed_chip *chip)
{
    chip->scan.unwritten =
        sed_chip_power_save(chip) ? (struct sed_line){0} : chip->timing.held.unwritten;
}

/* FR and SYNC as the chip has them: its own on a master, and from the pins on a slave. */
static sed_pins frame_levels(const struct sed_chip *chip)
{
    const struct sed_held *held = &chip->timing.held;
    if (!chip->wiring.master) {
        return chip->pins & (SED_FR | SED_SYNC);
    }
    return (held->fr ? SED_FR : 0) | (held->sync ? SED_SYNC : 0);
}

struct sed_port sed_drive_timing_pins(const struct sed_chip *chip)
{
    sed_pins levels = frame_levels(chip);
    if (((levels & chip->wiring.frame) != 0) != chip->timing.held.indicator) {
        levels |= SED_FRS;
    }
    if (chip->registers.display_on || chip->wiring.held_in_reset) {
        levels |= SED_DOF_N;
    }
    if (sed_drive_cl(chip)) {
        levels |= SED_CL;
    }
    return (struct sed_port){levels & chip->wiring.outputs, chip->wiring.outputs};
}

/* A row of two-way analog switches: the `chosen` among `pins` get one level, and the rest another.
 */
static inline void multiplex(struct sed_levels *levels, const struct sed_line *pins,
                             const struct sed_line *chosen, enum sed_level of_chosen,
                             enum sed_level of_others)
{
    for (unsigned bit = 0; bit < SED_LEVEL_BITS; bit++) {
        uint64_t if_chosen = (of_chosen >> bit & 1) != 0 ? UINT64_MAX : 0;
        uint64_t if_other = (of_others >> bit & 1) != 0 ? UINT64_MAX : 0;
        for (unsigned i = 0; i < SED_LINE_WORDS; i++) {
            uint64_t others = pins->word[i] & ~chosen->word[i];
            levels->plane[bit].word[i] = (chosen->word[i] & if_chosen) | (others & if_other);
        }
    }
}

void sed_chip_drive(const struct sed_chip *chip, struct sed_drive *drive)
{
    const struct sed_held *held = &chip->timing.held;
    if (held->idle || sed_chip_power_save(chip)) {
        enum sed_level idle = sed_idle_level(chip->part);
        multiplex(&drive->seg, &chip->wiring.segments, &held->lit, idle, idle);
        multiplex(&drive->com, &chip->wiring.commons, &held->selected, idle, idle);
        return;
    }
    /* SYNC sets the polarity only on a part that has no FR. */
    sed_pins polarity_pin = (chip->part->pins & SED_FR) != 0 ? SED_FR : chip->wiring.frame;
    bool fr = (frame_levels(chip) & polarity_pin) != 0;
    multiplex(&drive->seg, &chip->wiring.segments, &held->lit, fr ? SED_VDD : SED_V5,
              fr ? SED_V2 : SED_V3);
    multiplex(&drive->com, &chip->wiring.commons, &held->selected, fr ? SED_V5 : SED_VDD,
              fr ? SED_V1 : SED_V4);
}
