/* sedlcd for SystemC: the Verilated RTL, the C model, the scoreboard and the timing checker of
 * Epson's SED1500 to SED1575 LCD controllers, as modules that report through sc_report.
 *
 *     sedlcd::sed1500, sed1520, sed1526, sed1565, sed1575    one chip, at its pins
 *     sedlcd::tlm_target<>                                   a board, behind a TLM-2.0 socket
 *
 * Link with `pkg-config --cflags --libs sedlcd` and -lsystemc.
 */
#ifndef SEDLCD_SYSTEMC_H
#define SEDLCD_SYSTEMC_H

#include "sedlcd_systemc/chips.h"
#include "sedlcd_systemc/tlm_target.h"

#endif
