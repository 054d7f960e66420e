/* Whether the host and the chip agree on the bus, and the straps that choose it. */
#include "sim/base/sentence.h"
#include "sim/checks/advisor/state.h"

#define STROBE_PINS (SED_RD_E | SED_WR_RW)

enum { ENOUGH_CLUES = 8 };

/* The data pins change too often to watch once they are known not to be a serial bus. */
static void choose_watched(struct advisor *advisor)
{
    bool may_be_serial = advisor->bus != SED_BUS_SERIAL &&
                         (advisor->accesses == 0 || host_bus(advisor) == SED_BUS_SERIAL);
    advisor->watched = STROBE_PINS | SED_MODE_PINS | SED_SELECT_PINS | (may_be_serial ? SED_D : 0) |
                       (advisor->part->addressed ? SED_A : 0);
}

void buses_start(struct advisor *advisor)
{
    advisor->bus = advisor->model->bus;
    advisor->was_selected = sed_pins_selected(advisor->part, advisor->pins.level);
    choose_watched(advisor);
    serial_start(advisor);
}

static enum sed_strobe_kind host_strobe(const struct advisor *advisor, sed_pins levels)
{
    return sed_strobe_at(sed_strobe_pins_of(advisor->part, host_bus(advisor)), levels);
}

/* The host's own writes, which the model does not report while it has another bus or none. */
static void watch_lost_bytes(struct advisor *advisor, sed_pins changed)
{
    bool sent = host_strobe(advisor, advisor->before.level) == SED_STROBE_WRITE &&
                host_strobe(advisor, advisor->pins.level) != SED_STROBE_WRITE;
    if (host_bus(advisor) == SED_BUS_SERIAL) {
        sent = (changed & advisor->pins.level & SED_SCL) != 0 && advisor->serial.clocks % 8 == 0;
    }
    if (sent) {
        note_clue(&advisor->lost_bytes, advisor->now);
        resets_note_byte(advisor);
    }
}

static void check_both_strobes(struct advisor *advisor)
{
    bool was_both = host_strobe(advisor, advisor->before.level) == SED_STROBE_BOTH &&
                    sed_pins_selected(advisor->part, advisor->before.level);
    if (host_strobe(advisor, advisor->pins.level) == SED_STROBE_BOTH && !was_both &&
        advisor->model->bus == SED_BUS_8080 && !sed_chip_in_reset(advisor->model, advisor->now)) {
        advisor->both_strobes++;
        ADVISE_CODE(advisor, FINDING_ILLEGAL_SETTING, "both-strobes",
                    "/RD and /WR were low together, which the datasheet forbids, so what a real "
                    "chip does is unknown. Keep one high while the other strobes, and tie /RD "
                    "high if the host never reads.");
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
}

/* The levels that select a bus, such as "c86 low and ps high", without pins that do not matter. */
static struct sentence straps_for(const struct advisor *advisor, enum sed_bus bus)
{
    const struct sed_part *part = advisor->part;
    sed_pins levels = sed_pins_default(part, bus, true);
    struct sentence straps = {""};
    for (sed_pins left = sed_pins_selecting_bus(part); left != 0; left &= left - 1) {
        sed_pins pin = left & (~left + 1);
        if (sed_pins_bus(part, levels ^ pin) != bus) {
            sentence_add(&straps, "%s%s %s", straps.text[0] != '\0' ? " and " : "",
                         name_pin(advisor, pin).text, (levels & pin) != 0 ? "high" : "low");
        }
    }
    return straps;
}

static void advise_straps(struct advisor *advisor, sed_time time)
{
    findings_add(advisor->setup.findings, FINDING_WRONG_BUS, time,
                 "The host's bus is %s, but the chip has %s, which selects the %s bus. Give it %s. "
                 "If the host's bus is another, correct --bus.",
                 sed_bus_name(host_bus(advisor)), straps_for(advisor, advisor->bus).text,
                 sed_bus_name(advisor->bus), straps_for(advisor, host_bus(advisor)).text);
}

static void change_bus(struct advisor *advisor)
{
    enum sed_bus bus = advisor->model->bus;
    bool in_pulse = advisor->part->reset == SED_RESET_EDGE && advisor->bus != host_bus(advisor);
    if (advisor->bus == SED_BUS_NONE || in_pulse) {
        report_lost_bytes(advisor);
    } else if (advisor->lost_bytes.count != 0 && advisor->settled) {
        advise_straps(advisor, advisor->lost_bytes.first);
    }
    if (advisor->part->reset == SED_RESET_STRAPS && advisor->bus == SED_BUS_8080 &&
        bus == SED_BUS_6800 && advisor->accesses == advisor->accesses_at_reset) {
        ADVISE_CODE(advisor, FINDING_ILLEGAL_SETTING, "strap-order",
                    "SR2 rose before SR1, so the chip left its reset on the 8080 bus. For the 6800 "
                    "bus, raise SR1 first or both together.");
    }
    advisor->lost_bytes.count = 0;
    advisor->bus = bus;
    choose_watched(advisor);
    serial_start(advisor);
}

static void check_role(struct advisor *advisor, sed_pins changed, unsigned events)
{
    sed_pins moved = changed & SED_ROLE_PINS & ~advisor->before.unknown;
    bool in_reset =
        sed_chip_in_reset(advisor->model, advisor->now) || (events & SED_EVENT_RESET_END) != 0;
    if (moved != 0 && !in_reset && advisor->accesses != advisor->accesses_at_reset) {
        ADVISE_CODE(advisor, FINDING_ILLEGAL_SETTING, "strap-moved",
                    "The strap %s changed while the chip was running. Tie it high or low.",
                    name_pin(advisor, moved).text);
    }
}

void buses_watch(struct advisor *advisor, sed_pins changed, unsigned events)
{
    bool selected = sed_pins_selected(advisor->part, advisor->pins.level);
    advisor->was_selected |= selected;
    if (sed_pins_selected(advisor->part, advisor->before.level)) {
        if (advisor->bus != host_bus(advisor)) {
            watch_lost_bytes(advisor, changed);
        } else if (selected) {
            watch_foreign_edges(advisor, changed);
        } else {
            commands_deselected(advisor);
        }
    }
    if (selected && (advisor->pins.level & STROBE_PINS) == 0) {
        check_both_strobes(advisor);
    }
    if ((changed & SED_A) != 0 && advisor->part->addressed) {
        data_address_moved(advisor);
    }
    if ((changed & SED_ROLE_PINS) != 0) {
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
                         "Give it %s. If its straps are right, correct --bus.",
                         sed_bus_name(bus), sed_bus_name(advisor->bus),
                         straps_for(advisor, bus).text);
        }
    }
}
