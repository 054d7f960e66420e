/* Which pins the rows and the columns of the glass hang on. */
#include "sim/bench/board/internal.h"

/* The rows that one chip gives the glass, in the order in which it scans them. */
static bool chip_row_pin(const struct sed_chip *chip, unsigned *y, unsigned *com)
{
    const struct sed_part *part = chip->part;
    bool slave = !chip->wiring.master;
    unsigned commons = part->split_commons && slave ? part->duty - part->commons : part->commons;
    if (*y >= commons + part->has_coms) {
        *y -= commons;
        return false;
    }
    bool reversed = slave && (part->family == SED_FAMILY_1520 || part->family == SED_FAMILY_1526);
    *com = reversed && *y < commons ? commons - 1 - *y : *y;
    return true;
}

bool board_row_pin(const struct board *board, unsigned y, unsigned *chip, unsigned *com)
{
    const struct sed_chip *first = board_model(board, 0);
    *chip = 0;
    if (chip_row_pin(first, &y, com)) {
        return true;
    }
    if (!first->part->split_commons || !first->wiring.master) {
        return false;
    }
    for (*chip = 1; *chip < board->config.chip_count; ++*chip) {
        const struct sed_chip *next = board_model(board, *chip);
        if (next->part->split_commons && !next->wiring.master) {
            return chip_row_pin(next, &y, com);
        }
    }
    return false;
}

bool board_column_pin(const struct board *board, unsigned x, unsigned *chip, unsigned *seg)
{
    for (*chip = 0; *chip < board->config.chip_count; ++*chip) {
        unsigned segments = board->config.chips[*chip].part->segments;
        if (x < segments) {
            *seg = x;
            return true;
        }
        x -= segments;
    }
    return false;
}
