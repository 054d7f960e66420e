/* The sedlcd_board functions that look inside a chip, through its C model. */
#include "model/ram.h"
#include "sim/base/memory.h"
#include "sim/front/lib/checked.h"
#include "sim/front/lib/emulated.h"

#include <string.h>

int sedlcd_board_peek(const sedlcd_board *board, int chip, unsigned address)
{
    int status = checked_require_address(board, chip, address);
    if (status != SEDLCD_OK) {
        return status;
    }
    struct sed_chip copy = *board_model(board->live.board, (unsigned)chip);
    return sed_chip_read(&copy, address);
}

int sedlcd_board_peek_ram(const sedlcd_board *board, int chip, unsigned page, unsigned seg)
{
    int status = checked_require_chip(board, chip);
    if (status != SEDLCD_OK) {
        return status;
    }
    const struct sed_chip *model = board_model(board->live.board, (unsigned)chip);
    if (sed_ram_page_bits(model->part, page) == 0 || seg >= model->part->columns) {
        return lib_fail(SEDLCD_ERROR_ARGUMENT, "%s has no RAM at page %u, SEG %u",
                        model->part->name, page, seg);
    }
    return model->ram[page][seg];
}

/* A slave has no clock, so a master with the same settings and RAM stands in for each chip. */
static void draw_columns(const struct sed_chip *model, const struct sedlcd_picture *whole,
                         uint8_t *left_edge)
{
    struct sed_chip stand_in;
    emulated_power_up(&stand_in, model->part);
    stand_in.registers = model->registers;
    memcpy(stand_in.ram, model->ram, sizeof stand_in.ram);

    uint8_t dots[(SED_MAX_COMMONS + 1) * SED_MAX_COLUMNS] = {0};
    size_t width = model->part->segments;
    emulated_draw(&stand_in, dots);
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
        draw_columns(model, whole, left_edge);
        left_edge += model->part->segments;
    }
    return whole;
}
