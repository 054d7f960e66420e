/* A recorded trace in any format, streamed. */
#ifndef SIM_SOURCES_CAPTURE_CAPTURE_H
#define SIM_SOURCES_CAPTURE_CAPTURE_H

#include "model/units.h"
#include "sim/sources/capture/source.h"

#include <stdio.h>

/* A pair of voltages: the levels that a signal settles at, or the thresholds that it must pass. */
struct volts {
    double low;
    double high;
};

/* A runt crosses the middle of the thresholds, and turns back before it reaches the far one. */
enum slope { SLOPE_NONE, SLOPE_RISE, SLOPE_FALL, SLOPE_RUNT };

/* A name for a channel. A channel carries values, and may have several names. */
struct signal {
    char *name;       /* with its scopes, joined by dots, and without its range */
    const char *leaf; /* the end of `name`, after the scopes */
    uint32_t channel;
    uint32_t width; /* 0 if it carries no logic levels: a real, a string or an event */
    int left;       /* the range, as in [left:right]; [width - 1:0] if the file gives none */
    int right;
    bool has_range;
    bool analog;
    struct volts levels; /* of an analog signal; equal if it has no swing */
    const char *fault;   /* if not NULL, where and why its values cannot be read */
};

struct capture_sink {
    void *context;
    const bool *wanted; /* for each channel, whether `change` is to hear of it */

    /* The changes that follow are at this time, which is later than the last one. */
    bool (*advance)(void *context, sed_time time, struct error *error);

    /* A value, leftmost bit first, in the characters of capture_digit. It may be a repeat. */
    void (*change)(void *context, uint32_t channel, const char *digits, size_t length);

    /* For analog channels, and optional. Thresholds that are all zero, or none, stand for each
     * channel's own 20 % and 80 %. An edge's time is where it crosses their middle, and `slope`
     * follows its `change` with the times at which it passed the two. */
    const struct volts *thresholds;
    void (*slope)(void *context, uint32_t channel, enum slope slope, sed_time from, sed_time to);
};

enum level { LEVEL_LOW, LEVEL_HIGH, LEVEL_UNKNOWN };

/* The level of a value's bit, counted from the right. A short value extends to the left. */
static inline enum level capture_digit(const char *digits, size_t length, size_t position)
{
    /* One more than the level, so that all other characters have 0. */
    static const uint8_t known[256] = {
        ['0'] = 1, ['l'] = 1, ['L'] = 1, ['1'] = 2, ['h'] = 2, ['H'] = 2};
    if (position >= length) {
        return known[(unsigned char)digits[0]] != 0 ? LEVEL_LOW : LEVEL_UNKNOWN;
    }
    unsigned level = known[(unsigned char)digits[length - 1 - position]];
    return level != 0 ? (enum level)(level - 1) : LEVEL_UNKNOWN;
}

struct capture;

/* Reads the list of signals. The source must outlive the capture. */
struct capture *capture_open(struct source *source, struct error *error);

/* One-bit signals with no file behind them, whose levels a front end gives as it runs. Channel N is
 * names[N], in which a dot ends a scope. Unless `by_name` is set, only --pin binds them. */
struct capture *capture_of_signals(const char *name, const char *const *names, size_t count,
                                   bool by_name);
bool capture_is_live(const struct capture *capture);
bool capture_binds_by_name(const struct capture *capture);

void capture_close(struct capture *capture);

const char *capture_name(const struct capture *capture);
const struct signal *capture_signals(const struct capture *capture, size_t *count);
size_t capture_channel_count(const struct capture *capture);

/* The sample period that the file states or implies; 0 if its times are exact. */
sed_time capture_resolution(const struct capture *capture);

/* Some files only count samples. This gives them the user's period, and fails if that is 0. */
bool capture_assume_period(struct capture *capture, sed_time period, struct error *error);

enum capture_pass { CAPTURE_EARLY_PASS, CAPTURE_LAST_PASS };

/* Streams the capture from its start. An error of the sink's gets its place in the file. */
bool capture_read(struct capture *capture, const struct capture_sink *sink, enum capture_pass pass,
                  struct error *error);

/* After a pass: a sentence on where the file was cut off, or NULL if it is whole. */
const char *capture_truncation(const struct capture *capture);

/* Reads the capture through and prints its signals, their activity and the sample rate. */
bool capture_print_signals(struct capture *capture, FILE *out, struct error *error);

#endif
