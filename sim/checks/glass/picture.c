#include "sim/checks/glass/picture.h"

#include "sim/base/memory.h"
#include "sim/setup/layout.h"

#include <stdlib.h>

struct picture picture_make(unsigned width, unsigned height)
{
    return (struct picture){width, height, allocate((size_t)width * height, sizeof(struct dot))};
}

void picture_free(struct picture *picture)
{
    free(picture->dots);
    *picture = (struct picture){0};
}

struct picture picture_view(const struct picture *glass, const struct layout *layout)
{
    struct picture seen = picture_make(layout->width, layout->height);
    for (unsigned y = 0; y < seen.height; y++) {
        for (unsigned x = 0; x < seen.width; x++) {
            unsigned column = 0;
            unsigned row = 0;
            if (layout_locate(layout, x, y, &column, &row)) {
                *picture_dot(&seen, x, y) = *picture_dot(glass, column, row);
            }
        }
    }
    return seen;
}

unsigned picture_count_lit(const struct picture *picture)
{
    unsigned count = 0;
    for (unsigned i = 0; i < picture->width * picture->height; i++) {
        count += picture->dots[i].lit;
    }
    return count;
}
