/* The condition of an `if`. */
#include "sim/sources/script/verbs.h"

#include <strings.h>

static bool take_family(const struct board_config *config, struct words *words, bool *named,
                        struct error *error)
{
    const char *names[SED_FAMILY_COUNT + 1] = {NULL};
    for (enum sed_family family = 0; family < SED_FAMILY_COUNT; family++) {
        names[family] = sed_family_name(family);
    }
    unsigned family = 0;
    bool known = words_keyword(words, names, &family, error);
    *named |= family == config->chips[0].part->family;
    return known;
}

static bool take_bus_or_part(const struct board_config *config, struct words *words, bool *named,
                             struct error *error)
{
    const char *name = NULL;
    if (!words_text(words, "a bus or a part", &name, error)) {
        return false;
    }
    enum sed_bus bus = SED_BUS_8080;
    while (bus < SED_BUS_COUNT && strcasecmp(name, sed_bus_name(bus)) != 0) {
        bus++;
    }
    const struct sed_part *part = sed_part_find(name);
    *named |= bus == config->bus || part == config->chips[0].part;
    return bus < SED_BUS_COUNT || part != NULL ||
           fail(error, "'%.40s' is no part, and none of 8080, 6800 and serial", name);
}

bool take_condition(const struct board_config *config, struct words *words, unsigned *holds,
                    struct error *error)
{
    bool negated = words_match(words, "not");
    bool families = words_match(words, "family");
    bool named = false;
    do {
        if (!(families ? take_family : take_bus_or_part)(config, words, &named, error)) {
            return false;
        }
    } while (words_left(words));
    *holds = named != negated;
    return true;
}
