/* Accesses that no tidy host makes, pin by pin: cut short by a deselect, a reset or a change of
 * bus. A whole cycle time passes between their steps, which keeps every limit. */
#include "sim/sources/random/traffic.h"

#include "sim/base/memory.h"
#include "sim/base/sentence.h"

#include <inttypes.h>

enum level { INACTIVE, ACTIVE };

static void pause_a_cycle(struct traffic *traffic)
{
    static const enum sed_symbol cycles[] = {SED_T_CYC8, SED_T_CYC6, SED_T_SCYC, SED_T_WC};
    sed_time time = 0;
    for (unsigned i = 0; i < COUNT_OF(cycles); i++) {
        time = later(time, traffic->limits.of[cycles[i]].least);
    }
    say(traffic, "wait %" PRId64 "ps", time + below(traffic, BOARD_SYSTEM_CLOCK));
}

/* Ten system clocks at most, so that a strobe's edge and a reset race through the synchronisers. */
static void pause_briefly(struct traffic *traffic)
{
    say(traffic, "wait %ups",
        1 + below(traffic, (one_in(traffic, 2) ? 4 : 10) * BOARD_SYSTEM_CLOCK));
}

/* A strap's active level is the one that it does not have by default. A pin that no chip has is
 * left out. */
static void set_pins(struct traffic *traffic, sed_pins pins, enum level level)
{
    const struct board_config *config = traffic->config;
    sed_pins inactive = sed_pins_default(traffic->part, config->bus, true) ^ SED_SELECT_PINS;
    struct sentence line = {""};
    for (sed_pins pin = 1; pin <= pins; pin <<= 1) {
        const char *name = NULL;
        for (unsigned chip = 0; chip < config->chip_count && name == NULL; chip++) {
            name = sed_pin_name(config->chips[chip].part, config->bus, pins & pin);
        }
        if (name != NULL) {
            sentence_add(&line, " %s=%d", name, ((inactive & pin) != 0) != (level == ACTIVE));
        }
    }
    if (line.text[0] != '\0') {
        say(traffic, "pins%s", line.text);
    }
}

static void step(struct traffic *traffic, sed_pins pins, enum level level)
{
    set_pins(traffic, pins, level);
    pause_a_cycle(traffic);
}

/* In either order or at once, unless /CS is an address and has to surround the strobe. */
static void step_both(struct traffic *traffic, sed_pins first, sed_pins second, enum level level)
{
    const sed_pins orders[] = {first, second, first | second};
    sed_pins early = orders[traffic->part->select_is_address ? 0 : below(traffic, 3)];
    step(traffic, early, level);
    step(traffic, (first | second) & ~early, level);
}

/* Puts the address, the direction and the data in place, and returns the strobe to go with them. */
static sed_pins set_up_strobe(struct traffic *traffic, unsigned address, bool reading)
{
    bool m6800 = traffic->config->bus == SED_BUS_6800;
    const char *direction = !m6800 ? "" : reading ? " rw=1" : " rw=0";
    if (reading) {
        say(traffic, "pins a=%02X d=z%s", address, direction);
    } else {
        say(traffic, "pins a=%02X d=%02X%s", address, below(traffic, 256), direction);
    }
    pause_a_cycle(traffic);
    return m6800 || reading ? SED_RD_E : SED_WR_RW;
}

/* Selects another bus for a while, by the first strap that does so without a reset. */
static void visit_another_bus(struct traffic *traffic)
{
    static const sed_pins straps[] = {SED_PS, SED_SR1, SED_SR2};
    const struct sed_part *part = traffic->part;
    sed_pins levels = sed_pins_default(part, traffic->config->bus, true);
    for (size_t i = 0; i < COUNT_OF(straps); i++) {
        if ((part->pins & straps[i]) != 0 && !sed_pins_hold_reset(part, levels ^ straps[i])) {
            step(traffic, straps[i], ACTIVE);
            step(traffic, straps[i], INACTIVE);
            return;
        }
    }
}

static void reset_in_strobe(struct traffic *traffic, sed_pins strobe)
{
    if (sed_pins_hold_reset(traffic->part, 0) && one_in(traffic, 4)) {
        /* The strobe ends just inside the reset, and another spans its release. */
        say(traffic, "reset begin");
        pause_briefly(traffic);
        step(traffic, strobe, INACTIVE);
        step(traffic, strobe, ACTIVE);
        say(traffic, "reset end");
        return;
    }
    if (!one_in(traffic, 3)) {
        set_pins(traffic, strobe, INACTIVE);
        pause_briefly(traffic);
    }
    say(traffic, "reset");
}

static void raw_parallel(struct traffic *traffic, sed_pins select)
{
    bool reading = one_in(traffic, 2);
    sed_pins strobe = set_up_strobe(traffic, below(traffic, 2), reading);
    step_both(traffic, select, strobe, ACTIVE);
    if (!reading && one_in(traffic, 2)) {
        say(traffic, "pins d=%02X", below(traffic, 256));
        pause_a_cycle(traffic);
    }
    bool resets = !traffic->master_apart && one_in(traffic, 8);
    if (resets) {
        reset_in_strobe(traffic, strobe);
    } else if (one_in(traffic, 8)) {
        visit_another_bus(traffic);
    } else {
        count_accesses(traffic, 1);
    }
    step_both(traffic, strobe, select, INACTIVE);
    if (resets) {
        wake(traffic);
    }
}

static void raw_serial(struct traffic *traffic, sed_pins select)
{
    step(traffic, select, ACTIVE);
    unsigned bits = 1 + below(traffic, 15);
    for (unsigned bit = 0; bit < bits; bit++) {
        unsigned levels = below(traffic, 4);
        say(traffic, "pins scl=0 si=%u a0=%u", levels & 1, levels >> 1);
        pause_a_cycle(traffic);
        step(traffic, SED_SCL, INACTIVE);
    }
    count_accesses(traffic, bits / 8);
    /* The chip stays selected, so only the reset or the strap can have cleared the bit count. */
    if (one_in(traffic, 16)) {
        reset_chips(traffic);
    } else if (one_in(traffic, 8)) {
        visit_another_bus(traffic);
        any_access(traffic);
    }
    step(traffic, select, INACTIVE);
}

/* Any strobes in any phase. Where they can reach the command register, the host no longer knows the
 * mode and has to initialise. */
static void raw_addressed(struct traffic *traffic, sed_pins select)
{
    bool reach_commands = one_in(traffic, 4);
    step(traffic, select, ACTIVE);
    for (unsigned left = 1 + below(traffic, 6); left > 0; left--) {
        unsigned address = 0x10 * below(traffic, 8);
        address |= reach_commands ? SED_COMMAND_ADDRESS % SED_PAGE_STRIDE : below(traffic, 15);
        bool reading = one_in(traffic, 3);
        sed_pins strobe = set_up_strobe(traffic, address, reading);
        step(traffic, strobe, ACTIVE);
        if (reading && one_in(traffic, 2)) {
            say(traffic, "pins a=%02X", below(traffic, 128));
            pause_a_cycle(traffic);
        }
        step_both(traffic, strobe, left > 1 ? 0 : select, INACTIVE);
    }
    if (reach_commands) {
        wake(traffic);
    }
}

void raw_access(struct traffic *traffic)
{
    bool by_cs2 = (traffic->part->pins & SED_CS2) != 0 && one_in(traffic, 2);
    sed_pins select = by_cs2 ? SED_CS2 : SED_CS1_N;
    say(traffic, by_cs2 ? "cs burst cs2" : "cs burst");
    if (traffic->part->addressed) {
        raw_addressed(traffic, select);
    } else if (is_serial(traffic)) {
        raw_serial(traffic, select);
    } else {
        raw_parallel(traffic, select);
    }
}
