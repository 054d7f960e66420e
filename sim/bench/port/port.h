/* The FPGA board as a third engine. The first chip's accesses and resets go to the board over its
 * serial port, and each read, and the glass at the end, is compared with the model.
 *
 *     struct port *port = port_open("/dev/ttyUSB1", board, &error);
 *     ...play the input, then board_finish(board)...
 *     port_finish(port, &counts, &error);
 *     port_close(port);
 *
 * A difference is the finding fpga-mismatch. A link that fails is an error, and no verdict.
 */
#ifndef SIM_BENCH_PORT_PORT_H
#define SIM_BENCH_PORT_PORT_H

#include "sim/base/error.h"

#include <stdint.h>

struct board;
struct port;

struct port_counts {
    const char *device;
    uint64_t accesses; /* played on the board */
    uint64_t reads;    /* compared; RAM that was never written is not, here or on the glass */
    uint64_t dots;     /* compared */
};

/* Call it before the first board_drive. It fails unless the device answers with a bitstream of the
 * first chip's part. `device` must outlive the port. */
struct port *port_open(const char *device, struct board *board, struct error *error);

/* Reads the glass back, and adds the findings to the board. */
bool port_finish(struct port *port, struct port_counts *counts, struct error *error);

/* Takes NULL too. The board must not be driven afterwards. */
void port_close(struct port *port);

#endif
