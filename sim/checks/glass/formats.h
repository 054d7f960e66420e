/* The readers behind image_read. Each starts at the file's first byte. */
#ifndef SIM_CHECKS_GLASS_FORMATS_H
#define SIM_CHECKS_GLASS_FORMATS_H

#include "sim/checks/glass/image.h"

bool image_read_pbm(FILE *file, const char *name, struct picture *picture, struct error *error);
bool image_read_png(FILE *file, const char *name, struct picture *picture, struct error *error);

bool image_check_size(const char *name, unsigned width, unsigned height, struct error *error);

#endif
