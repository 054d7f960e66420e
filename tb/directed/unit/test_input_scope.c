/* Oscilloscopes' CSV: each vendor's layout, and volts as levels and edges. */
#include "sim/sources/capture/analog.h"
#include "tb/support/stories.h"

#include <math.h>

/* A step between two samples crosses its middle half way. */
#define STEP(NAME) NAME " T=10 @0 " NAME "=0 @15 " NAME "=1 @30"

static void each_vendor_gives_the_same(void **state)
{
    (void)state;
    static const struct story stories[] = {
        /* Keysight, which may leave a row empty */
        {"x-axis,1\nsecond,Volt\n-10.00E-09,+0.0E+00\n+0.0E+00,+0.0E+00\n+10.00E-09,+3.3E+00\n+20."
         "00E-09,\n",
         STEP("ch1")},
        {"Start:,0\nXUnits:,second\nYUnits:,Volt\nTime:,12:00:00\nTime Tags (Channel 1),Channel 1\n"
         "-1e-08,0\n0,0\n1e-08,3.3\n2e-08,3.3\n",
         STEP("Channel 1")},
        /* Rigol */
        {"X,CH1,Start,Increment,\nSequence,Volt,0.000000e+00,1.0e-08\n0,0.0e+00,\n1,0.0e+00,\n2,3."
         "3e+00,\n3,3.3e+00,\n",
         STEP("CH1")},
        {"CH1,Start,Increment,\nVolt,-6e-02,1e-08\n0.000e+00,\n0.000e+00,\n3.3e+00,\n3.3e+00,\n",
         STEP("CH1")},
        {"CH1V,t0 = -5e-07, tInc = 1e-08,\n0.000e+00,,\n0.000e+00,,\n3.3e+00,,\n3.3e+00,,\n",
         STEP("CH1V")},
        {"X,CH1,\nSecond,Volt,\n-1e-08,0,\n0,0,\n1e-08,3.3,\n2e-08,3.3,\n", STEP("CH1")},
        /* Tektronix */
        {"Model,MSO54\nVertical Offset,0\nZero Index,1\nHorizontal Units,s\nVertical "
         "Units,V\nLabel,SCL\n\n"
         "TIME,CH1\n-1e-08,0\n0,0\n1e-08,3.3\n2e-08,3.3\n",
         "CH1 SCL T=10 @0 CH1=0 @15 CH1=1 @30"},
        {"Record Length,4,,-1e-08,0.0,\nSample "
         "Interval,1e-08,,0,0.0,\n,,,1e-08,3.3,\nSource,CH2,,2e-08,3.3,\n",
         STEP("CH2")},
        {"Label,SI,,Label,SCL\nVertical Units,A,,Vertical "
         "Units,V\nTIME,CH1\n-1e-08,0.0\n0,0.0\n1e-08,3.3\n2e-08,3.3\n",
         STEP("CH1")},
        /* Siglent, whose horizontal unit is the screen's */
        {"Record Length,Analog:4\nSample Interval,CH1:0.00000001\nHorizontal "
         "Units,us,,,\nSource,CH1\n"
         "Second,Value\n-1e-08,0.0\n0,0.0\n1e-08,3.3\n2e-08,3.3\n",
         STEP("CH1")},
        {"Vertical Units,CH1:mV\nSource,CH1\nSecond,Value\n-1e-08,0\n0,0\n1e-08,3300\n2e-08,3300\n",
         STEP("CH1")},
        {"Record Length,4,,Source,CH2\nSample Interval,CH2:0.00000001,,Second,Volt\n"
         "Vertical Scale,CH2:1.00,,-1e-08,0.0\nHorizontal Units,us,,0,0.0\n,,,1e-08,3.3\n"
         ",,,2e-08,3.3\n",
         STEP("CH2")},
        /* PicoScope */
        {"Time;Channel A\n(us);(mV)\n\n-0,01;0,0\n0,00;0,0\n0,01;3300,0\n0,02;3300,0\n",
         STEP("Channel A")},
    };
    ASSERT_STORIES("f.csv", stories);
}

static void times_with_too_few_digits_need_the_interval(void **state)
{
    (void)state;
    static const struct story stories[] = {
        {"Sample Interval,1e-08\nTIME,CH1\n-4.1,0.0\n-4.1,0.0\n-4.1,3.3\n-4.1,3.3\n", STEP("CH1")},
        {"TIME,CH1\n-4.1,0.0\n-4.1,0.0\n-4.1,3.3\n-4.1,3.3\n",
         "f.csv:2: the times have too few digits..."},
    };
    ASSERT_STORIES("f.csv", stories);
}

static void what_is_no_voltage_is_refused(void **state)
{
    (void)state;
    static const struct story stories[] = {
        {"x-axis,1\nsecond,Volt\n0,3.3\n1e-9,high\n",
         "f.csv:4: 'high' in column 2, '1', is no number of volts"},
        {"Time,I\n(us),(A)\n0,3.3\n", "f.csv:3: the column 'I' is in 'A', and not in volts"},
        {"Time,A\n(us),(V)\n0,0.1\n1,\xE2\x88\x9E\n",
         "f.csv:3: the column 'A' is often past the scope's range..."},
    };
    ASSERT_STORIES("f.csv", stories);
}

static void assert_levels(const struct histogram *histogram, double low, double high)
{
    struct volts levels = histogram_levels(histogram);
    assert_true(fabs(levels.low - low) < 0.01 && fabs(levels.high - high) < 0.01);
}

static void overshoot_and_crosstalk_are_no_levels(void **state)
{
    (void)state;
    struct histogram histogram = {0};
    histogram_add(&histogram, 3.3, 1000);
    histogram_add(&histogram, 4.6, 20);
    histogram_add(&histogram, 2.2, 20);
    assert_levels(&histogram, 3.3, 3.3);
    histogram_add(&histogram, 0.1, 30);
    histogram_add(&histogram, -1.2, 5);
    assert_levels(&histogram, 0.1, 3.3);
    histogram_add(&histogram, 0.1, 5000);
    assert_levels(&histogram, 0.1, 3.3);
}

static void a_small_swing_counts_only_if_it_is_clean(void **state)
{
    (void)state;
    struct histogram histogram = {0};
    histogram_add(&histogram, 0, 1000);
    histogram_add(&histogram, 0.33, 100);
    assert_levels(&histogram, 0, 0.33);
    histogram_add(&histogram, 0.17, 200);
    assert_levels(&histogram, 0, 0);
}

static void a_swing_below_ground_counts_and_undershoot_does_not(void **state)
{
    (void)state;
    struct histogram histogram = {0};
    histogram_add(&histogram, 0, 1000);
    histogram_add(&histogram, -0.6, 40);
    histogram_add(&histogram, -1.2, 20);
    assert_levels(&histogram, 0, 0);
    histogram_add(&histogram, -3.3, 200);
    assert_levels(&histogram, -3.3, 0);
    histogram_add(&histogram, -3.3, 5000);
    assert_levels(&histogram, -3.3, 0);
}

static void a_high_of_ten_times_the_supply_still_has_its_low(void **state)
{
    (void)state;
    struct histogram histogram = {0};
    histogram_add(&histogram, 50, 1000);
    histogram_add(&histogram, 0, 100);
    assert_levels(&histogram, 0, 50);
}

/* The changes that samples 1 ns apart give between thresholds of 1 V and 4 V, after the first. */
static size_t compare(const double *volts, size_t count, struct change *changes)
{
    struct comparator comparator = comparator_make((struct volts){0, 5}, (struct volts){1, 4});
    size_t found = 0;
    for (size_t i = 0; i < count; i++) {
        found +=
            comparator_take(&comparator, (wide_time)i * SED_NS, volts[i], &changes[found]) && i > 0;
    }
    return found;
}

static void an_edge_lies_at_the_middle_and_runs_between_the_thresholds(void **state)
{
    (void)state;
    static const double volts[] = {0, 2, 4, 5, 5, 0, 0};
    struct change changes[COUNT_OF(volts)];
    assert_int_equal(compare(volts, COUNT_OF(volts), changes), 2);
    assert_true(changes[0].slope == SLOPE_RISE && changes[0].value == 1);
    assert_true(changes[0].time == 1250 && changes[0].lead == 750 && changes[0].lag == 750);
    assert_true(changes[1].slope == SLOPE_FALL && changes[1].value == 0);
    assert_true(changes[1].time == 4500 && changes[1].lead == 300 && changes[1].lag == 300);
}

static void noise_makes_no_edges_and_a_runt_is_told(void **state)
{
    (void)state;
    static const double volts[] = {0, 2, 0, 3, 0, 2, 3, 2, 3, 5, 3, 5};
    struct change changes[COUNT_OF(volts)];
    assert_int_equal(compare(volts, COUNT_OF(volts), changes), 2);
    assert_true(changes[0].slope == SLOPE_RUNT);
    assert_true(changes[1].slope == SLOPE_RISE && changes[1].time == 6500);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_vendor_gives_the_same),
        cmocka_unit_test(times_with_too_few_digits_need_the_interval),
        cmocka_unit_test(what_is_no_voltage_is_refused),
        cmocka_unit_test(overshoot_and_crosstalk_are_no_levels),
        cmocka_unit_test(a_small_swing_counts_only_if_it_is_clean),
        cmocka_unit_test(a_swing_below_ground_counts_and_undershoot_does_not),
        cmocka_unit_test(a_high_of_ten_times_the_supply_still_has_its_low),
        cmocka_unit_test(an_edge_lies_at_the_middle_and_runs_between_the_thresholds),
        cmocka_unit_test(noise_makes_no_edges_and_a_runt_is_told),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
