#include "tb/support/sheets.h"

#include "sim/base/memory.h"
#include "tb/support/unit.h"

#include <string.h>

#define AFTER_RESET(GAIN, REFERENCE) ((GAIN) * (99 + 32) / 162.0 * (REFERENCE))

static const struct differences none;
static const struct differences st7565r = {
    .wraps = true,
    .idle_when_off = true,
    .two_byte_codes = "AD F8",
    .reset_volts = AFTER_RESET(5, 2.1),
};
static const struct differences st7565p = {
    .wraps = true,
    .two_byte_codes = "AD F8",
    .reset_volts = AFTER_RESET(5, 2.1),
};
static const struct differences st7567 = {
    .status_flipped = 0x40,
    .never_busy = true,
    .wraps = true,
    .idle_when_off = true,
    .two_byte_codes = "F8",
    .reset_volts = AFTER_RESET(5, 2.1),
};
static const struct differences uc1701 = {
    .serial_only = true,
    .idle_when_off = true,
    .sleeps_when_off = true,
    .two_byte_codes = "AD F8 FA FB FC FD FE FF",
    .reset_volts = AFTER_RESET(6.266, 1.68),
};
static const struct differences sbn1661 = {.status_flipped = 0x40, .reset_page = 3, .wraps = true};

/* The SED1520's bias is the board's. The SED1500's frame rates are those of its option table. */
static const struct sheet sheets[] = {
    {"sed1500", IN_1500, 42, 8, 8, {4}, 64.0, &none},
    {"sed1500-9", IN_1500, 41, 9, 9, {4}, 56.9, &none},
    {"sed1501", IN_1500, 40, 10, 10, {4}, 68.3, &none},
    {"sed1500-11", IN_1500, 39, 11, 11, {4}, 62.1, &none},
    {"sed1500-12", IN_1500, 38, 12, 12, {5}, 56.9, &none},
    {"sed1500-13", IN_1500, 37, 13, 13, {5}, 78.8, &none},
    {"sed1500-14", IN_1500, 36, 14, 14, {5}, 73.1, &none},
    {"sed1500-15", IN_1500, 35, 15, 15, {5}, 68.3, &none},
    {"sed1502", IN_1500, 34, 16, 16, {5}, 64.0, &none},
    {"sed1500-8-split", IN_1500, 42, 4, 8, {4}, 64.0, &none},
    {"sed1500-9-split", IN_1500, 42, 5, 9, {4}, 56.9, &none},
    {"sed1500-10-split", IN_1500, 42, 5, 10, {4}, 68.3, &none},
    {"sed1500-11-split", IN_1500, 42, 6, 11, {4}, 62.1, &none},
    {"sed1504", IN_1500, 42, 6, 12, {5}, 56.9, &none},
    {"sed1500-13-split", IN_1500, 42, 7, 13, {5}, 78.8, &none},
    {"sed1500-14-split", IN_1500, 42, 7, 14, {5}, 73.1, &none},
    {"sed1500-15-split", IN_1500, 42, 8, 15, {5}, 68.3, &none},
    {"sed1503", IN_1500, 42, 8, 16, {5}, 64.0, &none},
    {"sed1520", IN_1520, 61, 16, 32, {0}, 18000.0 / 256, &none},
    {"sed1521", IN_1520, 80, 0, 32, {0}, 18000.0 / 256, &none},
    {"sed1520aa", IN_1520, 61, 16, 32, {0}, 2000.0 / 32, &none},
    {"sed1521aa", IN_1520, 80, 0, 32, {0}, 2000.0 / 32, &none},
    {"sed1526", IN_1526, 80, 16, 16, {5}, 2900.0 / 2 / 16, &none},
    {"sed1528", IN_1526, 64, 32, 32, {7}, 2900.0 / 32, &none},
    {"sed1526b", IN_1526, 80, 16, 16, {5}, 5800.0 / 2 / 16, &none},
    {"sed1528b", IN_1526, 64, 32, 32, {7}, 5800.0 / 32, &none},
    {"sed1565", IN_1565, 132, 64, 65, {9, 7}, 22000.0 / 4 / 65, &none},
    {"sed1566", IN_1565, 132, 48, 49, {8, 6}, 33000.0 / 8 / 49, &none},
    {"sed1567", IN_1565, 132, 32, 33, {6, 5}, 22000.0 / 8 / 33, &none},
    {"sed1568", IN_1565, 132, 54, 55, {8, 6}, 33000.0 / 8 / 55, &none},
    {"sed1569", IN_1565, 132, 52, 53, {8, 6}, 33000.0 / 8 / 53, &none},
    {"sed1575", IN_1575, 168, 64, 65, {9, 7}, 22000.0 / 4 / 65, &none},
    {"sed1577", IN_1575, 200, 32, 33, {6, 5}, 22000.0 / 8 / 33, &none},
    {"st7565r", COPY_OF_1565, 132, 64, 65, {9, 7}, 20000.0 / 4 / 65, &st7565r},
    {"st7565r-55", COPY_OF_1565, 132, 54, 55, {8, 6}, 30000.0 / 8 / 55, &st7565r},
    {"st7565r-53", COPY_OF_1565, 132, 52, 53, {8, 6}, 30000.0 / 8 / 53, &st7565r},
    {"st7565r-49", COPY_OF_1565, 132, 48, 49, {8, 6}, 30000.0 / 8 / 49, &st7565r},
    {"st7565r-33", COPY_OF_1565, 132, 32, 33, {6, 5}, 20000.0 / 8 / 33, &st7565r},
    {"st7565p", COPY_OF_1565, 132, 64, 65, {9, 7}, 20000.0 / 4 / 65, &st7565p},
    {"st7565p-55", COPY_OF_1565, 132, 54, 55, {8, 6}, 30000.0 / 8 / 55, &st7565p},
    {"st7565p-53", COPY_OF_1565, 132, 52, 53, {8, 6}, 30000.0 / 8 / 53, &st7565p},
    {"st7565p-49", COPY_OF_1565, 132, 48, 49, {8, 6}, 30000.0 / 8 / 49, &st7565p},
    {"st7565p-33", COPY_OF_1565, 132, 32, 33, {6, 5}, 20000.0 / 8 / 33, &st7565p},
    {"st7567", COPY_OF_1565, 132, 64, 65, {9, 7}, 75, &st7567},
    {"st7567-55", COPY_OF_1565, 132, 54, 55, {8, 6}, 75, &st7567},
    {"st7567-49", COPY_OF_1565, 132, 48, 49, {8, 6}, 75, &st7567},
    {"st7567-33", COPY_OF_1565, 132, 32, 33, {6, 5}, 75, &st7567},
    {"uc1701", COPY_OF_1565, 132, 64, 65, {9, 7}, 77, &uc1701},
    {"uc1701-55", COPY_OF_1565, 132, 54, 55, {8, 6}, 136, &uc1701},
    {"uc1701-49", COPY_OF_1565, 132, 48, 49, {8, 6}, 153, &uc1701},
    {"uc1701-33", COPY_OF_1565, 132, 32, 33, {6, 5}, 76, &uc1701},
    {"sbn1661", COPY_OF_1520, 61, 16, 32, {0}, 18000.0 / 256, &sbn1661},
};

const struct sheet *sheet_at(size_t index)
{
    return index < COUNT_OF(sheets) ? &sheets[index] : NULL;
}

const struct sheet *sheet_of(const struct sed_part *part)
{
    for (size_t i = 0; i < COUNT_OF(sheets); i++) {
        if (strcmp(sheets[i].name, part->key) == 0) {
            return &sheets[i];
        }
    }
    fail_msg("tb/support/sheets.c has no row for %s", part->key);
    return sheets;
}

bool sheet_has_bus(const struct sheet *sheet, enum sed_bus bus)
{
    if (bus == SED_BUS_SERIAL) {
        return sheet_in(sheet, IN_1526 | LARGE);
    }
    return !sheet->copy->serial_only && (bus == SED_BUS_8080 || !sheet_in(sheet, IN_1500));
}

bool sheet_has_coms(const struct sheet *sheet)
{
    return sheet_in(sheet, IN_1526 | LARGE);
}

unsigned sheet_ram_columns(const struct sheet *sheet)
{
    if (sheet_in(sheet, LARGE)) {
        return sheet_in(sheet, IN_1575) ? 200 : 132;
    }
    return sheet_in(sheet, SMALL) ? 80 : 42;
}

unsigned sheet_ram_lines(const struct sheet *sheet)
{
    return sheet_in(sheet, LARGE) ? 64 : sheet_in(sheet, SMALL) ? 32 : 16;
}
