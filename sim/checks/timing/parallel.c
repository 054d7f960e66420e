/* The 8080 and 6800 buses. */
#include "sim/checks/timing/state.h"

struct parallel_symbols {
    enum sed_symbol address_setup;
    enum sed_symbol address_hold;
    enum sed_symbol cycle;
    enum sed_symbol width[2]; /* write, read */
    enum sed_symbol gap_after[2];
    enum sed_symbol data_setup;
    enum sed_symbol data_hold;
};

/* By bus. A part has either tCC, or a width each for writes and reads. */
static const struct parallel_symbols symbols_by_bus[] = {
    {SED_T_AW8,
     SED_T_AH8,
     SED_T_CYC8,
     {SED_T_CCLW, SED_T_CCLR},
     {SED_T_CCHW, SED_T_CCHR},
     SED_T_DS8,
     SED_T_DH8},
    {SED_T_AW6,
     SED_T_AH6,
     SED_T_CYC6,
     {SED_T_EWHW, SED_T_EWHR},
     {SED_T_EWLW, SED_T_EWLR},
     SED_T_DS6,
     SED_T_DH6},
};
static const struct parallel_symbols symbols_with_one_width = {
    SED_T_AW8, SED_T_AH8, SED_T_CYC8, {SED_T_CC, SED_T_CC}, {SED_T_CCHW, SED_T_CCHR},
    SED_T_DS8, SED_T_DH8};

static void start_strobe(struct checker *checker, const struct pin_change *change)
{
    struct parallel_edges *edges = &checker->parallel;
    sed_time now = change->time;
    measure_once(checker, SED_T_R, &checker->waiting_from, now);
    if (sed_chip_in_reset(change->model, now)) {
        return;
    }
    checker->bus_used[checker->bus] = true;
    if (!edges->cycle_between_ends) {
        measure_host(checker, edges->symbols->cycle, edges->last_start, now);
    }
    measure_host(checker, edges->symbols->gap_after[edges->last_was_read], edges->last_end, now);
    edges->last_start = now;
    edges->strobe = strobe_starting(now, edges->address_change);
    edges->reading = (change->after & SED_WR_RW) != 0;
    edges->selected = true;
}

static void end_access(struct checker *checker, sed_time now)
{
    struct parallel_edges *edges = &checker->parallel;
    const struct parallel_symbols *symbols = edges->symbols;
    edges->address_held_from = strobe_check_address(checker, &edges->strobe, now,
                                                    symbols->address_setup, symbols->address_hold);
    measure_host(checker, symbols->width[edges->reading], edges->strobe.start, now);
    if (edges->cycle_between_ends) {
        measure_host(checker, symbols->cycle, edges->last_end, now);
    }
    if (!edges->reading) {
        measure_host(checker, symbols->data_setup, edges->data_change, now);
        edges->data_held_from = now;
    }
    edges->last_end = now;
    edges->last_was_read = edges->reading;
}

static void time_parallel(struct checker *checker, const struct pin_change *change)
{
    struct parallel_edges *edges = &checker->parallel;
    sed_time now = change->time;
    if ((change->events & SED_EVENT_STROBE_END) != 0) {
        if (edges->strobe.start != NO_EDGE && (change->events & SED_EVENT_ACCESS) != 0) {
            end_access(checker, now);
        }
        edges->strobe.start = NO_EDGE;
    }
    if ((change->changed & edges->address_pins) != 0) {
        measure_once(checker, edges->symbols->address_hold, &edges->address_held_from, now);
        strobe_note_move(&edges->strobe, now);
        edges->address_change = now;
    }
    if ((change->changed & SED_D) != 0) {
        measure_hold(checker, edges->symbols->data_hold, edges->symbols->data_setup,
                     &edges->data_held_from, now, ANY_PERIOD);
        edges->data_change = now;
    }
    if ((change->events & SED_EVENT_STROBE_START) != 0) {
        start_strobe(checker, change);
    }
}

/* A SED1520 whose /CS falls inside a strobe loses that access, so the model reports no strobe.
 * It is still an address that moved. */
static void time_with_select_as_address(struct checker *checker, const struct pin_change *change)
{
    struct parallel_edges *edges = &checker->parallel;
    struct sed_strobe_pins pins = sed_strobe_pins_of(checker->setup.part, checker->bus);
    bool was_active = sed_strobe_at(pins, change->before) != SED_STROBE_NONE;
    bool active = sed_strobe_at(pins, change->after) != SED_STROBE_NONE;
    if (was_active && !active && !edges->selected && edges->strobe.start != NO_EDGE) {
        if (change->was_selected) {
            strobe_check_address(checker, &edges->strobe, change->time,
                                 edges->symbols->address_setup, edges->symbols->address_hold);
        }
        edges->strobe.start = NO_EDGE;
    }
    time_parallel(checker, change);
    if (active && !was_active && !change->selected &&
        !sed_chip_in_reset(change->model, change->time)) {
        edges->strobe = strobe_starting(change->time, NO_EDGE);
        edges->selected = false;
    }
}

static struct strobe_limits strobe_limits_of(const struct checker *checker,
                                             const struct parallel_symbols *symbols)
{
    sed_time gap =
        shorter(minimum(checker, symbols->gap_after[0]), minimum(checker, symbols->gap_after[1]));
    return (struct strobe_limits){
        .width = shorter(minimum(checker, symbols->width[0]), minimum(checker, symbols->width[1])),
        .gap = longer(gap, minimum(checker, symbols->address_hold) +
                               minimum(checker, symbols->address_setup)),
        .cycle = minimum(checker, symbols->cycle),
    };
}

void parallel_restart(struct checker *checker)
{
    const struct sed_part *part = checker->setup.part;
    bool one_width = checker->bus == SED_BUS_8080 && checker->tallies[SED_T_CC].exists;
    bool select_is_address = part->select_is_address && (part->pins & SED_CS1_N) != 0;
    checker->parallel = (struct parallel_edges){
        .symbols = one_width ? &symbols_with_one_width : &symbols_by_bus[checker->bus],
        .cycle_between_ends = checker->bus == SED_BUS_6800 && part->ac->cycle_between_ends,
        .address_pins = SED_A0 | (checker->bus == SED_BUS_6800 ? SED_WR_RW : 0) |
                        (select_is_address ? SED_CS1_N : 0),
        .strobe = strobe_starting(NO_EDGE, NO_EDGE),
        .address_change = NO_EDGE,
        .data_change = NO_EDGE,
        .last_start = NO_EDGE,
        .last_end = NO_EDGE,
        .address_held_from = NO_EDGE,
        .data_held_from = NO_EDGE,
    };
    checker->strobe_limits = strobe_limits_of(checker, checker->parallel.symbols);
    checker->time_bus = select_is_address ? time_with_select_as_address : time_parallel;
}
