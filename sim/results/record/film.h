/* The screens that the HTML page holds. If they are too many it keeps every second, then every
 * fourth and so on, so that they still span the whole run. The last is always there. */
#ifndef SIM_RESULTS_RECORD_FILM_H
#define SIM_RESULTS_RECORD_FILM_H

#include "sim/bench/board/screens.h"

enum { FILM_MAX_STILLS = 1000, FILM_MAX_BYTES = 2000000 };

struct still {
    uint64_t number;
    sed_time time;
    char *png; /* a pixel a dot */
    size_t size;
    double lit_darkness;
    double unlit_darkness;
};

struct film {
    uint64_t stride;
    size_t bytes;
    unsigned count;
    struct still stills[FILM_MAX_STILLS + 1];
};

/* The caller frees its `png`. */
struct still still_of(const struct picture *picture);

struct film *film_open(void);
void film_add(struct film *film, const struct screen *screen);

/* Takes NULL too. */
void film_close(struct film *film);

#endif
