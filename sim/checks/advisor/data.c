/* Display data and status: where bytes go, and what reads return. */
#include "model/ratings.h"
#include "sim/checks/advisor/state.h"
#include "sim/checks/timing/pads.h"

static void check_address(struct advisor *advisor, const char *verb)
{
    const struct sed_access *access = &advisor->model->access;
    if (advisor->model->host.command_addressed) {
        ADVISE_CODE(advisor, FINDING_ILLEGAL_SETTING, "register-held",
                    "A read came while the write-only command register was addressed. Raise /CS "
                    "after each command.");
        return;
    }
    if (!in_force(advisor, SED_COMMAND_TRANSFER_MODE)) {
        ADVISE_CODE(advisor, FINDING_ILLEGAL_SETTING, "mode-not-set",
                    "RAM was %s before the transfer mode was set, and that is unknown at power-up. "
                    "With /CS low, write address 7F three times and then the mode's command (%s). "
                    "If the input starts late, give --preset.",
                    verb, name_codes(advisor, SED_COMMAND_TRANSFER_MODE).text);
    }
    if ((access->flags & SED_FLAG_NO_CELL) != 0) {
        ADVISE(advisor, FINDING_COLUMN_OVERFLOW,
               "Address %02X was %s, and is past the last column. Keep to 00-29 and 40-69.",
               access->address, verb);
    }
}

static void check_place(struct advisor *advisor, const char *verb)
{
    const struct sed_part *part = advisor->part;
    const struct sed_access *access = &advisor->model->access;
    if (part->commands->reset_page_in_doubt && !in_force(advisor, SED_COMMAND_PAGE)) {
        ADVISE_BECAUSE(advisor, missing_because(advisor, SED_COMMAND_PAGE), FINDING_PAGE_NOT_SET,
                       "Data was %s with no page set: the page command %s. A reset gives page 0 in "
                       "Epson's datasheet and page 3 in others, so send %s first.",
                       verb, why_missing(advisor, SED_COMMAND_PAGE).text,
                       name_codes(advisor, SED_COMMAND_PAGE).text);
    }
    if ((access->flags & SED_FLAG_NO_CELL) != 0) {
        ADVISE_CODE(advisor, FINDING_ILLEGAL_SETTING, "no-such-page",
                    "Page %u was %s, and does not exist. Keep to pages 0-%u (%02X-%02X).",
                    access->page, verb, sed_part_pages(part) - 1,
                    code_of(advisor, SED_COMMAND_PAGE, 0),
                    code_of(advisor, SED_COMMAND_PAGE, sed_part_pages(part) - 1));
    }
    if ((access->flags & SED_FLAG_OVERFLOW) != 0) {
        ADVISE_BECAUSE(
            advisor, misplaced_because(advisor), FINDING_COLUMN_OVERFLOW,
            "A byte was %s past the last column, %u, on page %u. The column %s the next page: "
            "set it for each page, and check the driver's width.",
            verb, part->columns - 1U, access->page,
            part->column_end == SED_COLUMN_WRAPS ? "wraps to 0, and does not move to"
                                                 : "neither wraps nor moves to");
    }
}

/* Whether the chip's data is sure to be on the bus by now. */
static bool check_read_length(struct advisor *advisor)
{
    const struct board_config *config = advisor->setup.config;
    sed_time needed = pad_read_times(advisor->part, advisor->setup.grade, advisor->bus).access_max;
    sed_time length = advisor->now - advisor->read_start;
    if (length < needed && length + config->resolution <= needed &&
        sed_vdd_fit(advisor->part, config->supply.vdd) != SED_VDD_NO_TABLE) {
        ADVISE(advisor, FINDING_SHORT_READ,
               "A read lasted %s, and the chip may take %s to give its data. Keep the strobe and "
               "the address for at least that long, plus the host's own setup time.",
               format_time(length).text, format_time(needed).text);
    }
    return length - config->resolution >= needed;
}

/* In a 2-bus read, each address is a read of its own. */
void data_address_moved(struct advisor *advisor)
{
    const struct sed_strobe *strobe = &advisor->model->host.strobe;
    if (strobe->active && !strobe->write && advisor->mode >= SED_MODE_FC &&
        advisor->read_start != advisor->now) {
        check_read_length(advisor);
        advisor->read_start = advisor->now;
    }
}

static struct phrase name_read(const struct advisor *advisor, const struct sed_access *access)
{
    if (access->kind == SED_ACCESS_STATUS) {
        return phrase("the status");
    }
    if (advisor->part->addressed) {
        return phrase("address %02X", access->address);
    }
    return phrase("page %u column %u", access->page, access->column);
}

const char *check_direction(const struct advisor *advisor)
{
    return advisor->bus == SED_BUS_6800
               ? "Check that R/W is low for a write."
               : "Check that /RD is high for a write, and not swapped with /WR.";
}

static void compare_read(struct advisor *advisor, const struct sed_access *access)
{
    const struct board_wiring *wiring = &advisor->setup.config->chips[advisor->setup.chip];
    bool nibble = (access->flags & (SED_FLAG_LOW_NIBBLE | SED_FLAG_HIGH_NIBBLE)) != 0;
    sed_pins captured = (wiring->bound & SED_D) != 0 ? wiring->bound : ~wiring->tied;
    sed_pins shown = (nibble ? 0x0F : SED_D) & captured & ~advisor->before.unknown;
    sed_pins in_doubt = access->kind == SED_ACCESS_STATUS ? advisor->part->status_in_doubt : 0;
    sed_pins differing = (advisor->before.level ^ access->byte) & shown & ~in_doubt;
    if (differing != 0) {
        ADVISE(advisor, FINDING_READ_MISMATCH,
               "A read of %s shows %02X in the input, and the chip gives %02X. %s%s",
               name_read(advisor, access).text, (unsigned)(access->byte ^ differing), access->byte,
               never_written(advisor)
                   ? "No write has come yet, so this may have been meant as one. "
                   : "",
               never_written(advisor) ? check_direction(advisor)
                                      : "Check for a lost or extra access before it, and that the "
                                        "host releases D during reads.");
    }
}

/* With a live host it is the board that answers, and the input has only what the host drives. */
static void check_answered(struct advisor *advisor, const struct sed_access *access, bool in_time)
{
    const struct board_config *config = advisor->setup.config;
    sed_pins captured = config->chips[advisor->setup.chip].bound & SED_D;
    if (config->front == FRONT_CAPTURE && captured != 0 &&
        (captured & ~advisor->before.unknown) == 0) {
        ADVISE_BECAUSE(
            advisor,
            in_time ? 0 : FINDING_BIT(FINDING_SHORT_READ) | FINDING_BIT(FINDING_UNDERSAMPLED),
            FINDING_UNANSWERED_READ,
            "A read of %s ended with all of D at x or z, so the host latched nothing; "
            "the chip would give %02X. Put a model of the chip in the testbench, and "
            "check that D can carry data both ways.",
            name_read(advisor, access).text, access->byte);
    }
}

static void check_read(struct advisor *advisor)
{
    const struct sed_access *access = &advisor->model->access;
    const unsigned unpromised = SED_FLAG_UNWRITTEN | SED_FLAG_NO_CELL;
    bool dummy = (access->flags & SED_FLAG_DUMMY) != 0;
    if (access->kind == SED_ACCESS_READ) {
        advisor->dummy_read = dummy ? advisor->now : NO_EDGE;
    }
    if (dummy) {
        return;
    }
    bool in_time = check_read_length(advisor);
    check_answered(advisor, access, in_time);
    if (in_time && (access->flags & unpromised) == 0) {
        compare_read(advisor, access);
    }
}

void data_check(struct advisor *advisor)
{
    enum sed_access_kind kind = advisor->model->access.kind;
    const char *verb = kind == SED_ACCESS_WRITE ? "written" : "read";
    if (advisor->part->addressed) {
        check_address(advisor, verb);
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
    if (whole_strobe && advisor->reset_began <= advisor->read_start && !strobe->write &&
        !strobe->a0 && check_read_length(advisor)) {
        struct sed_chip chip = *advisor->model;
        compare_read(advisor, &(struct sed_access){.kind = SED_ACCESS_STATUS,
                                                   .byte = sed_chip_read(&chip, 0)});
    }
}

void data_stop_reading(struct advisor *advisor)
{
    if (advisor->dummy_read != NO_EDGE) {
        findings_add(advisor->setup.findings, FINDING_LONE_DUMMY_READ, advisor->dummy_read,
                     "A single data read had no second after it. The first read after any write "
                     "returns the bus holder and not RAM, so discard it and read again.");
        advisor->dummy_read = NO_EDGE;
    }
}
