#include "sim/bench/port/readback.h"

#include "sim/base/memory.h"

#include <stdio.h>
#include <stdlib.h>

/* A frame for the last command to act, and then the 84 ms in which an unselected row fades. */
#define SETTLING_SECONDS 0.110

enum { SETTLING_FRAMES = 2, DOTS_A_REPLY = 8 };

/* The model's glass, whatever window or mirror the run looks at it through. */
struct expectation {
    bool lit[SED_MAX_COMMONS + 1][SED_MAX_COLUMNS];
    bool unwritten[SED_MAX_COMMONS + 1][SED_MAX_COLUMNS];
    bool indicator;
    bool indicator_known;
};

static unsigned glass_rows(const struct sed_part *part)
{
    return part->commons + (part->has_coms ? 1U : 0U);
}

/* Any reset is over by the end of time. */
static void run_clock(struct sed_chip *chip)
{
    sed_chip_set_pins(chip, INT64_MAX, chip->pins ^ chip->wiring.clock);
    sed_chip_set_pins(chip, INT64_MAX, chip->pins ^ chip->wiring.clock);
}

static void expose(struct expectation *expected, const struct sed_chip *chip)
{
    struct sed_drive drive;
    sed_chip_drive(chip, &drive);
    for (unsigned y = 0; y < glass_rows(chip->part); y++) {
        unsigned common = sed_level_at(&drive.com, y);
        if (common != SED_VDD && common != SED_V5) {
            continue;
        }
        for (unsigned x = 0; x < chip->part->segments; x++) {
            expected->lit[y][x] |= sed_level_at(&drive.seg, x) == SED_VDD + SED_V5 - common;
            expected->unwritten[y][x] |= sed_line_bit(&chip->scan.unwritten, x);
        }
    }
}

/* Runs a copy of the model on its own, since the input's display clock may have ended. */
static void predict(struct expectation *expected, struct sed_chip chip)
{
    unsigned frame = sed_chip_frame_rows(&chip) * sed_chip_row_clocks(&chip);
    for (unsigned i = 0; i < chip.part->settling_clocks + SETTLING_FRAMES * frame; i++) {
        run_clock(&chip);
    }
    for (unsigned i = 0; i < frame; i++) {
        run_clock(&chip);
        expose(expected, &chip);
    }

    /* A stopped oscillator freezes the indicator as it happened to be. */
    expected->indicator = sed_chip_indicator_lit(&chip);
    expected->indicator_known = sed_chip_blink_frames(&chip) == 0 && !sed_chip_clock_stopped(&chip);
}

/* Requests measure the board's own time, which a simulated board does not share with us. */
static bool let_settle(struct link *link, const struct sed_part *part, struct error *error)
{
    double seconds = SETTLING_SECONDS;
    if (part->settling_clocks != 0) {
        seconds += (double)part->settling_clocks / part->oscillator_hz;
    }
    size_t count = (size_t)(seconds * LINK_REQUESTS_A_SECOND);
    struct link_request *identify = allocate(count, sizeof *identify);
    bool ok = link_exchange(link, identify, NULL, count, error);
    free(identify);
    return ok;
}

static void compare(struct readback *readback, const struct expectation *expected,
                    const struct sed_part *part, const struct link_reply *replies, unsigned stride)
{
    unsigned wrong = 0;
    unsigned first_x = 0;
    unsigned first_y = 0;
    for (unsigned y = 0; y < glass_rows(part); y++) {
        for (unsigned x = 0; x < part->segments; x++) {
            if (expected->unwritten[y][x]) {
                continue;
            }
            bool lit = (replies[y * stride + x / DOTS_A_REPLY].data >> x % DOTS_A_REPLY & 1) != 0;
            readback->dots++;
            if (lit != expected->lit[y][x] && wrong++ == 0) {
                first_x = x;
                first_y = y;
            }
        }
    }
    bool indicator = replies[0].indicator;
    if (wrong != 0) {
        snprintf(readback->difference, sizeof readback->difference,
                 "The FPGA board's glass differs from the model's in %u dot%s. The first is SEG%u "
                 "of row %u, which is %s on the board.",
                 wrong, wrong == 1 ? "" : "s", first_x, first_y,
                 expected->lit[first_y][first_x] ? "dark" : "lit");
    } else if (expected->indicator_known && indicator != expected->indicator) {
        snprintf(readback->difference, sizeof readback->difference,
                 "The static indicator is %s on the FPGA board, and not in the model.",
                 indicator ? "lit" : "dark");
    }
}

bool readback_compare(struct readback *readback, struct link *link, const struct sed_chip *model,
                      struct error *error)
{
    enum { MOST = (SED_MAX_COMMONS + 1) * (SED_MAX_COLUMNS / DOTS_A_REPLY + 1) };
    struct link_request requests[MOST];
    struct link_reply replies[MOST];
    const struct sed_part *part = model->part;
    unsigned stride = (part->segments + DOTS_A_REPLY - 1U) / DOTS_A_REPLY;
    unsigned count = stride * glass_rows(part);
    for (unsigned i = 0; i < count; i++) {
        requests[i] =
            (struct link_request){LINK_READ_GLASS, (uint8_t)(i / stride), (uint8_t)(i % stride)};
    }
    if (!let_settle(link, part, error) || !link_exchange(link, requests, replies, count, error)) {
        return false;
    }
    struct expectation expected = {0};
    predict(&expected, *model);
    *readback = (struct readback){0};
    compare(readback, &expected, part, replies, stride);
    return true;
}
