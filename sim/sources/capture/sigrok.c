/* sigrok sessions: a ZIP archive of a description and of chunks of samples. */
#include "sim/base/memory.h"
#include "sim/sources/capture/limits.h"
#include "sim/sources/capture/reader.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <zip.h>

enum { BLOCK = 1 << 16, MAX_UNIT = INPUT_MAX_CHANNELS / 8, MAX_METADATA = 1 << 20 };

struct session {
    struct capture *capture;
    zip_t *archive;
    char stem[64]; /* of the chunks' names */
    bool numbered; /* version 1 has one chunk, with no number */
    uint64_t chunk_count;
    size_t unit; /* bytes in a sample */
    uint16_t probe_bit[INPUT_MAX_CHANNELS];
    uint32_t probe_count;

    /* The sample before, and after it the bytes that are not yet looked at. */
    uint8_t buffer[2 * MAX_UNIT + BLOCK];
    size_t waiting;
    uint64_t sample; /* the number of the first of those */
};

static bool fail_foreign_archive(zip_t *archive, struct error *error)
{
    if (zip_name_locate(archive, "meta.json", 0) >= 0) {
        return fail(error, "a Saleae session cannot be read; in Logic, choose File > Export Data, "
                           "and export the digital channels as CSV");
    }
    if (zip_name_locate(archive, "header", 0) >= 0) {
        return fail(error, "a DSView session cannot be read; export it as CSV, VCD or srzip");
    }
    return fail(error, "this archive is no sigrok session, as it has no metadata; unpack it, or "
                       "export the capture or the sheet as CSV");
}

/* Returns the file as a string, or NULL. */
static char *read_small_file(zip_t *archive, const char *name, struct error *error)
{
    zip_file_t *file = zip_fopen(archive, name, 0);
    if (file == NULL) {
        fail(error, "cannot read '%s': %s", name, zip_strerror(archive));
        return NULL;
    }
    char *text = allocate(MAX_METADATA + 1, 1);
    zip_int64_t size = zip_fread(file, text, MAX_METADATA);
    if (size < 0 || zip_fread(file, text + size, 1) != 0) {
        fail(error, "'%s' is corrupt, or longer than the limit of 1 MiB", name);
        free(text);
        text = NULL;
    }
    zip_fclose(file);
    return text;
}

static bool take_probe(struct session *session, const char *key, const char *name,
                       struct error *error)
{
    unsigned long number = strtoul(key + strlen("probe"), NULL, 10);
    if (number < 1 || number > INPUT_MAX_CHANNELS || session->probe_count == INPUT_MAX_CHANNELS) {
        return fail(error, "'%.40s' is outside the limit of %d probes", key, INPUT_MAX_CHANNELS);
    }
    session->probe_bit[session->probe_count] = (uint16_t)(number - 1);
    return capture_declare(session->capture, "", *name != '\0' ? name : key, 1,
                           session->probe_count++, error);
}

static bool take_setting(struct session *session, const char *key, const char *value,
                         struct error *error)
{
    if (strcmp(key, "capturefile") == 0) {
        snprintf(session->stem, sizeof session->stem, "%s", value);
    } else if (strcmp(key, "unitsize") == 0) {
        session->unit = strtoul(value, NULL, 10);
    } else if (strcmp(key, "samplerate") == 0) {
        bool unknown = strcmp(value, "0") == 0 || strcmp(value, "0 Hz") == 0;
        return unknown || parse_sample_period(value, &session->capture->period) ||
               fail(error, "'%.40s' is no sample rate from 1 Hz to 1 THz", value);
    } else if (strncmp(key, "probe", 5) == 0 && is_digit(key[5])) {
        return take_probe(session, key, value, error);
    }
    return true;
}

/* An INI file. Only its first device is read. */
static bool take_metadata(struct session *session, char *text, struct error *error)
{
    unsigned devices = 0;
    char *rest = NULL;
    for (char *line = strtok_r(text, "\r\n", &rest); line; line = strtok_r(NULL, "\r\n", &rest)) {
        devices += strncmp(line, "[device", 7) == 0;
        char *equals = strchr(line, '=');
        if (devices == 1 && equals != NULL) {
            *equals = '\0';
            if (!take_setting(session, trim(line), trim(equals + 1), error)) {
                return false;
            }
        }
    }
    if (session->probe_count == 0 || session->stem[0] == '\0') {
        return fail(error, "the session has no logic channels");
    }
    if (session->unit < 1 || session->unit > MAX_UNIT) {
        return fail(error, "the metadata's unitsize is not from 1 to %d bytes", MAX_UNIT);
    }
    for (uint32_t i = 0; i < session->probe_count; i++) {
        if (session->probe_bit[i] >= 8 * session->unit) {
            return fail(error, "probe%d does not fit a unitsize of %zu", session->probe_bit[i] + 1,
                        session->unit);
        }
    }
    return true;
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
    size_t length = strlen(session->stem);
    for (zip_int64_t i = 0; i < zip_get_num_entries(session->archive, 0); i++) {
        const char *name = zip_get_name(session->archive, (zip_uint64_t)i, 0);
        session->chunk_count +=
            name != NULL && strncmp(name, session->stem, length) == 0 && name[length] == '-';
    }
    session->numbered = session->chunk_count > 0;
    session->chunk_count += !session->numbered;
    uint64_t room = GIB(INPUT_MAX_UNPACKED_GIB);
    for (uint64_t number = 1; number <= session->chunk_count; number++) {
        zip_stat_t status;
        if (zip_stat(session->archive, chunk_name(session, number).text, 0, &status) != 0) {
            return fail(error, "the samples '%s' are missing", chunk_name(session, number).text);
        }
        if (status.size > room) {
            return fail(error, "the samples unpack to more than the limit of %d GiB",
                        INPUT_MAX_UNPACKED_GIB);
        }
        room -= status.size;
    }
    return true;
}

static bool open_archive(struct session *session, int descriptor, struct error *error)
{
    int code = 0;
    int copy = dup(descriptor);
    session->archive = zip_fdopen(copy, 0, &code);
    if (session->archive == NULL) {
        close(copy);
        zip_error_t cause;
        zip_error_init_with_code(&cause, code);
        fail(error, "the ZIP archive is cut off or corrupt (%s)", zip_error_strerror(&cause));
        zip_error_fini(&cause);
        return false;
    }
    if (zip_name_locate(session->archive, "metadata", 0) < 0) {
        return fail_foreign_archive(session->archive, error);
    }
    char *version = read_small_file(session->archive, "version", error);
    bool known = version != NULL &&
                 (strtol(version, NULL, 10) == 1 || strtol(version, NULL, 10) == 2 ||
                  fail(error, "the session's version is '%.20s', and not 1 or 2", trim(version)));
    char *metadata = known ? read_small_file(session->archive, "metadata", error) : NULL;
    bool described = metadata != NULL && take_metadata(session, metadata, error);
    free(version);
    free(metadata);
    return described && find_chunks(session, error);
}

static bool open_file(struct capture *capture, struct error *error)
{
    struct session *session = allocate(1, sizeof *session);
    capture->state = session;
    capture->counts_samples = true;
    session->capture = capture;
    int descriptor = source_descriptor(capture->source, error);
    return descriptor >= 0 &&
           (open_archive(session, descriptor, error) || capture_fail_in(capture, "", error));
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
    zip_stat_t status;
    bool found = zip_stat(session->archive, name, 0, &status) == 0;
    zip_file_t *file = found ? zip_fopen(session->archive, name, 0) : NULL;
    if (file == NULL) {
        return fail(error, "cannot unpack: %s", zip_strerror(session->archive));
    }
    bool taken = true;
    zip_int64_t size = 0;
    while (taken && (size = zip_fread(file, session->buffer + session->unit + session->waiting,
                                      BLOCK)) > 0) {
        session->waiting += (size_t)size;
        taken = (zip_uint64_t)size <= status.size
                    ? take_samples(session, error)
                    : fail(error, "the samples are corrupt: there are more than the archive says");
        status.size -= (zip_uint64_t)size;
    }
    if (size < 0) {
        taken = fail(error, "the samples are corrupt: %s", zip_file_strerror(file));
    }
    zip_fclose(file);
    return taken;
}

static bool read_file(struct capture *capture, enum capture_pass pass, struct error *error)
{
    (void)pass;
    struct session *session = capture->state;
    session->sample = 0;
    session->waiting = 0;
    for (uint64_t number = 1; number <= session->chunk_count; number++) {
        struct chunk_name name = chunk_name(session, number);
        if (!take_chunk(session, name.text, error)) {
            return capture_fail_in(capture, name.text, error);
        }
    }
    return capture_advance_to_sample(capture, session->sample, error) ||
           capture_fail_in(capture, "at its end", error);
}

static void close_file(void *state)
{
    struct session *session = state;
    if (session->archive != NULL) {
        zip_discard(session->archive);
    }
    free(session);
}

const struct reader sigrok_reader = {open_file, read_file, close_file};
