/* The first edges of every bit of a capture, kept so that many wirings can be tried on them. A set
 * of lanes is a word with a bit for each. */
#ifndef SIM_SOURCES_BIND_LANES_H
#define SIM_SOURCES_BIND_LANES_H

#include "sim/sources/bind/plan.h"

/* NO_LANE stands for a pin that the capture lacks. It is always low. */
enum { MAX_LANES = 63, NO_LANE = MAX_LANES, MAX_LANE_EDGES = 1 << 16 };

#define LANE_BIT(LANE) ((uint64_t)1 << (LANE))

/* Visits each lane of a set, lowest first. */
#define FOR_EACH_LANE(LANE, SET)                                                                   \
    for (uint64_t LANE##s_left = (SET), LANE;                                                      \
         LANE##s_left != 0 && ((LANE) = (uint64_t)__builtin_ctzll(LANE##s_left), true);            \
         LANE##s_left &= LANE##s_left - 1)

struct lane {
    struct wire wire;
    bool known;
    bool first_level;
    uint32_t edge_count;
    sed_time *edges;
};

struct lanes {
    struct lane list[MAX_LANES];
    unsigned count; /* 0 if the capture has too many bits */
    sed_time end;
};

/* Reads the capture. A bit that --pin inverts is kept inverted. */
bool lanes_record(struct lanes *lanes, const struct plan *plan, struct error *error);
void lanes_free(struct lanes *lanes);

/* NO_LANE if the wire has no signal, or one that was not recorded. */
unsigned lanes_find(const struct lanes *lanes, const struct wire *wire);

/* The level at which a lane spends its longest stretch after its first edge. */
bool lanes_idle_level(const struct lanes *lanes, unsigned number);

/* A lane's last edge before `time` and its first from then on; -1 and INT64_MAX for none. */
struct stretch {
    sed_time from;
    sed_time to;
};

struct stretch lanes_stretch_at(const struct lanes *lanes, unsigned number, sed_time time);

/* A pulse of one lane, and what the others do around its end. */
struct pulse {
    sed_time start; /* negative if the capture starts inside it */
    sed_time end;
    uint64_t levels;  /* just before its end */
    uint64_t moved;   /* those with an edge inside it */
    uint64_t toggled; /* those with an edge since the end of the pulse before */
};

struct pulses {
    struct pulse *list; /* the caller frees it */
    size_t count;
    uint64_t recorded; /* the lanes whose edges were kept up to the last pulse */
};

/* The first `most` pulses that a lane makes to the `active` level. */
struct pulses lanes_pulses(const struct lanes *lanes, unsigned number, bool active, size_t most);

#endif
