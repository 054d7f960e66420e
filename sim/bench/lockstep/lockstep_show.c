/* What the observers see of a chip in lockstep. */
#include "sim/bench/lockstep/lockstep_parts.h"

void lockstep_show_rtl(struct lockstep *lockstep, sed_time time, bool changed)
{
    NOTIFY(lockstep->observers, rtl_step, time, lockstep->chip)
    if (changed) {
        const struct outputs *seen = rtl_outputs(lockstep->rtl);
        NOTIFY(lockstep->observers, outputs, time, lockstep->chip, SIDE_RTL, seen->port,
               &seen->drive)
    }
}

static void show_model_outputs(struct lockstep *lockstep, unsigned events)
{
    struct outputs *shown = &lockstep->shown;
    struct sed_port port = lockstep_model_port(lockstep);
    if ((events & OUTPUT_EVENTS) != 0) {
        sed_chip_drive(&lockstep->model, &shown->drive);
    } else if (port.level == shown->port.level && port.driven == shown->port.driven) {
        return;
    }
    shown->port = port;
    NOTIFY(lockstep->observers, outputs, lockstep->timeline->now, lockstep->chip, SIDE_MODEL, port,
           &shown->drive)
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
        show_model_outputs(lockstep, events);
    }
}

void lockstep_show_agreement(struct lockstep *lockstep, bool agrees)
{
    if (agrees != lockstep->agrees) {
        lockstep->agrees = agrees;
        NOTIFY(lockstep->observers, agreement, lockstep->timeline->now, lockstep->chip, agrees)
    }
}
