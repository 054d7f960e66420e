#include "sim/sources/bind/wirings.h"

#include "sim/sources/capture/array.h"

#include <stdlib.h>

enum {
    MOST_CLOCKS = 1 << 14,
    HOPELESS_POINTS = -64,
    MOST_WORK = 200000000,
    MOST_WIRINGS = 1 << 14,
    STRAY_PULSES = 2, /* that a host makes as it sets up its pins */

    /* For behaviour. Each settles a choice between wirings whose bytes make the same sense. */
    BEHAVIOUR_POINTS = 2 * CLEAR_LEAD
};

/* The search on one clock or strobe. It fills in the wiring pin by pin. */
struct search {
    struct wirings *wirings;
    sed_pins fixed;
    struct pinout given;
    uint64_t spare;

    struct wiring wiring;
    int behaviour;
    struct pulses pulses;
    uint32_t *accesses; /* the pulse that ends each */
    uint8_t *bytes;
    size_t count;
    uint64_t steady; /* the lanes that change between accesses and seldom within one */
    uint64_t busy;   /* those that change before most accesses */
    uint64_t varied; /* those that are high for some accesses and low for others */
};

sed_pins wirings_strobe(enum sed_bus bus)
{
    return bus == SED_BUS_SERIAL ? SED_SCL : bus == SED_BUS_6800 ? SED_RD_E : SED_WR_RW;
}

uint8_t wirings_byte(const struct pinout *pinout, const struct pulse *pulse)
{
    unsigned byte = 0;
    for (unsigned bit = 0; bit < 8; bit++) {
        byte |= (unsigned)(pulse->levels >> pinout->lanes[bit] & 1) << bit;
    }
    return (uint8_t)byte;
}

/* The lanes to try on a pin: its fixed one, or else those of `fitting` that are still spare. */
static uint64_t choices(const struct search *search, sed_pins pin, uint64_t fitting, uint64_t taken)
{
    if ((search->fixed & pin) != 0) {
        return LANE_BIT(search->given.lanes[pin_number(pin)]);
    }
    return fitting & search->pulses.recorded & ((search->spare & ~taken) | LANE_BIT(NO_LANE));
}

static void put(struct search *search, sed_pins pin, uint64_t lane)
{
    search->wiring.pinout.lanes[pin_number(pin)] = (uint8_t)lane;
}

/* Where there are only commands, A0 is low for every access, as the select and any idle lane are.
 * So a lane counts as A0 only if it comes and goes with the accesses. A host sets it once it has
 * selected the chip, and holds it past the deselect; other orders leave the two in doubt. */
static bool judge_a0_of_commands(const struct search *search, int *points)
{
    const struct lanes *lanes = search->wirings->lanes;
    const uint8_t *pinout = search->wiring.pinout.lanes;
    const unsigned a0 = pinout[pin_number(SED_A0)];
    const unsigned select = pinout[pin_number(SED_CS1_N)];
    if (a0 == NO_LANE) {
        *points -= CLEAR_LEAD;
        return true;
    }
    if (select != NO_LANE) {
        sed_time time = search->pulses.list[search->accesses[0]].end;
        struct stretch low = lanes_stretch_at(lanes, a0, time);
        struct stretch selected = lanes_stretch_at(lanes, select, time);
        *points += low.from > selected.from && low.to > selected.to ? CLEAR_LEAD : 0;
    }
    return (search->busy & LANE_BIT(a0)) != 0;
}

/* Reads speak for a lane as R/W, unless they may be a run of data that was written: a slow lane can
 * cover one by chance, and A0 covers all. Blank data even passes for the status. */
static int points_of_reads(const struct search *search, const struct sense *sense)
{
    enum { READS_TO_A_WRITE = 4 };
    if ((search->fixed & SED_WR_RW) != 0 || sense->reads == 0 ||
        (sense->read_runs == 1 && sense->data_reads > 0)) {
        return 0;
    }
    if ((search->fixed & SED_A0) != 0 ||
        sense->data_reads + sense->needless_polls < READS_TO_A_WRITE * sense->data_writes) {
        return BEHAVIOUR_POINTS;
    }
    if (sense->needless_polls > STRAY_PULSES) {
        return -BEHAVIOUR_POINTS;
    }

    /* With commands and polls alone, these make up for an A0 that cannot be seen. */
    return search->wiring.pinout.lanes[pin_number(SED_A0)] == NO_LANE ? CLEAR_LEAD : 0;
}

static void keep_if_likely(struct search *search, const struct sense *sense)
{
    struct wirings *wirings = search->wirings;
    bool flawless =
        sense->points > 0 && sense->unknown == 0 && search->wiring.bus == SED_BUS_SERIAL;
    int points = sense->points + search->behaviour + points_of_reads(search, sense);
    if ((sense->points < CONVINCING_POINTS - CLEAR_LEAD && !flawless) ||
        (!sense->has_data && (search->fixed & SED_A0) == 0 &&
         !judge_a0_of_commands(search, &points))) {
        return;
    }
    search->wiring.sense = *sense;
    search->wiring.score = points;
    wirings->list = grow_array(wirings->list, wirings->count, sizeof *wirings->list);
    wirings->list[wirings->count++] = search->wiring;
}

static void score(struct search *search, uint64_t a0, uint64_t read)
{
    struct wirings *wirings = search->wirings;
    struct sense sense = {0};
    size_t i = 0;
    for (; i < search->count && sense.points > HOPELESS_POINTS && !sense.odd_read; i++) {
        uint64_t levels = search->pulses.list[search->accesses[i]].levels;
        if ((levels & read) != 0) {
            sense_read(&sense, &wirings->table, (levels & a0) != 0, search->bytes[i]);
            sense.odd_read &= (search->fixed & SED_WR_RW) == 0;
        } else {
            sense_write(&sense, &wirings->table, (levels & a0) != 0, search->bytes[i]);
        }
    }
    wirings->work += i + 1;
    bool idle_lane = read != LANE_BIT(NO_LANE) && sense.reads == 0 && !(search->fixed & SED_WR_RW);
    if (!sense.odd_read && !idle_lane) {
        keep_if_likely(search, &sense);
    }
}

static bool has_time(const struct wirings *wirings)
{
    return wirings->work < MOST_WORK && wirings->count < MOST_WIRINGS;
}

static void try_a0(struct search *search, uint64_t taken)
{
    FOR_EACH_LANE (a0, choices(search, SED_A0, search->steady, taken)) {
        put(search, SED_A0, a0);
        if (search->wiring.bus != SED_BUS_6800) {
            score(search, LANE_BIT(a0), LANE_BIT(NO_LANE));
            continue;
        }
        FOR_EACH_LANE (rw, choices(search, SED_WR_RW, search->steady, taken | LANE_BIT(a0))) {
            put(search, SED_WR_RW, rw);
            score(search, LANE_BIT(a0), LANE_BIT(rw));
        }
    }
}

static void try_si(struct search *search, uint64_t taken)
{
    FOR_EACH_LANE (si, choices(search, SED_SI, ~LANE_BIT(NO_LANE), taken)) {
        put(search, SED_SI, si);
        for (size_t i = 0; i < search->count; i++) {
            const struct pulse *last = &search->pulses.list[search->accesses[i]];
            unsigned byte = 0;
            for (const struct pulse *pulse = last - 7; pulse <= last; pulse++) {
                byte = byte << 1 | (unsigned)(pulse->levels >> si & 1);
            }
            search->bytes[i] = (uint8_t)byte;
        }
        search->wirings->work += search->count;
        try_a0(search, taken | LANE_BIT(si));
    }
}

static void try_bytes_on_d(struct search *search, uint64_t taken)
{
    for (size_t i = 0; i < search->count; i++) {
        search->bytes[i] =
            wirings_byte(&search->wiring.pinout, &search->pulses.list[search->accesses[i]]);
    }
    search->wirings->work += search->count;
    try_a0(search, taken);
}

/* D is eight lanes in a row, in either order, none of which is the same in every byte. */
static void try_d(struct search *search, uint64_t taken)
{
    if ((search->fixed & SED_D) != 0) {
        try_bytes_on_d(search, taken);
        return;
    }
    uint64_t fitting = choices(search, SED_D, search->varied, taken);
    FOR_EACH_LANE (first, fitting) {
        for (unsigned flip = 0; flip <= 7 && (fitting >> first & SED_D) == SED_D; flip += 7) {
            for (unsigned bit = 0; bit < 8; bit++) {
                put(search, SED_BIT(bit), first + (bit ^ flip));
            }
            try_bytes_on_d(search, taken | SED_D << first);
        }
    }
}

/* Groups the pulses into accesses, as a chip with that select would. False if the select so often
 * cuts a byte or a strobe short that it is none. */
static bool frame(struct search *search, uint64_t select, size_t *unselected)
{
    const bool serial = search->wiring.bus == SED_BUS_SERIAL;
    size_t cut = 0;
    unsigned bits = 0;
    bool counted = false;
    search->count = 0;
    search->wiring.selections = 0;
    for (uint32_t i = 0; i < search->pulses.count; i++) {
        const struct pulse *pulse = &search->pulses.list[i];
        if ((pulse->toggled & select) != 0) {
            cut += serial ? bits != 0 : (pulse->moved & select) != 0 && pulse->start >= 0;
            bits = 0;
            counted = false;
        }
        if ((pulse->levels & select) != 0) {
            ++*unselected;
        } else if (serial ? ++bits == 8 : pulse->start >= 0) {
            search->accesses[search->count++] = i;
            search->wiring.selections += !counted;
            counted = true;
            bits = 0;
        }
    }
    search->wirings->work += search->pulses.count;
    search->wiring.needs_select = *unselected > 0 || (serial && cut > 0);
    return 8 * cut <= search->wiring.selections + (serial ? 8 : 0);
}

/* On the serial bus A0 counts only at a byte's last clock, so any lane is steady enough. */
static void sort_lanes(struct search *search)
{
    const bool serial = search->wiring.bus == SED_BUS_SERIAL;
    size_t within[MAX_LANES + 1] = {0};
    size_t around[MAX_LANES + 1] = {0};
    const uint64_t first_levels = search->pulses.list[search->accesses[0]].levels;
    search->varied = 0;
    for (size_t i = 0; i < search->count; i++) {
        const struct pulse *first = &search->pulses.list[search->accesses[i] - (serial ? 7 : 0)];
        search->varied |= search->pulses.list[search->accesses[i]].levels ^ first_levels;
        FOR_EACH_LANE (lane, first->toggled) {
            within[lane] += serial ? 0 : first->moved >> lane & 1;
            around[lane]++;
        }
    }
    search->steady = 0;
    search->busy = 0;
    for (unsigned lane = 0; lane <= NO_LANE; lane++) {
        search->steady |= 4 * within[lane] <= around[lane] ? LANE_BIT(lane) : 0;
        search->busy |= 2 * around[lane] > search->count ? LANE_BIT(lane) : 0;
    }
}

/* Any slow lane may happen to be low all through, or but for one pulse, so one or two long
 * selections must end with the pulses. */
static bool hugs_pulses(const struct search *search, unsigned select)
{
    enum { PERIODS = 16 };
    const struct pulse *last = &search->pulses.list[search->accesses[search->count - 1]];
    const struct pulse *before = last > search->pulses.list ? last - 1 : last;
    struct stretch low = lanes_stretch_at(search->wirings->lanes, select, last->end);
    return low.to >= search->pulses.list[search->pulses.count - 1].end &&
           (low.to - last->end) / PERIODS < last->end - before->end;
}

/* Whether another lane is low for just the pulses that the select leaves out, as the select of
 * another device on the bus is. */
static bool has_partner(const struct search *search, uint64_t select)
{
    uint64_t partners = search->spare & search->pulses.recorded;
    for (size_t i = STRAY_PULSES; i < search->pulses.count && partners != 0; i++) {
        uint64_t levels = search->pulses.list[i].levels;
        partners &= (levels & select) != 0 ? ~levels : levels;
    }
    return partners != 0;
}

static void try_select(struct search *search, uint64_t strobe)
{
    FOR_EACH_LANE (select, choices(search, SED_CS1_N, UINT64_MAX, strobe)) {
        size_t unselected = 0;
        bool framed = frame(search, LANE_BIT(select), &unselected);
        if ((!framed && (search->fixed & SED_CS1_N) == 0) || search->count == 0 ||
            !has_time(search->wirings)) {
            continue;
        }

        /* A lane that comes and goes, and is low for every access, is hardly anything else. */
        bool frames_all = select != NO_LANE && unselected <= STRAY_PULSES &&
                          (search->wiring.selections > 2 || hugs_pulses(search, (unsigned)select));
        search->wiring.picks = unselected > STRAY_PULSES && (search->fixed & SED_CS1_N) == 0;
        search->wiring.shares = search->wiring.picks && has_partner(search, LANE_BIT(select));
        search->behaviour = frames_all || search->wiring.shares ? BEHAVIOUR_POINTS : 0;
        sort_lanes(search);
        put(search, SED_CS1_N, select);
        if (search->wiring.bus == SED_BUS_SERIAL) {
            try_si(search, strobe | LANE_BIT(select));
        } else {
            try_d(search, strobe | LANE_BIT(select));
        }
    }
}

/* Whether a lane makes one shorter pulse inside each of the strobe's, and no others. */
static bool pulses_inside(const struct pulses *pulses, const struct lane *lane)
{
    size_t edge = 0;
    size_t inside = 0;
    for (const struct pulse *pulse = pulses->list; pulse < pulses->list + pulses->count; pulse++) {
        while (edge < lane->edge_count && lane->edges[edge] < pulse->start) {
            edge++;
        }
        if (edge + 1 < lane->edge_count && lane->edges[edge + 1] <= pulse->end) {
            inside += lane->edges[edge + 1] - lane->edges[edge] < pulse->end - pulse->start;
            edge += 2;
        }
    }
    return inside > STRAY_PULSES && pulses->count - inside <= STRAY_PULSES &&
           edge / 2 - inside <= STRAY_PULSES;
}

/* A select or R/W that pulses for each write gives the same bytes as the strobe inside it. */
static bool encloses_a_strobe(const struct search *search)
{
    bool encloses = false;
    FOR_EACH_LANE (lane, search->spare) {
        encloses |= pulses_inside(&search->pulses, &search->wirings->lanes->list[lane]);
    }
    return encloses;
}

bool wirings_search(struct wirings *wirings, enum sed_bus bus, sed_pins fixed,
                    const struct pinout *given, uint64_t spare)
{
    const sed_pins pin = wirings_strobe(bus);
    const size_t most = bus == SED_BUS_SERIAL ? MOST_CLOCKS : MOST_STROBES;
    struct search search = {
        .wirings = wirings,
        .fixed = fixed,
        .given = *given,
        .spare = spare,
        .wiring = {.bus = bus, .pinout = *given},
        .accesses = allocate(most, sizeof *search.accesses),
        .bytes = allocate(most, 1),
    };
    uint64_t strobes = (fixed & pin) != 0 ? LANE_BIT(given->lanes[pin_number(pin)]) : spare;
    FOR_EACH_LANE (strobe, strobes & ~LANE_BIT(NO_LANE)) {
        /* The gaps of /WR could pass for the pulses of E, but a strobe idles inactive. */
        bool active = bus == SED_BUS_6800;
        bool guessed_strobe = bus != SED_BUS_SERIAL && (fixed & pin) == 0;
        if (guessed_strobe && lanes_idle_level(wirings->lanes, (unsigned)strobe) == active) {
            continue;
        }
        search.pulses = lanes_pulses(wirings->lanes, (unsigned)strobe, active, most);
        put(&search, pin, strobe);
        if (!guessed_strobe || !encloses_a_strobe(&search)) {
            try_select(&search, LANE_BIT(strobe));
        }
        free(search.pulses.list);
    }
    free(search.accesses);
    free(search.bytes);
    return has_time(wirings);
}
