#include "sim/checks/glass/picture.h"

#include "sim/base/memory.h"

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

struct picture picture_view(const struct picture *glass, const struct view *view)
{
    bool whole = view->width == 0;
    struct picture seen =
        picture_make(whole ? glass->width : view->width, whole ? glass->height : view->height);
    for (unsigned y = 0; y < seen.height && view->y + y < glass->height; y++) {
        for (unsigned x = 0; x < seen.width && view->x + x < glass->width; x++) {
            unsigned seen_x = view->mirror_x ? seen.width - 1 - x : x;
            unsigned seen_y = view->mirror_y ? seen.height - 1 - y : y;
            *picture_dot(&seen, seen_x, seen_y) = *picture_dot(glass, view->x + x, view->y + y);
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
