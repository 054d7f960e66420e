/* The table of `sedlcd signals`. */
#include "sim/base/memory.h"
#include "sim/base/progress.h"
#include "sim/base/quantity.h"
#include "sim/base/text.h"
#include "sim/sources/capture/reader.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

struct activity {
    uint32_t width;
    bool seen;
    uint64_t value;   /* a hash, as vectors may be very wide */
    enum level level; /* of the rightmost bit */
    uint64_t changes;
    sed_time last_change;
    sed_time shortest; /* between two changes; 0 if there are not two */
};

struct survey {
    struct activity *channels;
    sed_time first;
    sed_time now;
};

static bool advance(void *context, sed_time time, struct error *error)
{
    (void)error;
    struct survey *survey = context;
    survey->first = survey->now < 0 ? time : survey->first;
    survey->now = time;
    return true;
}

/* The same for a value written short and written in full. */
static uint64_t hash_value(const char *digits, size_t length, uint32_t width)
{
    enum level fill = capture_digit(digits, length, length < width ? length : width - 1);
    size_t count = length < width ? length : width;
    while (count > 0 && capture_digit(digits, length, count - 1) == fill) {
        count--;
    }
    uint64_t hash = (uint64_t)fill + 1;
    for (size_t position = 0; position < count; position++) {
        hash = hash * UINT64_C(0x9E3779B97F4A7C15) + capture_digit(digits, length, position) + 1;
    }
    return hash;
}

static void change(void *context, uint32_t channel, const char *digits, size_t length)
{
    struct survey *survey = context;
    struct activity *activity = &survey->channels[channel];
    uint64_t value = hash_value(digits, length, activity->width);
    if (activity->seen && value != activity->value && survey->now > survey->first) {
        sed_time gap = survey->now - activity->last_change;
        if (activity->changes > 0 && (activity->shortest == 0 || gap < activity->shortest)) {
            activity->shortest = gap > 0 ? gap : activity->shortest;
        }
        activity->changes++;
        activity->last_change = survey->now;
    }
    activity->seen = true;
    activity->value = value;
    activity->level = capture_digit(digits, length, 0);
}

static struct short_text format_span(const struct capture *capture, sed_time span)
{
    struct short_text samples;
    snprintf(samples.text, sizeof samples.text, "%" PRId64 " sample%s", span, span == 1 ? "" : "s");
    return capture->counts_samples && capture->period == 0 ? samples : format_time(span);
}

static void print_summary(const struct capture *capture, const struct survey *survey, FILE *out)
{
    char *name = text_printable(capture_name(capture));
    fprintf(out, "%s: %s, %zu signal%s, %s long\n", name,
            source_format_name(source_format(capture->source)), capture->signal_count,
            capture->signal_count == 1 ? "" : "s",
            format_span(capture, survey->now < 0 ? 0 : survey->now - survey->first).text);
    free(name);
    if (capture->period > 0) {
        fprintf(out, "Sample rate: %s, a period of %s (%s)\n",
                format_rate((double)(SED_S / capture->period), "S/s").text,
                format_time(capture_resolution(capture)).text,
                capture->period_implied ? "implied by the times" : "as the file states");
    } else {
        fprintf(out, "Sample rate: not stated, so %s\n",
                capture->counts_samples ? "a run needs --resolution" : "the times count as exact");
    }
    if (capture_truncation(capture) != NULL) {
        char *sentence = text_printable(capture_truncation(capture));
        fprintf(out, "Warning: %s\n", sentence);
        free(sentence);
    }
}

static void print_signal(const struct capture *capture, const struct signal *signal,
                         const struct activity *activity, FILE *out)
{
    static const char *const constants[] = {"stays 0", "stays 1", "stays unknown"};
    if (signal->width == 0 || signal->fault != NULL) {
        fprintf(out, "%6s %10s  %-14s", "-", "-", "not logic");
    } else {
        struct short_text shortest = format_span(capture, activity->shortest);
        const char *remark = activity->shortest > 0 ? shortest.text : "-";
        if (activity->changes == 0 && signal->width == 1) {
            remark = constants[activity->seen ? activity->level : LEVEL_UNKNOWN];
        }
        fprintf(out, "%6" PRIu32 " %10" PRIu64 "  %-14s", signal->width, activity->changes, remark);
    }
    char *name = text_printable(signal->name);
    fprintf(out, "  %s", name);
    free(name);
    if (signal->has_range) {
        fprintf(out, signal->width > 1 ? "[%d:%d]" : "[%d]", signal->left, signal->right);
    }
    if (signal->fault != NULL) {
        fputs("  (", out);
        text_put(out, signal->fault);
        fputc(')', out);
    } else if (signal->analog && signal->levels.low < signal->levels.high) {
        fprintf(out, "  (analog, %.2f V to %.2f V)", signal->levels.low, signal->levels.high);
    } else if (signal->analog) {
        fprintf(out, "  (analog, %.2f V)", signal->levels.low);
    }
    fputc('\n', out);
}

bool capture_print_signals(struct capture *capture, FILE *out, struct error *error)
{
    struct survey survey = {allocate(capture->channel_count, sizeof *survey.channels), 0, -1};
    bool *wanted = allocate(capture->channel_count, sizeof *wanted);
    for (size_t i = 0; i < capture->signal_count; i++) {
        const struct signal *signal = &capture->signals[i];
        if (signal->fault == NULL && signal->width > survey.channels[signal->channel].width) {
            survey.channels[signal->channel].width = signal->width;
            wanted[signal->channel] = true;
        }
    }
    struct capture_sink sink = {
        .context = &survey, .wanted = wanted, .advance = advance, .change = change};
    bool read = capture_read(capture, &sink, CAPTURE_LAST_PASS, error);
    progress_clear();
    if (read) {
        print_summary(capture, &survey, out);
        fprintf(out, "\n%6s %10s  %-14s  %s\n", "bits", "changes", "shortest pulse", "signal");
        for (size_t i = 0; i < capture->signal_count; i++) {
            const struct signal *signal = &capture->signals[i];
            print_signal(capture, signal, &survey.channels[signal->channel], out);
        }
    }
    free(wanted);
    free(survey.channels);
    return read;
}
