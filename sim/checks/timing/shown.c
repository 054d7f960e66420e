/* The chip's own outputs as the input shows them, for --check-chip. The same `struct pads` that
 * times the RTL times them, with no delays added. */
#include "sim/checks/timing/state.h"

void shown_restart(struct checker *checker)
{
    pads_abandon(&checker->shown.pads);
    checker->shown.clock_rose = NO_EDGE;
    checker->shown.early[0] = NO_EDGE;
    checker->shown.early[1] = NO_EDGE;
}

static struct sed_port data_shown(const struct checker *checker)
{
    sed_pins driven = checker->setup.outputs_shown & SED_D & ~checker->pins.unknown;
    return (struct sed_port){checker->pins.level & driven, driven};
}

void shown_data(struct checker *checker, const struct pin_change *change)
{
    struct pads *pads = &checker->shown.pads;
    const struct sed_chip *model = change->model;
    if ((change->events & SED_EVENT_STROBE_END) != 0) {
        if (pads->port.driven == 0 || (change->events & SED_EVENT_ACCESS) == 0) {
            pads_abandon(pads);
        }
        pads_read_end(pads, change->time);
    }
    bool starts = (change->events & SED_EVENT_STROBE_START) != 0;
    if (starts && (sed_chip_port(model, change->time).driven & SED_D) != 0) {
        pads_read_start(pads, change->time, model);
    } else if (starts) {
        pads_abandon(pads); /* the host is writing, so D is its own by now */
    }
    bool follows_address = checker->tallies[SED_T_A1].exists && checker->addressed.walking;
    if (follows_address && (change->changed & SED_A) != 0) {
        pads_address_change(pads, change->time);
    }
    if ((change->changed & SED_D) == 0) {
        return;
    }

    /* Another level after a read may be the host's, so it shows when the chip let go at the latest.
     * That settles the minimum if it comes too soon, and otherwise nothing. */
    struct sed_port port = data_shown(checker);
    if (pads->read_ended != NO_EDGE && port.driven != 0) {
        sed_time held = change->time - pads->read_ended;
        if (held < minimum(checker, pads->release_symbol)) {
            pads_outputs(pads, change->time, (struct sed_port){0});
        }
        pads->read_ended = NO_EDGE;
    }
    pads_outputs(pads, change->time, port);
}

void checker_shown_timing(struct checker *checker, sed_time time, sed_pins levels)
{
    static const sed_pins pins[] = {SED_FR, SED_SYNC};
    static const enum sed_symbol symbols[] = {SED_T_DFR, SED_T_DSNC};
    struct shown_edges *edges = &checker->shown;
    sed_pins changed = (levels ^ edges->timing_levels) & checker->setup.outputs_shown;
    edges->timing_levels = levels;
    if (checker->bus == SED_BUS_NONE) {
        return;
    }
    sed_time last_rise = edges->clock_rose;
    bool rises = (changed & levels & SED_CL) != 0;
    if (rises) {
        edges->clock_rose = time;
    }

    /* A change while CL is low belongs to the nearer rise, which may be the one still to come. */
    for (unsigned i = 0; i < 2; i++) {
        sed_time early = edges->early[i];
        if (rises && early != NO_EDGE) {
            checker_measure_shown(checker, symbols[i],
                                  time - early < early - last_rise ? time : last_rise, early);
            edges->early[i] = NO_EDGE;
        }
        if ((changed & pins[i]) == 0 || edges->clock_rose == NO_EDGE) {
            continue;
        }
        if ((levels & SED_CL) != 0) {
            checker_measure_shown(checker, symbols[i], edges->clock_rose, time);
        } else {
            edges->early[i] = time;
        }
    }
}
