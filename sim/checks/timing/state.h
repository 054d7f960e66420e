/* What the checker's files share. Each bus's file keeps the edges that its parameters run from. */
#ifndef SIM_CHECKS_TIMING_STATE_H
#define SIM_CHECKS_TIMING_STATE_H

#include "sim/checks/timing/pads.h"
#include "sim/checks/timing/tally.h"

/* The trust in a measurement that no lost or misplaced edge could explain. */
#define ANY_PERIOD INT64_MAX

/* A strobe, and the address changes inside it. */
struct strobe {
    sed_time start;
    sed_time address_set; /* the last change up to the start */
    sed_time first_move;
    sed_time last_move;
};

/* The least that the limits allow. The gap is that of two strobes with different addresses. */
struct strobe_limits {
    sed_time width;
    sed_time gap;
    sed_time cycle;
};

struct parallel_edges {
    const struct parallel_symbols *symbols;
    bool cycle_between_ends;
    sed_pins address_pins;
    struct strobe strobe;
    bool reading;
    bool selected; /* false in a strobe that a SED1520's /CS did not select at its start */
    sed_time address_change;
    sed_time data_change;
    sed_time last_start;
    sed_time last_end;
    bool last_was_read;
    sed_time address_held_from;
    sed_time data_held_from;
};

struct serial_edges {
    sed_time select; /* until the first rise */
    sed_time fall;
    sed_time selected_fall;
    sed_time selected_rise;
    sed_time si_change;
    sed_time a0_change;
    sed_time si_held_from;
    sed_time a0_held_from;
};

struct addressed_edges {
    struct strobe strobe;
    enum sed_transfer mode; /* at the strobe's start */
    bool walking;           /* in a 2-bus read, where the address may move on */
    sed_time address_change;
    sed_time low_address_change;
    sed_time low_data_change;
    sed_time data_change;
    sed_time cycle_start;
    enum sed_symbol cycle; /* tRC or tWC, for the byte that began then */
    sed_time paused_from;
    sed_time address_held_from;
    enum sed_symbol address_hold; /* tAH or tWR */
    sed_pins address_held;
    sed_time data_held_from;
    sed_pins data_held;
};

struct clock_edges {
    sed_time rise;
    sed_time fall;
    sed_time frame; /* a change of FR that may belong to the next rise */
    bool sampled;
    bool frame_sampled;
};

struct shown_edges {
    struct pads pads;
    sed_pins timing_levels;
    sed_time clock_rose;
    sed_time early[2]; /* a change of FR, and of SYNC, since CL fell */
};

/* One instant of the input. */
struct pin_change {
    sed_time time;
    sed_pins before;
    sed_pins after;
    sed_pins changed; /* a change to or from x or z too */
    bool was_selected;
    bool selected;
    unsigned events;
    const struct sed_chip *model;
};

struct checker {
    struct checker_setup setup;
    struct input_pins pins;
    enum sed_bus bus; /* the one being timed: none during a reset */
    void (*time_bus)(struct checker *checker, const struct pin_change *change);
    bool bus_used[SED_BUS_COUNT];
    bool clock_given;
    bool clock_assumed; /* it is the board that makes it, and not the input */
    bool clock_stopped;
    sed_time reset_edge;
    sed_time waiting_from; /* the end of a reset, until the first strobe */
    struct parallel_edges parallel;
    struct serial_edges serial;
    struct addressed_edges addressed;
    struct clock_edges clock;
    struct shown_edges shown;
    struct strobe_limits strobe_limits;
    sed_time shortest_pulse; /* that is legal on this bus; a longer sample period may lose one */
    uint64_t one_sample_pulses;
    enum decoding decoding;
    bool too_fast; /* since checker_too_fast was last called */
    uint64_t violation_count;
    struct tally tallies[SED_SYMBOL_COUNT];
};

void checker_record(struct checker *checker, enum sed_symbol symbol, sed_time from, sed_time to,
                    struct reading reading);

/* Whether it is one of the chip's own times, and measured on the input. */
bool checker_shows(const struct checker *checker, enum sed_symbol symbol);

void checker_record_host(struct checker *checker, enum sed_symbol symbol, sed_time from,
                         sed_time to, sed_time trust);

static inline sed_time shorter(sed_time a, sed_time b)
{
    return a < b ? a : b;
}

static inline sed_time longer(sed_time a, sed_time b)
{
    return a > b ? a : b;
}

/* 0 if the part has none. */
static inline sed_time minimum(const struct checker *checker, enum sed_symbol symbol)
{
    return longer(checker->tallies[symbol].limit.min, 0);
}

/* Sample times may be rounded, so a span of one sample is one of less than a sample and a half. */
static inline bool is_one_sample(const struct checker *checker, sed_time span)
{
    return span < checker->setup.resolution + checker->setup.resolution / 2;
}

/* A time between two edges of the input. With a sample period longer than `trust`, the two may not
 * be the edges that the limit is about, and a miss is only unresolved. */
static inline void measure_trusted(struct checker *checker, enum sed_symbol symbol, sed_time from,
                                   sed_time to, sed_time trust)
{
    struct tally *tally = &checker->tallies[symbol];
    if (from == NO_EDGE) {
        return;
    }
    if (to - from >= tally->routine) {
        tally->checked++;
    } else if (tally->exists) {
        checker_record_host(checker, symbol, from, to, trust);
    }
}

static inline void measure_host(struct checker *checker, enum sed_symbol symbol, sed_time from,
                                sed_time to)
{
    measure_trusted(checker, symbol, from, to, ANY_PERIOD);
}

/* A time that only the first edge after `*from` ends. */
static inline void measure_once(struct checker *checker, enum sed_symbol symbol, sed_time *from,
                                sed_time to)
{
    measure_host(checker, symbol, *from, to);
    *from = NO_EDGE;
}

/* A change in the same sample as the latching edge may have come before it. If a sample is long
 * enough for the setup, that would be legal, and the chip would have taken the new value. */
static inline void measure_hold(struct checker *checker, enum sed_symbol hold,
                                enum sed_symbol setup, sed_time *from, sed_time to, sed_time trust)
{
    if (*from == to && checker->setup.resolution > minimum(checker, setup)) {
        trust = shorter(trust, minimum(checker, setup));
        if (checker->decoding == DECODING_SURE) {
            checker->decoding = DECODING_BITS_UNSURE;
        }
    }
    measure_trusted(checker, hold, *from, to, trust);
    *from = NO_EDGE;
}

static inline struct strobe strobe_starting(sed_time start, sed_time address_set)
{
    return (struct strobe){start, address_set, NO_EDGE, NO_EDGE};
}

static inline void strobe_note_move(struct strobe *strobe, sed_time time)
{
    if (strobe->first_move == NO_EDGE) {
        strobe->first_move = time;
    }
    strobe->last_move = time;
}

/* Measures the address setup of a strobe that ends, and a negative hold. Returns the edge that the
 * hold is still to be measured from, if any. */
sed_time strobe_check_address(struct checker *checker, const struct strobe *strobe, sed_time end,
                              enum sed_symbol setup, enum sed_symbol hold);

/* Each of these forgets its edges. The first three also take over time_bus. */
void parallel_restart(struct checker *checker);
void serial_restart(struct checker *checker);
void addressed_restart(struct checker *checker);
void clock_restart(struct checker *checker);
void shown_restart(struct checker *checker);

void shown_data(struct checker *checker, const struct pin_change *change);

#endif
