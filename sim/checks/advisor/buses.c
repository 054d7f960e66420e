/* Whether the host and the chip agree on the bus, and the straps that choose it. */
#include "sim/checks/advisor/state.h"

#define STROBE_PINS (SED_RD_E | SED_WR_RW)
#define ROLE_PINS (SED_M_S | SED_CLS | SED_EI)
#define BUS_PINS (SED_RES | SED_SR1 | SED_SR2 | SED_C86 | SED_PS)

enum { ENOUGH_CLUES = 8 };

static enum sed_bus host_bus(const struct advisor *advisor)
{
    return advisor->setup.config->bus;
}

/* The data pins change too often to watch once they are known not to be a serial bus. */
static void choose_watched(struct advisor *advisor)
{
    bool may_be_serial = advisor->bus != SED_BUS_SERIAL &&
                         (advisor->accesses == 0 || host_bus(advisor) == SED_BUS_SERIAL);
    advisor->watched = STROBE_PINS | ROLE_PINS | BUS_PINS | SED_CS1_N | SED_CS2 |
                       (may_be_serial ? SED_D : 0) |
                       (is_family(advisor, SED_FAMILY_1500) ? SED_A : 0);
}

void buses_start(struct advisor *advisor)
{
    advisor->bus = advisor->model->bus;
    choose_watched(advisor);
}

static void note_clue(struct clue *clue, sed_time time)
{
    if (clue->count++ == 0) {
        clue->first = time;
    }
}

/* The host's own writes, which the model does not report while it has another bus or none. */
static void watch_lost_bytes(struct advisor *advisor, sed_pins changed)
{
    sed_pins before = advisor->before.level;
    bool sent = false;
    switch (host_bus(advisor)) {
    case SED_BUS_8080:
        sent = (changed & ~before & SED_WR_RW) != 0;
        break;
    case SED_BUS_6800:
        sent = (changed & before & SED_RD_E) != 0 && (before & SED_WR_RW) == 0;
        break;
    default:
        sent = (changed & ~before & SED_SCL) != 0 && ++advisor->lost_bits % 8 == 0;
        break;
    }
    if (sent) {
        note_clue(&advisor->lost_bytes, advisor->now);
    }
}

/* Edges that no correct host makes on the chip's bus, each counted for the bus that it suggests. */
static void watch_foreign_edges(struct advisor *advisor, sed_pins changed)
{
    sed_pins after = advisor->pins.level;
    sed_pins strobes = changed & STROBE_PINS;
    bool write_pulse = strobes == SED_WR_RW && (after & STROBE_PINS) == SED_RD_E;
    bool enable_pulse = strobes == SED_RD_E && (after & STROBE_PINS) == SED_RD_E;
    if (write_pulse && advisor->bus != SED_BUS_8080) {
        note_clue(&advisor->foreign[SED_BUS_8080], advisor->now);
    }
    if (enable_pulse && advisor->bus != SED_BUS_6800) {
        note_clue(&advisor->foreign[SED_BUS_6800], advisor->now);
    }
    if ((changed & after & SED_SCL) != 0 && advisor->bus != SED_BUS_SERIAL) {
        note_clue(&advisor->foreign[SED_BUS_SERIAL], advisor->now);
    }
}

static void report_lost_bytes(struct advisor *advisor)
{
    if (advisor->lost_bytes.count != 0) {
        resets_note_lost(advisor, advisor->lost_bytes.first, advisor->lost_bytes.count);
    }
    advisor->lost_bytes.count = 0;
    advisor->lost_bits = 0;
}

static const char *straps_for(const struct advisor *advisor, enum sed_bus bus)
{
    static const char *const sed1520[] = {"RES resting low", "RES resting high"};
    static const char *const sed1526[] = {"SR1 low and SR2 high", "SR1 and SR2 high",
                                          "SR1 high and SR2 low"};
    static const char *const sed1565[] = {"P/S high and C86 low", "P/S and C86 high", "P/S low"};
    if (is_family(advisor, SED_FAMILY_1520)) {
        return sed1520[bus];
    }
    return like_1565(advisor) ? sed1565[bus] : sed1526[bus];
}

static void advise_straps(struct advisor *advisor, sed_time time)
{
    findings_add(advisor->setup.findings, FINDING_WRONG_BUS, time,
                 "The host's bus is %s, but the chip has %s, which selects the %s bus. Give it %s, "
                 "or correct --bus.",
                 sed_bus_name(host_bus(advisor)), straps_for(advisor, advisor->bus),
                 sed_bus_name(advisor->bus), straps_for(advisor, host_bus(advisor)));
}

static void change_bus(struct advisor *advisor)
{
    enum sed_bus bus = advisor->model->bus;
    bool in_pulse = is_family(advisor, SED_FAMILY_1520) && advisor->bus != host_bus(advisor);
    if (advisor->bus == SED_BUS_NONE || in_pulse) {
        report_lost_bytes(advisor);
    } else if (advisor->lost_bytes.count != 0 && advisor->settled) {
        advise_straps(advisor, advisor->lost_bytes.first);
    }
    if (is_family(advisor, SED_FAMILY_1526) && advisor->bus == SED_BUS_8080 &&
        bus == SED_BUS_6800 && advisor->accesses == advisor->accesses_at_reset) {
        ADVISE(advisor, FINDING_ILLEGAL_SETTING,
               "SR2 rose before SR1, so the chip left its reset on the 8080 bus. For the 6800 bus, "
               "raise SR1 first or both together.");
    }
    advisor->lost_bytes.count = 0;
    advisor->serial_bits = 0;
    advisor->bus = bus;
    choose_watched(advisor);
}

static void check_role(struct advisor *advisor, sed_pins changed, unsigned events)
{
    sed_pins moved = changed & ROLE_PINS & ~advisor->before.unknown;
    bool in_reset =
        sed_chip_in_reset(advisor->model, advisor->now) || (events & SED_EVENT_RESET_END) != 0;
    if (moved != 0 && !in_reset && advisor->accesses != advisor->accesses_at_reset) {
        ADVISE(advisor, FINDING_ILLEGAL_SETTING,
               "The strap %s changed while the chip was running. Tie it high or low.",
               sed_pin_name(advisor->part, advisor->bus, moved & (~moved + 1)));
    }
}

void buses_watch(struct advisor *advisor, sed_pins changed, unsigned events)
{
    advisor->moved |= changed;
    if (!selected_by(advisor, advisor->before.level)) {
        advisor->lost_bits = 0;
    } else if (advisor->bus != host_bus(advisor)) {
        watch_lost_bytes(advisor, changed);
    } else if (selected_by(advisor, advisor->pins.level)) {
        watch_foreign_edges(advisor, changed);
    } else {
        commands_deselected(advisor);
    }
    if (!selected_by(advisor, advisor->pins.level)) {
        advisor->serial_bits = 0;
    }
    if ((changed & SED_A) != 0) {
        advisor->address_change = advisor->now;
    }
    if ((changed & ROLE_PINS) != 0) {
        check_role(advisor, changed, events);
    }
    if (advisor->model->bus != advisor->bus) {
        change_bus(advisor);
    } else if (advisor->accesses == 1) {
        choose_watched(advisor);
    }
}

static bool looks_like(const struct advisor *advisor, enum sed_bus bus)
{
    uint64_t clues = advisor->foreign[bus].count;
    bool only_serial_pins = (advisor->moved & SED_D & ~SED_SCL & ~SED_SI) == 0;
    if (bus == SED_BUS_SERIAL && (advisor->accesses != 0 || !only_serial_pins)) {
        return false;
    }
    return sed_part_has_bus(advisor->part, bus) && clues >= ENOUGH_CLUES &&
           2 * clues > advisor->accesses;
}

void buses_finish(struct advisor *advisor)
{
    if (advisor->bus == SED_BUS_NONE) {
        report_lost_bytes(advisor);
        return;
    }
    if (advisor->bus != host_bus(advisor)) {
        sed_time first_traffic = advisor->accesses != 0 ? advisor->first_access : advisor->now;
        advise_straps(advisor,
                      advisor->lost_bytes.count != 0 ? advisor->lost_bytes.first : first_traffic);
    }
    for (enum sed_bus bus = 0; bus < SED_BUS_COUNT; bus++) {
        if (looks_like(advisor, bus)) {
            findings_add(advisor->setup.findings, FINDING_WRONG_BUS, advisor->foreign[bus].first,
                         "The traffic is that of the %s bus, but the chip has selected the %s bus. "
                         "Give it %s, or correct --bus and --pin.",
                         sed_bus_name(bus), sed_bus_name(advisor->bus), straps_for(advisor, bus));
        }
    }
}
