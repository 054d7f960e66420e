/* One run, from opening its input to its verdict. `run` and `random` differ only in the player. */
#ifndef SIM_FRONT_CLI_RUN_H
#define SIM_FRONT_CLI_RUN_H

#include "sim/front/cli/files.h"
#include "sim/front/cli/terminal.h"

struct run {
    struct call *call;
    struct source *source;
    struct capture *capture;
    struct binding *binding;
    struct board *board;
    struct picture expected;
    struct files files;
    struct progress progress;
    struct board_result result;
    struct report report;
};

struct player {
    void *context;

    /* Before the board exists. Opens the input, if there is one, and names it in the report. */
    bool (*open)(void *context, struct run *run, struct error *error);

    /* Plays the traffic, and may go on to board_finish. */
    bool (*play)(void *context, struct run *run, struct error *error);
};

enum status run_with(struct call *call, const struct player *player, struct error *error);

enum status run_input(struct call *call, struct error *error);
enum status run_random(struct call *call, struct error *error);

#endif
