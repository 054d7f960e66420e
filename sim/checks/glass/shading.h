/* How dark a dot looks. */
#ifndef SIM_CHECKS_GLASS_SHADING_H
#define SIM_CHECKS_GLASS_SHADING_H

#include "sim/checks/glass/picture.h"
#include "sim/setup/config.h"

/* Forgiving glass that turns at `threshold` volts RMS. */
struct shading shading_at_threshold(double threshold);

/* The glass that --vop, or else --threshold, or else --module describes, on the first chip. */
struct shading shading_of_board(const struct board_config *config, const struct sed_chip *chip);

/* From 0, clear, to 1. */
double shading_darkness(const struct shading *shading, const struct dot *dot);

#endif
