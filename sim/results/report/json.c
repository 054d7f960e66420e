/* The JSON report. Within one schema, fields are only ever added. */
#include "sim/base/text.h"
#include "sim/results/report/report.h"
#include "sim/results/report/wording.h"
#include "sim/setup/modules.h"

#include <jansson.h>
#include <math.h>
#include <stdlib.h>

enum { SCHEMA = 1, SIGNIFICANT_DIGITS = 15 };

static void set(json_t *object, const char *key, json_t *value)
{
    json_object_set_new(object, key, value);
}

static json_t *text(const char *raw)
{
    if (raw == NULL) {
        return json_null();
    }
    char *printable = text_printable(raw);
    json_t *string = json_string(printable);
    free(printable);
    return string;
}

static json_t *text_if_any(const char *raw)
{
    return text(raw[0] != '\0' ? raw : NULL);
}

static json_t *count(uint64_t value)
{
    return json_integer((json_int_t)value);
}

/* Picoseconds as nanoseconds, and likewise for the other units. */
static json_t *thousandths(int64_t value)
{
    return value % 1000 == 0 ? json_integer(value / 1000) : json_real((double)value / 1000);
}

static json_t *thousandths_if(bool known, int64_t value)
{
    return known ? thousandths(value) : json_null();
}

static json_t *rounded_if(bool known, double value)
{
    return thousandths_if(known, llround(value * 1000));
}

static json_t *count_if(bool known, uint64_t value)
{
    return known ? count(value) : json_null();
}

static json_t *chip_or_null(int chip)
{
    return chip >= 0 ? json_integer(chip) : json_null();
}

static json_t *input(const struct report *report)
{
    json_t *object = json_object();
    set(object, "name", text(report->input));
    set(object, "format", text(report->format));
    set(object, "resolution_ns",
        thousandths_if(report->config->resolution != 0, report->config->resolution));
    sed_time needed = report->result->timing.needed_resolution;
    set(object, "needed_resolution_ns", thousandths_if(needed != 0, needed));
    return object;
}

static json_t *board(const struct report *report)
{
    const struct board_config *config = report->config;
    enum sed_bus selected = report->result->bus;
    json_t *parts = json_array();
    for (unsigned chip = 0; chip < config->chip_count; chip++) {
        json_array_append_new(parts, text(config->chips[chip].part->name));
    }
    json_t *object = json_object();
    set(object, "parts", parts);
    set(object, "module", text(config->view.module != NULL ? config->view.module->name : NULL));
    set(object, "bus", text(sed_bus_name(config->bus)));
    set(object, "selected_bus", text(selected != SED_BUS_NONE ? sed_bus_name(selected) : NULL));
    set(object, "vdd_v", rounded_if(true, config->supply.vdd));
    double fastest = report->result->timing.fastest_hz;
    set(object, "fastest_hz", rounded_if(fastest != 0, fastest));
    set(object, "engine", text(word_engine(config->engine)));
    set(object, "strict", json_boolean(config->strict));
    return object;
}

static json_t *bindings(const struct report *report)
{
    json_t *array = json_array();
    for (size_t i = 0; i < report->binding_count; i++) {
        const struct binding_row *row = &report->bindings[i];
        json_t *object = json_object();
        set(object, "chip", chip_or_null(row->chip));
        set(object, "pin", text(row->pin));
        set(object, "signal", text(row->signal));
        set(object, "how", text(row->how));
        json_array_append_new(array, object);
    }
    return array;
}

static json_t *accesses(const struct access_counts *counts)
{
    json_t *object = json_object();
    set(object, "commands", count(counts->commands));
    set(object, "data", count(counts->data));
    set(object, "reads", count(counts->reads));
    return object;
}

static json_t *lockstep(const struct report *report)
{
    if (report->config->engine != ENGINE_BOTH) {
        return json_null();
    }
    const struct lockstep_counts *counts = &report->result->lockstep;
    json_t *object = json_object();
    set(object, "reads", count(counts->reads));
    set(object, "lines", count(counts->lines));
    set(object, "lines_skipped", count(counts->lines_skipped));
    set(object, "tolerated_dots", count(counts->tolerated_dots));
    set(object, "system_clocks", count(counts->system_clocks));
    set(object, "catch_ups", count(counts->catch_ups));
    return object;
}

static json_t *fpga(const struct port_counts *counts)
{
    if (counts == NULL) {
        return json_null();
    }
    json_t *object = json_object();
    set(object, "device", text(counts->device));
    set(object, "accesses", count(counts->accesses));
    set(object, "reads", count(counts->reads));
    set(object, "dots", count(counts->dots));
    return object;
}

/* NAME_ns is always there. A rate or a duty has null in it, and its value in a field beside it. */
static void set_measure(json_t *object, const char *name, enum sed_symbol symbol, json_t *value)
{
    static const char *const suffixes[] = {
        [SED_UNIT_NS] = "ns", [SED_UNIT_HZ] = "hz", [SED_UNIT_PERCENT] = "percent"};
    char key[32];
    snprintf(key, sizeof key, "%s_ns", name);
    set(object, key, json_null());
    snprintf(key, sizeof key, "%s_%s", name, suffixes[sed_symbol_info(symbol)->unit]);
    set(object, key, value);
}

static json_t *violation(const struct violation *first)
{
    json_t *object = json_object();
    set(object, "chip", json_integer(first->chip));
    set(object, "from_ns", thousandths(first->from));
    set(object, "time_ns", thousandths(first->to));
    set_measure(object, "measured", first->symbol, thousandths(first->measured));
    set_measure(object, "limit", first->symbol, thousandths(first->limit));
    return object;
}

static json_t *timing_row(const struct timing_row *row)
{
    struct sed_limit limit = row->limit;
    bool measured = row->checked != 0;
    json_t *object = json_object();
    set(object, "symbol", text(sed_symbol_info(row->symbol)->name));
    set(object, "description", text(sed_symbol_info(row->symbol)->description));
    set(object, "status", text(timing_status_name(row->status)));
    set(object, "source", text(timing_source_name(row->source)));
    set_measure(object, "min", row->symbol, thousandths_if(limit.min != SED_NO_MIN, limit.min));
    set_measure(object, "max", row->symbol, thousandths_if(limit.max != SED_NO_MAX, limit.max));
    set_measure(object, "worst", row->symbol, thousandths_if(measured, row->worst));
    set_measure(object, "margin", row->symbol, thousandths_if(measured, row->margin));
    set(object, "worst_time_ns", thousandths_if(measured, row->worst_time));
    set(object, "checked", count(row->checked));
    set(object, "skipped", count(row->skipped));
    set(object, "violations", count(row->violations));
    set(object, "unresolved", count(row->unresolved));
    set(object, "waived", json_boolean(row->waived));
    set(object, "first_violation", row->violations != 0 ? violation(&row->first) : json_null());
    return object;
}

static json_t *timing(const struct timing_summary *summary)
{
    json_t *array = json_array();
    for (unsigned i = 0; i < summary->row_count; i++) {
        json_array_append_new(array, timing_row(&summary->rows[i]));
    }
    return array;
}

static json_t *grades(const struct sed_part *part, const struct timing_summary *summary)
{
    json_t *array = json_array();
    for (unsigned grade = 0; grade < sed_grade_count(part); grade++) {
        enum timing_status status =
            summary->row_count != 0 ? summary->at_grade[grade] : TIMING_NOT_EXERCISED;
        json_t *object = json_object();
        set(object, "min_v", thousandths(sed_grade_at(part, grade).min_millivolts));
        set(object, "max_v", thousandths(sed_grade_at(part, grade).max_millivolts));
        set(object, "in_use", json_boolean(grade == summary->grade && !summary->no_table));
        set(object, "status", text(timing_status_name(status)));
        json_array_append_new(array, object);
    }
    return array;
}

static json_t *causes(const struct finding_cause *cause, unsigned cause_count)
{
    json_t *array = json_array();
    for (; cause_count > 0; cause_count--, cause++) {
        json_t *object = json_object();
        set(object, "code", text_if_any(cause->code));
        set(object, "time_ns", thousandths(cause->time));
        set(object, "count", count(cause->count));
        set(object, "chip", chip_or_null(cause->chip));
        set(object, "waived", json_boolean(cause->waived));
        set(object, "message", text(cause->message));
        json_array_append_new(array, object);
    }
    return array;
}

static json_t *finding_ids(finding_set ids)
{
    json_t *array = json_array();
    for (enum finding_id id = 0; id < FINDING_COUNT; id++) {
        if ((ids & FINDING_BIT(id)) != 0) {
            json_array_append_new(array, text(finding_name(id)));
        }
    }
    return array;
}

static json_t *findings(const struct board_result *result)
{
    json_t *array = json_array();
    for (unsigned i = 0; i < result->finding_count; i++) {
        const struct finding *finding = &result->findings[i];
        json_t *object = json_object();
        set(object, "id", text(finding_name(finding->id)));
        set(object, "severity", text(word_severity(finding)));
        set(object, "time_ns", thousandths(finding->time));
        set(object, "count", count(finding->count));
        set(object, "chip", chip_or_null(finding->chip));
        set(object, "waived", json_boolean(finding->waived));
        set(object, "message", text(finding->message));
        set(object, "causes", causes(&result->causes[finding->first_cause], finding->cause_count));
        set(object, "explains", finding_ids(finding->explains));
        json_array_append_new(array, object);
    }
    return array;
}

static void set_contrast(json_t *object, const struct contrast *contrast,
                         struct contrast_setting setting)
{
    set(object, "ratio", count_if(contrast->has_ratio, setting.ratio));
    set(object, "volume", count_if(contrast->has_volume, setting.volume));
}

static json_t *setting_for_vop(const struct contrast *contrast)
{
    if (!contrast->reaches_vop) {
        return json_null();
    }
    json_t *object = json_object();
    set_contrast(object, contrast, contrast->for_vop);
    set(object, "lcd_v", rounded_if(true, contrast->for_vop.volts));
    return object;
}

static json_t *supply(const struct report *report)
{
    const struct sed_supply *lcd = &report->result->supply;
    const struct contrast *contrast = &report->result->contrast;
    static const char *const ranges[] = {[SED_SUPPLY_OFF] = "off",
                                         [SED_SUPPLY_IN_RANGE] = "in range",
                                         [SED_SUPPLY_OUT_OF_RANGE] = "out of range",
                                         [SED_SUPPLY_PAST_MAXIMUM] = "past maximum"};
    bool on = lcd->range != SED_SUPPLY_OFF;
    json_t *object = json_object();
    set(object, "status", text(ranges[lcd->range]));
    set(object, "external", json_boolean(lcd->external));
    set(object, "duty", count(lcd->duty));
    set(object, "bias", count(lcd->bias));
    set(object, "vout_v", rounded_if(lcd->vout != 0, lcd->vout));
    set(object, "limited_by_vout", json_boolean(lcd->limited_by_booster));
    bool positive = report->config->chips[0].part->positive;
    for (unsigned level = 0; level < SED_LEVEL_COUNT; level++) {
        bool is_supply_rail = level == (positive ? SED_V5 : SED_VDD);
        set(object, word_phrase("v%u_v", level).text,
            rounded_if(on && !is_supply_rail, lcd->volts[level]));
    }
    set(object, "lcd_v", rounded_if(on, lcd->lcd_volts));
    set(object, "on_rms_v", rounded_if(on, lcd->on_rms));
    set(object, "off_rms_v", rounded_if(on, lcd->off_rms));
    set_contrast(object, contrast, contrast->now);
    set(object, "vop_v", rounded_if(report->config->vop != 0, report->config->vop));
    set(object, "for_vop", setting_for_vop(contrast));
    return object;
}

static json_t *picture(const struct report *report)
{
    const struct picture *seen = report->picture;
    if (seen == NULL) {
        return json_null();
    }
    json_t *object = json_object();
    set(object, "width", count(seen->width));
    set(object, "height", count(seen->height));
    set(object, "lit_dots", count(picture_count_lit(seen)));
    set(object, "frame_hz", rounded_if(report->result->frame_hz != 0, report->result->frame_hz));
    set(object, "indicator", text(seen->indicator_mode));
    set(object, "indicator_lit", json_boolean(seen->indicator));
    set(object, "expected", text(report->expected));
    return object;
}

static json_t *screens(const struct screen_files *files)
{
    json_t *array = json_array();
    for (unsigned i = 0; files != NULL && i < files->count; i++) {
        json_t *object = json_object();
        set(object, "time_ns", thousandths(files->files[i].time));
        set(object, "file", text(files->files[i].path));
        json_array_append_new(array, object);
    }
    return array;
}

static json_t *notes(const struct report *report)
{
    struct notes worded = word_notes(report);
    json_t *array = json_array();
    for (unsigned i = 0; i < worded.count; i++) {
        json_array_append_new(array, text(worded.list[i].text));
    }
    return array;
}

void report_json(FILE *out, const struct report *report)
{
    const struct board_result *result = report->result;
    json_t *root = json_object();
    set(root, "schema", json_integer(SCHEMA));
    set(root, "version", text(SEDLCD_VERSION));
    set(root, "verdict", text(result->passed ? "pass" : "fail"));
    set(root, "simulated_ns", thousandths(result->simulated));
    set(root, "input", input(report));
    set(root, "board", board(report));
    set(root, "bindings", bindings(report));
    set(root, "accesses", accesses(&result->accesses));
    set(root, "lockstep", lockstep(report));
    set(root, "fpga", fpga(report->fpga));
    set(root, "timing", timing(&result->timing));
    set(root, "too_fast", text_if_any(result->timing.too_fast));
    set(root, "grades", grades(report->config->chips[0].part, &result->timing));
    set(root, "findings", findings(result));
    set(root, "notes", notes(report));
    set(root, "supply", supply(report));
    set(root, "picture", picture(report));
    const struct records *records =
        report->records != NULL ? report->records : &(struct records){0};
    set(root, "screen_count", count_if(records->screens != NULL, records->screen_count));
    set(root, "screens", screens(records->files));
    set(root, "replay", text(report->replay));
    json_dumpf(root, out, JSON_INDENT(2) | JSON_REAL_PRECISION(SIGNIFICANT_DIGITS));
    putc('\n', out);
    json_decref(root);
}
