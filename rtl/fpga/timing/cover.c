#include "rtl/fpga/timing/cover.h"

#include "rtl/fpga/timing/plan.h"

/* What one bitstream can serve. */
struct setting {
    enum sed_bus bus; /* SED_BUS_NONE if no strap selects it */
    unsigned grades;
};

static bool are_alike(const struct sed_part *a, const struct sed_part *b)
{
    return a->ac == b->ac && a->pins == b->pins;
}

/* Takes each grade into the bitstream of the one before, if the same delays can suit both. */
static size_t add_settings(struct setting *settings, const struct sed_part *part, enum sed_bus bus)
{
    struct build build = {.part = part};
    build.straps =
        sed_pins_default(part, bus != SED_BUS_NONE ? bus : sed_part_default_bus(part), true);
    size_t count = 0;
    for (unsigned grade = 0; grade < sed_grade_count(part); grade++) {
        build.grades |= 1U << grade;
        if (count == 0 || !plan_delays(&build, NULL).feasible) {
            build.grades = 1U << grade;
            count++;
        }
        settings[count - 1] = (struct setting){bus, build.grades};
    }
    return count;
}

static size_t find_settings(struct setting *settings, const struct sed_part *part)
{
    if ((part->pins & SED_PS) == 0) {
        return add_settings(settings, part, SED_BUS_NONE);
    }
    size_t count = 0;
    for (enum sed_bus bus = 0; bus < SED_BUS_COUNT; bus++) {
        count += add_settings(settings + count, part, bus);
    }
    return count;
}

static void print_board(FILE *out, const struct sed_part *part, struct setting setting, bool panel)
{
    fprintf(out, "%s.%s", part->name, panel ? "panel" : "vga");
    if (setting.bus != SED_BUS_NONE) {
        fprintf(out, ".%s", sed_bus_name(setting.bus));
    }
    for (unsigned grade = 0; grade < sed_grade_count(part); grade++) {
        unsigned millivolts = sed_grade_at(part, grade).min_millivolts;
        if ((setting.grades >> grade & 1) != 0) {
            fprintf(out, ".vdd%uv%02u", millivolts / 1000, millivolts % 1000 / 10);
        }
    }
    fputc('\n', out);
}

/* The parts that are like the one at `first` take its settings in turn. The second gets a panel. */
static void print_alike(FILE *out, size_t first)
{
    struct setting settings[SED_BUS_COUNT * SED_MAX_GRADES] = {0};
    size_t count = find_settings(settings, sed_part_at(first));
    size_t boards = 0;
    const struct sed_part *part = sed_part_at(first);
    for (size_t i = first; i < sed_part_count() || boards < count; i++) {
        if (i < sed_part_count() && !are_alike(part, sed_part_at(i))) {
            continue;
        }
        part = i < sed_part_count() ? sed_part_at(i) : part;
        print_board(out, part, settings[boards < count ? boards : 0], boards == 1);
        boards++;
    }
}

void cover_print(FILE *out)
{
    for (size_t i = 0; i < sed_part_count(); i++) {
        size_t first = 0;
        while (!are_alike(sed_part_at(first), sed_part_at(i))) {
            first++;
        }
        if (first == i) {
            print_alike(out, i);
        }
    }
}
