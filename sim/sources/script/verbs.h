/* The statements that do something, and what they share. script.c has the blocks. */
#ifndef SIM_SOURCES_SCRIPT_VERBS_H
#define SIM_SOURCES_SCRIPT_VERBS_H

#include "sim/sources/host/board_sink.h"
#include "sim/sources/script/words.h"

struct player {
    struct board_host driver;
    const struct board_config *config;
    const struct sed_part *part; /* the first chip's */
    const char *name;
    unsigned long line;          /* of the statement being played */
    uint8_t address;             /* where an addressed chip's next byte goes */
    const struct picture *glass; /* as last watched, until the next statement that is no `expect` */
};

/* A verb takes the words that it needs. The caller puts the place before its error. */
typedef bool verb_function(struct player *player, struct words *words, struct error *error);

/* bus_verbs.c */
verb_function play_reset, play_command, play_data, play_read, play_status;
verb_function play_page, play_column, play_address, play_mode, play_chips;

void player_set_page(struct player *player, unsigned page);
void player_set_column(struct player *player, unsigned column);
void player_write_data(struct player *player, uint8_t byte);

/* pin_verbs.c */
verb_function play_timing, play_cs, play_pins;

/* time_verbs.c */
verb_function play_wait, play_aim;

/* picture_verbs.c */
verb_function play_draw, play_expect;

/* condition.c: `holds` is 1 or 0, the passes that the block gets. */
bool take_condition(const struct board_config *config, struct words *words, unsigned *holds,
                    struct error *error);

/* A failed expectation, reported with the statement's file and line unless the input was ended
 * before it could be judged. */
void player_report(struct player *player, enum finding_id id, const char *format, ...)
    PRINTF_LIKE(3);

#endif
