/* The board: one stream of pin changes goes to the model, the RTL, the timing checker and the
 * advisor of each chip, and the drive outputs go to the scoreboard and the glass. */
#ifndef SIM_BENCH_BOARD_BOARD_H
#define SIM_BENCH_BOARD_BOARD_H

#include "sim/bench/events/history.h"
#include "sim/bench/events/observer.h"
#include "sim/checks/glass/picture.h"
#include "sim/checks/verdict/result.h"
#include "sim/chip/input_pins.h"
#include "sim/setup/config.h"

struct board;

/* Copies and checks the configuration. */
struct board *board_open(const struct board_config *config, struct error *error);
void board_close(struct board *board);

/* Up to BOARD_MAX_OBSERVERS, before the first board_drive. */
void board_observe(struct board *board, const struct board_observer *observer);

/* Adds to the pins of a chip that follow the input, before the first board_drive. */
void board_bind(struct board *board, unsigned chip, sed_pins pins);

/* Runs on to `time` and then changes the pins, one element for each chip. The first call gives the
 * levels at power-up. Make one call for each instant. It fails only if time is negative, runs
 * backwards or passes BOARD_MAX_TIME; the caller adds the place. The board wires the timing pins
 * itself, and takes from the input only those that the configuration binds. */
bool board_drive(struct board *board, sed_time time, const struct input_pins *pins,
                 struct error *error);

/* Runs on to `time` with the pins as they are. */
bool board_wait(struct board *board, sed_time time, struct error *error);

/* For an observer that cannot go on: the two above then fail with `cause`, which must last. */
void board_abort(struct board *board, const struct error *cause);

/* Whether the input has gone past the configuration's `until`. The board has stopped there, and
 * ignores the rest. */
bool board_input_ended(const struct board *board);

/* Runs on until the picture has settled, then watches the glass for `frames` whole frames. The
 * picture is as the view shows it, and is valid until the next call. */
const struct picture *board_watch(struct board *board, unsigned frames);

/* Ends the input: watches two frames and gives the closing advice. Returns that picture. */
const struct picture *board_finish(struct board *board);

/* For what the input's player or its caller finds, such as a script's failed expectation. */
void board_add_finding(struct board *board, enum finding_id id, const char *message);

/* The verdict so far. */
void board_result(const struct board *board, struct board_result *result);

/* Whether an error or a violation that is not waived has been seen so far. Cheap. */
bool board_has_faults(const struct board *board);

/* When the display clock that the board makes next goes to `level`, after `time`. False if the
 * input gives the clock. */
bool board_clock_edge(const struct board *board, sed_time time, bool level, sed_time *edge);

/* Whether a chip's faults so far could still be forgiven as power-up noise. */
bool board_powering_up(const struct board *board, unsigned chip);

sed_time board_now(const struct board *board);
const struct board_config *board_configuration(const struct board *board);
const struct sed_chip *board_model(const struct board *board, unsigned chip);
struct pad_delays board_pad_delays(const struct board *board); /* those in use */

/* What a chip drives now, before the pad delays: the RTL's outputs unless only the model runs. */
struct sed_port board_port(const struct board *board, unsigned chip);
void board_levels(const struct board *board, unsigned chip, struct sed_drive *drive);

/* With the input left as it is, no output changes before this time; INT64_MAX if none ever does. */
sed_time board_next_change(const struct board *board);

/* The chip's RTL, or NULL if only the model runs. */
struct rtl *board_rtl(const struct board *board, unsigned chip);

/* The latest changes of a chip's input pins. */
struct history *board_history(struct board *board, unsigned chip);

#endif
