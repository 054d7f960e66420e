/* Holds a routed board's pin timing against the part's fastest grade.
 * Exits with 0 if all that is required is met, 1 if not, and 2 for an unusable call or SDF. */
#include "tb/hardware/fpga/budget.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum status { MET, NOT_MET, UNUSABLE };

static const struct shifter USUAL_SHIFTER = {.fastest = 1, .slowest = 7, .skew = 1, .turn = 12};

static bool parse_shifter(const char *text, struct shifter *shifter, struct error *error)
{
    double *fields[] = {&shifter->fastest, &shifter->slowest, &shifter->skew, &shifter->turn};
    const char *next = text;
    for (int i = 0; i < 4; i++) {
        char *end = NULL;
        *fields[i] = strtod(next, &end);
        if (end == next || *end != (i < 3 ? ',' : '\0') || !isfinite(*fields[i]) ||
            *fields[i] < 0) {
            return fail(error, "'%s' is not four times in ns: fastest,slowest,skew,turn", text);
        }
        next = end + 1;
    }
    return true;
}

static bool parse_arguments(int argc, char **argv, struct build *build, struct shifter *shifter,
                            struct error *error)
{
    bool has_shifter = argc == 5 && strcmp(argv[1], "--shifter") == 0;
    if (argc != 3 && !has_shifter) {
        return fail(error,
                    "usage: check-pins [--shifter FASTEST,SLOWEST,SKEW,TURN] BOARD FILE.sdf");
    }
    *shifter = USUAL_SHIFTER;
    return build_parse(build, argv[argc - 2], error) &&
           (!has_shifter || parse_shifter(argv[2], shifter, error));
}

static enum status report(const struct budget *budget, const struct shifter *shifter)
{
    printf("level shifters: %g to %g ns, skew %g ns, turn-around %g ns\n", shifter->fastest,
           shifter->slowest, shifter->skew, shifter->turn);
    printf("%-7s %-24s %8s   limit\n", "symbol", "", "board");

    enum status status = MET;
    for (unsigned i = 0; i < budget->count; i++) {
        const struct figure *figure = &budget->figures[i];
        bool met =
            figure->at_least ? figure->value >= figure->limit : figure->value <= figure->limit;
        printf("%-7s %-24s %8.1f %s %4.0f ns  %s\n", figure->symbol, figure->description,
               figure->value, figure->at_least ? ">=" : "<=", figure->limit,
               met                ? "met"
               : figure->required ? "FAILED"
                                  : "not met");
        status = !met && figure->required ? NOT_MET : status;
    }
    return status;
}

/* A figure with no path would pass every limit. */
static bool all_paths_found(const struct budget *budget, const char *path, struct error *error)
{
    for (unsigned i = 0; i < budget->count; i++) {
        const struct figure *figure = &budget->figures[i];
        if (!isfinite(figure->value)) {
            return fail(error, "%s: no path gives %s (%s)", path, figure->symbol,
                        figure->description);
        }
    }
    return true;
}

int main(int argc, char **argv)
{
    struct error error;
    struct build build = {0};
    struct shifter shifter = {0};
    struct sdf sdf = {0};
    struct budget budget;
    const char *path = argv[argc - 1];
    bool ok = parse_arguments(argc, argv, &build, &shifter, &error) && sdf_read(&sdf, path, &error);
    if (ok) {
        budget_draw_up(&budget, &sdf, &build, &shifter);
        ok = all_paths_found(&budget, path, &error);
    }
    sdf_free(&sdf);
    if (!ok) {
        fprintf(stderr, "check-pins: %s\n", error.message);
        return UNUSABLE;
    }
    return report(&budget, &shifter);
}
