/* The 8080 and 6800 buses of the command families. */
#include "sim/checks/timing/state.h"

struct parallel_symbols {
    enum sed_symbol address_setup;
    enum sed_symbol address_hold;
    enum sed_symbol cycle;
    enum sed_symbol width[2]; /* write, read */
    enum sed_symbol gap_after[2];
    enum sed_symbol data_setup;
    enum sed_symbol data_hold;
    bool cycle_between_ends;
};

#define SYMBOLS_8080(WRITE_WIDTH, READ_WIDTH)                                                      \
    {                                                                                              \
        SED_T_AW8, SED_T_AH8, SED_T_CYC8, {(WRITE_WIDTH), (READ_WIDTH)}, {SED_T_CCHW, SED_T_CCHR}, \
            SED_T_DS8, SED_T_DH8, false                                                            \
    }
#define SYMBOLS_6800(BETWEEN_ENDS)                                                                 \
    {                                                                                              \
        SED_T_AW6, SED_T_AH6, SED_T_CYC6, {SED_T_EWHW, SED_T_EWHR}, {SED_T_EWLW, SED_T_EWLR},      \
            SED_T_DS6, SED_T_DH6, (BETWEEN_ENDS)                                                   \
    }

/* By bus. */
static const struct parallel_symbols usual_symbols[] = {SYMBOLS_8080(SED_T_CCLW, SED_T_CCLR),
                                                        SYMBOLS_6800(false)};
static const struct parallel_symbols sed1520_symbols[] = {SYMBOLS_8080(SED_T_CC, SED_T_CC),
                                                          SYMBOLS_6800(true)};

static void start_strobe(struct checker *checker, const struct pin_change *change)
{
    struct parallel_edges *edges = &checker->parallel;
    sed_time now = change->time;
    measure_once(checker, SED_T_R, &checker->waiting_from, now);
    if (sed_chip_in_reset(change->model, now)) {
        return;
    }
    checker->bus_used[checker->bus] = true;
    if (!edges->symbols->cycle_between_ends) {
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
    if (symbols->cycle_between_ends) {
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
        measure_once(checker, edges->symbols->data_hold, &edges->data_held_from, now);
        edges->data_change = now;
    }
    if ((change->events & SED_EVENT_STROBE_START) != 0) {
        start_strobe(checker, change);
    }
}

static bool strobe_level(enum sed_bus bus, sed_pins levels)
{
    const sed_pins both = SED_RD_E | SED_WR_RW;
    return bus == SED_BUS_6800 ? (levels & SED_RD_E) != 0 : (levels & both) != both;
}

/* A SED1520 whose /CS falls inside a strobe loses that access, so the model reports no strobe.
 * It is still an address that moved. */
static void time_with_select_as_address(struct checker *checker, const struct pin_change *change)
{
    struct parallel_edges *edges = &checker->parallel;
    bool was_active = strobe_level(checker->bus, change->before);
    bool active = strobe_level(checker->bus, change->after);
    if (was_active && !active && !edges->selected && edges->strobe.start != NO_EDGE) {
        if ((change->before & SED_CS1_N) == 0) {
            strobe_check_address(checker, &edges->strobe, change->time,
                                 edges->symbols->address_setup, edges->symbols->address_hold);
        }
        edges->strobe.start = NO_EDGE;
    }
    time_parallel(checker, change);
    if (active && !was_active && (change->after & SED_CS1_N) != 0 &&
        !sed_chip_in_reset(change->model, change->time)) {
        edges->strobe = strobe_starting(change->time, NO_EDGE);
        edges->selected = false;
    }
}

void parallel_restart(struct checker *checker)
{
    const struct sed_part *part = checker->setup.part;
    bool sed1520 = part->family == SED_FAMILY_1520;
    bool select_is_address = sed1520 && part->has_select;
    checker->parallel = (struct parallel_edges){
        .symbols = sed1520 ? &sed1520_symbols[checker->bus] : &usual_symbols[checker->bus],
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
    checker->time_bus = select_is_address ? time_with_select_as_address : time_parallel;
}
