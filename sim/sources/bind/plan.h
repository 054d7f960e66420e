/* What is to go on each pin, as the steps of the binding work it out. */
#ifndef SIM_SOURCES_BIND_PLAN_H
#define SIM_SOURCES_BIND_PLAN_H

#include "sim/base/sentence.h"
#include "sim/sources/bind/aliases.h"
#include "sim/sources/bind/binding.h"

struct wire {
    const struct signal *signal; /* NULL for a pin that is tied or keeps its default */
    int index;                   /* the bit, as the signal's range numbers it */
    bool tied;
    bool inverted; /* for a tie: it is high */
    bool by_option;
    bool guessed;
    const struct signal *rival; /* another signal whose name fits as well */
};

/* What the signals' behaviour tells of the first chip's open pins. */
struct guess {
    enum sed_bus bus; /* SED_BUS_NONE if it tells nothing */
    sed_pins doubts;  /* the pins that matter and that it cannot tell */
    struct wire wires[SED_PIN_COUNT];
    unsigned moving_bits;    /* in the capture; 0 if they were not counted */
    struct sentence warning; /* of signals that may be the reset; often empty */
};

struct plan {
    const struct board_config *config;
    struct capture *capture; /* NULL for a script */
    struct wire wires[BOARD_MAX_CHIPS][SED_PIN_COUNT];
    unsigned option_buses; /* the buses whose own pin names --pin used */
    enum sed_bus bus;      /* the one whose signals are bound */
    struct guess offer;    /* what was guessed, whether or not it was applied */
};

static inline unsigned pin_number(sed_pins pins)
{
    return (unsigned)__builtin_ctzll(pins);
}

/* Visits each pin of a set, lowest first. */
#define FOR_EACH_PIN(PIN, PINS)                                                                    \
    for (sed_pins PIN##s_left = (PINS), PIN; ((PIN) = PIN##s_left & -PIN##s_left) != 0;            \
         PIN##s_left ^= (PIN))

static inline bool wire_is_set(const struct wire *wire)
{
    return wire->signal != NULL || wire->tied;
}

/* Where the wire's bit is in a value, counted from the right. */
uint32_t wire_position(const struct wire *wire);
bool wires_carry_the_same(const struct wire *one, const struct wire *other);

int signal_lowest_index(const struct signal *signal);

/* Whether `inner` lies in a scope inside the one that holds `outer`. A port often repeats a signal
 * of the scope around it under another identifier, and then the outer one is meant. */
bool signal_is_nested(const struct signal *inner, const struct signal *outer);

/* The pins that a signal or a tie may set. On a SED1526, SED_RES stands for a lone reset. */
sed_pins part_inputs(const struct sed_part *part);

/* The pins of a chip that have a signal or a tie. */
sed_pins plan_set_pins(const struct plan *plan, unsigned chip);

/* Whether some pin of some chip, other than those to `except`, has the wire's bit. */
bool plan_uses(const struct plan *plan, const struct wire *wire, sed_pins except);

/* The pins that the plan's bus cannot do without, and that the chip still lacks. */
sed_pins plan_missing_pins(const struct plan *plan, unsigned chip);

/* The pins that tell the chips of a board apart; 0 if it has one chip. */
sed_pins plan_own_pins(const struct plan *plan);

/* The last time of the input that counts. */
sed_time plan_until(const struct plan *plan);

/* options.c */
bool plan_apply_options(struct plan *plan, const char *const *options, size_t count,
                        struct error *error);

/* automatic.c: binds the other pins by name, and chooses the plan's bus. */
bool plan_complete(struct plan *plan, struct error *error);

/* advice.c: fails, with a --pin line, if a pin is missing or ambiguous. */
bool plan_check(const struct plan *plan, struct error *error);
void help_list_signals(const struct capture *capture, struct error *error);
void help_suggest_pin(const char *pin, const struct signal *signal, const char *bits,
                      struct error *error);

/* Whether the chips have an address bus, and with it nibble modes. */
bool plan_is_addressed(const struct plan *plan);

/* A SED1500 has no A7, so a byte-wide signal fits its address pins too. */
bool plan_is_address_byte(sed_pins pins, uint32_t width);

#endif
