/* The address around a strobe, on any parallel bus. */
#include "sim/checks/timing/state.h"

static bool nearer_start(const struct strobe *strobe, sed_time move, sed_time end)
{
    return move - strobe->start < end - move;
}

/* Whether this could be two legal strobes, with the address moving in a gap that no sample shows.
 */
static bool may_hide_a_gap(const struct checker *checker, const struct strobe *strobe, sed_time end)
{
    const struct strobe_limits *least = &checker->strobe_limits;
    sed_time period = checker->setup.resolution;
    return period > least->gap && strobe->first_move - strobe->start + period > least->width &&
           end - strobe->last_move + period > least->width &&
           end - strobe->start + period > least->cycle + least->width;
}

sed_time strobe_check_address(struct checker *checker, const struct strobe *strobe, sed_time end,
                              enum sed_symbol setup, enum sed_symbol hold)
{
    sed_time first = strobe->first_move;
    sed_time last = strobe->last_move;
    if (last == NO_EDGE) {
        measure_host(checker, setup, strobe->address_set, strobe->start);
        return end;
    }
    sed_time trust = ANY_PERIOD;
    if (may_hide_a_gap(checker, strobe, end)) {
        trust = checker->strobe_limits.gap;
        checker->decoding = DECODING_PULSES_LOST;
    }
    if (nearer_start(strobe, last, end)) {
        measure_trusted(checker, setup, last, strobe->start, trust);
        return end;
    }
    if (nearer_start(strobe, first, end)) {
        measure_trusted(checker, setup, first, strobe->start, trust);
        measure_trusted(checker, hold, end, last, trust);
    } else {
        measure_host(checker, setup, strobe->address_set, strobe->start);
        measure_trusted(checker, hold, end, first, trust);
    }
    return NO_EDGE;
}
