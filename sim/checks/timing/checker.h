/* The AC timing checker of one chip. */
#ifndef SIM_CHECKS_TIMING_CHECKER_H
#define SIM_CHECKS_TIMING_CHECKER_H

#include "model/chip.h"
#include "model/limits.h"
#include "sim/chip/input_pins.h"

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
    enum sed_bus bus;    /* the one that the host uses */
    sed_time resolution; /* of host-side times; 0 if they are exact */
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

/* An analog signal on `pin` took from `from` to `to`, give or take `uncertainty`, to pass between
 * the input thresholds. */
void checker_transition(struct checker *checker, sed_pins pin, bool rising, sed_time from,
                        sed_time to, sed_time uncertainty);

/* An exact time that the board measured on the chip's outputs.
 * Ignored if the part has no such parameter. */
void checker_measure(struct checker *checker, enum sed_symbol symbol, sed_time from, sed_time to);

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

uint64_t checker_violation_count(const struct checker *checker);

/* Whether most measurements of a parameter were below its minimum, and when the worst was. */
bool checker_mostly_short(const struct checker *checker, enum sed_symbol symbol, sed_time *when);

#endif
