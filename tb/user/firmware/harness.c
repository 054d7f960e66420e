/* Runs an ATmega328P's firmware in simavr with a SED1520 on its ports, and prints the picture and
 * the report. */
#include <sedlcd.h>
#include <sim_avr.h>
#include <sim_elf.h>
#include <stdio.h>

enum { PORTB = 0x25, DDRB = 0x24, PIND = 0x29, DDRD = 0x2A, PORTD = 0x2B };
enum { CPU_HZ = 16000000 };

static const uint64_t port_b_wiring[] = {SEDLCD_PIN_A0, SEDLCD_PIN_RW, SEDLCD_PIN_E,
                                         SEDLCD_PIN_RES_N};

static sedlcd_time now(const avr_t *avr)
{
    return (sedlcd_time)avr->cycle * (SEDLCD_S / CPU_HZ);
}

/* Port B has pull-down resistors, so a pin that is not an output is low. */
static void drive_pins(const avr_t *avr, sedlcd_board *board)
{
    uint64_t pins = avr->data[DDRD];
    uint64_t levels = avr->data[PORTD];
    for (unsigned bit = 0; bit < 4; bit++) {
        pins |= port_b_wiring[bit];
        levels |= (avr->data[PORTB] & avr->data[DDRB]) >> bit & 1 ? port_b_wiring[bit] : 0;
    }
    sedlcd_board_release_data(board, now(avr));
    sedlcd_board_set_pins(board, now(avr), SEDLCD_ALL_CHIPS, pins, levels);
}

static uint8_t sample_port_d(avr_t *avr, avr_io_addr_t address, void *board)
{
    (void)address;
    int byte = sedlcd_board_read_data(board, now(avr));
    return byte >= 0 ? (uint8_t)byte : avr->data[PORTD];
}

/* Returns whether the firmware came to its end within a second. */
static int run(elf_firmware_t *firmware, sedlcd_board *board)
{
    avr_t *avr = avr_make_mcu_by_name("atmega328p");
    avr_init(avr);
    avr_load_firmware(avr, firmware);
    avr->frequency = CPU_HZ;
    avr->io[AVR_DATA_TO_IO(PIND)].r.c = sample_port_d;
    avr->io[AVR_DATA_TO_IO(PIND)].r.param = board;

    int state = cpu_Running;
    while (state != cpu_Done && state != cpu_Crashed && now(avr) < SEDLCD_S) {
        drive_pins(avr, board);
        state = avr_run(avr);
    }
    avr_terminate(avr);
    return state == cpu_Done;
}

static void print_picture(const struct sedlcd_picture *picture)
{
    for (unsigned y = 0; y < picture->height; y++) {
        for (unsigned x = 0; x < picture->width; x++) {
            putchar(picture->dots[y * picture->width + x] ? '#' : '.');
        }
        putchar('\n');
    }
}

int main(int argc, char **argv)
{
    static elf_firmware_t firmware;
    if (argc != 2 || elf_read_firmware(argv[1], &firmware) != 0 || firmware.flashsize == 0) {
        fprintf(stderr, "usage: harness FIRMWARE.elf\n");
        return 2;
    }
    struct sedlcd_board_options options = sedlcd_board_defaults("sed1520", SEDLCD_BUS_6800);
    options.strict = 1;
    sedlcd_board *board = NULL;
    if (sedlcd_board_open(&options, &board) != SEDLCD_OK) {
        fprintf(stderr, "%s\n", sedlcd_last_error());
        return 2;
    }
    int ended = run(&firmware, board);
    int verdict = sedlcd_board_finish(board);
    print_picture(sedlcd_board_picture(board));
    fputs(sedlcd_board_report(board, SEDLCD_FORMAT_TEXT), stdout);
    sedlcd_board_close(board);
    if (!ended) {
        fprintf(stderr, "The firmware crashed, or was still running after a second.\n");
    }
    return ended ? verdict : SEDLCD_FAILED;
}
