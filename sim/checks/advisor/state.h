/* What the advisor's files share. */
#ifndef SIM_CHECKS_ADVISOR_STATE_H
#define SIM_CHECKS_ADVISOR_STATE_H

#include "sim/base/quantity.h"
#include "sim/checks/advisor/advisor.h"

#define NOT_SEEN ((sed_time)-1)

/* A command's history, to say why a setting is missing. */
struct command_record {
    sed_time sent; /* NOT_SEEN if it never was */
    sed_time undone;
    const char *undone_by; /* NULL while it is in force */
};

/* Pin activity that belongs to another bus than the chip's. */
struct clue {
    uint64_t count;
    sed_time first;
};

struct advisor {
    struct advisor_setup setup;
    const struct sed_chip *model;
    const struct sed_part *part;
    sed_time now;
    struct input_pins before; /* the pins up to this instant, and from it */
    struct input_pins pins;
    sed_pins watched; /* those whose changes matter even when the model reports nothing */

    bool reset_seen;
    sed_time reset_began;
    bool settled; /* the first reset has ended, or the display has been on */
    uint64_t accesses;
    uint64_t accesses_at_reset;
    sed_time first_access;
    struct command_record commands[SED_COMMAND_COUNT];

    enum sed_bus bus;
    bool host_bus_used;
    struct clue lost_bytes; /* sent on the host's bus while the chip had another one, or none */
    unsigned lost_bits;
    struct clue foreign[SED_BUS_COUNT];
    sed_pins moved; /* every pin that ever changed */

    sed_time strobe_start;
    sed_time address_change;
    enum sed_transfer mode; /* at the strobe's start */
    unsigned serial_bits;
    sed_pins undriven;        /* in the byte being sent */
    sed_time dummy_read;      /* until a second read follows */
    unsigned register_writes; /* to the SED1500's command register, since /CS fell */
};

#define ADVISE(ADVISOR, ID, ...)                                                                   \
    findings_add((ADVISOR)->setup.findings, (ID), (ADVISOR)->now, __VA_ARGS__)

static inline bool is_family(const struct advisor *advisor, enum sed_family family)
{
    return advisor->part->family == family;
}

static inline bool like_1565(const struct advisor *advisor)
{
    return is_family(advisor, SED_FAMILY_1565) || is_family(advisor, SED_FAMILY_1575);
}

static inline bool selected_by(const struct advisor *advisor, sed_pins levels)
{
    return ((levels ^ SED_CS2) & advisor->model->wiring.select) == 0;
}

static inline bool in_force(const struct advisor *advisor, enum sed_command command)
{
    const struct command_record *record = &advisor->commands[command];
    return record->sent != NOT_SEEN && record->undone_by == NULL;
}

/* Part of a message, returned by value. */
struct phrase {
    char text[160];
};

struct phrase phrase(const char *format, ...) PRINTF_LIKE(1);

/* commands.c */
void commands_check(struct advisor *advisor);
void commands_reset(struct advisor *advisor);
void commands_deselected(struct advisor *advisor);
struct phrase why_missing(const struct advisor *advisor, enum sed_command command);

/* data.c */
void data_check(struct advisor *advisor);
void data_check_ignored_read(struct advisor *advisor);
void data_stop_reading(struct advisor *advisor);

/* buses.c */
void buses_start(struct advisor *advisor);
void buses_watch(struct advisor *advisor, sed_pins changed, unsigned events);
void buses_finish(struct advisor *advisor);

/* resets.c */
void resets_watch(struct advisor *advisor, unsigned events);
void resets_note_lost(struct advisor *advisor, sed_time time, uint64_t bytes);
void resets_finish(struct advisor *advisor);

/* screen.c */
void screen_finish(struct advisor *advisor);

#endif
