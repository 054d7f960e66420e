/* The script language of docs/scripts.md. */
#ifndef SIM_SOURCES_SCRIPT_SCRIPT_H
#define SIM_SOURCES_SCRIPT_SCRIPT_H

#include "sim/bench/board/board.h"
#include "sim/sources/capture/source.h"

enum {
    SCRIPT_VERSION = 1,
    SCRIPT_MAX_DEPTH = 16,
    SCRIPT_MAX_BLOCK_BYTES = 16 << 20, /* of an outermost block, which is held in memory */
    SCRIPT_MAX_STEPS = 100000000,      /* that repetition adds to a script */
};

/* Streams a script into a fresh board, on the board's bus. An expectation that fails is a finding;
 * false means that the script is unusable. */
bool script_play(struct source *source, struct board *board, struct error *error);

/* The same a line at a time, for a program that makes its script as it goes. */
struct script;

/* `name` is the file that messages name and that pictures are relative to. It is not copied. */
struct script *script_open(const char *name, struct board *board);
void script_close(struct script *script);

/* Plays the next line, or keeps it until its block ends. The text is overwritten. */
bool script_line(struct script *script, char *text, struct error *error);

/* Completes the last access. Fails if a block is open. More lines may follow. */
bool script_end(struct script *script, struct error *error);

#endif
