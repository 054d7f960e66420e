/* What the observers see of a chip in lockstep. */
#include "sim/bench/lockstep/lockstep_parts.h"

#include <string.h>

void lockstep_show_outputs(struct lockstep *lockstep, sed_time time, enum board_side side)
{
    struct shown now = {.valid = true};
    if (side == SIDE_RTL) {
        now.port = rtl_port(lockstep->rtl);
        rtl_drive(lockstep->rtl, &now.drive);
        NOTIFY(lockstep->observers, rtl_step, time, lockstep->chip)
    } else {
        now.port = lockstep_model_port(lockstep);
        sed_chip_drive(&lockstep->model, &now.drive);
    }
    struct shown *last = &lockstep->shown[side];
    if (!last->valid || memcmp(&last->port, &now.port, sizeof now.port) != 0 ||
        memcmp(&last->drive, &now.drive, sizeof now.drive) != 0) {
        *last = now;
        NOTIFY(lockstep->observers, outputs, time, lockstep->chip, side, now.port, &now.drive)
    }
}

void lockstep_show_model(struct lockstep *lockstep, unsigned events)
{
    sed_time now = lockstep->timeline->now;
    struct input_pins pins = {lockstep->model.pins ^ lockstep->held_clock, lockstep->unknown};
    NOTIFY(lockstep->observers, pins, now, lockstep->chip, pins, &lockstep->model, events)
    if ((events & SED_EVENT_ACCESS) != 0) {
        NOTIFY(lockstep->observers, access, now, lockstep->chip, &lockstep->model)
    }
    if (lockstep->observers->want_steps) {
        lockstep_show_outputs(lockstep, now, SIDE_MODEL);
    }
}

void lockstep_show_agreement(struct lockstep *lockstep, bool agrees)
{
    if (agrees != lockstep->agrees) {
        lockstep->agrees = agrees;
        NOTIFY(lockstep->observers, agreement, lockstep->timeline->now, lockstep->chip, agrees)
    }
}
