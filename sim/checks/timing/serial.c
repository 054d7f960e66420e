/* The serial bus. An SCL edge sees every other pin at its old level. */
#include "sim/checks/timing/state.h"

/* An SCL edge in the same sample as the deselect may have come after it, and then counts for
 * nothing. */
static sed_time trust_in_edge(const struct pin_change *change)
{
    return change->selected ? ANY_PERIOD : 0;
}

static void clock_rose(struct checker *checker, const struct pin_change *change)
{
    struct serial_edges *edges = &checker->serial;
    sed_time now = change->time;
    sed_time trust = trust_in_edge(change);
    checker->bus_used[SED_BUS_SERIAL] = true;
    measure_once(checker, SED_T_R, &checker->waiting_from, now);
    measure_trusted(checker, SED_T_CSS, edges->select, now, trust);
    measure_trusted(checker, SED_T_SLW, edges->fall, now, trust);
    measure_trusted(checker, SED_T_SDS, edges->si_change, now, trust);
    edges->select = NO_EDGE;
    edges->selected_rise = now;
    edges->si_held_from = now;

    /* Once a pulse is lost, this is not the eighth edge of the host's byte. */
    if ((change->events & SED_EVENT_ACCESS) != 0) {
        measure_trusted(checker, SED_T_SAS, edges->a0_change, now, checker->shortest_pulse);
        edges->a0_held_from = now;
    }
}

static void clock_fell(struct checker *checker, const struct pin_change *change)
{
    struct serial_edges *edges = &checker->serial;
    edges->fall = change->time;
    if (change->was_selected) {
        sed_time trust = trust_in_edge(change);
        measure_trusted(checker, SED_T_SHW, edges->selected_rise, change->time, trust);
        measure_trusted(checker, SED_T_SCYC, edges->selected_fall, change->time, trust);
        edges->selected_fall = change->time;
    }
}

static void select_changed(struct checker *checker, const struct pin_change *change)
{
    struct serial_edges *edges = &checker->serial;
    sed_time now = change->time;
    bool stray_rise = (~change->before & change->after & SED_SCL) != 0 &&
                      (change->events & SED_EVENT_ACCESS) == 0 && checker->setup.resolution != 0;
    if (change->selected) {
        measure_trusted(checker, SED_T_CSS, stray_rise ? now : NO_EDGE, now, 0);
        if (stray_rise && checker->setup.resolution > minimum(checker, SED_T_CSS)) {
            checker->decoding = DECODING_PULSES_LOST;
        }
        edges->select = now;
    } else {
        measure_trusted(checker, SED_T_CSH, edges->selected_rise, now, stray_rise ? 0 : ANY_PERIOD);
        edges->si_held_from = stray_rise ? NO_EDGE : edges->si_held_from;
        edges->selected_rise = NO_EDGE;
        edges->selected_fall = NO_EDGE;
    }
}

static void time_serial(struct checker *checker, const struct pin_change *change)
{
    struct serial_edges *edges = &checker->serial;
    if ((change->before & ~change->after & SED_SCL) != 0) {
        clock_fell(checker, change);
    } else if ((~change->before & change->after & SED_SCL) != 0 && change->was_selected) {
        clock_rose(checker, change);
    }
    if (change->was_selected != change->selected) {
        select_changed(checker, change);
    }
    if ((change->changed & SED_SI) != 0) {
        measure_hold(checker, SED_T_SDH, SED_T_SDS, &edges->si_held_from, change->time, ANY_PERIOD);
        edges->si_change = change->time;
    }
    if ((change->changed & SED_A0) != 0) {
        measure_hold(checker, SED_T_SAH, SED_T_SAS, &edges->a0_held_from, change->time,
                     checker->shortest_pulse);
        edges->a0_change = change->time;
    }
}

void serial_restart(struct checker *checker)
{
    checker->serial = (struct serial_edges){NO_EDGE, NO_EDGE, NO_EDGE, NO_EDGE,
                                            NO_EDGE, NO_EDGE, NO_EDGE, NO_EDGE};

    /* A first rise in the same sample as the select is lost too. */
    checker->shortest_pulse =
        shorter(shorter(minimum(checker, SED_T_SHW), minimum(checker, SED_T_SLW)),
                minimum(checker, SED_T_CSS));
    checker->time_bus = time_serial;
}
