/* The AC timing checker of one chip. */
#ifndef SIM_CHECKS_TIMING_CHECKER_H
#define SIM_CHECKS_TIMING_CHECKER_H

#include "model/chip.h"
#include "model/limits.h"
#include "sim/chip/input_pins.h"

/* The time of an edge that has not come. Nothing is measured from it. */
#define NO_EDGE ((sed_time)-1)

struct violation {
    enum sed_symbol symbol;
    unsigned chip;
    sed_time from; /* the two edges measured; `to` is the earlier when the value is negative */
    sed_time to;
    int64_t measured;
    int64_t limit; /* the one that was missed */
    bool worst;    /* so far, of this parameter on this chip */
};

struct checker_setup {
    const struct sed_part *part;
    unsigned chip;
    unsigned grade;
    bool no_table;       /* `grade` is only the nearest, so it sets the pace and gives no verdict */
    enum sed_bus bus;    /* the one that the host uses */
    sed_time resolution; /* of host-side times; 0 if they are exact */
    sed_pins outputs_shown; /* the chip's outputs to time on the input, and not on the RTL */
    struct input_pins power_up;
    void (*on_violation)(void *context, const struct violation *violation);
    void *context;
};

struct checker;

struct checker *checker_open(const struct checker_setup *setup);
void checker_close(struct checker *checker);

/* The host's pins changed, and the model has taken the change, with `events`. */
void checker_host_pins(struct checker *checker, sed_time time, struct input_pins pins,
                       const struct sed_chip *model, unsigned events);

/* Whether a width, gap, cycle or reset time has been violated or unresolved since the last call. */
bool checker_too_fast(struct checker *checker);

/* An edge of a display clock or a change of FR that comes from outside the board's chips. Times
 * from the input are `sampled`, and those of the board's own generator are exact. */
void checker_clock_edge(struct checker *checker, sed_time time, bool level, bool sampled);
void checker_frame_edge(struct checker *checker, sed_time time, bool sampled);

/* The input's levels on CL, FR and SYNC, if those are among `outputs_shown`. */
void checker_shown_timing(struct checker *checker, sed_time time, sed_pins levels);

/* An analog signal on `pin` took from `from` to `to`, give or take `uncertainty`, to pass between
 * the input thresholds. */
void checker_transition(struct checker *checker, sed_pins pin, bool rising, sed_time from,
                        sed_time to, sed_time uncertainty);

/* A time of the chip's own, on the RTL's outputs or on the input's. Each is ignored if the part has
 * no such parameter, and the first if the input shows that output. */
void checker_measure(struct checker *checker, enum sed_symbol symbol, sed_time from, sed_time to);
void checker_measure_shown(struct checker *checker, enum sed_symbol symbol, sed_time from,
                           sed_time to);

/* Forgets all that was measured so far but the reset pulse's width. Returns how many violations
 * that drops, and the first of them. */
uint64_t checker_forgive(struct checker *checker, struct violation *first);

struct checker_mark {
    uint64_t checked[SED_SYMBOL_COUNT];
};

void checker_set_mark(const struct checker *checker, struct checker_mark *mark);

/* What was measured since the mark, all of it on the display clock and none of it a violation,
 * happens `rounds` more times, which takes `duration`. */
void checker_repeat(struct checker *checker, const struct checker_mark *mark, uint64_t rounds,
                    sed_time duration);

struct sed_limit checker_limit(const struct checker *checker, enum sed_symbol symbol);
uint64_t checker_violation_count(const struct checker *checker);

/* Whether the input is so coarse that the chip may have been given other bytes than the host sent.
 */
enum decoding {
    DECODING_SURE,
    DECODING_BITS_UNSURE, /* a bit changed in the same sample as its latching edge */
    DECODING_PULSES_LOST, /* the samples show signs of pulses that fell between them */
};

enum decoding checker_decoding(const struct checker *checker);

#endif
