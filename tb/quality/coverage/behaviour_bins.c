/* What each family does on a reset and in power save. A bin counts only when its rule makes a
 * difference: "clears the page" needs a page that was not 0. */
#include "tb/quality/coverage/bins.h"

#include "sim/base/memory.h"

#include <assert.h>
#include <stddef.h>

enum { SMALL = SED_LIKE_1520, LARGE = SED_LIKE_1565, ALL = SED_WITH_COMMANDS };

/* One pass over the bins, which either notes or prints them. */
struct walk {
    const struct change *change;
    const char *subject; /* of the bins that follow */
    bool applies;        /* the change is of the kind that they are about */
    struct bins *bins;
    unsigned next;
    FILE *out;
};

static void about(struct walk *walk, const char *subject, bool applies)
{
    walk->subject = subject;
    walk->applies = applies;
}

static void bin(struct walk *walk, unsigned families, const char *name, bool hit)
{
    enum sed_family family = walk->change->chip->part->family;
    if ((families >> family & 1) == 0) {
        return;
    }
    assert(walk->next < MOST_BEHAVIOUR_BINS);
    bool *count = &walk->bins->behaviours[walk->next++];
    if (walk->out != NULL) {
        fprintf(walk->out, "reset and power save\t%s: %s %s\t%d\n", sed_family_name(family),
                walk->subject, name, *count);
    } else {
        *count |= walk->applies && hit;
    }
}

static bool happened(const struct change *change, enum sed_event event)
{
    return (change->events & event) != 0;
}

static bool accessed(const struct change *change, enum sed_access_kind kind)
{
    return happened(change, SED_EVENT_ACCESS) && change->chip->access.kind == kind;
}

static bool commanded(const struct change *change, enum sed_command command)
{
    return accessed(change, SED_ACCESS_COMMAND) && change->chip->access.command == command &&
           !happened(change, SED_EVENT_RESET_BEGIN);
}

static bool clock_moved(const struct change *change)
{
    return ((change->before->pins ^ change->chip->pins) & change->chip->wiring.clock) != 0;
}

#define AT(FIELD) offsetof(struct sed_registers, FIELD)

/* A hardware reset restores each of these in the families that have it. */
static const struct setting {
    const char *name;
    size_t offset;
    unsigned restored_by_e2;
    unsigned left_by_e2;
} settings[] = {
    {"the column", AT(column), ALL, 0},
    {"the page", AT(page), ALL, 0},
    {"the start line", AT(start_line), ALL, 0},
    {"read-modify-write", AT(read_modify_write), LARGE, SMALL},
    {"the volume", AT(volume), SED_IN_1526 | LARGE, 0},
    {"the ratio", AT(ratio), LARGE, 0},
    {"the indicator", AT(indicator), LARGE, 0},
    {"the COM order", AT(com_reverse), LARGE, 0},
    {"n-line reversal", AT(n_line), SED_IN_1575, 0},
    {"display on", AT(display_on), 0, ALL},
    {"the ADC", AT(adc_reverse), 0, ALL},
    {"all points or static drive", AT(all_points), 0, ALL},
    {"reverse video", AT(reverse_video), 0, LARGE},
    {"the bias", AT(bias), 0, LARGE},
    {"the power setting", AT(power), 0, SED_IN_1526 | LARGE},
    {"the duty", AT(long_duty), 0, SMALL},
    {"duty + 1", AT(duty_plus_one), 0, SED_IN_1526},
    {"the stopped CL pin", AT(cl_stopped), 0, SED_IN_1526},
    {"the oscillator", AT(oscillator_on), 0, SED_IN_1575},
};

static void walk_settings(struct walk *walk)
{
    const struct change *change = walk->change;
    bool reset = happened(change, SED_EVENT_RESET_BEGIN);
    bool e2 = commanded(change, SED_COMMAND_RESET);
    for (size_t i = 0; i < COUNT_OF(settings); i++) {
        const struct setting *setting = &settings[i];
        uint8_t usual = ((const uint8_t *)change->power_up)[setting->offset];
        uint8_t was = ((const uint8_t *)&change->before->registers)[setting->offset];
        uint8_t is = ((const uint8_t *)&change->chip->registers)[setting->offset];
        about(walk, "a reset restores", reset && was != usual);
        bin(walk, setting->restored_by_e2 | setting->left_by_e2, setting->name, is == usual);
        about(walk, "E2 restores", e2 && was != usual);
        bin(walk, setting->restored_by_e2, setting->name, is == usual);
        about(walk, "E2 leaves", e2 && was != usual);
        bin(walk, setting->left_by_e2, setting->name, is == was);
    }
}

static void walk_reset(struct walk *walk)
{
    const struct change *change = walk->change;
    const struct before *was = change->before;
    const struct sed_chip *chip = change->chip;
    about(walk, "a reset", happened(change, SED_EVENT_RESET_BEGIN));
    bin(walk, ALL, "leaves the RAM", chip->ram[0][0] != 0);
    bin(walk, ALL, "zeroes the divider", was->timing.divider != 0);
    bin(walk, ALL, "zeroes the row", was->row != 0);
    bin(walk, LARGE, "zeroes the blink counter", was->timing.blink_count != 0);
    bin(walk, ALL, "clears the bus holder", was->registers.holder != 0);
    bin(walk, ALL, "abandons an access", was->host.strobe.active && !was->host.strobe.spoiled);
    bin(walk, SED_IN_1526 | LARGE, "clears the serial bit count", was->host.serial_count != 0);
    bin(walk, LARGE, "drops a pending operand", was->host.pending != SED_COMMAND_UNKNOWN);
    bin(walk, SED_IN_1526, "ends the rest", was->timing.rest != 0);
    bin(walk, SMALL | SED_IN_1565, "ends power save", was->power_save);
    bin(walk, SED_IN_1575, "ends sleep", was->registers.saver == SED_SAVER_SLEEP);
    bin(walk, SED_IN_1575, "leaves standby", chip->registers.saver == SED_SAVER_STANDBY);
    bin(walk, SED_IN_1520, "by a rising RES selects the 6800 bus", chip->bus == SED_BUS_6800);
    bin(walk, SED_IN_1520, "by a falling RES selects the 8080 bus", chip->bus == SED_BUS_8080);
    bin(walk, SED_IN_1520, "with a strobe level already active starts no access",
        ((chip->pins & SED_RD_E) != 0) == (chip->bus == SED_BUS_6800));

    about(walk, "during a reset,", sed_chip_in_reset(chip, change->time));
    bin(walk, SED_IN_1520 | LARGE, "status is busy",
        happened(change, SED_EVENT_STROBE_START) && !chip->host.strobe.a0 &&
            !chip->host.strobe.write);
    bin(walk, SED_IN_1520 | LARGE, "an access is lost", happened(change, SED_EVENT_IGNORED));
    bin(walk, SED_IN_1526 | LARGE, "a master holds its timing pins against the clock",
        chip->wiring.master && clock_moved(change));
}

static void walk_power_save(struct walk *walk)
{
    const struct change *change = walk->change;
    const struct before *was = change->before;
    const struct sed_chip *chip = change->chip;
    bool saving = sed_chip_power_save(chip);
    bool by_display = commanded(change, SED_COMMAND_DISPLAY);
    bool by_points =
        commanded(change, SED_COMMAND_ALL_POINTS) || commanded(change, SED_COMMAND_STATIC_DRIVE);

    about(walk, "power save begins", saving && !was->power_save);
    bin(walk, SMALL | SED_IN_1565, "with AE", by_display);
    bin(walk, SMALL | SED_IN_1565, "with A5", by_points);
    bin(walk, SED_IN_1575, "with A8", commanded(change, SED_COMMAND_STANDBY));
    bin(walk, SED_IN_1575, "with A9", commanded(change, SED_COMMAND_SLEEP));
    bin(walk, SED_IN_1526, "and clears the power setting", was->registers.power != 0);

    about(walk, "power save ends", !saving && was->power_save);
    bool by_wake = commanded(change, SED_COMMAND_WAKE);
    bin(walk, SMALL | SED_IN_1565, "with AF", by_display);
    bin(walk, SMALL | SED_IN_1565, "with A4", by_points);
    bin(walk, SED_IN_1575, "with E1 from standby",
        by_wake && was->registers.saver == SED_SAVER_STANDBY);
    bin(walk, SED_IN_1575, "with E1 from sleep",
        by_wake && was->registers.saver == SED_SAVER_SLEEP);

    about(walk, "in power save,", saving && was->power_save);
    bin(walk, ALL, "the RAM is written", accessed(change, SED_ACCESS_WRITE));
    bin(walk, ALL, "the RAM is read", accessed(change, SED_ACCESS_READ));
    bin(walk, ALL, "status is read", accessed(change, SED_ACCESS_STATUS));
    bin(walk, ALL, "the scan stands", clock_moved(change) && sed_chip_clock_stopped(chip));
    bin(walk, LARGE, "standby scans on", happened(change, SED_EVENT_FRAME));
    bin(walk, LARGE, "standby lights the indicator",
        chip->timing.held.indicator && !was->timing.held.indicator);
    bin(walk, SED_IN_1575, "sleep replaces standby",
        was->registers.saver == SED_SAVER_STANDBY && chip->registers.saver == SED_SAVER_SLEEP);
    bin(walk, SED_IN_1575, "standby replaces sleep",
        was->registers.saver == SED_SAVER_SLEEP && chip->registers.saver == SED_SAVER_STANDBY);
    bin(walk, SED_IN_1526, "a power command is lost", commanded(change, SED_COMMAND_POWER));

    about(walk, "outside power save,", !saving && !chip->wiring.held_in_reset);
    bool row = happened(change, SED_EVENT_ROW);
    bin(walk, ALL, "a row is scanned with the display off", row && !chip->registers.display_on);
    bin(walk, SED_IN_1575, "a row is scanned with the display off and all points lit",
        row && !chip->registers.display_on && chip->registers.all_points);
    bin(walk, SED_IN_1575, "the scan stands until AB",
        clock_moved(change) && sed_chip_clock_stopped(chip));
    bin(walk, SED_IN_1526, "a row rests at VDD after a power command",
        row && was->timing.rest != 0);
    bin(walk, SED_IN_1526, "the rest runs out", was->timing.rest == 1 && chip->timing.rest == 0);
}

static void walk_all(struct walk walk)
{
    walk_settings(&walk);
    walk_reset(&walk);
    walk_power_save(&walk);
}

void behaviour_bins_note(struct bins *bins, const struct change *change)
{
    if (change->events != 0 || clock_moved(change)) {
        walk_all((struct walk){.change = change, .bins = bins});
    }
}

void behaviour_bins_print(const struct bins *bins, const struct sed_part *part, FILE *out)
{
    static const struct before before;
    const struct sed_chip chip = {.part = part};
    const struct change none = {.power_up = &chip.registers, .before = &before, .chip = &chip};
    struct bins copy = *bins;
    walk_all((struct walk){.change = &none, .bins = &copy, .out = out});
}
