#include "tb/support/scripted.h"

#include "model/ratings.h"
#include "sim/base/memory.h"
#include "sim/base/quantity.h"
#include "tb/support/unit.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

bool parts_chosen(const char *parts)
{
    const char *only = getenv("ONLY_PARTS");
    if (only == NULL || only[0] == '\0') {
        return true;
    }
    char list[512];
    snprintf(list, sizeof list, " %s ", only);
    struct board_config config = scripted_config(parts, SED_BUS_NONE);
    for (unsigned chip = 0; chip < config.chip_count; chip++) {
        char word[32];
        snprintf(word, sizeof word, " %s ", config.chips[chip].part->name);
        if (strstr(list, word) == NULL) {
            return false;
        }
    }
    return true;
}

struct board_config scripted_config(const char *parts, enum sed_bus bus)
{
    struct board_config config = board_config_default();
    struct error error;
    if (!board_config_set_parts(&config, parts, &error)) {
        fail_msg("%s", error.message);
    }
    config.bus = bus;
    config.supply.vdd = config.chips[0].part->ratings->default_vdd;
    return config;
}

struct scripted *scripted_open(const struct board_config *config)
{
    struct error error;
    struct board *board = board_open(config, &error);
    if (board == NULL) {
        fail_msg("%s", error.message);
    }
    struct scripted *run = allocate(1, sizeof *run);
    snprintf(run->name, sizeof run->name, "%s x%u on %s", config->chips[0].part->name,
             config->chip_count, sed_bus_name(config->bus));
    run->board = board;
    run->script = script_open(run->name, board);
    return run;
}

void scripted_close(struct scripted *run)
{
    script_close(run->script);
    board_close(run->board);
    free(run);
}

static bool play_lines(struct scripted *run, const char *text, struct error *error)
{
    char *copy = copy_text(text);
    bool played = true;
    for (char *rest = copy; rest != NULL && played;) {
        played = script_line(run->script, strsep(&rest, ";\n"), error);
    }
    free(copy);
    return played;
}

bool scripted_try(struct scripted *run, const char *text, struct error *error)
{
    return play_lines(run, text, error) && script_end(run->script, error);
}

void scripted_play(struct scripted *run, const char *format, ...)
{
    char text[2048];
    va_list arguments;
    va_start(arguments, format);
    int length = vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    assert_in_range(length, 0, sizeof text - 1);
    struct error error;
    if (!play_lines(run, text, &error)) {
        fail_msg("%s, in: %s", error.message, text);
    }
}

void scripted_complete(struct scripted *run)
{
    struct error error;
    if (!script_end(run->script, &error)) {
        fail_msg("%s", error.message);
    }
}

const struct board_result *scripted_result(struct scripted *run)
{
    scripted_complete(run);
    board_result(run->board, &run->result);
    return &run->result;
}

const struct picture *scripted_watch(struct scripted *run, unsigned frames)
{
    scripted_complete(run);
    const struct picture *picture = board_watch(run->board, frames);
    scripted_complete(run);
    return picture;
}

void assert_no_faults(const struct board *board, const char *name)
{
    static struct board_result result;
    board_result(board, &result);
    if (result.finding_count > 0 && finding_is_error(result.findings[0].id)) {
        fail_msg("%s: %s", name, result.findings[0].message);
    }
    for (unsigned i = 0; i < result.timing.row_count; i++) {
        const struct timing_row *row = &result.timing.rows[i];
        if (row->violations != 0) {
            fail_msg("%s: %s is %s at %s", name, sed_symbol_info(row->symbol)->name,
                     format_time(row->first.measured).text, format_time(row->first.to).text);
        }
    }
    assert_false(board_has_faults(board));
}

void scripted_pass(struct scripted *run)
{
    scripted_play(run, "wait 1us");
    scripted_complete(run);
    assert_no_faults(run->board, run->name);
    scripted_close(run);
}

const struct timing_row *timing_in(const struct board_result *result, enum sed_symbol symbol)
{
    for (unsigned i = 0; i < result->timing.row_count; i++) {
        if (result->timing.rows[i].symbol == symbol) {
            return &result->timing.rows[i];
        }
    }
    return NULL;
}
