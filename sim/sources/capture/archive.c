#include "sim/sources/capture/archive.h"

#include "sim/base/memory.h"
#include "sim/base/progress.h"
#include "sim/sources/capture/limits.h"

#include <ini.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <zip.h>

struct archive {
    zip_t *zip;
    uint64_t expected; /* bytes that a pass unpacks */
    uint64_t done;
};

struct archive *archive_open(int descriptor, struct error *error)
{
    int code = 0;
    int copy = dup(descriptor);
    zip_t *zip = zip_fdopen(copy, 0, &code);
    if (zip == NULL) {
        close(copy);
        zip_error_t cause;
        zip_error_init_with_code(&cause, code);
        fail(error, "the ZIP archive is cut off or corrupt (%s)", zip_error_strerror(&cause));
        zip_error_fini(&cause);
        return NULL;
    }
    struct archive *archive = allocate(1, sizeof *archive);
    archive->zip = zip;
    return archive;
}

void archive_close(struct archive *archive)
{
    if (archive != NULL) {
        zip_discard(archive->zip);
        free(archive);
    }
}

bool archive_has(const struct archive *archive, const char *name)
{
    return zip_name_locate(archive->zip, name, 0) >= 0;
}

uint64_t archive_count_names(const struct archive *archive, const char *prefix)
{
    uint64_t count = 0;
    for (zip_int64_t i = 0; i < zip_get_num_entries(archive->zip, 0); i++) {
        const char *name = zip_get_name(archive->zip, (zip_uint64_t)i, 0);
        count += name != NULL && strncmp(name, prefix, strlen(prefix)) == 0;
    }
    return count;
}

bool archive_expect(struct archive *archive, const char *name, struct error *error)
{
    zip_stat_t status;
    if (zip_stat(archive->zip, name, 0, &status) != 0) {
        return fail(error, "the samples '%s' are missing", name);
    }
    if (status.size > GIB(INPUT_MAX_UNPACKED_GIB) - archive->expected) {
        return fail(error, "the samples unpack to more than the limit of %d GiB",
                    INPUT_MAX_UNPACKED_GIB);
    }
    archive->expected += status.size;
    return true;
}

void archive_start_pass(struct archive *archive)
{
    archive->done = 0;
}

bool member_open(struct member *member, struct archive *archive, const char *name,
                 struct error *error)
{
    zip_stat_t status;
    member_close(member);
    bool found = zip_stat(archive->zip, name, 0, &status) == 0;
    member->file = found ? zip_fopen(archive->zip, name, 0) : NULL;
    if (member->file == NULL) {
        return fail(error, "cannot unpack '%s': %s", name, zip_strerror(archive->zip));
    }
    snprintf(member->name, sizeof member->name, "%s", name);
    member->archive = archive;
    member->size = status.size;
    member->offset = 0;
    member->at = 0;
    member->filled = 0;
    return true;
}

void member_close(struct member *member)
{
    if (member->file != NULL) {
        zip_fclose(member->file);
        member->file = NULL;
    }
}

bool member_corrupt(const struct member *member, const char *cause, struct error *error)
{
    return fail(error, "'%s' is corrupt: %s", member->name, cause);
}

bool member_next_block(struct member *member, struct error *error)
{
    member->offset += member->filled;
    member->at = 0;
    zip_int64_t size = zip_fread(member->file, member->block, sizeof member->block);
    member->filled = size > 0 ? (size_t)size : 0;
    if (size < 0) {
        return member_corrupt(member, zip_file_strerror(member->file), error);
    }
    if (!member->rereads) {
        member->archive->done += member->filled;
        progress_read(member->archive->done, member->archive->expected);
    }
    return member->filled <= member->size - member->offset ||
           member_corrupt(member, "it is longer than the archive says", error);
}

static bool need_block(struct member *member, struct error *error)
{
    return member_next_block(member, error) &&
           (member->filled > 0 || member_corrupt(member, "it ends too soon", error));
}

bool member_skip_to(struct member *member, uint64_t offset, struct error *error)
{
    while (offset > member->offset + member->filled) {
        if (!need_block(member, error)) {
            return false;
        }
    }
    member->at = (size_t)(offset - member->offset);
    return true;
}

bool member_number(struct member *member, size_t bytes, uint64_t *number, struct error *error)
{
    *number = 0;
    for (size_t i = 0; i < bytes; i++) {
        if (member->at == member->filled && !need_block(member, error)) {
            return false;
        }
        *number |= (uint64_t)member->block[member->at++] << 8 * i;
    }
    return true;
}

char *archive_text(struct archive *archive, const char *name, struct error *error)
{
    struct member member = {.rereads = true};
    bool read =
        member_open(&member, archive, name, error) &&
        (member.size <= MIB(INPUT_MAX_SETTINGS_MIB) ||
         fail(error, "'%s' is longer than the limit of %d MiB", name, INPUT_MAX_SETTINGS_MIB));
    char *text = read ? allocate(member.size + 1, 1) : NULL;
    while (read && (read = member_next_block(&member, error)) && member.filled > 0) {
        memcpy(text + member.offset, member.block, member.filled);
    }
    member_close(&member);
    if (!read) {
        free(text);
        return NULL;
    }
    return text;
}

struct settings {
    setting_taker *take;
    void *context;
    struct error *error;
    bool taken;
};

static int take_setting(void *context, const char *section, const char *key, const char *value)
{
    struct settings *settings = context;
    settings->taken =
        settings->taken && settings->take(settings->context, section, key, value, settings->error);
    return settings->taken;
}

/* Old sigrok indents some keys, which libinih would take for more of the value before. */
static void unindent(char *text)
{
    bool at_start = true;
    for (const char *at = text; *at != '\0'; at++) {
        if (!at_start || (*at != ' ' && *at != '\t')) {
            at_start = *at == '\n';
            *text++ = *at;
        }
    }
    *text = '\0';
}

bool archive_settings(struct archive *archive, const char *name, setting_taker *take, void *context,
                      struct error *error)
{
    char *text = archive_text(archive, name, error);
    if (text == NULL) {
        return false;
    }
    struct settings settings = {take, context, error, true};
    unindent(text);
    int bad_line = ini_parse_string(text, take_setting, &settings);
    free(text);
    return settings.taken &&
           (bad_line == 0 || fail(error, "line %d of '%s' is no setting, or is over %d bytes long",
                                  bad_line, name, INI_MAX_LINE - 3));
}
