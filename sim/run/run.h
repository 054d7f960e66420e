/* One run: options in, a checked board, reports and files out. Every front end stands on it.
 *
 *     struct run_options options = run_options_default(USE_LIVE);
 *     run_options_read(&options, "--part sed1565 --png lcd.png", &error);
 *     struct run *run = run_open(&options, NULL, &error);
 *     board_drive(run->board, time, pins, &error);    or, with an input file, run_play
 *     run_conclude(run, &style, &error);
 *     bool passed = run->result.passed;
 *     run_close(run);
 *     run_options_free(&options);
 */
#ifndef SIM_RUN_RUN_H
#define SIM_RUN_RUN_H

#include "sim/bench/port/port.h"
#include "sim/run/files.h"

struct run {
    struct run_options *options;
    struct board *board;
    struct board_result result; /* from run_judge on */
    struct report report;       /* the same; a front end may name its input here */

    struct source *source;
    struct capture *capture;
    struct binding *binding;
    struct picture expected;
    struct port *port;
    struct port_counts port_counts;
    struct records *records;
    struct files files;
};

/* Opens the input, if there is one, the board and the outputs, so that whatever can be refused is
 * refused before the run takes its time. The options must be complete, and outlive the run. A live
 * front end either marks the pins that it drives as bound in their `config`, or hands over
 * `signals` for --pin to name. */
struct run *run_open(struct run_options *options, struct capture *signals, struct error *error);

/* Plays the script or the capture. */
bool run_play(struct run *run, struct error *error);

/* Ends the input, watches the glass and fills in the result and the report. Only once does that
 * take time. It fails if the FPGA board does not answer. */
bool run_judge(struct run *run, struct error *error);

/* Judges, then writes every output. With a `style` the text report goes to standard output, unless
 * a file does. No file is replaced unless all could be written. */
bool run_conclude(struct run *run, const struct text_style *style, struct error *error);

/* Drops the outputs of a run that was not concluded. Takes NULL. */
void run_close(struct run *run);

#endif
