/* Which signal of a capture goes to which pin, and playing the capture into a board. */
#ifndef SIM_SOURCES_BIND_BINDING_H
#define SIM_SOURCES_BIND_BINDING_H

#include "sim/bench/board/board.h"
#include "sim/sources/capture/capture.h"

/* One line of the report. */
struct binding_row {
    int chip;           /* -1 for all chips */
    const char *pin;    /* "d" for a whole bus */
    const char *signal; /* the signal as --pin would name it, or "0" or "1" */
    const char *how;    /* "by name", "by --pin", "guessed", "tied" or "resting" */
};

struct binding;

/* `options` are the arguments of --pin. `config` comes with its parts, and its bus if the user gave
 * one; this sets the bus otherwise, and the ties and the bound pins. With no capture, as for a
 * script, the options can only tie pins. A capture that only counts samples takes its period from
 * `config`. The capture must outlive the binding. */
struct binding *binding_make(struct capture *capture, const char *const *options,
                             size_t option_count, struct board_config *config, struct error *error);
void binding_free(struct binding *binding);

const struct binding_row *binding_rows(const struct binding *binding, size_t *count);

/* Streams the whole capture into the board, up to its last timestamp. */
bool binding_play(struct binding *binding, struct board *board, struct error *error);

/* Which channel is on a pin. False if the pin is tied or keeps its default. */
bool binding_channel(const struct binding *binding, unsigned chip, sed_pins pin, uint32_t *channel,
                     bool *inverted);

/* In place of binding_play, for live signals: set the channels that changed, then drive the board
 * with that instant. A channel is unknown until it is set, and one that no pin uses is ignored. */
struct tracker *binding_follow(const struct binding *binding, struct board *board);
void tracker_set(struct tracker *tracker, uint32_t channel, enum level level);
bool tracker_drive(struct tracker *tracker, sed_time time, struct error *error);
void tracker_close(struct tracker *tracker);

#endif
