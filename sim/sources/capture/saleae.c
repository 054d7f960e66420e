/* Saleae Logic 2 sessions. The format is not published; this is what real files show.
 *
 * A ZIP archive holds `meta.json`, with the channels' names, and a `digital-N.bin` for each:
 *
 *     "<SALEAE>", u32 version, u32 100, u8, f64 samples a second, u64, f64,
 *     twice (u8 flag, and if it is set a u64): the first and last samples that were kept,
 *     u64 count of blocks
 *
 *     a block of version 1: u64 first sample, u64 end, 3 u64, u64 bytes of runs, the runs,
 *         u64 count, and that many 20-byte index entries; the first ends in the u32 first level
 *     of versions 2 and 3: u64 first sample, u64 end, u16 first level, u64 bytes of runs, the runs
 *
 * The level flips after each run. A run is its length less one, high bits first: six bits in the
 * first byte, where 40h means that more follow, and seven in the others, where 80h does. */
#include "sim/base/memory.h"
#include "sim/sources/capture/archive.h"
#include "sim/sources/capture/limits.h"
#include "sim/sources/capture/reader.h"

#include <inttypes.h>
#include <jansson.h>
#include <stdlib.h>
#include <string.h>

#define EXPORT_ADVICE "in Logic, choose File > Export Data, and export the channels as CSV"

struct track {
    unsigned number;
    uint64_t version;
    uint64_t begin; /* the samples that were kept */
    uint64_t end;
    uint64_t blocks_left;

    /* Version 1 gives a block's level after its runs, so the framing is read ahead of them. */
    struct member framing;
    struct member runs;
    uint64_t runs_end;
    uint64_t block_end;
    uint64_t sample; /* where the next run starts */
    bool level;      /* of that run */

    bool started;
    bool ended;
    bool given; /* the level that was last handed over */
};

struct session {
    struct archive *archive;
    struct track tracks[INPUT_MAX_SESSION_CHANNELS];
};

static bool skip(struct member *member, uint64_t bytes, struct error *error)
{
    return bytes <= member->size ? member_skip_to(member, member_offset(member) + bytes, error)
                                 : member_corrupt(member, "it ends too soon", error);
}

static bool read_optional(struct member *member, uint64_t *number, struct error *error)
{
    uint64_t present = 0;
    return member_number(member, 1, &present, error) &&
           (present == 0 || member_number(member, 8, number, error));
}

static bool take_rate(struct capture *capture, const struct member *member, uint64_t bits,
                      struct error *error)
{
    double hertz = 0;
    memcpy(&hertz, &bits, sizeof hertz);
    if (!(hertz >= 1 && hertz <= 1e12)) {
        return member_corrupt(member, "its sample rate is not from 1 Hz to 1 THz", error);
    }
    long double period = SED_S / (long double)hertz;
    if (capture->period != 0 && capture->period != period) {
        return member_corrupt(member, "its sample rate differs from another channel's", error);
    }
    capture->period = period;
    return true;
}

/* Opens the channel and reads up to its first block. */
static bool start_track(struct capture *capture, struct track *track, struct error *error)
{
    enum { LATEST_VERSION = 3, DIGITAL = 100, START_TIME_BYTES = 16 };
    struct session *session = capture->state;
    struct member *member = &track->framing;
    char name[32];
    snprintf(name, sizeof name, "digital-%u.bin", track->number);
    *track = (struct track){.number = track->number, .end = UINT64_MAX, .runs.rereads = true};
    uint64_t magic = 0;
    uint64_t type = 0;
    uint64_t rate = 0;
    if (!member_open(member, session->archive, name, error) ||
        !member_open(&track->runs, session->archive, name, error) ||
        !member_number(member, 8, &magic, error) ||
        !member_number(member, 4, &track->version, error) ||
        !member_number(member, 4, &type, error)) {
        return false;
    }
    if (memcmp(member->block, "<SALEAE>", 8) != 0) {
        return member_corrupt(member, "it does not start with <SALEAE>", error);
    }
    if (track->version < 1 || track->version > LATEST_VERSION || type != DIGITAL) {
        return fail(error, "a Saleae session of version %" PRIu64 " cannot be read; " EXPORT_ADVICE,
                    track->version);
    }
    return skip(member, 1, error) && member_number(member, 8, &rate, error) &&
           take_rate(capture, member, rate, error) && skip(member, START_TIME_BYTES, error) &&
           read_optional(member, &track->begin, error) &&
           read_optional(member, &track->end, error) &&
           member_number(member, 8, &track->blocks_left, error);
}

static void close_track(struct track *track)
{
    member_close(&track->framing);
    member_close(&track->runs);
}

static bool read_index(struct member *member, uint64_t *level, struct error *error)
{
    enum { ENTRY = 20, LEVEL = 4 };
    uint64_t count = 0;
    if (!member_number(member, 8, &count, error)) {
        return false;
    }
    if (count == 0 || count > member->size / ENTRY) {
        return member_corrupt(member, "a block has no valid index", error);
    }
    return skip(member, ENTRY - LEVEL, error) && member_number(member, LEVEL, level, error) &&
           skip(member, (count - 1) * ENTRY, error);
}

static bool start_block(struct track *track, struct error *error)
{
    enum { UNUSED_BYTES = 24 };
    struct member *member = &track->framing;
    bool follows = track->runs_end != 0;
    uint64_t first = 0;
    uint64_t level = 0;
    uint64_t bytes = 0;
    bool read = member_number(member, 8, &first, error) &&
                member_number(member, 8, &track->block_end, error) &&
                (track->version == 1 ? skip(member, UNUSED_BYTES, error)
                                     : member_number(member, 2, &level, error)) &&
                member_number(member, 8, &bytes, error) &&
                member_skip_to(&track->runs, member_offset(member), error) &&
                skip(member, bytes, error);
    track->runs_end = member_offset(member);
    if (!read || (track->version == 1 && !read_index(member, &level, error))) {
        return false;
    }
    if ((follows && first != track->sample) || track->block_end < first || level > 1) {
        return member_corrupt(member, "a block does not follow from the one before", error);
    }
    track->sample = first;
    track->level = level != 0;
    track->blocks_left--;
    return true;
}

static bool read_run(struct track *track, uint64_t *length, struct error *error)
{
    uint64_t byte = 0;
    if (!member_number(&track->runs, 1, &byte, error)) {
        return false;
    }
    *length = byte & 0x3F;
    bool valid = byte < 0x80;
    for (bool more = (byte & 0x40) != 0; more && valid; more = (byte & 0x80) != 0) {
        if (!member_number(&track->runs, 1, &byte, error)) {
            return false;
        }
        valid = *length >> 56 == 0;
        *length = *length << 7 | (byte & 0x7F);
    }
    ++*length;
    uint64_t room = track->block_end - track->sample;
    uint64_t offset = member_offset(&track->runs);
    valid &=
        offset < track->runs_end ? *length < room : offset == track->runs_end && *length == room;
    return valid || member_corrupt(&track->runs, "a block's runs do not fill it", error);
}

/* libzip checks a member's CRC only once it is read to its end. */
static bool finish_track(struct track *track, struct error *error)
{
    track->ended = true;
    return member_skip_to(&track->framing, track->framing.size, error) &&
           member_next_block(&track->framing, error);
}

/* The last change is a repeat that marks the channel's end. */
static enum source_status next_change(struct capture *capture, uint32_t channel,
                                      struct change *change, struct error *error)
{
    struct session *session = capture->state;
    struct track *track = &session->tracks[channel];
    if (track->ended) {
        return SOURCE_END;
    }
    uint64_t start = 0;
    for (bool found = false; !found;) {
        start = track->sample;
        uint64_t length = 0;
        bool between_blocks = start == track->block_end;
        if (start >= track->end || (between_blocks && track->blocks_left == 0)) {
            start = start < track->end ? start : track->end;
            if (!finish_track(track, error)) {
                return SOURCE_FAILED;
            }
            break;
        }
        if (!(between_blocks ? start_block(track, error) : read_run(track, &length, error))) {
            return SOURCE_FAILED;
        }
        track->sample += length;
        if (length > 0 && track->sample > track->begin) {
            found = !track->started || track->level != track->given;
            track->started = true;
            track->given = track->level;
        }
        track->level ^= length > 0;
    }
    start = start > track->begin ? start : track->begin;
    *change = (struct change){
        .time = capture_sample_time(capture, start), .value = track->given, .width = 1};
    return track->started ? SOURCE_OK : SOURCE_END;
}

static const char *name_of(const json_t *meta, unsigned number)
{
    const json_t *rows = json_object_get(json_object_get(meta, "data"), "rowsSettings");
    for (size_t i = 0; i < json_array_size(rows); i++) {
        const char *name = NULL;
        const char *type = NULL;
        int channel = 0;
        if (json_unpack(json_array_get(rows, i), "{s:s, s:{s:s, s:i}}", "name", &name, "channel",
                        "type", &type, "deviceChannel", &channel) == 0 &&
            strcmp(type, "Digital") == 0 && channel == (int)number && *name != '\0') {
            return name;
        }
    }
    return NULL;
}

static bool declare_channels(struct capture *capture, const json_t *meta, struct error *error)
{
    struct session *session = capture->state;
    for (unsigned number = 0; number < INPUT_MAX_SESSION_CHANNELS; number++) {
        char text[32];
        snprintf(text, sizeof text, "digital-%u.bin", number);
        if (!archive_has(session->archive, text)) {
            continue;
        }
        uint32_t channel = (uint32_t)capture->channel_count;
        struct track *track = &session->tracks[channel];
        track->number = number;
        bool valid =
            archive_expect(session->archive, text, error) && start_track(capture, track, error);
        close_track(track);
        snprintf(text, sizeof text, "Channel %u", number);
        const char *name = name_of(meta, number);
        if (!valid ||
            !capture_declare(capture, "", name != NULL ? name : text, 1, channel, error)) {
            return false;
        }
    }
    if (archive_count_names(session->archive, "digital-") > capture->channel_count) {
        return fail(error, "a channel's number is past the limit of %d",
                    INPUT_MAX_SESSION_CHANNELS - 1);
    }
    return capture->channel_count > 0 ||
           fail(error, "the Saleae session has no digital channels; " EXPORT_ADVICE);
}

static bool open_file(struct capture *capture, struct error *error)
{
    struct session *session = allocate(1, sizeof *session);
    capture->state = session;
    capture->counts_samples = true;
    session->archive = source_archive(capture->source);
    char *text = archive_text(session->archive, "meta.json", error);
    json_error_t cause;
    json_t *meta = text != NULL ? json_loads(text, JSON_ALLOW_NUL, &cause) : NULL;
    if (text != NULL && meta == NULL) {
        fail(error, "'meta.json' is corrupt: %s", cause.text);
    }
    bool opened = meta != NULL && declare_channels(capture, meta, error);
    json_decref(meta);
    free(text);
    return opened || capture_fail_in(capture, "", error);
}

static bool read_file(struct capture *capture, enum capture_pass pass, struct error *error)
{
    (void)pass;
    struct session *session = capture->state;
    archive_start_pass(session->archive);
    bool read = true;
    for (size_t i = 0; read && i < capture->channel_count; i++) {
        read = start_track(capture, &session->tracks[i], error);
    }
    read = read && capture_merge(capture, next_change, error);
    for (size_t i = 0; i < capture->channel_count; i++) {
        close_track(&session->tracks[i]);
    }
    return read || capture_fail_in(capture, "", error);
}

const struct reader saleae_reader = {open_file, read_file, free};
