#include "sim/bench/lockstep/glitch.h"

void glitch_restart(struct glitch_watch *watch, const struct outputs *settled,
                    const struct sed_line *racy)
{
    watch->allowed[0] = *settled;
    watch->racy = *racy;
    watch->count = 1;
}

struct outputs *glitch_allow(struct glitch_watch *watch, const struct sed_line *racy)
{
    for (unsigned word = 0; word < SED_LINE_WORDS; word++) {
        watch->racy.word[word] |= racy->word[word];
    }
    return &watch->allowed[watch->count++ % GLITCH_HISTORY];
}

/* Leaves in `strays` only the pins on which the two differ. */
static void keep_differing(struct sed_line *strays, const struct sed_levels *a,
                           const struct sed_levels *b)
{
    for (unsigned word = 0; word < SED_LINE_WORDS; word++) {
        uint64_t differing = 0;
        for (unsigned bit = 0; bit < SED_LEVEL_BITS; bit++) {
            differing |= a->plane[bit].word[word] ^ b->plane[bit].word[word];
        }
        strays->word[word] &= differing;
    }
}

static uint64_t blend(uint64_t seen, uint64_t latest, uint64_t strays)
{
    return (seen & ~strays) | (latest & strays);
}

static void blend_levels(struct sed_levels *seen, const struct sed_levels *latest,
                         const struct sed_line *strays)
{
    for (unsigned bit = 0; bit < SED_LEVEL_BITS; bit++) {
        for (unsigned word = 0; word < SED_LINE_WORDS; word++) {
            uint64_t *plane = &seen->plane[bit].word[word];
            *plane = blend(*plane, latest->plane[bit].word[word], strays->word[word]);
        }
    }
}

bool glitch_found(const struct glitch_watch *watch, const struct outputs *seen,
                  struct outputs *nearest)
{
    sed_pins pins = SED_TIMING_PINS;
    struct sed_line segs;
    struct sed_line coms;
    for (unsigned word = 0; word < SED_LINE_WORDS; word++) {
        segs.word[word] = ~watch->racy.word[word];
        coms.word[word] = UINT64_MAX;
    }
    for (unsigned i = 0; i < watch->count && i < GLITCH_HISTORY; i++) {
        const struct outputs *allowed = &watch->allowed[i];
        pins &=
            (allowed->port.level ^ seen->port.level) | (allowed->port.driven ^ seen->port.driven);
        keep_differing(&segs, &allowed->drive.seg, &seen->drive.seg);
        keep_differing(&coms, &allowed->drive.com, &seen->drive.com);
    }
    uint64_t any = pins;
    for (unsigned word = 0; word < SED_LINE_WORDS; word++) {
        any |= segs.word[word] | coms.word[word];
    }
    if (any == 0) {
        return false;
    }
    const struct outputs *latest = &watch->allowed[(watch->count - 1) % GLITCH_HISTORY];
    *nearest = *seen;
    nearest->port.level = blend(seen->port.level, latest->port.level, pins);
    nearest->port.driven = blend(seen->port.driven, latest->port.driven, pins);
    blend_levels(&nearest->drive.seg, &latest->drive.seg, &segs);
    blend_levels(&nearest->drive.com, &latest->drive.com, &coms);
    return true;
}
