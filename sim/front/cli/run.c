#include "sim/front/cli/run.h"

#include "sim/base/memory.h"
#include "sim/checks/glass/compare.h"
#include "sim/checks/glass/image.h"

#include <stdlib.h>

/* The SED1565 and SED1575 ignore external resistors unless IRS is low. */
static void strap_for_resistors(struct board_config *config)
{
    struct board_wiring *master = &config->chips[0];
    if (config->supply.ra_ohms != 0 || config->supply.rb_ohms != 0) {
        master->tied |= sed_pins_of(master->part) & SED_IRS & ~master->bound;
    }
}

static bool open_board(struct run *run, struct error *error)
{
    struct call *call = run->call;
    struct board_config *config = &call->config;
    run->binding = binding_make(run->capture, (const char *const *)call->pins.items,
                                call->pins.count, config, error);
    if (run->binding == NULL) {
        return false;
    }
    strap_for_resistors(config);
    if (run->capture != NULL && !call->resolution_given) {
        config->resolution = capture_resolution(run->capture);
    }
    run->board = board_open(config, error);
    return run->board != NULL;
}

/* Whatever can be refused is refused here, before the run takes its time. */
static bool prepare(struct run *run, const struct player *player, struct error *error)
{
    const struct call *call = run->call;
    if (!files_check(call, error) || !player->open(player->context, run, error) ||
        !open_board(run, error) ||
        (call->expect != NULL && !image_read(call->expect, &run->expected, error)) ||
        !files_open(&run->files, call, run->board, error)) {
        return false;
    }
    if (!call->quiet && !run->files.use_standard_output) {
        progress_start(&run->progress, run->board);
    }
    return true;
}

static void judge(struct run *run)
{
    struct report *report = &run->report;
    report->picture = board_finish(run->board);
    report->expected = run->call->expect;
    char message[sizeof run->result.findings[0].message];
    if (report->expected != NULL &&
        !pictures_match(report->picture, &run->expected, message, sizeof message)) {
        board_add_finding(run->board, FINDING_PICTURE_MISMATCH, message);
    }
    board_result(run->board, &run->result);
    report->config = board_configuration(run->board);
    report->result = &run->result;
    report->pads = board_pad_delays(run->board);
    report->bindings = binding_rows(run->binding, &report->binding_count);
}

static bool print_report(const struct run *run, struct error *error)
{
    if (run->files.use_standard_output) {
        return true;
    }
    struct text_style style = terminal_style();
    style.brief = run->call->quiet;
    struct output output;
    output_open(&output, "-", error);
    report_text(output.file, &run->report, &style);
    return output_commit(&output, error);
}

/* No file moves into place until every write has succeeded, the text report's included. */
static bool conclude(struct run *run, struct error *error)
{
    judge(run);
    progress_clear(&run->progress);
    return files_write(&run->files, run->call, &run->report, error) && print_report(run, error) &&
           files_commit(&run->files, &run->report, error);
}

static void run_free(struct run *run)
{
    progress_clear(&run->progress);
    files_discard(&run->files);
    picture_free(&run->expected);
    board_close(run->board);
    if (run->binding != NULL) {
        binding_free(run->binding);
    }
    if (run->capture != NULL) {
        capture_close(run->capture);
    }
    if (run->source != NULL) {
        source_close(run->source);
    }
    free(run);
}

enum status run_with(struct call *call, const struct player *player, struct error *error)
{
    struct run *run = allocate(1, sizeof *run);
    run->call = call;
    enum status status = STATUS_UNUSABLE;
    if (prepare(run, player, error) && player->play(player->context, run, error) &&
        conclude(run, error)) {
        status = run->result.passed ? STATUS_PASSED : STATUS_FAILED;
    }
    run_free(run);
    return status;
}
