#include "sim/bench/board/slaves.h"

#include "sim/bench/board/internal.h"

bool slaves_clocked_by_master(const struct board *board, unsigned chip)
{
    const struct sed_chip *model = &board->sockets[chip].lockstep.model;
    if (chip == 0 || model->part->cl_output == SED_CL_BUFFERED) {
        return chip != 0;
    }
    return model->wiring.clock == SED_CL && board_model(board, 0)->wiring.clock == SED_OSC;
}

bool slaves_miss_clock(struct wiring *wiring, bool level)
{
    if (wiring->lag == 0) {
        return false;
    }
    if (level && wiring->lag_clock_low) {
        wiring->lag--;
    }
    wiring->lag_clock_low = !level;
    return true;
}

/* A CL that is a copy of OSC1 goes to OSC1, and every other wire joins pins of one name. */
static sed_pins at_slave(const struct sed_part *part, sed_pins pins)
{
    pins &= WIRED_PINS;
    if (part->cl_output == SED_CL_BUFFERED && (pins & SED_CL) != 0) {
        return pins ^ SED_CL ^ SED_OSC;
    }
    return pins;
}

void slaves_follow_master(struct board *board)
{
    struct lockstep *master = &board->sockets[0].lockstep;
    struct sed_port model = lockstep_model_port(master);
    sed_time clock_rose = 0;
    sed_time fr_changed = 0;
    bool clock_high =
        (((model.driven & SED_CL) != 0 ? model.level : master->model.pins) & SED_CL) != 0;
    bool fr_moved = pads_measure_row(&master->pads, clock_high, &clock_rose, &fr_changed);
    if (board->config.chip_count == 1) {
        return;
    }
    sed_pins wires = model.driven;
    if ((wires & SED_CL) != 0 && slaves_miss_clock(&board->wiring, clock_high)) {
        wires &= ~SED_CL;
    }
    const struct sed_part *part = master->model.part;
    sed_pins rtl_levels = lockstep_port(master).level;
    for (unsigned chip = 1; chip < board->config.chip_count; chip++) {
        struct socket *slave = &board->sockets[chip];
        if (fr_moved) {
            checker_measure(slave->checker, SED_T_DFR_IN, clock_rose, fr_changed);
        }
        lockstep_wired_pins(&slave->lockstep, at_slave(part, wires), at_slave(part, model.level),
                            at_slave(part, rtl_levels));
    }
}
