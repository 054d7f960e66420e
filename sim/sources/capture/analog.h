/* An oscilloscope's samples as logic levels. */
#ifndef SIM_SOURCES_CAPTURE_ANALOG_H
#define SIM_SOURCES_CAPTURE_ANALOG_H

#include "sim/sources/capture/reader.h"

enum { HISTOGRAM_BINS = 1280 };

/* Start it zeroed. */
struct histogram {
    uint64_t count[HISTOGRAM_BINS];
    double sum[HISTOGRAM_BINS];
};

void histogram_add(struct histogram *histogram, double volts, uint64_t samples);

/* The voltages at which the signal dwells most, as a scope's base and top: overshoot and noise do
 * not move them. They are equal if it has no swing. */
struct volts histogram_levels(const struct histogram *histogram);

/* A Schmitt trigger that interpolates its crossings. */
struct comparator {
    struct volts thresholds;
    bool steady; /* the signal has no swing */
    bool started;
    bool high;
    bool crossed; /* the middle, since the signal was last at its level */
    double volts; /* the sample before */
    wide_time time;
    wide_time left; /* when it last left its level */
    wide_time first_crossing;
    wide_time last_crossing;
};

/* Thresholds that are all zero stand for 20 % and 80 % of the way between the levels. */
struct comparator comparator_make(struct volts levels, struct volts thresholds);

/* True if the sample gives the first level, or completes an edge or a runt. */
bool comparator_take(struct comparator *comparator, wide_time time, double volts,
                     struct change *change);

#endif
