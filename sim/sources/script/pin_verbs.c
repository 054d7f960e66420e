/* The shape of the waveforms: bus times, chip select and raw pins. */
#include "sim/sources/script/verbs.h"

#include "sim/base/quantity.h"

#include <string.h>
#include <strings.h>

static bool take_symbol(const struct host_times *times, struct words *words,
                        enum sed_symbol *symbol, struct error *error)
{
    for (*symbol = 0; *symbol < SED_SYMBOL_COUNT; ++*symbol) {
        struct words rest = *words;
        if (words_match(&rest, sed_symbol_info(*symbol)->name) && host_times_has(times, *symbol)) {
            *words = rest;
            return true;
        }
    }
    if (words_left(words)) {
        fail(error, "'%.40s' is no time that the host of a %s keeps", words->next,
             times->part->name);
    } else {
        fail(error, "expected default, fastest, or a symbol and a time");
    }
    error_help(error, "The host's times are:");
    for (enum sed_symbol other = 0; other < SED_SYMBOL_COUNT; other++) {
        if (host_times_has(times, other)) {
            error_help(error, " %s", sed_symbol_info(other)->name);
        }
    }
    error_help(error, "\n");
    return false;
}

/* A time, or "limit", "limit+5ns" or "limit-1ns". */
static bool take_value(const struct host_times *times, enum sed_symbol symbol, struct words *words,
                       sed_time *value, struct error *error)
{
    const char *name = sed_symbol_info(symbol)->name;
    sed_time shortest = host_times_shortest(symbol);
    if (!words_left(words) || strncasecmp(words->next, "limit", strlen("limit")) != 0) {
        return words_time(words, name, shortest, HOST_MAX_SPAN, value, error);
    }
    const char *word = words_take(words);
    const char *rest = word + strlen("limit");
    sed_time offset = 0;
    if (*rest != '\0' && ((*rest != '+' && *rest != '-') || !parse_time(rest, &offset))) {
        return fail(error, "write '%.40s' as limit, limit+5ns or limit-1ns", word);
    }
    *value = times->of[symbol].least + offset;
    return (*value >= shortest && *value <= HOST_MAX_SPAN) ||
           fail(error, "%s is from %s to %s, not %s", name, format_time(shortest).text,
                format_time(HOST_MAX_SPAN).text, format_time(*value).text);
}

bool play_timing(struct player *player, struct words *words, struct error *error)
{
    struct host_times *times = &player->driver.host.times;
    do {
        enum sed_symbol symbol = 0;
        sed_time value = 0;
        if (words_match(words, "default")) {
            host_times_default(times);
        } else if (words_match(words, "fastest")) {
            host_times_fastest(times);
        } else if (take_symbol(times, words, &symbol, error) &&
                   take_value(times, symbol, words, &value, error)) {
            host_times_override(times, symbol, value);
        } else {
            return false;
        }
    } while (words_left(words));
    return true;
}

bool play_cs(struct player *player, struct words *words, struct error *error)
{
    static const char *const modes[] = {[HOST_SELECT_BURST] = "burst",
                                        [HOST_SELECT_BYTE] = "byte",
                                        [HOST_SELECT_HELD] = "held",
                                        [HOST_SELECT_STROBE] = "strobe",
                                        NULL};
    const struct sed_part *part = player->part;
    unsigned mode = 0;
    if (!words_keyword(words, modes, &mode, error)) {
        return false;
    }
    if (mode == HOST_SELECT_STROBE && part->select_is_address) {
        return fail(error, "the /CS of %s is an address, and cannot be the strobe", part->name);
    }
    sed_pins pin = words_match(words, "cs2") ? SED_CS2 : SED_CS1_N;
    if (pin == SED_CS2 && (sed_pins_of(part) & SED_CS2) == 0) {
        return fail(error, "%s has no pin cs2", part->name);
    }
    host_set_select(&player->driver.host, mode, pin);
    return true;
}

static bool is_name(const char *name, const char *text, size_t length)
{
    return name != NULL && strncasecmp(name, text, length) == 0 && name[length] == '\0';
}

/* A pin goes by its name on any bus. */
static sed_pins find_pins(const struct board_config *config, const char *text, size_t length)
{
    if (is_name("d", text, length)) {
        return SED_D;
    }
    if (is_name("a", text, length)) {
        return SED_A & sed_pins_of(config->chips[0].part);
    }
    for (unsigned chip = 0; chip < config->chip_count; chip++) {
        for (enum sed_bus bus = 0; bus < SED_BUS_COUNT; bus++) {
            for (unsigned bit = 0; bit < SED_PIN_COUNT; bit++) {
                if (is_name(sed_pin_name(config->chips[chip].part, bus, SED_BIT(bit)), text,
                            length)) {
                    return SED_BIT(bit);
                }
            }
        }
    }
    return 0;
}

static bool take_setting(const struct board_config *config, struct words *words, sed_pins *mask,
                         struct input_pins *to, struct error *error)
{
    const char *word = NULL;
    if (!words_text(words, "a setting such as a0=1", &word, error)) {
        return false;
    }
    size_t length = strcspn(word, "=");
    if (word[length] == '\0') {
        return fail(error, "'%.40s' is no setting such as a0=1 or d=5A", word);
    }
    sed_pins pins = find_pins(config, word, length);
    if (pins == 0) {
        return fail(error, "'%.40s' names no pin of %s", word, config->chips[0].part->name);
    }
    if ((pins & (SED_TIMING_PINS | SED_OSC)) != 0) {
        return fail(error, "'%.40s' names a pin that the board wires itself", word);
    }
    const char *value = word + length + 1;
    int shift = __builtin_ctzll(pins);
    uint8_t level = 0;
    bool unknown = strcasecmp(value, "x") == 0 || strcasecmp(value, "z") == 0;
    const char *rest = unknown ? "" : parse_hex_byte(value, &level);
    if (rest == NULL || *rest != '\0' || level > pins >> shift) {
        return fail(error, "the level in '%.40s' is x, z, or hex from 0 to %X", word,
                    (unsigned)(pins >> shift));
    }
    *mask |= pins;
    to->level = (to->level & ~pins) | (sed_pins)level << shift;
    to->unknown = (to->unknown & ~pins) | (unknown ? pins : 0);
    return true;
}

bool play_pins(struct player *player, struct words *words, struct error *error)
{
    sed_pins mask = 0;
    struct input_pins to = {0};
    do {
        if (!take_setting(player->config, words, &mask, &to, error)) {
            return false;
        }
    } while (words_left(words));
    host_set_pins(&player->driver.host, mask, to);
    return true;
}
