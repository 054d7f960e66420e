/* The logic pins of the whole series as bits of one word, and the levels on the drive pins. */
#ifndef MODEL_PINS_H
#define MODEL_PINS_H

#include "model/part.h"

#define SED_BIT(N) ((sed_pins)1 << (N))

#define SED_D ((sed_pins)0xFF)
#define SED_SCL SED_BIT(6) /* D6 on the serial bus */
#define SED_SI SED_BIT(7)  /* D7 on the serial bus */
#define SED_A_SHIFT 8
#define SED_A ((sed_pins)0x7F << SED_A_SHIFT) /* A1 and up are on the SED1500 only */
#define SED_A0 SED_BIT(SED_A_SHIFT)
#define SED_RD_E SED_BIT(15)
#define SED_WR_RW SED_BIT(16)
#define SED_CS1_N SED_BIT(17) /* /CS on the SED1500 and SED1520 */
#define SED_CS2 SED_BIT(18)
#define SED_RES SED_BIT(19) /* /RES; RES on the SED1520 */
#define SED_SR1 SED_BIT(20)
#define SED_SR2 SED_BIT(21)
#define SED_C86 SED_BIT(22)
#define SED_PS SED_BIT(23)
#define SED_M_S SED_BIT(24)
#define SED_EI SED_BIT(25)
#define SED_CLS SED_BIT(26)
#define SED_OSC SED_BIT(27) /* the oscillator, which the board makes; OSC1 on the SED1500 */
#define SED_CL SED_BIT(28)
#define SED_FR SED_BIT(29)
#define SED_SYNC SED_BIT(30)
#define SED_DOF_N SED_BIT(31)
#define SED_FRS SED_BIT(32)
#define SED_IRS SED_BIT(33)
#define SED_HPM_N SED_BIT(34)
#define SED_PIN_COUNT 35

#define SED_SELECT_PINS (SED_CS1_N | SED_CS2)
#define SED_RESET_PINS (SED_RES | SED_SR1 | SED_SR2)
#define SED_HOST_PINS (SED_D | SED_A | SED_RD_E | SED_WR_RW | SED_SELECT_PINS | SED_RESET_PINS)
#define SED_ROLE_PINS (SED_M_S | SED_EI | SED_CLS) /* master or slave, and whose clock */
#define SED_STRAPS                                                                                 \
    (SED_C86 | SED_PS | SED_ROLE_PINS | SED_IRS | SED_HPM_N) /* a board ties them                  \
                                                              */
#define SED_BUS_PINS (SED_RESET_PINS | SED_C86 | SED_PS) /* they reset a chip or select its bus */
#define SED_MODE_PINS (SED_BUS_PINS | SED_ROLE_PINS)
#define SED_TIMING_PINS (SED_CL | SED_FR | SED_SYNC | SED_DOF_N | SED_FRS)

/* What a chip drives on D and the timing pins. A pin that is not driven has level 0. */
struct sed_port {
    sed_pins level;
    sed_pins driven;
};

/* From the top level to the bottom one. A positive part calls them V0, V1 to V4 and VSS. */
enum sed_level { SED_VDD, SED_V1, SED_V2, SED_V3, SED_V4, SED_V5, SED_LEVEL_COUNT };

enum { SED_LINE_WORDS = (SED_MAX_COLUMNS + 63) / 64, SED_LEVEL_BITS = 3 };

/* One bit for each pin of a row of pins. Bits past the last pin are 0. */
struct sed_line {
    uint64_t word[SED_LINE_WORDS];
};

/* Level codes as bit planes, so that a whole row of pins is compared in a few words. */
struct sed_levels {
    struct sed_line plane[SED_LEVEL_BITS];
};

struct sed_drive {
    struct sed_levels seg;
    struct sed_levels com; /* COMS follows the part's last COM */
};

static inline bool sed_line_bit(const struct sed_line *line, unsigned pin)
{
    return (line->word[pin / 64] >> (pin % 64) & 1) != 0;
}

static inline unsigned sed_level_at(const struct sed_levels *levels, unsigned pin)
{
    unsigned code = 0;
    for (unsigned bit = 0; bit < SED_LEVEL_BITS; bit++) {
        code |= (unsigned)sed_line_bit(&levels->plane[bit], pin) << bit;
    }
    return code;
}

static inline enum sed_level sed_common_level(bool selected, bool fr)
{
    if (fr) {
        return selected ? SED_V5 : SED_V1;
    }
    return selected ? SED_VDD : SED_V4;
}

/* The level of every SEG and COM in power save. */
static inline enum sed_level sed_idle_level(const struct sed_part *part)
{
    return part->positive ? SED_V5 : SED_VDD;
}

/* As the part's datasheet has it; "illegal" for the codes 6 and 7. */
const char *sed_part_level_name(const struct sed_part *part, unsigned code);

static inline sed_pins sed_pins_of(const struct sed_part *part)
{
    return part->pins;
}

/* What makes a strobe on one bus. */
struct sed_strobe_pins {
    sed_pins selects;     /* all of these must be active */
    sed_pins strobes;     /* and one of these: E, or /RD and /WR. None on the serial bus. */
    sed_pins active_high; /* the others are active low */
};

enum sed_strobe_kind {
    SED_STROBE_NONE,
    SED_STROBE_READ,
    SED_STROBE_WRITE,
    SED_STROBE_BOTH, /* /RD and /WR are both low, which is forbidden; the chip takes a write */
};

struct sed_strobe_pins sed_strobe_pins_of(const struct sed_part *part, enum sed_bus bus);

/* Where /CS is an address, this sees other chips' strobes too: ask sed_pins_selected() as well. */
static inline enum sed_strobe_kind sed_strobe_at(struct sed_strobe_pins pins, sed_pins levels)
{
    sed_pins active = ~(levels ^ pins.active_high);
    if ((pins.selects & ~active) != 0 || (pins.strobes & active) == 0) {
        return SED_STROBE_NONE;
    }
    if ((pins.strobes & active) == (SED_RD_E | SED_WR_RW)) {
        return SED_STROBE_BOTH;
    }
    return (levels & SED_WR_RW) != 0 ? SED_STROBE_READ : SED_STROBE_WRITE;
}

static inline bool sed_pins_selected(const struct sed_part *part, sed_pins levels)
{
    return ((levels ^ SED_CS2) & part->pins & SED_SELECT_PINS) == 0;
}

/* The name of one pin, such as "rd_n" or "e", in lower case; NULL if the part lacks it. */
const char *sed_pin_name(const struct sed_part *part, enum sed_bus bus, sed_pins pin);

/* The default levels, for pins that no host drives: selected, not in reset, no strobe, R/W at
 * write, SCL high, straps set for `bus`, and the oscillator in use. */
sed_pins sed_pins_default(const struct sed_part *part, enum sed_bus bus, bool master);

/* The pins that a host on `bus` takes from their default level to reset the chip. */
sed_pins sed_pins_reset(const struct sed_part *part, enum sed_bus bus);

/* Whether `levels` hold the chip in reset. Those of a SED_RESET_EDGE part never do. */
bool sed_pins_hold_reset(const struct sed_part *part, sed_pins levels);

/* The pins whose levels select the bus: RES, or SR1 and SR2, or P/S and C86. */
sed_pins sed_pins_selecting_bus(const struct sed_part *part);

/* The bus that the straps among `levels` select. */
enum sed_bus sed_pins_bus(const struct sed_part *part, sed_pins levels);

bool sed_pins_master(const struct sed_part *part, sed_pins levels);

/* The pin that carries the display clock under the straps among `levels`: SED_OSC or SED_CL. */
sed_pins sed_pins_clock(const struct sed_part *part, sed_pins levels);

/* The pin that flips once a frame: SED_SYNC or SED_FR. */
sed_pins sed_pins_frame(const struct sed_part *part);

#endif
