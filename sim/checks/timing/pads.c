#include "sim/checks/timing/pads.h"

struct pad_delays pad_delays_in_use(const struct board_config *config, unsigned grade)
{
    /* Access, release and frame in ns, fastest grade first: a typical chip, well inside its limits.
     * The frame delays are the datasheets' typical values. */
    static const int usual[SED_FAMILY_COUNT][SED_MAX_GRADES][3] = {
        [SED_FAMILY_1500] = {{100, 60, 200}, {100, 60, 200}},
        [SED_FAMILY_1520] = {{50, 30, 200}, {100, 60, 400}},
        [SED_FAMILY_1526] = {{50, 30, 200}, {100, 60, 400}},
        [SED_FAMILY_1565] = {{40, 20, 10}, {80, 40, 20}, {160, 80, 50}},
        [SED_FAMILY_1575] = {{40, 20, 10}, {80, 40, 20}, {160, 80, 50}},
    };
    const int *nanoseconds = usual[config->chips[0].part->family][grade];
    struct pad_delays delays = config->pads;
    sed_time *fields[] = {&delays.access, &delays.release, &delays.frame};
    for (unsigned i = 0; i < 3; i++) {
        if (*fields[i] == BOARD_USUAL_DELAY) {
            *fields[i] = nanoseconds[i] * SED_NS;
        }
    }
    return delays;
}

struct read_times pad_read_times(const struct sed_part *part, unsigned grade, enum sed_bus bus)
{
    struct sed_limit access = {0};
    struct sed_limit release = {0};
    if (sed_limit_find(part, grade, SED_T_A0, &access)) {
        sed_limit_find(part, grade, SED_T_OD, &release);
    } else {
        sed_limit_find(part, grade, bus == SED_BUS_6800 ? SED_T_ACC6 : SED_T_ACC8, &access);
        sed_limit_find(part, grade, bus == SED_BUS_6800 ? SED_T_OH6 : SED_T_OH8, &release);
    }
    return (struct read_times){access.max, release.min == SED_NO_MIN ? 0 : release.min};
}

struct pads pads_make(struct pad_delays delays, struct checker *checker)
{
    struct pads pads = {.delays = delays, .checker = checker};
    pads_abandon(&pads);
    return pads;
}

void pads_abandon(struct pads *pads)
{
    pads->read_started = NEVER;
    pads->read_ended = NEVER;
    pads->clock_rose = NEVER;
    pads->fr_changed = NEVER;
    pads->sync_changed = NEVER;
}

void pads_read_start(struct pads *pads, sed_time time, const struct sed_chip *model)
{
    if (model->part->family == SED_FAMILY_1500) {
        pads->access_symbol = SED_T_A0;
        pads->release_symbol = SED_T_OD;
    } else {
        pads->access_symbol = model->bus == SED_BUS_6800 ? SED_T_ACC6 : SED_T_ACC8;
        pads->release_symbol = model->bus == SED_BUS_6800 ? SED_T_OH6 : SED_T_OH8;
    }
    pads->read_started = time;
    pads->read_ended = NEVER;
    pads->address_changed = NEVER;
    pads->data_changed = NEVER;
}

/* Data is valid from its last change before the read ends or, on the SED1500, the address moves. */
static void measure_access(struct pads *pads)
{
    if (pads->data_changed == NEVER) {
        return;
    }
    sed_time valid = pads->data_changed + pads->delays.access;
    if (pads->address_changed != NEVER) {
        checker_measure(pads->checker, SED_T_A1, pads->address_changed, valid);
    }
    if (pads->address_changed == NEVER || pads->address_changed == pads->read_started) {
        checker_measure(pads->checker, pads->access_symbol, pads->read_started, valid);
    }
}

void pads_address_change(struct pads *pads, sed_time time)
{
    if (pads->read_started != NEVER) {
        measure_access(pads);
        pads->address_changed = time;
        pads->data_changed = NEVER;
    }
}

void pads_read_end(struct pads *pads, sed_time time)
{
    if (pads->read_started != NEVER) {
        measure_access(pads);
        pads->read_started = NEVER;
        pads->read_ended = time;
    }
}

void pads_clock_rise(struct pads *pads, sed_time time)
{
    pads->clock_rose = time;
}

static void data_outputs(struct pads *pads, sed_time time, struct sed_port port)
{
    if (pads->read_started != NEVER) {
        if ((pads->port.driven & SED_D) == 0) {
            checker_measure(pads->checker, SED_T_RX, pads->read_started,
                            time + pads->delays.access);
        } else if (pads->address_changed != NEVER && pads->data_changed == NEVER) {
            checker_measure(pads->checker, SED_T_OHA, pads->address_changed,
                            time + pads->delays.release);
        }
        pads->data_changed = time;
    } else if (pads->read_ended != NEVER && (port.driven & SED_D) == 0) {
        checker_measure(pads->checker, pads->release_symbol, pads->read_ended,
                        time + pads->delays.release);
        pads->read_ended = NEVER;
    }
}

void pads_outputs(struct pads *pads, sed_time time, struct sed_port port)
{
    sed_pins changed = (port.level ^ pads->port.level) | (port.driven ^ pads->port.driven);
    if ((changed & SED_D) != 0) {
        data_outputs(pads, time, port);
    }
    if ((changed & port.level & SED_CL) != 0) {
        pads->clock_rose = time;
    }
    if ((changed & SED_FR) != 0) {
        pads->fr_changed = time;
    }
    if ((changed & SED_SYNC) != 0) {
        pads->sync_changed = time;
    }
    pads->port = port;
}

bool pads_measure_row(struct pads *pads, bool clock_high, sed_time *clock_rose,
                      sed_time *fr_changed)
{
    bool has_clock = clock_high && pads->clock_rose != NEVER;
    bool fr_moved = has_clock && pads->fr_changed != NEVER;
    if (fr_moved) {
        *clock_rose = pads->clock_rose;
        *fr_changed = pads->fr_changed + pads->delays.frame;
        checker_measure(pads->checker, SED_T_DFR, *clock_rose, *fr_changed);
    }
    if (has_clock && pads->sync_changed != NEVER) {
        checker_measure(pads->checker, SED_T_DSNC, pads->clock_rose,
                        pads->sync_changed + pads->delays.frame);
    }
    pads->clock_rose = NEVER;
    pads->fr_changed = NEVER;
    pads->sync_changed = NEVER;
    return fr_moved;
}
