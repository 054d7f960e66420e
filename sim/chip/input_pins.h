/* What the input puts on one chip's pins. */
#ifndef SIM_CHIP_INPUT_PINS_H
#define SIM_CHIP_INPUT_PINS_H

#include "model/pins.h"

struct input_pins {
    /* As the chip takes them. An unknown control pin is at its inactive level here, an unknown
     * clock at its last one, and unknown data or address at 0. */
    sed_pins level;
    sed_pins unknown; /* x or z */
};

#endif
