#include "tb/hardware/fpga/bench.h"

#include "model/ratings.h"
#include "sim/base/memory.h"
#include "tb/hardware/fpga/fixture.h"
#include "tb/support/unit.h"

#include <stdlib.h>

enum { POWER_ON_CLOCKS = 16 };

static void run_until(struct bench *bench, sed_time time)
{
    for (int64_t due = (int64_t)((double)time / SED_S * BUILD_CLOCK_HZ); bench->clocks < due;) {
        uint32_t pads = fixture_clock(bench->fixture);
        bench->clocks++;
        if (((pads ^ bench->pads) & bench->frame_pad) != 0) {
            bench->frame_clocks = bench->clocks - bench->frame_edge;
            bench->frame_edge = bench->clocks;
        }
        bench->pads = pads;
        (bench->build->panel ? screen_panel : screen_vga)(&bench->screen, pads >> PAD_PICTURE);
    }
}

static void drive_pads(struct bench *bench, struct input_pins pins, const struct sed_chip *model)
{
    sed_pins driven = ~pins.unknown & ~model->wiring.outputs;
    if (model->part->cl_output == SED_CL_BUFFERED &&
        (!model->wiring.master || (bench->build->straps & SED_CLS) == 0)) {
        /* OSC1 comes in where CL would go out. */
        pins.level = (pins.level & ~SED_CL) | ((pins.level & SED_OSC) != 0 ? SED_CL : 0);
        driven |= SED_CL;
    }
    bench->pads = fixture_drive(bench->fixture, build_pads(bench->build, pins.level),
                                build_pads(bench->build, driven));
}

static void power_up(struct bench *bench)
{
    assert_false(fixture_ready(bench->fixture));
    run_until(bench, (sed_time)(POWER_ON_CLOCKS * SED_S / BUILD_CLOCK_HZ));
    assert_true(fixture_ready(bench->fixture));
    bench->clocks = 0;
}

static void on_pins(void *context, sed_time time, unsigned chip, struct input_pins pins,
                    const struct sed_chip *model, unsigned events)
{
    (void)chip;
    struct bench *bench = context;
    run_until(bench, time);
    assert_false(fixture_clash(bench->fixture));
    sed_pins read = bench->port.driven & SED_D;
    assert_int_equal((bench->pads & PAD(PAD_DIRECTION)) != 0, read != 0);
    if (read != 0 && (events & SED_EVENT_STROBE_END) != 0) {
        assert_int_equal(bench->pads & read, bench->port.level & read);
        bench->reads++;
    }
    drive_pads(bench, pins, model);
    bench->port = sed_chip_port(model, time);
    if (!fixture_ready(bench->fixture)) {
        power_up(bench);
    }
}

struct bench *bench_open(const struct build *build, enum sed_bus bus)
{
    struct error error;
    struct board_config config = board_config_default();
    config.engine = ENGINE_MODEL;
    config.bus = bus;
    config.chip_count = 1;
    config.supply.vdd = build->part->ratings->default_vdd;
    config.chips[0].part = build->part;
    config.chips[0].tied = SED_ROLE_PINS & build->part->pins;
    config.chips[0].tied_level = build->straps & config.chips[0].tied;
    struct board *board = board_open(&config, &error);
    if (board == NULL) {
        fail_msg("%s", error.message);
    }

    struct bench *bench = allocate(1, sizeof *bench);
    bench->build = build;
    bench->fixture = fixture_open();
    bench->frame_pad = build_pads(build, sed_pins_frame(build->part));
    bench->screen.width = build->part->segments;
    bench->screen.height = build->part->commons == 0 ? build->part->duty
                                                     : build->part->commons + build->part->has_coms;
    board_observe(board, &(struct board_observer){.context = bench, .pins = on_pins});
    board_host_init(&bench->driver, board);
    return bench;
}

void bench_close(struct bench *bench)
{
    board_close(bench->driver.board);
    fixture_close(bench->fixture);
    free(bench);
}

static void wait_for(struct bench *bench, sed_time duration)
{
    assert_true(board_host_sync(&bench->driver));
    host_wait(&bench->driver.host, duration);
    assert_true(board_host_sync(&bench->driver));
    run_until(bench, bench->driver.host.now);
}

unsigned bench_compare_pictures(struct bench *bench, sed_time fade)
{
    const struct screen *screen = &bench->screen;
    wait_for(bench, fade);
    const struct picture *picture = board_watch(bench->driver.board, 1);
    wait_for(bench, 0);

    /* The frame under way may have begun before the glass had settled. */
    unsigned whole_frame = screen->frames + 2;
    for (int ms = 0; screen->frames < whole_frame; ms++) {
        assert_true(ms < 60);
        wait_for(bench, SED_MS);
    }
    assert_false(screen->smudged);
    bool indicator = sed_chip_indicator_lit(board_model(bench->driver.board, 0));
    assert_int_equal(fixture_indicator(bench->fixture), indicator);
    assert_int_equal(screen->marked, indicator && !bench->build->panel);
    assert_int_equal(picture->width, screen->width);
    assert_int_equal(picture->height, screen->height);

    unsigned lit = 0;
    for (unsigned y = 0; y < screen->height; y++) {
        for (unsigned x = 0; x < screen->width; x++) {
            if (screen->dots[y][x] != picture_dot(picture, x, y)->lit) {
                fail_msg("dot %u,%u is %d on the screen only", x, y, screen->dots[y][x]);
            }
            lit += screen->dots[y][x];
        }
    }
    return lit;
}
