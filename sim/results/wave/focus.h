/* Where the layout opens. */
#ifndef SIM_RESULTS_WAVE_FOCUS_H
#define SIM_RESULTS_WAVE_FOCUS_H

#include "sim/results/wave/gtkw.h"
#include "sim/results/wave/record.h"

enum { FOCUS_FRAME_STARTS = 4 };

/* Markers on the two edges that were measured, with the cycle around them. */
struct focus focus_on_violation(const struct violation *violation);

struct focus focus_on_mismatch(sed_time time, enum finding_id id);

/* The bus when the finding was raised, or at the last access if that came first. Where only a
 * stretch of the run was kept, it is all of that. */
struct focus focus_on_blank(const struct finding *cause, const struct record *record);

/* `starts` are those of the last frames, oldest first, and below 0 where there were too few. The
 * focus is then all of `from` to `to`. */
struct focus focus_on_frames(const sed_time starts[FOCUS_FRAME_STARTS], sed_time last_access,
                             sed_time from, sed_time to);

/* Slides the view, and cuts it if need be, to lie between two times. */
void focus_keep_within(struct focus *focus, sed_time from, sed_time to);

/* "tDS8 29 ns < 30 ns". */
struct violation_text {
    char text[SIGNAL_MAX_TEXT + 1];
};

struct violation_text violation_in_brief(const struct violation *violation);

#endif
