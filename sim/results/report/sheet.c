#include "sim/results/report/sheet.h"

#include "sim/results/report/wording.h"
#include "sim/setup/modules.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

static void put_item(const struct sheet *sheet, const char *label, const char *format, ...)
    PRINTF_LIKE(3);

/* An item with no text is left out. */
static void put_item(const struct sheet *sheet, const char *label, const char *format, ...)
{
    char *text = NULL;
    va_list arguments;
    va_start(arguments, format);
    int length = vasprintf(&text, format, arguments);
    va_end(arguments);
    if (length > 0) {
        sheet->item(sheet, label, text);
    }
    if (length >= 0) {
        free(text);
    }
}

static void put_input(const struct sheet *sheet)
{
    const struct report *report = sheet->report;
    sed_time period = sheet->report->config->resolution;
    struct sentence kind = {""};
    if (report->format != NULL) {
        sentence_add(&kind, "%s, ", report->format);
    }
    if (period == 0) {
        sentence_add(&kind, "exact times");
    } else {
        sentence_add(&kind, "sampled every %s, %s", format_time(period).text,
                     format_rate((double)SED_S / (double)period, "S/s").text);
    }
    if (report->input != NULL) {
        put_item(sheet, "Input", "%s (%s)", report->input, kind.text);
    }
}

static void put_engine(const struct sheet *sheet)
{
    struct pad_delays pads = sheet->report->pads;
    if (sheet->report->config->engine == ENGINE_MODEL) {
        put_item(sheet, "Engine", "the model alone");
        return;
    }
    put_item(sheet, "Engine", "%s; pad delays: access %s, release %s, frame %s",
             sheet->report->config->engine == ENGINE_BOTH ? "RTL and model" : "the RTL alone",
             format_time(pads.access).text, format_time(pads.release).text,
             format_time(pads.frame).text);
}

static void put_preset(const struct sheet *sheet)
{
    struct sentence bytes = {""};
    for (unsigned i = 0; i < sheet->report->config->preset_count; i++) {
        sentence_add(&bytes, "%s%02X", i > 0 ? " " : "", sheet->report->config->preset[i]);
    }
    put_item(sheet, "Preset", "%s", bytes.text);
}

static struct sentence pin_name(const struct binding_row *row)
{
    struct sentence name = {""};
    if (row->chip >= 0) {
        sentence_add(&name, "%d.", row->chip);
    }
    sentence_add(&name, "%s", row->pin);
    return name;
}

static void put_levels(const struct sheet *sheet, const char *label, const char *how)
{
    struct sentence levels = {""};
    for (size_t i = 0; i < sheet->report->binding_count; i++) {
        const struct binding_row *row = &sheet->report->bindings[i];
        if (strcmp(row->how, how) == 0) {
            sentence_add(&levels, " %s=%s", pin_name(row).text, row->signal);
        }
    }
    if (levels.text[0] != '\0') {
        put_item(sheet, label, "%s", levels.text + 1);
    }
}

static void put_bindings(const struct sheet *sheet)
{
    const char *label = "Pins";
    bool guessed = false;
    for (size_t i = 0; i < sheet->report->binding_count; i++) {
        const struct binding_row *row = &sheet->report->bindings[i];
        if (strcmp(row->how, "tied") != 0 && strcmp(row->how, "resting") != 0) {
            put_item(sheet, label, "%-7s = %s (%s)", pin_name(row).text, row->signal, row->how);
            label = "";
        }
        guessed |= strcmp(row->how, "guessed") == 0;
    }
    if (guessed) {
        put_item(sheet, "",
                 "Pins were guessed from how the signals behave: check them against the wiring.");
    }
    put_levels(sheet, "Tied", "tied");
    put_levels(sheet, "Resting", "resting");
}

void sheet_setup(const struct sheet *sheet)
{
    const struct board_config *config = sheet->report->config;
    struct sentence bus = {""};
    sentence_add(&bus, "%s bus", sed_bus_name(config->bus));
    if (sheet->report->result->bus != config->bus) {
        sentence_add(&bus, " (the chip has selected %s)", sed_bus_name(sheet->report->result->bus));
    }
    sheet->heading(sheet, "Set-up", "");
    put_input(sheet);
    put_item(sheet, "Board", "%s, %s, VDD %g V", word_parts(config).text, bus.text,
             config->supply.vdd);
    if (config->view.module != NULL) {
        put_item(sheet, "Module", "%s (%s)", config->view.module->name,
                 config->view.module->product);
    }
    put_engine(sheet);
    put_preset(sheet);
    put_bindings(sheet);
    fputs(sheet->ending, sheet->out);
}

static struct sentence word_setting(const struct contrast *contrast,
                                    struct contrast_setting setting)
{
    struct sentence words = {""};
    if (contrast->has_ratio) {
        sentence_add_item(&words, word_phrase("ratio %u", setting.ratio).text);
    }
    if (contrast->has_volume) {
        sentence_add_item(&words, word_phrase("volume %u", setting.volume).text);
    }
    return words;
}

static void put_contrast(const struct sheet *sheet, const struct contrast *contrast, double vop)
{
    struct sentence now = word_setting(contrast, contrast->now);
    put_item(sheet, "Contrast", "%s", now.text);
    if (vop != 0 && contrast->reaches_vop) {
        put_item(sheet, "Glass", "looks right at %g V; %s would give %.2f V", vop,
                 word_setting(contrast, contrast->for_vop).text, contrast->for_vop.volts);
    } else if (vop != 0) {
        put_item(sheet, "Glass", "looks right at %g V%s", vop,
                 now.text[0] != '\0' ? ", which no setting reaches" : "");
    }
}

void sheet_supply(const struct sheet *sheet)
{
    const struct sed_supply *supply = &sheet->report->result->supply;
    if (supply->range == SED_SUPPLY_OFF) {
        sheet->heading(sheet, "LCD supply", "off");
        fputs(sheet->ending, sheet->out);
        return;
    }
    struct sentence remark = {""};
    sentence_add(&remark, "%s, 1/%u duty, 1/%u bias", supply->external ? "external" : "on-chip",
                 supply->duty, supply->bias);
    sheet->heading(sheet, "LCD supply", remark.text);

    struct sentence levels = {""};
    const struct sed_part *part = sheet->report->config->chips[0].part;
    for (unsigned level = part->positive ? 0 : SED_V1; level < SED_LEVEL_COUNT; level++) {
        sentence_add_item(
            &levels,
            word_phrase("%s %.2f V", sed_part_level_name(part, level), supply->volts[level]).text);
    }
    put_item(sheet, "Levels", "%s", levels.text);
    if (supply->vout != 0) {
        put_item(sheet, "VOUT", "%.2f V%s", supply->vout,
                 supply->limited_by_booster
                     ? word_phrase(", which limits %s", supply->lcd_name).text
                     : "");
    }
    put_item(sheet, "RMS", "on %.3f V, off %.3f V%s", supply->on_rms, supply->off_rms,
             supply->off_rms > 0
                 ? word_phrase(", ratio %.3f", supply->on_rms / supply->off_rms).text
                 : "");
    put_contrast(sheet, &sheet->report->result->contrast, sheet->report->config->vop);
    if (supply->range != SED_SUPPLY_IN_RANGE) {
        put_item(sheet, "Range", "%s at %.2f V is past its %s of %.2f V", supply->range_signal,
                 supply->range_volts,
                 supply->range == SED_SUPPLY_PAST_MAXIMUM ? "absolute maximum" : "operating limit",
                 supply->range_limit);
    }
    fputs(sheet->ending, sheet->out);
}

static void put_lockstep(const struct sheet *sheet, const struct lockstep_counts *lockstep)
{
    if (sheet->report->config->engine == ENGINE_BOTH) {
        put_item(sheet, "Lockstep", "%s and %s compared; %s tolerated where a write raced the scan",
                 word_count(lockstep->reads, "read").text, word_count(lockstep->lines, "line").text,
                 word_count(lockstep->tolerated_dots, "dot").text);
        if (lockstep->lines_skipped != 0) {
            put_item(sheet, "", "%s skipped in a long wait, where the scan only repeats",
                     word_count(lockstep->lines_skipped, "line").text);
        }
    }
    if (lockstep->catch_ups != 0) {
        put_item(sheet, "Catch-ups", "%s the input outran the RTL, which was given extra clocks",
                 word_count(lockstep->catch_ups, "time").text);
    }
}

static void put_screens(const struct sheet *sheet, const struct records *records)
{
    struct short_text count = word_count(records->screen_count, "screen");
    if (records->files != NULL) {
        put_item(sheet, "Screens", "%s, in %s", count.text, records->files->folder);
    } else if (records->screens != NULL) {
        put_item(sheet, "Screens", "%s", count.text);
    }
}

void sheet_run(const struct sheet *sheet)
{
    const struct report *report = sheet->report;
    const struct access_counts *accesses = &report->result->accesses;
    sheet->heading(sheet, "Run", "");
    put_item(sheet, "Simulated", "%s", format_time(report->result->simulated).text);
    if (report->config->until != 0) {
        put_item(sheet, "Until", "no input is taken after %s",
                 format_time(report->config->until).text);
    }
    put_item(sheet, "Accesses", "%s, %s, %s", word_count(accesses->commands, "command byte").text,
             word_count(accesses->data, "data byte").text,
             word_count(accesses->reads, "read").text);
    put_lockstep(sheet, &report->result->lockstep);
    const struct port_counts *fpga = report->fpga;
    if (fpga != NULL) {
        put_item(sheet, "FPGA", "%s: %" PRIu64 " %s%s played; %s and %s compared", fpga->device,
                 fpga->accesses, fpga->accesses == 1 ? "access" : "accesses",
                 report->config->chip_count > 1 ? " of chip 0" : "",
                 word_count(fpga->reads, "read").text, word_count(fpga->dots, "dot").text);
    }
    if (report->records != NULL) {
        put_screens(sheet, report->records);
    }
    if (report->expected != NULL) {
        put_item(sheet, "Expected", "picture compared with %s", report->expected);
    }
    fputs(sheet->ending, sheet->out);
}
