/* Display data and status, through the bus holder and the column counter (SED1520, 2.3.1.3 and
 * 2.3.4). The holder is a one-byte pipeline: a read returns it and then refills it from the RAM.
 * Any write leaves its own byte there, which is why the next read is a dummy. */
#include "model/ram.h"

/* In Epson's sense (SED1520, 4.5). The row says which bits a part has, and which it inverts. */
enum {
    STATUS_BUSY = 0x80,
    STATUS_ADC_NORMAL = 0x40,
    STATUS_DISPLAY_OFF = 0x20,
    STATUS_RESETTING = 0x10,
    STATUS_AWAKE = 0x08,
};

/* The cell at the page and the column. */
struct cell {
    struct sed_place place;
    unsigned seg;
    uint8_t bits; /* those that exist */
};

/* The ADC command mirrors the host's addresses, and not the scan (SED1520, 4.8). */
static inline unsigned addressed_seg(const struct sed_chip *chip)
{
    unsigned column = chip->registers.column;
    return chip->registers.adc_reverse ? chip->part->columns - 1U - column : column;
}

static inline struct cell addressed_cell(const struct sed_chip *chip)
{
    const struct sed_registers *registers = &chip->registers;
    unsigned columns = chip->part->columns;
    struct cell cell = {
        .place = {registers->page, registers->column, 0},
        .seg = addressed_seg(chip),
        .bits = sed_ram_page_bits(chip->part, registers->page),
    };
    if (cell.bits == 0) {
        cell.place.flags |= SED_FLAG_NO_CELL;
    }
    if (registers->column >= columns) {
        cell.bits = 0;
    }
    if (registers->column >= columns || chip->host.past_end) {
        cell.place.flags |= SED_FLAG_OVERFLOW;
    }
    return cell;
}

/* A wrap that the driver asked for is no overflow. That the page steps with it is inferred. */
static void wrap_as_programmed(struct sed_registers *registers)
{
    registers->column = 0;
    if ((registers->program & SED_PROGRAM_PAGE_WRAP) != 0 && registers->page < 8) {
        registers->page = (uint8_t)((registers->page + 1) % 8);
    }
}

static inline void step_column(struct sed_chip *chip)
{
    struct sed_registers *registers = &chip->registers;
    enum sed_column_end end = chip->part->column_end;
    unsigned last = chip->part->columns - 1U;
    bool at_last = registers->column == last;
    if (registers->column < last || (at_last && end == SED_COLUMN_STOPS_PAST)) {
        registers->column++;
    } else if (at_last && (registers->program & SED_PROGRAM_COLUMN_WRAP) != 0 &&
               !registers->read_modify_write) {
        chip->host.past_end = false;
        wrap_as_programmed(registers);
    } else {
        chip->host.past_end = true;
        if (at_last && end == SED_COLUMN_WRAPS) {
            registers->column = 0;
        }
    }
}

static inline unsigned record(struct sed_chip *chip, enum sed_access_kind kind, uint8_t byte,
                              struct sed_place place)
{
    chip->access = (struct sed_access){
        .kind = kind,
        .byte = byte,
        .address = kind != SED_ACCESS_STATUS,
        .page = place.page,
        .column = place.column,
        .flags = place.flags,
    };
    return SED_EVENT_ACCESS;
}

/* The slow path, for the end of a page and for bits that do not exist. That those drop a write and
 * read 0 is inferred. */
static unsigned write_any_cell(struct sed_chip *chip, uint8_t byte)
{
    struct cell cell = addressed_cell(chip);
    step_column(chip);
    if (cell.bits != 0) {
        sed_ram_store(chip, cell.place.page, cell.seg, cell.bits, byte);
    }
    return record(chip, SED_ACCESS_WRITE, byte, cell.place);
}

unsigned sed_data_write(struct sed_chip *chip, bool a0, uint8_t byte)
{
    chip->registers.holder = byte;
    chip->host.holder = (struct sed_place){.flags = SED_FLAG_DUMMY};
    if (!a0 || chip->host.pending != SED_COMMAND_UNKNOWN) {
        return sed_command_write(chip, a0, byte);
    }
    struct sed_place place = {chip->registers.page, chip->registers.column, 0};
    if (place.page >= chip->part->lines / 8U || place.column + 1 >= chip->part->columns ||
        chip->host.past_end) {
        return write_any_cell(chip, byte);
    }
    /* The fast path: nearly every write is of a whole byte, short of the last column. */
    sed_ram_store(chip, place.page, addressed_seg(chip), 0xFF, byte);
    chip->registers.column = (uint8_t)(place.column + 1);
    return record(chip, SED_ACCESS_WRITE, byte, place);
}

static void load_holder(struct sed_chip *chip)
{
    struct cell cell = addressed_cell(chip);
    chip->registers.holder = 0;
    chip->host.holder = cell.place;
    if (cell.bits != 0) {
        chip->registers.holder = chip->ram[cell.place.page][cell.seg];
        if (chip->written[cell.place.page][cell.seg] != cell.bits) {
            chip->host.holder.flags |= SED_FLAG_UNWRITTEN;
        }
    }
}

unsigned sed_data_read(struct sed_chip *chip, bool a0)
{
    uint8_t byte = sed_data_peek(chip, a0, false);
    if (!a0) {
        return record(chip, SED_ACCESS_STATUS, byte, (struct sed_place){0});
    }
    unsigned events = record(chip, SED_ACCESS_READ, byte, chip->host.holder);
    load_holder(chip);
    if (!chip->registers.read_modify_write) {
        step_column(chip);
    }
    return events;
}

uint8_t sed_data_peek(const struct sed_chip *chip, bool a0, bool in_reset)
{
    const struct sed_registers *registers = &chip->registers;
    if (a0) {
        return registers->holder;
    }
    unsigned status = (in_reset ? STATUS_BUSY | STATUS_RESETTING : 0) |
                      (registers->adc_reverse ? 0 : STATUS_ADC_NORMAL) |
                      (registers->display_on ? 0 : STATUS_DISPLAY_OFF) |
                      (sed_chip_power_save(chip) ? 0 : STATUS_AWAKE);
    return (uint8_t)((status ^ chip->part->status_inverted) & chip->part->status_bits);
}
