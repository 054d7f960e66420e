/* When and how the accesses come: bus times, chip select, waits and races with the scan. */
#include "sim/sources/random/traffic.h"

#include "sim/base/memory.h"
#include "sim/base/sentence.h"

#include <inttypes.h>

enum { SYSTEM_CLOCK_PS = BOARD_SYSTEM_CLOCK };

/* Each list ends with HOST_NO_SYMBOL. A width and its gap both at their limits would cut the cycle
 * short, so one `timing` takes only one of these three. */
static const enum sed_symbol widths[] = {SED_T_CCLW, SED_T_CCLR, SED_T_CC,
                                         SED_T_EWHW, SED_T_EWHR, SED_T_SLW,
                                         SED_T_W,    SED_T_AS,   HOST_NO_SYMBOL};
static const enum sed_symbol gaps[] = {SED_T_CCHW, SED_T_CCHR, SED_T_EWLW,
                                       SED_T_EWLR, SED_T_SHW,  HOST_NO_SYMBOL};
static const enum sed_symbol cycles[] = {SED_T_CYC8, SED_T_CYC6, SED_T_SCYC, HOST_NO_SYMBOL};

static const enum sed_symbol setups_and_holds[] = {
    SED_T_AW8, SED_T_AH8, SED_T_DS8, SED_T_DH8, SED_T_AW6, SED_T_AH6,     SED_T_DS6, SED_T_DH6,
    SED_T_SAS, SED_T_SAH, SED_T_SDS, SED_T_SDH, SED_T_CSS, SED_T_CSH,     SED_T_AW,  SED_T_WR,
    SED_T_AH,  SED_T_DS,  SED_T_DH,  SED_T_RW,  SED_T_R,   HOST_NO_SYMBOL};

static bool applies(const struct traffic *traffic, enum sed_symbol symbol)
{
    enum sed_bus bus = sed_symbol_info(symbol)->bus;
    return (bus == traffic->config->bus || bus == SED_BUS_NONE) &&
           host_times_has(&traffic->limits, symbol);
}

/* Sets some of the symbols to their limits, or to within `most_ps` above them. */
static void override_some(struct traffic *traffic, const enum sed_symbol *symbols, unsigned odds,
                          unsigned most_ps)
{
    struct sentence settings;
    settings.text[0] = '\0';
    for (; *symbols != HOST_NO_SYMBOL; symbols++) {
        if (one_in(traffic, odds) && applies(traffic, *symbols)) {
            sed_time margin = one_in(traffic, 2) ? 0 : below(traffic, most_ps + 1);
            sentence_add(&settings, " %s %" PRId64 "ps", sed_symbol_info(*symbols)->name,
                         traffic->limits.of[*symbols].least + margin);
        }
    }
    if (settings.text[0] != '\0') {
        say(traffic, "timing%s", settings.text);
    }
}

void change_timing(struct traffic *traffic)
{
    static const enum sed_symbol *const kinds[] = {widths, gaps, cycles};
    say(traffic, one_in(traffic, 4) ? "timing default" : "timing fastest");
    if (!one_in(traffic, 4)) {
        override_some(traffic, kinds[below(traffic, COUNT_OF(kinds))], 1, SYSTEM_CLOCK_PS);
    }
    if (!one_in(traffic, 4)) {
        override_some(traffic, setups_and_holds, 1 + below(traffic, 2), SYSTEM_CLOCK_PS / 4);
    }
}

/* A long strobe, the shortest gap and the shortest strobe end as close together as two can. */
void close_pair(struct traffic *traffic)
{
    say(traffic, "timing fastest");
    override_some(traffic, gaps, 1, 0);
    any_access(traffic);
    say(traffic, "timing fastest");
    any_access(traffic);
}

void change_select(struct traffic *traffic)
{
    static const char *const modes[] = {"burst", "byte", "held", "strobe"};
    const char *mode = modes[below(traffic, traffic->part->select_is_address ? 3 : 4)];
    bool by_cs2 = (sed_pins_of(traffic->part) & SED_CS2) != 0 && one_in(traffic, 3);
    say(traffic, "cs %s%s", mode, by_cs2 ? " cs2" : "");
}

void change_chips(struct traffic *traffic)
{
    unsigned count = traffic->config->chip_count;
    if (count == 1) {
        return;
    }
    unsigned first = below(traffic, count);
    unsigned second = below(traffic, count);
    if (one_in(traffic, 4)) {
        say(traffic, "chips all");
        traffic->master_apart = false;
    } else if (first != second && one_in(traffic, 2)) {
        say(traffic, "chips %u %u", first, second);
        traffic->master_apart = count > 2 && (first == 0 || second == 0);
    } else {
        say(traffic, "chips %u", first);
        traffic->master_apart = first == 0;
    }
}

/* A whole number of nanoseconds often puts an edge right on the system clock's. */
void shift_phase(struct traffic *traffic)
{
    if (one_in(traffic, 2)) {
        say(traffic, "wait %uns", any_size(traffic, 10));
    } else {
        say(traffic, "wait %ups", below(traffic, 20 * SYSTEM_CLOCK_PS));
    }
}

static unsigned frame_clocks(const struct traffic *traffic)
{
    return (unsigned)traffic->part->duty * traffic->part->row_clocks;
}

void let_scan(struct traffic *traffic)
{
    if (traffic->clock_credit <= 0) {
        return;
    }
    /* Mostly a few rows. Seldom a frame or two, and very seldom as long as a blink. */
    unsigned clocks = traffic->part->row_clocks * any_size(traffic, 2);
    clocks -= below(traffic, 2);
    if (one_in(traffic, 24)) {
        clocks = frame_clocks(traffic) * any_size(traffic, one_in(traffic, 16) ? 6 : 1);
    }
    if (clocks <= (double)traffic->accesses_left * traffic->clocks_an_access / 4) {
        say(traffic, "wait %u clocks", clocks);
        traffic->clock_credit -= clocks;
    }
}

/* Mostly within a few system clocks of the edge, and else anywhere in the fetch that follows it. */
static int offset_from_edge(struct traffic *traffic)
{
    if (one_in(traffic, 4)) {
        return (int)below(traffic, 256 * SYSTEM_CLOCK_PS);
    }
    if (one_in(traffic, 4)) {
        return ((int)below(traffic, 7) - 3) * SYSTEM_CLOCK_PS;
    }
    return (int)below(traffic, 8 * SYSTEM_CLOCK_PS) - 4 * SYSTEM_CLOCK_PS;
}

void race_scan(struct traffic *traffic)
{
    static action_function *const racers[] = {any_access, harmless_command, write_burst,
                                              write_every_page, read_burst};
    if (traffic->clock_credit <= 0) {
        return;
    }
    int offset = offset_from_edge(traffic);
    bool falling = one_in(traffic, 2);
    unsigned row_clocks = traffic->part->row_clocks;
    action_function *racer = racers[below(traffic, COUNT_OF(racers))];
    if (racer == write_every_page) {
        say(traffic, "timing fastest");
        set_address(traffic);
    }
    if (one_in(traffic, 32)) {
        say(traffic, "aim %s 0 %dps", falling ? "fetch" : "row", offset);
        traffic->clock_credit -= frame_clocks(traffic) / 2.0 + row_clocks;
    } else if (one_in(traffic, 2)) {
        say(traffic, "aim %s next %dps", falling ? "fetch" : "row", offset);
        traffic->clock_credit -= 2.0 * row_clocks;
    } else {
        say(traffic, "aim %s %dps", falling ? "fall" : "rise", offset);
        traffic->clock_credit -= 1;
    }
    if (!one_in(traffic, 8)) {
        racer(traffic);
    } else if (traffic->part->settling_clocks == 0 || one_in(traffic, 8)) {
        /* Seldom where a power command idles the drive, or that would fill most of the run. */
        darken(traffic);
        (one_in(traffic, 2) ? race_scan : let_scan)(traffic);
        wake(traffic);
    }
}
