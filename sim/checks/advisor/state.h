/* What the advisor's files share.
 *
 * A message gives the fault and then the fix. It names a command-line option only in a sentence of
 * its own, which is dropped for a caller that cannot give the option. */
#ifndef SIM_CHECKS_ADVISOR_STATE_H
#define SIM_CHECKS_ADVISOR_STATE_H

#include "sim/base/quantity.h"
#include "sim/checks/advisor/advisor.h"

/* What any fault that corrupts the host's bytes may bring with it. */
#define GARBLE                                                                                     \
    (FINDING_BIT(FINDING_UNKNOWN_COMMAND) | FINDING_BIT(FINDING_OPERAND_RANGE) |                   \
     FINDING_BIT(FINDING_ILLEGAL_SETTING) | FINDING_BIT(FINDING_PAGE_NOT_SET) |                    \
     FINDING_BIT(FINDING_COLUMN_OVERFLOW) | FINDING_BIT(FINDING_LONE_DUMMY_READ))

/* What a set-up that never arrived whole brings with it. */
#define DEAD_SCREEN                                                                                \
    (FINDING_BIT(FINDING_DISPLAY_OFF) | FINDING_BIT(FINDING_SUPPLY_OFF) |                          \
     FINDING_BIT(FINDING_RATIO_NOT_SET) | FINDING_BIT(FINDING_CONTRAST) |                          \
     FINDING_BIT(FINDING_CLOCK_STOPPED) | FINDING_BIT(FINDING_UNWRITTEN_PIXELS))

enum { LONGEST_SET_UP = 64 }; /* in bytes */

/* A command's history, to say why a setting is missing. A time that has not come is NO_EDGE. */
struct command_record {
    sed_time sent;
    sed_time undone;
    const char *undone_by; /* NULL while it is in force */
    sed_time swallowed;    /* by a reset, since it was last taken */
    sed_time as_operand;   /* likewise, by a command that was still waiting for its operand */
    uint8_t operand_of;
};

#define NO_RECORD                                                                                  \
    ((struct command_record){.sent = NO_EDGE, .swallowed = NO_EDGE, .as_operand = NO_EDGE})

/* Pin activity that belongs to another bus than the chip's. */
struct clue {
    uint64_t count;
    sed_time first;
};

/* What the host's serial pins have done. */
struct serial_watch {
    uint8_t byte;    /* the last eight bits */
    uint64_t clocks; /* rising edges in this select */
    uint64_t most_clocks;
    uint64_t selects; /* with a clock in them, and of those the ones that ended inside a byte */
    uint64_t partial_selects;
    uint64_t a0_moved_in_byte; /* the last such byte of this select, counted from 1 */
    bool cut_by_reset;         /* a reset ended inside a byte of this select */
    bool shifted_by_reset;     /* and whole bytes followed, in this select or an earlier one */
    bool idles_high;
    sed_time rose;     /* while SCL is high after a selected rise */
    sed_time si_moved; /* first, since then */

    /* SI's changes between the bits of a byte, and those that followed a rise */
    uint64_t changes;
    struct clue after_rise;
    uint64_t no_hold;       /* of those, the ones that missed tSDH by half or more */
    bool after_last_rise;   /* of a byte, with SCL idling low */
    bool before_first_rise; /* of a select */
};

struct advisor {
    struct advisor_setup setup;
    const struct sed_chip *model;
    const struct sed_part *part;
    sed_time now;
    struct input_pins before; /* the pins up to this instant, and from it */
    struct input_pins pins;
    sed_pins watched;         /* those whose changes matter even when the model reports nothing */
    sed_pins moved;           /* every pin that ever changed */
    finding_set dead_because; /* at the end: the faults that would explain any dead screen */

    bool reset_seen;
    sed_time reset_began;
    bool settled; /* the first reset has ended, or the display has been on */
    uint64_t accesses;
    uint64_t accesses_at_reset;
    sed_time first_access;
    sed_time data_moved;      /* last, before the first access */
    struct clue hurried_data; /* such changes that came one sample after another */
    struct command_record commands[SED_COMMAND_COUNT];
    uint64_t codes; /* command bytes, and of those the ones with a pin at x or z */
    uint64_t undriven_codes;
    uint8_t last_code;
    bool data_swallowed;
    bool column_ignored; /* inside read-modify-write, so that data went astray */

    /* What the chip was written, to spot a pin that is stuck or a bit order that is reversed */
    uint8_t bits_set;
    uint8_t bits_clear;
    bool took_data;
    bool began_with_data;
    bool display_on_cut;      /* A0 rose inside that command */
    bool early_commands[256]; /* the values among the first LONGEST_SET_UP bytes */
    bool early_data[256];

    enum sed_bus bus;
    bool host_bus_used;
    bool was_selected;
    uint64_t both_strobes;  /* times that /RD and /WR fell together */
    struct clue lost_bytes; /* sent on the host's bus while the chip had another one, or none */
    struct clue foreign[SED_BUS_COUNT];
    struct serial_watch serial;

    sed_time read_start;    /* the strobe's start, or the last change of address in a 2-bus read */
    enum sed_transfer mode; /* at the strobe's start */
    sed_pins undriven;      /* in the byte being sent */
    sed_time dummy_read;    /* until a second read follows */
    unsigned register_writes; /* to the SED1500's command register, since /CS fell */
};

/* The message's arguments are worked out only if somebody will read it. */
#define ADVISE_AS(ADVISOR, CODE, FOLLOWS_FROM, ID, ...)                                            \
    do {                                                                                           \
        struct occurrence seen = {(ID), (ADVISOR)->now, (CODE), (FOLLOWS_FROM), 0};                \
        if (!findings_count_repeat((ADVISOR)->setup.findings, seen)) {                             \
            findings_note((ADVISOR)->setup.findings, seen, __VA_ARGS__);                           \
        }                                                                                          \
    } while (0)
#define ADVISE(ADVISOR, ID, ...) ADVISE_AS(ADVISOR, NULL, 0, ID, __VA_ARGS__)
#define ADVISE_CODE(ADVISOR, ID, CODE, ...) ADVISE_AS(ADVISOR, CODE, 0, ID, __VA_ARGS__)
#define ADVISE_BECAUSE(ADVISOR, CAUSES, ID, ...) ADVISE_AS(ADVISOR, NULL, CAUSES, ID, __VA_ARGS__)

static inline enum sed_bus host_bus(const struct advisor *advisor)
{
    return advisor->setup.config->bus;
}

static inline bool has_command(const struct advisor *advisor, enum sed_command command)
{
    return sed_part_has_command(advisor->part, command);
}

static inline unsigned code_of(const struct advisor *advisor, enum sed_command command,
                               unsigned value)
{
    return sed_command_code(advisor->part, command, value);
}

static inline bool in_force(const struct advisor *advisor, enum sed_command command)
{
    const struct command_record *record = &advisor->commands[command];
    return record->sent != NO_EDGE && record->undone_by == NULL;
}

static inline finding_set if_raised(const struct advisor *advisor, enum finding_id id)
{
    return advisor->setup.findings->by_id[id].count != 0 ? FINDING_BIT(id) : 0;
}

static inline finding_set misplaced_because(const struct advisor *advisor)
{
    return advisor->column_ignored ? if_raised(advisor, FINDING_ILLEGAL_SETTING) : 0;
}

static inline bool never_written(const struct advisor *advisor)
{
    return (advisor->bits_set | advisor->bits_clear) == 0;
}

static inline bool a0_looks_stuck(const struct advisor *advisor)
{
    return advisor->accesses > LONGEST_SET_UP && !advisor->took_data &&
           (advisor->moved & SED_A0) == 0;
}

static inline bool a0_moved_in_this_byte(const struct advisor *advisor)
{
    return advisor->serial.a0_moved_in_byte != 0 &&
           8 * advisor->serial.a0_moved_in_byte == advisor->serial.clocks;
}

static inline unsigned unknown_codes(const struct advisor *advisor)
{
    return advisor->setup.findings->by_id[FINDING_UNKNOWN_COMMAND].causes;
}

/* Corrupt bytes would hardly have switched the display on with known codes. */
static inline bool bytes_made_sense(const struct advisor *advisor)
{
    return advisor->model->registers.display_on && advisor->setup.config->preset_count == 0 &&
           unknown_codes(advisor) <= 1;
}

static inline void note_clue(struct clue *clue, sed_time time)
{
    if (clue->count++ == 0) {
        clue->first = time;
    }
}

/* Part of a message, returned by value. */
struct phrase {
    char text[240];
};

#define NO_PHRASE ((struct phrase){""})

/* advisor.c */
struct phrase phrase(const char *format, ...) PRINTF_LIKE(1);
struct phrase name_pin(const struct advisor *advisor, sed_pins pins); /* the lowest of them */
sed_time least_time(const struct advisor *advisor, enum sed_symbol symbol);

/* commands.c */
void commands_check(struct advisor *advisor);
void commands_reset(struct advisor *advisor);
void commands_deselected(struct advisor *advisor);
struct phrase name_codes(const struct advisor *advisor, enum sed_command command); /* "20-27" */
struct phrase why_missing(const struct advisor *advisor, enum sed_command command);
finding_set missing_because(const struct advisor *advisor, enum sed_command command);

/* data.c */
void data_check(struct advisor *advisor);
void data_check_ignored_read(struct advisor *advisor);
void data_address_moved(struct advisor *advisor);
void data_stop_reading(struct advisor *advisor);
const char *check_direction(const struct advisor *advisor); /* the fix for writes taken as reads */

/* buses.c */
void buses_start(struct advisor *advisor);
void buses_watch(struct advisor *advisor, sed_pins changed, unsigned events);
void buses_finish(struct advisor *advisor);

/* serial.c. The last returns those of its findings that corrupt the host's bytes. */
void serial_start(struct advisor *advisor);
void serial_watch(struct advisor *advisor, sed_pins changed, unsigned events);
void serial_reset_changed(struct advisor *advisor, bool ends_power_up);
finding_set serial_finish(struct advisor *advisor);

/* resets.c */
void resets_watch(struct advisor *advisor, unsigned events);
void resets_note_byte(struct advisor *advisor);
void resets_note_lost(struct advisor *advisor, sed_time time, uint64_t bytes);
void resets_finish(struct advisor *advisor);
struct phrase name_reset_pins(const struct advisor *advisor);

/* silence.c: why the chip took no access. The last gives a sentence and its fix. */
void silence_data_moved(struct advisor *advisor);
void silence_finish(struct advisor *advisor, struct findings *board);
struct phrase why_silent(const struct advisor *advisor);

/* screen.c, supply.c and ratings.c */
void screen_finish(struct advisor *advisor);
struct phrase a0_fault(const struct advisor *advisor); /* that sent data as commands, if any */
void supply_finish(struct advisor *advisor);
void ratings_finish(struct advisor *advisor);

#endif
