/* The display clock, FR, SYNC and /DOF: from the input or the board's own generator to the first
 * chip. */
#ifndef SIM_BENCH_BOARD_WIRING_H
#define SIM_BENCH_BOARD_WIRING_H

#include "sim/bench/events/timeline.h"
#include "sim/chip/input_pins.h"

struct board;

struct wiring {
    bool clock;            /* the level of the clock that the first chip listens to */
    sed_pins frame_levels; /* FR, SYNC and /DOF, when the first chip is a slave */
    bool running_on;       /* the generator stands in for the input, after its end */

    int64_t due;        /* the generator's next edge, on the system clock's grid */
    sed_time next_edge; /* and its exact time */
    sed_time half_period;
    sed_time last_edge;

    sed_time last_rise;
    sed_time input_period;  /* 0 until the input's clock has risen twice */
    sed_time awaited_since; /* the chip has waited for the input's clock to move since then */
    bool input_clock_moved;
    bool clock_ignored;          /* by the first chip, at the input's last change */
    unsigned falls_in_frame;     /* since the frame pin last flipped */
    unsigned input_frame_clocks; /* 0 until the input's frame pin has flipped twice */
    bool frame_flipped;
    unsigned lag; /* clocks that the slaves have still to miss */
    bool lag_clock_low;
};

/* The levels of WIRED_PINS at power-up, given the input's. Starts the generator. */
sed_pins wiring_power_up(struct board *board, sed_pins input);

/* The first chip's straps changed, so the clock's source or rate may have. */
void wiring_restart(struct board *board);

/* Takes from the input whichever of WIRED_PINS the configuration binds. */
void wiring_input(struct board *board, sed_pins input);

/* Makes the generator's edge that is due. */
void wiring_generate(struct board *board);

/* The timeline has jumped ahead by whole periods of the generator. */
void wiring_skip(struct board *board, sed_time skipped);

/* True if the clock comes from the input, and never moved or has stood still for two frames. */
bool wiring_input_clock_dead(const struct board *board);

/* While on, the generator keeps the input's clock and frame going at their last rates, unless that
 * clock is dead. */
void wiring_run_on(struct board *board, bool on);

/* The input's last period, and else the board's own. */
sed_time wiring_period(const struct board *board);
unsigned wiring_frame_clocks(const struct board *board);

#endif
