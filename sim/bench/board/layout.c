#include "sim/bench/board/watch.h"

bool board_row_pin(const struct board *board, unsigned y, unsigned *chip, unsigned *com)
{
    struct layout layout = board_layout(board);
    if (layout.outside_commons || y >= layout.rows) {
        return false;
    }
    *chip = layout.row_pins[y].chip;
    *com = layout.row_pins[y].number;
    return true;
}

bool board_column_pin(const struct board *board, unsigned x, unsigned *chip, unsigned *seg)
{
    struct layout layout = board_layout(board);
    if (x >= layout.columns) {
        return false;
    }
    *chip = layout_column_pin(&layout, x).chip;
    *seg = layout_column_pin(&layout, x).number;
    return true;
}
