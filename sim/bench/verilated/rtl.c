#include "sim/bench/verilated/rtl.h"

#include "sim/base/memory.h"
#include "sim/bench/verilated/core.h"

#include <stdlib.h>
#include <string.h>

enum { POWER_ON_CLOCKS = 8, SEG_WORDS = 7, COM_WORDS = 3 };

/* By the code on SEL3-SEL1, which the core takes on A3-A1. */
static const unsigned duties_by_straps[] = {65, 49, 33, 55, 53};

struct rtl {
    struct core core;
    sed_pins outputs_seen; /* FRS has no enable, so it is left out where the part lacks it */
    sed_pins duty_straps;
    struct sed_line commons; /* the COM pins in use, with COMS */
    struct outputs outputs;
    struct {
        uint32_t seg[SED_LEVEL_BITS][SEG_WORDS];
        uint32_t com[SED_LEVEL_BITS][COM_WORDS];
    } planes; /* the drive outputs as Verilator had them last, for a quick comparison */
};

static void copy_plane(struct sed_line *line, const uint32_t *words, unsigned count)
{
    for (unsigned i = 0; i < count; i += 2) {
        line->word[i / 2] = words[i] | (i + 1 < count ? (uint64_t)words[i + 1] << 32 : 0);
    }
}

static void read_drive(struct rtl *rtl)
{
    for (unsigned bit = 0; bit < SED_LEVEL_BITS; bit++) {
        memcpy(rtl->planes.seg[bit], rtl->core.seg[bit], sizeof rtl->planes.seg[bit]);
        memcpy(rtl->planes.com[bit], rtl->core.com[bit], sizeof rtl->planes.com[bit]);
        copy_plane(&rtl->outputs.drive.seg.plane[bit], rtl->core.seg[bit], SEG_WORDS);
        copy_plane(&rtl->outputs.drive.com.plane[bit], rtl->core.com[bit], COM_WORDS);
        for (unsigned word = 0; word < SED_LINE_WORDS; word++) {
            rtl->outputs.drive.com.plane[bit].word[word] &= rtl->commons.word[word];
        }
    }
}

/* Not 0 if they differ. It runs after every evaluation, where calls of memcmp would cost a tenth
 * of the run. */
static inline uint64_t difference(const uint32_t *a, const uint32_t *b, unsigned words)
{
    uint64_t bits = a[words - 1] ^ b[words - 1];
#pragma GCC unroll 4
    for (unsigned i = 0; i + 1 < words; i += 2) {
        uint64_t pairs[2];
        memcpy(&pairs[0], a + i, sizeof pairs[0]);
        memcpy(&pairs[1], b + i, sizeof pairs[1]);
        bits |= pairs[0] ^ pairs[1];
    }
    return bits;
}

/* Returns whether any has changed. */
static inline bool read_outputs(struct rtl *rtl)
{
    const struct core *core = &rtl->core;
    uint64_t differences = 0;
#pragma GCC unroll 3
    for (unsigned bit = 0; bit < SED_LEVEL_BITS; bit++) {
        differences |= difference(rtl->planes.seg[bit], core->seg[bit], SEG_WORDS) |
                       difference(rtl->planes.com[bit], core->com[bit], COM_WORDS);
    }
    bool drive_changed = differences != 0;
    if (drive_changed) {
        read_drive(rtl);
    }
    struct sed_port before = rtl->outputs.port;
    sed_pins driven = *core->driven & rtl->outputs_seen;
    rtl->outputs.port = (struct sed_port){*core->level & driven, driven};
    return drive_changed || before.driven != driven || before.level != rtl->outputs.port.level;
}

/* One core serves all the duties that a chip's pins select. */
static const char *core_name(const struct sed_part *part)
{
    return (part->duty_by_pins ? sed_part_at_duty(part, duties_by_straps[0]) : part)->key;
}

static sed_pins duty_straps(const struct sed_part *part)
{
    for (sed_pins code = 0; part->duty_by_pins && code < COUNT_OF(duties_by_straps); code++) {
        if (duties_by_straps[code] == part->duty) {
            return code << (SED_A_SHIFT + 1);
        }
    }
    return 0;
}

bool rtl_has_part(const struct sed_part *part)
{
    return core_exists(core_name(part));
}

struct rtl *rtl_open(const struct sed_part *part, sed_pins levels)
{
    struct rtl *rtl = allocate(1, sizeof *rtl);
    struct core *core = &rtl->core;
    rtl->outputs_seen = sed_pins_of(part) | ~SED_FRS;
    rtl->duty_straps = duty_straps(part);
    for (unsigned pin = 0; pin < (part->duty_by_pins ? part->duty : SED_MAX_COMMONS + 1U); pin++) {
        rtl->commons.word[pin / 64] |= SED_BIT(pin % 64);
    }
    core_open(core, core_name(part), (uint32_t)(levels | rtl->duty_straps));
    *core->por_n = 0;
    core->evaluate(core->top);
    for (int i = 0; i < POWER_ON_CLOCKS; i++) {
        core->clock(core->top);
    }
    *core->por_n = 1;
    core->evaluate(core->top);
    for (int i = 0; i < POWER_ON_CLOCKS; i++) {
        core->clock(core->top);
    }
    read_outputs(rtl);
    return rtl;
}

void rtl_close(struct rtl *rtl)
{
    core_close(&rtl->core);
    free(rtl);
}

struct rtl_step rtl_set_pins(struct rtl *rtl, sed_pins levels)
{
    *rtl->core.pins = (uint32_t)(levels | rtl->duty_straps);
    rtl->core.evaluate(rtl->core.top);
    return (struct rtl_step){.changed = read_outputs(rtl), .idle = rtl_idle(rtl)};
}

struct rtl_step rtl_run(struct rtl *rtl, int64_t clocks, bool until_idle)
{
    struct rtl_step step = {0};
    while (step.clocks < clocks && !step.changed && !(step.idle && until_idle)) {
        rtl->core.clock(rtl->core.top);
        step = (struct rtl_step){step.clocks + 1, read_outputs(rtl), rtl_idle(rtl)};
    }
    return step;
}

bool rtl_idle(const struct rtl *rtl)
{
    return *rtl->core.idle != 0;
}

bool rtl_row_start(const struct rtl *rtl)
{
    return *rtl->core.row_start != 0;
}

const struct outputs *rtl_outputs(const struct rtl *rtl)
{
    return &rtl->outputs;
}

struct sed_port rtl_port(const struct rtl *rtl)
{
    return rtl->outputs.port;
}

void rtl_drive(const struct rtl *rtl, struct sed_drive *drive)
{
    *drive = rtl->outputs.drive;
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
