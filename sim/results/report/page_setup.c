/* The sections of the text report about the board: what is on it, and its LCD supply. */
#include "sim/results/report/page.h"

#include <string.h>

static void put_input(const struct page *page)
{
    const struct report *report = page->report;
    sed_time period = page->config->resolution;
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
        page_item(page, "Input", "%s (%s)", report->input, kind.text);
    }
}

static void put_engine(const struct page *page)
{
    struct pad_delays pads = page->report->pads;
    if (page->config->engine == ENGINE_MODEL) {
        page_item(page, "Engine", "the model alone");
        return;
    }
    page_item(page, "Engine", "%s; pad delays: access %s, release %s, frame %s",
              page->config->engine == ENGINE_BOTH ? "RTL and model" : "the RTL alone",
              format_time(pads.access).text, format_time(pads.release).text,
              format_time(pads.frame).text);
}

static void put_preset(const struct page *page)
{
    struct sentence bytes = {""};
    for (unsigned i = 0; i < page->config->preset_count; i++) {
        sentence_add(&bytes, "%s%02X", i > 0 ? " " : "", page->config->preset[i]);
    }
    if (page->config->preset_count != 0) {
        page_item(page, "Preset", "%s", bytes.text);
    }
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

static void put_levels(const struct page *page, const char *label, const char *how)
{
    struct sentence levels = {""};
    for (size_t i = 0; i < page->report->binding_count; i++) {
        const struct binding_row *row = &page->report->bindings[i];
        if (strcmp(row->how, how) == 0) {
            sentence_add(&levels, " %s=%s", pin_name(row).text, row->signal);
        }
    }
    if (levels.text[0] != '\0') {
        page_item(page, label, "%s", levels.text + 1);
    }
}

static void put_bindings(const struct page *page)
{
    const char *label = "Pins";
    for (size_t i = 0; i < page->report->binding_count; i++) {
        const struct binding_row *row = &page->report->bindings[i];
        if (strcmp(row->how, "tied") != 0 && strcmp(row->how, "resting") != 0) {
            page_item(page, label, "%-7s = %s (%s)", pin_name(row).text, row->signal, row->how);
            label = "";
        }
    }
    put_levels(page, "Tied", "tied");
    put_levels(page, "Resting", "resting");
}

void page_setup(const struct page *page)
{
    const struct board_config *config = page->config;
    struct sentence bus = {""};
    sentence_add(&bus, "%s bus", sed_bus_name(config->bus));
    if (page->result->bus != config->bus) {
        sentence_add(&bus, " (the chip has selected %s)", sed_bus_name(page->result->bus));
    }
    page_heading(page, "Set-up", "");
    put_input(page);
    page_item(page, "Board", "%s, %s, VDD %g V", word_parts(config).text, bus.text,
              config->supply.vdd);
    put_engine(page);
    put_preset(page);
    put_bindings(page);
    putc('\n', page->out);
}

void page_supply(const struct page *page)
{
    const struct sed_supply *supply = &page->result->supply;
    if (supply->range == SED_SUPPLY_OFF) {
        page_heading(page, "LCD supply", "off");
        putc('\n', page->out);
        return;
    }
    struct sentence remark = {""};
    sentence_add(&remark, "%s, 1/%u duty, 1/%u bias", supply->external ? "external" : "on-chip",
                 supply->duty, supply->bias);
    page_heading(page, "LCD supply", remark.text);

    struct sentence levels = {""};
    for (unsigned level = SED_V1; level <= SED_V5; level++) {
        sentence_add(&levels, "%s %.2f V%s", sed_level_name(level), supply->volts[level],
                     level < SED_V5 ? ", " : "");
    }
    page_item(page, "Levels", "%s", levels.text);
    if (supply->vout != 0) {
        page_item(page, "VOUT", "%.2f V%s", supply->vout,
                  supply->limited_by_booster ? ", which limits V5" : "");
    }
    page_item(page, "RMS", "on %.3f V, off %.3f V, ratio %.3f", supply->on_rms, supply->off_rms,
              supply->on_rms / supply->off_rms);
    if (supply->range != SED_SUPPLY_IN_RANGE) {
        page_item(page, "Range", "%s at %.2f V is past its %s of %.2f V", supply->range_signal,
                  supply->range_volts,
                  supply->range == SED_SUPPLY_PAST_MAXIMUM ? "absolute maximum" : "operating limit",
                  supply->range_limit);
    }
    putc('\n', page->out);
}
