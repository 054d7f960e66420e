/* Each access, violation and finding in words, from the edge at which it starts. */
#include "sim/results/wave/tracks.h"

#include "sim/base/memory.h"
#include "sim/chip/describe.h"
#include "sim/results/wave/focus.h"

#include <stdlib.h>
#include <string.h>

/* A note is spooled a few accesses after its start, so this many are read ahead and sorted. */
enum { READ_AHEAD = 512, QUEUE_SIZE = 2 * READ_AHEAD + FINDING_COUNT };

/* Words stay on for a while after their last edge, so that there is room to read them. */
#define LINGER (2 * SED_US)
#define FINDING_LINGER (2 * SED_MS)

/* A signal that goes blank or low by itself. */
struct lane {
    struct signal *signal;
    sed_time since;
    sed_time until;
    bool active;
    struct lane *next_active;
};

/* A limit that is missed once is often missed a million times alike, so its words are kept. */
struct limit_lane {
    struct lane flag;
    const struct timing_row *row; /* NULL if no violation of it counts */
    int64_t measured;
    int64_t limit;
    bool noise;
    char words[2 * SIGNAL_MAX_TEXT];
};

struct chip_lanes {
    struct lane access;
    struct lane byte;
    struct lane violation;
    struct limit_lane limits[SED_SYMBOL_COUNT];
};

struct notes {
    struct playback *playback;
    struct chip_lanes chips[BOARD_MAX_CHIPS];
    struct lane finding;
    struct lane *active;
    struct note queue[QUEUE_SIZE]; /* from `first` to `end`, by start */
    size_t first;
    size_t end;
};

static const struct timing_row *final_row(const struct board_result *result, enum sed_symbol symbol)
{
    for (unsigned i = 0; i < result->timing.row_count; i++) {
        if (result->timing.rows[i].symbol == symbol && result->timing.rows[i].violations != 0) {
            return &result->timing.rows[i];
        }
    }
    return NULL;
}

static void enqueue(struct notes *notes, const struct note *note)
{
    if (notes->end == QUEUE_SIZE) {
        notes->end -= notes->first;
        memmove(notes->queue, notes->queue + notes->first, notes->end * sizeof *note);
        notes->first = 0;
    }
    size_t at = notes->end++;
    for (; at > notes->first && notes->queue[at - 1].from > note->from; at--) {
        notes->queue[at] = notes->queue[at - 1];
    }
    notes->queue[at] = *note;
}

/* A finding's first occurrence comes from the result, which knows where it belongs. */
static bool is_repeat(const struct board_result *result, const struct note *note)
{
    const struct finding *finding = finding_in(result, note->id);
    return finding != NULL && finding->count > 1 && note->from > finding->time;
}

static void read_ahead(struct notes *notes)
{
    struct note note;
    while (notes->end - notes->first < READ_AHEAD &&
           record_next_note(notes->playback->record, &note)) {
        if (note.kind != NOTE_FINDING || is_repeat(notes->playback->result, &note)) {
            enqueue(notes, &note);
        } else {
            free(note.words);
        }
    }
}

static void declare_checks(struct playback *playback, unsigned chip, struct chip_lanes *lanes)
{
    const bool *violated = playback->record->violated[chip];
    lanes->violation.signal = dump_add(playback->dump, chip, "checks", SIGNAL_TEXT, 0, "violation");
    if (chip == 0 || memchr(violated, true, SED_SYMBOL_COUNT) != NULL) {
        gtkw_add(&playback->gtkw, GROUP_CHECKS, lanes->violation.signal, RED, "violation");
    }
    for (enum sed_symbol symbol = 0; symbol < SED_SYMBOL_COUNT; symbol++) {
        struct limit_lane *lane = &lanes->limits[symbol];
        lane->row = final_row(playback->result, symbol);
        if (violated[symbol] && lane->row != NULL) {
            const struct sed_symbol_info *info = sed_symbol_info(symbol);
            lane->flag.signal =
                dump_add(playback->dump, chip, "checks", SIGNAL_BITS, 1, "missed_%s", info->name);
            gtkw_add(&playback->gtkw, GROUP_CHECKS, lane->flag.signal, RED, "%s, %s", info->name,
                     info->description);
        }
    }
}

static void blank(struct signal *signal)
{
    if (signal->kind == SIGNAL_TEXT) {
        signal_set_text(signal, "");
    } else {
        signal_set_wires(signal, 0, 0, signal->width > 1 ? UINT64_MAX : 0);
    }
}

static void *open_notes(struct playback *playback)
{
    struct notes *notes = allocate(1, sizeof *notes);
    notes->playback = playback;
    notes->finding.signal = dump_add(playback->dump, 0, "checks", SIGNAL_TEXT, 0, "finding");
    gtkw_add(&playback->gtkw, GROUP_CHECKS, notes->finding.signal, ORANGE, "finding")->of_board =
        true;
    for (unsigned chip = 0; chip < playback->config->chip_count; chip++) {
        struct chip_lanes *lanes = &notes->chips[chip];
        declare_checks(playback, chip, lanes);
        lanes->byte.signal = dump_add(playback->dump, chip, "host", SIGNAL_BITS, 8, "access_byte");
        lanes->access.signal = dump_add(playback->dump, chip, "host", SIGNAL_TEXT, 0, "access");
        blank(lanes->byte.signal);
        gtkw_add(&playback->gtkw, GROUP_ACCESSES, lanes->byte.signal, PLAIN, "byte");
        gtkw_add(&playback->gtkw, GROUP_ACCESSES, lanes->access.signal, YELLOW, "access");
    }
    for (unsigned i = 0; i < playback->result->finding_count; i++) {
        const struct finding *finding = &playback->result->findings[i];
        struct note note = finding_note(finding->time, finding->id, finding->message);
        enqueue(notes, &note);
    }
    read_ahead(notes);
    return notes;
}

static void hold(struct notes *notes, struct lane *lane, sed_time since, sed_time until)
{
    lane->since = since;
    lane->until = until;
    if (!lane->active) {
        lane->active = true;
        lane->next_active = notes->active;
        notes->active = lane;
    }
}

/* Words that start at one instant share the lane. */
static void say(struct notes *notes, struct lane *lane, const struct note *note, sed_time linger,
                const char *words)
{
    if (lane->active && lane->since == note->from) {
        signal_add_text(lane->signal, "; ");
        signal_add_text(lane->signal, words);
    } else {
        signal_set_text(lane->signal, words);
    }
    hold(notes, lane, note->from, note->to + linger);
}

static void play_access(struct notes *notes, const struct note *note)
{
    struct chip_lanes *lanes = &notes->chips[note->chip];
    const struct sed_part *part = notes->playback->config->chips[note->chip].part;
    sed_time linger = LINGER + note->to - note->from;
    say(notes, &lanes->access, note, linger, describe_access(part, &note->access).text);
    signal_set(lanes->byte.signal, note->access.byte);
    hold(notes, &lanes->byte, note->from, note->to + linger);
}

static bool takes_focus(const struct playback *playback, const struct note *note)
{
    return playback->focus.subject == SUBJECT_DRIVE && note->from >= playback->from &&
           note->from <= playback->to;
}

/* What was seen before the first violation that counts was later forgiven as power-up noise. */
static void play_violation(struct notes *notes, const struct note *note)
{
    struct playback *playback = notes->playback;
    struct chip_lanes *lanes = &notes->chips[note->chip];
    struct limit_lane *lane = &lanes->limits[note->id];
    const struct violation violation = {.symbol = note->id,
                                        .from = note->reversed ? note->to : note->from,
                                        .to = note->reversed ? note->from : note->to,
                                        .measured = note->measured,
                                        .limit = note->limit};
    bool noise = lane->row == NULL || violation.to < lane->row->first.to;
    if (lane->words[0] == '\0' || lane->measured != note->measured || lane->limit != note->limit ||
        lane->noise != noise) {
        lane->measured = note->measured;
        lane->limit = note->limit;
        lane->noise = noise;
        snprintf(lane->words, sizeof lane->words, "%s%s", violation_in_brief(&violation).text,
                 noise               ? " (power-up noise)"
                 : lane->row->waived ? " (waived)"
                                     : "");
    }
    say(notes, &lanes->violation, note, LINGER, lane->words);
    if (noise) {
        return;
    }
    signal_set(lane->flag.signal, 1);
    hold(notes, &lane->flag, note->from,
         note->to > note->from ? note->to : note->to + playback->record->tick);
    if (!lane->row->waived && takes_focus(playback, note)) {
        playback->focus = focus_on_violation(&violation);
    }
}

static void play_finding(struct notes *notes, const struct note *note)
{
    struct playback *playback = notes->playback;
    enum finding_id id = note->id;
    say(notes, &notes->finding, note, FINDING_LINGER, note->words);
    free(note->words);
    if ((id == FINDING_MISMATCH || id == FINDING_READ_MISMATCH) &&
        !finding_in(playback->result, id)->waived && takes_focus(playback, note)) {
        playback->focus = focus_on_mismatch(note->from, id);
    }
}

/* Returns when the next lane ends. */
static sed_time end_lanes(struct notes *notes, sed_time time)
{
    sed_time next = INT64_MAX;
    for (struct lane **link = &notes->active; *link != NULL;) {
        struct lane *lane = *link;
        if (lane->until <= time) {
            blank(lane->signal);
            lane->active = false;
            *link = lane->next_active;
        } else {
            next = lane->until < next ? lane->until : next;
            link = &lane->next_active;
        }
    }
    return next;
}

static sed_time next_start(const struct notes *notes)
{
    return notes->first < notes->end ? notes->queue[notes->first].from : INT64_MAX;
}

static sed_time play_notes(void *state, sed_time time)
{
    static void (*const players[])(struct notes *, const struct note *) = {
        [NOTE_ACCESS] = play_access,
        [NOTE_VIOLATION] = play_violation,
        [NOTE_FINDING] = play_finding,
    };
    struct notes *notes = state;
    while (next_start(notes) <= time) {
        const struct note *note = &notes->queue[notes->first++];
        players[note->kind](notes, note);
        read_ahead(notes);
    }
    sed_time next_end = end_lanes(notes, time);
    return next_end < next_start(notes) ? next_end : next_start(notes);
}

static void close_notes(void *state)
{
    struct notes *notes = state;
    for (size_t i = notes->first; i < notes->end; i++) {
        if (notes->queue[i].kind == NOTE_FINDING) {
            free(notes->queue[i].words);
        }
    }
    free(notes);
}

const struct track notes_track = {open_notes, play_notes, close_notes};
