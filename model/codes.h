/* Each part's command table: from a code to its command and back, and what the resets do. */
#ifndef MODEL_CODES_H
#define MODEL_CODES_H

#include "model/access.h"
#include "model/part.h"
#include "model/registers.h"

/* The run of codes that make one command. */
struct sed_codes {
    uint8_t first;
    uint8_t last;
    bool has_operand;     /* the next written byte belongs to it */
    uint8_t dropped_bits; /* those of the operand that the chip does not keep */
    enum sed_command command;
};

struct sed_command_set {
    const struct sed_command_set *base; /* holds for the codes that `codes` leaves out */
    const struct sed_codes *codes;
    size_t count;

    /* A hardware reset sets every register, and the reset command those of these commands: a bit
     * for each enum sed_command. Both set 0, or the values that follow. */
    uint64_t undone_by_reset_command;
    uint8_t reset_page;
    uint8_t reset_ratio;
    uint8_t reset_volume;
    bool reset_page_in_doubt; /* sources differ, so a driver must set the page */
};

struct sed_decoded {
    enum sed_command command;
    uint8_t value; /* how far the code is from its command's first: the page, or 1 for "on" */
    bool has_operand;
};

enum { SED_COM_ORDER_REVERSE = 8 }; /* the bit of that command's value that counts */

struct sed_decoded sed_decode(const struct sed_part *part, uint8_t code);

/* NULL if the part lacks the command. */
const struct sed_codes *sed_command_codes(const struct sed_part *part, enum sed_command command);

static inline bool sed_part_has_command(const struct sed_part *part, enum sed_command command)
{
    return sed_command_codes(part, command) != NULL;
}

/* The code of a command that the part has: (SED_COMMAND_DISPLAY, 1) gives AF. */
static inline uint8_t sed_command_code(const struct sed_part *part, enum sed_command command,
                                       unsigned value)
{
    return (uint8_t)(sed_command_codes(part, command)->first + value);
}

/* The greatest value that a command can set, by its code or its operand; 0 if the part lacks it. */
unsigned sed_command_max(const struct sed_part *part, enum sed_command command);

static inline bool sed_reset_command_undoes(const struct sed_part *part, enum sed_command command)
{
    return (part->commands->undone_by_reset_command >> command & 1) != 0;
}

/* The first listed part whose commands are akin to this one's, and which has `code`: st7565r for
 * F8 on a SED1565. For a compatible chip, other such chips come first. NULL if there is none. */
const struct sed_part *sed_part_knowing(const struct sed_part *part, uint8_t code);

/* The addressed bus (SED1500, 3.5 and 3.6). A6 is the page and A5-A0 the column. The last column of
 * either page is the command register, whose D2 and D1 are the transfer mode and whose D0 blanks.
 */
enum { SED_PAGE_STRIDE = 0x40, SED_COMMAND_ADDRESS = 0x7F };

static inline bool sed_is_command_address(unsigned address)
{
    return (address | SED_PAGE_STRIDE) == SED_COMMAND_ADDRESS;
}

static inline uint8_t sed_transfer_code(enum sed_transfer mode, bool blank)
{
    return (uint8_t)(0xF8U | (unsigned)mode << 1 | (blank ? 1U : 0U));
}

static inline enum sed_transfer sed_transfer_of(uint8_t code)
{
    return (enum sed_transfer)(code >> 1 & 3);
}

#endif
