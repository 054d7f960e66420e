/* The display RAM: bytes for the host, lines for the scan. */
#ifndef MODEL_RAM_H
#define MODEL_RAM_H

#include "model/internal.h"

/* The bits that exist in each byte of a page. */
static inline uint8_t sed_ram_page_bits(const struct sed_part *part, unsigned page)
{
    unsigned whole_pages = part->lines / 8U;
    if (page < whole_pages) {
        return 0xFF;
    }
    return page == whole_pages && part->has_coms ? 0x01 : 0x00;
}

/* Writes `bits` of a cell that exists, and notes a change to the line that has been prefetched. */
static inline void sed_ram_store(struct sed_chip *chip, unsigned page, unsigned seg, uint8_t bits,
                                 uint8_t byte)
{
    struct sed_plan *plan = &chip->timing.plan;
    uint8_t flipped = (chip->ram[page][seg] ^ byte) & bits;
    chip->ram[page][seg] ^= flipped;
    chip->written[page][seg] |= bits;
    if (chip->timing.planned && page == plan->line / 8U && (flipped >> plan->line % 8 & 1) != 0) {
        sed_line_set(&plan->racy, seg);
    }
}

/* Fills the plan's `data` and `unwritten` from its `line`. */
void sed_ram_fetch(const struct sed_chip *chip, struct sed_plan *plan);

#endif
