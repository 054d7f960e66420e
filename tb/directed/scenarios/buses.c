/* The buses at their fastest and at every phase of the system clock, and the SED1500's start. */
#include "tb/directed/scenarios/scene.h"

#define PHASE_STEP (BOARD_SYSTEM_CLOCK / 20)

/* Extra clocks for the core would hide the very race that is under test. */
static void pass_in_real_time(struct scripted *run)
{
    assert_int_equal(scripted_result(run)->lockstep.catch_ups, 0);
    scripted_pass(run);
}

struct ends {
    sed_time last;
    sed_time closest;
};

static void note_end(void *context, sed_time time, unsigned chip, const struct sed_chip *model)
{
    (void)chip;
    (void)model;
    struct ends *ends = context;
    if (time - ends->last < ends->closest) {
        ends->closest = time - ends->last;
    }
    ends->last = time;
}

static void close_pair(struct scripted *run, const char *first, const char *second)
{
    scripted_play(run, "timing fastest tCCHW 30ns tCCHR 30ns tEWLW 30ns tEWLR 30ns; %s", first);
    scripted_play(run, "timing fastest; %s", second);
}

static void check_close_pairs(const struct sheet *sheet, const struct board_config *config)
{
    (void)sheet;
    struct board_config board = *config;
    for (; board.phase < BOARD_SYSTEM_CLOCK && board.bus != SED_BUS_SERIAL;
         board.phase += PHASE_STEP) {
        struct scripted *run = scripted_open(&board);
        struct ends ends = {.closest = INT64_MAX};
        board_observe(run->board, &(struct board_observer){&ends, .access = note_end});
        scripted_play(run, "reset");
        close_pair(run, "data 11", "data 22");
        close_pair(run, "command 05", "data 33");
        close_pair(run, "data 44", "command 00");
        close_pair(run, "read", "read 11");
        close_pair(run, "read 22", "data 55");
        scripted_play(run, "column 0; read ?? 11 22 00 55 00 33 44");
        pass_in_real_time(run);
        assert_int_equal(ends.closest, 60 * SED_NS);
    }
}

static void two_strobes_may_end_60_ns_apart(void **state)
{
    (void)state;
    on_every_bus(EPSON_LARGE, check_close_pairs);
}

static void check_prompt_status(const struct sheet *sheet, const struct board_config *config)
{
    const char *gaps = sheet_in(sheet, AS_1520) ? "" : "tCCHW limit tEWLW limit";
    unsigned flipped = sheet->copy->status_flipped;
    unsigned awake = flipped | (sheet_in(sheet, IN_1526) ? 0x08 : 0);
    struct board_config board = *config;
    for (; board.phase < BOARD_SYSTEM_CLOCK && board.bus != SED_BUS_SERIAL;
         board.phase += PHASE_STEP) {
        struct scripted *run = scripted_open(&board);
        scripted_play(run, "reset; timing fastest %s", gaps);
        scripted_play(run, "command AF; status %02X; command A1; status %02X", 0x40 ^ awake, awake);
        scripted_play(run, "command AE; status %02X; command A5; status %02X", 0x20 ^ awake,
                      0x20 ^ flipped);
        scripted_play(run, "command A0; status %02X; data 5A; read 5A", 0x60 ^ flipped);
        pass_in_real_time(run);
    }
}

static void status_is_right_straight_after_a_command(void **state)
{
    (void)state;
    on_every_bus(WITH_COMMANDS, check_prompt_status);
}

static void check_fastest(const struct sheet *sheet, const struct board_config *config)
{
    static const char *const selects[] = {"burst", "byte", "held", "strobe"};
    struct scripted *run = scene_open(config);
    for (unsigned i = 0; i < (sheet_in(sheet, AS_1520) ? 3 : 4); i++) {
        scripted_play(run, "timing fastest; cs %s", selects[i]);
        scripted_play(run, "page 0; column 0; data 00*8 %02X %02X; column 8", 0x51 + i, 0xA1 + i);
        scripted_play(run, "if not family sed1500; read; end; read %02X %02X", 0x51 + i, 0xA1 + i);
        scene_fill(run);
        assert_shows(run, usual_showing(sheet));
    }
    pass_in_real_time(run);
}

static void the_fastest_timing_works_however_the_chip_is_selected(void **state)
{
    (void)state;
    on_every_bus(IN_ALL, check_fastest);
}

/* As the datasheet has a host with one bus do it, where the A and the D pins are the same wires. */
static void initialise_on_one_bus(struct scripted *run, unsigned mode)
{
    scripted_play(run, "pins cs_n=0");
    for (unsigned i = 0; i < 4; i++) {
        unsigned byte = i < 3 ? 0xFF : mode;
        scripted_play(run, "pins a=%02X d=%02X wr_n=0; wait 1us; pins wr_n=1; wait 1us",
                      byte & 0x7F, byte);
    }
    scripted_play(run, "pins cs_n=1; wait 1us");
}

static void check_initialisation(const struct sheet *sheet, const struct board_config *config)
{
    (void)sheet;
    for (unsigned woke = 0xF8; woke <= 0xFE; woke += 2) {
        for (unsigned wanted = 0xF8; wanted <= 0xFE; wanted += 2) {
            struct scripted *run = scripted_open(config);
            scripted_play(run, "mode %02X; mode %02X", woke, wanted);
            scripted_play(run, "address 51; data A5 3C; address 51; read A5 3C");

            /* Behind the script's back, which goes on in the mode that it last gave. */
            initialise_on_one_bus(run, woke);
            initialise_on_one_bus(run, wanted);
            scripted_play(run, "address 52; data 96; address 50; read 00 A5 96 00");
            scripted_pass(run);
        }
    }
}

static void a_sed1500_initialises_from_any_mode_to_any(void **state)
{
    (void)state;
    on_every_bus(IN_1500, check_initialisation);
}

int run_bus_scenarios(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(two_strobes_may_end_60_ns_apart),
        cmocka_unit_test(status_is_right_straight_after_a_command),
        cmocka_unit_test(the_fastest_timing_works_however_the_chip_is_selected),
        cmocka_unit_test(a_sed1500_initialises_from_any_mode_to_any),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
