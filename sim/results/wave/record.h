/* The record of a run, from which the dump is made once the run is over. Only then is it known
 * which dots are lit, which violations count and which timescale is exact. */
#ifndef SIM_RESULTS_WAVE_RECORD_H
#define SIM_RESULTS_WAVE_RECORD_H

#include "sim/bench/board/board.h"
#include "sim/results/wave/dump.h"
#include "sim/results/wave/spool.h"

/* A chip's state is recorded in facets, each when it changes. */
enum facet {
    FACET_INPUTS,
    FACET_MODEL_PORT, /* adding an enum board_side gives that side's */
    FACET_RTL_PORT,
    FACET_MODEL_DRIVE, /* likewise */
    FACET_RTL_DRIVE,
    FACET_REGISTERS,
    FACET_ROW,
    FACET_VOLTS, /* the first chip's only, which supplies the glass */
    FACET_MISMATCH,
    FACET_INTERNALS,
    FACET_COUNT
};

struct chip_state {
    struct input_pins inputs;
    struct sed_port port[2]; /* by enum board_side */
    struct sed_drive drive[2];
    struct sed_registers registers;
    uint8_t row;
    double volts[SED_LEVEL_COUNT];
    bool mismatch;
    uint8_t *internals; /* the values of rtl_registers() in a row; then room to gather them */
    size_t internals_size;
    unsigned changed; /* a bit for each facet; its reader clears them */
};

static inline bool facet_changed(const struct chip_state *state, enum facet facet)
{
    return (state->changed >> facet & 1) != 0;
}

enum note_kind { NOTE_ACCESS, NOTE_VIOLATION, NOTE_FINDING };

/* Something to say about a stretch of time. It is known only later, so notes come out of order. */
struct note {
    sed_time from;
    sed_time to;
    uint8_t kind; /* enum note_kind */
    uint8_t chip;
    uint8_t id;    /* a violation's enum sed_symbol, or a finding's enum finding_id */
    bool reversed; /* a violation's edges came in the wrong order */
    union {
        struct sed_access access;
        struct {
            int64_t measured;
            int64_t limit;
        };
        char *words; /* of a finding; whoever holds the note frees them */
    };
};

struct change {
    sed_time time;
    uint32_t chip;
    uint32_t facet;
};

struct record {
    const struct board *board;
    bool internals;
    sed_time from; /* the stretch that is kept */
    sed_time to;

    /* In the spools each time counts from the entry before, which compresses far better. */
    struct spool changes; /* each is followed by its facet's bytes */
    struct spool notes;   /* a finding is followed by its words */
    sed_time last_change;
    sed_time last_note;
    struct chip_state chips[BOARD_MAX_CHIPS];
    bool gathering;
    sed_time access_start[BOARD_MAX_CHIPS];
    sed_time next_access_start[BOARD_MAX_CHIPS]; /* a strobe can start as another ends */
    uint8_t serial_count[BOARD_MAX_CHIPS];
    struct change next; /* while reading */

    /* What shapes the dump. */
    sed_time power_up; /* -1 before it */
    sed_time last_access;
    sed_time tick;                                    /* divides every time in the record */
    bool violated[BOARD_MAX_CHIPS][SED_SYMBOL_COUNT]; /* as seen: some may be power-up noise */
    bool mismatched[BOARD_MAX_CHIPS]; /* and then `first_mismatch` holds both sides */
    struct sed_drive first_mismatch[BOARD_MAX_CHIPS][2];
};

/* Opens the spools, and records nothing yet. */
void record_open(struct record *record, const struct board *board, bool internals, sed_time from,
                 sed_time to);
struct board_observer record_observer(struct record *record);
void record_close(struct record *record);

/* The errno of a spool that failed, or 0. */
int record_failure(const struct record *record);

/* Makes the tick divide this time too. */
void record_fit_tick(struct record *record, sed_time time);

struct note finding_note(sed_time time, enum finding_id id, const char *message);

/* After a rewind, record_play brings `chips` to their state at `time`. `next.time` is then that of
 * the next change, or INT64_MAX. */
void record_rewind(struct record *record);
void record_play(struct record *record, sed_time time);

/* After a rewind: the next note as it was spooled, or false at the end. */
bool record_next_note(struct record *record, struct note *note);

#endif
