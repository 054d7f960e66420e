/* Each command and each kind of access, on each part and each of its buses. A command that switches
 * something has a bin for each way. */
#include "tb/quality/coverage/bins.h"

#include "model/codes.h"

/* A command's bin is its first code. The SED1500 has a data write and a read for each mode. */
enum {
    TRANSFER_MODES = 4,
    FIRST_MODE_CODE = 0xF8,
    WRITE = 0x100,
    READ = WRITE + TRANSFER_MODES,
    STATUS = READ + TRANSFER_MODES,
    UNDEFINED,
};

static unsigned bin_of_code(const struct sed_part *part, uint8_t code)
{
    if (part->addressed) {
        return code | FIRST_MODE_CODE;
    }
    struct sed_decoded decoded = sed_decode(part, code);
    if (decoded.command == SED_COMMAND_UNKNOWN) {
        return UNDEFINED;
    }
    uint8_t first = code - decoded.value;
    if (decoded.command == SED_COMMAND_COM_ORDER) {
        return first + (decoded.value & SED_COM_ORDER_REVERSE);
    }
    bool numbered = sed_command_max(part, decoded.command) > 1 && !decoded.has_operand;
    return numbered || decoded.command == SED_COMMAND_TEST ? first : code;
}

void access_bins_note(struct bins *bins, const struct change *change)
{
    const struct sed_chip *chip = change->chip;
    if ((change->events & SED_EVENT_ACCESS) == 0 || (change->events & SED_EVENT_RESET_BEGIN) != 0 ||
        chip->bus == SED_BUS_NONE) {
        return;
    }
    bool *hit = bins->accesses[chip->bus];
    unsigned mode = change->before->registers.transfer;
    switch (chip->access.kind) {
    case SED_ACCESS_COMMAND:
        hit[bin_of_code(chip->part, chip->access.byte)] = true;
        break;
    case SED_ACCESS_WRITE:
        hit[WRITE + mode] = true;
        break;
    case SED_ACCESS_READ:
        hit[READ + mode] |= (chip->access.flags & (SED_FLAG_DUMMY | SED_FLAG_UNWRITTEN)) == 0;
        break;
    case SED_ACCESS_STATUS:
        hit[STATUS] = true;
        break;
    default:
        break;
    }
}

static void print_bus(const bool *hit, const struct sed_part *part, enum sed_bus bus, FILE *out)
{
    char start[64];
    snprintf(start, sizeof start, "commands\t%s on %s:", part->name, sed_bus_name(bus));
    for (unsigned code = 0; code <= UINT8_MAX; code++) {
        if (bin_of_code(part, (uint8_t)code) == code) {
            fprintf(out, "%s command %02X\t%d\n", start, code, hit[code]);
        }
    }
    if (part->addressed) {
        for (unsigned mode = 0; mode < TRANSFER_MODES; mode++) {
            unsigned code = FIRST_MODE_CODE + 2 * mode;
            fprintf(out, "%s write in mode %02X\t%d\n", start, code, hit[WRITE + mode]);
            fprintf(out, "%s read in mode %02X\t%d\n", start, code, hit[READ + mode]);
        }
        return;
    }
    fprintf(out, "%s an undefined code\t%d\n", start, hit[UNDEFINED]);
    fprintf(out, "%s data write\t%d\n", start, hit[WRITE]);
    if (bus != SED_BUS_SERIAL) {
        fprintf(out, "%s data read\t%d\n", start, hit[READ]);
        fprintf(out, "%s status read\t%d\n", start, hit[STATUS]);
    }
}

void access_bins_print(const struct bins *bins, const struct sed_part *part, FILE *out)
{
    for (enum sed_bus bus = 0; bus < SED_BUS_COUNT; bus++) {
        if (sed_part_has_bus(part, bus)) {
            print_bus(bins->accesses[bus], part, bus, out);
        }
    }
}
