#include "sim/sources/host/schedule.h"

#include <assert.h>
#include <string.h>

#define POWER_UP_TIME SED_US

static bool apply(struct input_pins *pins, sed_pins mask, struct input_pins to)
{
    sed_pins levels = (pins->level ^ to.level) & mask;
    sed_pins unknowns = (pins->unknown ^ to.unknown) & mask;
    pins->level ^= levels;
    pins->unknown ^= unknowns;
    return (levels | unknowns) != 0;
}

static void make_change(struct host *host, const struct host_change *change)
{
    for (unsigned i = 0; i < host->chip_count; i++) {
        if ((change->chips >> i & 1) != 0) {
            apply(&host->chips[i].pins, change->mask & host->chips[i].free, change->to);
        }
    }
}

void schedule_change(struct host *host, sed_time time, unsigned chips, sed_pins mask,
                     struct input_pins to)
{
    const struct host_change change = {time, chips, mask, to};
    for (unsigned i = 0; i < host->chip_count; i++) {
        if ((chips >> i & 1) != 0) {
            apply(&host->chips[i].planned, mask, to);
        }
    }
    if (time <= host->now) {
        make_change(host, &change);
        return;
    }
    assert(host->queued < HOST_MAX_CHANGES);
    unsigned place = host->queued++;
    for (; place > 0 && host->queue[place - 1].time > time; place--) {
        host->queue[place] = host->queue[place - 1];
    }
    host->queue[place] = change;
}

static void make_due_changes(struct host *host)
{
    unsigned due = 0;
    for (; due < host->queued && host->queue[due].time <= host->now; due++) {
        make_change(host, &host->queue[due]);
    }
    host->queued -= due;
    memmove(host->queue, host->queue + due, host->queued * sizeof host->queue[0]);
}

static void close_instant(struct host *host)
{
    bool changed = host->now == 0;
    for (unsigned i = 0; i < host->chip_count; i++) {
        changed |= apply(&host->sent[i], ~(sed_pins)0, host->chips[i].pins);
    }
    if (changed && !host->failed && host->sink.drive != NULL) {
        host->failed = !host->sink.drive(host->sink.context, host->now, host->sent);
    }
}

void schedule_advance(struct host *host, sed_time time)
{
    while (host->now < time) {
        close_instant(host);
        host->now = host->queued > 0 ? earlier(host->queue[0].time, time) : time;
        make_due_changes(host);
    }
}

void schedule_active(struct host *host, sed_time time, unsigned chips, sed_pins mask, bool active)
{
    sed_pins level = active ? ~host->idle : host->idle;
    schedule_change(host, time, chips, mask, (struct input_pins){.level = level});
}

void schedule_settle(struct host *host)
{
    sed_time holds = later(host->address.held_until, host->data.held_until);
    sed_time recovery = later(host->start_after, host->end_after);
    schedule_advance(host, later(later(holds, host->select.held_until), recovery));
    host->on_time = false;
}

void schedule_power_up(struct host *host)
{
    if (host->now == 0) {
        schedule_advance(host, POWER_UP_TIME);
    }
}

static bool load_changes_pins(const struct host *host, const struct load *load)
{
    for (unsigned i = 0; i < host->chip_count; i++) {
        struct input_pins pins = host->chips[i].planned;
        if ((load->chips >> i & 1) != 0 && apply(&pins, load->mask, load->value)) {
            return true;
        }
    }
    return false;
}

static sed_time load_free_at(const struct host *host, const struct load *load)
{
    return later(load->group->held_until, host->now);
}

/* The earliest time for the edge that the load's setup runs to. */
static sed_time load_ready_at(const struct host *host, const struct load *load)
{
    sed_time free_at = load_free_at(host, load);
    if (load->setup.exact) {
        return free_at + HOST_GLITCH + later(load->setup.value, 0);
    }
    sed_time setup = load->setup.value;
    if (host->on_time) {
        setup = load->to_end ? earlier(load->setup.least, host->setup_room) : 0;
    }
    return (load_changes_pins(host, load) ? free_at : load->group->changed) + setup;
}

static void change_load(struct host *host, const struct load *load, sed_time time, bool spoiled)
{
    struct input_pins value = load->value;
    value.level ^= spoiled ? load->spoiled : 0;
    schedule_change(host, time, load->chips, load->mask, value);
    load->group->changed = time;
    load->group->held_until = later(load->group->held_until, time);
}

void schedule_early(struct host *host, const struct load *load)
{
    if (!load->setup.exact && load_changes_pins(host, load)) {
        change_load(host, load, load_free_at(host, load), false);
    }
}

static void place_load(struct host *host, const struct load *load, sed_time start, sed_time end)
{
    sed_time free_at = load_free_at(host, load);
    sed_time valid_at = later((load->to_end ? end : start) - load->setup.value, free_at);
    if (load->setup.exact && (load->setup.value < 0 || !load_changes_pins(host, load))) {
        change_load(host, load, free_at, true);
    }
    if (load_changes_pins(host, load)) {
        change_load(host, load, valid_at, false);
    }
    sed_time held_until = later(end + load->hold.value, load->group->held_until);
    if (load->hold.exact && load->spoiled != 0) {
        change_load(host, load, held_until, true);
        held_until += HOST_GLITCH;
    }
    load->group->held_until = held_until;
}

static struct sed_port sample(struct host *host)
{
    struct sed_port port = {0};
    if (!host->failed && host->sink.sample != NULL) {
        unsigned chip = (unsigned)__builtin_ctz(host->chosen);
        host->failed = !host->sink.sample(host->sink.context, host->now, chip, &port);
    }
    return port;
}

struct sed_port schedule_strobe(struct host *host, const struct strobe *strobe)
{
    const struct shape *shape = strobe->shape;
    sed_time width = shape->width.value;
    sed_time start = later(later(host->start_after, host->end_after - width), host->now);
    for (unsigned i = 0; i < strobe->load_count; i++) {
        const struct load *load = &strobe->loads[i];
        start = later(start, load_ready_at(host, load) - (load->to_end ? width : 0));
    }
    sed_time end = start + width;
    for (unsigned i = 0; i < strobe->load_count; i++) {
        place_load(host, &strobe->loads[i], start, end);
    }
    schedule_active(host, start, strobe->chips, strobe->pin, true);
    schedule_active(host, end, strobe->chips, strobe->pin, false);
    schedule_advance(host, end);

    host->on_time = shape->on_time;
    host->setup_room = later(end + shape->gap.value + width - host->data.held_until, 1);
    host->start_after = end + shape->gap.value;
    if (host->part->ac->cycle_between_ends && host->bus == SED_BUS_6800) {
        host->end_after = host->start_after + width;
        host->start_after = end + earlier(shape->gap.value, shape->gap.least);
    }
    return strobe->sampled ? sample(host) : (struct sed_port){0};
}
