/* The serial bus. An SCL edge sees every other pin at its old level. */
#include "sim/checks/timing/state.h"

static bool selected(sed_pins levels)
{
    return (levels & (SED_CS1_N | SED_CS2)) == SED_CS2;
}

static void clock_rose(struct checker *checker, const struct pin_change *change)
{
    struct serial_edges *edges = &checker->serial;
    sed_time now = change->time;
    checker->bus_used[SED_BUS_SERIAL] = true;
    measure_once(checker, SED_T_R, &checker->waiting_from, now);
    measure_once(checker, SED_T_CSS, &edges->select, now);
    measure_host(checker, SED_T_SLW, edges->fall, now);
    measure_host(checker, SED_T_SDS, edges->si_change, now);
    edges->selected_rise = now;
    edges->si_held_from = now;
    if ((change->events & SED_EVENT_ACCESS) != 0) {
        measure_host(checker, SED_T_SAS, edges->a0_change, now);
        edges->a0_held_from = now;
    }
}

static void clock_fell(struct checker *checker, const struct pin_change *change)
{
    struct serial_edges *edges = &checker->serial;
    edges->fall = change->time;
    if (selected(change->before)) {
        measure_host(checker, SED_T_SHW, edges->selected_rise, change->time);
        measure_host(checker, SED_T_SCYC, edges->selected_fall, change->time);
        edges->selected_fall = change->time;
    }
}

static void select_changed(struct checker *checker, const struct pin_change *change)
{
    struct serial_edges *edges = &checker->serial;
    if (selected(change->after)) {
        edges->select = change->time;
    } else {
        measure_once(checker, SED_T_CSH, &edges->selected_rise, change->time);
        edges->selected_fall = NO_EDGE;
    }
}

static void time_serial(struct checker *checker, const struct pin_change *change)
{
    struct serial_edges *edges = &checker->serial;
    if ((change->before & ~change->after & SED_SCL) != 0) {
        clock_fell(checker, change);
    } else if ((~change->before & change->after & SED_SCL) != 0 && selected(change->before)) {
        clock_rose(checker, change);
    }
    if ((change->changed & SED_SI) != 0) {
        measure_once(checker, SED_T_SDH, &edges->si_held_from, change->time);
        edges->si_change = change->time;
    }
    if ((change->changed & SED_A0) != 0) {
        measure_once(checker, SED_T_SAH, &edges->a0_held_from, change->time);
        edges->a0_change = change->time;
    }
    if (selected(change->before) != selected(change->after)) {
        select_changed(checker, change);
    }
}

void serial_restart(struct checker *checker)
{
    checker->serial = (struct serial_edges){NO_EDGE, NO_EDGE, NO_EDGE, NO_EDGE,
                                            NO_EDGE, NO_EDGE, NO_EDGE, NO_EDGE};
    checker->time_bus = time_serial;
}
