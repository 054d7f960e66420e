#include "sim/front/cli/listings.h"

#include "model/ratings.h"
#include "sim/results/report/wording.h"
#include "sim/sources/capture/capture.h"

#define LIMIT_COLUMNS "  %-7s%-26s%-12s"
#define GRADE_COLUMN "%19s"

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
        config.bus = sed_part_default_bus(config.chips[0].part);
    }
    if (!board_config_check(&config, error)) {
        return false;
    }
    const struct sed_part *part = config.chips[0].part;
    struct grades grades = {0, sed_grade_count(part)};
    if (options->vdd_given) {
        if (sed_vdd_fit(part, config.supply.vdd) == SED_VDD_NO_TABLE) {
            return fail(error,
                        "the datasheet of %s has no AC table for %g V; leave --vdd out for those "
                        "that it has",
                        part->name, config.supply.vdd);
        }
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
        fail(error, "%s: not a VCD, FST, CSV or session file; a script has no signals",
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
