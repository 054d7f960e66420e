/* The functions that look inside a chip or a board, through the C model, and change nothing. */
#include "model/ram.h"
#include "sim/base/memory.h"
#include "sim/front/lib/checked.h"
#include "sim/front/lib/emulated.h"

#include <string.h>

static int peek(const struct sed_chip *model, unsigned address)
{
    if (address > lib_last_address(model->part)) {
        return lib_fail_address(model->part, address);
    }
    struct sed_chip copy = *model;
    return sed_chip_read(&copy, address);
}

static int peek_ram(const struct sed_chip *model, unsigned page, unsigned seg)
{
    if (sed_ram_page_bits(model->part, page) == 0 || seg >= model->part->columns) {
        return lib_fail(SEDLCD_ERROR_ARGUMENT, "%s has no RAM at page %u, SEG %u",
                        model->part->name, page, seg);
    }
    return model->ram[page][seg];
}

int sedlcd_chip_peek(const sedlcd_chip *chip, unsigned address)
{
    return chip != NULL ? peek(&chip->model, address) : lib_fail_null("chip");
}

int sedlcd_chip_peek_ram(const sedlcd_chip *chip, unsigned page, unsigned seg)
{
    return chip != NULL ? peek_ram(&chip->model, page, seg) : lib_fail_null("chip");
}

const struct sedlcd_registers *sedlcd_chip_registers(sedlcd_chip *chip)
{
    if (chip == NULL) {
        lib_fail_null("chip");
        return NULL;
    }
    const struct sed_chip *model = &chip->model;
    const struct sed_registers *own = &model->registers;
    chip->registers = (struct sedlcd_registers){
        .page = own->page,
        .column = own->column,
        .start_line = own->start_line,
        .display_on = own->display_on,
        .adc_reverse = own->adc_reverse,
        .com_reverse = own->com_reverse,
        .reverse_video = own->reverse_video,
        .all_points = own->all_points,
        .read_modify_write = own->read_modify_write,
        .awaits_operand = model->host.pending != SED_COMMAND_UNKNOWN,
        .power_save = sed_chip_power_save(model),
        .duty = sed_chip_frame_rows(model),
        .bias = own->bias,
        .power = own->power,
        .ratio = own->ratio,
        .volume = own->volume,
        .booster = own->booster,
        .indicator = own->indicator,
        .n_line = own->n_line,
    };
    return &chip->registers;
}

int sedlcd_board_peek(const sedlcd_board *board, int chip, unsigned address)
{
    int status = checked_require_chip(board, chip);
    return status == SEDLCD_OK ? peek(board_model(board->live.board, (unsigned)chip), address)
                               : status;
}

int sedlcd_board_peek_ram(const sedlcd_board *board, int chip, unsigned page, unsigned seg)
{
    int status = checked_require_chip(board, chip);
    return status == SEDLCD_OK ? peek_ram(board_model(board->live.board, (unsigned)chip), page, seg)
                               : status;
}

/* The preview does not wait for the idle time after a power command, which only the clock ends. */
static void draw_columns(struct sed_chip model, const struct sedlcd_picture *whole,
                         uint8_t *left_edge)
{
    uint8_t dots[MAX_DOTS] = {0};
    size_t width = model.part->segments;
    model.timing.settling = 0;
    emulated_draw(&model, dots);
    for (size_t y = 0; y < whole->height; y++) {
        memcpy(&left_edge[y * whole->width], &dots[y * width], width);
    }
}

const struct sedlcd_picture *sedlcd_board_preview(sedlcd_board *board)
{
    if (checked_require_chip(board, 0) != SEDLCD_OK) {
        return NULL;
    }
    struct sedlcd_picture *whole = &board->preview;
    if (board->preview_dots == NULL) {
        for (unsigned chip = 0; chip < board->live.config->chip_count; chip++) {
            whole->width += board_model(board->live.board, chip)->part->segments;
        }
        whole->height = emulated_picture_height(board_model(board->live.board, 0)->part);
        board->preview_dots = allocate(whole->width, whole->height);
        whole->dots = board->preview_dots;
    }
    uint8_t *left_edge = board->preview_dots;
    for (unsigned chip = 0; chip < board->live.config->chip_count; chip++) {
        const struct sed_chip *model = board_model(board->live.board, chip);
        draw_columns(*model, whole, left_edge);
        left_edge += model->part->segments;
    }
    return whole;
}
