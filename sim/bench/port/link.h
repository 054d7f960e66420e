/* The serial link to the host inside the FPGA. rtl/fpga/sedlcd_link.v gives the frames, and
 * rtl/fpga/sedlcd_usb_host.v the operations. */
#ifndef SIM_BENCH_PORT_LINK_H
#define SIM_BENCH_PORT_LINK_H

#include "sim/base/error.h"

#include <stddef.h>
#include <stdint.h>

/* A request is four bytes at 3 Mbaud, so the board never takes them faster than this. */
#define LINK_REQUESTS_A_SECOND 75000

enum link_operation {
    LINK_IDENTIFY,
    LINK_TAKE_BUS,
    LINK_SET_PINS,
    LINK_PULSE_RD_E,
    LINK_PULSE_WR_RW,
    LINK_PULSE_SCL,
    LINK_READ_GLASS,
};

struct link_request {
    enum link_operation operation;
    uint8_t address; /* seven bits */
    uint8_t data;
};

struct link_reply {
    uint8_t data;
    uint8_t driven; /* the bits of D that the core drove */
    bool indicator;
};

struct link {
    const char *device;
    int fd;
    uint64_t answered; /* requests so far */
};

/* Call link_close whether or not it succeeds. */
bool link_open(struct link *link, const char *device, struct error *error);
void link_close(struct link *link);

/* Fails if a reply is damaged, is out of turn, or is a second late. `replies` may be NULL. */
bool link_exchange(struct link *link, const struct link_request *requests,
                   struct link_reply *replies, size_t count, struct error *error);

#endif
