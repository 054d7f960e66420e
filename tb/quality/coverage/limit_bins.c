/* Each AC parameter of each series and of each compatible chip, met and missed. */
#include "tb/quality/coverage/bins.h"

void limit_bins_print(const struct sed_part *part, enum sed_symbol symbol, bool met, bool missed,
                      FILE *out)
{
    struct sed_limit limit;
    if (sed_limit_find(part, 0, symbol, &limit)) {
        const char *name = sed_symbol_info(symbol)->name;
        const char *whose = symbol == SED_T_DFR_IN ? " at a slave" : "";
        fprintf(out, "AC parameters\t%s: %s%s met\t%d\n", bins_owner(part), name, whose, met);
        fprintf(out, "AC parameters\t%s: %s%s missed\t%d\n", bins_owner(part), name, whose, missed);
    }
}
