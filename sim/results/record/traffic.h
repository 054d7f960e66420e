/* The accesses of a run, as far as the page may show them around a finding. */
#ifndef SIM_RESULTS_RECORD_TRAFFIC_H
#define SIM_RESULTS_RECORD_TRAFFIC_H

#include "sim/bench/board/board.h"

/* One access, or a run of data bytes on one page. */
struct transfer {
    uint64_t serial;
    sed_time time; /* of the first access */
    uint64_t count;
    struct sed_access first;
    uint8_t last_column;
    uint8_t chip;
    bool kept; /* it is near a finding */
};

struct traffic_span {
    const struct transfer *transfers;
    unsigned count;
    unsigned before; /* how many of them start no later than the time asked for */
};

struct traffic;

/* Starts observing. The caller frees it. */
struct traffic *traffic_open(struct board *board);

/* The few transfers around a time; none if they were dropped. */
struct traffic_span traffic_around(const struct traffic *traffic, sed_time time);

#endif
