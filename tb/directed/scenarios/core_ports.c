/* The ports that the real chips lack, and that the scoreboard therefore cannot compare. */
#include "tb/directed/scenarios/scene.h"

#include "sim/bench/verilated/rtl.h"
#include "sim/sources/random/random.h"

#include <string.h>

enum { MOST_STATE_BYTES = 1024, LONGEST_BUSY = 256 };

struct state {
    uint8_t bytes[MOST_STATE_BYTES];
};

static struct state state_of(struct rtl *rtl)
{
    struct state state = {{0}};
    size_t count = 0;
    size_t used = 0;
    const struct rtl_register *registers = rtl_registers(rtl, &count);
    for (size_t i = 0; i < count; i++) {
        size_t size = (registers[i].width + 7) / 8;
        assert_true(used + size <= sizeof state.bytes);
        memcpy(state.bytes + used, registers[i].value, size);
        used += size;
    }
    return state;
}

/* A core of its own that gets the pins of a board, with no clock left out. */
struct follower {
    struct rtl *rtl;
    sed_time time;
    unsigned idle_clocks;
    unsigned busy_clocks;
};

/* Gives clocks until one has been idle. */
static void check_clocks(struct follower *follower, int64_t clocks)
{
    struct state before = state_of(follower->rtl);
    for (bool idle = false; clocks > 0 && !idle; clocks--) {
        idle = rtl_idle(follower->rtl);
        rtl_run(follower->rtl, 1, false);
        struct state after = state_of(follower->rtl);
        if (idle != (memcmp(&before, &after, sizeof after) == 0)) {
            fail_msg("idle_o was %d, and a clock changed %s", idle,
                     idle ? "a register" : "nothing");
        }
        follower->idle_clocks += idle;
        follower->busy_clocks += !idle;
        before = after;
    }
}

static void follow_pins(void *context, sed_time time, unsigned chip, struct input_pins pins,
                        const struct sed_chip *model, unsigned events)
{
    (void)events;
    struct follower *follower = (struct follower *)context + chip;
    if (follower->rtl == NULL) {
        follower->rtl = rtl_open(model->part, pins.level);
    }
    int64_t clocks = time / BOARD_SYSTEM_CLOCK - follower->time / BOARD_SYSTEM_CLOCK;
    check_clocks(follower, clocks < LONGEST_BUSY ? clocks : LONGEST_BUSY);
    assert_true(clocks < LONGEST_BUSY || rtl_idle(follower->rtl));
    follower->time = time;
    rtl_set_pins(follower->rtl, pins.level);
}

static void check_idle(const struct sheet *sheet, const struct board_config *config)
{
    struct board_config pair =
        several(config, sheet->commons != 0 && sheet_in(sheet, WITH_SLAVES) ? 2 : 1);
    pair.engine = ENGINE_MODEL;
    struct follower followers[2] = {{0}};
    struct scripted *run = scripted_open(&pair);
    board_observe(run->board, &(struct board_observer){followers, .pins = follow_pins});
    struct error error;
    assert_true(
        random_play(&(struct random_run){.seed = 1, .count = 600}, run->board, NULL, &error));
    for (unsigned chip = 0; chip < pair.chip_count; chip++) {
        assert_true(followers[chip].idle_clocks > 100 && followers[chip].busy_clocks > 100);
        rtl_close(followers[chip].rtl);
    }
    scripted_close(run);
}

static void idle_is_high_exactly_when_a_clock_changes_nothing(void **state)
{
    (void)state;
    on_every_bus(IN_ALL, check_idle);
}

struct row_watch {
    struct board *board;
    bool distinct_rows; /* each row differs from the one before */
    struct sed_drive drive;
    bool high;
    sed_time rose;
    unsigned pulses;
    unsigned rows;
};

static void count_row(void *context, sed_time time, unsigned chip, struct input_pins pins,
                      const struct sed_chip *model, unsigned events)
{
    (void)time, (void)chip, (void)pins, (void)model;
    struct row_watch *watch = context;
    watch->rows += (events & SED_EVENT_ROW) != 0;
}

static void watch_row_start(void *context, sed_time time, unsigned chip)
{
    struct row_watch *watch = context;
    const struct rtl *rtl = board_rtl(watch->board, chip);
    struct sed_drive drive;
    rtl_drive(rtl, &drive);
    bool high = rtl_row_start(rtl);
    if (high && !watch->high) {
        watch->pulses++;
        watch->rose = time;
        assert_true(!watch->distinct_rows || memcmp(&drive, &watch->drive, sizeof drive) != 0);
    } else if (!high && watch->high && watch->distinct_rows) {
        assert_int_equal(time - watch->rose, BOARD_SYSTEM_CLOCK);
    }
    watch->high = high;
    watch->drive = drive;
}

static void check_row_start(const struct sheet *sheet, const struct board_config *config)
{
    struct scripted *run = scripted_open(config);
    struct row_watch watch = {.board = run->board};
    board_observe(run->board,
                  &(struct board_observer){&watch, .pins = count_row, .rtl_step = watch_row_start});
    scene_start(run);
    scene_fill(run);
    scripted_watch(run, 1);
    watch.distinct_rows = true;
    scripted_play(run, "wait 1 frames; aim row 1 5us; pins a0=0");
    scripted_complete(run);
    assert_true(watch.rows > 2 * sheet->duty);
    assert_int_equal(watch.pulses, watch.rows);
    scripted_pass(run);
}

static void row_start_marks_the_first_clock_of_each_row(void **state)
{
    (void)state;
    on_some_bus(IN_ALL, check_row_start);
}

int run_core_port_scenarios(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(idle_is_high_exactly_when_a_clock_changes_nothing),
        cmocka_unit_test(row_start_marks_the_first_clock_of_each_row),
    };
    return cmocka_run_group_tests_name("core ports", tests, NULL, NULL);
}
