#include "sim/results/wave/record.h"

#include "sim/base/memory.h"
#include "sim/bench/verilated/rtl.h"

#include <stdlib.h>
#include <string.h>

struct bytes {
    void *start;
    size_t size;
};

#define BYTES_OF(FIELD) ((struct bytes){&(FIELD), sizeof(FIELD)})

static inline struct bytes facet_bytes(struct chip_state *state, enum facet facet)
{
    switch (facet) {
    case FACET_INPUTS:
        return BYTES_OF(state->inputs);
    case FACET_MODEL_PORT:
    case FACET_RTL_PORT:
        return BYTES_OF(state->port[facet - FACET_MODEL_PORT]);
    case FACET_MODEL_DRIVE:
    case FACET_RTL_DRIVE:
        return BYTES_OF(state->drive[facet - FACET_MODEL_DRIVE]);
    case FACET_REGISTERS:
        return BYTES_OF(state->registers);
    case FACET_ROW:
        return BYTES_OF(state->row);
    case FACET_VOLTS:
        return BYTES_OF(state->volts);
    case FACET_MISMATCH:
        return BYTES_OF(state->mismatch);
    default:
        return (struct bytes){state->internals, state->internals_size};
    }
}

void record_fit_tick(struct record *record, sed_time time)
{
    while (time % SED_NS != 0 && time % record->tick != 0) {
        record->tick /= 10;
    }
}

static inline void spool_facet(struct record *record, sed_time time, unsigned chip,
                               enum facet facet)
{
    struct bytes bytes = facet_bytes(&record->chips[chip], facet);
    struct change change = {time - record->last_change, chip, facet};
    spool_write(&record->changes, &change, sizeof change);
    spool_write(&record->changes, bytes.start, bytes.size);
    record->last_change = time;
    record_fit_tick(record, time);
}

/* Before the stretch that is kept, changes only gather. They are spooled as its first state. */
static void spool_gathered(struct record *record)
{
    for (unsigned chip = 0; record->gathering && chip < BOARD_MAX_CHIPS; chip++) {
        for (enum facet facet = 0; facet < FACET_COUNT; facet++) {
            if (facet_changed(&record->chips[chip], facet)) {
                spool_facet(record, record->from, chip, facet);
            }
        }
    }
    record->gathering = false;
}

static void replace(struct record *record, sed_time time, unsigned chip, enum facet facet,
                    const void *value)
{
    if (time >= record->from) {
        spool_gathered(record);
    }
    struct bytes kept = facet_bytes(&record->chips[chip], facet);
    memcpy(kept.start, value, kept.size);
    record->chips[chip].changed |= 1U << facet;
    if (!record->gathering) {
        spool_facet(record, time, chip, facet);
    }
}

/* Inlined with a constant facet, this comparison is a few instructions. */
static inline void update(struct record *record, sed_time time, unsigned chip, enum facet facet,
                          const void *value)
{
    struct bytes kept = facet_bytes(&record->chips[chip], facet);
    if (memcmp(kept.start, value, kept.size) != 0 && time <= record->to) {
        replace(record, time, chip, facet, value);
    }
}

/* Returns false if the note lies outside the stretch that is kept. */
static bool add_note(struct record *record, struct note note)
{
    if (note.to < record->from || note.from > record->to) {
        return false;
    }
    record_fit_tick(record, note.from);
    record_fit_tick(record, note.to);
    note.to -= note.from;
    note.from -= record->last_note;
    record->last_note += note.from;
    spool_write(&record->notes, &note, sizeof note);
    return true;
}

static void on_pins(void *context, sed_time time, unsigned chip, struct input_pins pins,
                    const struct sed_chip *model, unsigned events)
{
    struct record *record = context;
    if (record->power_up < 0) {
        record->power_up = time;
    }
    bool first_bit = model->host.serial_count == 1 && record->serial_count[chip] != 1;
    record->serial_count[chip] = model->host.serial_count;
    if (first_bit || (events & SED_EVENT_STROBE_START) != 0) {
        record->next_access_start[chip] = time;
    }
    if ((events & SED_EVENT_ACCESS) == 0) {
        record->access_start[chip] = record->next_access_start[chip];
    }
    update(record, time, chip, FACET_INPUTS, &pins);
    update(record, time, chip, FACET_REGISTERS, &model->registers);
    update(record, time, chip, FACET_ROW, &model->scan.row);
    if (chip == 0 && events != 0) {
        struct sed_supply supply;
        sed_supply_solve(model, &board_configuration(record->board)->supply, &supply);
        update(record, time, chip, FACET_VOLTS, supply.volts);
    }
}

static void on_access(void *context, sed_time time, unsigned chip, const struct sed_chip *model)
{
    struct record *record = context;
    record->last_access = time <= record->to ? time : record->last_access;
    add_note(record, (struct note){record->access_start[chip], time, NOTE_ACCESS, (uint8_t)chip,
                                   .access = model->access});
    record->access_start[chip] = record->next_access_start[chip];
}

static void on_outputs(void *context, sed_time time, unsigned chip, enum board_side side,
                       struct sed_port port, const struct sed_drive *drive)
{
    update(context, time, chip, side == SIDE_RTL ? FACET_RTL_PORT : FACET_MODEL_PORT, &port);
    update(context, time, chip, side == SIDE_RTL ? FACET_RTL_DRIVE : FACET_MODEL_DRIVE, drive);
}

static void on_rtl_step(void *context, sed_time time, unsigned chip)
{
    struct record *record = context;
    struct chip_state *state = &record->chips[chip];
    size_t count = 0;
    const struct rtl_register *registers = rtl_registers(board_rtl(record->board, chip), &count);
    if (state->internals == NULL) {
        for (size_t i = 0; i < count; i++) {
            state->internals_size += (registers[i].width + 7) / 8;
        }
        state->internals = allocate(state->internals_size, 2);
    }
    uint8_t *now = state->internals + state->internals_size;
    for (size_t i = 0, offset = 0; i < count; i++) {
        size_t size = (registers[i].width + 7) / 8;
        memcpy(now + offset, registers[i].value, size);
        offset += size;
    }
    update(record, time, chip, FACET_INTERNALS, now);
}

static void on_agreement(void *context, sed_time time, unsigned chip, bool agrees)
{
    struct record *record = context;
    update(record, time, chip, FACET_MISMATCH, &(bool){!agrees});
    if (!agrees && !record->mismatched[chip]) {
        record->mismatched[chip] = true;
        memcpy(record->first_mismatch[chip], record->chips[chip].drive,
               sizeof record->first_mismatch[chip]);
    }
}

static void on_violation(void *context, sed_time time, const struct violation *violation)
{
    (void)time;
    struct record *record = context;
    bool reversed = violation->to < violation->from;
    add_note(record, (struct note){reversed ? violation->to : violation->from,
                                   reversed ? violation->from : violation->to, NOTE_VIOLATION,
                                   (uint8_t)violation->chip, (uint8_t)violation->symbol, reversed,
                                   .measured = violation->measured, .limit = violation->limit});
    record->violated[violation->chip][violation->symbol] = true;
}

struct note finding_note(sed_time time, enum finding_id id, const char *message)
{
    char *text = allocate(SIGNAL_MAX_TEXT + 1, 1);
    struct note note = {time, time, NOTE_FINDING, .id = (uint8_t)id, .words = text};
    if (snprintf(text, SIGNAL_MAX_TEXT + 1, "%s: %s", finding_name(id), message) >
        SIGNAL_MAX_TEXT) {
        memset(text + SIGNAL_MAX_TEXT - 3, '.', 3);
    }
    for (; *text != '\0'; text++) {
        *text = (char)(*text >= ' ' && *text <= '~' ? *text : '?');
    }
    return note;
}

static void on_finding(void *context, sed_time time, enum finding_id id, const char *message)
{
    struct record *record = context;
    struct note note = finding_note(time, id, message);
    if (add_note(record, note)) {
        spool_write(&record->notes, note.words, SIGNAL_MAX_TEXT);
    }
    free(note.words);
}

void record_open(struct record *record, const struct board *board, bool internals, sed_time from,
                 sed_time to)
{
    *record = (struct record){.board = board,
                              .internals = internals,
                              .from = from,
                              .to = to,
                              .gathering = true,
                              .power_up = -1,
                              .tick = SED_NS};
    spool_open(&record->changes);
    spool_open(&record->notes);
}

struct board_observer record_observer(struct record *record)
{
    return (struct board_observer){
        .context = record,
        .pins = on_pins,
        .access = on_access,
        .outputs = on_outputs,
        .rtl_step = record->internals ? on_rtl_step : NULL,
        .agreement = on_agreement,
        .violation = on_violation,
        .finding = on_finding,
    };
}

void record_close(struct record *record)
{
    spool_close(&record->changes);
    spool_close(&record->notes);
    for (unsigned chip = 0; chip < BOARD_MAX_CHIPS; chip++) {
        free(record->chips[chip].internals);
    }
}

int record_failure(const struct record *record)
{
    return record->changes.failure != 0 ? record->changes.failure : record->notes.failure;
}

static void read_next(struct record *record)
{
    sed_time before = record->next.time;
    bool read = spool_read(&record->changes, &record->next, sizeof record->next);
    record->next.time = read ? before + record->next.time : INT64_MAX;
}

void record_rewind(struct record *record)
{
    spool_gathered(record);
    spool_rewind(&record->changes);
    spool_rewind(&record->notes);
    record->last_note = 0;

    /* A facet is first spooled when it leaves 0. */
    for (unsigned chip = 0; chip < BOARD_MAX_CHIPS; chip++) {
        for (enum facet facet = 0; facet < FACET_COUNT; facet++) {
            struct bytes bytes = facet_bytes(&record->chips[chip], facet);
            if (bytes.size != 0) {
                memset(bytes.start, 0, bytes.size);
            }
        }
        record->chips[chip].changed = ~0U;
    }
    read_next(record);
}

void record_play(struct record *record, sed_time time)
{
    while (record->next.time <= time) {
        struct chip_state *state = &record->chips[record->next.chip];
        struct bytes bytes = facet_bytes(state, record->next.facet);
        spool_read(&record->changes, bytes.start, bytes.size);
        state->changed |= 1U << record->next.facet;
        read_next(record);
    }
}

bool record_next_note(struct record *record, struct note *note)
{
    if (!spool_read(&record->notes, note, sizeof *note)) {
        return false;
    }
    record->last_note += note->from;
    note->from = record->last_note;
    note->to += note->from;
    if (note->kind == NOTE_FINDING) {
        note->words = allocate(SIGNAL_MAX_TEXT + 1, 1);
        spool_read(&record->notes, note->words, SIGNAL_MAX_TEXT);
    }
    return true;
}
