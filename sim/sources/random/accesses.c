/* Commands, data, reads and resets. */
#include "sim/sources/random/traffic.h"

#include "sim/base/memory.h"

enum { BYTES_A_LINE = 32 };

struct codes {
    uint8_t first;
    uint8_t last;
    uint8_t families;
    bool has_operand;
};

/* These leave the picture on the glass. */
static const struct codes usual_codes[] = {
    {0x00, 0x7F, SED_LIKE_1520, false},     {0x80, 0x9F, SED_IN_1526, false},
    {0xA8, 0xA9, SED_LIKE_1520, false},     {0xAA, 0xAB, SED_IN_1526, false},
    {0xB8, 0xBC, SED_LIKE_1520, false},     {0xC0, 0xDF, SED_LIKE_1520, false},
    {0x00, 0x1F, SED_LIKE_1565, false},     {0x20, 0x2F, SED_LIKE_1565, false},
    {0x30, 0x3F, SED_IN_1575, false},       {0x40, 0x7F, SED_LIKE_1565, false},
    {0x81, 0x81, SED_LIKE_1565, true},      {0xA2, 0xA3, SED_LIKE_1565, false},
    {0xA6, 0xA7, SED_LIKE_1565, false},     {0xAC, 0xAC, SED_LIKE_1565, false},
    {0xAD, 0xAD, SED_LIKE_1565, true},      {0xB0, 0xB9, SED_LIKE_1565, false},
    {0xC0, 0xCF, SED_LIKE_1565, false},     {0xE3, 0xE4, SED_LIKE_1565, false},
    {0xA0, 0xA1, SED_WITH_COMMANDS, false}, {0xE0, 0xE0, SED_WITH_COMMANDS, false},
    {0xEE, 0xEE, SED_WITH_COMMANDS, false}, {0xE2, 0xE2, SED_WITH_COMMANDS, false},
};

/* These hide it or stop the scan. */
static const struct codes darkening_codes[] = {
    {0xA4, 0xA5, SED_WITH_COMMANDS, false}, {0xAE, 0xAF, SED_WITH_COMMANDS, false},
    {0xA5, 0xA5, SED_WITH_COMMANDS, false}, {0xAE, 0xAE, SED_WITH_COMMANDS, false},
    {0xB0, 0xB7, SED_IN_1526, false},       {0xE6, 0xE7, SED_IN_1526, false},
    {0xA8, 0xA9, SED_IN_1575, false},       {0xE1, 0xE1, SED_IN_1575, false},
};

static void command(struct traffic *traffic, unsigned code)
{
    say(traffic, "command %02X", code);
    count_accesses(traffic, 1);
}

static void command_among(struct traffic *traffic, const struct codes *table, unsigned count)
{
    const struct codes *codes = NULL;
    do {
        codes = &table[below(traffic, count)];
    } while ((codes->families >> traffic->part->family & 1) == 0);
    command(traffic, codes->first + below(traffic, codes->last - codes->first + 1U));
    if (codes->has_operand && !one_in(traffic, 8)) {
        command(traffic, below(traffic, 256));
    }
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

static unsigned page_count(const struct traffic *traffic)
{
    static const unsigned pages[SED_FAMILY_COUNT] = {2, 4, 5, 9, 9};
    return pages[traffic->part->family];
}

/* A cell that exists, often at either end of its page, and now and then one that does not. */
void set_address(struct traffic *traffic)
{
    const struct sed_part *part = traffic->part;
    bool large = part->family >= SED_FAMILY_1565;
    unsigned columns[] = {0, part->columns - 3U, part->segments - 2U, part->columns};
    unsigned column = one_in(traffic, 2) ? below(traffic, part->columns)
                                         : columns[below(traffic, COUNT_OF(columns))];
    column += below(traffic, 3);
    if (is_family(traffic, SED_FAMILY_1500)) {
        say(traffic, "address %02X", 0x40 * below(traffic, 2) + column);
        return;
    }
    if (!one_in(traffic, 4)) {
        say(traffic, "page %u", below(traffic, page_count(traffic)));
        count_accesses(traffic, 1);
    }
    say(traffic, "column %u", column);
    count_accesses(traffic, large ? 2 : 1);
}

void any_access(struct traffic *traffic)
{
    unsigned kind = below(traffic, is_serial(traffic) ? 2 : 4);
    if (kind == 0) {
        write_data(traffic, 1);
    } else if (kind == 1) {
        usual_command(traffic);
    } else if (kind == 2 || is_family(traffic, SED_FAMILY_1500)) {
        read_data(traffic, 1);
    } else {
        say(traffic, "status");
        count_accesses(traffic, 1);
    }
}

void usual_command(struct traffic *traffic)
{
    if (!is_family(traffic, SED_FAMILY_1500)) {
        command_among(traffic, usual_codes, COUNT_OF(usual_codes));
    } else if (one_in(traffic, 8)) {
        command(traffic, 0xF8 + 2 * below(traffic, 4));
    } else {
        set_address(traffic);
        write_data(traffic, 1);
    }
}

void any_command(struct traffic *traffic)
{
    if (!is_family(traffic, SED_FAMILY_1500)) {
        command(traffic, below(traffic, 256));
        return;
    }
    /* Both addresses of the command register, and those that hold nothing. */
    unsigned address = below(traffic, 128);
    say(traffic, "address %02X", one_in(traffic, 4) ? address | 0x3F : address);
    (one_in(traffic, 2) ? write_data : read_data)(traffic, 1);
    set_address(traffic);
}

void darken(struct traffic *traffic)
{
    if (is_family(traffic, SED_FAMILY_1500)) {
        command(traffic, 0xF9 + 2 * below(traffic, 4));
        return;
    }
    for (unsigned count = 1 + below(traffic, 3); count > 0; count--) {
        command_among(traffic, darkening_codes, COUNT_OF(darkening_codes));
    }
}

void wake(struct traffic *traffic)
{
    /* The first A4 may be taken as an operand. */
    static const struct {
        const char *codes;
        unsigned count;
    } waking[SED_FAMILY_COUNT] = {
        [SED_FAMILY_1520] = {"A4 AF", 2},
        [SED_FAMILY_1526] = {"A4 AF E6", 3},
        [SED_FAMILY_1565] = {"A4 A4 AF", 3},
        [SED_FAMILY_1575] = {"A4 A4 AF E1 AB", 5},
    };
    if (traffic->config->chip_count > 1) {
        say(traffic, "chips all");
    }
    if (is_family(traffic, SED_FAMILY_1500)) {
        say(traffic, "mode %02X", 0xF8 + 2 * below(traffic, 4));
        count_accesses(traffic, 1);
    } else {
        say(traffic, "command %s", waking[traffic->part->family].codes);
        count_accesses(traffic, waking[traffic->part->family].count);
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

/* One of them holds the line that is being fetched. */
void write_every_page(struct traffic *traffic)
{
    unsigned pages = page_count(traffic);
    unsigned first = below(traffic, pages);
    for (unsigned i = 0; i < pages; i++) {
        write_data(traffic, 1);
        say(traffic, "page %u", (first + i) % pages);
        count_accesses(traffic, !is_family(traffic, SED_FAMILY_1500));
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
    if (is_family(traffic, SED_FAMILY_1500)) {
        /* It has no such mode, but a byte is read straight after its write. */
        unsigned address = below(traffic, 0x3F);
        say(traffic, "address %02X", address);
        write_data(traffic, 1);
        say(traffic, "address %02X", address);
        read_data(traffic, 1);
        return;
    }
    set_address(traffic);
    command(traffic, 0xE0);
    for (unsigned count = any_size(traffic, 3); count > 0; count--) {
        read_data(traffic, 2);
        write_data(traffic, 1);
    }
    command(traffic, 0xEE);
}

void reset_chips(struct traffic *traffic)
{
    say(traffic, "reset");
    any_access(traffic);
    if (!one_in(traffic, 4)) {
        wake(traffic);
    }
}

void access_in_reset(struct traffic *traffic)
{
    /* While its RES is away a SED1520 is on the other bus. */
    if (is_family(traffic, SED_FAMILY_1500) || is_family(traffic, SED_FAMILY_1520)) {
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
