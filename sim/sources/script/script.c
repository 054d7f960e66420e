/* Lines into statements, and the blocks that hold them. */
#include "sim/sources/script/script.h"

#include "sim/base/memory.h"
#include "sim/base/quantity.h"
#include "sim/sources/script/verbs.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define PICTURE_STEPS 10000

enum role { PLAIN, REPEAT, IF, END, VERSION };

static const struct verb {
    const char *name;
    verb_function *play;
    enum role role;
} verbs[] = {
    {"data", play_data, PLAIN},
    {"command", play_command, PLAIN},
    {"read", play_read, PLAIN},
    {"status", play_status, PLAIN},
    {"timing", play_timing, PLAIN},
    {"wait", play_wait, PLAIN},
    {"pins", play_pins, PLAIN},
    {"page", play_page, PLAIN},
    {"column", play_column, PLAIN},
    {"address", play_address, PLAIN},
    {"mode", play_mode, PLAIN},
    {"chips", play_chips, PLAIN},
    {"cs", play_cs, PLAIN},
    {"reset", play_reset, PLAIN},
    {"aim", play_aim, PLAIN},
    {"draw", play_draw, PLAIN},
    {"expect", play_expect, PLAIN},
    {"repeat", NULL, REPEAT},
    {"if", NULL, IF},
    {"end", NULL, END},
    {"version", NULL, VERSION},
};

struct statement {
    const struct verb *verb;
    unsigned long line;
    size_t first; /* its words, in the block's text */
    size_t last;
    unsigned passes; /* of a block */
    size_t after;    /* the statement that follows a block */
};

struct script {
    struct player player;
    unsigned long lines;
    bool begun;
    double added_steps;

    /* The outermost block, as far as it has come. */
    struct statement *statements;
    size_t count;
    char *text;
    size_t text_size;
    size_t capacity; /* in bytes, of each of the two */
    sed_time waits;
    struct {
        size_t statement;
        double passes; /* with those of the blocks around it */
    } open[SCRIPT_MAX_DEPTH];
    unsigned depth;
};

void player_report(struct player *player, enum finding_id id, const char *format, ...)
{
    if (board_input_ended(player->driver.board)) {
        return;
    }
    struct error report;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(report.message, sizeof report.message, format, arguments);
    va_end(arguments);
    fail_within(&report, player->name, player->line);
    board_add_finding(player->driver.board, id, report.message);
}

static bool host_is_well(const struct player *player, struct error *error)
{
    if (player->driver.host.now > BOARD_MAX_TIME && !board_input_ended(player->driver.board)) {
        return fail(error, "the script runs past the limit of %s of simulated time",
                    format_time(BOARD_MAX_TIME).text);
    }
    return !player->driver.host.failed || fail(error, "%s", player->driver.error.message);
}

static bool play(struct player *player, const struct verb *verb, struct words words,
                 unsigned long line, struct error *error)
{
    if (board_input_ended(player->driver.board)) {
        return true;
    }
    player->line = line;
    if (verb->play != play_expect) {
        player->glass = NULL;
    }
    bool played = verb->play(player, &words, error) && host_is_well(player, error) &&
                  words_done(&words, error);
    host_end_burst(&player->driver.host);
    return played || fail_within(error, player->name, line);
}

static bool play_range(struct script *script, size_t first, size_t after, struct error *error)
{
    for (size_t i = first; i < after; i = script->statements[i].after) {
        const struct statement *statement = &script->statements[i];
        struct words words = {script->text + statement->first, script->text + statement->last};
        if (statement->verb->role == PLAIN &&
            !play(&script->player, statement->verb, words, statement->line, error)) {
            return false;
        }
        for (unsigned pass = 0; pass < statement->passes; pass++) {
            if (!play_range(script, i + 1, statement->after, error)) {
                return false;
            }
        }
    }
    return true;
}

static double passes_here(const struct script *script)
{
    return script->depth > 0 ? script->open[script->depth - 1].passes : 1;
}

/* Counts what repetition adds before any of it is played, so that too much is refused at once. */
static bool count_work(struct script *script, const struct verb *verb, struct words words,
                       struct error *error)
{
    double passes = passes_here(script);
    struct words copy = words;
    sed_time wait = 0;
    if (script->depth > 0 && verb->play == play_wait &&
        words_time(&copy, "", 0, BOARD_MAX_TIME, &wait, error)) {
        if ((double)wait * passes > (double)(BOARD_MAX_TIME - script->waits)) {
            return fail(error, "the block waits past the limit of %s of simulated time",
                        format_time(BOARD_MAX_TIME).text);
        }
        script->waits += (sed_time)((double)wait * passes);
    }
    double written = verb->play == play_draw || verb->play == play_expect ? 1 + PICTURE_STEPS : 1;
    double played = written;
    while (words_left(&words)) {
        const char *star = strchr(words_take(&words), '*');
        unsigned long count = star != NULL ? strtoul(star + 1, NULL, 10) : 1;
        written += 1;
        played += count > 1 && count <= WORDS_MAX_RUN ? (double)count : 1;
    }
    script->added_steps += passes > 0 ? played * passes - written : 0;
    return script->added_steps <= SCRIPT_MAX_STEPS ||
           fail(error, "repetition adds more than the limit of %d steps", SCRIPT_MAX_STEPS);
}

static bool keep(struct script *script, const struct verb *verb, struct words words,
                 unsigned passes, struct error *error)
{
    size_t size = (size_t)(words.end - words.next);
    size_t needed = script->text_size + size + (script->count + 1) * sizeof(struct statement);
    if (needed > SCRIPT_MAX_BLOCK_BYTES) {
        return fail(error, "the block is larger than the limit of %d MiB",
                    SCRIPT_MAX_BLOCK_BYTES >> 20);
    }
    if (needed > script->capacity) {
        script->capacity = 2 * needed;
        script->statements = reallocate(script->statements, script->capacity, 1);
        script->text = reallocate(script->text, script->capacity, 1);
    }
    memcpy(script->text + script->text_size, words.next, size);
    script->statements[script->count] = (struct statement){
        .verb = verb,
        .line = script->lines,
        .first = script->text_size,
        .last = script->text_size + size,
        .passes = passes,
        .after = script->count + 1,
    };
    script->text_size += size;
    script->count++;
    return true;
}

static bool open_block(struct script *script, const struct verb *verb, struct words words,
                       struct error *error)
{
    if (script->depth == SCRIPT_MAX_DEPTH) {
        return fail(error, "blocks are nested deeper than the limit of %d", SCRIPT_MAX_DEPTH);
    }
    unsigned passes = 0;
    bool understood = verb->role == REPEAT
                          ? words_number(&words, "the count", SCRIPT_MAX_STEPS, &passes, error)
                          : take_condition(script->player.config, &words, &passes, error);
    if (!understood || !words_done(&words, error) || !count_work(script, verb, words, error)) {
        return false;
    }
    script->open[script->depth].statement = script->count;
    script->open[script->depth].passes = passes_here(script) * passes;
    script->depth++;
    return keep(script, verb, words, passes, error);
}

static bool close_block(struct script *script, const struct verb *verb, struct words words,
                        struct error *error)
{
    if (script->depth == 0) {
        return fail(error, "this 'end' has no 'repeat' or 'if'");
    }
    if (!words_done(&words, error) || !count_work(script, verb, words, error)) {
        return false;
    }
    script->depth--;
    script->statements[script->open[script->depth].statement].after = script->count;
    return true;
}

static bool check_version(const struct script *script, struct words words, struct error *error)
{
    unsigned version = 0;
    if (script->begun) {
        return fail(error, "'version' comes before every other statement");
    }
    if (!words_number(&words, "the version", UINT16_MAX, &version, error)) {
        return false;
    }
    if (version != SCRIPT_VERSION) {
        return fail(error, "the script is of version %u, and this release reads version %d",
                    version, SCRIPT_VERSION);
    }
    return words_done(&words, error);
}

static const struct verb *take_verb(struct words *words, struct error *error)
{
    for (size_t i = 0; i < COUNT_OF(verbs); i++) {
        if (words_match(words, verbs[i].name)) {
            return &verbs[i];
        }
    }
    fail(error, "'%.40s' is no statement", words->next);
    error_help(error, "The statements are:");
    for (size_t i = 0; i < COUNT_OF(verbs); i++) {
        error_help(error, " %s", verbs[i].name);
    }
    error_help(error, "\n");
    return NULL;
}

static bool take_statement(struct script *script, const struct verb *verb, struct words words,
                           struct error *error)
{
    switch (verb->role) {
    case VERSION:
        return check_version(script, words, error);
    case REPEAT:
    case IF:
        return open_block(script, verb, words, error);
    case END:
        return close_block(script, verb, words, error);
    default:
        return count_work(script, verb, words, error) &&
               (script->depth == 0 || keep(script, verb, words, 0, error));
    }
}

bool script_line(struct script *script, char *text, struct error *error)
{
    struct words words;
    script->lines++;
    if (!words_split(text, &words, error)) {
        return fail_within(error, script->player.name, script->lines);
    }
    if (!words_left(&words)) {
        return true;
    }
    const struct verb *verb = take_verb(&words, error);
    if (verb == NULL || !take_statement(script, verb, words, error)) {
        return fail_within(error, script->player.name, script->lines);
    }
    script->begun = true;
    if (script->depth > 0) {
        return true;
    }
    if (verb->role == PLAIN) {
        return play(&script->player, verb, words, script->lines, error);
    }
    size_t count = script->count;
    script->count = 0;
    script->text_size = 0;
    script->waits = 0;
    return play_range(script, 0, count, error);
}

bool script_end(struct script *script, struct error *error)
{
    struct player *player = &script->player;
    if (script->depth > 0) {
        const struct statement *open =
            &script->statements[script->open[script->depth - 1].statement];
        return fail_at(error, player->name, open->line, "this '%s' has no 'end'", open->verb->name);
    }
    if (!script->begun) {
        return fail(error, "%s: the script has no statements", player->name);
    }
    board_host_sync(&player->driver);
    return host_is_well(player, error) || fail_within(error, player->name, script->lines);
}

bool script_play(struct source *source, struct board *board, struct error *error)
{
    struct script *script = script_open(source_name(source), board);
    char *line = NULL;
    enum source_status status = SOURCE_OK;
    do {
        status = board_input_ended(board) ? SOURCE_END : source_line(source, &line, error);
    } while (status == SOURCE_OK && script_line(script, line, error));
    bool played = status == SOURCE_END && script_end(script, error);
    script_close(script);
    return played;
}

struct script *script_open(const char *name, struct board *board)
{
    struct script *script = allocate(1, sizeof *script);
    script->player.name = name;
    script->player.config = board_configuration(board);
    script->player.part = script->player.config->chips[0].part;
    board_host_init(&script->player.driver, board);
    return script;
}

void script_close(struct script *script)
{
    if (script != NULL) {
        free(script->statements);
        free(script->text);
        free(script);
    }
}
