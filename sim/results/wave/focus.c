#include "sim/results/wave/focus.h"

#include "sim/results/report/wording.h"

#include <stdlib.h>

#define NARROWEST_VIEW (300 * SED_NS)
#define MISMATCH_VIEW (2 * SED_US)
#define BLANK_VIEW (200 * SED_US)

struct violation_text violation_in_brief(const struct violation *violation)
{
    const struct sed_symbol_info *info = sed_symbol_info(violation->symbol);
    struct violation_text out;
    snprintf(out.text, sizeof out.text, "%.10s %.24s %c %.24s", info->name,
             word_value(violation->symbol, violation->measured).text,
             violation->measured <= violation->limit ? '<' : '>',
             word_value(violation->symbol, violation->limit).text);
    return out;
}

static struct focus centred(enum subject subject, sed_time centre, sed_time width)
{
    return (struct focus){subject, centre - width / 2, centre + width / 2, centre, {{0}}};
}

struct focus focus_on_violation(const struct violation *violation)
{
    const struct sed_symbol_info *info = sed_symbol_info(violation->symbol);
    sed_time span = llabs(violation->to - violation->from);
    if (info->unit == SED_UNIT_NS && llabs(violation->limit) > span) {
        span = llabs(violation->limit);
    }
    bool of_clock = violation->symbol >= SED_T_DFR && violation->symbol != SED_T_RISE &&
                    violation->symbol != SED_T_FALL;
    struct focus focus = centred(of_clock ? SUBJECT_CLOCK : SUBJECT_BUS,
                                 (violation->from + violation->to) / 2, NARROWEST_VIEW + 5 * span);

    /* One name serves both, since GTKWave draws the names of close markers over each other. */
    focus.markers[0] = (struct marker){violation->from, " "};
    focus.markers[1].time = violation->to;
    snprintf(focus.markers[1].name, sizeof focus.markers[1].name, "%s",
             violation_in_brief(violation).text);
    return focus;
}

static struct focus marked(struct focus focus, sed_time time, enum finding_id id)
{
    focus.markers[0].time = time;
    snprintf(focus.markers[0].name, sizeof focus.markers[0].name, "%s", finding_name(id));
    return focus;
}

struct focus focus_on_mismatch(sed_time time, enum finding_id id)
{
    enum subject subject = id == FINDING_MISMATCH ? SUBJECT_MISMATCH : SUBJECT_BUS;
    return marked(centred(subject, time, MISMATCH_VIEW), time, id);
}

struct focus focus_on_blank(const struct finding *cause, const struct record *record)
{
    bool too_late = record->last_access != 0 && cause->time > record->last_access;
    struct focus focus =
        centred(SUBJECT_BUS, too_late ? record->last_access : cause->time, BLANK_VIEW);
    if (record->to != INT64_MAX) {
        focus.from = record->from;
        focus.to = record->to;
    }
    return marked(focus, cause->time, cause->id);
}

struct focus focus_on_frames(const sed_time starts[FOCUS_FRAME_STARTS], sed_time last_access,
                             sed_time from, sed_time to)
{
    /* Where the picture was already still, a frame to spare lets a wider window open here too. */
    starts += starts[0] > last_access ? 0 : 1;
    if (starts[0] < 0) {
        return centred(SUBJECT_DRIVE, (from + to) / 2, to - from);
    }
    sed_time span = starts[2] - starts[0];
    struct focus focus = centred(SUBJECT_DRIVE, starts[1], span + span / 10);
    focus.cursor = starts[0] + span / 256;
    focus.markers[0] = (struct marker){starts[0], "frame"};
    focus.markers[1] = (struct marker){starts[1], "next frame"};
    return focus;
}

void focus_keep_within(struct focus *focus, sed_time from, sed_time to)
{
    sed_time width = focus->to - focus->from;
    focus->from = focus->to > to ? to - width : focus->from;
    focus->from = focus->from < from ? from : focus->from;
    focus->to = focus->from + width < to ? focus->from + width : to;
    focus->cursor = focus->cursor < from || focus->cursor > to ? focus->from : focus->cursor;
}
