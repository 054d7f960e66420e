/* A bit-banging SPI driver under test. The arguments are the time of one GPIO write in ns, and the
 * options of the board. */
#include <sedlcd.h>
#include <stdio.h>
#include <stdlib.h>

static sedlcd_board *board;
static sedlcd_time now;
static sedlcd_time gpio_time;

/* All that the test replaces in the firmware is its GPIO write and its delay. */
static void gpio(uint32_t pin, int high)
{
    sedlcd_board_set_pins(board, now, SEDLCD_ALL_CHIPS, pin, high ? pin : 0);
    now += gpio_time;
}

static void delay_us(int us)
{
    now += us * SEDLCD_US;
}

static void send(int is_data, uint8_t byte)
{
    gpio(SEDLCD_PIN_A0, is_data);
    for (int bit = 7; bit >= 0; bit--) {
        gpio(SEDLCD_PIN_SCL, 0);
        gpio(SEDLCD_PIN_SI, byte >> bit & 1);
        gpio(SEDLCD_PIN_SCL, 1);
    }
}

static void firmware(void)
{
    gpio(SEDLCD_PIN_RES_N, 0);
    delay_us(10);
    gpio(SEDLCD_PIN_RES_N, 1);
    delay_us(10);
    send(0, 0x27); /* resistor ratio */
    send(0, 0x2F); /* power on */
    for (int page = 0; page <= 8; page++) {
        send(0, (uint8_t)(0xB0 | page));
        send(0, 0x10);
        send(0, 0x00);
        for (int column = 0; column < 132; column++) {
            send(1, (uint8_t)(1 << column % 8));
        }
    }
    send(0, 0xAF); /* display on */
}

int main(int argc, char **argv)
{
    gpio_time = (argc > 1 ? strtol(argv[1], NULL, 10) : 200) * SEDLCD_NS;
    const char *options = argc > 2 ? argv[2] : "--part sed1565 --bus serial --vdd 3.3 --strict";
    if (sedlcd_board_open_with(options, &board) != SEDLCD_OK) {
        fprintf(stderr, "%s\n", sedlcd_last_error());
        return 2;
    }
    firmware();
    int verdict = sedlcd_board_finish(board);
    fputs(sedlcd_board_report(board, SEDLCD_FORMAT_TEXT), stdout);
    sedlcd_board_close(board);
    return verdict == SEDLCD_OK ? 0 : 1;
}
