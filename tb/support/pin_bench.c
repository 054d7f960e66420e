#include "tb/support/pin_bench.h"

#include "tb/support/unit.h"

void pin_bench_set(struct pin_bench *bench, sed_time delay, sed_pins mask, sed_pins levels)
{
    struct error error;
    struct input_pins pins[BOARD_MAX_CHIPS];
    bench->now += delay;
    bench->levels = (bench->levels & ~mask) | (levels & mask);
    for (unsigned chip = 0; chip < BOARD_MAX_CHIPS; chip++) {
        pins[chip] = (struct input_pins){.level = bench->levels};
    }
    assert_true(board_drive(bench->board, bench->now, pins, &error));
}

void pin_bench_open(struct pin_bench *bench, const struct board_config *config)
{
    struct error error;
    *bench = (struct pin_bench){.board = board_open(config, &error)};
    assert_non_null(bench->board);
    pin_bench_set(bench, 0, ~(sed_pins)0, board_config_default_pins(config, 0));
}

void pin_bench_write(struct pin_bench *bench, sed_time step, bool a0, uint8_t byte)
{
    pin_bench_set(bench, step, SED_D | SED_A0, byte | (a0 ? SED_A0 : 0));
    pin_bench_set(bench, step, SED_WR_RW, 0);
    pin_bench_set(bench, step, SED_WR_RW, SED_WR_RW);
}

const struct picture *pin_bench_finish(struct pin_bench *bench)
{
    const struct picture *picture = board_finish(bench->board);
    board_result(bench->board, &bench->result);
    return picture;
}

unsigned lit_dots(const struct picture *picture)
{
    unsigned count = 0;
    for (unsigned i = 0; i < picture->width * picture->height; i++) {
        count += picture->dots[i].lit;
    }
    return count;
}
