/* Within the host: places pin changes in time, and hands them to the sink in order. */
#ifndef SIM_SOURCES_HOST_SCHEDULE_H
#define SIM_SOURCES_HOST_SCHEDULE_H

#include "sim/sources/host/host.h"

#define ALL_CHIPS (~0U)

/* A value that a group of pins must hold from a setup time before a strobe to a hold time after. */
struct load {
    struct host_group *group;
    unsigned chips;
    sed_pins mask;
    struct input_pins value;
    sed_pins spoiled; /* inverted outside an overridden setup or hold, so that it has an edge */
    struct span setup;
    struct span hold;
    bool to_end; /* the setup runs to the strobe's end, not its start */
};

struct strobe {
    unsigned chips;
    sed_pins pin;
    bool sampled;
    const struct shape *shape;
    struct load loads[3];
    unsigned load_count;
};

/* Plays a strobe as early as it can be, and leaves the host at its end. Returns what the first of
 * the chosen chips drove then, if it is sampled. */
struct sed_port schedule_strobe(struct host *host, const struct strobe *strobe);

/* Gives a load its value as soon as the group's hold allows, ahead of the strobe that takes it. */
void schedule_early(struct host *host, const struct load *load);

void schedule_change(struct host *host, sed_time time, unsigned chips, sed_pins mask,
                     struct input_pins to);

/* Takes the pins in `mask` away from their idle levels, or back to them. */
void schedule_active(struct host *host, sed_time time, unsigned chips, sed_pins mask, bool active);

/* Moves the host on to `time`, if that is later. */
void schedule_advance(struct host *host, sed_time time);

/* Moves on until the last access or reset has had all its times. */
void schedule_settle(struct host *host);

/* Moves on from time 0, so that what follows is an edge and not a level at power-up. */
void schedule_power_up(struct host *host);

#endif
