#include "sim/sources/capture/analog.h"

#include "sim/base/memory.h"

#include <math.h>

#define BIN_VOLTS 0.02
#define LEAST_SWING 1.0        /* volts; less may be noise or crosstalk */
#define LEAST_CLEAN_SWING 0.25 /* as a x10 probe on a x1 channel gives */
#define HIGHEST_LOW 0.6        /* of the high level; a shallower dip is no low */

static int bin_of(double volts)
{
    enum { ZERO = HISTOGRAM_BINS / 2 };
    return (int)fmin(fmax(volts / BIN_VOLTS + ZERO, 0), HISTOGRAM_BINS - 1);
}

void histogram_add(struct histogram *histogram, double volts, uint64_t samples)
{
    int bin = bin_of(volts);
    histogram->count[bin] += samples;
    histogram->sum[bin] += volts * (double)samples;
}

/* The mean of the fullest few neighbouring bins from `from` to `to`, or `otherwise` if all are
 * empty. A tie goes to those nearest `to`. */
static double mode(const struct histogram *histogram, int from, int to, double otherwise)
{
    enum { WINDOW = 5 };
    const int step = to < from ? -1 : 1;
    uint64_t most = 1;
    for (int first = from; first != to + step; first += step) {
        uint64_t count = 0;
        double sum = 0;
        for (int i = 0, bin = first; i < WINDOW && bin != to + step; i++, bin += step) {
            count += histogram->count[bin];
            sum += histogram->sum[bin];
        }
        if (count >= most) {
            most = count;
            otherwise = sum / (double)count;
        }
    }

    /* Or it would print as -0.00. */
    return fabs(otherwise) < 0.005 ? 0 : otherwise;
}

static struct volts levels_apart_by(const struct histogram *histogram, double swing)
{
    const int top = HISTOGRAM_BINS - 1;
    double usual = mode(histogram, 0, top, 0);
    struct volts levels = {usual, usual};
    if (usual >= swing) {
        /* The top bin holds all higher samples too, as a x1 probe on a x10 channel gives them. */
        int highest_low = bin_of(fmin(usual - swing, usual * HIGHEST_LOW));
        levels.low = mode(histogram, highest_low < top ? highest_low : top - 1, 0, usual);
    }
    double least_high = fmax(fmax(usual, 0) + swing, usual / HIGHEST_LOW);
    levels.high = mode(histogram, bin_of(least_high), top, usual);
    return levels;
}

static uint64_t samples_between(const struct histogram *histogram, double from, double to)
{
    uint64_t count = 0;
    for (int bin = bin_of(from); bin <= bin_of(to); bin++) {
        count += histogram->count[bin];
    }
    return count;
}

/* Noise and ringing thin out away from their level. A signal has a gap between its two. */
static bool is_clean(const struct histogram *histogram, struct volts levels)
{
    enum { DEPTH_OF_GAP = 4 };
    double margin = (levels.high - levels.low) / 4;
    uint64_t gap =
        DEPTH_OF_GAP * (1 + samples_between(histogram, levels.low + margin, levels.high - margin));
    return samples_between(histogram, levels.low - margin, levels.low + margin) > gap &&
           samples_between(histogram, levels.high - margin, levels.high + margin) > gap;
}

/* As AC coupling gives them, or a probe whose ground is on VDD. */
static struct volts levels_below_ground(const struct histogram *histogram)
{
    double low = mode(histogram, bin_of(-LEAST_SWING), 0, 0);
    return (struct volts){low, mode(histogram, bin_of(low + LEAST_SWING), HISTOGRAM_BINS - 1, low)};
}

struct volts histogram_levels(const struct histogram *histogram)
{
    const struct volts levels = levels_apart_by(histogram, LEAST_SWING);
    const struct volts others[] = {levels_below_ground(histogram),
                                   levels_apart_by(histogram, LEAST_CLEAN_SWING)};
    for (size_t i = 0; i < COUNT_OF(others) && levels.low == levels.high; i++) {
        if (others[i].low < others[i].high && is_clean(histogram, others[i])) {
            return others[i];
        }
    }
    return levels;
}

struct comparator comparator_make(struct volts levels, struct volts thresholds)
{
    double swing = levels.high - levels.low;
    struct comparator comparator = {.thresholds = thresholds, .steady = swing <= 0};
    if (comparator.steady) {
        comparator.high = levels.high > (thresholds.high > 0 ? thresholds.low : LEAST_SWING);
    } else if (thresholds.high <= 0) {
        comparator.thresholds = (struct volts){levels.low + 0.2 * swing, levels.low + 0.8 * swing};
    }
    return comparator;
}

/* When the line from the sample before to this one passed `level`. */
static wide_time crossing(const struct comparator *comparator, wide_time time, double volts,
                          double level)
{
    double share = (level - comparator->volts) / (volts - comparator->volts);
    return comparator->time + (wide_time)(share * (double)(time - comparator->time) + 0.5);
}

static bool follow(struct comparator *comparator, wide_time time, double volts,
                   struct change *change)
{
    const bool high = comparator->high;
    const double near = high ? comparator->thresholds.high : comparator->thresholds.low;
    const double far = high ? comparator->thresholds.low : comparator->thresholds.high;
    const double middle = (near + far) / 2;

    /* Towards the far threshold is positive. */
    const double sign = high ? -1 : 1;
    if (sign * (volts - near) <= 0) {
        bool runt = comparator->crossed;
        comparator->crossed = false;
        *change = (struct change){.time = time, .value = high, .width = 1, .slope = SLOPE_RUNT};
        return runt;
    }
    if (sign * (comparator->volts - near) <= 0) {
        comparator->left = crossing(comparator, time, volts, near);
    }
    if (sign * (comparator->volts - middle) <= 0 && sign * (volts - middle) > 0) {
        comparator->last_crossing = crossing(comparator, time, volts, middle);
        comparator->first_crossing =
            comparator->crossed ? comparator->first_crossing : comparator->last_crossing;
        comparator->crossed = true;
    }
    if (sign * (volts - far) < 0) {
        return false;
    }

    /* Noise may take a slow edge across the middle several times. */
    wide_time edge = (comparator->first_crossing + comparator->last_crossing) / 2;
    comparator->high = !high;
    comparator->crossed = false;
    *change = (struct change){
        .time = edge,
        .value = !high,
        .width = 1,
        .slope = high ? SLOPE_FALL : SLOPE_RISE,
        .lead = (sed_time)(edge - comparator->left),
        .lag = (sed_time)(crossing(comparator, time, volts, far) - edge),
    };
    return true;
}

bool comparator_take(struct comparator *comparator, wide_time time, double volts,
                     struct change *change)
{
    bool changed = !comparator->started;
    if (!comparator->started) {
        double middle = (comparator->thresholds.low + comparator->thresholds.high) / 2;
        comparator->started = true;
        comparator->high = comparator->steady ? comparator->high : volts >= middle;
        comparator->left = time;
        *change = (struct change){.time = time, .value = comparator->high, .width = 1};
    } else if (!comparator->steady) {
        changed = follow(comparator, time, volts, change);
    }
    comparator->volts = volts;
    comparator->time = time;
    return changed;
}
