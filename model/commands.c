/* What each command and each reset does to the registers (SED1520, 4.1 to 4.14 and 2.3.12). */
#include "model/internal.h"
#include "model/supply.h"

static void move_column(struct sed_chip *chip, unsigned column)
{
    chip->registers.column = (uint8_t)column;
    chip->host.past_end = false;
}

static void reset_by_command(struct sed_chip *chip)
{
    const struct sed_part *part = chip->part;
    struct sed_registers *registers = &chip->registers;
    if (sed_reset_command_undoes(part, SED_COMMAND_COLUMN) ||
        sed_reset_command_undoes(part, SED_COMMAND_COLUMN_LOW)) {
        move_column(chip, 0);
    }
    if (sed_reset_command_undoes(part, SED_COMMAND_READ_MODIFY_WRITE)) {
        registers->read_modify_write = false;
    }
    /* Every part that has one of these registers resets it. */
    registers->page = part->commands->reset_page;
    registers->ratio = part->commands->reset_ratio;
    registers->volume = part->commands->reset_volume;
    registers->start_line = 0;
    registers->com_reverse = false;
    registers->indicator = 0;
    registers->n_line = 0;
}

/* A hardware reset. The SED1575's manual has it end sleep, and not standby. The SED1500 has only
 * its power-up, whose mode is unknown: FE is inferred. */
void sed_registers_reset(struct sed_chip *chip)
{
    const struct sed_part *part = chip->part;
    bool standby = chip->registers.saver == SED_SAVER_STANDBY;
    chip->registers = (struct sed_registers){
        .saver = standby ? SED_SAVER_STANDBY : SED_SAVER_OFF,
        .transfer = part->addressed ? SED_MODE_FE : 0,
        .display_on = part->addressed,
        .long_duty = sed_part_has_command(part, SED_COMMAND_DUTY),
        .program = sed_part_has_command(part, SED_COMMAND_PROGRAM_CONTROL) ? SED_PROGRAM_STEEP : 0,
    };
    chip->host.pending = SED_COMMAND_UNKNOWN;
    chip->host.holder = (struct sed_place){.flags = SED_FLAG_DUMMY};
    chip->host.past_end = false;
    reset_by_command(chip);
}

/* Epson forbids a column command in read-modify-write (SED1520, 4.11). Ignoring it is inferred. */
static void command_column(struct sed_chip *chip, unsigned column)
{
    if (chip->registers.read_modify_write && !chip->part->column_set_in_rmw) {
        chip->access.flags |= SED_FLAG_IGNORED;
    } else {
        move_column(chip, column);
    }
}

/* This and the next two each carry out one group of commands, and return false for any other. */
static bool set_address(struct sed_chip *chip, enum sed_command command, uint8_t value)
{
    struct sed_registers *registers = &chip->registers;
    switch (command) {
    case SED_COMMAND_COLUMN:
        command_column(chip, value);
        return true;
    case SED_COMMAND_COLUMN_LOW:
        command_column(chip, (registers->column & 0xF0U) | value);
        return true;
    case SED_COMMAND_COLUMN_HIGH:
        command_column(chip, (registers->column & 0x0FU) | (unsigned)value << 4);
        return true;
    case SED_COMMAND_PAGE:
        registers->page = value;
        return true;
    case SED_COMMAND_START_LINE:
        registers->start_line = value;
        return true;
    case SED_COMMAND_ADC:
        registers->adc_reverse = value != 0;
        return true;
    case SED_COMMAND_READ_MODIFY_WRITE:
        registers->saved_column = registers->column;
        registers->read_modify_write = true;
        return true;
    case SED_COMMAND_END:
        if (registers->read_modify_write) {
            move_column(chip, registers->saved_column);
        }
        registers->read_modify_write = false;
        return true;
    default:
        return false;
    }
}

static bool set_display(struct sed_registers *registers, enum sed_command command, uint8_t value)
{
    switch (command) {
    case SED_COMMAND_DISPLAY:
        registers->display_on = value != 0;
        return true;
    case SED_COMMAND_VIDEO:
        registers->reverse_video = value != 0;
        return true;
    case SED_COMMAND_ALL_POINTS:
    case SED_COMMAND_STATIC_DRIVE:
        registers->all_points = value != 0;
        return true;
    case SED_COMMAND_COM_ORDER:
        registers->com_reverse = (value & SED_COM_ORDER_REVERSE) != 0;
        return true;
    case SED_COMMAND_DUTY:
        registers->long_duty = value != 0;
        return true;
    case SED_COMMAND_DUTY_PLUS_ONE:
        registers->duty_plus_one = value != 0;
        return true;
    case SED_COMMAND_INDICATOR:
    case SED_COMMAND_INDICATOR_OFF:
        registers->indicator = value;
        return true;
    case SED_COMMAND_N_LINE:
    case SED_COMMAND_N_LINE_OFF:
        registers->n_line = value;
        return true;
    default:
        return false;
    }
}

static bool set_power(struct sed_chip *chip, enum sed_command command, uint8_t value)
{
    struct sed_registers *registers = &chip->registers;
    switch (command) {
    case SED_COMMAND_POWER:
        registers->power = value;
        chip->timing.settling = chip->part->settling_clocks;
        return true;
    case SED_COMMAND_RATIO:
        registers->ratio = value;
        return true;
    case SED_COMMAND_VOLUME:
        registers->volume = value;
        return true;
    case SED_COMMAND_BIAS:
        registers->bias = value;
        return true;
    case SED_COMMAND_BOOSTER:
        registers->booster = value;
        return true;
    case SED_COMMAND_PROGRAM_CONTROL:
        registers->program =
            value & (SED_PROGRAM_STEEP | SED_PROGRAM_COLUMN_WRAP | SED_PROGRAM_PAGE_WRAP);
        return true;
    case SED_COMMAND_CL_STOP:
        registers->cl_stopped = value != 0;
        return true;
    case SED_COMMAND_OSCILLATOR_ON:
        registers->oscillator_on = true;
        return true;
    case SED_COMMAND_STANDBY:
        registers->saver = SED_SAVER_STANDBY;
        return true;
    case SED_COMMAND_SLEEP:
        registers->saver = SED_SAVER_SLEEP;
        return true;
    case SED_COMMAND_WAKE:
        registers->saver = SED_SAVER_OFF;
        return true;
    default:
        return false;
    }
}

/* The settings that reach a pin or the supply without waiting for the next row, packed into one
 * word so that a change is one comparison. */
static uint64_t immediate_settings(const struct sed_chip *chip)
{
    const struct sed_registers *registers = &chip->registers;
    const unsigned settings[] = {
        sed_chip_power_save(chip), registers->display_on,
        registers->power,          registers->ratio,
        registers->volume,         registers->bias,
        sed_chip_frame_rows(chip), registers->booster | (registers->program & SED_PROGRAM_STEEP),
    };
    uint64_t word = 0;
    for (size_t i = 0; i < sizeof settings / sizeof settings[0]; i++) {
        word = word << 8 | settings[i];
    }
    return word;
}

static unsigned execute(struct sed_chip *chip, enum sed_command command, uint8_t value)
{
    if (set_address(chip, command, value)) {
        return 0;
    }
    uint64_t before = immediate_settings(chip);
    if (command == SED_COMMAND_RESET) {
        reset_by_command(chip);
    } else if (!set_display(&chip->registers, command, value) && !set_power(chip, command, value)) {
        return 0;
    }
    if (chip->part->circuit->power_save_clears_power && sed_chip_power_save(chip)) {
        chip->registers.power = 0;
    }
    sed_drive_mark_unwritten(chip);
    return immediate_settings(chip) != before ? SED_EVENT_OUTPUTS : 0;
}

/* The byte after a two-byte command is its operand even with A0 high, as hardware shows for 81. */
static unsigned take_operand(struct sed_chip *chip, bool a0, uint8_t byte)
{
    enum sed_command command = chip->host.pending;
    uint8_t dropped = byte & sed_command_codes(chip->part, command)->dropped_bits;
    chip->host.pending = SED_COMMAND_UNKNOWN;
    chip->access = (struct sed_access){
        .kind = SED_ACCESS_OPERAND,
        .command = command,
        .byte = byte,
        .address = a0,
        .flags = dropped != 0 ? SED_FLAG_DROPPED_BITS : 0,
    };
    return SED_EVENT_ACCESS | execute(chip, command, byte ^ dropped);
}

unsigned sed_command_write(struct sed_chip *chip, bool a0, uint8_t byte)
{
    if (chip->host.pending != SED_COMMAND_UNKNOWN) {
        return take_operand(chip, a0, byte);
    }
    struct sed_decoded decoded = sed_decode(chip->part, byte);
    chip->access = (struct sed_access){
        .kind = SED_ACCESS_COMMAND,
        .command = decoded.command,
        .byte = byte,
        .address = a0,
    };
    if (decoded.has_operand) {
        chip->host.pending = decoded.command;
        return SED_EVENT_ACCESS;
    }
    return SED_EVENT_ACCESS | execute(chip, decoded.command, decoded.value);
}
