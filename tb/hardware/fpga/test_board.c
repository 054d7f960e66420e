/* test-board BOARD [thorough]: drives the board top over its host pads, and compares the picture
 * on its VGA or panel pads with the model's. */
#include "model/codes.h"
#include "tb/hardware/fpga/bench.h"
#include "tb/hardware/fpga/uart.h"
#include "tb/support/unit.h"

#include <math.h>
#include <stdio.h>

#define FADE (84 * SED_MS)

enum { COMMAND = 0, DATA = 1, READ_BACK = 4, INDICATOR_STEADY = 3, BLANK = 0xFF };

static struct build build;

/* Does nothing on a part that lacks the command. */
static void send(struct bench *bench, enum sed_command command, unsigned value)
{
    if (sed_part_has_command(build.part, command)) {
        host_write(&bench->driver.host, COMMAND, sed_command_code(build.part, command, value));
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

static void go_to_page(struct bench *bench, unsigned page)
{
    send(bench, SED_COMMAND_PAGE, page);
    send(bench, SED_COMMAND_COLUMN, 0);
    send(bench, SED_COMMAND_COLUMN_HIGH, 0);
    send(bench, SED_COMMAND_COLUMN_LOW, 0);
}

static void fill_pages(struct bench *bench)
{
    struct host *host = &bench->driver.host;
    for (unsigned page = 0; page < sed_part_pages(build.part); page++) {
        go_to_page(bench, page);
        for (unsigned column = 0; column < build.part->columns; column++) {
            host_write(host, DATA, noise(page, column));
        }
    }
    go_to_page(bench, 0);
    for (unsigned i = 0; i < READ_BACK; i++) {
        host_read(host, DATA);
    }
}

static struct bench *open_and_draw(enum sed_bus bus)
{
    struct bench *bench = bench_open(&build, bus);
    host_reset(&bench->driver.host);
    if (build.part->addressed) {
        fill_addressed(&bench->driver.host);
    } else {
        fill_pages(bench);
    }
    send(bench, SED_COMMAND_DUTY_PLUS_ONE, 1);
    send(bench, SED_COMMAND_OSCILLATOR_ON, 0);
    send(bench, SED_COMMAND_DISPLAY, 1);
    if (build.part->slow_blink_mode != 0) {
        send(bench, SED_COMMAND_INDICATOR, 0);
        host_write(&bench->driver.host, COMMAND, INDICATOR_STEADY);
    }
    return bench;
}

static enum sed_bus first_bus(void)
{
    enum sed_bus bus = 0;
    while (!build_has_bus(&build, bus)) {
        bus++;
    }
    return bus;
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
    struct bench *bench = open_and_draw(first_bus());
    assert_int_not_equal(bench_compare_pictures(bench, 0), 0);
    if (build.part->addressed) {
        host_initialise(&bench->driver.host, BLANK);
    } else {
        send(bench, SED_COMMAND_START_LINE, 5);
        send(bench, SED_COMMAND_COM_ORDER, SED_COM_ORDER_REVERSE);
        send(bench, SED_COMMAND_VIDEO, 1);
        send(bench, SED_COMMAND_N_LINE, 2);
        send(bench, SED_COMMAND_INDICATOR_OFF, 0);

        /* The rows that a shorter frame leaves out have to fade. */
        bool shortens = sed_part_has_command(build.part, SED_COMMAND_DUTY_PLUS_ONE);
        if (shortens) {
            send(bench, SED_COMMAND_DUTY, 0);
            send(bench, SED_COMMAND_DUTY_PLUS_ONE, 0);
        }
        assert_int_not_equal(bench_compare_pictures(bench, shortens ? FADE : 0), 0);

        send(bench, SED_COMMAND_SLEEP, 0);
        send(bench, SED_COMMAND_DISPLAY, 0);
        send(bench, SED_COMMAND_ALL_POINTS, 1);
        send(bench, SED_COMMAND_STATIC_DRIVE, 1);
    }
    assert_int_equal(bench_compare_pictures(bench, FADE), 0);
    bench_close(bench);
}

/* Holds a read strobe on the pads for a while, and tells whether the board drove the bus. */
static bool answers_the_pads(struct uart *uart, enum sed_bus bus)
{
    sed_pins idle = sed_pins_default(build.part, bus, true) | SED_WR_RW;
    uint32_t inputs = build_pads(&build, SED_HOST_PINS & ~SED_D);
    uart->pads_seen_high = 0;
    for (int step = 0; step < 3; step++) {
        fixture_drive(uart->fixture, build_pads(&build, step == 1 ? idle ^ SED_RD_E : idle),
                      inputs);
        uart_run(uart, UART_IDLE);
    }
    return (uart->pads_seen_high & PAD(PAD_DIRECTION)) != 0;
}

/* Returns the number of bytes in the reply. */
static unsigned request(struct uart *uart, const uint8_t frame[4])
{
    unsigned replied = 0;
    for (unsigned i = 0; i < 10; i++) {
        replied += uart_run(uart, i < 4 ? frame[i] : UART_IDLE) != UART_IDLE;
    }
    return replied;
}

static void leaves_the_bus_to_the_pads_until_it_is_asked_for(void **state)
{
    (void)state;
    static const uint8_t identify[] = {0x80, 0x00, 0x00, 0x4D};
    static const uint8_t wrong_key[] = {0x91, 0x53, 0x24, 0x63};
    static const uint8_t wrong_crc[] = {0x91, 0x53, 0x25, 0x63};
    static const uint8_t take_bus[] = {0x91, 0x53, 0x25, 0x6A};
    enum sed_bus bus = first_bus();
    if (bus == SED_BUS_SERIAL) {
        skip();
    }
    struct uart uart = {.fixture = fixture_open()};
    assert_true(answers_the_pads(&uart, bus));
    assert_int_equal(request(&uart, identify), 3);
    assert_int_equal(request(&uart, wrong_key), 3);
    assert_int_equal(request(&uart, wrong_crc), 0);
    assert_true(answers_the_pads(&uart, bus));

    assert_int_equal(request(&uart, take_bus), 3);
    assert_false(answers_the_pads(&uart, bus));

    fixture_press_button(uart.fixture, true);
    uart_run(&uart, UART_IDLE);
    fixture_press_button(uart.fixture, false);
    assert_true(answers_the_pads(&uart, bus));
    fixture_close(uart.fixture);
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
        cmocka_unit_test(leaves_the_bus_to_the_pads_until_it_is_asked_for),
        cmocka_unit_test(follows_the_drive_outputs),
    };
    if (argc == 2) {
        cmocka_set_skip_filter("follows_*");
    }
    return cmocka_run_group_tests(tests, NULL, NULL);
}
