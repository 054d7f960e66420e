/* The search for the lanes that could be a bus: each wiring whose signals behave as that bus's do
 * is scored by the sense that its bytes make. */
#ifndef SIM_SOURCES_BIND_WIRINGS_H
#define SIM_SOURCES_BIND_WIRINGS_H

#include "sim/sources/bind/lanes.h"
#include "sim/sources/bind/sense.h"

enum {
    CONVINCING_POINTS = 20, /* of sense, for a wiring to be believed */
    CLEAR_LEAD = 8,         /* over every wiring that means something else */
    MOST_STROBES = 1 << 12
};

/* The lane on each pin, by the pin's number; NO_LANE for none. */
struct pinout {
    uint8_t lanes[SED_PIN_COUNT];
};

struct wiring {
    enum sed_bus bus;
    struct pinout pinout;
    struct sense sense;
    int score;         /* the sense's points, and those for how the signals behave */
    size_t selections; /* how often the chip is selected for an access */
    bool picks;        /* the select was guessed, and leaves out more than a stray pulse */
    bool shares;       /* and another device's select takes those */
    bool needs_select; /* without it the bytes would differ */
};

struct wirings {
    const struct lanes *lanes;
    struct sense_table table;
    struct wiring *list; /* those that are worth a second look; the caller frees it */
    size_t count;
    uint64_t work; /* accesses that were scored */
};

/* The pin whose pulses take the writes. */
sed_pins wirings_strobe(enum sed_bus bus);

/* Adds the wirings of one bus in which the `fixed` pins keep their lanes in `given`, and the others
 * take lanes from `spare`. False if the search is too long, and so is not complete. */
bool wirings_search(struct wirings *wirings, enum sed_bus bus, sed_pins fixed,
                    const struct pinout *given, uint64_t spare);

/* The byte on D as a pulse ends. */
uint8_t wirings_byte(const struct pinout *pinout, const struct pulse *pulse);

#endif
