/* Errors and warnings other than timing violations. A finding keeps each of its distinct causes,
 * and the repeats of a cause fold into a count. docs/findings.md says when each is raised. */
#ifndef SIM_CHECKS_FINDINGS_FINDINGS_H
#define SIM_CHECKS_FINDINGS_FINDINGS_H

#include "model/units.h"
#include "sim/base/error.h"

enum finding_id {
    /* Errors */
    FINDING_MISMATCH,
    FINDING_FPGA_MISMATCH,
    FINDING_CPU_CRASH,
    FINDING_INPUT_LEVEL,
    FINDING_NO_TRAFFIC,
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
    FINDING_OPERAND_RANGE,
    FINDING_COLUMN_OVERFLOW,
    FINDING_UNWRITTEN_PIXELS,
    FINDING_DISPLAY_OFF,
    FINDING_SUPPLY_OFF,
    FINDING_SUPPLY_RANGE,
    FINDING_RATIO_NOT_SET,
    FINDING_CONTRAST,
    FINDING_CLOCK_STOPPED,
    FINDING_OUT_OF_RANGE,
    FINDING_LONE_DUMMY_READ,
    FINDING_SHORT_READ,
    FINDING_UNANSWERED_READ,
    FINDING_PARTIAL_BYTE,
    FINDING_SPI_MODE,
    FINDING_UNDRIVEN_PIN,
    FINDING_BUS_CONTENTION,
    FINDING_UNDERSAMPLED,
    FINDING_TRUNCATED_INPUT,
    FINDING_COUNT
};

typedef uint64_t finding_set;

#define FINDING_BIT(ID) ((finding_set)1 << (ID))

enum {
    FINDING_MAX_CODES = 16,   /* of one finding; all further causes share the code "other" */
    FINDINGS_MAX_CAUSES = 96, /* of all findings together */
    FINDING_MESSAGE_SIZE = 640,
};

struct finding_cause {
    enum finding_id id;
    char code[20]; /* as in --waive ID:CODE; empty if the finding's causes have no codes */
    int chip;      /* -1 if it is about the board or the input */
    sed_time time; /* the time and the message are those of the first occurrence */
    uint64_t count;
    finding_set follows_from; /* the findings that would explain it */
    bool waived;              /* set by the verdict */
    char message[FINDING_MESSAGE_SIZE];
};

struct board_config;

/* The findings about one chip, or about the board. Start it zeroed, with `chip` set. */
struct findings {
    struct {
        uint64_t count;
        unsigned causes;
    } by_id[FINDING_COUNT];
    unsigned cause_count;
    int chip;

    /* May be NULL. Hears each occurrence, but not one that follows from another finding or whose
     * code is waived. */
    void (*on_finding)(void *context, enum finding_id id, const char *message);
    void *context;

    /* May be NULL. If its caller has no options, a message loses each sentence after the first that
     * names one. */
    const struct board_config *config;

    struct finding_cause causes[FINDINGS_MAX_CAUSES]; /* in the order that they came */
};

/* One or more occurrences of one cause. */
struct occurrence {
    enum finding_id id;
    sed_time time;
    const char *code; /* NULL for none */
    finding_set follows_from;
    uint64_t repeats; /* after the first */
};

void findings_note(struct findings *findings, struct occurrence occurrence, const char *format, ...)
    PRINTF_LIKE(3);

#define findings_add(FINDINGS, ID, TIME, ...)                                                      \
    findings_note((FINDINGS), (struct occurrence){.id = (ID), .time = (TIME)}, __VA_ARGS__)

/* Counts a repeat that nobody needs in words, which spares the caller their cost. If it returns
 * false, findings_note must follow. */
bool findings_count_repeat(struct findings *findings, struct occurrence occurrence);

/* The counts add up, and the earliest occurrence of each cause speaks for all. */
void findings_merge(struct findings *all, const struct findings *more);

/* Notes that `causes` would explain all that has been seen of `consequences`. */
void findings_blame(struct findings *findings, finding_set consequences, finding_set causes);

/* Forgets those findings. */
void findings_drop(struct findings *findings, finding_set ids);

/* The earliest cause of any of those findings, or NULL. */
const struct finding_cause *findings_first(const struct findings *findings, finding_set ids);

const char *finding_name(enum finding_id id); /* "no-reset" */
bool finding_is_error(enum finding_id id);

#endif
