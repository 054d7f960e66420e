#include "sim/front/live/live.h"

#include "sim/base/quantity.h"

bool live_open(struct live *live, struct capture *signals, struct error *error)
{
    live->run = run_open(&live->options, signals, error);
    if (live->run == NULL) {
        return false;
    }
    live->board = live->run->board;
    live->config = board_configuration(live->board);
    live->answer = answer_make(live->board);
    live->changed = true;
    if (signals != NULL) {
        live->tracker = binding_follow(live->run->binding, live->board);
    }
    live_observe(live);
    return true;
}

void live_close(struct live *live)
{
    if (live->tracker != NULL) {
        tracker_close(live->tracker);
    }
    run_close(live->run);
    run_options_free(&live->options);
}

/* Only the straps' levels at power-up tell which of the timing pins are inputs. */
static void bind_connected_inputs(struct live *live)
{
    const struct sed_part *part = live->config->chips[0].part;
    struct sed_chip strapped;
    sed_chip_init(&strapped, part, live->pins[0].level);
    board_bind(live->board, 0, live->connected & sed_pins_of(part) & ~strapped.wiring.outputs);
}

void live_flush(struct live *live)
{
    if (!live->changed) {
        return;
    }
    if (!live->powered && live->connected != 0) {
        bind_connected_inputs(live);
    }
    live->changed = false;
    live->powered = true;
    struct error unused; /* live_move_to has checked the time */
    if (live->tracker != NULL) {
        tracker_drive(live->tracker, live->now, &unused);
    } else {
        board_drive(live->board, live->now, live->pins, &unused);
    }
    if (live->config->bus != SED_BUS_SERIAL) {
        answer_follow(&live->answer, live->board);
    }
}

bool live_move_to(struct live *live, sed_time time, struct error *error)
{
    if (time < live->now || time > BOARD_MAX_TIME) {
        return fail(error, "the time %s is not from now, %s, to the limit of %s",
                    format_time(time).text, format_time(live->now).text,
                    format_time(BOARD_MAX_TIME).text);
    }
    if (time > live->now) {
        live_flush(live);
        live->now = time;
    }
    return true;
}

void live_catch_up(struct live *live)
{
    struct error unused;
    live_flush(live);
    board_wait(live->board, live->now, &unused);
    answer_follow(&live->answer, live->board);
}

bool live_finish(struct live *live, const struct text_style *style, struct error *error)
{
    live_catch_up(live);
    live->finished = true;
    return run_conclude(live->run, style, error);
}
