#include "model/ram.h"

_Static_assert(SED_MAX_COLUMNS % 8 == 0, "a page is read eight columns at a time");

/* Transposes: bit `bit` of cell n becomes bit n of the result. The compiler merges the eight reads
 * into one load, and the multiplication shifts the masked bit of each byte into the top byte. */
static uint64_t gather(const uint8_t *cell, unsigned bit)
{
    uint64_t bytes = (uint64_t)cell[0] | (uint64_t)cell[1] << 8 | (uint64_t)cell[2] << 16 |
                     (uint64_t)cell[3] << 24 | (uint64_t)cell[4] << 32 | (uint64_t)cell[5] << 40 |
                     (uint64_t)cell[6] << 48 | (uint64_t)cell[7] << 56;
    return (bytes >> bit & UINT64_C(0x0101010101010101)) * UINT64_C(0x0102040810204080) >> 56;
}

/* One bit of each cell from `first` to `end`, at most 64 of them. */
static uint64_t gather_word(const uint8_t *page, unsigned first, unsigned end, unsigned bit)
{
    uint64_t word = 0;
    for (unsigned seg = first; seg < end; seg += 8) {
        word |= gather(&page[seg], bit) << (seg - first);
    }
    return word;
}

void sed_ram_fetch(const struct sed_chip *chip, struct sed_plan *plan)
{
    unsigned page = plan->line / 8U;
    unsigned bit = plan->line % 8U;
    for (unsigned i = 0; i < SED_LINE_WORDS; i++) {
        unsigned first = 64 * i;
        unsigned end = chip->part->segments < first + 64 ? chip->part->segments : first + 64;
        uint64_t pins = chip->wiring.segments.word[i];
        plan->data.word[i] = gather_word(chip->ram[page], first, end, bit) & pins;
        plan->unwritten.word[i] = ~gather_word(chip->written[page], first, end, bit) & pins;
        plan->racy.word[i] = 0;
    }
}
