#include "sim/checks/timing/summary.h"

#include "sim/checks/timing/state.h"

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
    if (tally->checked != 0 && (row->checked == 0 || tally->margin < row->margin)) {
        row->worst = tally->worst;
        row->margin = tally->margin;
        row->worst_time = tally->worst_time;
    }
    if (tally->violations != 0 && (row->violations == 0 || tally->first.to < row->first.to)) {
        row->first = tally->first;
    }
    if (tally->violations != 0 && (row->violations == 0 || tally->margin == row->margin)) {
        row->worst_case = tally->worst_case;
    }
    row->skipped += tally->skipped;
    row->limit = tally->limit;
    row->checked += tally->checked;
    row->violations += tally->violations;
    row->unresolved += tally->unresolved;
}

static enum timing_status row_status(const struct timing_row *row)
{
    if (row->checked == 0) {
        bool analog = sed_symbol_info(row->symbol)->side == SED_SIDE_NOT_CHECKED;
        return analog ? TIMING_NOT_CHECKED : TIMING_NOT_EXERCISED;
    }
    if (row->violations != 0) {
        return TIMING_VIOLATED;
    }
    return row->unresolved != 0 ? TIMING_UNRESOLVED : TIMING_PASS;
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
    if (tally->checked == 0 || sed_symbol_info(symbol)->side == SED_SIDE_CHIP) {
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

void timing_summarise(const struct checker *const *checkers, unsigned count,
                      struct timing_summary *summary)
{
    *summary = (struct timing_summary){.grade = checkers[0]->setup.grade};
    for (unsigned grade = 0; grade < SED_MAX_GRADES; grade++) {
        summary->at_grade[grade] = TIMING_NOT_EXERCISED;
    }
    double refinement = 1;
    bool unresolved = false;
    for (enum sed_symbol symbol = 0; symbol < SED_SYMBOL_COUNT; symbol++) {
        struct timing_row row = {.symbol = symbol};
        bool listed = false;
        for (unsigned chip = 0; chip < count; chip++) {
            const struct tally *tally = &checkers[chip]->tallies[symbol];
            if (applies(checkers[chip], symbol)) {
                listed = true;
                add_tally(&row, tally);
                judge_at_grades(checkers[chip], symbol, summary->at_grade);
                refinement = tally->refinement < refinement ? tally->refinement : refinement;
            }
        }
        if (listed) {
            row.status = row_status(&row);
            unresolved |= row.unresolved != 0;
            summary->rows[summary->row_count++] = row;
        }
    }
    if (unresolved) {
        summary->needed_resolution =
            round_period(refinement * (double)checkers[0]->setup.resolution);
    }
}
