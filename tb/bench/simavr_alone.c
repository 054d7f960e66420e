/* simavr_alone FIRMWARE.elf SECONDS: runs an ATmega328P at 16 MHz with nothing on its pins, as
 * simavr's own program would, to compare sedlcd-avr with. */
#include <sim_avr.h>
#include <sim_elf.h>
#include <stdlib.h>

enum { HERTZ = 16000000 };

int main(int argc, char **argv)
{
    static elf_firmware_t firmware;
    if (argc != 3 || elf_read_firmware(argv[1], &firmware) != 0) {
        return 2;
    }
    avr_t *avr = avr_make_mcu_by_name("atmega328p");
    avr_init(avr);
    avr_load_firmware(avr, &firmware);
    avr->frequency = HERTZ;
    avr_cycle_count_t end = HERTZ * strtoull(argv[2], NULL, 10);
    while (avr->cycle < end) {
        if (avr_run(avr) != cpu_Running) {
            return 1;
        }
    }
    return 0;
}
