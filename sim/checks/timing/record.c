/* Takes each measurement that is not routine to its tally, and reports the violations. */
#include "sim/checks/timing/state.h"

/* The widths, gaps, cycles and waits, as opposed to the setups, holds and delays. A PULSE is one
 * phase of a strobe or of SCL. */
enum pace { PULSE = 1, OTHER_PACE };

static const enum pace paces[SED_SYMBOL_COUNT] = {
    [SED_T_CCLW] = PULSE,       [SED_T_CCLR] = PULSE,      [SED_T_CC] = PULSE,
    [SED_T_CCHW] = PULSE,       [SED_T_CCHR] = PULSE,      [SED_T_EWHW] = PULSE,
    [SED_T_EWHR] = PULSE,       [SED_T_EWLW] = PULSE,      [SED_T_EWLR] = PULSE,
    [SED_T_SHW] = PULSE,        [SED_T_SLW] = PULSE,       [SED_T_W] = PULSE,
    [SED_T_AS] = PULSE,         [SED_T_PS] = PULSE,        [SED_T_CYC8] = OTHER_PACE,
    [SED_T_CYC6] = OTHER_PACE,  [SED_T_SCYC] = OTHER_PACE, [SED_T_RC] = OTHER_PACE,
    [SED_T_WC] = OTHER_PACE,    [SED_T_RW] = OTHER_PACE,   [SED_T_R] = OTHER_PACE,
    [SED_T_WLCL] = OTHER_PACE,  [SED_T_WHCL] = OTHER_PACE, [SED_F_CL] = OTHER_PACE,
    [SED_CL_DUTY] = OTHER_PACE,
};

static void report(struct checker *checker, const struct violation *violation)
{
    checker->too_fast |= paces[violation->symbol] != 0;
    if (checker->setup.no_table) {
        return;
    }
    checker->violation_count++;
    if (checker->setup.on_violation != NULL) {
        checker->setup.on_violation(checker->setup.context, violation);
    }
}

void checker_record(struct checker *checker, enum sed_symbol symbol, sed_time from, sed_time to,
                    struct reading reading)
{
    struct tally *tally = &checker->tallies[symbol];
    if (!tally->exists) {
        return;
    }
    struct violation violation = {symbol, checker->setup.chip, from, to, 0, 0, false};
    enum timing_status verdict = tally_add(tally, reading, &violation);
    checker->too_fast |= verdict == TIMING_UNRESOLVED && paces[symbol] != 0;
    if (verdict == TIMING_VIOLATED) {
        report(checker, &violation);
    }
}

void checker_record_host(struct checker *checker, enum sed_symbol symbol, sed_time from,
                         sed_time to, sed_time trust)
{
    struct tally *tally = &checker->tallies[symbol];
    sed_time period = checker->setup.resolution;
    struct reading reading = reading_of(to - from, period);

    /* Where one pulse shows in a single sample, the next may fall between two. If no legal pulse
     * could, a few such are only glitches, and many are a bus that is too fast. */
    const uint64_t most_glitches = 7;
    if (paces[symbol] == PULSE && is_one_sample(checker, to - from) &&
        (period > tally->limit.min || ++checker->one_sample_pulses > most_glitches)) {
        checker->decoding = DECODING_PULSES_LOST;
    }

    /* A bus that is too fast repeats one violation for every bit, and that sets no record. */
    if (tally->violations != 0 && reading.value >= tally->worst.measured &&
        reading.most < tally->limit.min && period <= trust) {
        tally->checked++;
        tally->violations++;
        report(checker, &(struct violation){symbol, checker->setup.chip, from, to, reading.value,
                                            tally->limit.min, false});
        return;
    }
    if (period > trust && reading.most <= tally->limit.min) {
        reading.most = UNBOUNDED;
        tally_refine(tally, (double)trust / (double)period);
    }
    checker_record(checker, symbol, from, to, reading);
}

bool checker_too_fast(struct checker *checker)
{
    bool too_fast = checker->too_fast;
    checker->too_fast = false;
    return too_fast;
}

/* The bus tables limit the edges of the host's bus pins, as a selected chip sees them. A reset may
 * rise through an RC network, and a data bus that the host has released drifts as it likes. */
static bool edge_is_limited(const struct checker *checker, sed_pins pin)
{
    bool selected = sed_pins_selected(checker->setup.part, checker->pins.level);
    bool writing = checker->bus == SED_BUS_SERIAL || (checker->pins.level & SED_WR_RW) == 0;
    sed_pins limited = SED_SELECT_PINS | (selected ? SED_A | SED_RD_E | SED_WR_RW : 0) |
                       (selected && writing ? SED_D : 0);
    return checker->bus != SED_BUS_NONE && (pin & limited) != 0;
}

void checker_transition(struct checker *checker, sed_pins pin, bool rising, sed_time from,
                        sed_time to, sed_time uncertainty)
{
    struct reading reading = reading_of(to - from, uncertainty);
    if (edge_is_limited(checker, pin)) {
        checker_record(checker, rising ? SED_T_RISE : SED_T_FALL, from, to, reading);
    } else if ((pin & (SED_CL | SED_OSC) & ~checker->setup.outputs_shown) != 0) {
        checker_record(checker, rising ? SED_T_RISE_CL : SED_T_FALL_CL, from, to, reading);
    }
}

bool checker_shows(const struct checker *checker, enum sed_symbol symbol)
{
    sed_pins output = symbol == SED_T_DFR ? SED_FR : symbol == SED_T_DSNC ? SED_SYNC : SED_D;
    return sed_symbol_info(symbol)->side == SED_SIDE_CHIP &&
           (checker->setup.outputs_shown & output) != 0;
}

void checker_measure(struct checker *checker, enum sed_symbol symbol, sed_time from, sed_time to)
{
    if (!checker_shows(checker, symbol)) {
        checker->tallies[symbol].from_rtl = true;
        checker_record(checker, symbol, from, to, reading_of(to - from, 0));
    }
}

void checker_measure_shown(struct checker *checker, enum sed_symbol symbol, sed_time from,
                           sed_time to)
{
    checker_record(checker, symbol, from, to, reading_of(to - from, checker->setup.resolution));
}
