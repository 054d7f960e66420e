/* Asks the FPGA board what its bitstream was built as. */
#ifndef SIM_BENCH_PORT_IDENTITY_H
#define SIM_BENCH_PORT_IDENTITY_H

#include "model/part.h"
#include "sim/bench/port/link.h"

/* Fails unless the bitstream is a master of this part. `strapped` is the bus that it was built for,
 * or SED_BUS_NONE if the part's reset pins choose. */
bool identity_check(struct link *link, const struct sed_part *part, enum sed_bus *strapped,
                    struct error *error);

#endif
