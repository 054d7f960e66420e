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

struct phrase name_codes(const struct advisor *advisor, enum sed_command command)
{
    const struct sed_codes *codes = sed_command_codes(advisor->part, command);
    if (codes == NULL) {
        return NO_PHRASE;
    }
    return codes->first == codes->last ? phrase("%02X", codes->first)
                                       : phrase("%02X-%02X", codes->first, codes->last);
}

struct phrase why_missing(const struct advisor *advisor, enum sed_command command)
{
    const struct command_record *record = &advisor->commands[command];
    if (record->swallowed != NO_EDGE) {
        return phrase("came at %s, while the chip was in reset",
                      format_time(record->swallowed).text);
    }
    if (record->as_operand != NO_EDGE) {
        return phrase("came at %s, where %02X took it for its missing operand",
                      format_time(record->as_operand).text, record->operand_of);
    }
    if (record->sent == NO_EDGE) {
        return phrase("was never sent");
    }
    return phrase("was undone by %s at %s", record->undone_by, format_time(record->undone).text);
}

finding_set missing_because(const struct advisor *advisor, enum sed_command command)
{
    bool swallowed = advisor->commands[command].swallowed != NO_EDGE;
    return advisor->dead_because | (swallowed ? if_raised(advisor, FINDING_HELD_IN_RESET) : 0);
}

struct hex {
    char text[3];
};

/* Without printf, since every byte of a garbled input may come here. */
static struct hex hex(unsigned byte)
{
    static const char digits[] = "0123456789ABCDEF";
    return (struct hex){{digits[byte >> 4 & 0x0F], digits[byte & 0x0F], '\0'}};
}

static struct phrase where_it_belongs(const struct advisor *advisor, uint8_t code)
{
    if (a0_looks_stuck(advisor)) {
        return phrase("A0 has been low for every byte so far, so this may be data: check A0's "
                      "wiring. If it is a command, leave it out.");
    }
    const struct sed_part *other = sed_part_knowing(advisor->part, advisor->last_code);
    if (other != NULL && sed_decode(other, advisor->last_code).has_operand &&
        !sed_decode(advisor->part, advisor->last_code).has_operand) {
        return phrase("On the %s it is the operand of the %02X before it.", other->name,
                      advisor->last_code);
    }
    other = sed_part_knowing(advisor->part, code);
    if (other == NULL) {
        return phrase("Leave it out, and check that the driver is for this part and that A0 is "
                      "high for data.");
    }
    return phrase("The %s has it%s, so keep it only if the driver also serves that chip. If the "
                  "module has that chip, give --part %s.",
                  other->name, sed_decode(other, code).has_operand ? ", with an operand" : "",
                  other->name);
}

/* A driver that sets the column inside read-modify-write was written for a compatible chip. */
static struct phrase who_allows_it(const struct advisor *advisor)
{
    for (size_t i = 0; i < sed_part_count_with_variants(); i++) {
        const struct sed_part *other = sed_part_at(i);
        if (other->column_set_in_rmw && other->columns == advisor->part->columns) {
            return phrase(" The %s carries it out. If the module has that chip, give --part %s.",
                          other->name, other->name);
        }
    }
    return NO_PHRASE;
}

/* A byte that is no sensible operand may be the next command of a driver that left that out. */
static void note_swallowed_code(struct advisor *advisor, const struct sed_access *access)
{
    const uint8_t largest_ignored_operand = 3; /* of AD and F8, on the chips that act on them */
    bool senseless =
        (access->flags & SED_FLAG_DROPPED_BITS) != 0 ||
        (access->command == SED_COMMAND_NO_EFFECT && access->byte > largest_ignored_operand);
    if (senseless && access->address == 0) {
        struct command_record *record =
            &advisor->commands[sed_decode(advisor->part, access->byte).command];
        record->as_operand = advisor->now;
        record->operand_of = advisor->last_code;
    }
}

static void check_operand(struct advisor *advisor)
{
    const struct sed_access *access = &advisor->model->access;
    note_swallowed_code(advisor, access);
    if ((access->flags & SED_FLAG_DROPPED_BITS) == 0) {
        return;
    }
    const struct sed_codes *codes = sed_command_codes(advisor->part, access->command);
    unsigned kept = 0xFFU & ~(unsigned)codes->dropped_bits;
    struct hex code = hex(codes->first);
    ADVISE_CODE(advisor, FINDING_OPERAND_RANGE, code.text,
                "The command %s was given %02X, but the chip keeps only the bits %02X of it, so it "
                "acts as %02X. %s.",
                code.text, access->byte, kept, access->byte & kept,
                access->address != 0 ? "That byte had A0 high, so the operand may be missing"
                                     : "Keep the operand within those bits");
}

static void check_code(struct advisor *advisor)
{
    const struct sed_access *access = &advisor->model->access;
    if (access->command == SED_COMMAND_UNKNOWN || access->command == SED_COMMAND_TEST) {
        struct hex code = hex(access->byte);
        ADVISE_CODE(advisor, FINDING_UNKNOWN_COMMAND, code.text, "%s is %s of the %s. %s%s",
                    code.text,
                    access->command == SED_COMMAND_TEST ? "a factory test code" : "not a command",
                    advisor->part->name,
                    a0_moved_in_this_byte(advisor)
                        ? "A0 fell inside this byte, so it may be data: hold A0 until the last bit "
                          "is out. "
                        : "",
                    where_it_belongs(advisor, access->byte).text);
    }
    if ((access->flags & SED_FLAG_IGNORED) != 0) {
        advisor->column_ignored = true;
        ADVISE_CODE(advisor, FINDING_ILLEGAL_SETTING, "column-in-rmw",
                    "The column command %02X came inside read-modify-write, and was ignored. End "
                    "that mode with %02X first.%s",
                    access->byte, code_of(advisor, SED_COMMAND_END, 0),
                    who_allows_it(advisor).text);
    }
    bool lone_follower =
        (access->byte & (SED_POWER_FOLLOWER | SED_POWER_REGULATOR)) == SED_POWER_FOLLOWER;
    if (access->command == SED_COMMAND_POWER && lone_follower &&
        advisor->part->circuit->follower_needs_regulator) {
        ADVISE_CODE(advisor, FINDING_ILLEGAL_SETTING, "lone-follower",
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
        ADVISE_CODE(
            advisor, FINDING_ILLEGAL_SETTING, "register-held",
            "A write meant for RAM followed a command with /CS still low, and overwrote the "
            "command register. Raise /CS after each command.");
    }
}

void commands_deselected(struct advisor *advisor)
{
    const struct sed_access *last = &advisor->model->access;
    if (advisor->register_writes != 0 && last->kind == SED_ACCESS_COMMAND &&
        (last->byte & SED1500_FIXED_BIT) == 0) {
        struct hex code = hex(last->byte);
        sed_time sent = advisor->commands[SED_COMMAND_TRANSFER_MODE].sent;
        findings_note(advisor->setup.findings,
                      (struct occurrence){FINDING_UNKNOWN_COMMAND, sent, code.text, 0, 0},
                      "%s went to the command register at 3F or 7F, and is not a command. Write "
                      "one of %s there; the odd ones blank the display.",
                      code.text, name_codes(advisor, SED_COMMAND_TRANSFER_MODE).text);
    }
    advisor->register_writes = 0;
}

void commands_check(struct advisor *advisor)
{
    const struct sed_chip *model = advisor->model;
    enum sed_command command = model->access.command;
    advisor->commands[command] = NO_RECORD;
    advisor->commands[command].sent = advisor->now;
    advisor->settled |= model->registers.display_on;
    if (advisor->part->addressed) {
        check_register_write(advisor);
        return;
    }
    if (model->access.kind == SED_ACCESS_OPERAND) {
        check_operand(advisor);
    } else {
        check_code(advisor);
        advisor->last_code = model->access.byte;
    }
    for (enum sed_command other = 0; command == SED_COMMAND_RESET && other < SED_COMMAND_COUNT;
         other++) {
        if (sed_reset_command_undoes(advisor->part, other)) {
            undo(advisor, other, "the reset command");
        }
    }
    if (advisor->part->circuit->power_save_clears_power && sed_chip_power_save(model)) {
        undo(advisor, SED_COMMAND_POWER, "power save");
    }
}
