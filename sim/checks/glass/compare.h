/* Compares the glass with a golden picture. */
#ifndef SIM_CHECKS_GLASS_COMPARE_H
#define SIM_CHECKS_GLASS_COMPARE_H

#include "sim/checks/glass/picture.h"

#include <stddef.h>

/* If they differ, `message` says how, which shift, mirror or inversion would make them match, and
 * which options would. The expected picture may be enlarged by a whole factor. */
bool pictures_match(const struct picture *seen, const struct picture *expected, char *message,
                    size_t size);

/* A copy of `expected` at the scale of `seen`, or as it is if it is no enlargement. */
struct picture picture_at_scale(const struct picture *expected, const struct picture *seen);

#endif
