/* The words of one statement, and the values that they spell. */
#ifndef SIM_SOURCES_SCRIPT_WORDS_H
#define SIM_SOURCES_SCRIPT_WORDS_H

#include "model/units.h"
#include "sim/base/error.h"

#include <stddef.h>

/* Each word ends in a NUL, and the next follows it. */
struct words {
    const char *next;
    const char *end;
};

/* A byte with the bits of it that count, some times over: "5A", "80/F0", "??", "00*132". */
struct byte_run {
    uint8_t value;
    uint8_t mask;
    unsigned count;
};

enum { WORDS_MAX_RUN = 1000000 };

/* Splits a line in place, and drops its comment. */
bool words_split(char *line, struct words *words, struct error *error);

static inline bool words_left(const struct words *words)
{
    return words->next < words->end;
}

/* NULL if there is none left. */
const char *words_take(struct words *words);

/* Takes the next word if it is this keyword, in any letter case. */
bool words_match(struct words *words, const char *keyword);

/* Each of these takes a value, or fails with a message that calls it `what`. */
bool words_text(struct words *words, const char *what, const char **text, struct error *error);
bool words_number(struct words *words, const char *what, unsigned most, unsigned *number,
                  struct error *error);
bool words_time(struct words *words, const char *what, sed_time least, sed_time most,
                sed_time *time, struct error *error);
bool words_byte(struct words *words, const char *what, uint8_t most, uint8_t *byte,
                struct error *error);
bool words_run(struct words *words, bool masked, struct byte_run *run, struct error *error);

/* `keywords` ends with NULL. */
bool words_keyword(struct words *words, const char *const *keywords, unsigned *index,
                   struct error *error);

bool words_done(const struct words *words, struct error *error);

/* One or two hex digits, with or without 0x. Returns what follows, or NULL. */
const char *parse_hex_byte(const char *text, uint8_t *byte);

#endif
