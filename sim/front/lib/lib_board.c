/* The sedlcd_board functions that open and close a board, and say what is on it. */
#include "model/ratings.h"
#include "sim/base/memory.h"
#include "sim/front/lib/checked.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* The public numbers are a promise. If the project's ever move, these say that a mapping is due. */
_Static_assert((int)SEDLCD_BUS_6800 == SED_BUS_6800 && (int)SEDLCD_BUS_SERIAL == SED_BUS_SERIAL,
               "buses");
_Static_assert((int)SEDLCD_ENGINE_MODEL == ENGINE_MODEL && (int)SEDLCD_ENGINE_RTL == ENGINE_RTL,
               "engines");

double sedlcd_default_vdd(const char *parts)
{
    struct board_config config = board_config_default();
    struct error unused; /* sedlcd_board_open will say what is wrong */
    bool known = parts != NULL && board_config_set_parts(&config, parts, &unused);
    return known ? config.chips[0].part->ratings->default_vdd : config.supply.vdd;
}

static bool check_struct(const struct sedlcd_board_options *given, struct error *error)
{
    if (given->size != sizeof *given) {
        return fail(error, "the options are not from this release's sedlcd_board_defaults()");
    }
    if (given->parts == NULL) {
        return fail(error, "parts is NULL");
    }
    if ((unsigned)given->bus > SEDLCD_BUS_SERIAL) {
        return fail(error, "there is no bus %d", (int)given->bus);
    }
    if ((unsigned)given->engine > SEDLCD_ENGINE_RTL) {
        return fail(error, "there is no engine %d", (int)given->engine);
    }
    if (!isfinite(given->vdd) || !isfinite(given->external_v5)) {
        return fail(error, "a supply voltage is not a number");
    }
    return true;
}

static bool take_struct(struct run_options *options, const struct sedlcd_board_options *given,
                        struct error *error)
{
    if (!check_struct(given, error)) {
        return false;
    }
    text_list_add(&options->words, given->parts, strlen(given->parts));
    options->parts = options->words.items[0];
    options->vdd_given = true;
    struct board_config *config = &options->config;
    config->no_options = true;
    config->bus = (enum sed_bus)given->bus;
    config->engine = (enum board_engine)given->engine;
    config->supply.vdd = given->vdd;
    config->supply.external_v5 = given->external_v5;
    config->clock_hz = given->clock_hz;
    config->strict = given->strict != 0;
    for (const char *name = given->waive; name != NULL && *name != '\0';) {
        size_t length = strcspn(name, ", ");
        if (length != 0) {
            text_list_add(&options->waivers, name, length);
        }
        name += length != 0 ? length : 1;
    }
    return run_options_complete(options, error);
}

/* The options are either `given` or in `line`. */
static int open_board(const struct sedlcd_board_options *given, const char *line,
                      sedlcd_board **board)
{
    if (board == NULL) {
        return lib_fail_null("board");
    }
    *board = NULL;
    if (given == NULL && line == NULL) {
        return lib_fail_null("options");
    }
    struct sedlcd_board *checked = allocate(1, sizeof *checked);
    struct live *live = &checked->live;
    struct error error;
    live->options = run_options_default(USE_LIVE);
    bool taken = given != NULL ? take_struct(&live->options, given, &error)
                               : run_options_read(&live->options, line, &error);
    if (!taken || !live_open(live, NULL, &error)) {
        sedlcd_board_close(checked);
        return lib_fail(SEDLCD_ERROR_ARGUMENT, "%s", error.message);
    }
    live->run->report.input = "firmware";
    for (unsigned chip = 0; chip < live->config->chip_count; chip++) {
        const struct board_wiring *wiring = &live->config->chips[chip];
        sed_pins bound = sed_pins_of(wiring->part) & SED_HOST_PINS & ~wiring->tied;
        board_bind(live->board, chip, bound);
        live->pins[chip] = (struct input_pins){
            .level = board_config_default_pins(live->config, chip),
            .unknown = live->config->bus == SED_BUS_SERIAL ? 0 : bound & SED_D,
        };
    }
    *board = checked;
    return SEDLCD_OK;
}

int sedlcd_board_open(const struct sedlcd_board_options *options, sedlcd_board **board)
{
    return open_board(options, NULL, board);
}

int sedlcd_board_open_with(const char *options, sedlcd_board **board)
{
    return open_board(NULL, options, board);
}

void sedlcd_board_close(sedlcd_board *board)
{
    if (board == NULL) {
        return;
    }
    live_close(&board->live);
    free(board->driver);
    free(board->preview_dots);
    free(board->dots);
    free(board->report);
    free(board);
}

int checked_require_chip(const struct sedlcd_board *checked, int chip)
{
    if (checked == NULL) {
        return lib_fail_null("board");
    }
    unsigned count = checked->live.config->chip_count;
    if (chip < 0 || chip >= (int)count) {
        return lib_fail(SEDLCD_ERROR_ARGUMENT, "the board has no chip %d; its last is %u", chip,
                        count - 1);
    }
    return SEDLCD_OK;
}

const char *sedlcd_board_family(const sedlcd_board *board)
{
    if (checked_require_chip(board, 0) != SEDLCD_OK) {
        return NULL;
    }
    return board->live.config->chips[0].part->series;
}

int sedlcd_board_bus(const sedlcd_board *board)
{
    return board != NULL ? (int)board->live.config->bus : lib_fail_null("board");
}

static void pass_on(void *context, const struct notice *notice)
{
    const struct sedlcd_board *checked = context;
    const struct sedlcd_notice public = {notice->id, notice->message, notice->time, notice->fails};
    checked->listener(checked->listener_context, &public);
}

int sedlcd_board_listen(sedlcd_board *board, sedlcd_listener *listener, void *context)
{
    if (board == NULL) {
        return lib_fail_null("board");
    }
    board->listener = listener;
    board->listener_context = context;
    board->live.listener = listener != NULL ? pass_on : NULL;
    board->live.listener_context = board;
    return SEDLCD_OK;
}
