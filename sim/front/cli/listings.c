#include "sim/front/cli/listings.h"

#include "sim/results/report/wording.h"
#include "sim/sources/capture/capture.h"

#define PART_COLUMNS "%-17s%-9s%4s%5s  %-6s%-12s%-18s%s\n"
#define LIMIT_COLUMNS "  %-7s%-26s%-12s"
#define GRADE_COLUMN "%19s"

static void put_part(const struct sed_part *part)
{
    struct sentence segments = {""};
    struct sentence commons = {""};
    struct sentence duty = {""};
    struct sentence buses = {""};
    struct sentence supply = {""};
    sentence_add(&segments, "%u", part->segments);
    sentence_add(&commons, "%u%s", part->commons, part->has_coms ? "+S" : "");
    sentence_add(&duty, "1/%u", part->duty);
    for (enum sed_bus bus = 0; bus < SED_BUS_COUNT; bus++) {
        if (sed_part_has_bus(part, bus)) {
            sentence_add(&buses, "%s ", sed_bus_name(bus));
        }
    }
    for (unsigned grade = 0; grade < sed_grade_count(part); grade++) {
        sentence_add(&supply, "%s%s", grade > 0 ? ", " : "", word_grade(part, grade).text);
    }
    printf(PART_COLUMNS, part->name, sed_family_name(part->family), segments.text, commons.text,
           duty.text,
           part->oscillator_hz != 0 ? format_rate(part->oscillator_hz, "Hz").text : "none",
           buses.text, supply.text);
}

static void put_parts(bool metal_options)
{
    printf(PART_COLUMNS, "Part", "Family", "SEG", "COM", "Duty", "Oscillator", "Buses", "Grades");
    for (size_t i = 0; i < sed_part_count(); i++) {
        if (sed_part_at(i)->metal_option == metal_options) {
            put_part(sed_part_at(i));
        }
    }
}

void list_parts(void)
{
    put_parts(false);
    puts("\n+S is COMS, the common of the icon row. The duty is the one after a reset.\n\n"
         "The SED1500's other metal options. A split part drives half of the rows, and its slave "
         "the rest.\n");
    put_parts(true);
}

/* The grades from `first` to before `end`. */
struct grades {
    unsigned first;
    unsigned end;
};

static void put_limit(const struct sed_part *part, struct grades grades, enum sed_symbol symbol)
{
    static const char *const sides[] = {[SED_SIDE_HOST] = "host",
                                        [SED_SIDE_CHIP] = "chip",
                                        [SED_SIDE_CLOCK] = "clock",
                                        [SED_SIDE_NOT_CHECKED] = "not checked"};
    const struct sed_symbol_info *info = sed_symbol_info(symbol);
    printf(LIMIT_COLUMNS, info->name, info->description, sides[info->side]);
    for (unsigned grade = grades.first; grade < grades.end; grade++) {
        struct sed_limit limit;
        bool exists = sed_limit_find(part, grade, symbol, &limit);
        printf(GRADE_COLUMN, exists ? word_limit(symbol, limit).text : "-");
    }
    putchar('\n');
}

static void put_limits(const struct sed_part *part, struct grades grades, enum sed_bus bus)
{
    if (bus == SED_BUS_NONE) {
        printf("%s, on any bus\n", part->name);
    } else {
        printf("%s, %s bus\n", part->name, sed_bus_name(bus));
    }
    printf(LIMIT_COLUMNS, "Symbol", "Parameter", "Met by");
    for (unsigned grade = grades.first; grade < grades.end; grade++) {
        printf(GRADE_COLUMN, word_grade(part, grade).text);
    }
    putchar('\n');
    for (enum sed_symbol symbol = 0; symbol < SED_SYMBOL_COUNT; symbol++) {
        struct sed_limit limit;
        if (sed_symbol_info(symbol)->bus == bus &&
            sed_limit_find(part, grades.first, symbol, &limit)) {
            put_limit(part, grades, symbol);
        }
    }
}

bool list_timing(const struct run_options *options, struct error *error)
{
    struct board_config config = options->config;
    if (config.chip_count > 1) {
        return fail(error, "timing lists one part at a time");
    }
    if (config.bus == SED_BUS_NONE) {
        config.bus = SED_BUS_8080;
    }
    if (!board_config_check(&config, error)) {
        return false;
    }
    const struct sed_part *part = config.chips[0].part;
    struct grades grades = {0, sed_grade_count(part)};
    if (options->vdd_given) {
        sed_grade_find(part, config.supply.vdd, &grades.first);
        grades.end = grades.first + 1;
    }
    for (enum sed_bus bus = 0; bus < SED_BUS_COUNT; bus++) {
        if (sed_part_has_bus(part, bus) &&
            (options->config.bus == SED_BUS_NONE || bus == config.bus)) {
            put_limits(part, grades, bus);
            putchar('\n');
        }
    }
    put_limits(part, grades, SED_BUS_NONE);
    return true;
}

bool list_signals(const struct run_options *options, struct error *error)
{
    struct source *source = source_open(options->input, error);
    if (source == NULL) {
        return false;
    }
    struct capture *capture = NULL;
    if (source_format(source) == SOURCE_SCRIPT) {
        fail(error, "%s: not a VCD, FST, CSV or sigrok capture; a script has no signals",
             source_name(source));
    } else {
        capture = capture_open(source, error);
    }
    bool listed = capture != NULL && capture_print_signals(capture, stdout, error);
    if (capture != NULL) {
        capture_close(capture);
    }
    source_close(source);
    return listed;
}
