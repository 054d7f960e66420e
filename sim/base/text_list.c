#include "sim/base/text_list.h"

#include "sim/base/memory.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#define SHELL_SAFE "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+,-./:=_"

void text_list_add(struct text_list *list, const char *text, size_t length)
{
    list->items = reallocate(list->items, list->count + 2, sizeof *list->items);
    list->items[list->count++] = memcpy(allocate(length + 1, 1), text, length);
    list->items[list->count] = NULL;
}

void text_list_free(struct text_list *list)
{
    for (unsigned i = 0; i < list->count; i++) {
        free(list->items[i]);
    }
    free(list->items);
    *list = (struct text_list){0};
}

bool text_list_split(struct text_list *list, const char *line, struct error *error)
{
    char *word = allocate(strlen(line) + 1, 1);
    char quote = '\0';
    while (*line != '\0') {
        if (isspace((unsigned char)*line)) {
            line++;
            continue;
        }
        size_t length = 0;
        for (; *line != '\0' && (quote != '\0' || !isspace((unsigned char)*line)); line++) {
            if (*line == quote) {
                quote = '\0';
            } else if (quote == '\0' && (*line == '\'' || *line == '"')) {
                quote = *line;
            } else {
                word[length++] = *line;
            }
        }
        text_list_add(list, word, length);
    }
    free(word);
    return quote == '\0' || fail(error, "the options open a %c quote and do not close it", quote);
}

void put_shell_word(FILE *out, const char *word)
{
    if (word[0] != '\0' && word[strspn(word, SHELL_SAFE)] == '\0') {
        fprintf(out, " %s", word);
        return;
    }
    fputs(" '", out);
    for (; *word != '\0'; word++) {
        if (*word == '\'') {
            fputs("'\\''", out);
        } else {
            putc(*word, out);
        }
    }
    putc('\'', out);
}
