/* The host: turns resets, writes and reads into timed pin changes, for any part and bus.
 *
 *     struct host host;
 *     host_init(&host, config, sink);
 *     host_reset(&host);
 *     host_write(&host, 0, 0xAF);
 *     host_flush(&host);
 *
 * The caller owns the struct. The changes go to a sink, which sim/sources/host/board_sink.h makes
 * from a board. docs/scripts.md describes the waveforms. */
#ifndef SIM_SOURCES_HOST_HOST_H
#define SIM_SOURCES_HOST_HOST_H

#include "model/codes.h"
#include "sim/chip/input_pins.h"
#include "sim/setup/config.h"
#include "sim/sources/host/times.h"

/* Calls come in order of time. After one returns false the host is `failed` and makes no more. */
struct host_sink {
    void *context;

    /* Once for each instant, with an element for each chip. The first call is at time 0. */
    bool (*drive)(void *context, sed_time time, const struct input_pins *pins);

    /* What a chip drives as a read strobe is about to end. May be NULL. */
    bool (*sample)(void *context, sed_time time, unsigned chip, struct sed_port *port);
};

/* How long the chips stay selected. */
enum host_select {
    HOST_SELECT_BURST, /* until host_end_burst */
    HOST_SELECT_BYTE,
    HOST_SELECT_HELD,   /* until other chips are chosen */
    HOST_SELECT_STROBE, /* chip select is the strobe; where it cannot be, as HOST_SELECT_BYTE */
};

enum { HOST_NO_DATA = -1, HOST_MAX_CHANGES = 32 };

struct host_change {
    sed_time time;
    unsigned chips; /* a bit for each */
    sed_pins mask;
    struct input_pins to;
};

/* Pins that share a setup and a hold time. */
struct host_group {
    sed_time changed;
    sed_time held_until;
};

struct host {
    sed_time now;    /* nothing can be added before this; the end of the latest strobe or wait */
    unsigned chosen; /* a bit for each chip */
    bool failed;
    struct host_times times; /* may be changed between accesses */

    /* The rest is the host's own. */
    struct host_sink sink;
    const struct sed_part *part; /* the first chip's */
    enum sed_bus bus;
    unsigned chip_count;
    unsigned selectable; /* the chips that have a chip select */
    sed_pins idle;       /* the levels of the strobes, selects and resets between accesses */
    struct host_chip {
        sed_pins free;             /* the pins that it has and the user has not tied */
        struct input_pins pins;    /* at `now`, and not yet handed to the sink */
        struct input_pins planned; /* once every queued change is made */
        enum sed_transfer mode;
    } chips[BOARD_MAX_CHIPS];
    struct input_pins sent[BOARD_MAX_CHIPS];
    struct host_change queue[HOST_MAX_CHANGES]; /* by time */
    unsigned queued;

    enum host_select select_mode;
    sed_pins select_pin;
    sed_pins selected; /* the pin that is active for an access or a burst, or 0 */
    unsigned selected_chips;
    struct host_group address;
    struct host_group data;
    struct host_group select;
    sed_time start_after; /* bounds on the next strobe */
    sed_time end_after;
    bool on_time; /* those bounds come from an override, so setups shrink to fit */
    sed_time
        setup_room; /* what a data setup may shrink to: the room after a strobe like the last */
    sed_time reset_began;
    sed_time aim;
};

/* The configuration has passed board_config_check. All chips are chosen at first. */
void host_init(struct host *host, const struct board_config *config, struct host_sink sink);

/* All that follows goes to these chips, a bit for each. */
void host_choose(struct host *host, unsigned chips);

/* `pin` is SED_CS1_N or SED_CS2. The other of the two stays active. */
void host_set_select(struct host *host, enum host_select mode, sed_pins pin);

/* A hardware reset. The SED1500 has none, and is initialised to the mode that it was last given. */
void host_reset(struct host *host);

/* The two edges of a reset, for traffic in between. */
void host_reset_begin(struct host *host);
void host_reset_end(struct host *host);

/* The SED1500's four writes that load its command register from any mode. */
void host_initialise(struct host *host, uint8_t command);

/* `address` is A0, or A6-A0 on the SED1500, where the host follows each change of mode. */
void host_write(struct host *host, unsigned address, uint8_t byte);

/* From the first chosen chip. HOST_NO_DATA if it left the bus undriven, and on the serial bus,
 * where no pin moves. */
int host_read(struct host *host, unsigned address);

void host_end_burst(struct host *host);

/* Sets pins of the chosen chips, once the last access has had its hold and recovery times. Before
 * anything else, it sets the levels at power-up. */
void host_set_pins(struct host *host, sed_pins mask, struct input_pins to);

/* The next access ends, or the next reset or host_set_pins begins, at `time` unless it is past. */
void host_aim(struct host *host, sed_time time);

void host_wait(struct host *host, sed_time duration);

/* Completes the last access, and hands every change to the sink. */
void host_flush(struct host *host);

#endif
