#include "sim/checks/glass/picture.h"

#include "sim/base/memory.h"
#include "sim/checks/glass/glass.h"
#include "sim/checks/glass/shading.h"

#include <stdlib.h>

struct picture picture_make(unsigned width, unsigned height)
{
    return (struct picture){
        .width = width,
        .height = height,
        .dots = allocate((size_t)width * height, sizeof(struct dot)),
        .shading = shading_at_threshold(SED_USUAL_THRESHOLD),
    };
}

void picture_free(struct picture *picture)
{
    if (picture->whole != NULL) {
        free(picture->whole->picture.dots);
    }
    free(picture->whole);
    free(picture->dots);
    *picture = (struct picture){0};
}

unsigned picture_count_lit(const struct picture *picture)
{
    unsigned count = 0;
    for (unsigned i = 0; i < picture->width * picture->height; i++) {
        count += picture->dots[i].lit;
    }
    return count;
}

bool picture_same_dots(const struct picture *a, const struct picture *b)
{
    bool same = a->width == b->width && a->height == b->height;
    for (unsigned i = 0; same && i < a->width * a->height; i++) {
        same = a->dots[i].lit == b->dots[i].lit;
    }
    return same;
}
