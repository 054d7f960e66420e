/* Resets that are missing or held, and the noise before the first one. */
#include "sim/checks/advisor/state.h"

#include <inttypes.h>

static const char *reset_pin_names(const struct advisor *advisor)
{
    if (is_family(advisor, SED_FAMILY_1526)) {
        return "SR1 and SR2";
    }
    return is_family(advisor, SED_FAMILY_1520) ? "RES" : "/RES";
}

static struct short_text minimum(const struct advisor *advisor, enum sed_symbol symbol)
{
    struct sed_limit limit;
    sed_limit_find(advisor->part, advisor->setup.grade, symbol, &limit);
    return format_time(limit.min);
}

void resets_note_lost(struct advisor *advisor, sed_time time, uint64_t bytes)
{
    const char *release = is_family(advisor, SED_FAMILY_1520)   ? "Return RES to its resting level"
                          : is_family(advisor, SED_FAMILY_1526) ? "Raise SR1 or SR2"
                                                                : "Raise /RES";
    findings_note(
        advisor->setup.findings,
        (struct occurrence){.id = FINDING_HELD_IN_RESET, .time = time, .repeats = bytes - 1},
        "The chip was in reset and ignored this access. %s, and wait %s before the first "
        "access.",
        release, minimum(advisor, SED_T_R).text);
}

static void forgive_power_up(struct advisor *advisor)
{
    struct violation violation = {0};
    uint64_t faults = checker_forgive(advisor->setup.checker, &violation);
    sed_time first = faults != 0 ? violation.to : advisor->now;
    const char *name = sed_symbol_info(violation.symbol)->name;
    const finding_set noise = ~FINDING_BIT(FINDING_HELD_IN_RESET);
    const struct finding_cause *cause = findings_first(advisor->setup.findings, noise);
    if (cause != NULL && (faults == 0 || cause->time < first)) {
        first = cause->time;
        name = finding_name(cause->id);
    }
    for (enum finding_id id = 0; id < FINDING_COUNT; id++) {
        faults += (noise & FINDING_BIT(id)) != 0 ? advisor->setup.findings->by_id[id].count : 0;
    }
    findings_drop(advisor->setup.findings, noise);
    for (enum sed_bus bus = 0; bus < SED_BUS_COUNT; bus++) {
        advisor->foreign[bus].count = 0;
    }
    if (faults != 0) {
        findings_add(advisor->setup.findings, FINDING_POWER_UP_NOISE, first,
                     "%" PRIu64 " %s before the first reset ended, starting with %s. That reset "
                     "undid any harm; to avoid the noise, hold the chip deselected until the "
                     "host's pins are set up.",
                     faults, faults == 1 ? "fault came" : "faults came", name);
    }
}

void resets_watch(struct advisor *advisor, unsigned events)
{
    /* In its reset pulse a SED1520 listens to the other bus, whose strobes mean nothing. */
    bool sed1520 = is_family(advisor, SED_FAMILY_1520);
    enum sed_bus host_bus = advisor->setup.config->bus;
    if ((events & SED_EVENT_IGNORED) != 0 && (!sed1520 || advisor->bus == host_bus)) {
        resets_note_lost(advisor, advisor->now, 1);
    }
    if ((events & SED_EVENT_RESET_BEGIN) != 0) {
        advisor->reset_began = advisor->now;
    }
    if ((events & (SED_EVENT_RESET_BEGIN | SED_EVENT_RESET_END)) != 0) {
        advisor->reset_seen = true;
        advisor->accesses_at_reset = advisor->accesses;
        advisor->serial_bits = 0;
        data_stop_reading(advisor);
        commands_reset(advisor);
    }
    bool released =
        (events & SED_EVENT_RESET_END) != 0 && (!sed1520 || advisor->model->bus == host_bus);
    if (released && !advisor->settled) {
        advisor->settled = true;
        forgive_power_up(advisor);
    }
}

void resets_finish(struct advisor *advisor)
{
    if (advisor->reset_seen || is_family(advisor, SED_FAMILY_1500)) {
        return;
    }
    const struct board_wiring *wiring = &advisor->setup.config->chips[advisor->setup.chip];
    struct phrase advice;
    if ((wiring->bound & (SED_RES | SED_SR1 | SED_SR2)) != 0) {
        advice = phrase("Pulse %s%s for %s before the first command", reset_pin_names(advisor),
                        is_family(advisor, SED_FAMILY_1520) ? "" : " low",
                        minimum(advisor, SED_T_RW).text);
    } else {
        advice = phrase("The input has no signal for %s: if the board does reset the chip, capture "
                        "that and bind it with --pin",
                        reset_pin_names(advisor));
    }
    findings_add(advisor->setup.findings, FINDING_NO_RESET, advisor->first_access,
                 "No hardware reset was seen. A real chip's state is unknown without one, and E2 "
                 "does not replace it. %s, or give --preset if the input starts late.",
                 advice.text);
}
