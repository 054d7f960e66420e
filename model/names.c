/* From what is printed on a package or in a catalogue to a row. */
#include "model/tables.h"

#include <ctype.h>
#include <string.h>

enum { LONGEST_NAME = 31, OLD_STEM = 7, NEW_STEM = 8 }; /* "sed1565" and "s1d15605" */
enum { MOST_MISTAKES = 2 };

struct name {
    char text[LONGEST_NAME + 1];
};

struct pairing {
    const char *given;
    const char *part;
};

/* Epson's later names, and the other makers' longer or shorter ones. */
static const struct pairing aliases[] = {
    {"s1d15200", "sed1520"}, {"s1d15201", "sed1521"}, {"s1d15206", "sed1526"},
    {"s1d15208", "sed1528"}, {"s1d15605", "sed1565"}, {"s1d15606", "sed1566"},
    {"s1d15607", "sed1567"}, {"s1d15608", "sed1568"}, {"s1d15609", "sed1569"},
    {"s1d15705", "sed1575"}, {"s1d15707", "sed1577"}, {"st7565", "st7565r"},
    {"uc1701x", "uc1701"},   {"sbn1661g", "sbn1661"}, {"sbn1661g_m18", "sbn1661"},
};

/* Similar chips that are not modelled, by how their names begin. */
static const struct pairing relatives[] = {
    {"nt7534", "st7565r"},         {"nt7532", "sed1565"},         {"nt7538", "st7565r"},
    {"ks0713", "sed1565"},         {"s6b1713", "sed1565"},        {"splc50", "sed1565"},
    {"s6b0724", "sed1565"},        {"ks0724", "sed1565"},         {"sed153", "sed1565"},
    {"st7565v", "st7565p"},        {"st7565s", "st7565p"},        {"st7567s", "st7567"},
    {"st7567a", "st7567"},         {"nju6450", "sed1520"},        {"ax6120", "sed1520"},
    {"sbn1661g_m02", "sed1520aa"}, {"sbn0080g_s02", "sed1521aa"}, {"sbn0080", "sed1521"},
    {"s1d15708", "sed1577"},
};

/* The character of an ordering code that follows D, T or F (die, tape or flat package) gives the
 * type. The first row whose stem begins the part's name and that lists the character holds. */
static const struct type {
    const char *stem;
    const char *characters;
    const char *suffix; /* of the row's name */
} types[] = {
    {"sed1520", "a", "aa"},  {"sed1521", "a", "aa"}, {"sed1526", "b", "b"},
    {"sed1528", "b", "b"},   {"sed152", "0oa", ""}, /* the datasheets print the 0 of "F0A" as a
                                                       letter too */
    {"sed156", "0ob", ""},   {"sed156", "1", "d1b"}, {"sed156", "2", "d2b"},
    {"sed157", "0o", "d0b"}, {"sed157", "3", "d3b"},
};

static bool begins_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

/* Appends in lower case, as much as fits. */
static void append(struct name *name, const char *text)
{
    for (size_t at = strlen(name->text); *text != '\0' && at < LONGEST_NAME; at++) {
        name->text[at] = (char)tolower((unsigned char)*text++);
    }
}

static const struct sed_part *find_exactly(const char *name)
{
    for (size_t i = 0; i < SED_COUNT_OF(aliases); i++) {
        if (strcmp(name, aliases[i].given) == 0) {
            name = aliases[i].part;
        }
    }
    for (size_t i = 0; i < sed_part_count_with_variants(); i++) {
        const struct sed_part *part = sed_part_at(i);
        if (strcmp(name, part->name) == 0 || strcmp(name, part->key) == 0) {
            return part;
        }
    }
    return NULL;
}

static const struct sed_part *find_type(const struct sed_part *plain, char character)
{
    for (size_t i = 0; i < SED_COUNT_OF(types); i++) {
        if (begins_with(plain->name, types[i].stem) && strchr(types[i].characters, character)) {
            struct name name = {""};
            append(&name, plain->name);
            append(&name, types[i].suffix);
            return find_exactly(name.text);
        }
    }
    return NULL;
}

/* SED1575D3B, or S1D15705D03B000, which has a 0 before the type. There a 1 in its place is known
 * only of the S1D1570x, where it adds a temperature sensor. */
static const struct sed_part *find_ordering_code(struct name code)
{
    bool later = begins_with(code.text, "s1d");
    size_t length = later ? NEW_STEM : OLD_STEM;
    if (strlen(code.text) <= length || strchr("dtf", code.text[length]) == NULL) {
        return NULL;
    }
    const char *suffix = &code.text[length + 1];
    code.text[length] = '\0';
    const struct sed_part *plain = find_exactly(code.text);
    size_t characters = strspn(suffix, "0123456789abcdefghijklmnopqrstuvwxyz*");
    if (plain == NULL || plain->compatible || suffix[characters] != '\0' ||
        characters > (later ? 6 : 2)) {
        return NULL;
    }
    if (characters == 0) {
        return plain;
    }
    if (!later) {
        return find_type(plain, suffix[0]);
    }
    bool known = suffix[0] == '0' || (suffix[0] == '1' && begins_with(code.text, "s1d157"));
    return known && characters > 1 ? find_type(plain, suffix[1]) : NULL;
}

const struct sed_part *sed_part_find(const char *name)
{
    struct name lower = {""};
    append(&lower, name);
    const struct sed_part *part = find_exactly(lower.text);
    return part != NULL ? part : find_ordering_code(lower);
}

const struct sed_part *sed_part_at_duty(const struct sed_part *part, unsigned duty)
{
    for (size_t i = 0; i < sed_part_count_with_variants(); i++) {
        const struct sed_part *other = sed_part_at(i);
        if (other->duty == duty && strcmp(other->name, part->name) == 0) {
            return other;
        }
    }
    return NULL;
}

/* The Levenshtein distance. */
static size_t edits_between(const char *given, const char *known)
{
    size_t row[LONGEST_NAME + 1];
    size_t length = strlen(given);
    for (size_t i = 0; i <= length; i++) {
        row[i] = i;
    }
    for (; *known != '\0'; known++) {
        size_t diagonal = row[0]++;
        for (size_t i = 1; i <= length; i++) {
            size_t replaced = diagonal + (given[i - 1] != *known);
            size_t added = 1 + (row[i] < row[i - 1] ? row[i] : row[i - 1]);
            diagonal = row[i];
            row[i] = replaced < added ? replaced : added;
        }
    }
    return row[length];
}

/* Lower is nearer. A known name with an unknown suffix is nearer than any misspelling, and of equal
 * misspellings the one that goes wrong later. */
static size_t distance(const char *given, const char *known)
{
    size_t shared = 0;
    while (known[shared] != '\0' && known[shared] == given[shared]) {
        shared++;
    }
    size_t edits = edits_between(given, known) + (known[shared] == '\0' ? 0 : LONGEST_NAME);
    return (edits + 1) * LONGEST_NAME - shared;
}

struct sed_nearest sed_part_nearest(const char *name)
{
    struct name lower = {""};
    append(&lower, name);
    for (size_t i = 0; i < SED_COUNT_OF(relatives); i++) {
        if (begins_with(lower.text, relatives[i].given)) {
            return (struct sed_nearest){find_exactly(relatives[i].part), true, false};
        }
    }
    const char *nearest = sed_part_at(0)->name;
    for (size_t i = 1; i < sed_part_count() + SED_COUNT_OF(aliases); i++) {
        const char *known =
            i < sed_part_count() ? sed_part_at(i)->name : aliases[i - sed_part_count()].given;
        if (distance(lower.text, known) < distance(lower.text, nearest)) {
            nearest = known;
        }
    }
    bool related = begins_with(lower.text, "sed") || begins_with(lower.text, "s1d") ||
                   begins_with(lower.text, nearest) || strstr(nearest, lower.text) != NULL ||
                   edits_between(lower.text, nearest) <= MOST_MISTAKES;
    return (struct sed_nearest){find_exactly(nearest), false, !related};
}
