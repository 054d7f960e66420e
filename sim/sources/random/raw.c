/* Accesses that no tidy host makes, pin by pin: cut short by a deselect, a reset or a change of
 * bus. A whole cycle time passes between their steps, which keeps every limit. */
#include "sim/sources/random/traffic.h"

#include "sim/base/memory.h"

#include <inttypes.h>
#include <string.h>

static void pause_a_cycle(struct traffic *traffic)
{
    static const enum sed_symbol cycles[] = {SED_T_CYC8, SED_T_CYC6, SED_T_SCYC, SED_T_WC};
    sed_time time = 0;
    for (unsigned i = 0; i < COUNT_OF(cycles); i++) {
        time = later(time, traffic->limits.of[cycles[i]].least);
    }
    say(traffic, "wait %" PRId64 "ps", time + below(traffic, BOARD_SYSTEM_CLOCK));
}

/* Sets some pins and pauses. Either text may be empty. */
static void step(struct traffic *traffic, const char *setting, const char *another)
{
    if (*setting != '\0' || *another != '\0') {
        say(traffic, "pins %s %s", setting, another);
        pause_a_cycle(traffic);
    }
}

/* The pin settings that make a signal inactive and active. */
struct signal {
    const char *off;
    const char *on;
};

static struct signal take_select(struct traffic *traffic)
{
    const struct sed_part *part = traffic->part;
    bool by_cs2 = (part->pins & SED_CS2) != 0 && one_in(traffic, 2);
    say(traffic, by_cs2 ? "cs burst cs2" : "cs burst");
    if (by_cs2) {
        return (struct signal){"cs2=0", "cs2=1"};
    }
    for (unsigned chip = 0; chip < traffic->config->chip_count; chip++) {
        const char *name = sed_pin_name(traffic->config->chips[chip].part, SED_BUS_NONE, SED_CS1_N);
        if (name != NULL) {
            return strcmp(name, "cs_n") == 0 ? (struct signal){"cs_n=1", "cs_n=0"}
                                             : (struct signal){"cs1_n=1", "cs1_n=0"};
        }
    }
    return (struct signal){"", ""};
}

/* Puts the address, the direction and the data in place, and returns the strobe to go with them. */
static struct signal set_up_strobe(struct traffic *traffic, unsigned address, bool reading)
{
    bool m6800 = traffic->config->bus == SED_BUS_6800;
    const char *direction = !m6800 ? "" : reading ? " rw=1" : " rw=0";
    if (reading) {
        say(traffic, "pins a=%02X d=z%s", address, direction);
    } else {
        say(traffic, "pins a=%02X d=%02X%s", address, below(traffic, 256), direction);
    }
    pause_a_cycle(traffic);
    if (m6800) {
        return (struct signal){"e=0", "e=1"};
    }
    return reading ? (struct signal){"rd_n=1", "rd_n=0"} : (struct signal){"wr_n=1", "wr_n=0"};
}

/* Two settings in either order, or at once. */
static void step_both(struct traffic *traffic, const char *first, const char *second)
{
    unsigned order = traffic->part->select_is_address ? 0 : below(traffic, 3);
    if (order == 2) {
        step(traffic, first, second);
    } else {
        step(traffic, order == 0 ? first : second, "");
        step(traffic, order == 0 ? second : first, "");
    }
}

/* Selects another bus for a while, by the first strap that does so without a reset. */
static void visit_another_bus(struct traffic *traffic)
{
    static const sed_pins straps[] = {SED_PS, SED_SR1, SED_SR2};
    const struct sed_part *part = traffic->part;
    sed_pins levels = sed_pins_default(part, traffic->config->bus, true);
    for (size_t i = 0; i < COUNT_OF(straps); i++) {
        const char *name = sed_pin_name(part, SED_BUS_NONE, straps[i]);
        if (name != NULL && !sed_pins_hold_reset(part, levels ^ straps[i])) {
            say(traffic, "pins %s=%d", name, (levels & straps[i]) == 0);
            pause_a_cycle(traffic);
            say(traffic, "pins %s=%d", name, (levels & straps[i]) != 0);
            pause_a_cycle(traffic);
            return;
        }
    }
}

/* A few system clocks at most, so that a strobe's edge and a reset race through the synchronisers.
 */
static void pause_briefly(struct traffic *traffic)
{
    say(traffic, "wait %ups",
        1 + below(traffic, (one_in(traffic, 2) ? 4 : 10) * BOARD_SYSTEM_CLOCK));
}

static void reset_in_strobe(struct traffic *traffic, struct signal strobe)
{
    unsigned kind = below(traffic, sed_pins_hold_reset(traffic->part, 0) ? 4 : 3);
    if (kind == 3) {
        /* The strobe ends just inside the reset, and another spans its release. */
        say(traffic, "reset begin");
        pause_briefly(traffic);
        step(traffic, strobe.off, "");
        step(traffic, strobe.on, "");
        say(traffic, "reset end");
        return;
    }
    if (kind != 0) {
        say(traffic, "pins %s", strobe.off);
        pause_briefly(traffic);
    }
    say(traffic, "reset");
}

static void raw_parallel(struct traffic *traffic, struct signal select)
{
    bool reading = one_in(traffic, 2);
    struct signal strobe = set_up_strobe(traffic, below(traffic, 2), reading);
    step_both(traffic, select.on, strobe.on);
    if (!reading && one_in(traffic, 2)) {
        say(traffic, "pins d=%02X", below(traffic, 256));
        pause_a_cycle(traffic);
    }
    bool resets = one_in(traffic, 8);
    if (resets) {
        reset_in_strobe(traffic, strobe);
    } else if (one_in(traffic, 8)) {
        visit_another_bus(traffic);
    } else {
        count_accesses(traffic, 1);
    }
    step_both(traffic, strobe.off, select.off);
    if (resets) {
        wake(traffic);
    }
}

static void raw_serial(struct traffic *traffic, struct signal select)
{
    step(traffic, select.on, "");
    unsigned bits = 1 + below(traffic, 15);
    for (unsigned bit = 0; bit < bits; bit++) {
        unsigned levels = below(traffic, 4);
        say(traffic, "pins scl=0 si=%u a0=%u", levels & 1, levels >> 1);
        pause_a_cycle(traffic);
        step(traffic, "scl=1", "");
    }
    count_accesses(traffic, bits / 8);
    unsigned ending = below(traffic, 16);
    if (ending == 0) {
        say(traffic, "reset");
    } else if (ending <= 2) {
        visit_another_bus(traffic);
    }
    if (ending <= 2) {
        /* Still selected, so only the reset or the strap can have cleared the bit count. */
        any_access(traffic);
    }
    if (ending == 0) {
        wake(traffic);
    }
    step(traffic, select.off, "");
}

/* Any strobes in any phase. Where they can reach the command register, the host no longer knows the
 * mode and has to initialise. */
static void raw_addressed(struct traffic *traffic, struct signal select)
{
    bool reach_commands = one_in(traffic, 4);
    step(traffic, select.on, "");
    for (unsigned left = 1 + below(traffic, 6); left > 0; left--) {
        unsigned address = 0x10 * below(traffic, 8);
        address += reach_commands ? 0x3F & ~address : below(traffic, 15);
        bool reading = one_in(traffic, 3);
        struct signal strobe = set_up_strobe(traffic, address, reading);
        step(traffic, strobe.on, "");
        if (reading && one_in(traffic, 2)) {
            say(traffic, "pins a=%02X", below(traffic, 128));
            pause_a_cycle(traffic);
        }
        if (left > 1) {
            step(traffic, strobe.off, "");
        } else {
            step_both(traffic, strobe.off, select.off);
        }
    }
    if (reach_commands) {
        wake(traffic);
    }
}

void raw_access(struct traffic *traffic)
{
    struct signal select = take_select(traffic);
    if (traffic->part->addressed) {
        raw_addressed(traffic, select);
    } else if (is_serial(traffic)) {
        raw_serial(traffic, select);
    } else {
        raw_parallel(traffic, select);
    }
}
