#include "rtl/fpga/timing/build.h"

#include "model/ratings.h"
#include "sim/base/memory.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define A(N) (SED_A0 << (N))

static bool take_choice(struct build *build, const char *word, struct error *error)
{
    static const struct {
        const char *word;
        sed_pins high;
        sed_pins low;
    } choices[] = {
        {"vga", 0, 0},
        {"panel", 0, 0},
        {"8080", SED_PS, SED_C86},
        {"6800", SED_PS | SED_C86, 0},
        {"serial", 0, SED_PS},
        {"master", SED_M_S, SED_EI},
        {"slave", SED_EI, SED_M_S},
        {"internal", SED_CLS, 0},
        {"external", 0, SED_CLS},
    };
    for (size_t i = 0; i < COUNT_OF(choices); i++) {
        if (strcmp(word, choices[i].word) == 0) {
            build->straps = (build->straps | choices[i].high) & ~choices[i].low;
            build->panel |= strcmp(word, "panel") == 0;
            return true;
        }
    }
    return fail(error, "'%s' is no output, bus, role, clock, duty or supply", word);
}

static bool take_supply(struct build *build, double vdd, struct error *error)
{
    const struct sed_part *part = build->part;
    unsigned grade = 0;
    if (!sed_grade_find(part, vdd, &grade)) {
        return fail(error, "%s has AC limits for VDD from %g to %g V, and none for %g V",
                    part->name,
                    sed_grade_at(part, sed_grade_count(part) - 1).min_millivolts / 1000.0,
                    sed_grade_at(part, 0).max_millivolts / 1000.0, vdd);
    }
    build->grades |= 1U << grade;
    return true;
}

static bool take_word(struct build *build, char *word, struct error *error)
{
    if (strncmp(word, "vdd", 3) == 0) {
        char *point = strchr(word + 3, 'v');
        if (point != NULL) {
            *point = '.';
        }
        return take_supply(build, strtod(word + 3, NULL), error);
    }
    if (strncmp(word, "duty", 4) == 0) {
        const char *name = build->part->name;
        build->part = sed_part_at_duty(build->part, (unsigned)strtoul(word + 4, NULL, 10));
        return build->part != NULL || fail(error, "no pins of %s select 1/%s duty", name, word + 4);
    }
    return take_choice(build, word, error);
}

bool build_parse(struct build *build, const char *name, struct error *error)
{
    char *words = copy_text(name);
    char *rest = words;
    *build = (struct build){.part = sed_part_find(strsep(&rest, ".")),
                            .straps = SED_PS | SED_M_S | SED_CLS};
    bool ok = build->part != NULL || fail(error, "there is no part '%s'", words);
    while (ok && rest != NULL) {
        ok = take_word(build, strsep(&rest, "."), error);
    }
    free(words);
    return ok &&
           (build->grades != 0 || take_supply(build, build->part->ratings->default_vdd, error));
}

bool build_has_bus(const struct build *build, enum sed_bus bus)
{
    bool strapped = (build->part->pins & SED_PS) != 0;
    return strapped ? sed_pins_bus(build->part, build->straps) == bus
                    : sed_part_has_bus(build->part, bus);
}

uint32_t build_pads(const struct build *build, sed_pins pins)
{
    /* No part has two of the pins that share a pad. */
    bool addressed = build->part->addressed;
    bool spare = addressed && !build->panel;
    const sed_pins on_pad[PAD_COUNT] = {
        [8] = SED_A0,
        [9] = SED_RD_E,
        [10] = SED_WR_RW,
        [11] = SED_CS1_N,
        [12] = A(1) | SED_CS2,
        [13] = A(2) | SED_RES | SED_SR1,
        [14] = A(3) | SED_SR2 | SED_DOF_N,
        [16] = addressed ? A(4) : SED_CL,
        [17] = addressed ? A(5) : SED_FR,
        [18] = addressed ? A(6) : SED_SYNC,
        [22] = spare ? SED_CL : 0,
        [23] = spare ? SED_SYNC : 0,
    };
    pins &= build->part->pins;
    uint32_t pads = (uint32_t)(pins & SED_D);
    for (unsigned pad = 0; pad < PAD_COUNT; pad++) {
        pads |= (pins & on_pad[pad]) != 0 ? PAD(pad) : 0;
    }
    return pads;
}

/* -1 if the part has no such parameter. */
static int64_t fastest_minimum(const struct sed_part *part, enum sed_symbol symbol)
{
    struct sed_limit limit;
    return sed_limit_find(part, 0, symbol, &limit) ? limit.min : -1;
}

static int64_t serial_a0_window(const struct sed_part *part)
{
    return fastest_minimum(part, SED_T_SAS) + fastest_minimum(part, SED_T_SAH);
}

const struct sed_part *build_limits_of(const struct build *build)
{
    const struct sed_part *best = build->part;
    for (size_t i = 0; serial_a0_window(build->part) == 0 && i < sed_part_count_with_variants();
         i++) {
        const struct sed_part *part = sed_part_at(i);
        bool faster = fastest_minimum(part, SED_T_SCYC) < fastest_minimum(best, SED_T_SCYC);
        if (serial_a0_window(part) > 0 && (faster || best == build->part)) {
            best = part;
        }
    }
    return best;
}

struct bounds build_limit(const struct build *build, unsigned grade, enum sed_symbol symbol)
{
    const struct sed_part *part = build_limits_of(build);
    if (part != build->part) {
        sed_grade_find(part, sed_grade_at(build->part, grade).max_millivolts / 1000.0, &grade);
    }
    struct sed_limit limit;
    sed_limit_find(part, grade, symbol, &limit);
    return (struct bounds){limit.min == SED_NO_MIN ? NAN : (double)limit.min / SED_NS,
                           limit.max == SED_NO_MAX ? NAN : (double)limit.max / SED_NS};
}
