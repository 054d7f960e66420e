/* An AVR program, from its ELF file. simavr's own reader trusts the file, and obeys requests in it
 * to write traces. */
#ifndef SIM_FRONT_AVR_FIRMWARE_H
#define SIM_FRONT_AVR_FIRMWARE_H

#include "sim/base/error.h"

#include <libelf.h>
#include <sim_avr.h>

struct firmware {
    const char *path;
    int descriptor;
    Elf *elf;
    char mcu[32]; /* the one that it was linked for; "" if it does not say */
};

/* Close it whatever the result. */
bool firmware_open(struct firmware *firmware, const char *path, struct error *error);
void firmware_close(struct firmware *firmware);

/* Programs the flash and the EEPROM. */
bool firmware_load(const struct firmware *firmware, avr_t *avr, struct error *error);

#endif
