/* What each part does on a reset, in power save and at the last column. A bin counts only when its
 * rule makes a difference: "clears the page" needs a page that was not 0. */
#include "tb/quality/coverage/bins.h"

#include "model/supply.h"
#include "sim/base/memory.h"

#include <assert.h>
#include <stddef.h>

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

/* A bin that the part does not have keeps its place, and is not printed. */
static void bin(struct walk *walk, bool part_has_it, const char *name, bool hit)
{
    assert(walk->next < MOST_BEHAVIOUR_BINS);
    bool *count = &walk->bins->behaviours[walk->next++];
    if (walk->out == NULL) {
        *count |= walk->applies && hit;
    } else if (part_has_it) {
        fprintf(walk->out, "reset and power save\t%s: %s %s\t%d\n",
                bins_owner(walk->change->chip->part), walk->subject, name, *count);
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

static bool has(const struct walk *walk, enum sed_command command)
{
    return sed_part_has_command(walk->change->chip->part, command);
}

#define SETTING(NAME, FIELD, COMMAND)                                                              \
    {                                                                                              \
        (NAME), offsetof(struct sed_registers, FIELD), SED_COMMAND_##COMMAND                       \
    }

/* A hardware reset restores each of these on the parts that have its command. */
static const struct setting {
    const char *name;
    size_t offset;
    enum sed_command command;
} settings[] = {
    SETTING("the column", column, COLUMN),
    SETTING("the column", column, COLUMN_LOW),
    SETTING("the page", page, PAGE),
    SETTING("the start line", start_line, START_LINE),
    SETTING("read-modify-write", read_modify_write, READ_MODIFY_WRITE),
    SETTING("the volume", volume, VOLUME),
    SETTING("the ratio", ratio, RATIO),
    SETTING("the indicator", indicator, INDICATOR),
    SETTING("the COM order", com_reverse, COM_ORDER),
    SETTING("n-line reversal", n_line, N_LINE),
    SETTING("display on", display_on, DISPLAY),
    SETTING("the ADC", adc_reverse, ADC),
    SETTING("all points", all_points, ALL_POINTS),
    SETTING("static drive", all_points, STATIC_DRIVE),
    SETTING("reverse video", reverse_video, VIDEO),
    SETTING("the bias", bias, BIAS),
    SETTING("the power setting", power, POWER),
    SETTING("the duty", long_duty, DUTY),
    SETTING("duty + 1", duty_plus_one, DUTY_PLUS_ONE),
    SETTING("the stopped CL pin", cl_stopped, CL_STOP),
    SETTING("the oscillator", oscillator_on, OSCILLATOR_ON),
    SETTING("the booster", booster, BOOSTER),
    SETTING("the program control", program, PROGRAM_CONTROL),
};

static void walk_settings(struct walk *walk)
{
    const struct change *change = walk->change;
    bool reset = happened(change, SED_EVENT_RESET_BEGIN);
    bool e2 = commanded(change, SED_COMMAND_RESET);
    if (!reset && !e2 && walk->out == NULL) {
        walk->next += 3 * COUNT_OF(settings);
        return;
    }
    for (size_t i = 0; i < COUNT_OF(settings); i++) {
        const struct setting *setting = &settings[i];
        bool present = has(walk, setting->command);
        bool undone = sed_reset_command_undoes(change->chip->part, setting->command);
        uint8_t initial = ((const uint8_t *)change->power_up)[setting->offset];
        uint8_t was = ((const uint8_t *)&change->before->registers)[setting->offset];
        uint8_t is = ((const uint8_t *)&change->chip->registers)[setting->offset];
        about(walk, "a reset restores", reset && was != initial);
        bin(walk, present, setting->name, is == initial);
        about(walk, "E2 restores", e2 && was != initial);
        bin(walk, present && undone, setting->name, is == initial);
        about(walk, "E2 leaves", e2 && was != initial);
        bin(walk, present && !undone, setting->name, is == was);
    }
}

static void walk_reset(struct walk *walk)
{
    const struct change *change = walk->change;
    const struct before *was = change->before;
    const struct sed_chip *chip = change->chip;
    const struct sed_part *part = chip->part;
    bool parallel = sed_part_has_bus(part, SED_BUS_8080);
    bool by_edge = part->reset == SED_RESET_EDGE;
    bool sleeps = part->power_save == SED_SAVE_BY_COMMAND;
    about(walk, "a reset", happened(change, SED_EVENT_RESET_BEGIN));
    bin(walk, true, "leaves the RAM", chip->ram[0][0] != 0);
    bin(walk, true, "zeroes the divider", was->timing.divider != 0);
    bin(walk, true, "zeroes the row", was->row != 0);
    bin(walk, part->slow_blink_mode != 0, "zeroes the blink counter", was->timing.blink_count != 0);
    bin(walk, parallel, "clears the bus holder", was->registers.holder != 0);
    bin(walk, parallel, "abandons an access", was->host.strobe.active && !was->host.strobe.spoiled);
    bin(walk, sed_part_has_bus(part, SED_BUS_SERIAL), "clears the serial bit count",
        was->host.serial_count != 0);
    bin(walk, part->reset == SED_RESET_LOW, "drops a pending operand",
        was->host.pending != SED_COMMAND_UNKNOWN);
    bin(walk, part->settling_clocks != 0, "ends the settling", was->timing.settling != 0);
    bin(walk, part->power_save == SED_SAVE_BY_ALL_POINTS, "ends power save", was->power_save);
    bin(walk, sleeps, "ends sleep", was->registers.saver == SED_SAVER_SLEEP);
    bin(walk, sleeps, "leaves standby", chip->registers.saver == SED_SAVER_STANDBY);
    bin(walk, by_edge, "by a rising RES selects the 6800 bus", chip->bus == SED_BUS_6800);
    bin(walk, by_edge, "by a falling RES selects the 8080 bus", chip->bus == SED_BUS_8080);
    bin(walk, by_edge, "with a strobe level already active starts no access",
        ((chip->pins & SED_RD_E) != 0) == (chip->bus == SED_BUS_6800));

    about(walk, "during a reset,", sed_chip_in_reset(chip, change->time));
    bin(walk, parallel && part->reset != SED_RESET_STRAPS, "status is busy",
        happened(change, SED_EVENT_STROBE_START) && !chip->host.strobe.a0 &&
            !chip->host.strobe.write);
    bin(walk, part->reset != SED_RESET_STRAPS, "an access is lost",
        happened(change, SED_EVENT_IGNORED));
    bin(walk, !by_edge, "a master's scan stands", chip->wiring.master && clock_moved(change));
}

static void walk_power_save(struct walk *walk)
{
    const struct change *change = walk->change;
    const struct before *was = change->before;
    const struct sed_chip *chip = change->chip;
    const struct sed_part *part = chip->part;
    bool parallel = sed_part_has_bus(part, SED_BUS_8080);
    bool sleeps = part->power_save == SED_SAVE_BY_COMMAND;
    bool needs_points = part->power_save == SED_SAVE_BY_ALL_POINTS;
    bool clears_power = part->circuit->power_save_clears_power;
    bool saving = sed_chip_power_save(chip);
    bool by_display = commanded(change, SED_COMMAND_DISPLAY);
    bool by_points =
        commanded(change, SED_COMMAND_ALL_POINTS) || commanded(change, SED_COMMAND_STATIC_DRIVE);

    about(walk, "power save begins", saving && !was->power_save);
    bin(walk, !sleeps, "with AE", by_display);
    bin(walk, needs_points, "with A5", by_points);
    bin(walk, sleeps, "with A8", commanded(change, SED_COMMAND_STANDBY));
    bin(walk, sleeps, "with A9", commanded(change, SED_COMMAND_SLEEP));
    bin(walk, clears_power, "and clears the power setting", was->registers.power != 0);

    about(walk, "power save ends", !saving && was->power_save);
    bool by_wake = commanded(change, SED_COMMAND_WAKE);
    bin(walk, !sleeps, "with AF", by_display);
    bin(walk, needs_points, "with A4", by_points);
    bin(walk, sleeps, "with E1 from standby", by_wake && was->registers.saver == SED_SAVER_STANDBY);
    bin(walk, sleeps, "with E1 from sleep", by_wake && was->registers.saver == SED_SAVER_SLEEP);

    about(walk, "in power save,", saving && was->power_save);
    bin(walk, true, "the RAM is written", accessed(change, SED_ACCESS_WRITE));
    bin(walk, parallel, "the RAM is read", accessed(change, SED_ACCESS_READ));
    bin(walk, parallel, "status is read", accessed(change, SED_ACCESS_STATUS));
    bin(walk, true, "the scan stands", clock_moved(change) && sed_chip_clock_stopped(chip));
    bin(walk, part->slow_blink_mode != 0, "standby scans on", happened(change, SED_EVENT_FRAME));
    bin(walk, part->slow_blink_mode != 0, "standby lights the indicator",
        chip->timing.held.indicator && !was->timing.held.indicator);
    bin(walk, sleeps, "sleep replaces standby",
        was->registers.saver == SED_SAVER_STANDBY && chip->registers.saver == SED_SAVER_SLEEP);
    bin(walk, sleeps, "standby replaces sleep",
        was->registers.saver == SED_SAVER_SLEEP && chip->registers.saver == SED_SAVER_STANDBY);
    bin(walk, clears_power, "a power command is lost", commanded(change, SED_COMMAND_POWER));

    about(walk, "outside power save,", !saving && !chip->wiring.held_in_reset);
    bool row = happened(change, SED_EVENT_ROW);
    bin(walk, part->power_save != SED_SAVE_BY_DISPLAY_OFF, "a row is scanned with the display off",
        row && !chip->registers.display_on);
    bin(walk, sleeps, "a row is scanned with the display off and all points lit",
        row && !chip->registers.display_on && chip->registers.all_points);
    bin(walk, sleeps, "the scan stands until AB",
        clock_moved(change) && sed_chip_clock_stopped(chip));
    bin(walk, part->settling_clocks != 0, "a row is idle after a power command",
        row && was->timing.settling != 0);
    bin(walk, part->settling_clocks != 0, "the settling ends",
        was->timing.settling == 1 && chip->timing.settling == 0);
}

static void walk_column(struct walk *walk)
{
    const struct change *change = walk->change;
    const struct sed_registers *was = &change->before->registers;
    const struct sed_registers *is = &change->chip->registers;
    const struct sed_part *part = change->chip->part;
    bool programmable = has(walk, SED_COMMAND_PROGRAM_CONTROL);
    bool wraps = part->column_end == SED_COLUMN_WRAPS;
    about(walk, "a write to the last column",
          accessed(change, SED_ACCESS_WRITE) && was->column == part->columns - 1);
    bin(walk, !wraps, "stops the counter", is->column >= was->column);
    bin(walk, wraps || programmable, "wraps", is->column == 0);
    bin(walk, programmable, "steps the page", is->page != was->page);

    about(walk, "in read-modify-write, a column command",
          was->read_modify_write &&
              (commanded(change, SED_COMMAND_COLUMN) || commanded(change, SED_COMMAND_COLUMN_LOW)));
    bin(walk, part->column_set_in_rmw, "acts", is->column != was->column);
    bin(walk, !part->column_set_in_rmw, "is ignored",
        (change->chip->access.flags & SED_FLAG_IGNORED) != 0);
}

static void walk_all(struct walk walk)
{
    if (walk.change->chip->part->addressed) {
        return;
    }
    walk_settings(&walk);
    walk_column(&walk);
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
