#include "sim/front/cli/parts.h"

#include "sim/base/output.h"
#include "sim/results/report/wording.h"

#include <jansson.h>

#define PART_COLUMNS "%-17s%-9s%4s%5s  %-6s%-12s%-18s%s\n"

static void put_part(const struct sed_part *part)
{
    struct sentence segments = {""};
    struct sentence commons = {""};
    struct sentence duty = {""};
    struct sentence buses = {""};
    struct sentence grades = {""};
    sentence_add(&segments, "%u", part->segments);
    sentence_add(&commons, "%u%s", part->commons, part->has_coms ? "+S" : "");
    sentence_add(&duty, "1/%u", part->duty);
    for (enum sed_bus bus = 0; bus < SED_BUS_COUNT; bus++) {
        if (sed_part_has_bus(part, bus)) {
            sentence_add(&buses, "%s ", sed_bus_name(bus));
        }
    }
    for (unsigned grade = 0; grade < sed_grade_count(part); grade++) {
        sentence_add_item(&grades, word_grade(part, grade).text);
    }
    printf(PART_COLUMNS, part->name, part->series, segments.text, commons.text, duty.text,
           part->oscillator_hz != 0 ? format_rate(part->oscillator_hz, "Hz").text : "none",
           buses.text, grades.text);
}

static void put_parts(bool compatible, bool metal_option)
{
    printf(PART_COLUMNS, "Part", "Family", "SEG", "COM", "Duty", "Oscillator", "Buses", "Grades");
    for (size_t i = 0; i < sed_part_count(); i++) {
        const struct sed_part *part = sed_part_at(i);
        if (part->compatible == compatible && part->metal_option == metal_option) {
            put_part(part);
        }
    }
}

static void put_tables(void)
{
    put_parts(false, false);
    puts("\n+S is COMS, the common of the icon row. The duty is the one after a reset.\n\n"
         "Other makers' compatible chips. Where pins select the duty, --duty does.\n");
    put_parts(true, false);
    puts("\nThe SED1500's other metal options. A split part drives half of the rows, and its slave "
         "the rest.\n");
    put_parts(false, true);
}

static json_t *part_as_json(const struct sed_part *part)
{
    json_t *buses = json_array();
    json_t *duties = json_array();
    json_t *grades = json_array();
    json_t *straps = json_array();
    for (enum sed_bus bus = 0; bus < SED_BUS_COUNT; bus++) {
        if (sed_part_has_bus(part, bus)) {
            json_array_append_new(buses, json_string(sed_bus_name(bus)));
        }
    }
    for (unsigned duty = SED_MAX_COMMONS + 1; part->duty_by_pins && duty > 0; duty--) {
        if (sed_part_at_duty(part, duty) != NULL) {
            json_array_append_new(duties, json_integer(duty));
        }
    }
    for (unsigned grade = 0; grade < sed_grade_count(part); grade++) {
        struct sed_grade range = sed_grade_at(part, grade);
        json_array_append_new(grades, json_pack("{sfsf}", "min_vdd", range.min_millivolts / 1000.0,
                                                "max_vdd", range.max_millivolts / 1000.0));
    }
    for (unsigned bit = 0; bit < SED_PIN_COUNT; bit++) {
        if ((part->pins & SED_STRAPS & SED_BIT(bit)) != 0) {
            json_array_append_new(straps,
                                  json_string(sed_pin_name(part, SED_BUS_8080, SED_BIT(bit))));
        }
    }
    return json_pack("{ss ss sb sb si si sb si so si so so so}", "name", part->name, "family",
                     part->series, "compatible", part->compatible, "metal_option",
                     part->metal_option, "segments", part->segments, "commons", part->commons,
                     "has_coms", part->has_coms, "duty", part->duty, "duties_by_pins", duties,
                     "oscillator_hz", part->oscillator_hz, "buses", buses, "straps", straps,
                     "grades", grades);
}

bool list_parts(const char *json_path, struct error *error)
{
    if (json_path == NULL) {
        put_tables();
        return true;
    }
    struct output output;
    if (!output_open(&output, json_path, error)) {
        return false;
    }
    json_t *parts = json_array();
    for (size_t i = 0; i < sed_part_count(); i++) {
        json_array_append_new(parts, part_as_json(sed_part_at(i)));
    }
    json_dumpf(parts, output.file, JSON_INDENT(2) | JSON_REAL_PRECISION(6));
    putc('\n', output.file);
    json_decref(parts);
    return output_commit(&output, error);
}
