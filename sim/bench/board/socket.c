#include "sim/bench/board/socket.h"

#include "model/ratings.h"
#include "sim/bench/lockstep/preset.h"

static void on_violation(void *context, const struct violation *violation)
{
    const struct lockstep *lockstep = context;
    NOTIFY(lockstep->observers, violation, lockstep->timeline->now, violation)
}

static void on_finding(void *context, enum finding_id id, const char *message)
{
    const struct lockstep *lockstep = context;
    NOTIFY(lockstep->observers, finding, lockstep->timeline->now, id, message)
}

static struct input_pins host_part(const struct socket *socket, struct input_pins pins)
{
    return (struct input_pins){pins.level & socket->host_mask, pins.unknown & socket->host_mask};
}

/* FR and SYNC are timed from CL, and are outputs only on a master. */
static sed_pins outputs_shown(const struct board_config *config, unsigned chip, sed_pins levels)
{
    sed_pins bound = config->check_chip ? config->chips[chip].bound : 0;
    bool frames = (bound & SED_CL) != 0 && sed_pins_master(config->chips[chip].part, levels);
    return bound & (SED_D | (frames ? SED_CL | SED_FR | SED_SYNC : 0));
}

static void open_checks(struct socket *socket, unsigned grade)
{
    struct lockstep *lockstep = &socket->lockstep;
    const struct board_config *config = lockstep->config;
    socket->advice =
        (struct findings){.chip = (int)lockstep->chip,
                          .on_finding = lockstep->observers->want_findings ? on_finding : NULL,
                          .context = lockstep,
                          .config = config};
    lockstep->scoreboard.findings = socket->advice;
    socket->checker = checker_open(&(struct checker_setup){
        .part = lockstep->model.part,
        .chip = lockstep->chip,
        .grade = grade,
        .no_table = sed_vdd_fit(lockstep->model.part, config->supply.vdd) == SED_VDD_NO_TABLE,
        .bus = config->bus,
        .resolution = config->resolution,
        .outputs_shown = socket->outputs_shown,
        .power_up = socket->host,
        .on_violation = on_violation,
        .context = lockstep,
    });
    socket->advisor = advisor_open(&(struct advisor_setup){
        .config = config,
        .model = &lockstep->model,
        .master = socket->master,
        .checker = socket->checker,
        .findings = &socket->advice,
        .chip = lockstep->chip,
        .grade = grade,
        .power_up = socket->host,
    });
    lockstep->pads = pads_make(pad_delays_in_use(config, grade), socket->checker);
}

void socket_power_up(struct socket *socket, unsigned grade, struct input_pins pins)
{
    struct lockstep *lockstep = &socket->lockstep;
    const struct board_config *config = lockstep->config;
    const struct sed_part *part = config->chips[lockstep->chip].part;
    socket->host_mask = sed_pins_of(part) & ~WIRED_PINS & ~SED_FRS;
    socket->host = host_part(socket, pins);
    socket->outputs_shown = outputs_shown(config, lockstep->chip, pins.level);
    lockstep->unknown = socket->host.unknown;

    sed_pins levels = pins.level & sed_pins_of(part) & ~SED_FRS;
    bool has_preset = config->preset_count != 0;
    lockstep_power_up(lockstep, has_preset ? preset_idle_pins(part, config->bus, levels) : levels);
    open_checks(socket, grade);
    if (has_preset) {
        for (unsigned i = 0; i < config->preset_count; i++) {
            preset_send(lockstep, config->preset[i]);
            advisor_preset(socket->advisor);
        }
        lockstep_preset_pins(lockstep, levels);
    }
    lockstep_begin(lockstep);
}

void socket_close(struct socket *socket)
{
    if (socket->checker != NULL) {
        advisor_close(socket->advisor);
        checker_close(socket->checker);
    }
    lockstep_close(&socket->lockstep);
}

static void count_access(struct access_counts *counts, const struct sed_chip *model)
{
    const struct sed_access *access = &model->access;
    bool half_a_byte = (access->flags & SED_FLAG_LOW_NIBBLE) != 0;
    switch (access->kind) {
    case SED_ACCESS_COMMAND:
        counts->commands++;
        break;
    case SED_ACCESS_OPERAND:
        counts->commands += access->address == 0;
        counts->data += access->address != 0;
        break;
    case SED_ACCESS_WRITE:
        counts->data += !half_a_byte;
        counts->data_bits |= access->byte;
        break;
    case SED_ACCESS_READ:
    case SED_ACCESS_STATUS:
        counts->reads += !half_a_byte;
        break;
    case SED_ACCESS_ADDRESS:
        break;
    }
}

unsigned socket_host_pins(struct socket *socket, struct input_pins pins)
{
    if ((socket->outputs_shown & SED_CL) != 0) {
        checker_shown_timing(socket->checker, socket->lockstep.timeline->now, pins.level);
    }
    pins = host_part(socket, pins);
    if (pins.level == socket->host.level && pins.unknown == socket->host.unknown) {
        return 0;
    }
    socket->host = pins;
    const struct sed_chip *model = &socket->lockstep.model;
    sed_time now = socket->lockstep.timeline->now;
    unsigned events = lockstep_model_takes(&socket->lockstep, pins);
    checker_host_pins(socket->checker, now, pins, model, events);
    if (socket->lockstep.rtl != NULL) {
        lockstep_rtl_takes(&socket->lockstep, events, checker_too_fast(socket->checker));
    }
    advisor_host_pins(socket->advisor, now, pins, events);
    if ((events & SED_EVENT_ACCESS) != 0) {
        count_access(&socket->accesses, model);
    }
    return events;
}
