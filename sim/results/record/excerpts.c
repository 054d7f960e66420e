#include "sim/results/record/excerpts.h"

#include "sim/base/memory.h"

#include <stdlib.h>

enum { CHANGES_AFTER = 48 };

/* The very first may yet be forgiven as power-up noise. */
enum slot_use { FIRST, FIRST_AFTER_POWER_UP, WORST, SLOT_USES };

struct slot {
    sed_time from; /* of the violation */
    sed_time to;
    uint64_t due; /* the history's count at which to copy it; 0 once it is copied */
    struct excerpt excerpt;
};

struct chip_slots {
    struct history *history;
    struct slot *slots[SED_SYMBOL_COUNT][SLOT_USES];
};

struct excerpts {
    const struct board *board;
    unsigned chip_count;
    struct chip_slots chips[];
};

static void copy_history(const struct history *history, struct excerpt *excerpt)
{
    excerpt->count = history->count < HISTORY_LENGTH ? (unsigned)history->count : HISTORY_LENGTH;
    for (unsigned i = 0; i < excerpt->count; i++) {
        excerpt->changes[i] =
            history->changes[(history->count - excerpt->count + i) % HISTORY_LENGTH];
    }
}

static void set_alarm(struct history *history, uint64_t due)
{
    if (history->alarm <= history->count || due < history->alarm) {
        history->alarm = due;
    }
}

static void on_alarm(void *context)
{
    struct chip_slots *chip = context;
    for (unsigned i = 0; i < SED_SYMBOL_COUNT * SLOT_USES; i++) {
        struct slot *slot = chip->slots[i / SLOT_USES][i % SLOT_USES];
        if (slot != NULL && slot->due == chip->history->count) {
            copy_history(chip->history, &slot->excerpt);
            slot->due = 0;
        } else if (slot != NULL && slot->due != 0) {
            set_alarm(chip->history, slot->due);
        }
    }
}

static void on_violation(void *context, sed_time time, const struct violation *violation)
{
    (void)time;
    struct excerpts *excerpts = context;
    struct chip_slots *chip = &excerpts->chips[violation->chip];
    struct slot **slots = chip->slots[violation->symbol];
    const bool wanted[SLOT_USES] = {
        [FIRST] = slots[FIRST] == NULL,
        [FIRST_AFTER_POWER_UP] = slots[FIRST_AFTER_POWER_UP] == NULL &&
                                 !board_powering_up(excerpts->board, violation->chip),
        [WORST] = violation->worst,
    };
    for (enum slot_use use = 0; use < SLOT_USES; use++) {
        if (!wanted[use]) {
            continue;
        }
        if (slots[use] == NULL) {
            slots[use] = allocate(1, sizeof *slots[use]);
        }
        slots[use]->from = violation->from;
        slots[use]->to = violation->to;
        slots[use]->due = chip->history->count + CHANGES_AFTER;
        set_alarm(chip->history, slots[use]->due);
    }
}

struct excerpts *excerpts_open(struct board *board)
{
    unsigned chip_count = board_configuration(board)->chip_count;
    struct excerpts *excerpts =
        allocate(1, sizeof *excerpts + chip_count * sizeof excerpts->chips[0]);
    excerpts->board = board;
    excerpts->chip_count = chip_count;
    for (unsigned chip = 0; chip < chip_count; chip++) {
        struct history *history = board_history(board, chip);
        history->on_alarm = on_alarm;
        history->context = &excerpts->chips[chip];
        excerpts->chips[chip].history = history;
    }
    board_observe(board, &(struct board_observer){.context = excerpts, .violation = on_violation});
    return excerpts;
}

void excerpts_close(struct excerpts *excerpts)
{
    for (unsigned chip = 0; chip < excerpts->chip_count; chip++) {
        for (unsigned i = 0; i < SED_SYMBOL_COUNT * SLOT_USES; i++) {
            free(excerpts->chips[chip].slots[i / SLOT_USES][i % SLOT_USES]);
        }
    }
    free(excerpts);
}

bool excerpts_find(const struct excerpts *excerpts, const struct violation *violation,
                   struct excerpt *excerpt)
{
    const struct chip_slots *chip = &excerpts->chips[violation->chip];
    for (enum slot_use use = 0; use < SLOT_USES; use++) {
        const struct slot *slot = chip->slots[violation->symbol][use];
        if (slot == NULL || slot->from != violation->from || slot->to != violation->to) {
            continue;
        }
        *excerpt = slot->excerpt;
        excerpt->to_the_end = slot->due != 0;
        if (excerpt->to_the_end) {
            copy_history(chip->history, excerpt);
        }
        return true;
    }
    return false;
}
