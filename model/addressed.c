/* The SED1500's addressed RAM, its command register and its four transfer modes (SED1500, 3.5 and
 * 3.6). An access takes up to four strobes, called phases. Two things are inferred: /CS high clears
 * the phase, and once the command register is addressed every write goes to it until /CS rises. The
 * datasheet's four-write initialisation needs both to work from any mode. */
#include "model/ram.h"

enum { COLUMN_BITS = 0x3F, PAGE_SHIFT = 6, ADDRESS_BITS = 0x7F, COMMAND_COLUMN = 0x3F };

/* Which bits of an address or of a byte one strobe carries. */
enum { LOW = 0x0F, HIGH = 0xF0, WHOLE = 0xFF };

static const struct mode {
    uint8_t address_phases; /* they come first; 0 in the 2-bus modes */
    uint8_t phases;
    uint8_t bits[4];
} modes[] = {
    [SED_MODE_F8] = {2, 4, {LOW, HIGH, LOW, HIGH}},
    [SED_MODE_FA] = {1, 2, {WHOLE, WHOLE}},
    [SED_MODE_FC] = {0, 2, {LOW, HIGH}},
    [SED_MODE_FE] = {0, 1, {WHOLE}},
};

static const struct mode *mode_of(const struct sed_chip *chip)
{
    return &modes[chip->registers.transfer];
}

/* A nibble travels on the low four pins. */
static uint8_t from_pins(unsigned levels, uint8_t bits)
{
    return (uint8_t)((bits == HIGH ? levels << 4 : levels) & bits);
}

static uint8_t to_pins(unsigned byte, uint8_t bits)
{
    return (uint8_t)((byte & bits) >> (bits == HIGH ? 4 : 0));
}

static bool has_cell(const struct sed_chip *chip, unsigned address)
{
    return (address & COLUMN_BITS) < chip->part->columns;
}

static uint8_t cell(const struct sed_chip *chip, unsigned address)
{
    return has_cell(chip, address) ? chip->ram[address >> PAGE_SHIFT][address & COLUMN_BITS] : 0;
}

static unsigned record(struct sed_chip *chip, enum sed_access_kind kind, unsigned address,
                       uint8_t bits, uint8_t byte)
{
    bool missing =
        (kind == SED_ACCESS_WRITE || kind == SED_ACCESS_READ) && !has_cell(chip, address);
    chip->access = (struct sed_access){
        .kind = kind,
        .command = kind == SED_ACCESS_COMMAND ? SED_COMMAND_TRANSFER_MODE : SED_COMMAND_UNKNOWN,
        .byte = to_pins(byte, bits),
        .address = (uint8_t)address,
        .page = (uint8_t)(address >> PAGE_SHIFT),
        .column = address & COLUMN_BITS,
        .flags =
            (uint8_t)((bits == LOW ? SED_FLAG_LOW_NIBBLE : 0) |
                      (bits == HIGH ? SED_FLAG_HIGH_NIBBLE : 0) | (missing ? SED_FLAG_NO_CELL : 0)),
    };
    return SED_EVENT_ACCESS;
}

/* That D0 blanks the display is inferred. */
static unsigned write_command(struct sed_chip *chip, unsigned address, uint8_t byte)
{
    chip->registers.transfer = (uint8_t)sed_transfer_of(byte);
    chip->registers.display_on = (byte & 1) == 0;
    chip->host.phase = 0;
    return record(chip, SED_ACCESS_COMMAND, address, WHOLE, byte);
}

static unsigned write_data(struct sed_chip *chip, unsigned address, uint8_t bits, uint8_t byte)
{
    if (has_cell(chip, address)) {
        sed_ram_store(chip, address >> PAGE_SHIFT, address & COLUMN_BITS, bits, byte);
    }
    return record(chip, SED_ACCESS_WRITE, address, bits, byte);
}

static unsigned read_data(struct sed_chip *chip, unsigned address, uint8_t bits)
{
    struct sed_access *access = &chip->access;
    unsigned events = record(chip, SED_ACCESS_READ, address, bits, cell(chip, address));
    if (has_cell(chip, address) && (bits & ~chip->written[access->page][access->column]) != 0) {
        access->flags |= SED_FLAG_UNWRITTEN;
    }
    return events;
}

static unsigned address_pins(const struct sed_chip *chip)
{
    return (unsigned)((chip->pins & SED_A) >> SED_A_SHIFT);
}

/* Where a data strobe would go now, and with which bits. */
static unsigned data_address(const struct sed_chip *chip)
{
    unsigned address = mode_of(chip)->address_phases != 0 ? chip->host.address : address_pins(chip);
    return chip->host.command_addressed ? address | COMMAND_COLUMN : address;
}

static uint8_t data_bits(const struct sed_chip *chip)
{
    const struct mode *mode = mode_of(chip);
    return mode
        ->bits[chip->host.phase > mode->address_phases ? chip->host.phase : mode->address_phases];
}

static unsigned latch_address(struct sed_chip *chip)
{
    struct sed_host *host = &chip->host;
    uint8_t bits = mode_of(chip)->bits[host->phase++];
    uint8_t taken = from_pins(address_pins(chip), bits) & ADDRESS_BITS;
    host->address = (uint8_t)((host->address & ~bits) | taken);
    host->command_addressed = bits != LOW && sed_is_command_address(host->address);
    return record(chip, SED_ACCESS_ADDRESS, host->address, bits, taken);
}

unsigned sed_addressed_strobe(struct sed_chip *chip, bool write)
{
    struct sed_host *host = &chip->host;
    const struct mode *mode = mode_of(chip);
    unsigned address = data_address(chip);
    uint8_t bits = data_bits(chip);
    bool address_phase = host->phase < mode->address_phases;

    if (write && mode->address_phases == 0 && sed_is_command_address(address)) {
        host->command_addressed = true;
    }
    if (host->command_addressed) {
        return write ? write_command(chip, address, (uint8_t)chip->pins)
                     : read_data(chip, address, bits);
    }
    if (address_phase) {
        return write ? latch_address(chip) : read_data(chip, address, bits);
    }
    host->phase = (uint8_t)((host->phase + 1) % mode->phases);
    return write ? write_data(chip, address, bits, from_pins((uint8_t)chip->pins, bits))
                 : read_data(chip, address, bits);
}

unsigned sed_addressed_deselect(struct sed_chip *chip)
{
    bool between_nibbles = mode_of(chip)->bits[chip->host.phase] == HIGH;
    chip->host.phase = 0;
    chip->host.command_addressed = false;
    return between_nibbles ? SED_EVENT_PARTIAL_BYTE : 0;
}

struct sed_port sed_addressed_port(const struct sed_chip *chip)
{
    uint8_t bits = data_bits(chip);
    return (struct sed_port){.level = to_pins(cell(chip, data_address(chip)), bits),
                             .driven = to_pins(0xFF, bits)};
}

unsigned sed_addressed_write(struct sed_chip *chip, unsigned address, uint8_t byte)
{
    address &= ADDRESS_BITS;
    return sed_is_command_address(address) ? write_command(chip, address, byte)
                                           : write_data(chip, address, WHOLE, byte);
}

uint8_t sed_addressed_read(struct sed_chip *chip, unsigned address)
{
    read_data(chip, address & ADDRESS_BITS, WHOLE);
    return chip->access.byte;
}
