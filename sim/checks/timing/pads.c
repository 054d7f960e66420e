#include "sim/checks/timing/pads.h"

struct pad_delays pad_delays_in_use(const struct board_config *config, unsigned grade)
{
    struct sed_delays typical = sed_typical_delays(config->chips[0].part, grade);
    struct pad_delays given = config->pads;
    return (struct pad_delays){
        .access = given.access != BOARD_DEFAULT_DELAY ? given.access : typical.access,
        .release = given.release != BOARD_DEFAULT_DELAY ? given.release : typical.release,
        .frame = given.frame != BOARD_DEFAULT_DELAY ? given.frame : typical.frame,
    };
}

struct read_symbols {
    enum sed_symbol access;
    enum sed_symbol release;
};

static struct read_symbols read_symbols(const struct sed_part *part, enum sed_bus bus)
{
    if (part->addressed) {
        return (struct read_symbols){SED_T_A0, SED_T_OD};
    }
    return bus == SED_BUS_6800 ? (struct read_symbols){SED_T_ACC6, SED_T_OH6}
                               : (struct read_symbols){SED_T_ACC8, SED_T_OH8};
}

struct read_times pad_read_times(const struct sed_part *part, unsigned grade, enum sed_bus bus)
{
    struct sed_limit access = {0};
    struct sed_limit release = {0};
    sed_limit_find(part, grade, read_symbols(part, bus).access, &access);
    sed_limit_find(part, grade, read_symbols(part, bus).release, &release);
    return (struct read_times){access.max, release.min == SED_NO_MIN ? 0 : release.min,
                               release.max};
}

struct pads pads_make(struct pad_delays delays, struct checker *checker)
{
    struct pads pads = {.delays = delays, .checker = checker, .measure = checker_measure};
    pads_abandon(&pads);
    return pads;
}

void pads_abandon(struct pads *pads)
{
    pads->read_started = NO_EDGE;
    pads->read_ended = NO_EDGE;
    pads->clock_rose = NO_EDGE;
    pads->fr_changed = NO_EDGE;
    pads->sync_changed = NO_EDGE;
}

void pads_read_start(struct pads *pads, sed_time time, const struct sed_chip *model)
{
    pads->access_symbol = read_symbols(model->part, model->bus).access;
    pads->release_symbol = read_symbols(model->part, model->bus).release;
    pads->read_started = time;
    pads->read_ended = NO_EDGE;
    pads->address_changed = NO_EDGE;
    pads->data_changed = NO_EDGE;
}

/* Data is valid from its last change before the read ends or, on the SED1500, the address moves. */
static void measure_access(struct pads *pads)
{
    if (pads->data_changed == NO_EDGE) {
        return;
    }
    sed_time valid = pads->data_changed + pads->delays.access;
    if (pads->address_changed != NO_EDGE) {
        pads->measure(pads->checker, SED_T_A1, pads->address_changed, valid);
    }
    if (pads->address_changed == NO_EDGE || pads->address_changed == pads->read_started) {
        pads->measure(pads->checker, pads->access_symbol, pads->read_started, valid);
    }
}

void pads_address_change(struct pads *pads, sed_time time)
{
    if (pads->read_started != NO_EDGE) {
        measure_access(pads);
        pads->address_changed = time;
        pads->data_changed = NO_EDGE;
    }
}

void pads_read_end(struct pads *pads, sed_time time)
{
    if (pads->read_started != NO_EDGE) {
        measure_access(pads);
        pads->read_started = NO_EDGE;
        pads->read_ended = time;
    }
}

void pads_clock_rise(struct pads *pads, sed_time time)
{
    pads->clock_rose = time;
}

static void data_outputs(struct pads *pads, sed_time time, struct sed_port port)
{
    if (pads->read_started != NO_EDGE) {
        if ((pads->port.driven & SED_D) == 0) {
            pads->measure(pads->checker, SED_T_RX, pads->read_started, time + pads->delays.access);
        } else if (pads->address_changed != NO_EDGE && pads->data_changed == NO_EDGE) {
            pads->measure(pads->checker, SED_T_OHA, pads->address_changed,
                          time + pads->delays.release);
        }
        pads->data_changed = time;
    } else if (pads->read_ended != NO_EDGE && (port.driven & SED_D) == 0) {
        pads->measure(pads->checker, pads->release_symbol, pads->read_ended,
                      time + pads->delays.release);
        pads->read_ended = NO_EDGE;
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
    bool has_clock = clock_high && pads->clock_rose != NO_EDGE;
    bool fr_moved = has_clock && pads->fr_changed != NO_EDGE;
    if (fr_moved) {
        *clock_rose = pads->clock_rose;
        *fr_changed = pads->fr_changed + pads->delays.frame;
        pads->measure(pads->checker, SED_T_DFR, *clock_rose, *fr_changed);
    }
    if (has_clock && pads->sync_changed != NO_EDGE) {
        pads->measure(pads->checker, SED_T_DSNC, pads->clock_rose,
                      pads->sync_changed + pads->delays.frame);
    }
    pads->clock_rose = NO_EDGE;
    pads->fr_changed = NO_EDGE;
    pads->sync_changed = NO_EDGE;
    return fr_moved;
}
