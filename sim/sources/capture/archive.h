/* The ZIP archives that analyzers save their sessions in. Errors give the cause alone. */
#ifndef SIM_SOURCES_CAPTURE_ARCHIVE_H
#define SIM_SOURCES_CAPTURE_ARCHIVE_H

#include "sim/base/error.h"

#include <stddef.h>
#include <stdint.h>

struct archive;

struct archive *archive_open(int descriptor, struct error *error);
void archive_close(struct archive *archive);

bool archive_has(const struct archive *archive, const char *name);
uint64_t archive_count_names(const struct archive *archive, const char *prefix);

/* Announces a member that each pass will read, for the limit on their size and for the progress
 * line. Fails if it is missing. */
bool archive_expect(struct archive *archive, const char *name, struct error *error);
void archive_start_pass(struct archive *archive);

/* A small member as a string that the caller frees, or NULL. */
char *archive_text(struct archive *archive, const char *name, struct error *error);

typedef bool setting_taker(void *context, const char *section, const char *key, const char *value,
                           struct error *error);

/* Hands over each setting of a member in INI form. */
bool archive_settings(struct archive *archive, const char *name, setting_taker *take, void *context,
                      struct error *error);

enum { MEMBER_BLOCK = 1 << 14 };

/* A member that is being unpacked. Start it zeroed. Several may be open at once. */
struct member {
    struct archive *archive;
    struct zip_file *file;
    char name[96];
    bool rereads;    /* another member reads the same bytes, and reports the progress */
    uint64_t size;   /* as the archive states it */
    uint64_t offset; /* of the block */
    size_t at;       /* the next byte of the block */
    size_t filled;   /* 0 at the member's end */
    uint8_t block[MEMBER_BLOCK];
};

/* Closes what the member had open. No block is read yet. */
bool member_open(struct member *member, struct archive *archive, const char *name,
                 struct error *error);
void member_close(struct member *member);
bool member_next_block(struct member *member, struct error *error);

/* These fail at the member's end too. `offset` must not lie behind, and numbers are little-endian.
 */
bool member_skip_to(struct member *member, uint64_t offset, struct error *error);
bool member_number(struct member *member, size_t bytes, uint64_t *number, struct error *error);

static inline uint64_t member_offset(const struct member *member)
{
    return member->offset + member->at;
}

/* Says that the member is corrupt, and why. Returns false. */
bool member_corrupt(const struct member *member, const char *cause, struct error *error);

#endif
