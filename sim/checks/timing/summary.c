#include "sim/checks/timing/summary.h"

#include "sim/base/quantity.h"
#include "sim/checks/timing/state.h"

#include <math.h>
#include <stdio.h>

const char *timing_status_name(enum timing_status status)
{
    static const char *const names[] = {"pass",    "unresolved",    "violated",
                                        "assumed", "not exercised", "not checked"};
    return names[status];
}

const char *timing_source_name(enum timing_source source)
{
    return source == TIMING_FROM_RTL ? "rtl" : "input";
}

/* With no traffic at all, the table is that of the bus that the chip is waiting on. */
static bool bus_listed(const struct checker *checker, enum sed_bus bus)
{
    for (enum sed_bus other = 0; other < SED_BUS_COUNT; other++) {
        if (checker->bus_used[other]) {
            return checker->bus_used[bus];
        }
    }
    return bus == (checker->bus != SED_BUS_NONE ? checker->bus : checker->setup.bus);
}

static bool applies(const struct checker *checker, enum sed_symbol symbol)
{
    const struct tally *tally = &checker->tallies[symbol];
    if (!tally->exists || tally->checked != 0) {
        return tally->exists;
    }
    const struct sed_symbol_info *info = sed_symbol_info(symbol);
    bool master = sed_pins_master(checker->setup.part, checker->pins.level);
    switch (symbol) {
    case SED_T_DFR:
    case SED_T_DSNC:
        return master;
    case SED_T_DFR_IN:
        return !master;
    case SED_T_RISE_CL:
    case SED_T_FALL_CL:
        return checker->clock_given;
    default:
        return info->side == SED_SIDE_CLOCK
                   ? checker->clock_given
                   : info->bus == SED_BUS_NONE || bus_listed(checker, info->bus);
    }
}

static void add_tally(struct timing_row *row, const struct tally *tally)
{
    bool violated = tally->violations != 0;
    bool worse = violated == (row->violations != 0) ? tally->margin < row->margin : violated;
    if (tally->checked != 0 && (row->checked == 0 || worse)) {
        row->worst_case = tally->worst;
        row->worst = tally->worst.measured;
        row->worst_time = tally->worst.to;
        row->margin = tally->margin;
    }
    if (tally->violations != 0 && (row->violations == 0 || tally->first.to < row->first.to)) {
        row->first = tally->first;
    }
    row->skipped += tally->skipped;
    row->checked += tally->checked;
    row->violations += tally->violations;
    row->unresolved += tally->unresolved;
}

static enum timing_status row_status(const struct timing_row *row, bool clock_assumed)
{
    if (row->checked == 0) {
        bool analog = sed_symbol_info(row->symbol)->side == SED_SIDE_NOT_CHECKED;
        return analog ? TIMING_NOT_CHECKED : TIMING_NOT_EXERCISED;
    }
    if (row->violations != 0) {
        return TIMING_VIOLATED;
    }
    if (row->unresolved != 0) {
        return TIMING_UNRESOLVED;
    }
    bool of_clock = sed_symbol_info(row->symbol)->side == SED_SIDE_CLOCK;
    return row->source == TIMING_FROM_RTL || (of_clock && clock_assumed) ? TIMING_ASSUMED
                                                                         : TIMING_PASS;
}

static void worsen(enum timing_status *status, enum timing_status verdict)
{
    if (*status == TIMING_NOT_EXERCISED || verdict > *status) {
        *status = verdict;
    }
}

/* The chip's own times go with its supply, so only the input's are carried to other grades. */
static void judge_at_grades(const struct checker *checker, enum sed_symbol symbol,
                            enum timing_status at_grade[SED_MAX_GRADES])
{
    const struct tally *tally = &checker->tallies[symbol];
    if (tally->checked == 0 || tally->from_rtl || sed_symbol_info(symbol)->side == SED_SIDE_CHIP) {
        return;
    }
    struct sed_limit limit;
    for (unsigned grade = 0; sed_limit_find(checker->setup.part, grade, symbol, &limit); grade++) {
        worsen(&at_grade[grade], reading_verdict(tally->lowest, limit));
        worsen(&at_grade[grade], reading_verdict(tally->highest, limit));
    }
}

/* The longest period of 1, 2 or 5 times a power of ten that is not above `period`. */
static sed_time round_period(double period)
{
    const double rounding = 0.5;
    sed_time decade = 1;
    while ((double)decade * 10 <= period + rounding) {
        decade *= 10;
    }
    double steps = (period + rounding) / (double)decade;
    return decade * (steps >= 5 ? 5 : steps >= 2 ? 2 : 1);
}

/* Rounded down to three digits, so that the rate is still legal. */
static double legal_rate(sed_time period)
{
    double hertz = (double)SED_S / (double)period;
    double step = pow(10, floor(log10(hertz)) - 2);
    return floor(hertz / step + 1e-9) * step;
}

/* One short cycle is a glitch. Several mean that the bus is simply too fast. */
static void judge_rate(struct timing_summary *summary, const struct timing_row *row)
{
    const uint64_t several = 4;
    bool serial = row->symbol == SED_T_SCYC;
    bool cycle = serial || row->symbol == SED_T_CYC8 || row->symbol == SED_T_CYC6 ||
                 row->symbol == SED_T_RC || row->symbol == SED_T_WC;
    if (!cycle || summary->no_table || summary->too_fast[0] != '\0') {
        return;
    }
    summary->fastest_hz = legal_rate(row->limit.min);
    if (row->violations >= several) {
        snprintf(summary->too_fast, sizeof summary->too_fast,
                 "The bus is too fast: %s may be at most %s at this supply.",
                 serial ? "SCL" : "the rate of accesses",
                 format_rate(summary->fastest_hz, "Hz").text);
    }
}

/* Returns whether the table lists the symbol. */
static bool sum_row(const struct checker *const *checkers, unsigned count, struct timing_row *row,
                    struct timing_summary *summary, double *refinement)
{
    bool listed = false;
    for (unsigned chip = 0; chip < count; chip++) {
        const struct checker *checker = checkers[chip];
        const struct tally *tally = &checker->tallies[row->symbol];
        if (!applies(checker, row->symbol)) {
            continue;
        }
        listed = true;
        bool own_time = sed_symbol_info(row->symbol)->side == SED_SIDE_CHIP;
        if (tally->from_rtl || (own_time && !checker_shows(checker, row->symbol))) {
            row->source = TIMING_FROM_RTL;
        }
        row->limit = tally->limit;
        judge_at_grades(checker, row->symbol, summary->at_grade);
        if (!summary->no_table) {
            add_tally(row, tally);
            *refinement = fmin(*refinement, tally->refinement);
        }
    }
    row->status =
        summary->no_table ? TIMING_NOT_CHECKED : row_status(row, checkers[0]->clock_assumed);
    return listed;
}

void timing_summarise(const struct checker *const *checkers, unsigned count,
                      struct timing_summary *summary)
{
    const struct checker_setup *setup = &checkers[0]->setup;
    *summary = (struct timing_summary){.grade = setup->grade, .no_table = setup->no_table};
    for (unsigned grade = 0; grade < SED_MAX_GRADES; grade++) {
        summary->at_grade[grade] = TIMING_NOT_EXERCISED;
    }
    for (unsigned chip = 0; chip < count; chip++) {
        enum decoding decoding = checker_decoding(checkers[chip]);
        summary->decoding = decoding > summary->decoding ? decoding : summary->decoding;
    }
    double refinement = 1;
    bool unresolved = false;
    for (enum sed_symbol symbol = 0; symbol < SED_SYMBOL_COUNT; symbol++) {
        struct timing_row row = {.symbol = symbol};
        if (sum_row(checkers, count, &row, summary, &refinement)) {
            unresolved |= row.unresolved != 0;
            summary->rows[summary->row_count++] = row;
            judge_rate(summary, &row);
        }
    }
    if (unresolved) {
        summary->needed_resolution = round_period(refinement * (double)setup->resolution);
    }
}
