/* The sedlcd_board functions that set and read pins. */
#include "sim/base/quantity.h"
#include "sim/front/lib/checked.h"

#include <inttypes.h>

/* The public numbers are a promise. If the model's ever move, these say that a mapping is due. */
_Static_assert(SEDLCD_PIN_D == SED_D && SEDLCD_PIN_A == SED_A && SEDLCD_PIN_RD_N == SED_RD_E &&
                   SEDLCD_PIN_WR_N == SED_WR_RW && SEDLCD_PIN_CS1_N == SED_CS1_N &&
                   SEDLCD_PIN_CS2 == SED_CS2 && SEDLCD_PIN_RES_N == SED_RES &&
                   SEDLCD_PIN_SR1 == SED_SR1 && SEDLCD_PIN_SR2 == SED_SR2,
               "the host's pins");
_Static_assert(SEDLCD_PIN_C86 == SED_C86 && SEDLCD_PIN_PS == SED_PS && SEDLCD_PIN_MS == SED_M_S &&
                   SEDLCD_PIN_EI == SED_EI && SEDLCD_PIN_CLS == SED_CLS &&
                   SEDLCD_PIN_IRS == SED_IRS && SEDLCD_PIN_HPM_N == SED_HPM_N,
               "straps");
_Static_assert(SEDLCD_PIN_OSC1 == SED_OSC && SEDLCD_PIN_CL == SED_CL && SEDLCD_PIN_FR == SED_FR &&
                   SEDLCD_PIN_SYNC == SED_SYNC && SEDLCD_PIN_DOF_N == SED_DOF_N &&
                   SEDLCD_PIN_FRS == SED_FRS,
               "timing pins");

/* Leaves the instant open for more pins. */
static int move_to(struct sedlcd_board *checked, sed_time time)
{
    if (checked == NULL) {
        return lib_fail_null("board");
    }
    if (checked->live.finished) {
        return lib_fail(SEDLCD_ERROR_ORDER, "the board is finished");
    }
    if (checked->driver != NULL) {
        return lib_fail(SEDLCD_ERROR_ORDER, "the board has run on accesses, and takes no pins");
    }
    struct error error;
    if (!live_move_to(&checked->live, time, &error)) {
        return lib_fail(SEDLCD_ERROR_TIME, "%s", error.message);
    }
    checked->pins_used = true;
    checked->result_is_current = false;
    return SEDLCD_OK;
}

/* Ends the instant. */
static int run_to(struct sedlcd_board *checked, sed_time time)
{
    int status = move_to(checked, time);
    if (status == SEDLCD_OK) {
        live_catch_up(&checked->live);
    }
    return status;
}

/* A pin that the chip lacks, or that the options tie, stays as it is. */
static void change(struct live *live, unsigned chip, sed_pins pins, struct input_pins to)
{
    const struct board_wiring *wiring = &live->config->chips[chip];
    struct input_pins *input = &live->pins[chip];
    pins &= sed_pins_of(wiring->part) & ~wiring->tied;
    input->level = (input->level & ~pins) | (to.level & pins);
    input->unknown = (input->unknown & ~pins) | (to.unknown & pins);
    live->changed = true;
}

int sedlcd_board_set_pins(sedlcd_board *board, sedlcd_time time, int chip, uint64_t pins,
                          uint64_t levels)
{
    int status = checked_require_chip(board, chip == SEDLCD_ALL_CHIPS ? 0 : chip);
    if (status != SEDLCD_OK) {
        return status;
    }
    sed_pins strangers = pins & ~(SED_HOST_PINS | board->live.connected);
    if (strangers != 0) {
        return lib_fail(SEDLCD_ERROR_ARGUMENT, "the bits %#" PRIx64 " are no pins of the host's",
                        strangers);
    }
    status = move_to(board, time);
    for (unsigned i = 0; status == SEDLCD_OK && i < board->live.config->chip_count; i++) {
        if (chip == SEDLCD_ALL_CHIPS || chip == (int)i) {
            change(&board->live, i, pins, (struct input_pins){.level = levels});
        }
    }
    return status;
}

int sedlcd_board_release_lines(sedlcd_board *board, sedlcd_time time, uint8_t lines)
{
    int status = move_to(board, time);
    for (unsigned chip = 0; status == SEDLCD_OK && chip < board->live.config->chip_count; chip++) {
        struct live *live = &board->live;
        sed_pins kept = live->config->bus == SED_BUS_SERIAL ? SED_SCL : 0;
        change(live, chip, lines, (struct input_pins){live->pins[chip].level & kept, lines});
    }
    return status;
}

int sedlcd_board_release_data(sedlcd_board *board, sedlcd_time time)
{
    return sedlcd_board_release_lines(board, time, SEDLCD_PIN_D);
}

int sedlcd_board_read_data(sedlcd_board *board, sedlcd_time time)
{
    int status = run_to(board, time);
    if (status != SEDLCD_OK) {
        return status;
    }
    const struct answer *answer = &board->live.answer;
    if (!answer_is_reading(answer)) {
        return lib_fail(SEDLCD_ERROR_UNDRIVEN, "no chip drives D at %s", format_time(time).text);
    }
    answer_check_sample(answer, board->live.board, time);
    return answer->byte;
}

int sedlcd_board_note_contention(sedlcd_board *board, sedlcd_time time, uint8_t lines)
{
    int status = run_to(board, time);
    if (status == SEDLCD_OK) {
        live_note_contention(&board->live, lines);
    }
    return status;
}

int sedlcd_board_connect(sedlcd_board *board, uint64_t pins)
{
    if (board == NULL) {
        return lib_fail_null("board");
    }
    if (board->live.config->chip_count != 1) {
        return lib_fail(SEDLCD_ERROR_ARGUMENT, "a board of several chips wires them itself");
    }
    if ((pins & ~(SED_STRAPS | SED_OSC | SED_TIMING_PINS)) != 0) {
        return lib_fail(SEDLCD_ERROR_ARGUMENT, "only straps and timing pins need connecting");
    }
    if (board->live.powered) {
        return lib_fail(SEDLCD_ERROR_ORDER, "pins must be connected before time 0 is over");
    }
    board->live.connected |= pins;
    return SEDLCD_OK;
}

const struct sedlcd_outputs *sedlcd_board_outputs(sedlcd_board *board, sedlcd_time time, int chip)
{
    if (checked_require_chip(board, chip) != SEDLCD_OK || run_to(board, time) != SEDLCD_OK) {
        return NULL;
    }
    const struct board *bench = board->live.board;
    struct sed_port port = board_port(bench, (unsigned)chip);
    struct pad_delays delays = board_pad_delays(bench);
    board->outputs = (struct sedlcd_outputs){
        .driven = port.driven,
        .levels = port.level & port.driven,
        .next_change = board_input_ended(bench) ? SEDLCD_NEVER : board_next_change(bench),
        .access_delay = delays.access,
        .release_delay = delays.release,
        .frame_delay = delays.frame,
    };
    return &board->outputs;
}

const struct sedlcd_levels *sedlcd_board_levels(sedlcd_board *board, int chip)
{
    if (checked_require_chip(board, chip) != SEDLCD_OK) {
        return NULL;
    }
    const struct sed_part *part = board_model(board->live.board, (unsigned)chip)->part;
    struct sed_drive drive;
    board_levels(board->live.board, (unsigned)chip, &drive);
    board->levels = (struct sedlcd_levels){
        .seg_count = part->segments,
        .com_count = part->commons + (part->has_coms ? 1U : 0U),
        .seg = board->seg_codes,
        .com = board->com_codes,
    };
    for (unsigned seg = 0; seg < board->levels.seg_count; seg++) {
        board->seg_codes[seg] = (uint8_t)sed_level_at(&drive.seg, seg);
    }
    for (unsigned com = 0; com < board->levels.com_count; com++) {
        board->com_codes[com] = (uint8_t)sed_level_at(&drive.com, com);
    }
    return &board->levels;
}
