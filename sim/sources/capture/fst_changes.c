/* One block of an FST's changes. The file keeps them by signal, and they are played by time. */
#include "sim/sources/capture/fst.h"

#include <string.h>

/* The changes of one signal that are still to be played. */
struct chain {
    struct span changes;
    uint64_t code; /* the varint that starts the next change */
    uint32_t next; /* the handle of another chain that is due at the same time, or 0 */
};

struct player {
    const struct fst *fst;
    struct pool *pool;
    struct chain *chains; /* by channel */
    struct span times;
    uint64_t time_count;
    uint32_t *due; /* for each time, the handle of the first chain that changes then, or 0 */
    char *digits;  /* has room for any wanted signal's value */
};

static bool is_wanted(const struct fst *fst, uint32_t channel)
{
    return fst->capture->sink.wanted[channel] && fst->signals[channel].width != 0;
}

static struct span unpack(struct pool *pool, struct span packed, uint64_t size)
{
    return size == packed.size ? packed : fst_unpack(pool, FST_ZLIB, packed, size);
}

/* Plays a value that the file gives as characters. False if one is no level. */
static bool play_characters(const struct player *player, uint32_t channel, const char *value)
{
    const struct fst_signal *signal = &player->fst->signals[channel];
    for (uint32_t i = 0; i < signal->width; i++) {
        char digit = value[i];
        if (digit != '\0' && signal->type == FST_PORT) {
            bool high = strchr("UuHh1", digit) != NULL;
            digit = *(high ? "1" : strchr("DdLl0", digit) != NULL ? "0" : "x");
        }
        if (digit == '\0' || strchr("01xXzZuUwWlLhH-", digit) == NULL) {
            return false;
        }
        player->digits[i] = digit;
    }
    capture_change(player->fst->capture, channel, player->digits, signal->width);
    return true;
}

static bool play_frame(const struct player *player, struct span frame, uint64_t handles)
{
    const struct fst *fst = player->fst;
    for (uint32_t channel = 0; channel < handles && channel < fst->signal_count; channel++) {
        struct span value = span_take(&frame, fst->signals[channel].size);
        if (value.bad || (is_wanted(fst, channel) &&
                          !play_characters(player, channel, (const char *)value.at))) {
            return false;
        }
    }
    return true;
}

/* An entry of the index gives the next handle a chain of its own, gives it an earlier handle's, or
 * passes over handles that have none. */
struct entry {
    uint64_t distance; /* from the previous chain's start */
    uint64_t shares;
    uint64_t skipped;
};

static struct entry take_entry(struct span *index, enum fst_block_type type, uint64_t *last_shared)
{
    size_t before = index->size;
    uint64_t code = span_varint(index);
    if (code == 0 && type != FST_CHANGES_SHARED_SIGNED) {
        return (struct entry){.shares = span_varint(index)};
    }
    if (code % 2 == 0) {
        return (struct entry){.skipped = code / 2};
    }

    /* A negative number names the handle, and 0 repeats the last one named. */
    size_t bits = 7 * (before - index->size);
    if (type == FST_CHANGES_SHARED_SIGNED && bits < 64 && code >> (bits - 1) != 0) {
        *last_shared = ((UINT64_C(1) << bits) - code + 1) / 2;
        return (struct entry){.shares = *last_shared};
    }
    return code == 1 ? (struct entry){.shares = *last_shared}
                     : (struct entry){.distance = code / 2};
}

/* Leaves each chain with its packed bytes, and in `next` the handle that it shares them with. */
static bool find_chains(const struct player *player, enum fst_block_type type, struct span index,
                        struct span rest)
{
    struct span before_the_first = {0};
    struct span *previous = &before_the_first;
    uint64_t last_shared = 0;
    for (uint64_t channel = 0; index.size != 0;) {
        struct entry entry = take_entry(&index, type, &last_shared);
        if (entry.skipped != 0 && entry.skipped <= UINT32_MAX) {
            channel += entry.skipped;
            continue;
        }
        if (index.bad || channel >= player->fst->signal_count || entry.shares > channel ||
            entry.distance + entry.shares == 0) {
            return false;
        }
        struct chain *chain = &player->chains[channel++];
        chain->next = (uint32_t)entry.shares;
        if (entry.distance != 0) {
            *previous = span_take(&rest, entry.distance);
            previous = &chain->changes;
        }
    }
    *previous = rest;
    for (uint32_t channel = 0; channel < player->fst->signal_count; channel++) {
        struct chain *chain = &player->chains[channel];
        chain->changes =
            chain->next != 0 ? player->chains[chain->next - 1].changes : chain->changes;
    }
    return !rest.bad && !index.bad;
}

/* Lists a chain under the time of its next change, if it has one. */
static inline bool schedule(const struct player *player, uint32_t channel, uint64_t now)
{
    struct chain *chain = &player->chains[channel];
    if (chain->changes.size == 0) {
        return !chain->changes.bad;
    }
    chain->code = span_varint(&chain->changes);
    bool scalar = player->fst->signals[channel].size == 1;
    uint64_t when = now + (chain->code >> (!scalar ? 1 : chain->code % 2 == 0 ? 2 : 4));
    if (when >= player->time_count || chain->changes.bad) {
        return false;
    }
    chain->next = player->due[when];
    player->due[when] = channel + 1;
    return true;
}

static bool start_chains(const struct player *player, enum fst_packer packer)
{
    for (uint32_t channel = 0; channel < player->fst->signal_count; channel++) {
        struct span *changes = &player->chains[channel].changes;
        if (changes->size != 0 && is_wanted(player->fst, channel)) {
            uint64_t size = span_varint(changes);
            *changes = size != 0 ? fst_unpack(player->pool, packer, *changes, size) : *changes;
            if (!schedule(player, channel, 0)) {
                return false;
            }
        }
    }
    return true;
}

static bool play_change(const struct player *player, uint32_t channel)
{
    struct chain *chain = &player->chains[channel];
    const struct fst_signal *signal = &player->fst->signals[channel];
    if (chain->code % 2 != 0) {
        const char *level = &FST_OTHER_LEVELS[chain->code / 2 % 8];
        struct span value = span_take(&chain->changes, signal->size == 1 ? 0 : signal->size);
        return !value.bad &&
               play_characters(player, channel, signal->size == 1 ? level : (const char *)value.at);
    }
    if (signal->size == 1) {
        player->digits[0] = "01"[chain->code / 2 % 2];
    } else {
        struct span value = span_take(&chain->changes, ((uint64_t)signal->size + 7) / 8);
        if (value.bad) {
            return false;
        }
        for (uint32_t i = 0; i < signal->width; i++) {
            player->digits[i] = "01"[value.at[i / 8] >> (7 - i % 8) & 1];
        }
    }
    capture_change(player->fst->capture, channel, player->digits, signal->width);
    return true;
}

static bool play_chains(struct player *player, struct error *error)
{
    uint64_t time = 0;
    for (uint64_t now = 0; now < player->time_count; now++) {
        time += span_varint(&player->times);
        if (player->times.bad) {
            return fst_corrupt(error);
        }
        if (player->due[now] != 0 && !fst_advance(player->fst, time, error)) {
            return false;
        }
        while (player->due[now] != 0) {
            uint32_t channel = player->due[now] - 1;
            player->due[now] = player->chains[channel].next;
            if (!play_change(player, channel) || !schedule(player, channel, now)) {
                return fst_corrupt(error);
            }
        }
    }
    return true;
}

static bool make_room(struct player *player)
{
    const struct fst *fst = player->fst;
    uint32_t widest = 0;
    for (uint32_t channel = 0; channel < fst->signal_count; channel++) {
        uint32_t size = is_wanted(fst, channel) ? fst->signals[channel].width : 0;
        widest = size > widest ? size : widest;
    }
    if (player->times.bad || player->time_count > player->times.size) {
        return false;
    }
    player->digits = pool_take(player->pool, widest, 1);
    player->chains = pool_take(player->pool, fst->signal_count, sizeof *player->chains);
    player->due = pool_take(player->pool, player->time_count, sizeof *player->due);
    return player->digits != NULL && player->chains != NULL && player->due != NULL;
}

bool fst_play(const struct fst *fst, struct pool *pool, enum fst_block_type type, struct span body,
              bool first, struct error *error)
{
    struct player player = {.fst = fst, .pool = pool};
    player.time_count = span_last_word(&body);
    uint64_t packed_size = span_last_word(&body);
    uint64_t size = span_last_word(&body);
    player.times = unpack(pool, span_take_last(&body, packed_size), size);
    struct span index = span_take_last(&body, span_last_word(&body));

    uint64_t first_time = span_word(&body);
    span_word(&body); /* the last time */
    uint64_t all_chains = span_word(&body);
    size = span_varint(&body);
    packed_size = span_varint(&body);
    uint64_t handles = span_varint(&body);
    struct span frame = span_take(&body, packed_size);
    span_varint(&body); /* the handles again */
    enum fst_packer packer = body.size != 0 ? *body.at : FST_ZLIB;
    if (body.bad || all_chains > fst->room || !make_room(&player) ||
        !find_chains(&player, type, index, body) || !start_chains(&player, packer)) {
        return fst_corrupt(error);
    }

    /* Where the changes start with the block, they give every first value themselves. */
    struct span times = player.times;
    if (first && span_varint(&times) != first_time &&
        !play_frame(&player, unpack(pool, frame, size), handles)) {
        return fst_corrupt(error);
    }
    return play_chains(&player, error);
}
