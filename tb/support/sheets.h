/* The tests' table of parts, with each figure as its datasheet gives it. Nothing here comes from
 * the model's tables. A new part needs a row in sheets.c, and the tests then run on it. */
#ifndef TB_SUPPORT_SHEETS_H
#define TB_SUPPORT_SHEETS_H

#include "model/part.h"

/* A test names the groups of parts that it holds for. */
enum sheet_group {
    IN_1500 = 1 << 0,
    IN_1520 = 1 << 1,
    IN_1526 = 1 << 2,
    IN_1565 = 1 << 3,
    IN_1575 = 1 << 4,
    COPY_OF_1520 = 1 << 5,
    COPY_OF_1565 = 1 << 6,

    AS_1520 = IN_1520 | COPY_OF_1520,
    SMALL = AS_1520 | IN_1526, /* a RAM of 80 x 32 */
    EPSON_LARGE = IN_1565 | IN_1575,
    LARGE = EPSON_LARGE | COPY_OF_1565, /* a RAM of 65 lines */
    COPIES = COPY_OF_1520 | COPY_OF_1565,
    WITH_COMMANDS = SMALL | LARGE,
    IN_ALL = IN_1500 | WITH_COMMANDS,
    WITH_SLAVES = IN_ALL & ~COPY_OF_1565,
};

/* How a compatible chip differs from its original. */
struct differences {
    bool serial_only;
    uint8_t status_flipped; /* against Epson's status */
    bool never_busy;
    unsigned reset_page;
    bool wraps;
    bool idle_when_off;
    bool sleeps_when_off;
    const char *two_byte_codes; /* besides 81 */
    double reset_volts;         /* with every stage on, at the ratio and volume after a reset */
};

struct sheet {
    const char *name; /* the part's key */
    enum sheet_group group;
    unsigned segments;
    unsigned commons;
    unsigned duty; /* after a reset */
    unsigned bias[2];
    double frame_hz;
    const struct differences *copy; /* all 0 for Epson's own */
};

/* NULL past the last. */
const struct sheet *sheet_at(size_t index);

/* Fails the test if the part has no row. */
const struct sheet *sheet_of(const struct sed_part *part);

static inline bool sheet_in(const struct sheet *sheet, unsigned groups)
{
    return (sheet->group & groups) != 0;
}

bool sheet_has_bus(const struct sheet *sheet, enum sed_bus bus);
bool sheet_has_coms(const struct sheet *sheet);
unsigned sheet_ram_columns(const struct sheet *sheet);
unsigned sheet_ram_lines(const struct sheet *sheet);

#endif
