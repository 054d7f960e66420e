/* Traffic that breaks a part's limits, but not those of the core in docs/cores.md. Random
 * traffic keeps every limit, and so never gets here. */
#include "tb/directed/scenarios/scene.h"

#include "sim/bench/verilated/rtl.h"

enum { PHASES = 20 };

static void pass_but_for_timing(struct scripted *run)
{
    scripted_play(run, "wait 1us");
    const struct board_result *result = scripted_result(run);
    if (result->finding_count > 0 && finding_is_error(result->findings[0].id)) {
        fail_msg("%s: %s", run->name, result->findings[0].message);
    }
    assert_int_equal(result->lockstep.catch_ups, 0);
    scripted_close(run);
}

/* After a write with `cs held`, one pin makes a write strobe. */
static void strobe(struct scripted *run, const char *pins, unsigned nanoseconds)
{
    bool m6800 = board_configuration(run->board)->bus == SED_BUS_6800;
    scripted_play(run, "pins %s %s; wait %uns; pins %s", pins, m6800 ? "e=1" : "wr_n=0",
                  nanoseconds, m6800 ? "e=0" : "wr_n=1");
}

/* Three writes a round, so that the pair takes the queue's slots in either order. */
static void check_close_pairs(const struct sheet *sheet, const struct board_config *config)
{
    if (config->bus == SED_BUS_SERIAL) {
        return;
    }
    bool addressed = sheet_in(sheet, IN_1500);
    struct scripted *run = scene_open(config);
    for (unsigned round = 0; round < 2 * PHASES; round++) {
        scripted_play(run, "page 0; column 0; cs held; data 00; aim rise %uns", round / 2);
        strobe(run, addressed ? "a=01 d=A5" : "a0=1 d=A5", 136);
        scripted_play(run, "wait 30ns");
        strobe(run, addressed ? "a=02 d=5A" : "d=5A", 30);
        scripted_play(run, "wait 2us; column 1; %s A5 5A", addressed ? "read" : "read ??");
        scripted_play(run, "column 1; data 00*%u", 2 + round / 2 % 2);
    }
    pass_but_for_timing(run);
}

static void the_slow_parts_also_take_strobes_that_end_60_ns_apart(void **state)
{
    (void)state;
    on_every_bus(IN_1500 | SMALL, check_close_pairs);
}

static void run_clocks(struct rtl *rtl, int64_t clocks)
{
    while (clocks > 0) {
        clocks -= rtl_run(rtl, clocks, false).clocks;
    }
}

/* One 8080 strobe that lasts for `clocks`, straight on the core. Returns what was on D. */
static unsigned bare_strobe(struct rtl *rtl, sed_pins pins, sed_pins strobe_pin, int64_t clocks)
{
    rtl_set_pins(rtl, pins);
    rtl_set_pins(rtl, pins & ~strobe_pin);
    run_clocks(rtl, clocks);
    unsigned byte = (unsigned)(rtl_port(rtl).level & SED_D);
    rtl_set_pins(rtl, pins);
    return byte;
}

/* A synchroniser may see a strobe's end a clock late, and that is what the queue's second slot is
 * for. The board's never do, so here the next strobe ends a clock early instead. */
static void check_second_slot(const struct sheet *sheet, const struct board_config *config)
{
    enum { TOO_SOON = 2, AMPLE = 16, CELL_1 = SED_A0, CELL_3 = 3 * SED_A0, COLUMN_0 = 0x00 };
    if (sheet->copy->serial_only) {
        return;
    }
    const struct sed_part *part = config->chips[0].part;
    sed_pins idle = sed_pins_default(part, SED_BUS_8080, true) & ~(SED_D | SED_A);
    struct rtl *rtl = rtl_open(part, idle);
    for (unsigned round = 0; round < 2; round++) {
        unsigned byte = round == 0 ? 0xA5 : 0x5A;
        bare_strobe(rtl, idle | COLUMN_0, SED_WR_RW, AMPLE);
        bare_strobe(rtl, idle | CELL_1 | byte, SED_WR_RW, AMPLE);
        bare_strobe(rtl, idle | CELL_3 | (byte ^ 0xFF), SED_WR_RW, TOO_SOON);
        bare_strobe(rtl, idle | COLUMN_0, SED_WR_RW, AMPLE);
        bare_strobe(rtl, idle | CELL_1, SED_RD_E, AMPLE);
        assert_int_equal(bare_strobe(rtl, idle | CELL_1, SED_RD_E, AMPLE), byte);
        assert_int_equal(bare_strobe(rtl, idle | CELL_3, SED_RD_E, AMPLE), byte ^ 0xFF);

        /* Reads are queued too, except on the SED1500. The next round needs the other slot. */
        if (sheet_in(sheet, IN_1500)) {
            bare_strobe(rtl, idle | COLUMN_0, SED_WR_RW, AMPLE);
        }
    }
    rtl_close(rtl);
}

static void the_queue_holds_two_accesses(void **state)
{
    (void)state;
    on_some_bus(IN_ALL, check_second_slot);
}

/* Every core takes a read each 166 ns, and holds its byte while it prefetches the next. */
static void check_close_reads(const struct sheet *sheet, const struct board_config *config)
{
    enum { CYCLE = 9, AMPLE = 16, COLUMN_0 = 0x00 };
    static const uint8_t bytes[] = {0x00, 0xFF, 0xA5, 0x5A, 0x3C, 0xC3, 0x96, 0x69};
    if (sheet->copy->serial_only) {
        return;
    }
    const struct sed_part *part = config->chips[0].part;
    sed_pins idle = sed_pins_default(part, SED_BUS_8080, true) & ~(SED_D | SED_A);
    struct rtl *rtl = rtl_open(part, idle);
    for (size_t i = 0; i < COUNT_OF(bytes); i++) {
        bare_strobe(rtl, idle | SED_A0 | bytes[i], SED_WR_RW, AMPLE);
    }
    for (int64_t low = 2; low <= CYCLE - 2; low++) {
        bare_strobe(rtl, idle | COLUMN_0, SED_WR_RW, AMPLE);
        run_clocks(rtl, AMPLE);
        for (size_t i = 0; i <= COUNT_OF(bytes); i++) {
            rtl_set_pins(rtl, (idle | SED_A0) & ~SED_RD_E);
            for (int64_t clock = 0; clock < low; clock++) {
                bool is_dummy = i == 0;
                assert_true(is_dummy || (rtl_port(rtl).level & SED_D) == bytes[i - 1]);
                run_clocks(rtl, 1);
            }
            rtl_set_pins(rtl, idle | SED_A0);
            run_clocks(rtl, CYCLE - low);
        }
    }
    rtl_close(rtl);
}

static void the_slow_parts_also_take_reads_that_are_180_ns_apart(void **state)
{
    (void)state;
    on_some_bus(WITH_COMMANDS, check_close_reads);
}

/* Data that looks like a command, and then a command, each with A0 turning inside its strobe. */
static void check_turning_a0(const struct sheet *sheet, const struct board_config *config)
{
    (void)sheet;
    if (config->bus == SED_BUS_SERIAL) {
        return;
    }
    bool m6800 = config->bus == SED_BUS_6800;
    struct scripted *run = scene_open(config);
    scripted_play(run, "page 0; column 0; cs held; data 00; wait 2us");
    for (unsigned a0 = 2; a0-- > 0;) {
        scripted_play(run, "pins a0=%u d=%s; wait 1us", a0, a0 != 0 ? "AE" : "00");
        scripted_play(run, "pins %s; wait 1us; pins a0=%u; wait 1us", m6800 ? "e=1" : "wr_n=0",
                      1 - a0);
        scripted_play(run, "pins %s; wait 2us", m6800 ? "e=0" : "wr_n=1");
    }
    scripted_play(run, "read ?? 00 AE");
    pass_but_for_timing(run);
}

static void a0_counts_as_it_was_at_the_strobes_start(void **state)
{
    (void)state;
    on_every_bus(WITH_COMMANDS, check_turning_a0);
}

/* The status says if the write was taken. On the border it is left to the scoreboard. */
static void check_microsecond(const struct sheet *sheet, const struct board_config *config)
{
    struct scripted *run = scripted_open(config);
    scripted_play(run, "timing tR 300ns; reset; status %02X", 0xF0 ^ sheet->copy->status_flipped);
    for (unsigned ns = 900; ns <= 1100; ns += 10) {
        const char *status = ns < 980 ? "20/BF" : ns > 1000 ? "00/BF" : "??";
        scripted_play(run, "timing tR %uns; reset; command AF; status %s", ns, status);
        scripted_play(run, "reset; status ??");
    }
    pass_but_for_timing(run);
}

static void a_sed1520_takes_nothing_for_1_us_after_res(void **state)
{
    (void)state;
    on_every_bus(AS_1520, check_microsecond);
}

int run_too_fast_scenarios(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_slow_parts_also_take_strobes_that_end_60_ns_apart),
        cmocka_unit_test(the_queue_holds_two_accesses),
        cmocka_unit_test(the_slow_parts_also_take_reads_that_are_180_ns_apart),
        cmocka_unit_test(a0_counts_as_it_was_at_the_strobes_start),
        cmocka_unit_test(a_sed1520_takes_nothing_for_1_us_after_res),
    };
    return cmocka_run_group_tests_name("too fast", tests, NULL, NULL);
}
