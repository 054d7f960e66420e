/* Resets, writes and reads. */
#include "sim/sources/script/verbs.h"

#include <stdio.h>

enum { SED1500_PAGE = 0x40, SED1500_LAST_COLUMN = 0x3E };

static bool is_sed1500(const struct player *player)
{
    return player->driver.host.family == SED_FAMILY_1500;
}

static bool can_go_on(const struct player *player)
{
    return !player->driver.host.failed && player->driver.host.now <= BOARD_MAX_TIME;
}

static unsigned command_address(const struct player *player)
{
    return is_sed1500(player) ? HOST_COMMAND_REGISTER : 0;
}

/* The SED1500 does not step its address, so the script does, short of the command register. */
static unsigned take_data_address(struct player *player)
{
    if (!is_sed1500(player)) {
        return 1;
    }
    unsigned address = player->address;
    if (address % SED1500_PAGE < SED1500_LAST_COLUMN) {
        player->address++;
    }
    return address;
}

void player_write_data(struct player *player, uint8_t byte)
{
    host_write(&player->driver.host, take_data_address(player), byte);
}

static void write_command(struct player *player, uint8_t byte)
{
    host_write(&player->driver.host, command_address(player), byte);
}

static bool write_bytes(struct player *player, struct words *words,
                        void (*write)(struct player *, uint8_t), struct error *error)
{
    do {
        struct byte_run run;
        if (!words_run(words, false, &run, error)) {
            return false;
        }
        for (unsigned i = 0; i < run.count && can_go_on(player); i++) {
            write(player, run.value);
        }
    } while (words_left(words));
    return true;
}

bool play_command(struct player *player, struct words *words, struct error *error)
{
    return write_bytes(player, words, write_command, error);
}

bool play_data(struct player *player, struct words *words, struct error *error)
{
    return write_bytes(player, words, player_write_data, error);
}

static void report_read(struct player *player, const char *what, unsigned chip, int seen,
                        struct byte_run wanted)
{
    char value[20] = "an undriven bus";
    char mask[20] = "";
    char source[24] = "";
    if (seen != HOST_NO_DATA) {
        snprintf(value, sizeof value, "%02X", (unsigned)seen);
    }
    if (wanted.mask != 0xFF) {
        snprintf(mask, sizeof mask, " under the mask %02X", wanted.mask);
    }
    if (player->config->chip_count > 1) {
        snprintf(source, sizeof source, " of chip %u", chip);
    }
    player_report(player, FINDING_READ_MISMATCH, "%s%s gave %s, and the script expects %02X%s.",
                  what, source, value, wanted.value, mask);
}

static void read_each_chip(struct player *player, unsigned address, struct byte_run wanted,
                           const char *what)
{
    struct host *host = &player->driver.host;
    const unsigned chosen = host->chosen;
    for (unsigned chip = 0; chip < player->config->chip_count; chip++) {
        if ((chosen >> chip & 1) == 0) {
            continue;
        }
        host_choose(host, 1U << chip);
        int seen = host_read(host, address);
        if (wanted.mask != 0 &&
            (seen == HOST_NO_DATA || ((seen ^ wanted.value) & wanted.mask) != 0)) {
            report_read(player, what, chip, seen, wanted);
        }
    }
    host_choose(host, chosen);
}

static bool read_bytes(struct player *player, struct words *words, bool status, struct error *error)
{
    do {
        struct byte_run run = {.count = 1};
        if (words_left(words) && !words_run(words, true, &run, error)) {
            return false;
        }
        bool can_read = player->config->bus != SED_BUS_SERIAL;
        for (unsigned i = 0; i < run.count && can_read && can_go_on(player); i++) {
            read_each_chip(player, status ? 0 : take_data_address(player), run,
                           status ? "a status read" : "a data read");
        }
    } while (words_left(words));
    return true;
}

bool play_read(struct player *player, struct words *words, struct error *error)
{
    return read_bytes(player, words, false, error);
}

bool play_status(struct player *player, struct words *words, struct error *error)
{
    return is_sed1500(player) ? fail(error, "the SED1500 family has no status")
                              : read_bytes(player, words, true, error);
}

bool play_reset(struct player *player, struct words *words, struct error *error)
{
    static const char *const edges[] = {"begin", "end", NULL};
    unsigned edge = 0;
    if (!words_left(words)) {
        host_reset(&player->driver.host);
        return true;
    }
    if (!words_keyword(words, edges, &edge, error)) {
        return false;
    }
    if (is_sed1500(player)) {
        return fail(error, "the SED1500 family has no reset pin");
    }
    (edge == 0 ? host_reset_begin : host_reset_end)(&player->driver.host);
    return true;
}

static const struct {
    uint8_t page_command;
    unsigned last_page; /* that the command can name */
    unsigned last_column;
} addressing[SED_FAMILY_COUNT] = {
    [SED_FAMILY_1500] = {0x00, 1, SED1500_LAST_COLUMN},
    [SED_FAMILY_1520] = {0xB8, 3, 0x7F},
    [SED_FAMILY_1526] = {0xB8, 4, 0x7F},
    [SED_FAMILY_1565] = {0xB0, 15, 0xFF},
    [SED_FAMILY_1575] = {0xB0, 15, 0xFF},
};

void player_set_page(struct player *player, unsigned page)
{
    if (is_sed1500(player)) {
        player->address = (uint8_t)(page * SED1500_PAGE + player->address % SED1500_PAGE);
    } else {
        write_command(player,
                      (uint8_t)(addressing[player->driver.host.family].page_command | page));
    }
}

void player_set_column(struct player *player, unsigned column)
{
    if (is_sed1500(player)) {
        player->address = (uint8_t)((player->address & SED1500_PAGE) | column);
    } else if (addressing[player->driver.host.family].last_column == 0x7F) {
        write_command(player, (uint8_t)column);
    } else {
        write_command(player, (uint8_t)(0x10 | column >> 4));
        write_command(player, column & 0x0F);
    }
}

bool play_page(struct player *player, struct words *words, struct error *error)
{
    unsigned last = addressing[player->driver.host.family].last_page;
    unsigned page = 0;
    if (!words_number(words, "the page", last, &page, error)) {
        return false;
    }
    player_set_page(player, page);
    return true;
}

bool play_column(struct player *player, struct words *words, struct error *error)
{
    unsigned last = addressing[player->driver.host.family].last_column;
    unsigned column = 0;
    if (!words_number(words, "the column", last, &column, error)) {
        return false;
    }
    player_set_column(player, column);
    return true;
}

bool play_address(struct player *player, struct words *words, struct error *error)
{
    return is_sed1500(player)
               ? words_byte(words, "the address", HOST_COMMAND_REGISTER, &player->address, error)
               : fail(error, "only the SED1500 family has addresses; use 'page' and 'column'");
}

bool play_mode(struct player *player, struct words *words, struct error *error)
{
    uint8_t command = 0;
    if (!is_sed1500(player)) {
        return fail(error, "only the SED1500 family has transfer modes");
    }
    if (!words_byte(words, "the mode", 0xFF, &command, error)) {
        return false;
    }
    if (command < 0xF8) {
        return fail(error, "the mode is F8, FA, FC or FE, or one more to blank the display");
    }
    host_initialise(&player->driver.host, command);
    return true;
}

bool play_chips(struct player *player, struct words *words, struct error *error)
{
    unsigned count = player->config->chip_count;
    unsigned chips = 0;
    if (words_match(words, "all")) {
        chips = (1U << count) - 1;
    }
    while (chips == 0 || words_left(words)) {
        unsigned chip = 0;
        if (!words_number(words, "a chip of this board", count - 1, &chip, error)) {
            return false;
        }
        chips |= 1U << chip;
    }
    host_choose(&player->driver.host, chips);
    return true;
}
