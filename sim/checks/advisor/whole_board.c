/* Advice that needs all the chips: on the picture, and on the timing table. */
#include "sim/base/quantity.h"
#include "sim/checks/advisor/advisor.h"

#include <stdio.h>

static unsigned lesser(unsigned a, unsigned b)
{
    return a < b ? a : b;
}

/* Most glass has no icons, so a driver need not write the COMS row. */
void advise_on_picture(struct findings *findings, sed_time time, const struct picture *picture)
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
    if (count != 0) {
        findings_add(findings, FINDING_UNWRITTEN_PIXELS, time,
                     "%u dots, within x %u-%u and y %u-%u, show RAM that the input never wrote, "
                     "which is random on a real chip. Clear it, check the column offset and the "
                     "start line, or give the visible window with --glass.",
                     count, left, right, top, bottom);
    }
}

void advise_on_sampling(struct findings *findings, const struct timing_summary *timing,
                        sed_time resolution)
{
    char names[SED_SYMBOL_COUNT * sizeof "tCYC8, "] = "";
    size_t length = 0;
    sed_time first = INT64_MAX;
    for (unsigned i = 0; i < timing->row_count; i++) {
        const struct timing_row *row = &timing->rows[i];
        if (row->unresolved != 0 && !row->waived) {
            length += (size_t)snprintf(names + length, sizeof names - length, "%s%s",
                                       length != 0 ? ", " : "", sed_symbol_info(row->symbol)->name);
            first = row->worst_time < first ? row->worst_time : first;
        }
    }
    if (length != 0) {
        findings_add(findings, FINDING_UNDERSAMPLED, first,
                     "Samples %s apart can neither pass nor fail %s. Capture at %s or faster.",
                     format_time(resolution).text, names,
                     format_rate((double)SED_S / (double)timing->needed_resolution, "S/s").text);
    }
}
