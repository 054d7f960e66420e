#include "sim/sources/bind/aliases.h"

#include "sim/base/memory.h"
#include "sim/sources/capture/limits.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#define ON_8080 BUS_BIT(SED_BUS_8080)
#define ON_6800 BUS_BIT(SED_BUS_6800)
#define ON_SERIAL BUS_BIT(SED_BUS_SERIAL)
#define PARALLEL (ON_8080 | ON_6800)

#define ACTIVE_LOW (SED_CS1_N | SED_RES | SED_DOF_N | SED_HPM_N)

/* Names are in lower case with no punctuation, and each has a space on both sides. */
static const struct alias {
    sed_pins pins;
    unsigned buses;
    const char *usual;
    const char *generic; /* these often mean something else */
} aliases[] = {
    {SED_A0, ANY_BUS, " ao dc dcn dcx dnc cd rs ", ""},
    {SED_A0, PARALLEL, "", " di "},
    {SED_A, PARALLEL, " a addr address adr ab ", ""},
    {SED_D, PARALLEL, " d db data dat dq databus ", " bus ad "},
    {SED_SI, ON_SERIAL, " si mosi sda sdi sdin sid copi pico simo sdata sdat ",
     " data dat din di sdo dout "},
    {SED_SCL, ON_SERIAL, " scl sck sclk spiclk spiclock ", " clk clock "},
    {SED_RD_E, ON_8080, " rd rde erd noe oen wr1 ", " read "},
    {SED_WR_RW, ON_8080, " wr wrrw rwwr nwe wen wr0 ", " write we "},
    {SED_RD_E, ON_6800, " e ", " en enable erd rde wr1 "},
    {SED_WR_RW, ON_6800, " rw rwn rwb rnw ", " wrrw rwwr wr0 "},
    {SED_CS1_N, ANY_BUS, " cs cs1 ss ssel csel chipselect ", " ce cs0 ce0 "},
    {SED_CS1_N, ON_SERIAL, "", " enable "},
    {SED_CS2, ANY_BUS, " cs2 ", ""},
    {SED_RES, ANY_BUS, " res rst ", " reset "},
    {SED_SR1, ANY_BUS, " sr1 ", ""},
    {SED_SR2, ANY_BUS, " sr2 ", ""},
    {SED_C86, ANY_BUS, " c86 c68 ", ""},
    {SED_PS, ANY_BUS, " ps psb ", ""},
    {SED_M_S, ANY_BUS, " ms ", ""},
    {SED_EI, ANY_BUS, " ei ", ""},
    {SED_CLS, ANY_BUS, " cls ", ""},
    {SED_OSC, ANY_BUS, " osc osc1 ", ""},
    {SED_CL, ANY_BUS, " cl ", ""},
    {SED_FR, ANY_BUS, " fr ", ""},
    {SED_SYNC, ANY_BUS, " sync ", ""},
    {SED_DOF_N, ANY_BUS, " dof ", ""},
    {SED_IRS, ANY_BUS, " irs ", ""},
    {SED_HPM_N, ANY_BUS, " hpm ", ""},
};

static const char display_words[] = " lcd glcd lcm disp display sed st oled tft ";
static const char leading_words[] =
    " i o io in out spi pin pad tb host mcu ch chan channel dio left right ";
static const char trailing_words[] = " i o io in out pin pad left right ibuf obuf iobuf ";

enum { MAX_WORDS = 8, MAX_KEY = 48 };

/* A name in lower case, cut at its punctuation. */
struct words {
    char letters[MAX_KEY];
    size_t start[MAX_WORDS + 1];
    size_t count;
    bool barred; /* marked as active low, as in /CS and CS# */
};

static bool listed(const char *list, const char *key, size_t length)
{
    for (const char *at = list; length > 0 && (at = strchr(at, *key)) != NULL; at++) {
        if (at[-1] == ' ' && strncmp(at, key, length) == 0 && at[length] == ' ') {
            return true;
        }
    }
    return false;
}

static bool listed_active_low(const char *list, const char *key, size_t length)
{
    return listed(list, key, length) || (*key == 'n' && listed(list, key + 1, length - 1)) ||
           (strchr("nblx", key[length - 1]) != NULL && listed(list, key, length - 1));
}

static bool split(const char *name, struct words *words)
{
    size_t length = 0;
    *words = (struct words){.barred = strchr("/!~", *name) != NULL || strpbrk(name, "#*") != NULL};
    for (const char *at = name; *at != '\0'; at++) {
        if (!isalnum((unsigned char)*at)) {
            continue;
        }
        bool after_lcd = length == 3 && strcmp(words->letters, "lcd") == 0;
        bool starts_word = at == name || !isalnum((unsigned char)at[-1]) || after_lcd;
        if (length + 1 == MAX_KEY || (starts_word && words->count == MAX_WORDS)) {
            return false;
        }
        if (starts_word) {
            words->start[words->count++] = length;
        }
        words->letters[length++] = (char)tolower((unsigned char)*at);
    }
    words->start[words->count] = length;
    return length > 0;
}

/* A number may follow the word, as in ch1 and sed1565, or stand alone before a name. */
static bool word_in(const char *list, const struct words *words, size_t index)
{
    const char *word = words->letters + words->start[index];
    size_t length = words->start[index + 1] - words->start[index];
    while (list != trailing_words && length > 0 && isdigit((unsigned char)word[length - 1])) {
        length--;
    }
    return length == 0 ? list == leading_words : listed(list, word, length);
}

/* The pins that the key means under this alias, if any: a bus's name and a digit mean one bit. */
static sed_pins pins_named(const struct alias *alias, const char *list, const char *key,
                           size_t length, bool barred)
{
    bool strobe = alias->buses == ON_8080;
    if (strobe || (alias->pins & ACTIVE_LOW) != 0) {
        return listed_active_low(list, key, length) ? alias->pins : 0;
    }
    if (barred && (alias->pins & (SED_RD_E | SED_CS2)) != 0) {
        return 0;
    }
    bool is_bus = alias->pins == SED_D || alias->pins == SED_A;
    if (is_bus && isdigit((unsigned char)key[length - 1]) && listed(list, key, length - 1)) {
        return (alias->pins & -alias->pins) << (key[length - 1] - '0') & alias->pins;
    }
    return listed(list, key, length) ? alias->pins : 0;
}

static size_t look_up(const struct words *words, size_t first, size_t end, enum rank rank,
                      struct meaning *meanings)
{
    const char *key = words->letters + words->start[first];
    size_t length = words->start[end] - words->start[first];
    size_t count = 0;
    for (size_t i = 0; i < COUNT_OF(aliases) && count < MAX_MEANINGS; i++) {
        const struct alias *alias = &aliases[i];
        sed_pins usual = pins_named(alias, alias->usual, key, length, words->barred);
        sed_pins generic = pins_named(alias, alias->generic, key, length, words->barred);
        if (usual != 0 || generic != 0) {
            sed_pins pins = usual != 0 ? usual : generic;
            enum rank if_generic = rank == RANK_DISPLAY ? RANK_DISPLAY : RANK_GENERIC;
            meanings[count++] = (struct meaning){pins, usual == SED_A0 ? ANY_BUS : alias->buses,
                                                 usual != 0 ? rank : if_generic};
        }
    }
    return count;
}

/* Tries the name whole, and then with more and more of its decorations taken off. */
static size_t undecorate(const char *name, enum rank rank, struct meaning *meanings)
{
    struct words words;
    if (!split(name, &words)) {
        return 0;
    }
    for (size_t first = 0; first < words.count; first++) {
        enum rank now = rank;
        for (size_t end = words.count; end > first; end--) {
            size_t count = look_up(&words, first, end, now, meanings);
            if (count > 0) {
                return count;
            }
            if (word_in(display_words, &words, end - 1)) {
                now = RANK_DISPLAY;
            } else if (!word_in(trailing_words, &words, end - 1)) {
                break;
            }
            now = now == RANK_DISPLAY ? now : RANK_DECORATED;
        }
        if (word_in(display_words, &words, first)) {
            rank = RANK_DISPLAY;
        } else if (!word_in(leading_words, &words, first)) {
            break;
        }
        rank = rank == RANK_DISPLAY ? rank : RANK_DECORATED;
    }
    return 0;
}

/* For a remark, "D/C (PB2)", and a flattened hierarchy, "top/lcd/cs" or "lcd:u|cs". */
static size_t undecorate_last_part(const char *name, struct meaning *meanings)
{
    char path[INPUT_MAX_NAME + 1];
    const char *remark = strstr(name, " (");
    snprintf(path, sizeof path, "%.*s", remark != NULL ? (int)(remark - name) : INPUT_MAX_NAME,
             name);
    size_t count = remark != NULL ? undecorate(path, RANK_DECORATED, meanings) : 0;
    const char *last = path + strlen(path);
    while (last > path && strchr("/.|", last[-1]) == NULL) {
        last--;
    }
    return count == 0 && last > path + 1 ? undecorate(last, RANK_DECORATED, meanings) : count;
}

static bool is_exact(const struct sed_part *part, const char *name, struct meaning meaning)
{
    const char *own = meaning.pins == SED_D ? "d" : "a";
    if (meaning.pins != SED_D && meaning.pins != SED_A) {
        own = sed_pin_name(part, (enum sed_bus)__builtin_ctz(meaning.buses), meaning.pins);
    }
    return own != NULL && strcasecmp(own, name) == 0;
}

size_t alias_meanings(const struct sed_part *part, const char *name,
                      struct meaning meanings[MAX_MEANINGS])
{
    size_t count = undecorate(name, RANK_ALIAS, meanings);

    if (count == 0) {
        count = undecorate_last_part(name, meanings);
    }
    for (size_t i = 0; i < count; i++) {
        meanings[i].rank = is_exact(part, name, meanings[i]) ? RANK_EXACT : meanings[i].rank;
    }
    return count;
}

int alias_chip_number(const struct sed_part *part, const char *name, struct meaning *meaning)
{
    struct meaning meanings[MAX_MEANINGS];
    char other[INPUT_MAX_NAME + 1];
    for (const char *digit = name; (digit = strpbrk(digit, "0123456789")) != NULL; digit++) {
        /* A channel's number, as in "CH3 CS", could be any other and leave the meaning alone. */
        int before = (int)(digit - name);
        snprintf(other, sizeof other, "%.*s9%s", before, name, digit + 1);
        if (alias_meanings(part, other, meanings) > 0) {
            continue;
        }
        snprintf(other, sizeof other, "%.*s%s", before, name, digit + 1);
        if (alias_meanings(part, other, meanings) > 0 &&
            (meanings[0].pins & (SED_CS1_N | SED_RD_E)) != 0) {
            *meaning = meanings[0];
            return *digit - '0';
        }
    }
    return -1;
}
