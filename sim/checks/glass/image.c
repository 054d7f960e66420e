#include "sim/checks/glass/formats.h"

#include <errno.h>
#include <stdint.h>
#include <string.h>

enum { PNG_FIRST_BYTE = 0x89 };

bool image_check_size(const char *name, unsigned width, unsigned height, struct error *error)
{
    if (width == 0 || height == 0) {
        return fail(error, "%s: the picture has no pixels", name);
    }
    if (width > IMAGE_MAX_SIDE || height > IMAGE_MAX_SIDE ||
        (uint64_t)width * height > IMAGE_MAX_PIXELS) {
        return fail(error, "%s: the picture is past the limit of %d pixels a side and %d in all",
                    name, IMAGE_MAX_SIDE, IMAGE_MAX_PIXELS);
    }
    return true;
}

bool image_read_file(FILE *file, const char *name, struct picture *picture, struct error *error)
{
    *picture = (struct picture){0};
    int first = ungetc(getc(file), file);
    if (ferror(file)) {
        return fail(error, "%s: cannot read: %s", name, strerror(errno));
    }
    return first == PNG_FIRST_BYTE ? image_read_png(file, name, picture, error)
                                   : image_read_pbm(file, name, picture, error);
}

bool image_read(const char *path, struct picture *picture, struct error *error)
{
    FILE *file = fopen(path, "re");
    if (file == NULL) {
        *picture = (struct picture){0};
        return fail(error, "%s: cannot read: %s", path, strerror(errno));
    }
    bool read = image_read_file(file, path, picture, error);
    fclose(file);
    return read;
}
