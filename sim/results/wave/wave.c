/* Records the run, and at the commit plays the record through the tracks into the dump. */
#include "sim/results/wave/wave.h"

#include "sim/base/memory.h"
#include "sim/base/output.h"
#include "sim/base/quantity.h"
#include "sim/base/scratch.h"
#include "sim/results/wave/focus.h"
#include "sim/results/wave/tracks.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

static const struct track *const tracks[] = {&notes_track, &pins_track, &registers_track,
                                             &drive_track, &compare_track};

struct wave {
    struct wave_options options;
    struct board *board;
    const struct dump_format *format;
    struct output dump;
    struct output layout;
    struct record record;
};

static sed_time later(sed_time a, sed_time b)
{
    return a > b ? a : b;
}

static sed_time earlier(sed_time a, sed_time b)
{
    return a < b ? a : b;
}

static const struct dump_format *format_of(const char *path)
{
    const char *suffix = strrchr(path, '.');
    if (suffix != NULL && strcasecmp(suffix, ".fst") == 0) {
        return &dump_fst;
    }
    return suffix != NULL && strcasecmp(suffix, ".vcd") == 0 ? &dump_vcd : NULL;
}

char *wave_layout_path(const char *path)
{
    size_t stem = strlen(path) - (format_of(path) != NULL ? strlen(".fst") : 0);
    size_t size = stem + sizeof ".gtkw";
    char *layout = allocate(size, 1);
    snprintf(layout, size, "%.*s.gtkw", (int)stem, path);
    return layout;
}

static bool check_options(const struct wave_options *options, const struct board *board,
                          struct error *error)
{
    if (format_of(options->path) == NULL) {
        return fail(error, "%.800s: the name of a wave file ends in .fst or .vcd", options->path);
    }
    if (options->from < 0 || (options->to != 0 && options->to <= options->from)) {
        return fail(error, "%.800s: the window from %s to %s is empty", options->path,
                    format_time(options->from).text, format_time(options->to).text);
    }
    if (options->internals && board_configuration(board)->engine == ENGINE_MODEL) {
        return fail(error, "%.800s: the RTL has no internals to dump when only the model runs",
                    options->path);
    }
    return probes_check(options, board, error);
}

static bool check_record(const struct wave *wave, struct error *error)
{
    int failure = record_failure(&wave->record);
    return failure == 0 || fail(error, "%.400s: cannot write its temporary file in %.400s: %s",
                                wave->options.path, scratch_folder(), strerror(failure));
}

/* The record starts before the window by enough to have what is still in the pads or on show. */
static void open_record(struct wave *wave)
{
    const struct wave_options *options = &wave->options;
    struct pad_delays pads = board_pad_delays(wave->board);
    sed_time lead = SED_MS + pads.access + pads.release + pads.frame;
    record_open(&wave->record, wave->board, options->internals, later(0, options->from - lead),
                options->to != 0 ? options->to : INT64_MAX);
    const sed_time times[] = {options->from, options->to, pads.access, pads.release, pads.frame};
    for (size_t i = 0; i < COUNT_OF(times); i++) {
        record_fit_tick(&wave->record, times[i]);
    }
}

struct wave *wave_open(const struct wave_options *options, struct board *board, struct error *error)
{
    if (!check_options(options, board, error)) {
        return NULL;
    }
    struct wave *wave = allocate(1, sizeof *wave);
    wave->options = *options;
    wave->board = board;
    wave->format = format_of(options->path);
    open_record(wave);
    char *layout_path = wave_layout_path(options->path);
    bool opened = output_open(&wave->dump, options->path, error) &&
                  output_open(&wave->layout, layout_path, error) && check_record(wave, error);
    free(layout_path);
    if (!opened) {
        wave_close(wave);
        return NULL;
    }
    struct board_observer observer = record_observer(&wave->record);
    board_observe(board, &observer);
    return wave;
}

void wave_close(struct wave *wave)
{
    if (wave != NULL) {
        output_discard(&wave->dump);
        output_discard(&wave->layout);
        record_close(&wave->record);
        free(wave);
    }
}

static void note_frame_start(sed_time starts[FOCUS_FRAME_STARTS], sed_time time)
{
    memmove(starts, starts + 1, (FOCUS_FRAME_STARTS - 1) * sizeof *starts);
    starts[FOCUS_FRAME_STARTS - 1] = time;
}

static void play(struct playback *playback, void *const states[COUNT_OF(tracks)])
{
    struct record *record = playback->record;
    sed_time frame_starts[FOCUS_FRAME_STARTS] = {-1, -1, -1, -1};
    sed_time time = later(record->from, record->power_up);
    while (time <= playback->to) {
        record_play(record, time);
        sed_time next =
            earlier(record->next.time, time < playback->from ? playback->from : INT64_MAX);
        for (size_t i = 0; i < COUNT_OF(tracks); i++) {
            next = earlier(next, tracks[i]->play(states[i], time));
        }
        if (time >= playback->from) {
            dump_write(playback->dump, time);
            if (facet_changed(&record->chips[0], FACET_ROW) && record->chips[0].row == 0) {
                note_frame_start(frame_starts, time);
            }
        }
        for (unsigned chip = 0; chip < playback->config->chip_count; chip++) {
            record->chips[chip].changed = 0;
        }
        time = next;
    }
    if (playback->focus.subject == SUBJECT_DRIVE) {
        playback->focus =
            playback->blank_cause != NULL
                ? focus_on_blank(playback->blank_cause, record)
                : focus_on_frames(frame_starts, record->last_access, playback->from, playback->to);
    }
    focus_keep_within(&playback->focus, playback->from, playback->to);
}

static void write_files(struct wave *wave, struct playback *playback)
{
    const struct dump_setup setup = {wave->format, wave->dump.file,   wave->options.path,
                                     playback->to, wave->record.tick, playback->config->resolution};
    playback->dump = dump_make(&setup);
    void *states[COUNT_OF(tracks)];
    for (size_t i = 0; i < COUNT_OF(tracks); i++) {
        states[i] = tracks[i]->open(playback);
    }
    dump_begin(playback->dump);
    play(playback, states);
    dump_end(playback->dump);
    for (size_t i = 0; i < COUNT_OF(tracks); i++) {
        tracks[i]->close(states[i]);
    }
    gtkw_write(&playback->gtkw, &playback->focus, &setup, wave->layout.path, wave->layout.file);
    gtkw_free(&playback->gtkw);
    dump_free(playback->dump);
}

/* What is to blame for a glass with no dot lit, or NULL. */
static const struct finding *blank_cause(const struct board_result *result,
                                         const struct picture *picture)
{
    for (unsigned i = 0; i < result->finding_count; i++) {
        if (!result->findings[i].waived && result->findings[i].id != FINDING_POWER_UP_NOISE) {
            return picture_count_lit(picture) == 0 ? &result->findings[i] : NULL;
        }
    }
    return NULL;
}

bool wave_write(struct wave *wave, const struct board_result *result, const struct picture *picture,
                struct error *error)
{
    const struct board_config *config = board_configuration(wave->board);
    struct record *record = &wave->record;

    /* The run's end is no edge, so it does not get to make the timescale finer. */
    sed_time end =
        result->simulated + (record->tick - result->simulated % record->tick) % record->tick;
    struct playback playback = {
        .board = wave->board,
        .config = config,
        .result = result,
        .blank_cause = blank_cause(result, picture),
        .record = record,
        .gtkw.name_chips = config->chip_count > 1,
        .side = config->engine == ENGINE_MODEL ? SIDE_MODEL : SIDE_RTL,
        .from = later(wave->options.from, record->power_up),
        .to = earlier(record->to, end),
    };
    if (playback.from >= playback.to) {
        return fail(error, "%.800s: the window lies outside the run, which lasts from %s to %s",
                    wave->options.path, format_time(record->power_up).text, format_time(end).text);
    }
    record_rewind(record);
    if (!check_record(wave, error) ||
        !probes_choose(&playback.probes, &wave->options, wave->board, picture, error)) {
        return false;
    }
    write_files(wave, &playback);
    return check_record(wave, error) && output_close(&wave->dump, error) &&
           output_close(&wave->layout, error);
}

bool wave_commit(struct wave *wave, const struct board_result *result,
                 const struct picture *picture, struct error *error)
{
    bool written = wave->dump.file == NULL;
    return (written || wave_write(wave, result, picture, error)) &&
           output_commit(&wave->dump, error) && output_commit(&wave->layout, error);
}
