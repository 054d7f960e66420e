/* Each AC parameter of each family, met and missed. */
#include "tb/quality/coverage/bins.h"

void limit_bins_print(const struct sed_part *part, enum sed_symbol symbol, bool met, bool missed,
                      FILE *out)
{
    struct sed_limit limit;
    if (sed_limit_find(part, 0, symbol, &limit)) {
        const char *family = sed_family_name(part->family);
        const char *name = sed_symbol_info(symbol)->name;
        const char *whose = symbol == SED_T_DFR_IN ? " at a slave" : "";
        fprintf(out, "AC parameters\t%s: %s%s met\t%d\n", family, name, whose, met);
        fprintf(out, "AC parameters\t%s: %s%s missed\t%d\n", family, name, whose, missed);
    }
}
