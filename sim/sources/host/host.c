/* The host's set-up, resets and raw pins. transfer.c has its accesses. */
#include "sim/sources/host/schedule.h"

void host_init(struct host *host, const struct board_config *config, struct host_sink sink)
{
    const struct sed_part *part = config->chips[0].part;
    *host = (struct host){
        .chosen = (1U << config->chip_count) - 1,
        .times.part = part,
        .sink = sink,
        .family = part->family,
        .bus = config->bus,
        .chip_count = config->chip_count,
        .idle = sed_pins_resting(part, config->bus, true) | SED_CS1_N,
        .select_pin = SED_CS1_N,
    };
    sed_grade_find(part, config->supply.vdd, &host->times.grade);
    host_times_default(&host->times);
    for (unsigned i = 0; i < config->chip_count; i++) {
        const struct board_wiring *wiring = &config->chips[i];
        struct host_chip *chip = &host->chips[i];
        chip->free = sed_pins_of(wiring->part) & ~wiring->tied;
        chip->planned.level = board_config_resting(config, i) | (SED_CS1_N & chip->free);
        chip->mode = SED_MODE_FE;
        chip->pins = chip->planned;
        host->selectable |= (unsigned)wiring->part->has_select << i;
    }
}

static void take_aim(struct host *host)
{
    schedule_settle(host);
    schedule_advance(host, host->aim);
    host->aim = 0;
}

static sed_pins reset_pins(const struct host *host)
{
    return host->family == SED_FAMILY_1526 ? (SED_SR1 | SED_SR2) & host->idle : SED_RES;
}

void host_reset_begin(struct host *host)
{
    schedule_power_up(host);
    take_aim(host);
    schedule_active(host, host->now, host->chosen, reset_pins(host), true);
    host->reset_began = host->now;
}

void host_reset_end(struct host *host)
{
    const struct span recovery = host->times.of[SED_T_R];
    schedule_settle(host);
    schedule_advance(host, host->reset_began + host->times.of[SED_T_RW].value);
    schedule_active(host, host->now, host->chosen, reset_pins(host), false);
    *(host->bus == SED_BUS_SERIAL ? &host->end_after : &host->start_after) =
        host->now + recovery.value;
    host->on_time = recovery.exact;
}

void host_reset(struct host *host)
{
    if (host->family == SED_FAMILY_1500) {
        enum sed_transfer mode = host->chips[__builtin_ctz(host->chosen)].mode;
        host_initialise(host, (uint8_t)(0xF8 | mode << 1));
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
