/* A run whose caller drives the pins as it goes: the library, a Verilog module or AVR firmware.
 *
 * The board takes one change of pins an instant, and such callers change them one by one. So
 * changes wait here until the time moves on, or until the caller asks what the chip made of them.
 */
#ifndef SIM_FRONT_LIVE_LIVE_H
#define SIM_FRONT_LIVE_LIVE_H

#include "sim/front/live/answer.h"
#include "sim/run/run.h"

/* One timing violation, or one occurrence of a finding, that is not waived. */
struct notice {
    const char *id;
    const char *message;
    sed_time time;
    bool fails; /* not a warning, nor a fault that the first reset may yet forgive */
};

typedef void live_listener(void *context, const struct notice *notice);

struct live {
    struct run_options options; /* the caller fills these before live_open */
    struct run *run;
    struct board *board;
    const struct board_config *config;
    struct answer answer;

    /* The caller has either named signals, which the binding takes to the pins, or the pins. */
    struct tracker *tracker;
    struct input_pins pins[BOARD_MAX_CHIPS];
    sed_pins connected; /* the straps and timing pins that a lone chip takes from `pins` too */
    sed_time now;
    bool changed; /* at `now`, and the board has yet to hear */
    bool powered;

    live_listener *listener; /* may be NULL */
    void *listener_context;
    bool finished;
};

/* `signals` may be NULL; the run takes them over. Close it whatever the result. */
bool live_open(struct live *live, struct capture *signals, struct error *error);
void live_close(struct live *live);

/* Begins the instant at `time`, unless that is the present one. It fails if the time is out of
 * range. */
bool live_move_to(struct live *live, sed_time time, struct error *error);

static inline void live_set_signal(struct live *live, uint32_t channel, enum level level)
{
    tracker_set(live->tracker, channel, level);
    live->changed = true;
}

/* Gives the board the changes that wait. */
void live_flush(struct live *live);

/* Flushes, and runs the board on to the present, so that its outputs and `answer` are current. */
void live_catch_up(struct live *live);

/* Another driver fights a chip for these lines of D, which only the caller can see. */
void live_note_contention(struct live *live, uint8_t lines);

/* Ends the input at the present, and concludes the run as run_conclude does. */
bool live_finish(struct live *live, const struct text_style *style, struct error *error);

/* notices.c: passes the board's violations and findings on to the listener. */
void live_observe(struct live *live);

#endif
