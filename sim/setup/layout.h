/* The geometry of the glass: which SEG and COM pin each dot hangs on.
 *
 * The glass has a column for each SEG pin of each chip, and a row for each COM pin in the order of
 * the scan, with COMS last. The picture is what the view shows of it. */
#ifndef SIM_SETUP_LAYOUT_H
#define SIM_SETUP_LAYOUT_H

#include "sim/setup/config.h"

enum { LAYOUT_MAX_ROWS = SED_MAX_COMMONS + 1 };

struct layout_pin {
    unsigned chip;
    unsigned number; /* COMS follows the part's last COM */
};

struct layout {
    unsigned columns;
    unsigned rows;
    bool has_icon_row;
    bool outside_commons; /* a common driver that is not on the board drives the rows */
    struct layout_pin row_pins[LAYOUT_MAX_ROWS];
    unsigned chip_count;
    unsigned first_column[BOARD_MAX_CHIPS + 1]; /* of each chip; then `columns` */

    struct view view; /* as the user gave it */
    unsigned width;   /* of the picture */
    unsigned height;
    struct window windows[VIEW_MAX_WINDOWS]; /* those in use, with x counted over all chips */
    bool mirror_x;                           /* the user's and the module's together */
    bool mirror_y;
};

/* `masters` has a bit for each chip that its straps make a master. With outside commons the glass
 * has `frame_rows` rows, or the most that the part allows if that is 0. */
struct layout layout_make(const struct board_config *config, unsigned masters, unsigned frame_rows);

/* Looks at the same glass through another view. False if that does not fit the glass. */
bool layout_set_view(struct layout *layout, const struct view *view);

/* Whether the view fits the largest glass that the chips can drive. */
bool layout_check(const struct board_config *config, struct error *error);

/* The column and the row of the glass that a dot of the picture shows. False if it shows none. */
bool layout_locate(const struct layout *layout, unsigned x, unsigned y, unsigned *column,
                   unsigned *row);

struct layout_pin layout_column_pin(const struct layout *layout, unsigned column);

#endif
