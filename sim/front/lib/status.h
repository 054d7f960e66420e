/* How the library's functions fail. */
#ifndef SIM_FRONT_LIB_STATUS_H
#define SIM_FRONT_LIB_STATUS_H

#include "model/pins.h"
#include "sim/base/error.h"
#include "sim/front/lib/sedlcd.h"

/* Each keeps the reason for sedlcd_last_error() and returns a negative status. */
int lib_fail(enum sedlcd_status status, const char *format, ...) PRINTF_LIKE(2);
int lib_fail_null(const char *argument);
int lib_fail_address(const struct sed_part *part, unsigned address);

static inline unsigned lib_last_address(const struct sed_part *part)
{
    return (unsigned)((sed_pins_of(part) & SED_A) >> SED_A_SHIFT);
}

#endif
