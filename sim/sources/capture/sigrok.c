/* sigrok sessions: a ZIP archive of a description and of chunks of samples. */
#include "sim/base/memory.h"
#include "sim/sources/capture/archive.h"
#include "sim/sources/capture/limits.h"
#include "sim/sources/capture/reader.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_UNIT = INPUT_MAX_CHANNELS / 8 };

struct session {
    struct capture *capture;
    struct archive *archive;
    long version;
    char stem[64];    /* of the chunks' names */
    bool numbered;    /* version 1 has one chunk, with no number */
    bool like_dsview; /* its srzip export says that sigrok 0.2.0 wrote version 2 */
    uint64_t chunk_count;
    size_t unit; /* bytes in a sample */
    uint16_t probe_bit[INPUT_MAX_CHANNELS];
    uint32_t probe_count;
    struct member chunk;

    /* The sample before, and after it the bytes that are not yet looked at. */
    uint8_t buffer[2 * MAX_UNIT + MEMBER_BLOCK];
    size_t waiting;
    uint64_t sample; /* the number of the first of those */
};

static bool is_first_device(const char *section)
{
    return strcmp(section, "device 1") == 0;
}

static bool take_setting(void *context, const char *section, const char *key, const char *value,
                         struct error *error)
{
    struct session *session = context;
    if (strcmp(key, "sigrok version") == 0) {
        session->like_dsview = session->version == 2 && strcmp(value, "0.2.0") == 0;
    }
    if (!is_first_device(section)) {
        return true;
    }
    if (strcmp(key, "capturefile") == 0) {
        snprintf(session->stem, sizeof session->stem, "%s", value);
    } else if (strcmp(key, "unitsize") == 0) {
        session->unit = strtoul(value, NULL, 10);
    } else if (strcmp(key, "samplerate") == 0) {
        bool unknown = strcmp(value, "0") == 0 || strcmp(value, "0 Hz") == 0;
        return unknown || capture_state_rate(session->capture, value, error);
    }
    return true;
}

/* Some sessions name all of the device's probes, and store only the first ones. */
static bool take_probe(void *context, const char *section, const char *key, const char *name,
                       struct error *error)
{
    struct session *session = context;
    if (!is_first_device(section) || strncmp(key, "probe", 5) != 0 || !is_digit(key[5])) {
        return true;
    }
    unsigned long number = strtoul(key + 5, NULL, 10);
    if (session->like_dsview && number != session->probe_count + 1UL) {
        return fail(error,
                    "DSView's srzip export misnumbers the channels after one that is switched "
                    "off; give the .dsl file instead");
    }
    if (number > 8 * session->unit) {
        return true;
    }
    if (number == 0 || session->probe_count == INPUT_MAX_CHANNELS) {
        return fail(error, "'%.40s' is outside the limit of %d probes", key, INPUT_MAX_CHANNELS);
    }
    session->probe_bit[session->probe_count] = (uint16_t)(number - 1);
    return capture_declare(session->capture, "", *name != '\0' ? name : key, 1,
                           session->probe_count++, error);
}

static bool take_metadata(struct session *session, struct error *error)
{
    if (!archive_settings(session->archive, "metadata", take_setting, session, error)) {
        return false;
    }
    if (session->stem[0] != '\0' && (session->unit < 1 || session->unit > MAX_UNIT)) {
        return fail(error, "the metadata's unitsize is not from 1 to %d bytes", MAX_UNIT);
    }
    if (session->stem[0] != '\0' &&
        !archive_settings(session->archive, "metadata", take_probe, session, error)) {
        return false;
    }
    return session->probe_count > 0 || fail(error, "the session has no logic channels");
}

struct chunk_name {
    char text[96];
};

static struct chunk_name chunk_name(const struct session *session, uint64_t number)
{
    struct chunk_name name;
    snprintf(name.text, sizeof name.text, session->numbered ? "%s-%" PRIu64 : "%s", session->stem,
             number);
    return name;
}

static bool find_chunks(struct session *session, struct error *error)
{
    struct chunk_name prefix;
    snprintf(prefix.text, sizeof prefix.text, "%s-", session->stem);
    session->chunk_count = archive_count_names(session->archive, prefix.text);
    session->numbered = session->chunk_count > 0;
    session->chunk_count += !session->numbered;
    for (uint64_t number = 1; number <= session->chunk_count; number++) {
        if (!archive_expect(session->archive, chunk_name(session, number).text, error)) {
            return false;
        }
    }
    return true;
}

static bool check_version(struct session *session, struct error *error)
{
    char *text = archive_text(session->archive, "version", error);
    session->version = text != NULL ? strtol(text, NULL, 10) : 0;
    bool known = session->version == 1 || session->version == 2;
    if (text != NULL && !known) {
        fail(error, "the session's version is '%.20s', and not 1 or 2", trim(text));
    }
    free(text);
    return known;
}

static bool open_file(struct capture *capture, struct error *error)
{
    struct session *session = allocate(1, sizeof *session);
    capture->state = session;
    capture->counts_samples = true;
    session->capture = capture;
    session->archive = source_archive(capture->source);
    return (check_version(session, error) && take_metadata(session, error) &&
            find_chunks(session, error)) ||
           capture_fail_in(capture, "", error);
}

/* How many bytes are the same, eight at a time where it can. */
static size_t matching_bytes(const uint8_t *one, const uint8_t *other, size_t size)
{
    size_t same = 0;
    while (same + 8 <= size && memcmp(one + same, other + same, 8) == 0) {
        same += 8;
    }
    while (same < size && one[same] == other[same]) {
        same++;
    }
    return same;
}

static bool take_sample(const struct session *session, const uint8_t *before, uint64_t number,
                        struct error *error)
{
    if (!capture_advance_to_sample(session->capture, number, error)) {
        return false;
    }
    const uint8_t *sample = before + session->unit;
    for (uint32_t channel = 0; channel < session->probe_count; channel++) {
        unsigned byte = session->probe_bit[channel] / 8U;
        unsigned mask = 1U << session->probe_bit[channel] % 8U;
        if (number == 0 || ((sample[byte] ^ before[byte]) & mask) != 0) {
            capture_change(session->capture, channel, (sample[byte] & mask) != 0 ? "1" : "0", 1);
        }
    }
    return true;
}

/* Takes the whole samples that wait, and leaves a part of one for the next block. */
static bool take_samples(struct session *session, struct error *error)
{
    const size_t unit = session->unit;
    const size_t count = session->waiting / unit;
    for (size_t index = 0; index < count; index++) {
        const uint8_t *before = session->buffer + index * unit;
        if (session->sample + index > 0) {
            index += matching_bytes(before, before + unit, (count - index) * unit) / unit;
        }
        if (index < count &&
            !take_sample(session, session->buffer + index * unit, session->sample + index, error)) {
            return false;
        }
    }
    session->sample += count;
    session->waiting -= count * unit;
    memmove(session->buffer, session->buffer + count * unit, unit + session->waiting);
    return true;
}

static bool take_chunk(struct session *session, const char *name, struct error *error)
{
    struct member *chunk = &session->chunk;
    bool taken = member_open(chunk, session->archive, name, error);
    while (taken && (taken = member_next_block(chunk, error)) && chunk->filled > 0) {
        memcpy(session->buffer + session->unit + session->waiting, chunk->block, chunk->filled);
        session->waiting += chunk->filled;
        taken = take_samples(session, error);
    }
    member_close(chunk);
    return taken;
}

static bool read_file(struct capture *capture, enum capture_pass pass, struct error *error)
{
    (void)pass;
    struct session *session = capture->state;
    session->sample = 0;
    session->waiting = 0;
    archive_start_pass(session->archive);
    bool read = true;
    for (uint64_t number = 1; read && number <= session->chunk_count; number++) {
        read = take_chunk(session, chunk_name(session, number).text, error);
    }
    return (read && capture_advance_to_sample(capture, session->sample, error)) ||
           capture_fail_in(capture, "", error);
}

const struct reader sigrok_reader = {open_file, read_file, free};
