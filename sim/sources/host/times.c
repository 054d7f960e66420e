#include "sim/sources/host/times.h"

#define LEAST_MARGIN (20 * SED_NS)

/* Between two strobes, where the datasheet sets no limit. */
#define LEAST_GAP (30 * SED_NS)

#define NONE HOST_NO_SYMBOL

struct symbols {
    enum sed_symbol cycle, width, gap;
    enum sed_symbol address_setup, address_hold;
    enum sed_symbol data_setup, data_hold;
    enum sed_symbol access;
};

static const struct symbols bus_symbols[SED_BUS_COUNT][2] = {
    [SED_BUS_8080] =
        {
            {SED_T_CYC8, SED_T_CCLW, SED_T_CCHW, SED_T_AW8, SED_T_AH8, SED_T_DS8, SED_T_DH8, NONE},
            {SED_T_CYC8, SED_T_CCLR, SED_T_CCHR, SED_T_AW8, SED_T_AH8, NONE, NONE, SED_T_ACC8},
        },
    [SED_BUS_6800] =
        {
            {SED_T_CYC6, SED_T_EWHW, SED_T_EWLW, SED_T_AW6, SED_T_AH6, SED_T_DS6, SED_T_DH6, NONE},
            {SED_T_CYC6, SED_T_EWHR, SED_T_EWLR, SED_T_AW6, SED_T_AH6, NONE, NONE, SED_T_ACC6},
        },
    [SED_BUS_SERIAL] =
        {
            {SED_T_SCYC, SED_T_SLW, SED_T_SHW, SED_T_SAS, SED_T_SAH, SED_T_SDS, SED_T_SDH, NONE},
        },
};

static const struct symbols addressed_symbols[] = {
    [STROBE_WRITE] = {SED_T_WC, SED_T_W, NONE, SED_T_AW, SED_T_WR, SED_T_DS, SED_T_DH, NONE},
    [STROBE_READ] = {SED_T_RC, NONE, NONE, SED_T_AW, NONE, NONE, NONE, SED_T_A1},
    [STROBE_ADDRESS] = {NONE, SED_T_AS, NONE, NONE, SED_T_AH, NONE, NONE, NONE},
};

void host_times_fastest(struct host_times *times)
{
    times->of[NONE] = (struct span){0};
    for (enum sed_symbol symbol = 0; symbol < SED_SYMBOL_COUNT; symbol++) {
        struct sed_limit limit;
        sed_time least = 0;
        if (sed_limit_find(times->part, times->grade, symbol, &limit)) {
            /* A setup of 0 is a change at the edge itself, where the chip takes the old level. */
            least =
                limit.min != SED_NO_MIN ? later(limit.min, host_times_shortest(symbol)) : limit.max;
        }
        times->of[symbol] = (struct span){.value = least, .least = least};
    }
    /* Where the datasheet gives a reset no width, the pulse lasts as long as the wait after it. */
    if (times->of[SED_T_RW].least == 0) {
        times->of[SED_T_RW] = times->of[SED_T_R];
    }
}

void host_times_default(struct host_times *times)
{
    host_times_fastest(times);
    for (unsigned i = 0; i <= NONE; i++) {
        times->of[i].value += later(times->of[i].least / 2, LEAST_MARGIN);
    }
}

bool host_times_has(const struct host_times *times, enum sed_symbol symbol)
{
    struct sed_limit limit;
    return sed_symbol_info(symbol)->side == SED_SIDE_HOST &&
           sed_limit_find(times->part, times->grade, symbol, &limit);
}

sed_time host_times_shortest(enum sed_symbol symbol)
{
    switch (symbol) {
    case SED_T_AW8:
    case SED_T_AH8:
    case SED_T_AW6:
    case SED_T_AH6:
    case SED_T_AW:
        return -HOST_MAX_SPAN;
    case SED_T_DH8:
    case SED_T_DH6:
    case SED_T_SAH:
    case SED_T_SDH:
    case SED_T_CSH:
    case SED_T_WR:
    case SED_T_AH:
    case SED_T_DH:
    case SED_T_R:
        return 0;
    default:
        return SED_NS;
    }
}

void host_times_override(struct host_times *times, enum sed_symbol symbol, sed_time value)
{
    times->of[symbol].value = value;
    times->of[symbol].exact = true;
}

static void lengthen(struct span *span, sed_time value, sed_time least)
{
    if (!span->exact) {
        span->least = later(span->least, least);
        span->value = later(later(span->value, value), span->least);
    }
}

/* The time that a setup or a hold takes up. An overridden one also needs HOST_GLITCH. */
static struct span room_for(struct span span)
{
    if (span.exact) {
        span.value = later(span.value, 0) + HOST_GLITCH;
        span.least = span.value;
    }
    return span;
}

/* Takes up to `excess` from the spans that are not exact, in proportion to what each has to spare.
 * Returns what is left of it. */
static sed_time take(sed_time excess, struct span *const *spans, unsigned count, bool past_limits)
{
    sed_time spare[2 * HOST_MAX_STROBES];
    sed_time all_spare = 0;
    for (unsigned i = 0; i < count; i++) {
        sed_time kept = past_limits ? 1 : spans[i]->least;
        spare[i] = spans[i]->exact ? 0 : later(spans[i]->value - kept, 0);
        all_spare += spare[i];
    }
    for (unsigned i = 0; i < count && excess > 0 && all_spare > 0; i++) {
        double fraction = (double)spare[i] / (double)all_spare;
        sed_time share = earlier((sed_time)((double)excess * fraction), spare[i]);
        spans[i]->value -= share;
        excess -= share;
        all_spare -= spare[i];
    }
    return excess;
}

/* Shortens spans until their sum is at most `wanted`, down to their limits. They go past those only
 * to make it `needed`. */
static void squeeze(sed_time wanted, sed_time needed, struct span *const *spans, unsigned count)
{
    sed_time excess = -wanted;
    for (unsigned i = 0; i < count; i++) {
        excess += spans[i]->value;
    }
    take(take(excess, spans, count, false) + wanted - needed, spans, count, true);
}

/* Shortens the hold times so that the next access's setup fits in an overridden gap, even if its
 * strobe is the shortest allowed. */
static void squeeze_holds(struct shape *shape, enum sed_bus bus)
{
    sed_time gap = shape->gap.value;
    struct span setup = room_for(shape->data_setup);
    squeeze(gap + earlier(shape->width.value, shape->width.least), gap + shape->width.value,
            (struct span *const[]){&shape->data_hold, &setup}, 2);
    if (bus != SED_BUS_SERIAL) {
        setup = room_for(shape->address_setup);
        squeeze(gap, gap, (struct span *const[]){&shape->address_hold, &setup}, 2);
    }
}

static struct shape shape_alone(const struct host_times *times, enum sed_bus bus,
                                const struct symbols *symbols)
{
    const struct span *of = times->of;
    struct shape shape = {
        .width = of[symbols->width],
        .gap = of[symbols->gap],
        .address_setup = of[symbols->address_setup],
        .address_hold = of[symbols->address_hold],
        .data_setup = of[symbols->data_setup],
        .data_hold = of[symbols->data_hold],
    };
    lengthen(&shape.width, of[symbols->access].value, of[symbols->access].least);
    if (shape.gap.least == 0) {
        lengthen(&shape.gap, 0, LEAST_GAP);
    }
    if (bus != SED_BUS_SERIAL) {
        struct span hold = room_for(shape.address_hold);
        struct span setup = room_for(shape.address_setup);
        lengthen(&shape.gap, hold.value + setup.value, hold.least + setup.least);
    }
    return shape;
}

static void fill_cycle(struct span cycle, struct shape *shapes, unsigned count)
{
    struct shape *last = &shapes[count - 1];
    struct span *spans[2 * HOST_MAX_STROBES];
    unsigned span_count = 0;
    sed_time missing = cycle.value;
    for (unsigned i = 0; i < count; i++) {
        spans[span_count++] = &shapes[i].width;
        spans[span_count++] = &shapes[i].gap;
        missing -= shapes[i].width.value + shapes[i].gap.value;
    }
    if (missing > 0) {
        struct span *filler = last->gap.exact ? &last->width : &last->gap;
        lengthen(filler, filler->value + missing, 0);
    } else if (cycle.exact) {
        squeeze(cycle.value, cycle.value, spans, span_count);
    }
}

void host_times_shape(const struct host_times *times, enum sed_bus bus,
                      const enum strobe_kind *kinds, unsigned count, struct shape *shapes)
{
    struct span cycle = {0};
    for (unsigned i = 0; i < count; i++) {
        struct symbols symbols =
            times->part->addressed ? addressed_symbols[kinds[i]] : bus_symbols[bus][kinds[i]];
        if (bus == SED_BUS_8080 && times->of[SED_T_CC].least != 0) {
            symbols.width = SED_T_CC;
        }
        if (i + 1 < count) {
            symbols.gap = SED_T_PS;
        }
        shapes[i] = shape_alone(times, bus, &symbols);
        cycle = times->of[symbols.cycle];
        lengthen(&cycle, room_for(shapes[i].data_hold).value + room_for(shapes[i].data_setup).value,
                 0);
    }
    fill_cycle(cycle, shapes, count);
    for (struct shape *shape = shapes; shape < shapes + count; shape++) {
        shape->on_time = shape->gap.exact || cycle.exact;
        if (shape->on_time) {
            squeeze_holds(shape, bus);
        }
    }
}
