/* The SED1500's addressed bus. What a strobe was for is known at its end, so it is timed then. */
#include "sim/checks/timing/state.h"

#define LOW_DATA ((sed_pins)0x0F)
#define LOW_ADDRESS (LOW_DATA << SED_A_SHIFT)

static void hold_address(struct addressed_edges *edges, enum sed_symbol symbol, sed_time from)
{
    edges->address_hold = symbol;
    edges->address_held_from = from;
    edges->address_held = edges->mode == SED_MODE_F8 ? LOW_ADDRESS : SED_A;
}

static void end_data_write(struct checker *checker, sed_time now)
{
    struct addressed_edges *edges = &checker->addressed;
    bool two_buses = edges->mode == SED_MODE_FC || edges->mode == SED_MODE_FE;
    bool nibble = edges->mode == SED_MODE_F8 || edges->mode == SED_MODE_FC;
    measure_host(checker, SED_T_W, edges->strobe.start, now);
    measure_host(checker, SED_T_DS, nibble ? edges->low_data_change : edges->data_change, now);
    edges->data_held_from = now;
    edges->data_held = nibble ? LOW_DATA : SED_D;

    /* On one bus the A pins carry the data too, so they may move inside the strobe. */
    hold_address(edges, SED_T_WR,
                 two_buses ? strobe_check_address(checker, &edges->strobe, now, SED_T_AW, SED_T_WR)
                           : now);
}

static void end_access(struct checker *checker, const struct sed_access *access, sed_time now)
{
    struct addressed_edges *edges = &checker->addressed;
    sed_time start = edges->strobe.start;
    checker->bus_used[SED_BUS_8080] = true;
    measure_once(checker, SED_T_PS, &edges->paused_from, start);
    if (access->kind == SED_ACCESS_ADDRESS) {
        measure_host(checker, SED_T_AS, start, now);
        hold_address(edges, SED_T_AH, now);
        edges->paused_from = now;
        return;
    }
    bool reading = access->kind == SED_ACCESS_READ;
    if ((access->flags & SED_FLAG_HIGH_NIBBLE) == 0) {
        measure_host(checker, edges->cycle, edges->byte_start, start);
        edges->byte_start = start;
        edges->cycle = reading ? SED_T_RC : SED_T_WC;
    }
    if ((access->flags & SED_FLAG_LOW_NIBBLE) != 0) {
        edges->paused_from = now;
    }
    if (!reading) {
        end_data_write(checker, now);
    }
}

static void note_changes(struct checker *checker, sed_pins changed, sed_time now)
{
    struct addressed_edges *edges = &checker->addressed;
    if ((changed & edges->address_held) != 0) {
        measure_once(checker, edges->address_hold, &edges->address_held_from, now);
    }
    if ((changed & edges->data_held) != 0) {
        measure_once(checker, SED_T_DH, &edges->data_held_from, now);
    }
    if ((changed & SED_A) != 0) {
        strobe_note_move(&edges->strobe, now);
        edges->address_change = now;
    }
    if ((changed & SED_D) != 0) {
        edges->data_change = now;
    }
    if ((changed & LOW_DATA) != 0) {
        edges->low_data_change = now;
    }
}

static void time_addressed(struct checker *checker, const struct pin_change *change)
{
    struct addressed_edges *edges = &checker->addressed;
    if ((change->events & SED_EVENT_ACCESS) != 0) {
        end_access(checker, &change->model->access, change->time);
    }
    note_changes(checker, change->changed, change->time);
    if ((change->after & SED_CS1_N) != 0) {
        edges->paused_from = NO_EDGE;
    }
    if ((change->events & SED_EVENT_STROBE_START) != 0) {
        edges->strobe = strobe_starting(change->time, edges->address_change);
        edges->mode = (enum sed_transfer)change->model->registers.transfer;
    }
}

void addressed_restart(struct checker *checker)
{
    checker->addressed = (struct addressed_edges){
        .strobe = strobe_starting(NO_EDGE, NO_EDGE),
        .address_change = NO_EDGE,
        .low_data_change = NO_EDGE,
        .data_change = NO_EDGE,
        .byte_start = NO_EDGE,
        .paused_from = NO_EDGE,
        .address_held_from = NO_EDGE,
        .data_held_from = NO_EDGE,
    };
    checker->time_bus = time_addressed;
}
