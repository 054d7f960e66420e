/* The Verilated fixture_top.v. Each test program is linked with one board. */
#ifndef TB_HARDWARE_FPGA_FIXTURE_H
#define TB_HARDWARE_FPGA_FIXTURE_H

#include <stdbool.h>
#include <stdint.h>

struct fixture;

struct fixture *fixture_open(void);
void fixture_close(struct fixture *fixture);

/* Each returns the levels of all pads. */
uint32_t fixture_drive(struct fixture *fixture, uint32_t levels, uint32_t driven);
uint32_t fixture_clock(struct fixture *fixture);

bool fixture_clash(const struct fixture *fixture); /* both sides drive a pad */
bool fixture_ready(const struct fixture *fixture); /* the green LED */

#endif
