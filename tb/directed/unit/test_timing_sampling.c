/* A host that meets every limit is never faulted, however coarsely it is sampled; and a fault that
 * no sampling explains still is. */
#include "sim/base/memory.h"
#include "tb/support/probe.h"
#include "tb/support/unit.h"

#include <stdlib.h>
#include <string.h>

enum { BYTES = 40, MAX_EDGES = 40 * BYTES };

/* A host's exact waveform, as changes in order of time. */
static struct host {
    struct probe probe;
    unsigned seed;
    unsigned count;
    struct edge {
        sed_time time;
        sed_pins mask;
        sed_pins level;
    } edges[MAX_EDGES];
} host;

static unsigned draw(unsigned below)
{
    return (unsigned)rand_r(&host.seed) % below;
}

static sed_time limit(enum sed_symbol symbol)
{
    sed_time least = checker_limit(host.probe.checker, symbol).min;
    return least > 0 ? least : 0;
}

/* Often on the limit, and never 0, so that the order of edges is certain. */
static sed_time at_least(sed_time least)
{
    return (least > 0 ? least : SED_NS) + (draw(2) != 0 ? 0 : draw(300) * SED_NS);
}

static sed_time later(sed_time a, sed_time b)
{
    return a > b ? a : b;
}

static void add(sed_time time, sed_pins mask, sed_pins level)
{
    assert_true(host.count < MAX_EDGES);
    unsigned slot = host.count++;
    for (; slot > 0 && host.edges[slot - 1].time > time; slot--) {
        host.edges[slot] = host.edges[slot - 1];
    }
    host.edges[slot] = (struct edge){time, mask, level & mask};
}

/* A change between the hold after one edge and the setup before the next, at one end or the other.
 */
static void add_between(sed_time earliest, sed_time latest, sed_pins mask)
{
    assert_true(earliest <= latest);
    add(draw(2) != 0 ? earliest : latest, mask, (sed_pins)draw(1 << 17));
}

static sed_time strictly(enum sed_symbol symbol)
{
    return later(limit(symbol), SED_NS);
}

static void write_serial(sed_time rise)
{
    sed_time fall = 0;
    sed_time byte_end = rise;
    for (unsigned bit = 0; bit < 8 * BYTES; bit++) {
        sed_time last = rise;
        sed_time high = at_least(limit(SED_T_SHW));
        bool deselects = bit % 8 == 0 && draw(2) != 0;
        sed_time earliest = last + limit(SED_T_SDH) + limit(SED_T_SDS) + 2 * SED_NS;
        if (deselects) {
            sed_time up = last + at_least(limit(SED_T_CSH));
            sed_time down = up + at_least(0);
            add(up, SED_CS1_N, SED_CS1_N);
            add(down, SED_CS1_N, 0);
            earliest = later(earliest, down + limit(SED_T_CSS));
        }
        fall = later(last + high, fall + limit(SED_T_SCYC));
        rise = later(fall + at_least(limit(SED_T_SLW)), earliest);
        add(fall, SED_SCL, 0);
        add(rise, SED_SCL, SED_SCL);
        add_between(last + strictly(SED_T_SDH), rise - strictly(SED_T_SDS), SED_SI);
        if (bit % 8 == 7) {
            add_between(byte_end + strictly(SED_T_SAH), rise - strictly(SED_T_SAS), SED_A0);
            byte_end = rise;
        }
    }
}

static void write_parallel(sed_time end, const enum sed_symbol symbols[7], sed_pins address)
{
    enum { SETUP, HOLD, CYCLE, WIDTH, GAP, DATA_SETUP, DATA_HOLD };
    bool m6800 = host.probe.config.bus == SED_BUS_6800;
    sed_time start = 0;
    for (unsigned byte = 0; byte < BYTES; byte++) {
        sed_time last = end;
        sed_time gap =
            later(limit(symbols[GAP]), strictly(symbols[HOLD]) + strictly(symbols[SETUP]));
        start = later(last + at_least(gap), start + limit(symbols[CYCLE]));
        end = start + at_least(draw(2) != 0 ? limit(symbols[WIDTH]) : limit(symbols[CYCLE]));
        end = later(end, last + later(limit(symbols[CYCLE]) * m6800,
                                      strictly(symbols[DATA_HOLD]) + limit(symbols[DATA_SETUP])));
        add(start, m6800 ? SED_RD_E : SED_WR_RW, SED_RD_E);
        add(end, m6800 ? SED_RD_E : SED_WR_RW, SED_WR_RW);
        add_between(last + strictly(symbols[HOLD]), start - strictly(symbols[SETUP]), address);
        add_between(last + strictly(symbols[DATA_HOLD]), end - limit(symbols[DATA_SETUP]), SED_D);
    }
}

static void make_traffic(void)
{
    const struct sed_part *part = host.probe.model.part;
    const enum sed_symbol i8080[] = {
        SED_T_AW8,  SED_T_AH8, SED_T_CYC8, limit(SED_T_CC) != 0 ? SED_T_CC : SED_T_CCLW,
        SED_T_CCHW, SED_T_DS8, SED_T_DH8};
    const enum sed_symbol m6800[] = {SED_T_AW6,  SED_T_AH6, SED_T_CYC6, SED_T_EWHW,
                                     SED_T_EWLW, SED_T_DS6, SED_T_DH6};
    const enum sed_symbol addressed[] = {SED_T_AW, SED_T_WR, SED_T_WC, SED_T_W,
                                         SED_T_WR, SED_T_DS, SED_T_DH};
    sed_time start = 10 * SED_US + draw(1000) * SED_NS;
    host.count = 0;
    if (host.probe.config.bus == SED_BUS_SERIAL) {
        write_serial(start);
    } else if (part->addressed) {
        write_parallel(start, addressed, 0x0F * SED_A0);
    } else {
        write_parallel(start, host.probe.config.bus == SED_BUS_6800 ? m6800 : i8080, SED_A0);
    }
}

/* Each change shows at the first sample from it on. */
static void play_sampled(sed_time period)
{
    struct input_pins pins = host.probe.pins;
    for (unsigned i = 0; i < host.count; i++) {
        const struct edge *edge = &host.edges[i];
        sed_time sample = (edge->time + period - 1) / period * period;
        pins.level = (pins.level & ~edge->mask) | edge->level;
        if (i + 1 == host.count || edge[1].time > sample) {
            probe_drive(&host.probe, sample, pins);
        }
    }
}

static unsigned sample_a_legal_host(const struct sed_part *part, enum sed_bus bus, double vdd)
{
    unsigned unresolved = 0;
    for (sed_time period = 0; period < 1500 * SED_NS;
         period += (period / SED_NS / 6 + 5) * SED_NS) {
        probe_open(&host.probe, part->name, bus, vdd);
        host.probe.config.resolution = period;
        probe_power_up(&host.probe, "");
        make_traffic();
        play_sampled(period != 0 ? period : 1);
        if (*probe_violated(&host.probe) != '\0') {
            fail_msg("%s on %s at %g V, sampled every %d ns: violated %s", part->name,
                     sed_bus_name(bus), vdd, (int)(period / SED_NS), host.probe.names);
        }
        unresolved += *probe_with_status(&host.probe, TIMING_UNRESOLVED) != '\0';
        probe_close(&host.probe);
    }
    return unresolved;
}

static void no_sample_period_invents_a_violation(void **state)
{
    (void)state;
    static const char *const parts[] = {"sed1500", "sed1520aa", "sed1526", "sed1565",
                                        "sed1575", "st7565r",   "st7567",  "uc1701"};
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        const struct sed_part *part = sed_part_find(parts[i]);
        for (unsigned grade = 0; grade < sed_grade_count(part); grade++) {
            for (enum sed_bus bus = 0; bus < SED_BUS_COUNT; bus++) {
                double vdd = sed_grade_at(part, grade).min_millivolts / 1000.0;
                assert_true(!sed_part_has_bus(part, bus) ||
                            sample_a_legal_host(part, bus, vdd) > 0);
            }
        }
    }
}

static void doubt_ends_where_no_legal_host_would_fit(void **state)
{
    (void)state;
    static const struct {
        enum sed_bus bus;
        int period;
        const char *waveform;
        enum sed_symbol symbol;
        enum timing_status status;
    } cases[] = {
        {SED_BUS_SERIAL, 50, "bits:7 scl=0 + scl=1 a0=1", SED_T_SAH, TIMING_VIOLATED},
        {SED_BUS_SERIAL, 51, "bits:7 scl=0 + scl=1 a0=1", SED_T_SAH, TIMING_UNRESOLVED},
        {SED_BUS_SERIAL, 10, "bits:7 scl=0 + scl=1 cs=1", SED_T_CSH, TIMING_VIOLATED},
        {SED_BUS_SERIAL, 10, "bits:8 scl=0 + scl=1 cs=1", SED_T_CSH, TIMING_UNRESOLVED},
        {SED_BUS_SERIAL, 10, "cs=1 scl=0 + cs=0 scl=1", SED_T_CSS, TIMING_UNRESOLVED},
        {SED_BUS_8080, 30, "write +90 a0=1 +210 end", SED_T_AW8, TIMING_VIOLATED},
        {SED_BUS_8080, 50, "write +100 a0=1 +200 end", SED_T_AW8, TIMING_UNRESOLVED},
        {SED_BUS_8080, 40, "write +40 a0=1 +80 end", SED_T_AW8, TIMING_VIOLATED},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        probe_open(&host.probe, "sed1565", cases[i].bus, 5);
        host.probe.config.resolution = cases[i].period * SED_NS;
        probe_play(&host.probe, "%s", cases[i].waveform);
        if (probe_row(&host.probe, cases[i].symbol)->status != cases[i].status) {
            fail_msg("\"%s\" sampled every %d ns", cases[i].waveform, cases[i].period);
        }
        probe_close(&host.probe);
    }
}

static void a_bus_that_outruns_the_samples_puts_the_bytes_in_doubt(void **state)
{
    (void)state;
    for (unsigned pulses = 7; pulses <= 8; pulses++) {
        probe_open(&host.probe, "sed1565", SED_BUS_SERIAL, 3.3);
        host.probe.config.resolution = 40 * SED_NS;
        for (unsigned i = 0; i < pulses; i++) {
            probe_play(&host.probe, "scl=0 +40 scl=1");
        }
        assert_string_equal(probe_violated(&host.probe), "tSLW");
        assert_int_equal(host.probe.timing.decoding,
                         pulses == 8 ? DECODING_PULSES_LOST : DECODING_SURE);
        probe_close(&host.probe);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_sample_period_invents_a_violation),
        cmocka_unit_test(doubt_ends_where_no_legal_host_would_fit),
        cmocka_unit_test(a_bus_that_outruns_the_samples_puts_the_bytes_in_doubt),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
