/* Errors and warnings other than timing violations. Repeats fold into a count. */
#ifndef SIM_CHECKS_FINDINGS_FINDINGS_H
#define SIM_CHECKS_FINDINGS_FINDINGS_H

#include "model/units.h"
#include "sim/base/error.h"

enum finding_id {
    /* Errors */
    FINDING_MISMATCH,
    FINDING_READ_MISMATCH,
    FINDING_PICTURE_MISMATCH,
    /* Warnings */
    FINDING_NO_RESET,
    FINDING_HELD_IN_RESET,
    FINDING_POWER_UP_NOISE,
    FINDING_WRONG_BUS,
    FINDING_PAGE_NOT_SET,
    FINDING_ILLEGAL_SETTING,
    FINDING_UNKNOWN_COMMAND,
    FINDING_COLUMN_OVERFLOW,
    FINDING_UNWRITTEN_PIXELS,
    FINDING_DISPLAY_OFF,
    FINDING_SUPPLY_OFF,
    FINDING_SUPPLY_RANGE,
    FINDING_RATIO_NOT_SET,
    FINDING_CLOCK_STOPPED,
    FINDING_LONE_DUMMY_READ,
    FINDING_SHORT_READ,
    FINDING_PARTIAL_BYTE,
    FINDING_SPI_MODE,
    FINDING_UNDRIVEN_PIN,
    FINDING_BUS_CONTENTION,
    FINDING_UNDERSAMPLED,
    FINDING_TRUNCATED_INPUT,
    FINDING_COUNT
};

struct finding {
    enum finding_id id;
    int chip;      /* -1 if it is about the board or the input */
    sed_time time; /* the time and the message are those of the first occurrence */
    uint64_t count;
    bool waived; /* set by the board */
    char message[640];
};

/* The findings about one chip, or about the board. Start it zeroed, with `chip` set. */
struct findings {
    struct finding by_id[FINDING_COUNT];
    int chip;
    void (*on_finding)(void *context, enum finding_id id, const char *message);
    void *context;
};

void findings_add(struct findings *findings, enum finding_id id, sed_time time, const char *format,
                  ...) PRINTF_LIKE(4);

const char *finding_name(enum finding_id id); /* "no-reset" */
bool finding_is_error(enum finding_id id);

#endif
