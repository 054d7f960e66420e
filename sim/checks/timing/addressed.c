/* The SED1500's addressed bus. What a strobe was for is known at its end, so it is timed then. */
#include "sim/checks/timing/state.h"

#define LOW_DATA ((sed_pins)0x0F)
#define LOW_ADDRESS (LOW_DATA << SED_A_SHIFT)

static bool has_two_buses(const struct addressed_edges *edges)
{
    return edges->mode == SED_MODE_FC || edges->mode == SED_MODE_FE;
}

/* Where an access has several strobes, a lost one makes the chip mistake what the rest are for. */
static sed_time trust_in_phase(const struct checker *checker)
{
    return checker->addressed.mode == SED_MODE_FE ? ANY_PERIOD : checker->shortest_pulse;
}

static void start_cycle(struct checker *checker, enum sed_symbol cycle, sed_time time,
                        sed_time trust)
{
    struct addressed_edges *edges = &checker->addressed;
    measure_trusted(checker, edges->cycle, edges->cycle_start, time, trust);
    edges->cycle_start = time;
    edges->cycle = cycle;
}

static void hold_address(struct addressed_edges *edges, enum sed_symbol symbol, sed_time from)
{
    edges->address_hold = symbol;
    edges->address_held_from = from;
    edges->address_held = edges->mode == SED_MODE_F8 ? LOW_ADDRESS : SED_A;
}

static void end_address_strobe(struct checker *checker, sed_time now)
{
    struct addressed_edges *edges = &checker->addressed;
    sed_time valid = edges->mode == SED_MODE_F8 ? edges->low_address_change : edges->address_change;
    measure_trusted(checker, SED_T_AS, longer(valid, edges->strobe.start), now,
                    trust_in_phase(checker));
    hold_address(edges, SED_T_AH, now);
    edges->paused_from = now;
}

static void end_data_write(struct checker *checker, sed_time now)
{
    struct addressed_edges *edges = &checker->addressed;
    bool nibble = edges->mode == SED_MODE_F8 || edges->mode == SED_MODE_FC;
    sed_time trust = trust_in_phase(checker);
    measure_trusted(checker, SED_T_W, edges->strobe.start, now, trust);
    measure_trusted(checker, SED_T_DS, nibble ? edges->low_data_change : edges->data_change, now,
                    trust);
    edges->data_held_from = now;
    edges->data_held = nibble ? LOW_DATA : SED_D;

    /* In the 1-bus modes the address is latched by now, and the A pins may carry the data. */
    if (has_two_buses(edges)) {
        hold_address(edges, SED_T_WR,
                     strobe_check_address(checker, &edges->strobe, now, SED_T_AW, SED_T_WR));
    }
}

static void end_access(struct checker *checker, const struct sed_access *access, sed_time now)
{
    struct addressed_edges *edges = &checker->addressed;
    sed_time start = edges->strobe.start;
    checker->bus_used[SED_BUS_8080] = true;
    measure_trusted(checker, SED_T_PS, edges->paused_from, start, trust_in_phase(checker));
    edges->paused_from = NO_EDGE;
    if (access->kind == SED_ACCESS_ADDRESS) {
        end_address_strobe(checker, now);
        return;
    }
    bool reading = access->kind == SED_ACCESS_READ;
    if ((access->flags & SED_FLAG_HIGH_NIBBLE) == 0 && edges->cycle_start < start) {
        start_cycle(checker, reading ? SED_T_RC : SED_T_WC, start, trust_in_phase(checker));
    }
    if ((access->flags & SED_FLAG_LOW_NIBBLE) != 0) {
        edges->paused_from = now;
    }
    if (reading) {
        sed_time waited = now - longer(start, edges->cycle_start) - checker->setup.resolution;
        checker->too_fast |= waited < checker->tallies[SED_T_A0].limit.max;
    } else {
        end_data_write(checker, now);
    }
}

/* In a 2-bus read each change of A starts a new read cycle. A change in the sample after another
 * may be part of the same one, whose pins did not switch quite together. */
static void walk_in_read(struct checker *checker, sed_time now)
{
    struct addressed_edges *edges = &checker->addressed;
    bool second_nibble = edges->paused_from != NO_EDGE;
    if (edges->cycle_start < edges->strobe.start && !second_nibble) {
        start_cycle(checker, SED_T_RC, edges->strobe.start, trust_in_phase(checker));
    }
    start_cycle(checker, SED_T_RC, now,
                is_one_sample(checker, now - edges->address_change) ? 0 : ANY_PERIOD);
}

static void note_changes(struct checker *checker, sed_pins changed, sed_time now)
{
    struct addressed_edges *edges = &checker->addressed;
    if ((changed & edges->address_held) != 0) {
        measure_hold(checker, edges->address_hold, SED_T_AS, &edges->address_held_from, now,
                     trust_in_phase(checker));
    }
    if ((changed & edges->data_held) != 0) {
        measure_hold(checker, SED_T_DH, SED_T_DS, &edges->data_held_from, now,
                     trust_in_phase(checker));
    }
    if ((changed & SED_A) != 0) {
        strobe_note_move(&edges->strobe, now);
        edges->address_change = now;
    }
    if ((changed & LOW_ADDRESS) != 0) {
        edges->low_address_change = now;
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
    if ((change->events & SED_EVENT_STROBE_END) != 0) {
        edges->walking = false;
    }
    if (edges->walking && (change->changed & SED_A) != 0) {
        walk_in_read(checker, change->time);
    }
    note_changes(checker, change->changed, change->time);
    if (!change->selected) {
        edges->paused_from = NO_EDGE;
    }
    if ((change->events & SED_EVENT_STROBE_START) != 0) {
        edges->strobe = strobe_starting(change->time, edges->address_change);
        edges->mode = (enum sed_transfer)change->model->registers.transfer;
        edges->walking = has_two_buses(edges) && (change->after & SED_WR_RW) != 0;
    }
}

void addressed_restart(struct checker *checker)
{
    checker->addressed = (struct addressed_edges){
        .strobe = strobe_starting(NO_EDGE, NO_EDGE),
        .address_change = NO_EDGE,
        .low_address_change = NO_EDGE,
        .low_data_change = NO_EDGE,
        .data_change = NO_EDGE,
        .cycle_start = NO_EDGE,
        .paused_from = NO_EDGE,
        .address_held_from = NO_EDGE,
        .data_held_from = NO_EDGE,
    };
    checker->strobe_limits = (struct strobe_limits){
        .width = minimum(checker, SED_T_W),
        .gap = minimum(checker, SED_T_WR) + minimum(checker, SED_T_AW),
        .cycle = minimum(checker, SED_T_WC),
    };
    checker->shortest_pulse = shorter(minimum(checker, SED_T_AS), minimum(checker, SED_T_PS));
    checker->time_bus = time_addressed;
}
