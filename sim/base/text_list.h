/* Lists of words, and a shell's quoting of them. */
#ifndef SIM_BASE_TEXT_LIST_H
#define SIM_BASE_TEXT_LIST_H

#include "sim/base/error.h"

#include <stddef.h>
#include <stdio.h>

/* Owns its texts. Once it has one, a NULL follows the last. Start it zeroed. */
struct text_list {
    char **items;
    unsigned count;
};

void text_list_add(struct text_list *list, const char *text, size_t length);
void text_list_free(struct text_list *list);

/* Adds the words of `line`, which white space parts and ' or " quotes. Nothing is expanded. */
bool text_list_split(struct text_list *list, const char *line, struct error *error);

/* Writes a space and the word, quoted if a shell would need that. */
void put_shell_word(FILE *out, const char *word);

#endif
