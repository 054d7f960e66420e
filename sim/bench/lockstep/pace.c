#include "sim/bench/lockstep/pace.h"

#include "sim/setup/config.h"

#define SHORTEST_PHASE (30 * SED_NS)
#define SHORTEST_CYCLE (166 * SED_NS)
#define SHORTEST_MODE_GAP (200 * SED_NS)

struct pace pace_make(enum sed_bus bus)
{
    return (struct pace){LONG_AGO, LONG_AGO, LONG_AGO, LONG_AGO, LONG_AGO, bus};
}

enum rush pace_note(struct pace *pace, sed_time time, const struct sed_chip *model, unsigned events)
{
    bool rushed = time - pace->reset_edge < SHORTEST_MODE_GAP ||
                  (model->bus == SED_BUS_SERIAL && time - pace->access < SHORTEST_CYCLE);
    const unsigned strobe_edges = SED_EVENT_STROBE_START | SED_EVENT_STROBE_END;
    bool short_phase =
        time - pace->strobe_edge < SHORTEST_PHASE || (events & strobe_edges) == strobe_edges;
    if ((events & strobe_edges) != 0) {
        rushed |= short_phase;
        pace->strobe_edge = time;
    }
    if ((events & SED_EVENT_ACCESS) != 0) {
        pace->access = time;
    }
    if ((events & (SED_EVENT_RESET_BEGIN | SED_EVENT_RESET_END)) != 0) {
        pace->reset_edge = time;
    }
    if (model->bus != pace->bus) {
        pace->bus = model->bus;
        pace->bus_change = time;
    }
    if ((events & SED_EVENT_STROBE_START) != 0) {
        rushed |= time - pace->strobe_start < SHORTEST_CYCLE;
        pace->strobe_start = time;
        if (time - pace->bus_change < SHORTEST_MODE_GAP) {
            return RUSH_STRAPS;
        }
        if (short_phase) {
            return RUSH_GAP;
        }
    }
    return rushed ? RUSH_TIMED : RUSH_NONE;
}
