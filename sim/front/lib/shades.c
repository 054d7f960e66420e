/* Each dot's share of the latest frames, for software that flickers dots to make grey. */
#include "sim/front/lib/emulated.h"
#include "sim/front/lib/status.h"

#include <stdlib.h>
#include <string.h>

struct shades {
    uint64_t clock_edges; /* since the latest frame */
    unsigned count;       /* of the frames recorded, up to SEDLCD_MAX_FRAMES */
    unsigned next;
    uint8_t frames[SEDLCD_MAX_FRAMES][MAX_DOTS];
    struct sedlcd_picture picture;
    uint8_t dots[MAX_DOTS];
};

static void record_frame(struct sedlcd_chip *chip)
{
    struct shades *shades = chip->shades;
    emulated_draw(&chip->model, shades->frames[shades->next]);
    shades->next = (shades->next + 1) % SEDLCD_MAX_FRAMES;
    shades->count += shades->count < SEDLCD_MAX_FRAMES;
}

/* Frames are counted by time, so that the shades also fade while the chip's clock is stopped. */
void shades_expose(struct sedlcd_chip *chip, uint64_t clock_edges)
{
    struct shades *shades = chip->shades;
    unsigned frame = 2 * sed_chip_frame_rows(&chip->model) * sed_chip_row_clocks(&chip->model);
    shades->clock_edges += clock_edges;
    for (unsigned i = 0; i < shades->clock_edges / frame && i < SEDLCD_MAX_FRAMES; i++) {
        record_frame(chip);
    }
    shades->clock_edges %= frame;
}

void shades_forget(struct sedlcd_chip *chip)
{
    if (chip->shades != NULL) {
        chip->shades->count = 0;
        chip->shades->clock_edges = 0;
        record_frame(chip);
    }
}

static void average(struct shades *shades, unsigned frames, size_t dot_count)
{
    memset(shades->dots, 0, sizeof shades->dots);
    for (unsigned age = 1; age <= frames; age++) {
        const uint8_t *frame =
            shades->frames[(shades->next + SEDLCD_MAX_FRAMES - age) % SEDLCD_MAX_FRAMES];

        /* Eight counts at a time; none can carry into the next. */
        for (size_t at = 0; at < dot_count; at += 8) {
            uint64_t counts;
            uint64_t lit;
            memcpy(&counts, &shades->dots[at], sizeof counts);
            memcpy(&lit, &frame[at], sizeof lit);
            counts += lit;
            memcpy(&shades->dots[at], &counts, sizeof counts);
        }
    }
    uint8_t shade_of[SEDLCD_MAX_FRAMES + 1] = {0};
    for (unsigned count = 1; count <= frames; count++) {
        shade_of[count] = (uint8_t)((count * UINT8_MAX + frames / 2) / frames);
    }
    for (size_t at = 0; at < dot_count; at++) {
        shades->dots[at] = shade_of[shades->dots[at]];
    }
}

const struct sedlcd_picture *sedlcd_chip_shades(sedlcd_chip *chip, unsigned frames)
{
    if (chip == NULL) {
        lib_fail_null("chip");
        return NULL;
    }
    if (frames == 0 || frames > SEDLCD_MAX_FRAMES) {
        lib_fail(SEDLCD_ERROR_ARGUMENT, "%u frames are not from 1 to %d", frames,
                 SEDLCD_MAX_FRAMES);
        return NULL;
    }
    if (chip->shades == NULL) {
        chip->shades = calloc(1, sizeof *chip->shades);
        if (chip->shades == NULL) {
            lib_fail(SEDLCD_ERROR_MEMORY, "out of memory");
            return NULL;
        }
        record_frame(chip);
    }
    struct shades *shades = chip->shades;
    shades->picture =
        (struct sedlcd_picture){chip->picture.width, chip->picture.height, shades->dots};
    average(shades, frames < shades->count ? frames : shades->count,
            (size_t)chip->picture.width * chip->picture.height);
    return &shades->picture;
}
