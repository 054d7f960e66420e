/* Every part as a row of data. Code asks a row what the part can do, never which part it is.
 *
 * To add a part, give it a row in part.c. It may share the command table (codes.c), the AC table
 * (limits.c), the ratings (ratings.c) and the supply circuit (circuits.c) of another. */
#ifndef MODEL_PART_H
#define MODEL_PART_H

#include "model/units.h"

#include <stdbool.h>
#include <stddef.h>

/* A set of logic pins, or their levels. pins.h names the bits. */
typedef uint64_t sed_pins;

/* An addressed bus has /RD and /WR strobes, and counts as 8080. */
enum sed_bus {
    SED_BUS_8080,
    SED_BUS_6800,
    SED_BUS_SERIAL,
    SED_BUS_COUNT,
    SED_BUS_NONE = SED_BUS_COUNT /* SR1 and SR2 are both low, or no bus is chosen yet */
};

enum sed_reset_kind {
    SED_RESET_NONE,
    SED_RESET_EDGE,   /* either edge of RES resets, and its level then selects the bus */
    SED_RESET_STRAPS, /* SR1 and SR2 both low reset, and their other levels select the bus */
    SED_RESET_LOW,    /* /RES low resets; P/S and C86 select the bus */
};

/* What the CL pin puts out. */
enum sed_cl_output {
    SED_CL_BUFFERED, /* a copy of OSC1, on a slave too. An external clock goes to OSC1. */
    SED_CL_GATED,    /* a master's oscillator, until power save stops it */
    SED_CL_RUNNING,  /* the same, but it runs on through a reset */
    SED_CL_ROW,      /* one period a row */
};

/* What the column counter does when it steps from the last column. */
enum sed_column_end {
    SED_COLUMN_STOPS_PAST, /* it stops one further on, where accesses are dropped */
    SED_COLUMN_STOPS,      /* it stays, and further writes overwrite the last column */
    SED_COLUMN_WRAPS,
};

enum sed_power_save {
    SED_SAVE_BY_ALL_POINTS,  /* display off together with all points lit, or with static drive */
    SED_SAVE_BY_DISPLAY_OFF, /* display off alone */
    SED_SAVE_BY_COMMAND,     /* the sleep and standby commands */
};

/* What a row shows while the display is off. */
enum sed_blanking {
    SED_BLANK_DARK,   /* every SEG at its dark level, with the commons scanning */
    SED_BLANK_FROZEN, /* the same, but the selected common stays selected */
    SED_BLANK_IDLE,   /* every SEG and COM at the idle level */
};

enum sed_reference {
    SED_REFERENCE_STANDARD, /* the part's own; SED1526 type 1 */
    SED_REFERENCE_STEEP,    /* the SED1565 series' -4.9 V at -0.2 %/C */
    SED_REFERENCE_EXTERNAL, /* the VRS pin; SED1526 type 2 is this with VSS */
    SED_REFERENCE_COUNT
};

enum { SED_MAX_COLUMNS = 200, SED_MAX_PAGES = 9, SED_MAX_COMMONS = 64 };

/* Both ends are 0 where the datasheet gives no range. */
struct sed_range {
    double min;
    double max;
};

/* NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding): the fields are grouped by subject. */
struct sed_part {
    const char *name;
    /* Rows with one key have the same logic, so a core or a saved state goes by it. It is the name,
     * but "st7565r-33" for a duty that pins select and "sed1575" for a type such as sed1575d3b. */
    const char *key;
    const char *series; /* the Epson series that it belongs to or copies: for display only */
    bool compatible;    /* another maker's chip */
    bool metal_option;  /* a SED1500 mask option that has no product name */

    /* Geometry */
    uint8_t segments;   /* SEG pins */
    uint8_t commons;    /* COM pins, without COMS */
    uint8_t columns;    /* the RAM's width */
    uint8_t lines;      /* the RAM's height, without the COMS line that follows them */
    uint8_t duty;       /* rows a frame after a reset, with COMS if it is scanned */
    uint8_t short_duty; /* the rows after the short duty command; 0 where that does nothing */
    uint8_t bias[2];    /* 1/bias, by the bias command's low bit */
    bool has_coms;
    bool duty_by_pins;   /* sed_part_at_duty() finds its other duties */
    bool split_commons;  /* master and slave each drive half of the rows */
    bool slave_reversed; /* a slave's pin COMk drives the k-th row from the bottom */

    /* The host's side */
    sed_pins pins; /* every logic pin that it has */
    uint8_t buses; /* a bit for each enum sed_bus */
    enum sed_reset_kind reset;
    bool resets_at_power_up; /* so its reset pin may be tied high */
    bool addressed;          /* A6-A0 address the RAM: no A0 pin, command codes or status */
    bool select_is_address;  /* /CS is timed like A0, and is no part of the strobe */
    uint8_t status_bits;     /* those that can be 1 */
    uint8_t status_inverted; /* those whose sense is the opposite of Epson's */
    uint8_t status_in_doubt; /* those that its datasheets disagree on: not to be judged */
    enum sed_column_end column_end;
    bool column_set_in_rmw; /* a column command acts inside read-modify-write */

    /* The display clock */
    uint16_t oscillator_hz; /* nominal; 0 when the part has no oscillator */
    uint16_t external_hz;   /* the nominal rate of a clock given to it; 0 if it takes none */
    uint8_t row_clocks;     /* oscillator clocks a row after a reset */
    uint8_t external_row_clocks;
    struct sed_range oscillator_range;
    struct sed_range oscillator_range_3v; /* below 4.5 V, where that differs */
    struct sed_range external_range;      /* fCL */
    enum sed_cl_output cl_output;

    /* The drive */
    enum sed_power_save power_save;
    enum sed_blanking blanking;
    bool idle_after_reset;        /* every SEG and COM is at the idle level until the first row */
    bool positive;                /* the levels run from V0 down to VSS, which is the idle level */
    uint8_t slow_blink_mode;      /* the indicator operand for the 1 s blink; 0 with no indicator */
    uint16_t settling_clocks;     /* display clocks at the idle level after a power command */
    enum sed_reference reference; /* the one that this type is made with */

    const struct sed_command_set *commands; /* codes.h */
    const struct sed_ac_table *ac;          /* limits.h */
    const struct sed_ratings *ratings;      /* ratings.h */
    const struct sed_circuit *circuit;      /* supply.h */
};

/* The parts as they are listed. Their variants, which are the other duties that pins select and the
 * types of an ordering code, follow them up to sed_part_count_with_variants(). */
size_t sed_part_count(void);
size_t sed_part_count_with_variants(void);
const struct sed_part *sed_part_at(size_t index);

/* Finds a part by its name or key, another name for it ("st7565", "S1D15605") or an ordering code
 * ("SED1575D3B"), in any letter case. NULL if there is none. */
const struct sed_part *sed_part_find(const char *name);

struct sed_nearest {
    const struct sed_part *part;
    bool real_chip; /* the name is of a similar chip that is not modelled, and no misspelling */
    bool unrelated; /* the name is like none of ours, so `part` is not worth offering */
};

/* What to offer for a name that sed_part_find() does not know. */
struct sed_nearest sed_part_nearest(const char *name);

/* The same chip with its pins set for 1/`duty`; NULL if it has no such duty. */
const struct sed_part *sed_part_at_duty(const struct sed_part *part, unsigned duty);

static inline bool sed_part_has_bus(const struct sed_part *part, enum sed_bus bus)
{
    return (part->buses >> bus & 1) != 0;
}

/* The bus to use when nothing chooses one: 8080 where the part has it. */
enum sed_bus sed_part_default_bus(const struct sed_part *part);

/* The SED1521 has no commons and no M/S pin. */
static inline bool sed_part_can_be_master(const struct sed_part *part)
{
    return part->commons != 0;
}

/* Whether `next` can share the glass of `first`: it takes the same commands and clock, and scans
 * the same rows. */
bool sed_part_can_follow(const struct sed_part *first, const struct sed_part *next);

/* Whether the CL pin of a master always shows its display clock, undivided. */
static inline bool sed_part_cl_is_clock(const struct sed_part *part)
{
    return part->cl_output == SED_CL_BUFFERED || part->cl_output == SED_CL_GATED;
}

/* The pages of its RAM. With COMS, the last has only D0. */
static inline unsigned sed_part_pages(const struct sed_part *part)
{
    return part->lines / 8U + (part->has_coms ? 1U : 0U);
}

const char *sed_bus_name(enum sed_bus bus);

#endif
