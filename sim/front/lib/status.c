/* What the library says of itself. */
#include "sim/front/lib/status.h"

#include "model/part.h"
#include "sim/base/text.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

static _Thread_local char last_error[1024];

int lib_fail(enum sedlcd_status status, const char *format, ...)
{
    char raw[sizeof last_error];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(raw, sizeof raw, format, arguments);
    va_end(arguments);

    char *printable = status != SEDLCD_ERROR_MEMORY ? text_printable(raw) : NULL;
    snprintf(last_error, sizeof last_error, "%s", printable != NULL ? printable : raw);
    free(printable);
    return status;
}

int lib_fail_null(const char *argument)
{
    return lib_fail(SEDLCD_ERROR_ARGUMENT, "%s is NULL", argument);
}

const char *sedlcd_last_error(void)
{
    return last_error;
}

const char *sedlcd_version(void)
{
    return SEDLCD_VERSION;
}

const char *sedlcd_part_name(size_t index)
{
    return index < sed_part_count() ? sed_part_at(index)->name : NULL;
}

int lib_fail_address(const struct sed_part *part, unsigned address)
{
    return lib_fail(SEDLCD_ERROR_ARGUMENT, "%s has no address %u; its last is %u", part->name,
                    address, lib_last_address(part));
}
