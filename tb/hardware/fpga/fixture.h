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

bool fixture_clash(const struct fixture *fixture);     /* both sides drive a pad */
bool fixture_ready(const struct fixture *fixture);     /* the green LED */
bool fixture_indicator(const struct fixture *fixture); /* the red LED */

/* These two act at the next clock. */
void fixture_press_button(struct fixture *fixture, bool pressed);
void fixture_set_rx(struct fixture *fixture, bool level);

bool fixture_tx(const struct fixture *fixture);

#endif
