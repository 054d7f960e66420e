/* The FT2232H's side of the board's serial lines: 3 Mbaud exactly, against the board's clock. */
#ifndef TB_HARDWARE_FPGA_UART_H
#define TB_HARDWARE_FPGA_UART_H

#include "tb/hardware/fpga/fixture.h"

enum { UART_IDLE = -1 };

/* Start it zeroed, with `fixture` set. */
struct uart {
    struct fixture *fixture;
    uint32_t pads_seen_high; /* at any clock so far */

    /* The rest is the UART's own. */
    double clocks_owed;
    bool receiving;
    double clocks_to_sample;
    unsigned bits;
    unsigned shifted;
};

/* Runs the board for the time of one byte, in which it is sent `byte` or the line is UART_IDLE.
 * Returns the byte that the board finished sending meanwhile, or UART_IDLE. */
int uart_run(struct uart *uart, int byte);

#endif
