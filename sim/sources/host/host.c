/* The host's set-up, resets and raw pins. transfer.c has its accesses. */
#include "sim/sources/host/schedule.h"

void host_init(struct host *host, const struct board_config *config, struct host_sink sink)
{
    const struct sed_part *part = config->chips[0].part;
    *host = (struct host){
        .chosen = (1U << config->chip_count) - 1,
        .times.part = part,
        .sink = sink,
        .part = part,
        .bus = config->bus,
        .chip_count = config->chip_count,
        .idle = sed_pins_default(part, config->bus, true) | SED_CS1_N,
        .select_pin = SED_CS1_N,
    };
    sed_grade_find(part, config->supply.vdd, &host->times.grade);
    host_times_default(&host->times);
    for (unsigned i = 0; i < config->chip_count; i++) {
        const struct board_wiring *wiring = &config->chips[i];
        struct host_chip *chip = &host->chips[i];
        chip->free = sed_pins_of(wiring->part) & ~wiring->tied;
        chip->planned.level = board_config_default_pins(config, i) | (SED_CS1_N & chip->free);
        chip->mode = SED_MODE_FE;
        chip->pins = chip->planned;
        host->selectable |= (wiring->part->pins & SED_CS1_N) != 0 ? 1U << i : 0;
    }
}

static void take_aim(struct host *host)
{
    schedule_settle(host);
    schedule_advance(host, host->aim);
    host->aim = 0;
}

void host_reset_begin(struct host *host)
{
    schedule_power_up(host);
    take_aim(host);
    schedule_active(host, host->now, host->chosen, sed_pins_reset(host->part, host->bus), true);
    host->reset_began = host->now;
}

void host_reset_end(struct host *host)
{
    const struct span recovery = host->times.of[SED_T_R];
    schedule_settle(host);
    schedule_advance(host, host->reset_began + host->times.of[SED_T_RW].value);
    schedule_active(host, host->now, host->chosen, sed_pins_reset(host->part, host->bus), false);
    *(host->bus == SED_BUS_SERIAL ? &host->end_after : &host->start_after) =
        host->now + recovery.value;
    host->on_time = recovery.exact;
}

void host_reset(struct host *host)
{
    if (host->part->addressed) {
        enum sed_transfer mode = host->chips[__builtin_ctz(host->chosen)].mode;
        host_initialise(host, sed_transfer_code(mode, false));
    } else {
        host_reset_begin(host);
        host_reset_end(host);
    }
}

void host_set_pins(struct host *host, sed_pins mask, struct input_pins to)
{
    take_aim(host);
    /* An unknown pin is taken as idle, but SCL keeps its level. */
    sed_pins idle = host->idle;
    if (host->bus == SED_BUS_SERIAL) {
        idle &= host->chips[__builtin_ctz(host->chosen)].planned.level | ~SED_SCL;
    }
    to.level = (to.level & ~to.unknown) | (idle & to.unknown);
    schedule_change(host, host->now, host->chosen, mask, to);
    host->address.changed = host->now;
    host->data.changed = host->now;
    host->select.changed = host->now;
}

void host_aim(struct host *host, sed_time time)
{
    host->aim = time;
}

void host_wait(struct host *host, sed_time duration)
{
    if (duration > 0) {
        schedule_advance(host, host->now + duration);
        host->on_time = false;
    }
}

void host_flush(struct host *host)
{
    schedule_settle(host);
    host_wait(host, SED_NS);
}
