/* One chip's model and RTL, kept in step on the system clock and compared.
 *
 * Host pins reach both at their time. A display-clock edge reaches the model only at the
 * system-clock edge that samples it, so that both see accesses and clock edges in the same order.
 * The outputs are compared once the RTL has had time to settle, and each change of the RTL's is
 * checked for a glitch. */
#ifndef SIM_BENCH_LOCKSTEP_LOCKSTEP_H
#define SIM_BENCH_LOCKSTEP_LOCKSTEP_H

#include "sim/bench/events/observers.h"
#include "sim/bench/events/timeline.h"
#include "sim/bench/lockstep/pace.h"
#include "sim/bench/lockstep/scoreboard.h"
#include "sim/checks/timing/pads.h"

/* The inputs that the board wires, as opposed to the host. */
#define WIRED_PINS (SED_OSC | SED_CL | SED_FR | SED_SYNC | SED_DOF_N)

struct lockstep {
    unsigned chip;
    const struct board_config *config;
    const struct observers *observers;
    struct timeline *timeline;

    struct sed_chip model;
    sed_pins unknown;    /* host pins at x or z */
    sed_pins held_clock; /* clock pins whose edge the model has not seen yet */

    struct rtl *rtl; /* NULL if only the model runs */
    sed_pins rtl_pins;
    bool rtl_busy;
    bool ahead_of_model; /* its outputs changed while a clock edge was held */
    int64_t rtl_edge;    /* the next one for the RTL to take */

    int64_t settle_due; /* when the RTL's outputs have followed the model's */
    unsigned unsettled_events;
    sed_time clock_changed;
    bool accessed; /* since the last comparison, so a supply setting may have changed */
    bool agrees;
    bool helped; /* the latest change of the host's pins has earned the RTL extra clocks */

    bool reading;      /* the model has driven D since this strobe's start */
    bool read_excused; /* it is faulted as too early in a reset, where no extra clocks can help */
    struct sed_port read_data; /* the model's, before the latest change of the host's pins */
    int64_t data_due;          /* the edge by which the RTL's read data must be valid */

    struct pace pace;
    struct pads pads;
    struct scoreboard scoreboard;
    struct outputs shown; /* the model's, as the observers last saw them */
    uint64_t system_clocks;
    uint64_t catch_ups;
};

/* The first four fields and `pads` are the caller's to set. */
void lockstep_power_up(struct lockstep *lockstep, sed_pins levels);
void lockstep_close(struct lockstep *lockstep);

/* Changes the host's pins outside of time, unobserved and unchecked. */
void lockstep_preset_pins(struct lockstep *lockstep, sed_pins levels);

/* Shows the observers the state at power-up. */
void lockstep_begin(struct lockstep *lockstep);

/* A change of the host's pins goes to the model, which returns its events, then to the timing
 * checker, and then to the RTL if there is one. Only a change that the checker has `faulted` as too
 * fast earns the RTL extra clocks. */
unsigned lockstep_model_takes(struct lockstep *lockstep, struct input_pins pins);
void lockstep_rtl_takes(struct lockstep *lockstep, unsigned events, bool faulted);

/* Changes those of WIRED_PINS that are in `mask`. Each side has its own levels, since a slave
 * follows the same side of its master. */
void lockstep_wired_pins(struct lockstep *lockstep, sed_pins mask, sed_pins for_model,
                         sed_pins for_rtl);

/* Gives the RTL every clock before `edge`, but those that would find it idle. */
void lockstep_run(struct lockstep *lockstep, int64_t edge);

/* Does what is due at the timeline's edge. Returns whether the outputs have just settled. */
bool lockstep_service(struct lockstep *lockstep);

struct sed_port lockstep_model_port(const struct lockstep *lockstep);

/* The RTL's outputs, or the model's if only that runs. */
struct sed_port lockstep_port(const struct lockstep *lockstep);
void lockstep_drive(const struct lockstep *lockstep, struct sed_drive *drive);

#endif
