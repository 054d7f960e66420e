/* The boards of `make fpga-all`: the fewest that have every part, and every bus at every grade of
 * each set of parts that share their pins and their AC table. */
#ifndef RTL_FPGA_TIMING_COVER_H
#define RTL_FPGA_TIMING_COVER_H

#include <stdio.h>

/* A board's name a line. */
void cover_print(FILE *out);

#endif
