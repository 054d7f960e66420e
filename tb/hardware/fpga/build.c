#include "tb/hardware/fpga/build.h"

#include "sim/base/memory.h"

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
    return fail(error, "'%s' is no output, bus, role or clock", word);
}

bool build_parse(struct build *build, const char *name, struct error *error)
{
    char *words = copy_text(name);
    char *rest = words;
    *build = (struct build){sed_part_find(strsep(&rest, ".")), SED_PS | SED_M_S | SED_CLS, false};
    bool ok = build->part != NULL || fail(error, "there is no part '%s'", words);
    while (ok && rest != NULL) {
        ok = take_choice(build, strsep(&rest, "."), error);
    }
    free(words);
    return ok;
}

bool build_has_bus(const struct build *build, enum sed_bus bus)
{
    bool strapped = (sed_pins_of(build->part) & SED_PS) != 0;
    return strapped ? sed_pins_bus(build->part, build->straps) == bus
                    : sed_part_has_bus(build->part, bus);
}

uint32_t build_pads(const struct build *build, sed_pins pins)
{
    /* No part has two of the pins that share a pad. */
    bool addressed = build->part->family == SED_FAMILY_1500;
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
    pins &= sed_pins_of(build->part);
    uint32_t pads = (uint32_t)(pins & SED_D);
    for (unsigned pad = 0; pad < PAD_COUNT; pad++) {
        pads |= (pins & on_pad[pad]) != 0 ? PAD(pad) : 0;
    }
    return pads;
}
