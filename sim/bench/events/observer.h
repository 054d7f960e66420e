/* Callbacks for those who record a run: the log, the waves, coverage. Any may be NULL.
 * Calls come in order of time. In a long wait, `pins` gets every edge of the display clock only if
 * some observer has `outputs` or `rtl_step`. */
#ifndef SIM_BENCH_EVENTS_OBSERVER_H
#define SIM_BENCH_EVENTS_OBSERVER_H

#include "model/chip.h"
#include "sim/checks/findings/findings.h"
#include "sim/checks/timing/checker.h"
#include "sim/chip/input_pins.h"

enum { BOARD_MAX_OBSERVERS = 8 };

enum board_side { SIDE_MODEL, SIDE_RTL };

struct board_observer {
    void *context;

    /* A chip's inputs changed, the display clock and the wires from the master included. `events`
     * are the model's enum sed_event bits. */
    void (*pins)(void *context, sed_time time, unsigned chip, struct input_pins pins,
                 const struct sed_chip *model, unsigned events);

    /* model->access is new. */
    void (*access)(void *context, sed_time time, unsigned chip, const struct sed_chip *model);

    /* One side's outputs may have changed, before the pad delays. Also called at power-up. */
    void (*outputs)(void *context, sed_time time, unsigned chip, enum board_side side,
                    struct sed_port port, const struct sed_drive *drive);

    /* The RTL was evaluated, so that its registers may have changed. This one slows the run. */
    void (*rtl_step)(void *context, sed_time time, unsigned chip);

    /* The scoreboard's opinion changed. */
    void (*agreement)(void *context, sed_time time, unsigned chip, bool agrees);

    /* Each violation and each finding as it is seen, even if it later counts as power-up noise. */
    void (*violation)(void *context, sed_time time, const struct violation *violation);
    void (*finding)(void *context, sed_time time, enum finding_id id, const char *message);
};

#endif
