/* The names that people give to the signals on each pin. */
#ifndef SIM_SOURCES_BIND_ALIASES_H
#define SIM_SOURCES_BIND_ALIASES_H

#include "model/pins.h"

#define BUS_BIT(BUS) (1U << (BUS))
#define ANY_BUS (BUS_BIT(SED_BUS_COUNT) - 1)

/* How surely a name means a pin. The lowest wins. */
enum rank {
    RANK_OPTION,    /* the user said so */
    RANK_EXACT,     /* res_n */
    RANK_DISPLAY,   /* lcd_rst */
    RANK_ALIAS,     /* /RST */
    RANK_DECORATED, /* rst_o */
    RANK_GENERIC,   /* reset, clk, data */
    RANK_NONE
};

struct meaning {
    sed_pins pins;  /* one pin, or SED_D or SED_A for a whole bus */
    unsigned buses; /* those on which the name means that */
    enum rank rank;
};

enum { MAX_MEANINGS = 3 };

/* What a name without scopes may mean on this part. Returns how many meanings there are. A SED1526
 * has no SED_RES, but a name may still mean it. */
size_t alias_meanings(const struct sed_part *part, const char *name,
                      struct meaning meanings[MAX_MEANINGS]);

/* The number in a name such as CS2, cs0_n or E1, which may say whose select or strobe it is; -1 if
 * it is no such name. */
int alias_chip_number(const struct sed_part *part, const char *name, struct meaning *meaning);

#endif
