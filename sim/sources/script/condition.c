/* The condition of an `if`. */
#include "sim/sources/script/verbs.h"

#include <string.h>
#include <strings.h>

static bool take_series(const struct board_config *config, struct words *words, bool *named,
                        struct error *error)
{
    const char *name = NULL;
    if (!words_text(words, "a series such as sed1565", &name, error)) {
        return false;
    }
    const struct sed_part *part = sed_part_find(name);
    if (part == NULL || strcasecmp(name, part->series) != 0) {
        part = part != NULL ? part : sed_part_nearest(name).part;
        return fail(error, "'%.40s' is no series; the nearest is %s", name, part->series);
    }
    *named |= strcasecmp(name, config->chips[0].part->series) == 0;
    return true;
}

/* A plain name stands for each of the part's duties and types. */
static bool stands_for(const struct sed_part *named, const struct sed_part *part)
{
    bool plain = strcmp(named->name, named->key) == 0;
    return named == part ||
           (plain && (strcmp(named->name, part->name) == 0 || strcmp(named->key, part->key) == 0));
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
    *named |= bus == config->bus || (part != NULL && stands_for(part, config->chips[0].part));
    return bus < SED_BUS_COUNT || part != NULL ||
           fail(error, "'%.40s' is no part, and none of 8080, 6800 and serial", name);
}

bool take_condition(const struct board_config *config, struct words *words, unsigned *holds,
                    struct error *error)
{
    bool negated = words_match(words, "not");
    bool by_series = words_match(words, "family");
    bool named = false;
    do {
        if (!(by_series ? take_series : take_bus_or_part)(config, words, &named, error)) {
            return false;
        }
    } while (words_left(words));
    *holds = named != negated;
    return true;
}
