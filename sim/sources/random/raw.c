/* Accesses that no tidy host makes, pin by pin: cut short by a deselect, a reset or a change of
 * bus. A whole cycle time passes between their steps, which keeps every limit. */
#include "sim/sources/random/traffic.h"

#include <inttypes.h>

static void pause_a_cycle(struct traffic *traffic)
{
    static const enum sed_symbol cycles[] = {SED_T_CYC8, SED_T_CYC6, SED_T_SCYC, SED_T_WC};
    sed_time time = 0;
    for (unsigned i = 0; i < sizeof cycles / sizeof cycles[0]; i++) {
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
    bool has_pin = false;
    for (unsigned chip = 0; chip < traffic->config->chip_count; chip++) {
        has_pin = has_pin || traffic->config->chips[chip].part->has_select;
    }
    bool has_cs2 = (sed_pins_of(traffic->part) & SED_CS2) != 0;
    bool by_cs2 = has_cs2 && one_in(traffic, 2);
    say(traffic, by_cs2 ? "cs burst cs2" : "cs burst");
    if (has_cs2) {
        return by_cs2 ? (struct signal){"cs2=0", "cs2=1"} : (struct signal){"cs1_n=1", "cs1_n=0"};
    }
    return has_pin ? (struct signal){"cs_n=1", "cs_n=0"} : (struct signal){"", ""};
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
    unsigned order = is_family(traffic, SED_FAMILY_1520) ? 0 : below(traffic, 3);
    if (order == 2) {
        step(traffic, first, second);
    } else {
        step(traffic, order == 0 ? first : second, "");
        step(traffic, order == 0 ? second : first, "");
    }
}

/* Selects another bus for a while. The SED1526's serial and 8080 are both next to its 6800. */
static void visit_another_bus(struct traffic *traffic)
{
    enum sed_bus bus = traffic->config->bus;
    struct signal strap = {"ps=1", "ps=0"};
    if (is_family(traffic, SED_FAMILY_1526)) {
        strap = bus == SED_BUS_SERIAL ? (struct signal){"sr2=0", "sr2=1"}
                : bus == SED_BUS_8080 ? (struct signal){"sr1=0", "sr1=1"}
                                      : (struct signal){"sr1=1", "sr1=0"};
    } else if (bus == SED_BUS_SERIAL) {
        strap = (struct signal){"ps=0", "ps=1"};
    }
    step(traffic, strap.on, "");
    step(traffic, strap.off, "");
}

static void raw_parallel(struct traffic *traffic, struct signal select)
{
    bool sed1520 = is_family(traffic, SED_FAMILY_1520);
    bool reading = one_in(traffic, 2);
    struct signal strobe = set_up_strobe(traffic, below(traffic, 2), reading);
    step_both(traffic, select.on, strobe.on);
    if (!reading && one_in(traffic, 2)) {
        say(traffic, "pins d=%02X", below(traffic, 256));
        pause_a_cycle(traffic);
    }
    unsigned ending = below(traffic, 32);
    if (ending == 0) {
        /* The reset comes hard on the heels of a whole access. */
        say(traffic, "pins %s", strobe.off);
        say(traffic, "wait %ups", 1 + below(traffic, 4 * BOARD_SYSTEM_CLOCK));
    }
    if (ending <= 2) {
        say(traffic, "reset");
    } else if (ending == 3 && !sed1520) {
        say(traffic, "reset begin");
        pause_a_cycle(traffic);
        step(traffic, strobe.off, "");
        step(traffic, strobe.on, "");
        say(traffic, "reset end");
    } else if (ending <= 6 && !sed1520) {
        visit_another_bus(traffic);
    } else {
        count_accesses(traffic, 1);
    }
    step_both(traffic, strobe.off, select.off);
    if (ending <= 3) {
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
static void raw_sed1500(struct traffic *traffic, struct signal select)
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
    if (is_family(traffic, SED_FAMILY_1500)) {
        raw_sed1500(traffic, select);
    } else if (is_serial(traffic)) {
        raw_serial(traffic, select);
    } else {
        raw_parallel(traffic, select);
    }
}
