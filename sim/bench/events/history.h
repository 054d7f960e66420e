/* The latest changes of one chip's input pins, from which a violation is drawn. Keeping them costs
 * a few stores each, where an observer would cost a call. */
#ifndef SIM_BENCH_EVENTS_HISTORY_H
#define SIM_BENCH_EVENTS_HISTORY_H

#include "model/units.h"
#include "sim/chip/input_pins.h"

enum { HISTORY_LENGTH = 256 };

struct timed_pins {
    sed_time time;
    struct input_pins pins;
};

struct history {
    struct timed_pins changes[HISTORY_LENGTH]; /* change n is at n % HISTORY_LENGTH */
    uint64_t count;
    uint64_t alarm; /* `on_alarm` is called when the count reaches it */
    void (*on_alarm)(void *context);
    void *context;
};

static inline void history_add(struct history *history, sed_time time, struct input_pins pins)
{
    history->changes[history->count++ % HISTORY_LENGTH] = (struct timed_pins){time, pins};
    if (history->count == history->alarm) {
        history->on_alarm(history->context);
    }
}

#endif
