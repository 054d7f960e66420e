#include "sim/results/wave/dots.h"

#include "sim/bench/board/watch.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>

unsigned drive_pin_count(const struct sed_part *part, bool common)
{
    return common ? part->commons + (part->has_coms ? 1U : 0U) : part->segments;
}

struct drive_pin_name drive_pin_name(const struct board_config *config, struct drive_pin pin)
{
    struct drive_pin_name name = {"coms"};
    if (!pin.common || pin.number < config->chips[pin.chip].part->commons) {
        snprintf(name.text, sizeof name.text, "%s%u", pin.common ? "com" : "seg", pin.number);
    }
    return name;
}

/* False if the place is outside the picture, or the glass does not reach it. Before the run there
 * is no picture yet. */
static bool locate(const struct layout *glass, const struct picture *picture, struct wave_dot place,
                   struct probed_dot *dot)
{
    unsigned column = 0;
    unsigned row = 0;
    if (place.x >= glass->width || place.y >= glass->height ||
        !layout_locate(glass, place.x, place.y, &column, &row)) {
        return false;
    }
    struct layout_pin seg = layout_column_pin(glass, column);
    struct layout_pin com =
        glass->outside_commons ? (struct layout_pin){0, row} : glass->row_pins[row];
    *dot = (struct probed_dot){
        .place = place,
        .com = {com.chip, true, com.number},
        .seg = {seg.chip, false, seg.number},
        .outside_common = glass->outside_commons,
        .seen = picture != NULL ? *picture_dot(picture, place.x, place.y) : (struct dot){0},
    };
    return true;
}

static bool locate_picked(struct probes *probes, const struct wave_options *options,
                          const struct layout *glass, const struct picture *picture,
                          struct error *error)
{
    for (unsigned i = 0; i < options->dot_count; i++) {
        struct wave_dot place = options->dots[i];
        if (!locate(glass, picture, place, &probes->dots[probes->dot_count++])) {
            return fail(error, "%.800s: the glass has no dot %u,%u in its picture of %u x %u",
                        options->path, place.x, place.y, glass->width, glass->height);
        }
    }
    return true;
}

bool probes_check(const struct wave_options *options, const struct board *board,
                  struct error *error)
{
    struct layout glass = board_layout(board);
    return locate_picked(&(struct probes){0}, options, &glass, NULL, error);
}

/* Lower is better. A first dot is lit and early. A second is the opposite of the first, and near it
 * but in another row and column, so that the two have four pins to show. */
static unsigned badness(const struct probes *probes, const struct probed_dot *dot)
{
    enum { SHARED_PIN = 1 << 16, ICON = 1 << 18, WRONG_STATE = 1 << 19, TAKEN = 1 << 20 };
    unsigned icon = dot->seen.icon ? ICON : 0;
    if (probes->dot_count == 0) {
        return icon + (dot->seen.lit ? 0 : WRONG_STATE);
    }
    const struct probed_dot *first = &probes->dots[0];
    unsigned across = (unsigned)abs((int)dot->place.x - (int)first->place.x);
    unsigned down = (unsigned)abs((int)dot->place.y - (int)first->place.y);
    return icon + across + down + (across == 0 || down == 0 ? SHARED_PIN : 0) +
           (dot->seen.lit == first->seen.lit ? WRONG_STATE : 0) + (across + down == 0 ? TAKEN : 0);
}

static void find_dot(struct probes *probes, const struct layout *glass,
                     const struct picture *picture)
{
    unsigned least = UINT_MAX;
    for (unsigned i = 0; i < picture->width * picture->height; i++) {
        struct probed_dot dot;
        if (locate(glass, picture, (struct wave_dot){i % picture->width, i / picture->width},
                   &dot) &&
            badness(probes, &dot) < least) {
            least = badness(probes, &dot);
            probes->dots[probes->dot_count] = dot;
        }
    }
    probes->dot_count += least != UINT_MAX;
}

static int compare_pins(const void *left, const void *right)
{
    const struct drive_pin *a = &((const struct probed_pin *)left)->pin;
    const struct drive_pin *b = &((const struct probed_pin *)right)->pin;
    if (a->common != b->common) {
        return a->common ? -1 : 1;
    }
    return a->chip != b->chip ? (int)a->chip - (int)b->chip : (int)a->number - (int)b->number;
}

/* The pin is shown unless `enough` of its kind already are. */
static void add_pin(struct probes *probes, struct drive_pin pin, unsigned enough)
{
    struct probed_pin added = {.pin = pin};
    unsigned shown = 0;
    for (unsigned i = 0; i < probes->pin_count; i++) {
        if (compare_pins(&probes->pins[i], &added) == 0) {
            return;
        }
        shown += probes->pins[i].shown && probes->pins[i].pin.common == pin.common;
    }
    added.shown = shown < enough;
    probes->pins[probes->pin_count++] = added;
}

static void choose_pins(struct probes *probes, const struct sed_part *first)
{
    for (unsigned i = 0; i < probes->dot_count; i++) {
        if (!probes->dots[i].outside_common) {
            add_pin(probes, probes->dots[i].com, UINT_MAX);
        }
        add_pin(probes, probes->dots[i].seg, UINT_MAX);
    }
    for (unsigned com = 0; com < USUAL_COMS && com < first->commons; com++) {
        add_pin(probes, (struct drive_pin){0, true, com}, USUAL_COMS);
    }
    for (unsigned seg = 0; seg < USUAL_SEGS; seg++) {
        add_pin(probes, (struct drive_pin){0, false, seg}, USUAL_SEGS);
    }
    qsort(probes->pins, probes->pin_count, sizeof probes->pins[0], compare_pins);
}

bool probes_choose(struct probes *probes, const struct wave_options *options,
                   const struct board *board, const struct picture *picture, struct error *error)
{
    *probes = (struct probes){0};
    struct layout glass = board_layout(board);
    if (!locate_picked(probes, options, &glass, picture, error)) {
        return false;
    }
    if (options->dot_count == 0) {
        find_dot(probes, &glass, picture);
        find_dot(probes, &glass, picture);
    }
    choose_pins(probes, board_configuration(board)->chips[0].part);
    return true;
}
