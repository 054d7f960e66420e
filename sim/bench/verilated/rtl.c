#include "sim/bench/verilated/rtl.h"

#include "sim/base/memory.h"
#include "sim/bench/verilated/core.h"

#include <stdlib.h>

enum { POWER_ON_CLOCKS = 8, SEG_WORDS = 7, COM_WORDS = 3 };

struct rtl {
    struct core core;
    sed_pins pins; /* those that the part has */
};

bool rtl_has_part(const struct sed_part *part)
{
    return core_exists(part->name);
}

struct rtl *rtl_open(const struct sed_part *part, sed_pins levels)
{
    struct rtl *rtl = allocate(1, sizeof *rtl);
    struct core *core = &rtl->core;
    rtl->pins = sed_pins_of(part);
    core_open(core, part->name, (uint32_t)levels);
    *core->por_n = 0;
    core->evaluate(core->state);
    for (int i = 0; i < POWER_ON_CLOCKS; i++) {
        core->clock(core->state);
    }
    *core->por_n = 1;
    core->evaluate(core->state);
    for (int i = 0; i < POWER_ON_CLOCKS; i++) {
        core->clock(core->state);
    }
    return rtl;
}

void rtl_close(struct rtl *rtl)
{
    core_close(&rtl->core);
    free(rtl);
}

void rtl_set_pins(struct rtl *rtl, sed_pins levels)
{
    *rtl->core.pins = (uint32_t)levels;
    rtl->core.evaluate(rtl->core.state);
}

int64_t rtl_run(struct rtl *rtl, int64_t clocks, bool until_idle)
{
    const struct core *core = &rtl->core;
    uint64_t level = *core->level & *core->driven;
    uint64_t driven = *core->driven;
    int64_t given = 0;
    while (given < clocks) {
        core->clock(core->state);
        given++;
        if ((until_idle && *core->idle) || *core->driven != driven ||
            (*core->level & driven) != level) {
            break;
        }
    }
    return given;
}

bool rtl_idle(const struct rtl *rtl)
{
    return *rtl->core.idle != 0;
}

bool rtl_row_start(const struct rtl *rtl)
{
    return *rtl->core.row_start != 0;
}

struct sed_port rtl_port(const struct rtl *rtl)
{
    /* FRS has no enable: it is driven on the parts that have it. */
    sed_pins driven = *rtl->core.driven & (rtl->pins | ~SED_FRS);
    return (struct sed_port){*rtl->core.level & driven, driven};
}

static void copy_plane(struct sed_line *line, const uint32_t *words, unsigned count)
{
    *line = (struct sed_line){{0}};
    for (unsigned i = 0; i < count; i++) {
        line->word[i / 2] |= (uint64_t)words[i] << (i % 2 * 32);
    }
}

void rtl_drive(const struct rtl *rtl, struct sed_drive *drive)
{
    for (unsigned bit = 0; bit < SED_LEVEL_BITS; bit++) {
        copy_plane(&drive->seg.plane[bit], rtl->core.seg[bit], SEG_WORDS);
        copy_plane(&drive->com.plane[bit], rtl->core.com[bit], COM_WORDS);
    }
}

struct rtl_supply rtl_supply_settings(const struct rtl *rtl)
{
    unsigned bits = *rtl->core.supply;
    return (struct rtl_supply){.power = bits & 7,
                               .ratio = bits >> 3 & 7,
                               .volume = bits >> 6 & 63,
                               .bias = bits >> 12 & 1};
}

const void *rtl_state(const struct rtl *rtl, size_t *size)
{
    *size = rtl->core.state_size;
    return rtl->core.state;
}

const struct rtl_register *rtl_registers(struct rtl *rtl, size_t *count)
{
    return core_registers(&rtl->core, count);
}
