#include "rtl/fpga/timing/budget.h"

#include "rtl/fpga/timing/paths.h"
#include "sim/base/memory.h"

#include <math.h>

/* A read on the addressed bus takes up to 10 clocks (docs/behaviour.md), and one more if the first
 * is missed. Its address passes two synchroniser stages before anything can change. */
static const double ADDRESSED_READ = 11 * 1e9 / BUILD_CLOCK_HZ;
static const double SYNCHRONISER = 2 * 1e9 / BUILD_CLOCK_HZ;

#define SELECTS (SED_CS1_N | SED_CS2)
#define STROBES (SED_RD_E | SED_WR_RW | SELECTS)

struct survey {
    struct budget *budget;
    const struct sdf *sdf;
    const struct build *build;
    const struct shifter *shifter;
    unsigned grade;
};

/* HOST_GIVES: what the board needs of the host may not exceed the datasheet's minimum. */
enum bound { HOST_GIVES, AT_MOST, AT_LEAST };

static uint32_t pads(const struct survey *survey, sed_pins pins)
{
    return build_pads(survey->build, pins);
}

static void add_figure(struct survey *survey, struct figure figure)
{
    survey->budget->figures[survey->budget->count++] = figure;
}

/* Adds nothing if the part has no such limit. */
static void add(struct survey *survey, enum sed_symbol symbol, enum bound bound, double value)
{
    struct bounds bounds = build_limit(survey->build, survey->grade, symbol);
    double limit = bound == AT_MOST ? bounds.max : bounds.min;
    if (!isnan(limit)) {
        const struct sed_symbol_info *info = sed_symbol_info(symbol);
        add_figure(survey,
                   (struct figure){info->name, info->description, value, limit, bound == AT_LEAST});
    }
}

/* A margin shrinks at the fast corner, and a shortfall is largest at the slow one. */
static double worst_corner(double difference)
{
    return fmax(difference, FAST_CORNER * difference);
}

static struct need need_at_host(const struct survey *survey, sed_pins data, sed_pins strobes,
                                enum strobe_edge edge)
{
    struct need need = paths_need(survey->sdf, pads(survey, data), pads(survey, strobes), edge);
    double skew = survey->shifter->skew;
    return (struct need){worst_corner(need.setup) + skew, worst_corner(need.hold) + skew};
}

static double shortest_strobe(const struct survey *survey, enum sed_bus bus)
{
    static const enum sed_symbol widths[] = {SED_T_CCLW, SED_T_CCLR, SED_T_CC, SED_T_EWHW,
                                             SED_T_EWHR, SED_T_W,    SED_T_AS};
    double shortest = INFINITY;
    for (size_t i = 0; i < COUNT_OF(widths); i++) {
        if (sed_symbol_info(widths[i])->bus == bus) {
            shortest = fmin(shortest, build_limit(survey->build, survey->grade, widths[i]).min);
        }
    }
    return shortest;
}

static struct window to_level(const struct survey *survey, uint32_t from, sed_pins to)
{
    struct window inside =
        paths_to_pads(survey->sdf, from, THROUGH_FLIP_FLOPS, pads(survey, to), "D_OUT_0");
    return round_trip(survey->shifter, inside, survey->shifter->out);
}

/* Until both the FPGA's pads and the transceiver have turned round. */
static struct window to_turn(const struct survey *survey, sed_pins from, enum route route,
                             struct window turn)
{
    const struct sdf *sdf = survey->sdf;
    uint32_t inputs = pads(survey, from);
    struct window enable = paths_to_pads(sdf, inputs, route, pads(survey, SED_D), "OUTPUT_ENABLE");
    struct window direction = paths_to_pads(sdf, inputs, route, PAD(PAD_DIRECTION), "D_OUT_0");
    if (!isfinite(enable.late) || !isfinite(direction.late)) {
        return NO_PATH;
    }
    return window_join(round_trip(survey->shifter, enable, survey->shifter->out),
                       round_trip(survey->shifter, direction, turn));
}

static double drive_time(const struct survey *survey)
{
    return to_turn(survey, STROBES, THROUGH_FLIP_FLOPS, survey->shifter->turn_on).late;
}

/* Every host pin may change as late as the strobe starts. The paths through flip-flops include
 * those from the end of the access before, which errs on the safe side. */
static double access_time(const struct survey *survey)
{
    return fmax(to_level(survey, pads(survey, STROBES | SED_A0), SED_D).late, drive_time(survey));
}

/* The data is gone once D is released, or once the end of the strobe has loaded the next byte. */
static void add_release(struct survey *survey, enum sed_symbol symbol, sed_pins strobes)
{
    struct window release = to_turn(survey, strobes, THROUGH_RELEASE, survey->shifter->turn_off);
    struct window change = to_level(survey, pads(survey, strobes), SED_D);
    add(survey, symbol, AT_LEAST, fmin(release.early, change.early));
    add(survey, symbol, AT_MOST, release.late);
}

static void survey_parallel(struct survey *survey, enum sed_bus bus)
{
    bool is_6800 = bus == SED_BUS_6800;
    bool select_is_address = survey->build->part->select_is_address;
    sed_pins addresses = SED_A0 | (is_6800 ? SED_WR_RW : 0) | (select_is_address ? SELECTS : 0);
    sed_pins strobes = STROBES & ~addresses;

    /* The address is taken at the start, but its hold counts from the end. */
    struct need address = need_at_host(survey, addresses, strobes, STROBE_START);
    struct need data = need_at_host(survey, SED_D, strobes, STROBE_END);
    add(survey, is_6800 ? SED_T_AW6 : SED_T_AW8, HOST_GIVES, address.setup);
    add(survey, is_6800 ? SED_T_AH6 : SED_T_AH8, HOST_GIVES,
        address.hold - shortest_strobe(survey, bus));
    add(survey, is_6800 ? SED_T_DS6 : SED_T_DS8, HOST_GIVES, data.setup);
    add(survey, is_6800 ? SED_T_DH6 : SED_T_DH8, HOST_GIVES, data.hold);
    add(survey, is_6800 ? SED_T_ACC6 : SED_T_ACC8, AT_MOST, access_time(survey));
    add_release(survey, is_6800 ? SED_T_OH6 : SED_T_OH8, strobes);
}

static void survey_serial(struct survey *survey)
{
    static const struct {
        sed_pins pins;
        enum sed_symbol setup;
        enum sed_symbol hold;
    } inputs[] = {
        {SED_SI, SED_T_SDS, SED_T_SDH},
        {SED_A0, SED_T_SAS, SED_T_SAH},
        {SELECTS, SED_T_CSS, SED_T_CSH},
    };
    for (size_t i = 0; i < COUNT_OF(inputs); i++) {
        struct need need = need_at_host(survey, inputs[i].pins, SED_SCL, STROBE_END);
        add(survey, inputs[i].setup, HOST_GIVES, need.setup);
        add(survey, inputs[i].hold, HOST_GIVES, need.hold);
    }
}

static void survey_addressed(struct survey *survey)
{
    /* The address is taken at the end, but its setup counts from the start. */
    struct need address = need_at_host(survey, SED_A, STROBES, STROBE_END);
    struct need data = need_at_host(survey, SED_D, STROBES, STROBE_END);
    add(survey, SED_T_AW, HOST_GIVES, address.setup - shortest_strobe(survey, SED_BUS_8080));
    add(survey, SED_T_AH, HOST_GIVES, address.hold);
    add(survey, SED_T_WR, HOST_GIVES, address.hold);
    add(survey, SED_T_DS, HOST_GIVES, data.setup);
    add(survey, SED_T_DH, HOST_GIVES, data.hold);

    struct window data_out = to_level(survey, FROM_SYSTEM_CLOCK, SED_D);
    double fetch = ADDRESSED_READ + data_out.late;
    add(survey, SED_T_A1, AT_MOST, paths_to_system(survey->sdf, pads(survey, SED_A)) + fetch);
    add(survey, SED_T_A0, AT_MOST, paths_to_system(survey->sdf, pads(survey, STROBES)) + fetch);
    add(survey, SED_T_RX, AT_MOST, drive_time(survey));
    add_release(survey, SED_T_OD, STROBES);
    add(survey, SED_T_OHA, AT_LEAST,
        fmin(SYNCHRONISER + data_out.early, to_level(survey, pads(survey, SED_A), SED_D).early));
}

static void survey_frame(struct survey *survey, enum sed_symbol symbol, sed_pins pin)
{
    const struct build *build = survey->build;
    if (sed_pins_clock(build->part, build->straps) == SED_CL) {
        add(survey, symbol, AT_MOST, to_level(survey, pads(survey, SED_CL), pin).late);
        return;
    }
    /* CL is an output too, and leaves on the same system clock. */
    struct window frame = paths_to_pads(survey->sdf, FROM_SYSTEM_CLOCK, THROUGH_FLIP_FLOPS,
                                        pads(survey, pin), "D_OUT_0");
    struct window clock = paths_to_pads(survey->sdf, FROM_SYSTEM_CLOCK, THROUGH_FLIP_FLOPS,
                                        pads(survey, SED_CL), "D_OUT_0");
    add(survey, symbol, AT_MOST, worst_corner(frame.late - clock.early) + survey->shifter->skew);
}

/* By how much any of `pins` reaches a flip-flop after the strobe edge that it makes itself. */
static double lag_behind_strobe(const struct survey *survey, sed_pins pins, enum strobe_edge edge)
{
    double lag = -INFINITY;
    for (unsigned i = 0; i < PAD_COUNT; i++) {
        if ((pads(survey, pins) & PAD(i)) != 0) {
            lag = fmax(lag, paths_need(survey->sdf, PAD(i), PAD(i), edge).setup);
        }
    }
    return lag;
}

static void add_race(struct survey *survey, const char *description, double lag)
{
    add_figure(survey, (struct figure){"-", description, worst_corner(lag), 0, false});
}

/* Races inside the FPGA, which no datasheet has a name for. */
static void survey_races(struct survey *survey)
{
    sed_pins bus_pins = sed_pins_selecting_bus(survey->build->part);
    if (build_has_bus(survey->build, SED_BUS_8080)) {
        add_race(survey, "/WR behind its strobe",
                 lag_behind_strobe(survey, SED_WR_RW, STROBE_START));
    }
    if (pads(survey, bus_pins) != 0) {
        add_race(survey, "bus change behind strobe",
                 fmax(lag_behind_strobe(survey, bus_pins, STROBE_START),
                      lag_behind_strobe(survey, bus_pins, STROBE_END)));
    }
    add_race(survey, "hold inside the strobe",
             paths_race(survey->sdf, pads(survey, STROBES | SED_SCL)));
}

void budget_measure(struct budget *budget, const struct sdf *sdf, const struct build *build,
                    unsigned grade, const struct shifter *shifter)
{
    struct survey survey = {budget, sdf, build, shifter, grade};
    budget->count = 0;
    if (build->part->addressed) {
        survey_addressed(&survey);
    } else if (build_has_bus(build, SED_BUS_8080)) {
        survey_parallel(&survey, SED_BUS_8080);
    }
    if (build_has_bus(build, SED_BUS_6800)) {
        survey_parallel(&survey, SED_BUS_6800);
    }
    if (build_has_bus(build, SED_BUS_SERIAL)) {
        survey_serial(&survey);
    }
    survey_races(&survey);
    if (sed_pins_master(build->part, build->straps)) {
        survey_frame(&survey, SED_T_DFR, SED_FR);
        survey_frame(&survey, SED_T_DSNC, SED_SYNC);
    }
}
