/* The address around a strobe, on any parallel bus. */
#include "sim/checks/timing/state.h"

static bool nearer_start(const struct strobe *strobe, sed_time move, sed_time end)
{
    return move - strobe->start < end - move;
}

sed_time strobe_check_address(struct checker *checker, const struct strobe *strobe, sed_time end,
                              enum sed_symbol setup, enum sed_symbol hold)
{
    sed_time first = strobe->first_move;
    sed_time last = strobe->last_move;
    if (last == NO_EDGE || nearer_start(strobe, last, end)) {
        measure_host(checker, setup, last == NO_EDGE ? strobe->address_set : last, strobe->start);
        return end;
    }
    bool late_too = nearer_start(strobe, first, end);
    measure_host(checker, setup, late_too ? first : strobe->address_set, strobe->start);
    measure_host(checker, hold, end, late_too ? last : first);
    return NO_EDGE;
}
