/* What the checker's files share. Each bus's file keeps the edges that its parameters run from. */
#ifndef SIM_CHECKS_TIMING_STATE_H
#define SIM_CHECKS_TIMING_STATE_H

#include "sim/checks/timing/tally.h"

/* The time of an edge that has not come. Nothing is measured from it. */
#define NO_EDGE ((sed_time)-1)

/* A strobe, and the address changes inside it. */
struct strobe {
    sed_time start;
    sed_time address_set; /* the last change up to the start */
    sed_time first_move;
    sed_time last_move;
};

struct parallel_edges {
    const struct parallel_symbols *symbols;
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
    sed_time address_change;
    sed_time low_data_change;
    sed_time data_change;
    sed_time byte_start;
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

/* One instant of the input. */
struct pin_change {
    sed_time time;
    sed_pins before;
    sed_pins after;
    sed_pins changed; /* a change to or from x or z too */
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
    bool clock_stopped;
    sed_time reset_edge;
    sed_time waiting_from; /* the end of a reset, until the first strobe */
    struct parallel_edges parallel;
    struct serial_edges serial;
    struct addressed_edges addressed;
    struct clock_edges clock;
    bool too_fast; /* since checker_too_fast was last called */
    uint64_t violation_count;
    struct tally tallies[SED_SYMBOL_COUNT];
};

void checker_record(struct checker *checker, enum sed_symbol symbol, sed_time from, sed_time to,
                    struct reading reading);

/* A time between two edges of the input. */
static inline void measure_host(struct checker *checker, enum sed_symbol symbol, sed_time from,
                                sed_time to)
{
    struct tally *tally = &checker->tallies[symbol];
    if (from == NO_EDGE) {
        return;
    }
    if (to - from >= tally->routine) {
        tally->checked++;
    } else if (tally->exists) {
        checker_record(checker, symbol, from, to, reading_of(to - from, checker->setup.resolution));
    }
}

/* The same for a time that only the first edge after `*from` ends, such as a hold. */
static inline void measure_once(struct checker *checker, enum sed_symbol symbol, sed_time *from,
                                sed_time to)
{
    measure_host(checker, symbol, *from, to);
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

#endif
