#include "tb/directed/scenarios/scene.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum { ICON_LINE = 64 };

/* The SED1520's bias is the board's. The SED1500's frame rates are those of its option table. */
static const struct sheet sheets[] = {
    {"sed1500", SED_IN_1500, 42, 8, 8, {4}, 64.0},
    {"sed1500-9", SED_IN_1500, 41, 9, 9, {4}, 56.9},
    {"sed1501", SED_IN_1500, 40, 10, 10, {4}, 68.3},
    {"sed1500-11", SED_IN_1500, 39, 11, 11, {4}, 62.1},
    {"sed1500-12", SED_IN_1500, 38, 12, 12, {5}, 56.9},
    {"sed1500-13", SED_IN_1500, 37, 13, 13, {5}, 78.8},
    {"sed1500-14", SED_IN_1500, 36, 14, 14, {5}, 73.1},
    {"sed1500-15", SED_IN_1500, 35, 15, 15, {5}, 68.3},
    {"sed1502", SED_IN_1500, 34, 16, 16, {5}, 64.0},
    {"sed1500-8-split", SED_IN_1500, 42, 4, 8, {4}, 64.0},
    {"sed1500-9-split", SED_IN_1500, 42, 5, 9, {4}, 56.9},
    {"sed1500-10-split", SED_IN_1500, 42, 5, 10, {4}, 68.3},
    {"sed1500-11-split", SED_IN_1500, 42, 6, 11, {4}, 62.1},
    {"sed1504", SED_IN_1500, 42, 6, 12, {5}, 56.9},
    {"sed1500-13-split", SED_IN_1500, 42, 7, 13, {5}, 78.8},
    {"sed1500-14-split", SED_IN_1500, 42, 7, 14, {5}, 73.1},
    {"sed1500-15-split", SED_IN_1500, 42, 8, 15, {5}, 68.3},
    {"sed1503", SED_IN_1500, 42, 8, 16, {5}, 64.0},
    {"sed1520", SED_IN_1520, 61, 16, 32, {0}, 18000.0 / 256},
    {"sed1521", SED_IN_1520, 80, 0, 32, {0}, 18000.0 / 256},
    {"sed1520aa", SED_IN_1520, 61, 16, 32, {0}, 2000.0 / 32},
    {"sed1521aa", SED_IN_1520, 80, 0, 32, {0}, 2000.0 / 32},
    {"sed1526", SED_IN_1526, 80, 16, 16, {5}, 2900.0 / 2 / 16},
    {"sed1528", SED_IN_1526, 64, 32, 32, {7}, 2900.0 / 32},
    {"sed1526b", SED_IN_1526, 80, 16, 16, {5}, 5800.0 / 2 / 16},
    {"sed1528b", SED_IN_1526, 64, 32, 32, {7}, 5800.0 / 32},
    {"sed1565", SED_IN_1565, 132, 64, 65, {9, 7}, 22000.0 / 4 / 65},
    {"sed1566", SED_IN_1565, 132, 48, 49, {8, 6}, 33000.0 / 8 / 49},
    {"sed1567", SED_IN_1565, 132, 32, 33, {6, 5}, 22000.0 / 8 / 33},
    {"sed1568", SED_IN_1565, 132, 54, 55, {8, 6}, 33000.0 / 8 / 55},
    {"sed1569", SED_IN_1565, 132, 52, 53, {8, 6}, 33000.0 / 8 / 53},
    {"sed1575", SED_IN_1575, 168, 64, 65, {9, 7}, 22000.0 / 4 / 65},
    {"sed1577", SED_IN_1575, 200, 32, 33, {6, 5}, 22000.0 / 8 / 33},
};

const struct sheet *sheet_of(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(sheets); i++) {
        if (strcmp(sheets[i].name, name) == 0) {
            return &sheets[i];
        }
    }
    fail_msg("the scenarios have no figures for %s", name);
    return sheets;
}

unsigned ram_columns(const struct sheet *sheet)
{
    switch (sheet->family) {
    case SED_IN_1500:
        return 42;
    case SED_IN_1565:
        return 132;
    case SED_IN_1575:
        return 200;
    default:
        return 80;
    }
}

static unsigned ram_lines(const struct sheet *sheet)
{
    return sheet->family == SED_IN_1500 ? 16 : (sheet->family & SED_LIKE_1520) != 0 ? 32 : 64;
}

bool has_coms(const struct sheet *sheet)
{
    return (sheet->family & (SED_IN_1526 | SED_LIKE_1565)) != 0;
}

static void on_buses(unsigned families, bool every, scenario_function *scenario)
{
    assert_int_equal(sed_part_count(), COUNT_OF(sheets));
    for (unsigned i = 0; i < COUNT_OF(sheets); i++) {
        const struct sheet *sheet = &sheets[i];
        unsigned buses = sheet->family == SED_IN_1500 ? 1 : sheet->family == SED_IN_1520 ? 2 : 3;
        for (enum sed_bus bus = 0; bus < buses && (sheet->family & families) != 0; bus++) {
            if ((every || bus == i % buses) && parts_chosen(sheet->name)) {
                struct board_config config = scripted_config(sheet->name, bus);
                scenario(sheet, &config);
            }
        }
    }
}

void on_every_bus(unsigned families, scenario_function *scenario)
{
    on_buses(families, true, scenario);
}

void on_some_bus(unsigned families, scenario_function *scenario)
{
    on_buses(families, false, scenario);
}

struct board_config several(const struct board_config *config, unsigned count)
{
    struct board_config board = *config;
    for (board.chip_count = 1; board.chip_count < count; board.chip_count++) {
        board.chips[board.chip_count] = config->chips[0];
    }
    return board;
}

void scene_start(struct scripted *run)
{
    scripted_play(run, "reset; if family sed1575; command AB; end;"
                       "if not family sed1500; command AF; end");
}

struct scripted *scene_open(const struct board_config *config)
{
    struct scripted *run = scripted_open(config);
    scene_start(run);
    return run;
}

static bool known_dot(unsigned chip, unsigned column, unsigned line)
{
    uint32_t bits = (chip << 16 | column << 8 | line) * 0x9E3779B1U;
    return ((bits ^ bits >> 15) * 0x85EBCA6BU) >> 31 != 0;
}

static void fill_page(struct scripted *run, unsigned chip, unsigned columns, unsigned page,
                      unsigned first_line)
{
    char bytes[3 * SED_MAX_COLUMNS + 1];
    char *end = bytes;
    for (unsigned column = 0; column < columns; column++) {
        unsigned byte = 0;
        for (unsigned bit = 0; bit < 8; bit++) {
            byte |= (unsigned)known_dot(chip, column, first_line + bit) << bit;
        }
        end += sprintf(end, " %02X", byte);
    }
    scripted_play(run, "chips %u; page %u; column 0; data%s; chips all", chip, page, bytes);
}

void scene_fill(struct scripted *run)
{
    const struct board_config *config = board_configuration(run->board);
    const struct sheet *sheet = sheet_of(config->chips[0].part->name);
    unsigned pages = ram_lines(sheet) / 8;
    for (unsigned chip = 0; chip < config->chip_count; chip++) {
        for (unsigned page = 0; page < pages + has_coms(sheet); page++) {
            fill_page(run, chip, ram_columns(sheet), page, page < pages ? 8 * page : ICON_LINE);
        }
    }
}

struct showing usual_showing(const struct sheet *sheet)
{
    bool icon = (sheet->family & SED_LIKE_1565) != 0;
    return (struct showing){.rows = sheet->duty - icon, .icon = icon};
}

static bool should_be_lit(const struct sheet *sheet, struct showing showing, unsigned chip,
                          unsigned seg, unsigned y)
{
    bool coms = has_coms(sheet) && y == sheet->commons;
    if (coms ? !showing.icon : y >= showing.rows) {
        return false;
    }
    unsigned slot = showing.com_reverse ? showing.rows - 1 - y : y;
    unsigned line = coms ? ICON_LINE : (showing.start_line + slot) % ram_lines(sheet);
    unsigned column = showing.adc_reverse ? ram_columns(sheet) - 1 - seg : seg;
    return known_dot(chip, column, line) != showing.reverse_video;
}

unsigned assert_shows(struct scripted *run, struct showing showing)
{
    const struct board_config *config = board_configuration(run->board);
    const struct picture *glass = scripted_watch(run, 1);
    unsigned x = 0;
    for (unsigned chip = 0; chip < config->chip_count; chip++) {
        const struct sheet *sheet = sheet_of(config->chips[chip].part->name);
        assert_true(x + sheet->segments <= glass->width);
        for (unsigned seg = 0; seg < sheet->segments; seg++, x++) {
            for (unsigned y = 0; y < glass->height; y++) {
                if (picture_dot(glass, x, y)->lit != should_be_lit(sheet, showing, chip, seg, y)) {
                    fail_msg("%s: the dot at x %u, y %u is wrong", run->name, x, y);
                }
            }
        }
    }
    assert_int_equal(glass->width, x);
    return glass->height;
}

/* The datasheets give rates to a tenth of a hertz. */
void assert_frame_rate(struct scripted *run, double hertz)
{
    scripted_watch(run, 1);
    double seen = scripted_result(run)->frame_hz;
    if (fabs(seen - hertz) > 0.05) {
        fail_msg("%s: %g frames a second, not %g", run->name, seen, hertz);
    }
}

bool all_at_vdd(struct scripted *run, unsigned chip)
{
    static const struct sed_drive at_vdd;
    struct sed_drive drive;
    scripted_play(run, "wait 1us");
    scripted_complete(run);
    board_levels(run->board, chip, &drive);
    return memcmp(&drive, &at_vdd, sizeof drive) == 0;
}

bool pin_level(struct scripted *run, sed_pins pin)
{
    scripted_complete(run);
    struct sed_port port = board_port(run->board, 0);
    assert_true((port.driven & pin) != 0);
    return (port.level & pin) != 0;
}
