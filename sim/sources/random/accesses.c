/* Commands, data, reads and resets. */
#include "sim/sources/random/traffic.h"

#include "sim/base/memory.h"

enum { BYTES_A_LINE = 32 };

static void command(struct traffic *traffic, unsigned code)
{
    say(traffic, "command %02X", code);
    count_accesses(traffic, 1);
}

/* Whether a command can hide the picture or stop the scan. */
static bool can_darken(const struct sed_part *part, enum sed_command command)
{
    switch (command) {
    case SED_COMMAND_DISPLAY:
    case SED_COMMAND_ALL_POINTS:
    case SED_COMMAND_STATIC_DRIVE:
    case SED_COMMAND_CL_STOP:
    case SED_COMMAND_STANDBY:
    case SED_COMMAND_SLEEP:
    case SED_COMMAND_WAKE:
        return true;
    default:
        return command == SED_COMMAND_POWER && part->settling_clocks != 0;
    }
}

/* One of the part's commands that can darken the glass, or one of the others. */
static void draw_command(struct traffic *traffic, bool darkening)
{
    const struct sed_part *part = traffic->part;
    const struct sed_codes *codes = NULL;
    do {
        codes = sed_command_codes(part, below(traffic, SED_COMMAND_COUNT));
    } while (codes == NULL || can_darken(part, codes->command) != darkening);

    unsigned code = codes->first + below(traffic, codes->last - codes->first + 1U);
    if (codes->command == SED_COMMAND_PAGE) {
        code = codes->first + (code - codes->first) % (sed_part_pages(part) + 1);
    } else if (darkening && one_in(traffic, 2)) {
        code = codes->command == SED_COMMAND_DISPLAY ? codes->first : codes->last;
    }
    command(traffic, code);
    if (codes->has_operand && !one_in(traffic, 8)) {
        command(traffic, below(traffic, 256));
    }
}

static unsigned any_transfer_mode(struct traffic *traffic, bool blank)
{
    return sed_transfer_code(below(traffic, SED_MODE_FE + 1), blank);
}

static void write_data(struct traffic *traffic, unsigned count)
{
    static const char digits[] = "0123456789ABCDEF";
    while (count > 0) {
        char bytes[3 * BYTES_A_LINE + 1];
        char *end = bytes;
        for (unsigned i = 0; i < BYTES_A_LINE && count > 0; i++, count--) {
            *end++ = ' ';
            *end++ = digits[below(traffic, 16)];
            *end++ = digits[below(traffic, 16)];
            count_accesses(traffic, 1);
        }
        *end = '\0';
        say(traffic, "data%s", bytes);
    }
}

/* The lockstep checks the values. */
static void read_data(struct traffic *traffic, unsigned count)
{
    if (is_serial(traffic)) {
        return;
    }
    if (count == 1) {
        say(traffic, "read");
    } else {
        say(traffic, "read ??*%u", count);
    }
    count_accesses(traffic, count);
}

/* A cell that exists, often at either end of its page, and now and then one that does not. */
void set_address(struct traffic *traffic)
{
    const struct sed_part *part = traffic->part;
    unsigned columns[] = {0, part->columns - 3U, part->segments - 2U, part->columns};
    unsigned column = one_in(traffic, 2) ? below(traffic, part->columns)
                                         : columns[below(traffic, COUNT_OF(columns))];
    column += below(traffic, 3);
    if (traffic->part->addressed) {
        say(traffic, "address %02X", SED_PAGE_STRIDE * below(traffic, 2) + column);
        return;
    }
    if (!one_in(traffic, 4)) {
        say(traffic, "page %u", below(traffic, sed_part_pages(traffic->part)));
        count_accesses(traffic, 1);
    }
    say(traffic, "column %u", column);
    count_accesses(traffic, sed_part_has_command(part, SED_COMMAND_COLUMN) ? 1 : 2);
}

void any_access(struct traffic *traffic)
{
    unsigned kind = below(traffic, is_serial(traffic) ? 2 : 4);
    if (kind == 0) {
        write_data(traffic, 1);
    } else if (kind == 1) {
        harmless_command(traffic);
    } else if (kind == 2 || traffic->part->addressed) {
        read_data(traffic, 1);
    } else {
        say(traffic, "status");
        count_accesses(traffic, 1);
    }
}

void harmless_command(struct traffic *traffic)
{
    if (!traffic->part->addressed) {
        draw_command(traffic, false);
    } else if (one_in(traffic, 8)) {
        command(traffic, any_transfer_mode(traffic, false));
    } else {
        set_address(traffic);
        write_data(traffic, 1);
    }
}

void any_command(struct traffic *traffic)
{
    if (!traffic->part->addressed) {
        /* An odd stride reaches every code in 256 steps. */
        traffic->last_code = (uint8_t)(traffic->last_code + 167);
        command(traffic, traffic->last_code);
        return;
    }
    /* Both addresses of the command register, and those that hold nothing. */
    unsigned address = below(traffic, 128);
    say(traffic, "address %02X",
        one_in(traffic, 4) ? address | SED_COMMAND_ADDRESS % SED_PAGE_STRIDE : address);
    (one_in(traffic, 2) ? write_data : read_data)(traffic, 1);
    set_address(traffic);
}

void darken(struct traffic *traffic)
{
    if (traffic->part->addressed) {
        command(traffic, any_transfer_mode(traffic, true));
        return;
    }
    for (unsigned count = 1 + below(traffic, 3); count > 0; count--) {
        draw_command(traffic, true);
    }
}

void wake(struct traffic *traffic)
{
    static const struct {
        enum sed_command command;
        unsigned value;
    } steps[] = {
        {SED_COMMAND_NOP, 0}, /* which may be taken as an operand */
        {SED_COMMAND_ALL_POINTS, 0}, {SED_COMMAND_STATIC_DRIVE, 0}, {SED_COMMAND_DISPLAY, 1},
        {SED_COMMAND_CL_STOP, 0},    {SED_COMMAND_WAKE, 0},         {SED_COMMAND_OSCILLATOR_ON, 0},
    };
    if (traffic->config->chip_count > 1) {
        say(traffic, "chips all");
        traffic->master_apart = false;
    }
    if (traffic->part->addressed) {
        say(traffic, "mode %02X", any_transfer_mode(traffic, false));
        count_accesses(traffic, 1);
    }
    for (size_t i = 0; i < COUNT_OF(steps); i++) {
        if (sed_part_has_command(traffic->part, steps[i].command)) {
            command(traffic, sed_command_code(traffic->part, steps[i].command, steps[i].value));
        }
    }
}

static unsigned burst_length(struct traffic *traffic, unsigned bits)
{
    unsigned length = any_size(traffic, bits);
    return length < traffic->part->columns ? length : traffic->part->columns;
}

void write_burst(struct traffic *traffic)
{
    set_address(traffic);
    write_data(traffic, burst_length(traffic, 8));
}

/* One of the pages holds the line that is being fetched, so one write races that fetch. */
void write_every_page(struct traffic *traffic)
{
    unsigned pages = sed_part_pages(traffic->part);
    unsigned first = below(traffic, pages);
    for (unsigned i = 0; i < pages; i++) {
        write_data(traffic, 1);
        say(traffic, "page %u", (first + i) % pages);
        count_accesses(traffic, !traffic->part->addressed);
    }
}

void read_burst(struct traffic *traffic)
{
    if (one_in(traffic, 2)) {
        say(traffic, "timing fastest");
    }
    set_address(traffic);
    read_data(traffic, burst_length(traffic, 7));
}

void read_modify_write(struct traffic *traffic)
{
    if (traffic->part->addressed) {
        /* It has no such mode, but a byte is read straight after its write. */
        unsigned address = below(traffic, SED_PAGE_STRIDE - 1);
        say(traffic, "address %02X", address);
        write_data(traffic, 1);
        say(traffic, "address %02X", address);
        read_data(traffic, 1);
        return;
    }
    set_address(traffic);
    command(traffic, sed_command_code(traffic->part, SED_COMMAND_READ_MODIFY_WRITE, 0));
    for (unsigned count = any_size(traffic, 3); count > 0; count--) {
        read_data(traffic, 2);
        write_data(traffic, 1);
    }
    command(traffic, sed_command_code(traffic->part, SED_COMMAND_END, 0));
}

void reset_chips(struct traffic *traffic)
{
    if (traffic->master_apart) {
        return;
    }
    say(traffic, "reset");
    any_access(traffic);
    if (!one_in(traffic, 4)) {
        wake(traffic);
    }
}

void access_in_reset(struct traffic *traffic)
{
    if (traffic->master_apart || !sed_pins_hold_reset(traffic->part, 0)) {
        return;
    }
    const uint64_t accesses_left = traffic->accesses_left;
    say(traffic, "reset begin");
    for (unsigned count = any_size(traffic, 2); count > 0; count--) {
        any_access(traffic);
    }
    if (one_in(traffic, 2)) {
        say(traffic, "wait %u clocks", any_size(traffic, 2));
    }
    say(traffic, "reset end");
    traffic->accesses_left = accesses_left;
    wake(traffic);
}
