#include "sim/base/memory.h"
#include "sim/base/quantity.h"
#include "sim/sources/capture/array.h"
#include "sim/sources/capture/limits.h"
#include "sim/sources/capture/reader.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* A capture that starts by then keeps its times, so that a report agrees with a wave viewer. */
#define LATEST_KEPT_START ((wide_time)(10 * SED_S))

#define LONGEST_CAPTURE ((wide_time)(SED_S * 86400 * 100))

struct capture *capture_open(struct source *source, struct error *error)
{
    static const struct reader *const readers[SOURCE_CSV + 1] = {
        [SOURCE_VCD] = &vcd_reader,       [SOURCE_FST] = &fst_reader,
        [SOURCE_SIGROK] = &sigrok_reader, [SOURCE_SALEAE] = &saleae_reader,
        [SOURCE_DSVIEW] = &dsview_reader, [SOURCE_CSV] = &csv_reader,
    };
    const struct reader *reader = readers[source_format(source)];
    if (reader == NULL) {
        fail(error,
             "%.400s: this is a script or other text, and no capture; export the capture as VCD or "
             "CSV",
             source_name(source));
        return NULL;
    }
    struct capture *capture = allocate(1, sizeof *capture);
    capture->name = copy_text(source_name(source));
    capture->by_name = true;
    capture->source = source;
    capture->reader = reader;
    bool opened = reader->open(capture, error);
    if (opened && capture->signal_count == 0) {
        opened = fail(error, "%.400s: the capture has no signals", source_name(source));
    }
    if (!opened) {
        capture_close(capture);
        return NULL;
    }
    return capture;
}

struct capture *capture_of_signals(const char *name, const char *const *names, size_t count,
                                   bool by_name)
{
    struct capture *capture = allocate(1, sizeof *capture);
    capture->name = copy_text(name);
    capture->by_name = by_name;
    for (uint32_t channel = 0; channel < count; channel++) {
        struct error past_limit;
        char *scope = copy_text(names[channel]);
        char *dot = strrchr(scope, '.');
        const char *leaf = names[channel] + (dot != NULL ? dot + 1 - scope : 0);
        *(dot != NULL ? dot : scope) = '\0';
        capture_declare(capture, scope, leaf, 1, channel, &past_limit);
        free(scope);
    }
    return capture;
}

bool capture_is_live(const struct capture *capture)
{
    return capture->source == NULL;
}

bool capture_binds_by_name(const struct capture *capture)
{
    return capture->by_name;
}

void capture_close(struct capture *capture)
{
    if (capture == NULL) {
        return;
    }
    if (capture->state != NULL) {
        capture->reader->close(capture->state);
    }
    for (size_t i = 0; i < capture->signal_count; i++) {
        free(capture->signals[i].name);
    }
    free(capture->signals);
    free(capture->name);
    free(capture);
}

const char *capture_name(const struct capture *capture)
{
    return capture->name;
}

const struct signal *capture_signals(const struct capture *capture, size_t *count)
{
    *count = capture->signal_count;
    return capture->signals;
}

size_t capture_channel_count(const struct capture *capture)
{
    return capture->channel_count;
}

sed_time capture_resolution(const struct capture *capture)
{
    return llroundl(capture->period);
}

bool capture_assume_period(struct capture *capture, sed_time period, struct error *error)
{
    if (!capture->counts_samples || capture->period > 0) {
        return true;
    }
    capture->period = (long double)period;
    return period > 0 || fail(error,
                              "%.400s: the file counts samples and gives no sample rate; give the "
                              "sample period, as in --resolution 20ns",
                              capture_name(capture));
}

bool capture_read(struct capture *capture, const struct capture_sink *sink, enum capture_pass pass,
                  struct error *error)
{
    for (size_t i = 0; i < capture->signal_count; i++) {
        const struct signal *signal = &capture->signals[i];
        if (signal->fault != NULL && sink->wanted[signal->channel]) {
            return fail(error, "%s", signal->fault);
        }
    }
    capture->sink = *sink;
    capture->started = false;
    capture->origin = 0;
    capture->now = 0;
    capture->refused = false;
    capture->truncation[0] = '\0';
    return capture_is_live(capture) || capture->reader->read(capture, pass, error);
}

const char *capture_truncation(const struct capture *capture)
{
    return capture->truncation[0] != '\0' ? capture->truncation : NULL;
}

bool capture_count_name(struct capture *capture, size_t bytes, struct error *error)
{
    capture->name_bytes += bytes;
    return capture->name_bytes <= MIB(INPUT_MAX_NAMES_MIB) ||
           fail(error, "the signals' names pass the limit of %d MiB", INPUT_MAX_NAMES_MIB);
}

/* A range that does not fit the width is an array's index, and stays in the name. */
static size_t take_range(struct signal *signal, const char *leaf)
{
    struct bit_range range;
    size_t length = parse_range_suffix(leaf, &range);
    signal->has_range = leaf[length] != '\0' && bit_range_width(range) == signal->width;
    signal->left = signal->has_range ? range.left : (int)signal->width - 1;
    signal->right = signal->has_range ? range.right : 0;
    return signal->has_range ? length : strlen(leaf);
}

bool capture_declare(struct capture *capture, const char *scope, const char *leaf, uint32_t width,
                     uint32_t channel, struct error *error)
{
    struct signal signal = {.channel = channel, .width = width};
    size_t leaf_length = take_range(&signal, leaf);

    /* To --pin, a bare 0 or 1 is a level. */
    const char *prefix = strspn(leaf, "0123456789") == leaf_length ? "ch" : "";
    size_t scope_length = *scope != '\0' ? strlen(scope) + 1 : 0;
    size_t size = scope_length + strlen(prefix) + leaf_length + 1;
    if (size - 1 > INPUT_MAX_NAME) {
        return fail(error, "a signal's name is longer than the limit of %d bytes", INPUT_MAX_NAME);
    }
    if (capture->signal_count == INPUT_MAX_SIGNALS) {
        return fail(error, "there are more signals than the limit of %d", INPUT_MAX_SIGNALS);
    }
    if (!capture_count_name(capture, size, error)) {
        return false;
    }
    signal.name = allocate(size, 1);
    snprintf(signal.name, size, "%s%s%s%.*s", scope, scope_length > 0 ? "." : "", prefix,
             (int)leaf_length, leaf);
    signal.leaf = signal.name + scope_length;

    capture->signals = grow_array(capture->signals, capture->signal_count, sizeof signal);
    capture->signals[capture->signal_count++] = signal;
    if (channel >= capture->channel_count) {
        capture->channel_count = (size_t)channel + 1;
    }
    return true;
}

bool capture_advance_checked(struct capture *capture, wide_time time, struct error *error)
{
    if (!capture->started) {
        capture->started = true;
        capture->origin = time >= 0 && time <= LATEST_KEPT_START ? 0 : time;
        capture->now = -1;
    }
    time -= capture->origin;
    if (time == capture->now && time >= 0) {
        return true;
    }
    if (time > LONGEST_CAPTURE || time < -LONGEST_CAPTURE) {
        return fail(error, "the time is more than the limit of 100 days from the capture's start");
    }
    if (time <= capture->now) {
        return fail(error, "time runs backwards, from %s to %s", format_time(capture->now).text,
                    format_time((sed_time)time).text);
    }
    return capture_step(capture, (sed_time)time, error);
}

wide_time capture_sample_time(const struct capture *capture, wide_time sample)
{
    long double period = capture->period > 0 ? capture->period : 1;
    long double time = (long double)sample * period + 0.5L;
    return (wide_time)(time > 1e30L ? 1e30L : time < -1e30L ? -1e30L : time);
}

bool capture_advance_to_sample(struct capture *capture, wide_time sample, struct error *error)
{
    return capture_advance(capture, capture_sample_time(capture, sample), error);
}

bool capture_state_rate(struct capture *capture, const char *text, struct error *error)
{
    return parse_sample_period(text, &capture->period) ||
           fail(error, "'%.40s' is no sample rate from 1 Hz to 1 THz", text);
}

void capture_deliver(const struct capture *capture, uint32_t channel, const struct change *change)
{
    const struct capture_sink *sink = &capture->sink;
    if (!sink->wanted[channel]) {
        return;
    }
    char digits[CHANGE_MAX_BITS];
    for (uint32_t bit = 0; bit < change->width; bit++) {
        digits[change->width - 1 - bit] = "01x"[change->unknown ? 2 : change->value >> bit & 1];
    }
    if (change->slope != SLOPE_RUNT) {
        sink->change(sink->context, channel, digits, change->width);
    }
    if (change->slope != SLOPE_NONE && sink->slope != NULL) {
        sink->slope(sink->context, channel, change->slope, capture->now - change->lead,
                    capture->now + change->lag);
    }
}

bool capture_fail_in(const struct capture *capture, const char *place, struct error *error)
{
    struct error cause = *error;
    return fail(error, "%.400s: %.100s%s%.500s", capture_name(capture), place,
                *place != '\0' ? ": " : "", cause.message);
}

bool capture_cut_off(struct capture *capture, unsigned long line)
{
    snprintf(capture->truncation, sizeof capture->truncation,
             "%.400s is cut off in line %lu, and is used up to there. Export it again if more "
             "should follow.",
             capture_name(capture), line);
    return true;
}
