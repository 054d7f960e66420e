/* What the reader of each format builds on. */
#ifndef SIM_SOURCES_CAPTURE_READER_H
#define SIM_SOURCES_CAPTURE_READER_H

#include "sim/sources/capture/capture.h"
#include "sim/sources/capture/number.h"

struct reader {
    /* Declares the signals. It may leave `state` to be closed even if it fails. */
    bool (*open)(struct capture *capture, struct error *error);

    /* Streams the changes from the start, through capture_advance and capture_change. */
    bool (*read)(struct capture *capture, enum capture_pass pass, struct error *error);
    void (*close)(void *state);
};

extern const struct reader vcd_reader;
extern const struct reader fst_reader;
extern const struct reader sigrok_reader;
extern const struct reader saleae_reader;
extern const struct reader dsview_reader;
extern const struct reader csv_reader;

struct capture {
    char *name;
    struct source *source; /* NULL for live signals, which have no reader either */
    const struct reader *reader;
    void *state; /* the reader's */
    bool by_name;

    struct signal *signals;
    size_t signal_count;
    size_t channel_count;
    uint64_t name_bytes;

    bool period_implied; /* by the times, and not stated */
    bool counts_samples; /* the file has no times but sample numbers */
    long double period;  /* between samples, in ps; 0 if the times are exact or it is not known */

    /* The pass under way. */
    wide_time origin; /* the file's time that counts as 0 */
    struct capture_sink sink;
    sed_time now;
    bool started;
    bool refused; /* the error is the sink's, and no fault in the file's syntax */
    char truncation[600];
};

/* These fail with the cause alone, and the reader adds the place. */

/* `leaf` may end in a range. A width of 0 declares a signal that is passed over. */
bool capture_declare(struct capture *capture, const char *scope, const char *leaf, uint32_t width,
                     uint32_t channel, struct error *error);

/* Counts memory that a reader keeps for names against the limit. */
bool capture_count_name(struct capture *capture, size_t bytes, struct error *error);

/* Takes a rate such as "24 MHz" as the file's sample rate. */
bool capture_state_rate(struct capture *capture, const char *text, struct error *error);
wide_time capture_sample_time(const struct capture *capture, wide_time sample);

static inline bool capture_step(struct capture *capture, sed_time time, struct error *error)
{
    capture->now = time;
    if (capture->sink.advance(capture->sink.context, time, error)) {
        return true;
    }
    capture->refused = true;
    return false;
}

bool capture_advance_checked(struct capture *capture, wide_time time, struct error *error);

/* Moves on to a time as the file gives it. */
static inline bool capture_advance(struct capture *capture, wide_time time, struct error *error)
{
    enum { USUAL_BITS = 62 }; /* 53 days, which is within the limit */
    wide_time since = time - capture->origin;
    bool usual = since >> USUAL_BITS == 0 && (sed_time)since > capture->now && capture->started;
    return usual ? capture_step(capture, (sed_time)since, error)
                 : capture_advance_checked(capture, time, error);
}

bool capture_advance_to_sample(struct capture *capture, wide_time sample, struct error *error);

static inline void capture_change(const struct capture *capture, uint32_t channel,
                                  const char *digits, size_t length)
{
    if (capture->sink.wanted[channel]) {
        capture->sink.change(capture->sink.context, channel, digits, length);
    }
}

enum { CHANGE_MAX_BITS = 64 };

/* A channel's value from `time` on, for a reader that has numbers and no digits. */
struct change {
    wide_time time;
    uint64_t value;
    uint8_t width;
    bool unknown;
    enum slope
        slope; /* of an analog signal, which starts `lead` before `time` and ends `lag` after */
    sed_time lead;
    sed_time lag;
};

/* Hands a change to the sink, once the capture has advanced to its time. */
void capture_deliver(const struct capture *capture, uint32_t channel, const struct change *change);

/* merge.c: plays a file that keeps each channel by itself. `next` gives one channel's changes in
 * order of time. */
typedef enum source_status change_giver(struct capture *capture, uint32_t channel,
                                        struct change *change, struct error *error);
bool capture_merge(struct capture *capture, change_giver *next, struct error *error);

/* Puts the file's name, and a place in it if that is not empty, before a cause. Returns false. */
bool capture_fail_in(const struct capture *capture, const char *place, struct error *error);

/* Notes that the last line was cut off. Returns true, as the pass has then succeeded. */
bool capture_cut_off(struct capture *capture, unsigned long line);

#endif
