/* nextpnr writes one statement a line, and the same delay for every corner and both edges. */
#include "rtl/fpga/timing/sdf.h"

#include "sim/base/memory.h"

#include <errno.h>
#include <search.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_WORDS = 12 };

struct reader {
    struct sdf *sdf;
    void *by_name; /* a search tree of struct name */
    char *instance;
    char *words[MAX_WORDS];
    size_t word_count;
};

struct name {
    const char *text;
    size_t node;
};

static int compare_names(const void *a, const void *b)
{
    return strcmp(((const struct name *)a)->text, ((const struct name *)b)->text);
}

/* Makes room for one more, doubling at each power of two. */
static void *grow(void *array, size_t count, size_t size)
{
    return (count & (count - 1)) == 0 ? reallocate(array, 2 * count + 1, size) : array;
}

/* A port of the present cell, or a whole path if `instance` is NULL. */
static size_t find_node(struct reader *reader, const char *instance, const char *port)
{
    char *text = allocate((instance != NULL ? strlen(instance) : 0) + strlen(port) + 2, 1);
    stpcpy(instance != NULL ? stpcpy(stpcpy(text, instance), "/") : text, port);

    struct sdf *sdf = reader->sdf;
    struct name *name = allocate(1, sizeof *name);
    *name = (struct name){text, sdf->node_count};
    struct name *known = *(struct name **)tsearch(name, &reader->by_name, compare_names);
    if (known != name) {
        free(text);
        free(name);
        return known->node;
    }
    sdf->nodes = grow(sdf->nodes, sdf->node_count, sizeof *sdf->nodes);
    sdf->nodes[sdf->node_count] = text;
    return sdf->node_count++;
}

/* Splits at spaces and brackets, in place. A backslash makes the next character part of a word. */
static void split(struct reader *reader, char *line)
{
    reader->word_count = 0;
    char *end = line;
    bool in_word = false;
    for (const char *next = line; *next != '\0'; next++) {
        if (strchr(" \t\r\n()", *next) != NULL) {
            *end = '\0';
            end += in_word;
            in_word = false;
            continue;
        }
        if (!in_word && reader->word_count < MAX_WORDS) {
            reader->words[reader->word_count++] = end;
        }
        in_word = true;
        next += next[0] == '\\' && next[1] != '\0';
        *end++ = *next;
    }
    *end = '\0';
}

/* The last of "min:typical:max", which is in ps. */
static bool parse_time(const char *triple, double *ns)
{
    const char *last = strrchr(triple, ':');
    if (last == NULL) {
        return false;
    }
    char *end = NULL;
    *ns = (double)strtol(last + 1, &end, 10) / 1000;
    return end != last + 1 && *end == '\0';
}

/* INTERCONNECT or IOPATH, from, to, rising delay, falling delay. */
static bool read_arc(struct reader *reader, const char *instance)
{
    char **word = reader->words;
    double rise = 0;
    double fall = 0;
    if (reader->word_count != 5 || !parse_time(word[3], &rise) || !parse_time(word[4], &fall)) {
        return false;
    }
    struct sdf_arc arc = {
        .from = find_node(reader, instance, word[1]),
        .to = find_node(reader, instance, word[2]),
        .delay = rise > fall ? rise : fall,
        .clocked = instance != NULL && strstr(word[1], "CLK") != NULL,
    };
    struct sdf *sdf = reader->sdf;
    sdf->arcs = grow(sdf->arcs, sdf->arc_count, sizeof arc);
    sdf->arcs[sdf->arc_count++] = arc;
    return true;
}

/* SETUPHOLD, edge, data, edge, clock, setup, hold. */
static bool read_check(struct reader *reader)
{
    char **word = reader->words;
    struct sdf_check check = {0};
    if (reader->word_count != 7 || !parse_time(word[5], &check.setup) ||
        !parse_time(word[6], &check.hold)) {
        return false;
    }
    check.data = find_node(reader, reader->instance, word[2]);
    check.clock = find_node(reader, reader->instance, word[4]);
    check.falling = strcmp(word[3], "negedge") == 0;
    struct sdf *sdf = reader->sdf;
    sdf->checks = grow(sdf->checks, sdf->check_count, sizeof check);
    sdf->checks[sdf->check_count++] = check;
    return true;
}

static bool read_statement(struct reader *reader)
{
    const char *keyword = reader->word_count > 0 ? reader->words[0] : "";
    const char *argument = reader->word_count > 1 ? reader->words[1] : "";
    if (strcmp(keyword, "INSTANCE") == 0) {
        free(reader->instance);
        reader->instance = copy_text(argument);
    } else if (strcmp(keyword, "TIMESCALE") == 0) {
        return strcmp(argument, "1ps") == 0;
    } else if (strcmp(keyword, "INTERCONNECT") == 0) {
        return read_arc(reader, NULL);
    } else if (strcmp(keyword, "IOPATH") == 0) {
        return read_arc(reader, reader->instance);
    } else if (strcmp(keyword, "SETUPHOLD") == 0) {
        return read_check(reader);
    }
    return true;
}

bool sdf_read(struct sdf *sdf, const char *path, struct error *error)
{
    *sdf = (struct sdf){0};
    FILE *file = fopen(path, "r");
    if (file == NULL) {
        return fail(error, "%s: %s", path, strerror(errno));
    }
    struct reader reader = {.sdf = sdf, .instance = copy_text("")};
    char *line = NULL;
    size_t size = 0;
    bool ok = true;
    for (unsigned long number = 1; ok && getline(&line, &size, file) > 0; number++) {
        split(&reader, line);
        ok = read_statement(&reader) ||
             fail_at(error, path, number, "this %s is not as nextpnr writes it", reader.words[0]);
    }
    free(line);
    free(reader.instance);
    tdestroy(reader.by_name, free);
    fclose(file);
    return ok;
}

void sdf_free(struct sdf *sdf)
{
    for (size_t i = 0; i < sdf->node_count; i++) {
        free(sdf->nodes[i]);
    }
    free(sdf->nodes);
    free(sdf->arcs);
    free(sdf->checks);
}
