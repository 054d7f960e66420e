/* The sedlcd_board functions that say what a board found. */
#include "sim/base/memory.h"
#include "sim/front/lib/checked.h"
#include "sim/results/report/report.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

/* NULL, with the reason kept, if there is no board. */
static const struct board_result *result_of(struct sedlcd_board *checked)
{
    if (checked == NULL) {
        lib_fail_null("board");
        return NULL;
    }
    if (!checked->result_is_current) {
        live_flush(&checked->live);
        board_result(checked->live.board, &checked->result);
        checked->result_is_current = true;
    }
    return &checked->result;
}

static bool require_finished(const struct sedlcd_board *checked)
{
    int status = checked_require_chip(checked, 0);
    if (status == SEDLCD_OK && !checked->live.finished) {
        status = lib_fail(SEDLCD_ERROR_ORDER,
                          "the board is not finished; call sedlcd_board_finish() first");
    }
    return status == SEDLCD_OK;
}

int sedlcd_board_verdict(sedlcd_board *board)
{
    const struct board_result *result = result_of(board);
    if (result == NULL) {
        return SEDLCD_ERROR_ARGUMENT;
    }
    return result->passed ? SEDLCD_OK : SEDLCD_FAILED;
}

int sedlcd_board_finish(sedlcd_board *board)
{
    if (board == NULL || board->live.finished) {
        return sedlcd_board_verdict(board);
    }
    if (board->driver != NULL) {
        board_host_sync(board->driver);
        board->live.now = board_now(board->live.board);
    }
    board->result_is_current = false;
    struct error error;
    if (!live_finish(&board->live, NULL, &error)) {
        return lib_fail(SEDLCD_ERROR_OUTPUT, "%s", error.message);
    }
    return sedlcd_board_verdict(board);
}

const struct sedlcd_picture *sedlcd_board_picture(sedlcd_board *board)
{
    if (!require_finished(board)) {
        return NULL;
    }
    const struct picture *glass = board->live.run->report.picture;
    size_t count = (size_t)glass->width * glass->height;
    if (board->dots == NULL) {
        board->dots = allocate(count, 1);
    }
    for (size_t i = 0; i < count; i++) {
        board->dots[i] = glass->dots[i].lit;
    }
    board->picture = (struct sedlcd_picture){glass->width, glass->height, board->dots};
    return &board->picture;
}

static double in_units(int64_t thousandths, bool exists)
{
    return exists ? (double)thousandths / 1000 : NAN;
}

const struct sedlcd_timing *sedlcd_board_timing(sedlcd_board *board, size_t index)
{
    static const char *const units[] = {
        [SED_UNIT_NS] = "ns", [SED_UNIT_HZ] = "Hz", [SED_UNIT_PERCENT] = "%"};
    const struct board_result *result = result_of(board);
    if (result == NULL || index >= result->timing.row_count) {
        return NULL;
    }
    const struct timing_row *row = &result->timing.rows[index];
    const struct sed_symbol_info *info = sed_symbol_info(row->symbol);
    board->timing = (struct sedlcd_timing){
        .symbol = info->name,
        .description = info->description,
        .status = timing_status_name(row->status),
        .unit = units[info->unit],
        .min = in_units(row->limit.min, row->limit.min != SED_NO_MIN),
        .max = in_units(row->limit.max, row->limit.max != SED_NO_MAX),
        .worst = in_units(row->worst, row->checked != 0),
        .worst_time = row->worst_time,
        .checked = row->checked,
        .violations = row->violations,
        .waived = row->waived,
    };
    return &board->timing;
}

const struct sedlcd_finding *sedlcd_board_finding(sedlcd_board *board, size_t index)
{
    const struct board_result *result = result_of(board);
    if (result == NULL || index >= result->finding_count) {
        return NULL;
    }
    const struct finding *finding = &board->finding_copy;
    board->finding_copy = result->findings[index];
    board->finding = (struct sedlcd_finding){
        .id = finding_name(finding->id),
        .message = finding->message,
        .time = finding->time,
        .count = finding->count,
        .chip = finding->chip,
        .is_error = finding_is_error(finding->id),
        .waived = finding->waived,
    };
    return &board->finding;
}

static void write_report(FILE *out, const struct run *run, enum sedlcd_format format)
{
    if (format == SEDLCD_FORMAT_TEXT) {
        report_text(out, &run->report, &(struct text_style){.brief = run->options->quiet});
    } else if (format == SEDLCD_FORMAT_JSON) {
        report_json(out, &run->report);
    } else {
        report_junit(out, &run->report);
    }
}

const char *sedlcd_board_report(sedlcd_board *board, enum sedlcd_format format)
{
    if (!require_finished(board)) {
        return NULL;
    }
    if ((unsigned)format > SEDLCD_FORMAT_JUNIT) {
        lib_fail(SEDLCD_ERROR_ARGUMENT, "there is no report format %d", (int)format);
        return NULL;
    }
    char *text = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&text, &size);
    if (out != NULL) {
        write_report(out, board->live.run, format);
    }
    if (out == NULL || fclose(out) != 0) {
        free(text);
        lib_fail(SEDLCD_ERROR_MEMORY, "out of memory");
        return NULL;
    }
    free(board->report);
    board->report = text;
    return text;
}
