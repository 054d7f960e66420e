/* Display data and status: where bytes go, and what reads return. */
#include "sim/checks/advisor/state.h"

static void check_sed1500_place(struct advisor *advisor, const char *verb)
{
    const struct sed_access *access = &advisor->model->access;
    if (advisor->model->host.command_addressed) {
        ADVISE(advisor, FINDING_ILLEGAL_SETTING,
               "A read came while the write-only command register was addressed. Raise /CS after "
               "each command.");
        return;
    }
    if (!in_force(advisor, SED_COMMAND_TRANSFER_MODE)) {
        ADVISE(advisor, FINDING_ILLEGAL_SETTING,
               "RAM was %s before the transfer mode was set, and that is unknown at power-up. With "
               "/CS low, write address 7F three times and then F8, FA, FC or FE; or give --preset "
               "if the input starts late.",
               verb);
    }
    if ((access->flags & SED_FLAG_NO_CELL) != 0) {
        ADVISE(advisor, FINDING_COLUMN_OVERFLOW,
               "Address %02X was %s, and is past the last column. Keep to 00-29 and 40-69.",
               access->address, verb);
    }
}

static void check_place(struct advisor *advisor, const char *verb)
{
    const struct sed_access *access = &advisor->model->access;
    if (is_family(advisor, SED_FAMILY_1520) && !in_force(advisor, SED_COMMAND_PAGE)) {
        ADVISE(advisor, FINDING_PAGE_NOT_SET,
               "Data was %s with no page set: the page command %s. A reset gives page 0 in Epson's "
               "datasheet and page 3 in others, so send B8-BB first.",
               verb, why_missing(advisor, SED_COMMAND_PAGE).text);
    }
    if ((access->flags & SED_FLAG_NO_CELL) != 0) {
        ADVISE(advisor, FINDING_ILLEGAL_SETTING,
               "Page %u was %s, and does not exist. Keep to pages 0-8 (B0-B8).", access->page,
               verb);
    }
    if ((access->flags & SED_FLAG_OVERFLOW) != 0) {
        ADVISE(advisor, FINDING_COLUMN_OVERFLOW,
               "A byte was %s past the last column, %u, on page %u. The column neither wraps nor "
               "moves to the next page: set it (%s) for each page, and check the driver's width.",
               verb, advisor->part->columns - 1U, access->page,
               like_1565(advisor) ? "10-1F and 00-0F" : "00-4F");
    }
}

static sed_time access_time(const struct advisor *advisor)
{
    enum sed_symbol symbol = is_family(advisor, SED_FAMILY_1500) ? SED_T_A0
                             : advisor->bus == SED_BUS_6800      ? SED_T_ACC6
                                                                 : SED_T_ACC8;
    struct sed_limit limit;
    sed_limit_find(advisor->part, advisor->setup.grade, symbol, &limit);
    return limit.max;
}

/* Whether the chip's data is sure to be on the bus by the strobe's end. */
static bool check_read_length(struct advisor *advisor)
{
    sed_time needed = access_time(advisor);
    sed_time resolution = advisor->setup.config->resolution;
    sed_time width = advisor->now - advisor->strobe_start;
    if (width < needed && width + resolution <= needed) {
        ADVISE(advisor, FINDING_SHORT_READ,
               "A read strobe lasted %s, and the chip may take %s to give its data. Make reads at "
               "least that long, plus the host's own setup time.",
               format_time(width).text, format_time(needed).text);
    }
    bool address_settled = advisor->mode < SED_MODE_FC ||
                           advisor->now - advisor->address_change - resolution >= needed;
    return width - resolution >= needed && address_settled;
}

static struct phrase name_read(const struct advisor *advisor, const struct sed_access *access)
{
    if (access->kind == SED_ACCESS_STATUS) {
        return phrase("the status");
    }
    if (is_family(advisor, SED_FAMILY_1500)) {
        return phrase("address %02X", access->address);
    }
    return phrase("page %u column %u", access->page, access->column);
}

static void compare_read(struct advisor *advisor, const struct sed_access *access)
{
    const struct board_wiring *wiring = &advisor->setup.config->chips[advisor->setup.chip];
    bool nibble = (access->flags & (SED_FLAG_LOW_NIBBLE | SED_FLAG_HIGH_NIBBLE)) != 0;
    sed_pins captured = (wiring->bound & SED_D) != 0 ? wiring->bound : ~wiring->tied;
    sed_pins shown = (nibble ? 0x0F : SED_D) & captured & ~advisor->before.unknown;
    sed_pins differing = (advisor->before.level ^ access->byte) & shown;
    if (differing != 0) {
        ADVISE(advisor, FINDING_READ_MISMATCH,
               "A read of %s shows %02X in the input, and the chip gives %02X. Check for a lost "
               "or extra access before it, and that the host releases D during reads.",
               name_read(advisor, access).text, (unsigned)(access->byte ^ differing), access->byte);
    }
}

static void check_read(struct advisor *advisor)
{
    const struct sed_access *access = &advisor->model->access;
    const unsigned unpromised = SED_FLAG_UNWRITTEN | SED_FLAG_NO_CELL;
    bool dummy = (access->flags & SED_FLAG_DUMMY) != 0;
    if (access->kind == SED_ACCESS_READ) {
        advisor->dummy_read = dummy ? advisor->now : NOT_SEEN;
    }
    if (!dummy && check_read_length(advisor) && (access->flags & unpromised) == 0) {
        compare_read(advisor, access);
    }
}

void data_check(struct advisor *advisor)
{
    enum sed_access_kind kind = advisor->model->access.kind;
    const char *verb = kind == SED_ACCESS_WRITE ? "written" : "read";
    if (is_family(advisor, SED_FAMILY_1500)) {
        check_sed1500_place(advisor, verb);
    } else if (kind != SED_ACCESS_STATUS) {
        check_place(advisor, verb);
    }
    if (kind != SED_ACCESS_WRITE) {
        check_read(advisor);
    }
}

/* A status read during a reset is no access, but the chip answers it. */
void data_check_ignored_read(struct advisor *advisor)
{

    const struct sed_strobe *strobe = &advisor->model->host.strobe;
    bool whole_strobe =
        advisor->model->wiring.held_in_reset && (advisor->before.level & SED_RES) == 0;
    if (whole_strobe && advisor->reset_began <= advisor->strobe_start && !strobe->write &&
        !strobe->a0 && check_read_length(advisor)) {
        struct sed_chip chip = *advisor->model;
        compare_read(advisor, &(struct sed_access){.kind = SED_ACCESS_STATUS,
                                                   .byte = sed_chip_read(&chip, 0)});
    }
}

void data_stop_reading(struct advisor *advisor)
{
    if (advisor->dummy_read != NOT_SEEN) {
        findings_add(advisor->setup.findings, FINDING_LONE_DUMMY_READ, advisor->dummy_read,
                     "A single data read had no second after it. The first read after any write "
                     "returns the bus holder and not RAM, so discard it and read again.");
        advisor->dummy_read = NOT_SEEN;
    }
}
