/* All times here are inside the FPGA, in ns at the slow corner. */
#include "rtl/fpga/timing/plan.h"

#include "sim/base/memory.h"

/* Typical routed delays: of one cell, and of each path without its cells. */
static const double CELL = 3.0;
static const double STROBE_PATH = 27;
static const double BUS_DECODE = 6; /* more for the strobe where pins select the bus */
static const double SCL_PATH = 21;  /* the strobe of a board that is only serial */
static const double WRITE_PATH = 9;
static const double READ_PATH = 35;
static const double RELEASE_PATH = 24;

/* Placement moves a path by about this much. */
static const double SPREAD = 6;

/* More cells than this cannot be what the user meant, and would not fit. */
static const double MOST_CELLS = 100;

static void narrow(struct bounds *bounds, double min, double max)
{
    *bounds = (struct bounds){fmax(bounds->min, min), fmin(bounds->max, max)};
}

/* The delays of D that leave the host its setup and hold times. */
static void fit_write(struct bounds *delay, double strobe, double setup, double hold, double skew)
{
    double hold_margin = fmin(hold - skew, (hold - skew) / FAST_CORNER);
    narrow(delay, (strobe - hold_margin) / PATHS_EARLY, setup - skew + PATHS_EARLY * strobe);
}

static void fit_release(struct bounds *delay, struct bounds limit, const struct shifter *shifter)
{
    struct window way_out = window_join(shifter->out, shifter->turn_off);
    struct window outside = round_trip(shifter, (struct window){0, 0}, way_out);
    narrow(delay, (limit.min - outside.early) / (FAST_CORNER * PATHS_EARLY),
           limit.max - outside.late);
}

/* Aims safely above the least delay, or at the middle of a narrow window. */
static unsigned cells_for(struct bounds delay, double path)
{
    double aim = fmin(1.1 * delay.min + SPREAD, (delay.min + delay.max) / 2);
    return (unsigned)lround(fmin(fmax((aim - path) / CELL, 0), MOST_CELLS));
}

struct plan plan_delays(const struct build *build, const struct shifter *own)
{
    static const enum sed_symbol writes[][2] = {{SED_T_DS8, SED_T_DH8},
                                                {SED_T_DS6, SED_T_DH6},
                                                {SED_T_SDS, SED_T_SDH},
                                                {SED_T_SAS, SED_T_SAH},
                                                {SED_T_DS, SED_T_DH}};
    static const enum sed_symbol releases[] = {SED_T_OH8, SED_T_OH6, SED_T_OD};
    bool decodes = build_pads(build, sed_pins_selecting_bus(build->part)) != 0;
    double strobe = decodes                                ? STROBE_PATH + BUS_DECODE
                    : build_has_bus(build, SED_BUS_SERIAL) ? SCL_PATH
                                                           : STROBE_PATH;
    struct bounds write = {0, INFINITY};
    struct bounds release = {0, INFINITY};
    for (unsigned grade = 0; grade < SED_MAX_GRADES; grade++) {
        if ((build->grades >> grade & 1) == 0) {
            continue;
        }
        struct shifter shifter =
            own != NULL ? *own : shifter_for_grade(sed_grade_at(build->part, grade));
        for (size_t i = 0; i < COUNT_OF(writes); i++) {
            if (build_has_bus(build, sed_symbol_info(writes[i][0])->bus)) {
                fit_write(&write, strobe, build_limit(build, grade, writes[i][0]).min,
                          build_limit(build, grade, writes[i][1]).min, shifter.skew);
            }
        }
        for (size_t i = 0; i < COUNT_OF(releases); i++) {
            if (build_has_bus(build, sed_symbol_info(releases[i])->bus)) {
                fit_release(&release, build_limit(build, grade, releases[i]), &shifter);
            }
        }
    }
    unsigned release_cells = cells_for(release, RELEASE_PATH);
    return (struct plan){
        .write_cells = cells_for(write, WRITE_PATH),
        .read_cells = cells_for((struct bounds){release.min, INFINITY}, READ_PATH),
        .release_cells = release_cells != 0 ? release_cells : 1,
        .feasible = release.max - release.min >= SPREAD,
    };
}
