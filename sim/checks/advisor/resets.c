/* Resets that are missing or held, and the noise before the first one. */
#include "sim/checks/advisor/state.h"

#include <inttypes.h>

struct phrase name_reset_pins(const struct advisor *advisor)
{
    enum sed_reset_kind kind = advisor->part->reset;
    return phrase("%s", kind == SED_RESET_STRAPS ? "SR1 and SR2"
                        : kind == SED_RESET_EDGE ? "RES"
                                                 : "/RES");
}

/* Remembers what the byte that was just lost would have done. */
void resets_note_byte(struct advisor *advisor)
{
    if ((advisor->before.level & SED_A0) != 0) {
        advisor->data_swallowed = true;
        return;
    }
    bool serial = host_bus(advisor) == SED_BUS_SERIAL;
    uint8_t code = serial ? advisor->serial.byte : (uint8_t)advisor->before.level;
    advisor->commands[sed_decode(advisor->part, code).command].swallowed = advisor->now;
}

void resets_note_lost(struct advisor *advisor, sed_time time, uint64_t bytes)
{
    enum sed_reset_kind kind = advisor->part->reset;
    struct occurrence lost = {.id = FINDING_HELD_IN_RESET, .time = time, .repeats = bytes - 1};
    if (!findings_count_repeat(advisor->setup.findings, lost)) {
        findings_note(advisor->setup.findings, lost,
                      "The chip was in reset and ignored this access. %s, and wait %s before the "
                      "first access.",
                      kind == SED_RESET_EDGE     ? "Return RES to its resting level"
                      : kind == SED_RESET_STRAPS ? "Raise SR1 or SR2"
                                                 : "Raise /RES",
                      format_time(least_time(advisor, SED_T_R)).text);
    }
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

/* A host's pins often fall together as they become outputs, which makes a reset with a strobe in
 * it. Nothing is lost if the proper reset follows before the first access. */
static void forget_lost_bytes(struct advisor *advisor)
{
    findings_drop(advisor->setup.findings, FINDING_BIT(FINDING_HELD_IN_RESET));
    advisor->data_swallowed = false;
    for (enum sed_command command = 0; command < SED_COMMAND_COUNT; command++) {
        advisor->commands[command].swallowed = NO_EDGE;
    }
}

void resets_watch(struct advisor *advisor, unsigned events)
{
    /* In a pulse on RES the chip listens to the other bus, whose strobes mean nothing. */
    bool by_level = advisor->part->reset != SED_RESET_EDGE;
    if ((events & SED_EVENT_IGNORED) != 0 && (by_level || advisor->bus == host_bus(advisor))) {
        resets_note_lost(advisor, advisor->now, 1);
        resets_note_byte(advisor);
    }
    if ((events & SED_EVENT_RESET_BEGIN) != 0) {
        advisor->reset_began = advisor->now;
        if (advisor->accesses == 0) {
            forget_lost_bytes(advisor);
        }
    }
    bool ends_power_up = (events & SED_EVENT_RESET_END) != 0 && !advisor->settled &&
                         (by_level || advisor->model->bus == host_bus(advisor));
    if ((events & (SED_EVENT_RESET_BEGIN | SED_EVENT_RESET_END)) != 0) {
        advisor->reset_seen = true;
        advisor->accesses_at_reset = advisor->accesses;
        serial_reset_changed(advisor, ends_power_up);
        data_stop_reading(advisor);
        commands_reset(advisor);
    }
    if (ends_power_up) {
        advisor->settled = true;
        forgive_power_up(advisor);
    }
}

void resets_finish(struct advisor *advisor)
{
    const struct sed_part *part = advisor->part;
    if (advisor->reset_seen || part->reset == SED_RESET_NONE || part->resets_at_power_up) {
        return;
    }
    const struct board_config *config = advisor->setup.config;
    enum sed_symbol width = least_time(advisor, SED_T_RW) > 0 ? SED_T_RW : SED_T_R;
    struct phrase pins = name_reset_pins(advisor);
    struct phrase advice = phrase("Pulse %s%s for %s before the first command", pins.text,
                                  part->reset == SED_RESET_EDGE ? "" : " low",
                                  format_time(least_time(advisor, width)).text);
    if (config->front == FRONT_CAPTURE &&
        (config->chips[advisor->setup.chip].bound & SED_RESET_PINS) == 0) {
        advice = phrase("The input has no signal for %s. If the board does reset the chip, capture "
                        "that and bind it with --pin",
                        pins.text);
    }
    finding_set causes = advisor->dead_because & FINDING_BIT(FINDING_NO_TRAFFIC);
    findings_note(advisor->setup.findings,
                  (struct occurrence){FINDING_NO_RESET, advisor->first_access, NULL, causes, 0},
                  "No hardware reset was seen. A real chip's state is unknown without one, and %s "
                  "does not replace it. %s. If the input starts late, give its set-up commands "
                  "with --preset.",
                  name_codes(advisor, SED_COMMAND_RESET).text, advice.text);
}
