/* Arrays that grow one element at a time. */
#ifndef SIM_SOURCES_CAPTURE_ARRAY_H
#define SIM_SOURCES_CAPTURE_ARRAY_H

#include "sim/base/memory.h"

#include <stdbool.h>

/* Makes room for element number `count`. The capacity is the next power of two. */
static inline void *grow_array(void *array, size_t count, size_t size)
{
    bool full = (count & (count - 1)) == 0;
    return full ? reallocate(array, count == 0 ? 1 : 2 * count, size) : array;
}

#endif
