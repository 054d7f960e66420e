/* Prints every bin with a count of 0, so that one which no test reaches is still known. */
#include "tb/quality/coverage/bins.h"

int main(void)
{
    static const struct bins empty;
    for (size_t i = 0; i < sed_part_count(); i++) {
        const struct sed_part *part = sed_part_at(i);
        access_bins_print(&empty, part, stdout);
        behaviour_bins_print(&empty, part, stdout);
        for (enum sed_symbol symbol = 0; symbol < SED_SYMBOL_COUNT; symbol++) {
            limit_bins_print(part, symbol, false, false, stdout);
        }
    }
    return 0;
}
