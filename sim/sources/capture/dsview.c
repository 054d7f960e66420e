/* DSView sessions: a ZIP archive of an INI `header` and, for each channel, blocks `L-<channel>/<n>`
 * of one bit a sample, the first in the lowest bit. */
#include "sim/base/memory.h"
#include "sim/sources/capture/archive.h"
#include "sim/sources/capture/limits.h"
#include "sim/sources/capture/reader.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

struct probe {
    unsigned long number;
    struct member member;
    uint64_t next_block;
    uint64_t first_sample; /* of the bytes that the member holds now */
    uint64_t sample;       /* the next to look at */
    bool level;
    bool ended;
};

struct session {
    struct capture *capture;
    struct archive *archive;
    uint64_t samples;
    uint64_t blocks;
    struct probe probes[INPUT_MAX_SESSION_CHANNELS];
};

struct block_name {
    char text[64];
};

static struct block_name block_name(const struct probe *probe, uint64_t block)
{
    struct block_name name;
    snprintf(name.text, sizeof name.text, "L-%lu/%" PRIu64, probe->number, block);
    return name;
}

static bool take_setting(void *context, const char *section, const char *key, const char *value,
                         struct error *error)
{
    (void)section;
    struct session *session = context;
    struct capture *capture = session->capture;
    uint64_t number = strtoull(value, NULL, 10);
    if (strcmp(key, "version") == 0 && number != 2 && number != 3) {
        return fail(error,
                    "a DSView session of version %.20s cannot be read; export it as CSV or VCD",
                    value);
    }
    if (strcmp(key, "device mode") == 0 && number != 0) {
        return fail(error, "this DSView session is no logic analyzer's; export it as CSV");
    }
    if (strcmp(key, "samplerate") == 0) {
        return capture_state_rate(capture, value, error);
    }
    if (strcmp(key, "total samples") == 0) {
        session->samples = number;
    } else if (strcmp(key, "total blocks") == 0) {
        session->blocks = number;
    } else if (strncmp(key, "probe", 5) == 0 && is_digit(key[5])) {
        uint32_t channel = (uint32_t)capture->channel_count;
        if (channel == INPUT_MAX_SESSION_CHANNELS) {
            return fail(error, "there are more channels than the limit of %d",
                        INPUT_MAX_SESSION_CHANNELS);
        }
        session->probes[channel].number = strtoul(key + 5, NULL, 10);
        return capture_declare(capture, "", *value != '\0' ? value : key + 5, 1, channel, error);
    }
    return true;
}

static bool open_session(struct session *session, struct error *error)
{
    if (!archive_settings(session->archive, "header", take_setting, session, error)) {
        return false;
    }
    if (session->samples == 0 || session->blocks == 0) {
        return fail(error, "the DSView session has no samples; export it as CSV or VCD");
    }
    for (size_t i = 0; i < session->capture->channel_count; i++) {
        for (uint64_t block = 0; block < session->blocks; block++) {
            if (!archive_expect(session->archive, block_name(&session->probes[i], block).text,
                                error)) {
                return false;
            }
        }
    }
    return true;
}

static bool open_file(struct capture *capture, struct error *error)
{
    struct session *session = allocate(1, sizeof *session);
    capture->state = session;
    capture->counts_samples = true;
    session->capture = capture;
    session->archive = source_archive(capture->source);
    return open_session(session, error) || capture_fail_in(capture, "", error);
}

/* Unpacks the channel's next bytes. At its end the member holds none. */
static bool unpack_more(struct session *session, struct probe *probe, struct error *error)
{
    struct member *member = &probe->member;
    probe->first_sample += 8 * member->filled;
    bool read = member->file == NULL || member_next_block(member, error);
    while (read && member->filled == 0 && probe->next_block < session->blocks) {
        read = member_open(member, session->archive, block_name(probe, probe->next_block++).text,
                           error) &&
               member_next_block(member, error);
    }
    return read;
}

/* Moves on to the next sample of another level. False if the bytes at hand have none. */
static bool seek_change(struct probe *probe)
{
    const struct member *member = &probe->member;
    const unsigned steady = probe->level ? UINT8_MAX : 0;
    uint64_t bit = probe->sample - probe->first_sample;
    size_t at = (size_t)(bit / 8);
    unsigned differing =
        at < member->filled ? (member->block[at] ^ steady) >> bit % 8 << bit % 8 : 0;
    while (differing == 0 && ++at < member->filled) {
        differing = member->block[at] ^ steady;
    }
    bit = differing != 0 ? 8 * at + (unsigned)__builtin_ctz(differing) : 8 * member->filled;
    probe->sample = probe->first_sample + bit;
    return differing != 0;
}

/* A session that was saved between cursors has fewer samples than its header says, so each channel
 * marks its own end with a repeat. */
static enum source_status next_change(struct capture *capture, uint32_t channel,
                                      struct change *change, struct error *error)
{
    struct session *session = capture->state;
    struct probe *probe = &session->probes[channel];
    if (probe->ended) {
        return SOURCE_END;
    }
    bool first = probe->next_block == 0;
    do {
        if (!first && seek_change(probe)) {
            break;
        }
        if (!unpack_more(session, probe, error)) {
            return SOURCE_FAILED;
        }
    } while (!first && probe->member.filled > 0);

    probe->ended = probe->member.filled == 0 || probe->sample >= session->samples;
    if (!probe->ended) {
        probe->level = first ? (probe->member.block[0] & 1) != 0 : !probe->level;
    }
    uint64_t sample = probe->sample < session->samples ? probe->sample : session->samples;
    *change = (struct change){
        .time = capture_sample_time(capture, sample), .value = probe->level, .width = 1};
    return SOURCE_OK;
}

static bool read_file(struct capture *capture, enum capture_pass pass, struct error *error)
{
    (void)pass;
    struct session *session = capture->state;
    archive_start_pass(session->archive);
    for (size_t i = 0; i < capture->channel_count; i++) {
        session->probes[i] = (struct probe){.number = session->probes[i].number};
    }
    bool read = capture_merge(capture, next_change, error);
    for (size_t i = 0; i < capture->channel_count; i++) {
        member_close(&session->probes[i].member);
    }
    return read || capture_fail_in(capture, "", error);
}

const struct reader dsview_reader = {open_file, read_file, free};
