/* The observers of one board. */
#ifndef SIM_BENCH_EVENTS_OBSERVERS_H
#define SIM_BENCH_EVENTS_OBSERVERS_H

#include "sim/bench/events/observer.h"

struct observers {
    struct board_observer list[BOARD_MAX_OBSERVERS];
    unsigned count;
    bool want_findings; /* so each repeat of a finding has to be put in words */
    bool want_pins;     /* one of them follows each change of the pins */
    bool want_steps;    /* one of them follows the outputs or the RTL clock by clock */
};

#define NOTIFY(OBSERVERS, CALLBACK, ...)                                                           \
    for (unsigned nth = 0; nth < (OBSERVERS)->count; nth++) {                                      \
        if ((OBSERVERS)->list[nth].CALLBACK != NULL) {                                             \
            (OBSERVERS)->list[nth].CALLBACK((OBSERVERS)->list[nth].context, __VA_ARGS__);          \
        }                                                                                          \
    }

#endif
