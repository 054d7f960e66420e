/* The sedlcd_board functions that put a chip's every pin on a simulator's wires. */
#include "sim/front/lib/checked.h"
#include "sim/front/lib/status.h"

#define STRAPS (SED_C86 | SED_PS | SED_M_S | SED_EI | SED_CLS | SED_IRS | SED_HPM_N)
#define CLOCKS (SED_OSC | SED_TIMING_PINS)

_Static_assert(SEDLCD_PIN_C86 == SED_C86 && SEDLCD_PIN_PS == SED_PS && SEDLCD_PIN_MS == SED_M_S &&
                   SEDLCD_PIN_EI == SED_EI && SEDLCD_PIN_CLS == SED_CLS &&
                   SEDLCD_PIN_IRS == SED_IRS && SEDLCD_PIN_HPM_N == SED_HPM_N,
               "straps");
_Static_assert(SEDLCD_PIN_OSC1 == SED_OSC && SEDLCD_PIN_CL == SED_CL && SEDLCD_PIN_FR == SED_FR &&
                   SEDLCD_PIN_SYNC == SED_SYNC && SEDLCD_PIN_DOF_N == SED_DOF_N &&
                   SEDLCD_PIN_FRS == SED_FRS,
               "timing pins");

const char *sedlcd_board_family(const sedlcd_board *board)
{
    if (board == NULL) {
        lib_fail_null("board");
        return NULL;
    }
    return sed_family_name(board_model(board->board, 0)->part->family);
}

int sedlcd_board_connect(sedlcd_board *board, uint64_t pins)
{
    if (board == NULL) {
        return lib_fail_null("board");
    }
    if (checked_chip_count(board) != 1) {
        return lib_fail(SEDLCD_ERROR_ARGUMENT, "a board of several chips wires them itself");
    }
    if ((pins & ~(STRAPS | CLOCKS)) != 0) {
        return lib_fail(SEDLCD_ERROR_ARGUMENT, "only straps and timing pins need connecting");
    }
    if (board->powered) {
        return lib_fail(SEDLCD_ERROR_ORDER, "pins must be connected before time 0 is over");
    }
    board->connected |= pins;
    return SEDLCD_OK;
}

void checked_wire_up(struct sedlcd_board *checked)
{
    struct board_config config = *board_configuration(checked->board);
    const struct sed_part *part = config.chips[0].part;
    struct sed_chip strapped;
    sed_chip_init(&strapped, part, checked->pins[0].level);
    config.chips[0].bound |= checked->connected & sed_pins_of(part) & ~strapped.wiring.outputs;

    /* It has not run yet, and has passed its checks once. */
    struct error unused;
    board_close(checked->board);
    checked->board = board_open(&config, &unused);
    checked_observe(checked);
}

int sedlcd_board_release_lines(sedlcd_board *board, sedlcd_time time, uint8_t lines)
{
    int status = checked_move_to(board, time);
    if (status != SEDLCD_OK) {
        return status;
    }
    bool serial = board_configuration(board->board)->bus == SED_BUS_SERIAL;
    sed_pins cleared = lines & ~(serial ? SED_SCL : 0);
    for (unsigned chip = 0; chip < checked_chip_count(board); chip++) {
        board->pins[chip].level &= ~cleared;
        board->pins[chip].unknown |= lines;
    }
    board->pins_wait = true;
    return SEDLCD_OK;
}

const struct sedlcd_outputs *sedlcd_board_outputs(sedlcd_board *board, sedlcd_time time, int chip)
{
    if (checked_require_chip(board, chip) != SEDLCD_OK ||
        checked_run_to(board, time) != SEDLCD_OK) {
        return NULL;
    }
    struct sed_port port = board_port(board->board, (unsigned)chip);
    struct pad_delays delays = board_pad_delays(board->board);
    board->outputs = (struct sedlcd_outputs){
        .driven = port.driven,
        .levels = port.level & port.driven,
        .next_change = board_next_change(board->board),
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
    const struct sed_part *part = board_model(board->board, (unsigned)chip)->part;
    struct sed_drive drive;
    board_levels(board->board, (unsigned)chip, &drive);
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
