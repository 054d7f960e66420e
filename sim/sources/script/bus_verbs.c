/* Resets, writes and reads. */
#include "sim/sources/script/verbs.h"

#include "sim/base/sentence.h"

enum { LAST_ADDRESSED_COLUMN = SED_PAGE_STRIDE - 2 }; /* the next is the command register */

static bool can_go_on(const struct player *player)
{
    const struct host *host = &player->driver.host;
    return !host->failed && host->now <= BOARD_MAX_TIME && !board_input_ended(player->driver.board);
}

/* An addressed chip does not step its address, so the script does, short of the command register.
 */
static unsigned take_data_address(struct player *player)
{
    if (!player->part->addressed) {
        return 1;
    }
    unsigned address = player->address;
    if (address % SED_PAGE_STRIDE < LAST_ADDRESSED_COLUMN) {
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
    host_write(&player->driver.host, player->part->addressed ? SED_COMMAND_ADDRESS : 0, byte);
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
    struct sentence report = {""};
    sentence_add(&report, player->config->chip_count > 1 ? "%s of chip %u" : "%s", what, chip);
    sentence_add(&report, seen == HOST_NO_DATA ? " gave an undriven bus" : " gave %02X", seen);
    sentence_add(&report, ", and the script expects %02X", wanted.value);
    sentence_add(&report, wanted.mask != 0xFF ? " under the mask %02X." : ".", wanted.mask);
    player_report(player, FINDING_READ_MISMATCH, "%s", report.text);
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
    return player->part->addressed ? fail(error, "%s has no status", player->part->name)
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
    if (player->part->reset == SED_RESET_NONE) {
        return fail(error, "%s has no reset pin", player->part->name);
    }
    (edge == 0 ? host_reset_begin : host_reset_end)(&player->driver.host);
    return true;
}

static void send(struct player *player, enum sed_command command, unsigned value)
{
    write_command(player, sed_command_code(player->part, command, value));
}

void player_set_page(struct player *player, unsigned page)
{
    if (player->part->addressed) {
        player->address = (uint8_t)(page * SED_PAGE_STRIDE + player->address % SED_PAGE_STRIDE);
    } else {
        send(player, SED_COMMAND_PAGE, page);
    }
}

void player_set_column(struct player *player, unsigned column)
{
    if (player->part->addressed) {
        player->address = (uint8_t)((player->address & SED_PAGE_STRIDE) | column);
    } else if (sed_part_has_command(player->part, SED_COMMAND_COLUMN)) {
        send(player, SED_COMMAND_COLUMN, column);
    } else {
        send(player, SED_COMMAND_COLUMN_HIGH, column >> 4);
        send(player, SED_COMMAND_COLUMN_LOW, column & 0x0F);
    }
}

/* These two take all that the commands can name, which may be more than the RAM has. */
bool play_page(struct player *player, struct words *words, struct error *error)
{
    unsigned last = player->part->addressed ? 1 : sed_command_max(player->part, SED_COMMAND_PAGE);
    unsigned page = 0;
    if (!words_number(words, "the page", last, &page, error)) {
        return false;
    }
    player_set_page(player, page);
    return true;
}

bool play_column(struct player *player, struct words *words, struct error *error)
{
    const struct sed_codes *whole = sed_command_codes(player->part, SED_COMMAND_COLUMN);
    unsigned last = player->part->addressed ? LAST_ADDRESSED_COLUMN
                    : whole != NULL         ? (unsigned)whole->last - whole->first
                                            : 0xFF;
    unsigned column = 0;
    if (!words_number(words, "the column", last, &column, error)) {
        return false;
    }
    player_set_column(player, column);
    return true;
}

bool play_address(struct player *player, struct words *words, struct error *error)
{
    return player->part->addressed
               ? words_byte(words, "the address", SED_COMMAND_ADDRESS, &player->address, error)
               : fail(error, "%s has no address pins; use 'page' and 'column'", player->part->name);
}

bool play_mode(struct player *player, struct words *words, struct error *error)
{
    uint8_t command = 0;
    if (!player->part->addressed) {
        return fail(error, "%s has no transfer modes", player->part->name);
    }
    if (!words_byte(words, "the mode", 0xFF, &command, error)) {
        return false;
    }
    if (sed_decode(player->part, command).command != SED_COMMAND_TRANSFER_MODE) {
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
