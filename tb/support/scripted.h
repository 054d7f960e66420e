/* A board that a test drives with script statements. Whatever goes wrong fails the test. */
#ifndef TB_SUPPORT_SCRIPTED_H
#define TB_SUPPORT_SCRIPTED_H

#include "sim/sources/script/script.h"

struct scripted {
    struct board *board;
    struct script *script;
    char name[160]; /* the parts and the bus, for messages */
    struct board_result result;
};

/* False if $ONLY_PARTS lists parts, separated by spaces, and this board has another. */
bool parts_chosen(const char *parts);

/* Both engines, at the part's default supply. */
struct board_config scripted_config(const char *parts, enum sed_bus bus);

struct scripted *scripted_open(const struct board_config *config);
void scripted_close(struct scripted *run);

/* Plays whole lines, separated by newlines or semicolons. */
void scripted_play(struct scripted *run, const char *format, ...) PRINTF_LIKE(2);

/* The same, and completes the last access. False if the text is unusable. */
bool scripted_try(struct scripted *run, const char *text, struct error *error);

/* Completes the last access, and runs the board up to the script's time. */
void scripted_complete(struct scripted *run);

/* Each completes first. */
const struct board_result *scripted_result(struct scripted *run);
const struct picture *scripted_watch(struct scripted *run, unsigned frames);

/* Asserts that there was no error and no violation, and closes the run. */
void scripted_pass(struct scripted *run);

void assert_no_faults(const struct board *board, const char *name);

/* NULL if there is none. */
const struct timing_row *timing_in(const struct board_result *result, enum sed_symbol symbol);

#endif
