/* A SED1565 driver's traffic as a VCD with nameless channels in shuffled order. */
#ifndef TB_SUPPORT_CAPTURES_TRAFFIC_H
#define TB_SUPPORT_CAPTURES_TRAFFIC_H

#include "model/pins.h"
#include "tb/support/captures.h"

struct traffic {
    enum sed_bus bus;
    uint64_t seed; /* of the order, of D's direction and of the data */
    unsigned pages;
    unsigned columns;
    bool reads;       /* it polls the status and reads back, on a parallel bus */
    bool noise;       /* there are also a clock, a slow signal and an unused channel */
    bool shared;      /* another device with a select of its own gets bytes after each page */
    bool blank;       /* the data are all zeros or all ones */
    bool idles_read;  /* R/W goes high between accesses */
    bool stray;       /* an unrelated signal pulses low between two of the writes */
    sed_pins omitted; /* these were not probed */
    sed_pins crossed; /* two pins of D whose channels are exchanged */
};

/* Channel N is called chN. `channels`, unless it is NULL, gets each pin's by the pin's number. */
struct blob traffic_vcd(const struct traffic *traffic, unsigned channels[SED_PIN_COUNT]);

#endif
