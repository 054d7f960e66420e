/* The closing advice, causes first, and the advice that needs all the chips. */
#include "sim/base/sentence.h"
#include "sim/checks/advisor/state.h"

static unsigned lesser(unsigned a, unsigned b)
{
    return a < b ? a : b;
}

/* A 32-row module is often run as the 64-row part that shares its name. */
struct sentence advise_on_duty(const struct sed_chip *chip)
{
    const unsigned short_duty = 33;
    const struct sed_part *part = chip->part;
    struct sentence advice = {""};
    unsigned pages = 0;
    for (unsigned page = 0; page < part->lines / 8U; page++) {
        for (unsigned column = 0; column < part->columns; column++) {
            pages |= (unsigned)(chip->written[page][column] != 0) << page;
        }
    }
    if (pages != 0x0F || part->duty != 2 * short_duty - 1) {
        return advice;
    }
    sentence_add(&advice, "Only pages 0-3 were written, as for a module that runs at 1/33 duty. ");
    for (size_t i = 0; i < sed_part_count() && !part->duty_by_pins; i++) {
        const struct sed_part *other = sed_part_at(i);
        if (other->commands == part->commands && other->duty == short_duty) {
            sentence_add(&advice, "If this is one, give --part %s.", other->name);
            return advice;
        }
    }
    sentence_add(&advice, "If this is one, give --duty %u.", short_duty);
    return advice;
}

static struct sentence why_unwritten(const struct advisor *advisor)
{
    struct sentence why = {""};
    struct phrase on_a0 = a0_fault(advisor);
    if (on_a0.text[0] != '\0') {
        sentence_add(&why, "%s", on_a0.text);
    } else if (a0_looks_stuck(advisor)) {
        sentence_add(&why, "No byte came as data, since A0 never rose. Check its wiring.");
    } else {
        struct sentence duty = advise_on_duty(advisor->model);
        sentence_add(&why,
                     "Clear it, and check the column offset and the start line. If the glass shows "
                     "less, give its window with --glass.%s%s",
                     duty.text[0] != '\0' ? " " : "", duty.text);
    }
    return why;
}

/* Most glass has no icons, so a driver need not write the COMS row. */
static void check_picture(const struct advisor *first, const struct picture *picture,
                          finding_set causes, struct findings *board)
{
    unsigned count = 0;
    unsigned left = picture->width;
    unsigned top = picture->height;
    unsigned right = 0;
    unsigned bottom = 0;
    for (unsigned y = 0; y < picture->height; y++) {
        for (unsigned x = 0; x < picture->width; x++) {
            const struct dot *dot = picture_dot(picture, x, y);
            if (dot->unwritten && !dot->icon) {
                count++;
                left = lesser(left, x);
                top = lesser(top, y);
                right = x > right ? x : right;
                bottom = y;
            }
        }
    }
    if (count == 0) {
        return;
    }
    findings_note(board, (struct occurrence){FINDING_UNWRITTEN_PIXELS, first->now, NULL, causes, 0},
                  "%u dots, within x %u-%u and y %u-%u, show RAM that the input never wrote, which "
                  "is random on a real chip. %s",
                  count, left, right, top, bottom, why_unwritten(first).text);
}

/* The faults that keep the host's bytes from arriving as they were sent. */
static void finish_traffic(struct advisor *advisor)
{
    data_stop_reading(advisor);
    commands_deselected(advisor);
    finding_set corrupting = serial_finish(advisor);
    buses_finish(advisor);
    corrupting |= if_raised(advisor, FINDING_WRONG_BUS);
    if (2 * advisor->undriven_codes > advisor->codes && !bytes_made_sense(advisor)) {
        corrupting |= if_raised(advisor, FINDING_UNDRIVEN_PIN);
    }
    findings_blame(advisor->setup.findings, GARBLE, corrupting);
    if (2 * advisor->both_strobes > advisor->accesses && advisor->both_strobes > 1) {
        corrupting |= if_raised(advisor, FINDING_ILLEGAL_SETTING);
    }
    advisor->dead_because = corrupting;
}

void advisors_finish(struct advisor *const *advisors, unsigned count, sed_time time,
                     const struct picture *picture, struct findings *board)
{
    enum board_front front = advisors[0]->setup.config->front;
    bool silent = front == FRONT_CAPTURE || front == FRONT_LIVE;
    for (unsigned chip = 0; chip < count; chip++) {
        advisors[chip]->now = time;
        finish_traffic(advisors[chip]);
        silent &= advisors[chip]->accesses == 0;
    }
    if (silent) {
        findings_add(board, FINDING_NO_TRAFFIC, time, "%s %s",
                     count == 1 ? "The chip took no access."
                                : "No chip took an access. As for chip 0:",
                     why_silent(advisors[0]).text);
        silence_finish(advisors[0], board);
    }
    finding_set unwritten_because = 0;
    for (unsigned chip = 0; chip < count; chip++) {
        struct advisor *advisor = advisors[chip];
        advisor->dead_because |= silent ? FINDING_BIT(FINDING_NO_TRAFFIC) : 0;
        resets_finish(advisor);
        screen_finish(advisor);
        unwritten_because |= advisor->dead_because | misplaced_because(advisor) |
                             (advisor->data_swallowed ? FINDING_BIT(FINDING_HELD_IN_RESET) : 0);

        /* If the display ended up on, it is the unwritten RAM that names a fault on A0. */
        if (chip == 0 && advisor->dead_because == 0 && a0_fault(advisor).text[0] != '\0') {
            advisor->dead_because = FINDING_BIT(FINDING_UNWRITTEN_PIXELS);
            findings_blame(advisor->setup.findings, GARBLE, advisor->dead_because);
        }
        supply_finish(advisor);
    }
    ratings_finish(advisors[0]);
    if (picture != NULL) {
        check_picture(advisors[0], picture, unwritten_because, board);
    }
}

/* What bytes that were decoded wrongly may bring. */
#define MISREAD                                                                                    \
    (GARBLE | DEAD_SCREEN | FINDING_BIT(FINDING_PARTIAL_BYTE) |                                    \
     FINDING_BIT(FINDING_UNDRIVEN_PIN) | FINDING_BIT(FINDING_SPI_MODE) |                           \
     FINDING_BIT(FINDING_SUPPLY_RANGE) | FINDING_BIT(FINDING_READ_MISMATCH))

void advise_on_sampling(struct findings *all, const struct timing_summary *timing,
                        sed_time resolution)
{
    struct sentence names = {""};
    sed_time first = INT64_MAX;
    bool serial = false;
    for (unsigned i = 0; i < timing->row_count; i++) {
        const struct timing_row *row = &timing->rows[i];
        if (row->unresolved != 0 && !row->waived) {
            sentence_add_item(&names, sed_symbol_info(row->symbol)->name);
            first = row->worst_time < first ? row->worst_time : first;
            serial |= row->symbol == SED_T_SDH;
        }
    }
    if (first == INT64_MAX) {
        return;
    }
    const char *doubt = "";
    if (timing->decoding == DECODING_PULSES_LOST) {
        doubt =
            " Pulses may have fallen between samples, so the bytes and the picture are in doubt.";
    } else if (timing->decoding == DECODING_BITS_UNSURE) {
        doubt = serial
                    ? " SI changes in the same sample as SCL rises, so the bytes and the picture "
                      "are in doubt; SPI mode 1 would look the same."
                    : " Bits change in the same sample as their edge, so the bytes and the "
                      "picture are in doubt.";
    }
    findings_add(all, FINDING_UNDERSAMPLED, first,
                 "Samples %s apart can neither pass nor fail %s.%s Capture at %s or faster.",
                 format_time(resolution).text, names.text, doubt,
                 format_rate((double)SED_S / (double)timing->needed_resolution, "S/s").text);
    if (doubt[0] != '\0') {
        findings_blame(all, MISREAD, FINDING_BIT(FINDING_UNDERSAMPLED));
    }
}
