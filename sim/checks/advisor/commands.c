/* Commands that do not exist or are forbidden, and the record of those that were sent. */
#include "sim/checks/advisor/state.h"

enum { SED1500_FIXED_BIT = 0x08, SED1500_INITIALISING_WRITES = 4 };

static void undo(struct advisor *advisor, enum sed_command command, const char *cause)
{
    if (in_force(advisor, command)) {
        advisor->commands[command].undone = advisor->now;
        advisor->commands[command].undone_by = cause;
    }
}

void commands_reset(struct advisor *advisor)
{
    for (enum sed_command command = 0; command < SED_COMMAND_COUNT; command++) {
        undo(advisor, command, "the hardware reset");
    }
}

struct phrase why_missing(const struct advisor *advisor, enum sed_command command)
{
    const struct command_record *record = &advisor->commands[command];
    if (record->sent == NOT_SEEN) {
        return phrase("was never sent");
    }
    return phrase("was undone by %s at %s", record->undone_by, format_time(record->undone).text);
}

static const char *where_it_belongs(const struct advisor *advisor, uint8_t code)
{
    if (like_1565(advisor) && code == 0xF8) {
        return "It is the booster command of ST7565 clones; leave it out, with its operand.";
    }
    if (is_family(advisor, SED_FAMILY_1565) &&
        (code == 0xAB || code == 0xA8 || code == 0xA9 || code == 0xE1 || code == 0xE4)) {
        return "It belongs to the SED1575; leave it out, or check --part.";
    }
    return "Leave it out, and check that the driver is for this part and that A0 is high for data.";
}

static void check_code(struct advisor *advisor)
{
    const struct sed_access *access = &advisor->model->access;
    if (access->command == SED_COMMAND_UNKNOWN || access->command == SED_COMMAND_TEST) {
        ADVISE(advisor, FINDING_UNKNOWN_COMMAND, "%02X is %s of the %s. %s", access->byte,
               access->command == SED_COMMAND_TEST ? "a factory test code" : "not a command",
               advisor->part->name, where_it_belongs(advisor, access->byte));
    }
    if ((access->flags & SED_FLAG_IGNORED) != 0) {
        ADVISE(advisor, FINDING_ILLEGAL_SETTING,
               "The column command %02X came inside read-modify-write, and was ignored. End that "
               "mode with EE first.",
               access->byte);
    }
    bool lone_follower =
        (access->byte & (SED_POWER_FOLLOWER | SED_POWER_REGULATOR)) == SED_POWER_FOLLOWER;
    if (access->command == SED_COMMAND_POWER && lone_follower &&
        is_family(advisor, SED_FAMILY_1526)) {
        ADVISE(advisor, FINDING_ILLEGAL_SETTING,
               "The power command %02X runs the follower without the regulator, which the "
               "datasheet forbids. Send %02X.",
               access->byte, access->byte | SED_POWER_REGULATOR);
    }
}

/* While it initialises, a 4-bit 1-bus host has its command on the A pins too, so another address
 * there is not enough to show a stray access. */
static void check_register_write(struct advisor *advisor)
{
    const sed_pins register_column = (sed_pins)0x3F << SED_A_SHIFT;
    bool elsewhere = (advisor->before.level & register_column) != register_column;
    bool like_a_command = (advisor->model->access.byte & SED1500_FIXED_BIT) != 0;
    bool one_bus = advisor->mode <= SED_MODE_FA;
    unsigned writes = ++advisor->register_writes;
    bool mirrored = ((advisor->before.level >> SED_A_SHIFT ^ advisor->before.level) & 0x0F) == 0;
    if (elsewhere && writes > 1 &&
        (!like_a_command || !(mirrored || one_bus) || writes > SED1500_INITIALISING_WRITES)) {
        ADVISE(advisor, FINDING_ILLEGAL_SETTING,
               "A write meant for RAM followed a command with /CS still low, and overwrote the "
               "command register. Raise /CS after each command.");
    }
}

void commands_deselected(struct advisor *advisor)
{
    const struct sed_access *last = &advisor->model->access;
    if (advisor->register_writes != 0 && last->kind == SED_ACCESS_COMMAND &&
        (last->byte & SED1500_FIXED_BIT) == 0) {
        findings_add(advisor->setup.findings, FINDING_UNKNOWN_COMMAND,
                     advisor->commands[SED_COMMAND_TRANSFER_MODE].sent,
                     "%02X went to the command register at 3F or 7F, and is not a command. Write "
                     "F8, FA, FC or FE there, plus 1 to blank the display.",
                     last->byte);
    }
    advisor->register_writes = 0;
}

void commands_check(struct advisor *advisor)
{
    const struct sed_chip *model = advisor->model;
    enum sed_command command = model->access.command;
    advisor->commands[command] = (struct command_record){.sent = advisor->now};
    advisor->settled |= model->registers.display_on;
    if (is_family(advisor, SED_FAMILY_1500)) {
        check_register_write(advisor);
        return;
    }
    check_code(advisor);
    if (command == SED_COMMAND_RESET) {
        undo(advisor, SED_COMMAND_RATIO, "the reset command E2");
        undo(advisor, SED_COMMAND_PAGE, "the reset command E2");
    }
    if (is_family(advisor, SED_FAMILY_1526) && sed_chip_power_save(model)) {
        undo(advisor, SED_COMMAND_POWER, "power save");
    }
}
