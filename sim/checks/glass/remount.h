/* Finds the view of the glass that shows the expected picture. */
#ifndef SIM_CHECKS_GLASS_REMOUNT_H
#define SIM_CHECKS_GLASS_REMOUNT_H

#include "sim/checks/glass/glass.h"

/* Adds sentences with the options for that view, and the modules that have it, if there is one. */
void advise_on_view(struct sentence *advice, const struct whole_glass *glass,
                    const struct picture *expected);

#endif
