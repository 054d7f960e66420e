#include "rtl/fpga/timing/paths.h"

#include "rtl/fpga/timing/build.h"
#include "sim/base/memory.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static const struct window NOW = {0, 0};

static bool reached(struct window window)
{
    return isfinite(window.late);
}

static bool is_pad_port(const char *node, uint32_t pads, const char *port)
{
    static const char array[] = "g_pmod[";
    static const char cell[] = "].u_pad.u_io/";
    if (strncmp(node, array, strlen(array)) != 0) {
        return false;
    }
    char *rest = NULL;
    unsigned long pad = strtoul(node + strlen(array), &rest, 10);
    return pad < PAD_COUNT && (pads & PAD(pad)) != 0 && strncmp(rest, cell, strlen(cell)) == 0 &&
           strcmp(rest + strlen(cell), port) == 0;
}

static bool is_source(const char *node, uint32_t pads)
{
    if (pads == FROM_SYSTEM_CLOCK) {
        return strstr(node, "u_pll_pllout_a/GLOBAL_BUFFER_OUTPUT") != NULL;
    }
    return is_pad_port(node, pads, "D_IN_0");
}

static bool is_release_delay(const char *node)
{
    return strstr(node, "u_linger.g_cell") != NULL;
}

/* A window for each node, with only the sources reached. */
static struct window *start_at(const struct sdf *sdf, uint32_t pads)
{
    struct window *at = allocate(sdf->node_count + 1, sizeof *at);
    for (size_t i = 0; i < sdf->node_count; i++) {
        at[i] = is_source(sdf->nodes[i], pads) ? NOW : NO_PATH;
    }
    return at;
}

/* Relaxes the arcs until nothing changes. Only a loop could use up the passes. */
static struct window *spread(const struct sdf *sdf, struct window *at, enum route route)
{
    bool changed = true;
    for (size_t pass = 0; changed && pass <= sdf->node_count; pass++) {
        changed = false;
        for (const struct sdf_arc *arc = sdf->arcs; arc < sdf->arcs + sdf->arc_count; arc++) {
            if (route == THROUGH_FLIP_FLOPS ? is_release_delay(sdf->nodes[arc->to])
                                            : arc->clocked) {
                continue;
            }
            struct window old = at[arc->to];
            struct window offer = {at[arc->from].early + PATHS_EARLY * arc->delay,
                                   at[arc->from].late + arc->delay};
            at[arc->to] = window_join(old, offer);
            changed |= offer.early < old.early || offer.late > old.late;
        }
    }
    return at;
}

static struct window *arrivals(const struct sdf *sdf, uint32_t pads, enum route route)
{
    struct window *at = spread(sdf, start_at(sdf, pads), route);
    if (route != THROUGH_RELEASE) {
        return at;
    }
    for (size_t i = 0; i < sdf->node_count; i++) {
        at[i] = is_release_delay(sdf->nodes[i]) ? at[i] : NO_PATH;
    }
    return spread(sdf, at, route);
}

/* The one node that `node` leads to, or `node` itself if it fans out. */
static size_t only_successor(const struct sdf *sdf, size_t node)
{
    size_t next = node;
    for (size_t i = 0; i < sdf->arc_count; i++) {
        if (sdf->arcs[i].from == node) {
            if (next != node || sdf->arcs[i].clocked) {
                return node;
            }
            next = sdf->arcs[i].to;
        }
    }
    return next;
}

/* Removes the pessimism of a common path: when a pin races its own strobe, the cells that both
 * pass cannot be fast for one and slow for the other, so time counts from the first fan-out. */
static struct window *arrivals_from_fork(const struct sdf *sdf, uint32_t pad)
{
    struct window *at = start_at(sdf, pad);
    size_t node = 0;
    while (node < sdf->node_count && !reached(at[node])) {
        node++;
    }
    for (size_t step = 0; node < sdf->node_count && step < sdf->node_count; step++) {
        size_t next = only_successor(sdf, node);
        if (next == node) {
            break;
        }
        at[node] = NO_PATH;
        at[next] = NOW;
        node = next;
    }
    return spread(sdf, at, LOGIC_ONLY);
}

struct need paths_need(const struct sdf *sdf, uint32_t data, uint32_t strobes,
                       enum strobe_edge edge)
{
    bool same = data == strobes;
    struct window *at = same ? arrivals_from_fork(sdf, data) : arrivals(sdf, data, LOGIC_ONLY);
    struct window *clock =
        same ? arrivals_from_fork(sdf, data) : arrivals(sdf, strobes, LOGIC_ONLY);
    struct need need = {-INFINITY, -INFINITY};
    for (size_t i = 0; i < sdf->check_count; i++) {
        const struct sdf_check *check = &sdf->checks[i];
        struct window input = at[check->data];
        struct window strobe = clock[check->clock];
        if (check->falling == (edge == STROBE_END) && reached(input) && reached(strobe)) {
            need.setup = fmax(need.setup, input.late + check->setup - strobe.early);
            need.hold = fmax(need.hold, strobe.late + check->hold - input.early);
        }
    }
    free(at);
    free(clock);
    return need;
}

double paths_race(const struct sdf *sdf, uint32_t strobes)
{
    struct window *clock = arrivals(sdf, strobes, LOGIC_ONLY);
    struct window *launched = allocate(sdf->node_count + 1, sizeof *launched);
    for (size_t i = 0; i < sdf->node_count; i++) {
        launched[i] = NO_PATH;
    }
    for (size_t i = 0; i < sdf->check_count; i++) {
        size_t pin = sdf->checks[i].clock;
        launched[pin] = reached(clock[pin]) ? (struct window){clock[pin].late, 0} : NO_PATH;
    }
    spread(sdf, launched, THROUGH_FLIP_FLOPS);

    double race = -INFINITY;
    for (size_t i = 0; i < sdf->check_count; i++) {
        const struct sdf_check *check = &sdf->checks[i];
        race = fmax(race, clock[check->clock].late + check->hold - launched[check->data].early);
    }
    free(clock);
    free(launched);
    return race;
}

struct window paths_to_pads(const struct sdf *sdf, uint32_t from, enum route route, uint32_t to,
                            const char *port)
{
    struct window *at = arrivals(sdf, from, route);
    struct window window = NO_PATH;
    for (size_t i = 0; i < sdf->node_count; i++) {
        if (is_pad_port(sdf->nodes[i], to, port)) {
            window = window_join(window, at[i]);
        }
    }
    free(at);
    return window;
}

double paths_to_system(const struct sdf *sdf, uint32_t from)
{
    struct window *at = arrivals(sdf, from, THROUGH_FLIP_FLOPS);
    struct window *clock = arrivals(sdf, FROM_SYSTEM_CLOCK, LOGIC_ONLY);
    double late = -INFINITY;
    for (size_t i = 0; i < sdf->check_count; i++) {
        const struct sdf_check *check = &sdf->checks[i];
        if (reached(clock[check->clock])) {
            late = fmax(late, at[check->data].late + check->setup);
        }
    }
    free(at);
    free(clock);
    return late;
}
