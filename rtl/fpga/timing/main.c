/* check-pins: plans a board's delays, and holds its routed pin timing against its part's AC limits.
 * Exits with 0 if every limit is met, 1 if not, and 2 for an unusable call or SDF. */
#include "rtl/fpga/timing/budget.h"
#include "rtl/fpga/timing/cover.h"
#include "rtl/fpga/timing/plan.h"

#include <stdio.h>
#include <string.h>

enum status { MET, NOT_MET, UNUSABLE };

static const char USAGE[] = "usage: check-pins [--shifter FASTEST,SLOWEST,SKEW,TURN] "
                            "(BOARD FILE.sdf | BOARD --plan | --boards)";

static void print_heading(const struct build *build, struct sed_grade grade,
                          const struct shifter *shifter)
{
    printf("%s at %g to %g V\n", build->part->name, grade.min_millivolts / 1000.0,
           grade.max_millivolts / 1000.0);
    const struct sed_part *limits = build_limits_of(build);
    if (limits != build->part) {
        printf("held to the serial limits of %s: no board can meet its own window of 0 ns for A0\n",
               limits->name);
    }
    printf("level shifters, %s: in %g to %g ns, out %g to %g, on %g, off %g, assumed skew %g\n",
           shifter->source, shifter->in.early, shifter->in.late, shifter->out.early,
           shifter->out.late, shifter->turn_on.late, shifter->turn_off.late, shifter->skew);
    printf("%-7s %-24s %8s   limit\n", "symbol", "", "board");
}

static enum status print_figures(const struct budget *budget)
{
    enum status status = MET;
    for (unsigned i = 0; i < budget->count; i++) {
        const struct figure *figure = &budget->figures[i];
        bool met =
            figure->at_least ? figure->value >= figure->limit : figure->value <= figure->limit;
        printf("%-7s %-24s %8.1f %s %4.0f ns  %s\n", figure->symbol, figure->description,
               figure->value, figure->at_least ? ">=" : "<=", figure->limit,
               met ? "met" : "FAILED");
        status = met ? status : NOT_MET;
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

static enum status check(const struct build *build, const struct shifter *own, const char *path,
                         struct error *error)
{
    struct sdf sdf;
    enum status status = sdf_read(&sdf, path, error) ? MET : UNUSABLE;
    for (unsigned grade = 0; grade < SED_MAX_GRADES && status != UNUSABLE; grade++) {
        if ((build->grades >> grade & 1) == 0) {
            continue;
        }
        struct sed_grade supply = sed_grade_at(build->part, grade);
        struct shifter shifter = own != NULL ? *own : shifter_for_grade(supply);
        struct budget budget;
        budget_measure(&budget, &sdf, build, grade, &shifter);
        if (all_paths_found(&budget, path, error)) {
            print_heading(build, supply, &shifter);
            status = print_figures(&budget) == MET ? status : NOT_MET;
        } else {
            status = UNUSABLE;
        }
    }
    sdf_free(&sdf);
    return status;
}

/* As arguments for Yosys's chparam. */
static enum status print_plan(const struct build *build, const struct shifter *own,
                              struct error *error)
{
    struct plan plan = plan_delays(build, own);
    if (!plan.feasible && (build->grades & (build->grades - 1)) != 0) {
        fail(error, "no one bitstream can meet the release times of all those supplies");
        return UNUSABLE;
    }
    printf("-set WRITE_CELLS %u -set READ_CELLS %u -set RELEASE_CELLS %u\n", plan.write_cells,
           plan.read_cells, plan.release_cells);
    return MET;
}

static enum status run(int count, char **words, struct error *error)
{
    struct shifter shifter;
    const struct shifter *own = NULL;
    if (count > 2 && strcmp(words[0], "--shifter") == 0) {
        if (!shifter_parse(&shifter, words[1], error)) {
            return UNUSABLE;
        }
        own = &shifter;
        words += 2;
        count -= 2;
    }
    if (count == 1 && strcmp(words[0], "--boards") == 0) {
        cover_print(stdout);
        return MET;
    }
    if (count != 2) {
        fail(error, USAGE);
        return UNUSABLE;
    }
    struct build build;
    if (!build_parse(&build, words[0], error)) {
        return UNUSABLE;
    }
    return strcmp(words[1], "--plan") == 0 ? print_plan(&build, own, error)
                                           : check(&build, own, words[1], error);
}

int main(int argc, char **argv)
{
    struct error error;
    enum status status = run(argc - 1, argv + 1, &error);
    if (status == UNUSABLE) {
        fprintf(stderr, "check-pins: %s\n", error.message);
    }
    return status;
}
