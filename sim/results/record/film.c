#include "sim/results/record/film.h"

#include "sim/base/memory.h"
#include "sim/checks/glass/image.h"
#include "sim/checks/glass/shading.h"

#include <stdlib.h>

/* All lit dots see one voltage, and all others another, so the first of a kind speaks for it. */
static double darkness_of(const struct picture *picture, bool lit)
{
    for (unsigned i = 0; i < picture->width * picture->height; i++) {
        if (picture->dots[i].lit == lit) {
            return shading_darkness(&picture->shading, &picture->dots[i]);
        }
    }
    return 0;
}

struct still still_of(const struct picture *picture)
{
    struct still still = {
        .lit_darkness = darkness_of(picture, true),
        .unlit_darkness = darkness_of(picture, false),
    };
    FILE *png = open_memstream(&still.png, &still.size);
    image_write_mask(png, picture);
    fclose(png);
    return still;
}

struct film *film_open(void)
{
    struct film *film = allocate(1, sizeof *film);
    film->stride = 1;
    return film;
}

static bool is_kept(const struct film *film, uint64_t number)
{
    return (number - 1) % film->stride == 0;
}

static void thin_out(struct film *film)
{
    film->stride *= 2;
    unsigned kept = 0;
    for (unsigned i = 0; i < film->count; i++) {
        if (is_kept(film, film->stills[i].number)) {
            film->stills[kept++] = film->stills[i];
        } else {
            film->bytes -= film->stills[i].size;
            free(film->stills[i].png);
        }
    }
    film->count = kept;
}

void film_add(struct film *film, const struct screen *screen)
{
    if (is_kept(film, screen->number) &&
        (film->count == FILM_MAX_STILLS || film->bytes > FILM_MAX_BYTES)) {
        thin_out(film);
    }
    if (is_kept(film, screen->number) || screen->last) {
        struct still *still = &film->stills[film->count++];
        *still = still_of(&screen->picture);
        still->number = screen->number;
        still->time = screen->time;
        film->bytes += still->size;
    }
}

void film_close(struct film *film)
{
    for (unsigned i = 0; film != NULL && i < film->count; i++) {
        free(film->stills[i].png);
    }
    free(film);
}
