/* The sedlcd_board functions that open a board and drive it. */
#include "sim/base/memory.h"
#include "sim/base/quantity.h"
#include "sim/front/lib/checked.h"
#include "sim/front/lib/status.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define HOST_PINS                                                                                  \
    (SED_D | SED_A | SED_RD_E | SED_WR_RW | SED_CS1_N | SED_CS2 | SED_RES | SED_SR1 | SED_SR2)

/* The public numbers are a promise. If the model's ever move, these say that a mapping is due. */
_Static_assert(SEDLCD_PIN_D == SED_D && SEDLCD_PIN_A == SED_A && SEDLCD_PIN_RD_N == SED_RD_E &&
                   SEDLCD_PIN_WR_N == SED_WR_RW && SEDLCD_PIN_CS1_N == SED_CS1_N &&
                   SEDLCD_PIN_CS2 == SED_CS2 && SEDLCD_PIN_RES_N == SED_RES &&
                   SEDLCD_PIN_SR1 == SED_SR1 && SEDLCD_PIN_SR2 == SED_SR2,
               "pins");
_Static_assert((int)SEDLCD_BUS_6800 == SED_BUS_6800 && (int)SEDLCD_BUS_SERIAL == SED_BUS_SERIAL,
               "buses");
_Static_assert((int)SEDLCD_ENGINE_MODEL == ENGINE_MODEL && (int)SEDLCD_ENGINE_RTL == ENGINE_RTL,
               "engines");

static bool check_options(const struct sedlcd_board_options *options, struct error *error)
{
    if (options->size != sizeof *options) {
        return fail(error, "the options are not from this release's sedlcd_board_defaults()");
    }
    if (options->parts == NULL) {
        return fail(error, "parts is NULL");
    }
    if ((unsigned)options->bus > SEDLCD_BUS_SERIAL) {
        return fail(error, "there is no bus %d", (int)options->bus);
    }
    if ((unsigned)options->engine > SEDLCD_ENGINE_RTL) {
        return fail(error, "there is no engine %d", (int)options->engine);
    }
    if (!isfinite(options->vdd) || !isfinite(options->external_v5)) {
        return fail(error, "a supply voltage is not a number");
    }
    return true;
}

static void split_waivers(struct sedlcd_board *checked, const char *list,
                          struct board_config *config)
{
    checked->waiver_text = copy_text(list != NULL ? list : "");
    checked->waivers = allocate(strlen(checked->waiver_text), sizeof *checked->waivers);
    config->waivers = checked->waivers;
    char *rest = NULL;
    for (const char *name = strtok_r(checked->waiver_text, ", ", &rest); name != NULL;
         name = strtok_r(NULL, ", ", &rest)) {
        checked->waivers[config->waiver_count++] = name;
    }
}

static bool open_board(struct sedlcd_board *checked, const struct sedlcd_board_options *options,
                       struct error *error)
{
    struct board_config config = board_config_default();
    if (!check_options(options, error) || !board_config_set_parts(&config, options->parts, error)) {
        return false;
    }
    config.bus = (enum sed_bus)options->bus;
    config.engine = (enum board_engine)options->engine;
    config.supply.vdd = options->vdd;
    config.supply.external_v5 = options->external_v5;
    config.clock_hz = options->clock_hz;
    config.strict = options->strict != 0;
    split_waivers(checked, options->waive, &config);
    for (unsigned chip = 0; chip < config.chip_count; chip++) {
        config.chips[chip].bound = sed_pins_of(config.chips[chip].part) & HOST_PINS;
        checked->pins[chip] = (struct input_pins){
            .level = board_config_resting(&config, chip),
            .unknown = config.bus == SED_BUS_SERIAL ? 0 : SED_D,
        };
    }
    checked->pins_wait = true;
    checked->board = board_open(&config, error);
    return checked->board != NULL;
}

int sedlcd_board_open(const struct sedlcd_board_options *options, sedlcd_board **board)
{
    if (board == NULL) {
        return lib_fail_null("board");
    }
    *board = NULL;
    if (options == NULL) {
        return lib_fail_null("options");
    }
    struct sedlcd_board *checked = allocate(1, sizeof *checked);
    struct error error;
    if (!open_board(checked, options, &error)) {
        sedlcd_board_close(checked);
        return lib_fail(SEDLCD_ERROR_ARGUMENT, "%s", error.message);
    }
    checked_observe(checked);
    *board = checked;
    return SEDLCD_OK;
}

void sedlcd_board_close(sedlcd_board *board)
{
    if (board == NULL) {
        return;
    }
    board_close(board->board);
    free(board->waiver_text);
    free(board->waivers);
    free(board->driver);
    free(board->preview_dots);
    free(board->dots);
    free(board->report);
    free(board);
}

unsigned checked_chip_count(const struct sedlcd_board *checked)
{
    return board_configuration(checked->board)->chip_count;
}

int checked_require_chip(const struct sedlcd_board *checked, int chip)
{
    if (checked == NULL) {
        return lib_fail_null("board");
    }
    if (chip < 0 || chip >= (int)checked_chip_count(checked)) {
        return lib_fail(SEDLCD_ERROR_ARGUMENT, "the board has no chip %d; its last is %u", chip,
                        checked_chip_count(checked) - 1);
    }
    return SEDLCD_OK;
}

int checked_require_address(const struct sedlcd_board *checked, int chip, unsigned address)
{
    int status = checked_require_chip(checked, chip);
    if (status != SEDLCD_OK) {
        return status;
    }
    const struct sed_part *part = board_model(checked->board, (unsigned)chip)->part;
    return address <= lib_last_address(part) ? SEDLCD_OK : lib_fail_address(part, address);
}

void checked_flush(struct sedlcd_board *checked)
{
    if (!checked->pins_wait) {
        return;
    }
    if (!checked->powered && checked->connected != 0) {
        checked_wire_up(checked);
    }
    checked->powered = true;
    struct error unused; /* checked_move_to has checked the time */
    board_drive(checked->board, checked->now, checked->pins, &unused);
    checked->pins_wait = false;

    bool active = false;
    for (unsigned chip = 0; chip < checked_chip_count(checked); chip++) {
        active |= board_model(checked->board, chip)->host.strobe.active;
    }
    if (active && !checked->strobe_active) {
        checked->strobe_started = checked->now;
    }
    checked->strobe_active = active;
}

int checked_move_to(struct sedlcd_board *checked, sed_time time)
{
    if (checked == NULL) {
        return lib_fail_null("board");
    }
    if (checked->glass != NULL) {
        return lib_fail(SEDLCD_ERROR_ORDER, "the board is finished");
    }
    if (checked->driver != NULL) {
        return lib_fail(SEDLCD_ERROR_ORDER, "the board has run on accesses, and takes no pins");
    }
    if (time < checked->now || time > BOARD_MAX_TIME) {
        return lib_fail(SEDLCD_ERROR_TIME, "the time %s is not from now, %s, to the limit of %s",
                        format_time(time).text, format_time(checked->now).text,
                        format_time(BOARD_MAX_TIME).text);
    }
    if (time > checked->now) {
        checked_flush(checked);
        checked->now = time;
    }
    checked->pins_used = true;
    checked->result_is_current = false;
    return SEDLCD_OK;
}

int checked_run_to(struct sedlcd_board *checked, sed_time time)
{
    int status = checked_move_to(checked, time);
    if (status == SEDLCD_OK) {
        struct error unused;
        checked_flush(checked);
        board_wait(checked->board, time, &unused);
    }
    return status;
}

int sedlcd_board_set_pins(sedlcd_board *board, sedlcd_time time, int chip, uint64_t pins,
                          uint64_t levels)
{
    int status = checked_require_chip(board, chip == SEDLCD_ALL_CHIPS ? 0 : chip);
    if (status != SEDLCD_OK) {
        return status;
    }
    sed_pins strangers = pins & ~(HOST_PINS | board->connected);
    if (strangers != 0) {
        return lib_fail(SEDLCD_ERROR_ARGUMENT, "the bits %#" PRIx64 " are no pins of the host's",
                        strangers);
    }
    status = checked_move_to(board, time);
    if (status != SEDLCD_OK) {
        return status;
    }
    for (unsigned i = 0; i < checked_chip_count(board); i++) {
        if (chip == SEDLCD_ALL_CHIPS || chip == (int)i) {
            struct input_pins *input = &board->pins[i];
            sed_pins mask = pins & sed_pins_of(board_model(board->board, i)->part);
            input->level = (input->level & ~mask) | (levels & mask);
            input->unknown &= ~mask;
        }
    }
    board->pins_wait = true;
    return SEDLCD_OK;
}

int sedlcd_board_release_data(sedlcd_board *board, sedlcd_time time)
{
    return sedlcd_board_release_lines(board, time, SEDLCD_PIN_D);
}

/* The pins show how long a strobe is, but only the caller knows when within it D was sampled. */
static void check_access_time(struct sedlcd_board *checked, const struct sed_chip *model)
{
    enum sed_symbol symbol = model->bus == SED_BUS_6800 ? SED_T_ACC6 : SED_T_ACC8;
    if (model->part->family == SED_FAMILY_1500) {
        symbol = SED_T_A0;
    }
    unsigned grade = 0;
    struct sed_limit limit;
    sed_time waited = checked->now - checked->strobe_started;
    sed_grade_find(model->part, board_configuration(checked->board)->supply.vdd, &grade);
    if (sed_limit_find(model->part, grade, symbol, &limit) && waited < limit.max) {
        char message[200];
        snprintf(message, sizeof message,
                 "D was sampled %s into a read, and the chip may take %s (%s). Sample it later.",
                 format_time(waited).text, format_time(limit.max).text,
                 sed_symbol_info(symbol)->name);
        board_add_finding(checked->board, FINDING_SHORT_READ, message);
    }
}

int sedlcd_board_read_data(sedlcd_board *board, sedlcd_time time)
{
    int status = checked_run_to(board, time);
    if (status != SEDLCD_OK) {
        return status;
    }
    for (unsigned chip = 0; chip < checked_chip_count(board); chip++) {
        struct sed_port port = board_port(board->board, chip);
        if ((port.driven & SED_D) != 0) {
            check_access_time(board, board_model(board->board, chip));
            return (int)(port.level & port.driven & SED_D);
        }
    }
    return lib_fail(SEDLCD_ERROR_UNDRIVEN, "no chip drives D at %s", format_time(time).text);
}
