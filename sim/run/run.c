#include "sim/run/run.h"

#include "sim/base/memory.h"
#include "sim/base/progress.h"
#include "sim/base/sentence.h"
#include "sim/checks/glass/compare.h"
#include "sim/checks/glass/image.h"
#include "sim/sources/script/script.h"

#include <stdlib.h>

static bool open_input(struct run *run, struct error *error)
{
    if (run->options->input == NULL) {
        return true;
    }
    run->source = source_open(run->options->input, error);
    if (run->source == NULL) {
        return false;
    }
    run->report.input = source_name(run->source);
    run->report.format = source_format_name(source_format(run->source));
    if (source_format(run->source) == SOURCE_SCRIPT) {
        return true;
    }
    run->capture = capture_open(run->source, error);
    return run->capture != NULL;
}

/* A part that has IRS ignores external resistors unless that pin is low. */
static void strap_for_resistors(struct board_config *config)
{
    struct board_wiring *master = &config->chips[0];
    if (config->supply.ra_ohms != 0 || config->supply.rb_ohms != 0) {
        master->tied |= sed_pins_of(master->part) & SED_IRS & ~master->bound;
    }
}

static bool open_board(struct run *run, struct error *error)
{
    const struct run_options *options = run->options;
    struct board_config config = options->config;
    config.front = run->source != NULL && run->capture != NULL ? FRONT_CAPTURE : config.front;
    if (config.check_chip && config.front != FRONT_CAPTURE) {
        return fail(error, "--check-chip needs a capture that shows the chip's outputs");
    }
    run->binding = binding_make(run->capture, (const char *const *)options->pins.items,
                                options->pins.count, &config, error);
    if (run->binding == NULL) {
        return false;
    }
    strap_for_resistors(&config);
    if (run->capture != NULL && !options->resolution_given) {
        config.resolution = capture_resolution(run->capture);
    }
    run->board = board_open(&config, error);
    return run->board != NULL;
}

static bool open_outputs(struct run *run, struct error *error)
{
    const struct run_options *options = run->options;
    run->records =
        records_open(run->board, options->screens, options->files[FILE_HTML] != NULL, error);
    return run->records != NULL && files_check(options, run->records, error) &&
           files_open(&run->files, options, run->board, error);
}

static bool open_port(struct run *run, struct error *error)
{
    if (run->options->port == NULL) {
        return true;
    }
    run->report.fpga = &run->port_counts;
    run->port = port_open(run->options->port, run->board, error);
    return run->port != NULL;
}

struct run *run_open(struct run_options *options, struct capture *signals, struct error *error)
{
    struct run *run = allocate(1, sizeof *run);
    run->options = options;
    run->capture = signals;
    if (!files_check(options, NULL, error) || !open_input(run, error) || !open_board(run, error) ||
        (options->expect != NULL && !image_read(options->expect, &run->expected, error)) ||
        !open_outputs(run, error) || !open_port(run, error)) {
        run_close(run);
        return NULL;
    }
    if (options->config.engine != ENGINE_MODEL && options->use != USE_RANDOM) {
        progress_advise("--engine model: faster, enough for firmware");
    }
    return run;
}

bool run_play(struct run *run, struct error *error)
{
    return run->capture != NULL ? binding_play(run->binding, run->board, error)
                                : script_play(run->source, run->board, error);
}

bool run_judge(struct run *run, struct error *error)
{
    struct report *report = &run->report;
    if (report->result != NULL) {
        return true;
    }
    report->picture = board_finish(run->board);
    if (!records_finish(run->records, report->picture, error) ||
        (run->port != NULL && !port_finish(run->port, &run->port_counts, error))) {
        return false;
    }
    report->records = run->records;
    report->expected = run->options->expect;
    report->golden = &run->expected;
    struct sentence message;
    if (report->expected != NULL &&
        !pictures_match(report->picture, &run->expected, message.text, sizeof message.text)) {
        board_add_finding(run->board, FINDING_PICTURE_MISMATCH, message.text);
    }
    board_result(run->board, &run->result);
    report->config = board_configuration(run->board);
    report->result = &run->result;
    report->pads = board_pad_delays(run->board);
    report->bindings = binding_rows(run->binding, &report->binding_count);
    return true;
}

static bool print_report(const struct run *run, const struct text_style *style, struct error *error)
{
    if (style == NULL || files_use_standard_output(run->options)) {
        return true;
    }
    struct text_style chosen = *style;
    chosen.brief = run->options->quiet;
    struct output output;
    output_open(&output, "-", error);
    report_text(output.file, &run->report, &chosen);
    return output_commit(&output, error);
}

bool run_conclude(struct run *run, const struct text_style *style, struct error *error)
{
    bool judged = run_judge(run, error);
    progress_clear();
    return judged && files_write(&run->files, run->options, &run->report, error) &&
           print_report(run, style, error) && files_commit(&run->files, &run->report, error) &&
           records_commit(run->records, error);
}

void run_close(struct run *run)
{
    if (run == NULL) {
        return;
    }
    files_discard(&run->files);
    picture_free(&run->expected);
    port_close(run->port);
    records_close(run->records);
    board_close(run->board);
    binding_free(run->binding);
    if (run->capture != NULL) {
        capture_close(run->capture);
    }
    if (run->source != NULL) {
        source_close(run->source);
    }
    free(run);
}
