/* Pictures in PBM and PNG files. */
#ifndef SIM_CHECKS_GLASS_IMAGE_H
#define SIM_CHECKS_GLASS_IMAGE_H

#include "sim/base/error.h"
#include "sim/checks/glass/picture.h"

#include <stdio.h>

enum { IMAGE_MAX_SIDE = 16384, IMAGE_MAX_PIXELS = 20000000 };

/* Dark pixels are lit dots. A PNG that this tool wrote reads back as its dots. */
bool image_read(const char *path, struct picture *picture, struct error *error);

/* The same from an open file, which `name` stands for in errors. */
bool image_read_file(FILE *file, const char *name, struct picture *picture, struct error *error);

/* The writers leave a failed write for ferror to find. */
void image_write_pbm(FILE *out, const struct picture *picture);

/* As the glass shows it. */
void image_write_png(FILE *out, const struct picture *picture);

/* A pixel a dot, black on clear, for a page to enlarge. */
void image_write_mask(FILE *out, const struct picture *picture);

#endif
