/* What the FST reader's two halves share. fst_format.h describes the file. */
#ifndef SIM_SOURCES_CAPTURE_FST_H
#define SIM_SOURCES_CAPTURE_FST_H

#include "sim/sources/capture/fst_bytes.h"
#include "sim/sources/capture/reader.h"

/* A signal's channel is its handle less one. */
struct fst_signal {
    enum fst_entry type;
    uint32_t size;  /* of its value in a frame */
    uint32_t width; /* 0 if it carries no logic levels */
};

struct fst {
    struct capture *capture;
    int descriptor;
    FILE *unwrapped; /* holds the descriptor, if the file came in a wrapper */
    uint64_t size;
    uint64_t room; /* the memory that one block may take */

    uint64_t first_time;
    uint64_t last_time;
    struct decimal tick; /* in picoseconds */
    struct fst_signal *signals;
    uint32_t signal_count;
};

/* Returns false. */
bool fst_corrupt(struct error *error);

bool fst_advance(const struct fst *fst, uint64_t ticks, struct error *error);

/* Plays the wanted signals of a block of changes. Only the first block's frame says anything new.
 */
bool fst_play(const struct fst *fst, struct pool *pool, enum fst_block_type type, struct span body,
              bool first, struct error *error);

#endif
