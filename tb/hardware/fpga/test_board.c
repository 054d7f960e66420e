/* test-board BOARD [thorough]: drives the board top over its host pads, and compares the picture
 * on its VGA or panel pads with the model's. */
#include "tb/hardware/fpga/bench.h"
#include "tb/support/unit.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#define FADE (84 * SED_MS)

enum { COMMAND = 0, DATA = 1, READ_BACK = 4 };

static struct build build;

static void send(struct bench *bench, const char *commands)
{
    for (char *next = NULL; *commands != '\0'; commands = next) {
        host_write(&bench->driver.host, COMMAND, (uint8_t)strtoul(commands, &next, 16));
    }
}

/* Bytes with no pattern that a shift or a mirror would keep. */
static uint8_t noise(unsigned page, unsigned column)
{
    uint32_t mixed = (page * SED_MAX_COLUMNS + column + 1) * UINT32_C(2654435761);
    return (uint8_t)((mixed ^ mixed >> 15) * UINT32_C(2246822519) >> 24);
}

static void fill_addressed(struct host *host)
{
    for (unsigned page = 0; page < 2; page++) {
        for (unsigned column = 0; column < build.part->columns; column++) {
            host_write(host, 0x40 * page + column, noise(page, column));
        }
    }
    for (unsigned column = 0; column < READ_BACK; column++) {
        assert_int_equal(host_read(host, 0x40 + column), noise(1, column));
    }
}

static void fill_pages(struct bench *bench)
{
    struct host *host = &bench->driver.host;
    bool large = build.part->family >= SED_FAMILY_1565;
    for (unsigned page = 0; page < (large ? 8U : 4U) + build.part->has_coms; page++) {
        host_write(host, COMMAND, (uint8_t)((large ? 0xB0 : 0xB8) + page));
        send(bench, large ? "10 00" : "00");
        for (unsigned column = 0; column < build.part->columns; column++) {
            host_write(host, DATA, noise(page, column));
        }
    }
    send(bench, large ? "B0 10 00" : "B8 00");
    for (unsigned i = 0; i < READ_BACK; i++) {
        host_read(host, DATA);
    }
}

static struct bench *open_and_draw(enum sed_bus bus)
{
    static const char *const switch_on[SED_FAMILY_COUNT] = {"", "AF", "AB AF", "AF", "AB AF"};
    struct bench *bench = bench_open(&build, bus);
    host_reset(&bench->driver.host);
    if (build.part->family == SED_FAMILY_1500) {
        fill_addressed(&bench->driver.host);
    } else {
        fill_pages(bench);
    }
    send(bench, switch_on[build.part->family]);
    return bench;
}

/* Only where the board's own oscillator makes the frame, and a pad shows it. */
static void check_frame_rate(const struct bench *bench)
{
    const struct sed_chip *model = board_model(bench->driver.board, 0);
    if (model->wiring.master && model->wiring.clock == SED_OSC && bench->frame_pad != 0) {
        double periods = sed_chip_frame_rows(model) * sed_chip_row_clocks(model);
        double hertz = periods * BUILD_CLOCK_HZ / (double)bench->frame_clocks;
        assert_true(fabs(hertz / build.part->oscillator_hz - 1) < 0.002);
    }
}

static void shows_the_picture_on_each_bus(void **state)
{
    (void)state;
    for (enum sed_bus bus = 0; bus < SED_BUS_COUNT; bus++) {
        if (build_has_bus(&build, bus)) {
            struct bench *bench = open_and_draw(bus);
            unsigned dots = bench->screen.width * bench->screen.height;
            assert_in_range(bench_compare_pictures(bench, 0), dots * 4 / 10, dots * 6 / 10);
            assert_int_equal(bench->reads, bus == SED_BUS_SERIAL ? 0 : READ_BACK);
            check_frame_rate(bench);
            bench_close(bench);
        }
    }
}

/* None of these touches the RAM, so a picture that was made from it would not change. */
static void follows_the_drive_outputs(void **state)
{
    (void)state;
    static const struct {
        const char *change;
        sed_time fade;
        const char *blank;
    } scenes[SED_FAMILY_COUNT] = {
        [SED_FAMILY_1500] = {"", 0, ""},
        [SED_FAMILY_1520] = {"C5", 0, "AE A5"},       /* start line */
        [SED_FAMILY_1526] = {"A8 AA", FADE, "AE A5"}, /* fewer rows */
        [SED_FAMILY_1565] = {"C8 A7 45", 0, "AE A5"}, /* COM order, reverse video, start line */
        [SED_FAMILY_1575] = {"C8 A7 45 32", 0, "A9"}, /* and n-line reversal */
    };
    enum sed_family family = build.part->family;
    enum sed_bus strapped = sed_pins_bus(build.part, build.straps);
    struct bench *bench = open_and_draw(family >= SED_FAMILY_1565 ? strapped : SED_BUS_8080);
    assert_int_not_equal(bench_compare_pictures(bench, 0), 0);
    if (family == SED_FAMILY_1500) {
        host_initialise(&bench->driver.host, 0xFF);
    } else {
        send(bench, scenes[family].change);
        assert_int_not_equal(bench_compare_pictures(bench, scenes[family].fade), 0);
        send(bench, scenes[family].blank);
    }
    assert_int_equal(bench_compare_pictures(bench, build.part->commons == 0 ? FADE : 0), 0);
    bench_close(bench);
}

int main(int argc, char **argv)
{
    struct error error;
    if (argc < 2 || !build_parse(&build, argv[1], &error)) {
        fprintf(stderr, "%s\n", argc < 2 ? "usage: test-board BOARD [thorough]" : error.message);
        return 2;
    }
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(shows_the_picture_on_each_bus),
        cmocka_unit_test(follows_the_drive_outputs),
    };
    if (argc == 2) {
        cmocka_set_test_filter("shows_*");
    }
    return cmocka_run_group_tests(tests, NULL, NULL);
}
