#include "tb/directed/scenarios/scene.h"

#include <math.h>
#include <stdio.h>

enum { ICON_LINE = 64 };

/* A duty that pins select has the buses of the part's usual duty, so one of them is enough. */
static void on_buses(unsigned groups, bool every, scenario_function *scenario)
{
    for (unsigned i = 0; sheet_at(i) != NULL; i++) {
        const struct sheet *sheet = sheet_at(i);
        bool other_duty = sheet_in(sheet, COPY_OF_1565) && sheet->duty != 65;
        if (!sheet_in(sheet, groups) || !parts_chosen(sheet->name)) {
            continue;
        }
        for (unsigned turn = i; turn < i + SED_BUS_COUNT; turn++) {
            if (sheet_has_bus(sheet, turn % SED_BUS_COUNT)) {
                struct board_config config = scripted_config(sheet->name, turn % SED_BUS_COUNT);
                scenario(sheet, &config);
                if (!every || other_duty) {
                    break;
                }
            }
        }
    }
}

void on_every_bus(unsigned groups, scenario_function *scenario)
{
    on_buses(groups, true, scenario);
}

void on_some_bus(unsigned groups, scenario_function *scenario)
{
    on_buses(groups, false, scenario);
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
    const struct sheet *sheet = sheet_of(config->chips[0].part);
    unsigned pages = sheet_ram_lines(sheet) / 8;
    for (unsigned chip = 0; chip < config->chip_count; chip++) {
        for (unsigned page = 0; page < pages + sheet_has_coms(sheet); page++) {
            fill_page(run, chip, sheet_ram_columns(sheet), page,
                      page < pages ? 8 * page : ICON_LINE);
        }
    }
}

struct showing usual_showing(const struct sheet *sheet)
{
    bool icon = sheet_in(sheet, LARGE);
    return (struct showing){.rows = sheet->duty - icon, .icon = icon};
}

static bool should_be_lit(const struct sheet *sheet, struct showing showing, unsigned chip,
                          unsigned seg, unsigned y)
{
    bool coms = sheet_has_coms(sheet) && y == sheet->commons;
    if (coms ? !showing.icon : y >= showing.rows) {
        return false;
    }
    unsigned slot = showing.com_reverse ? showing.rows - 1 - y : y;
    unsigned line = coms ? ICON_LINE : (showing.start_line + slot) % sheet_ram_lines(sheet);
    unsigned column = showing.adc_reverse ? sheet_ram_columns(sheet) - 1 - seg : seg;
    return known_dot(chip, column, line) != showing.reverse_video;
}

unsigned assert_shows(struct scripted *run, struct showing showing)
{
    const struct board_config *config = board_configuration(run->board);
    const struct picture *glass = scripted_watch(run, 1);
    unsigned x = 0;
    for (unsigned chip = 0; chip < config->chip_count; chip++) {
        const struct sheet *sheet = sheet_of(config->chips[chip].part);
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

bool all_idle(struct scripted *run, unsigned chip)
{
    const struct sheet *sheet = sheet_of(board_model(run->board, chip)->part);
    unsigned idle = sheet_in(sheet, COPY_OF_1565) ? 5 : 0;
    struct sed_drive drive;
    scripted_play(run, "wait 1us");
    scripted_complete(run);
    board_levels(run->board, chip, &drive);
    bool all = true;
    for (unsigned pin = 0; pin < sheet->segments; pin++) {
        all = all && sed_level_at(&drive.seg, pin) == idle;
    }
    for (unsigned pin = 0; pin < sheet->commons + sheet_has_coms(sheet); pin++) {
        all = all && sed_level_at(&drive.com, pin) == idle;
    }
    return all;
}

bool pin_level(struct scripted *run, sed_pins pin)
{
    scripted_complete(run);
    struct sed_port port = board_port(run->board, 0);
    assert_true((port.driven & pin) != 0);
    return (port.level & pin) != 0;
}
