#include "rtl/fpga/timing/shifter.h"

#include "sim/base/memory.h"

#include <limits.h>
#include <math.h>
#include <stdlib.h>

/* From IceStorm's timings_up5k.txt: IO_PAD and PRE_IO, which the SDF leaves out. */
static const struct window INPUT_PAD = {0.72, 1.08};
static const struct window OUTPUT_PAD = {2.11, 3.13};

/* TI's SCES584C, section 6.9: VCCA is 3.3 V, and each row is a column of that table. */
static const struct column {
    struct sed_grade vccb;
    struct window b_to_a;
    struct window a_to_b;
    struct window disable_b;
} columns[] = {
    {{1650, 1950}, {0.8, 7.2}, {1.5, 21.2}, {2.1, 29}},
    {{2300, 2700}, {0.8, 6.2}, {1.1, 8.8}, {1.7, 10.3}},
    {{3000, 3600}, {0.7, 6.1}, {0.8, 6.3}, {1.5, 8.6}},
    {{4500, 5500}, {0.6, 6.0}, {0.5, 4.4}, {0.8, 6.3}},
};
static const struct window DISABLE_A = {1.6, 8.2};

/* The datasheet gives no skew. */
static const double ASSUMED_SKEW = 1;

struct shifter shifter_for_grade(struct sed_grade grade)
{
    struct shifter shifter = {"SN74LVC8T245", NO_PATH, NO_PATH, NO_PATH, NO_PATH, ASSUMED_SKEW};
    for (size_t i = 0; i < COUNT_OF(columns); i++) {
        /* A supply between two columns takes both. */
        unsigned above = i > 0 ? columns[i - 1].vccb.max_millivolts : 0;
        unsigned below = i + 1 < COUNT_OF(columns) ? columns[i + 1].vccb.min_millivolts : UINT_MAX;
        if (grade.max_millivolts > above && grade.min_millivolts < below) {
            shifter.in = window_join(shifter.in, columns[i].b_to_a);
            shifter.out = window_join(shifter.out, columns[i].a_to_b);
            shifter.turn_off = window_join(shifter.turn_off, columns[i].disable_b);
        }
    }

    /* It times only /OE, and not DIR. The sum is TI's rule for the SN74LVC2T45 (SCES516I). */
    shifter.turn_on =
        (struct window){DISABLE_A.early + shifter.out.early, DISABLE_A.late + shifter.out.late};
    return shifter;
}

bool shifter_parse(struct shifter *shifter, const char *text, struct error *error)
{
    enum { FASTEST, SLOWEST, SKEW, TURN, COUNT };
    double ns[COUNT];
    const char *next = text;
    for (int i = 0; i < COUNT; i++) {
        char *end = NULL;
        ns[i] = strtod(next, &end);
        if (end == next || *end != (i < TURN ? ',' : '\0') || !isfinite(ns[i]) || ns[i] < 0) {
            return fail(error, "'%s' is not four times in ns: fastest,slowest,skew,turn", text);
        }
        next = end + 1;
    }
    struct window through = {ns[FASTEST], ns[SLOWEST]};
    struct window turn = {ns[FASTEST], ns[TURN]};
    *shifter = (struct shifter){"as given", through, through, turn, turn, ns[SKEW]};
    return true;
}

struct window round_trip(const struct shifter *shifter, struct window inside, struct window way_out)
{
    return (struct window){
        shifter->in.early + INPUT_PAD.early + FAST_CORNER * inside.early + OUTPUT_PAD.early +
            way_out.early,
        shifter->in.late + INPUT_PAD.late + inside.late + OUTPUT_PAD.late + way_out.late,
    };
}
