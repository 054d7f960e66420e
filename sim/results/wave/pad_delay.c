#include "sim/results/wave/pad_delay.h"

#include "sim/base/memory.h"

#include <stdlib.h>
#include <string.h>

#define FRAME_PINS (SED_FR | SED_SYNC)

static struct pad_levels pins_of(struct sed_port port, sed_pins mask)
{
    return (struct pad_levels){port.level & mask, port.driven & mask, 0};
}

/* A change cancels those that it overtakes: a read too short for its access time shows no data. */
static void send(struct delay_line *line, sed_time time, struct pad_levels levels)
{
    while (line->count > 0 && line->changes[line->count - 1].time >= time) {
        line->count--;
    }
    line->changes = reallocate(line->changes, line->count + 1, sizeof *line->changes);
    line->changes[line->count++] = (struct pad_change){time, levels};
}

static sed_time next_arrival(const struct delay_line *line)
{
    return line->count > 0 ? line->changes[0].time : INT64_MAX;
}

static struct pad_levels receive(struct delay_line *line, sed_time time)
{
    while (next_arrival(line) <= time) {
        line->now = line->changes[0].levels;
        memmove(line->changes, line->changes + 1, --line->count * sizeof *line->changes);
    }
    return line->now;
}

/* Old data is held for the release delay, and new data is valid after the access delay. */
static void send_data(struct pad_delay *pads, sed_time time, struct pad_levels data)
{
    sed_time held = time + pads->delays.release;
    sed_time valid = time + pads->delays.access;
    if (data.driven == 0) {
        send(&pads->data, held, data);
        return;
    }
    if ((pads->port.driven & SED_D) == 0) {
        pads->driven_from = valid;
    } else if (held < valid) {
        send(&pads->data, held > pads->driven_from ? held : pads->driven_from,
             (struct pad_levels){0, data.driven, data.driven});
    }
    send(&pads->data, valid, data);
}

struct pad_levels pad_delay_step(struct pad_delay *pads, sed_time time, struct sed_port port)
{
    sed_pins changed = (port.level ^ pads->port.level) | (port.driven ^ pads->port.driven);
    if (!pads->powered) {
        pads->powered = true;
        pads->data.now = pins_of(port, SED_D);
        pads->frame.now = pins_of(port, FRAME_PINS);
        changed = 0;
    }
    if ((changed & SED_D) != 0) {
        send_data(pads, time, pins_of(port, SED_D));
    }
    if ((changed & FRAME_PINS) != 0) {
        send(&pads->frame, time + pads->delays.frame, pins_of(port, FRAME_PINS));
    }
    pads->port = port;

    struct pad_levels data = receive(&pads->data, time);
    struct pad_levels frame = receive(&pads->frame, time);
    struct pad_levels rest = pins_of(port, ~(SED_D | FRAME_PINS));
    return (struct pad_levels){data.level | frame.level | rest.level,
                               data.driven | frame.driven | rest.driven, data.invalid};
}

sed_time pad_delay_next(const struct pad_delay *pads)
{
    sed_time data = next_arrival(&pads->data);
    sed_time frame = next_arrival(&pads->frame);
    return data < frame ? data : frame;
}

void pad_delay_free(struct pad_delay *pads)
{
    free(pads->data.changes);
    free(pads->frame.changes);
}
