#include "sim/checks/findings/findings.h"

#include <stdarg.h>
#include <stdio.h>

static const char *const names[FINDING_COUNT] = {
    [FINDING_MISMATCH] = "mismatch",
    [FINDING_READ_MISMATCH] = "read-mismatch",
    [FINDING_PICTURE_MISMATCH] = "picture-mismatch",
    [FINDING_NO_RESET] = "no-reset",
    [FINDING_HELD_IN_RESET] = "held-in-reset",
    [FINDING_POWER_UP_NOISE] = "power-up-noise",
    [FINDING_WRONG_BUS] = "wrong-bus",
    [FINDING_PAGE_NOT_SET] = "page-not-set",
    [FINDING_ILLEGAL_SETTING] = "illegal-setting",
    [FINDING_UNKNOWN_COMMAND] = "unknown-command",
    [FINDING_COLUMN_OVERFLOW] = "column-overflow",
    [FINDING_UNWRITTEN_PIXELS] = "unwritten-pixels",
    [FINDING_DISPLAY_OFF] = "display-off",
    [FINDING_SUPPLY_OFF] = "supply-off",
    [FINDING_SUPPLY_RANGE] = "supply-range",
    [FINDING_RATIO_NOT_SET] = "ratio-not-set",
    [FINDING_CLOCK_STOPPED] = "clock-stopped",
    [FINDING_LONE_DUMMY_READ] = "lone-dummy-read",
    [FINDING_SHORT_READ] = "short-read",
    [FINDING_PARTIAL_BYTE] = "partial-byte",
    [FINDING_SPI_MODE] = "spi-mode",
    [FINDING_UNDRIVEN_PIN] = "undriven-pin",
    [FINDING_BUS_CONTENTION] = "bus-contention",
    [FINDING_UNDERSAMPLED] = "undersampled",
    [FINDING_TRUNCATED_INPUT] = "truncated-input",
};

void findings_add(struct findings *findings, enum finding_id id, sed_time time, const char *format,
                  ...)
{
    struct finding *finding = &findings->by_id[id];
    bool first = finding->count++ == 0;
    if (!first && findings->on_finding == NULL) {
        return;
    }
    char repeat[sizeof finding->message];
    char *message = first ? finding->message : repeat;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof repeat, format, arguments);
    va_end(arguments);
    if (first) {
        finding->id = id;
        finding->chip = findings->chip;
        finding->time = time;
    }
    if (findings->on_finding != NULL) {
        findings->on_finding(findings->context, id, message);
    }
}

const char *finding_name(enum finding_id id)
{
    return names[id];
}

bool finding_is_error(enum finding_id id)
{
    return id <= FINDING_PICTURE_MISMATCH;
}
