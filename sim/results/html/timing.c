/* The page's timing diagrams, as SVG, and its timing table. */
#include "sim/results/html/parts.h"
#include "sim/results/report/diagram.h"

#include <math.h>
#include <stdlib.h>

/* In pixels. Across, a diagram has 100 units that stretch with the window, so that its text keeps
 * its size. */
enum { LANE_PITCH = 30, LANE_HEIGHT = 18, ARROW_PITCH = 26, TOP = 6 };

#define SLOPE 0.35     /* half of an edge's width */
#define LABEL_ROOM 7.0 /* that a bus's value needs */
#define ARROW_ROOM 4.0 /* that two heads need */

static double across(const struct diagram *diagram, sed_time time)
{
    return 100 * diagram_place(diagram, time);
}

static double step_end(const struct diagram *diagram, const struct diagram_lane *lane, unsigned i)
{
    return across(diagram, i + 1 < lane->count ? lane->steps[i + 1].time : diagram->known_until);
}

/* Each value leaves the middle of the lane at its first edge, and returns there at the next. A bus
 * does so on both sides, and an unknown value stays there. */
static void put_wave(FILE *out, const struct diagram *diagram, const struct diagram_lane *lane,
                     int top)
{
    int middle = top + LANE_HEIGHT / 2;
    fprintf(out, "<rect y=\"%d\" width=\"100\" height=\"%d\"/><path d=\"", top, LANE_HEIGHT);
    for (unsigned i = 0; i < lane->count; i++) {
        const struct diagram_step *step = &lane->steps[i];
        double left = across(diagram, step->time);
        double right = step_end(diagram, lane, i);
        double slope = fmin(SLOPE, (right - left) / 2);
        for (int side = 0; side < (lane->bus ? 2 : 1); side++) {
            int y = step->unknown ? middle : step->high == (side == 0) ? top : top + LANE_HEIGHT;
            fprintf(out, "M%.2f %dL%.2f %dH%.2fL%.2f %d", left, i > 0 ? middle : y, left + slope, y,
                    right - slope, right, i + 1 < lane->count ? middle : y);
        }
    }
    fputs("\"/>\n", out);
}

static void put_labels(FILE *out, const struct diagram *diagram, const struct diagram_lane *lane,
                       int top)
{
    int middle = top + LANE_HEIGHT / 2;
    fprintf(out, "<text class=\"name\" x=\"-10\" y=\"%d\">%s</text>\n", middle, lane->name);
    for (unsigned i = 0; lane->bus && i < lane->count; i++) {
        double left = across(diagram, lane->steps[i].time);
        double right = step_end(diagram, lane, i);
        if (!lane->steps[i].unknown && right - left > LABEL_ROOM) {
            fprintf(out, "<text class=\"value\" x=\"%.2f%%\" y=\"%d\">%s</text>\n",
                    (left + right) / 2, middle, lane->steps[i].label);
        }
    }
}

/* The heads of a short arrow stand outside it, as a draughtsman would put them. */
static void put_arrow(FILE *out, const struct diagram *diagram, unsigned index, int y)
{
    const struct diagram_arrow *arrow = &diagram->arrows[index];
    const double ends[] = {across(diagram, arrow->from), across(diagram, arrow->to)};
    bool inside = ends[1] - ends[0] > ARROW_ROOM;
    fprintf(out, "<g class=\"%s\">\n<line x1=\"%.2f%%\" x2=\"%.2f%%\" y1=\"%d\" y2=\"%d\"/>\n",
            index == 0 ? "measured" : "limit", ends[0], ends[1], y, y);
    for (int end = 0; end < 2; end++) {
        fprintf(out,
                "<svg x=\"%.2f%%\" y=\"%d\"><path class=\"guide\" d=\"M0 7V%d\"/>"
                "<path class=\"head\" d=\"M0 0l%d -3.5v7z\"/></svg>\n",
                ends[end], y, -y, (end == 0) == inside ? 7 : -7);
    }
    if (arrow->broken) {
        fprintf(out, "<text class=\"value\" x=\"%.2f%%\" y=\"%d\">//</text>\n",
                (ends[0] + ends[1]) / 2, y);
    }
    fprintf(out, "<text x=\"%.2f%%\" dx=\"11\" y=\"%d\">%s</text>\n</g>\n", ends[1], y,
            arrow->label.text);
}

static void put_diagram(FILE *out, const struct diagram *diagram)
{
    int lanes_end = TOP + (int)diagram->lane_count * LANE_PITCH;
    int height = lanes_end + (int)diagram->arrow_count * ARROW_PITCH;
    fprintf(out,
            "<svg class=\"diagram\" role=\"img\" aria-label=\"Timing diagram\" height=\"%d\">\n"
            "<svg class=\"waves\" viewBox=\"0 0 100 %d\" preserveAspectRatio=\"none\">\n",
            height, height);
    for (unsigned i = 0; i < diagram->lane_count; i++) {
        put_wave(out, diagram, &diagram->lanes[i], TOP + (int)i * LANE_PITCH);
    }
    fputs("</svg>\n", out);
    for (unsigned i = 0; i < diagram->lane_count; i++) {
        put_labels(out, diagram, &diagram->lanes[i], TOP + (int)i * LANE_PITCH);
    }
    for (unsigned i = diagram->arrow_count; i-- > 0;) {
        put_arrow(out, diagram, i, lanes_end + ARROW_PITCH / 3 + (int)i * ARROW_PITCH);
    }
    fputs("</svg>\n", out);
}

static void put_violation(FILE *out, const struct report *report, unsigned index)
{
    const struct timing_row *row = &report->result->timing.rows[index];
    fprintf(out, "<article class=\"%s\" id=\"limit-%u\">\n<h3>%s%s</h3>\n",
            html_class(timing_row_tone(row)), index, sed_symbol_info(row->symbol)->name,
            row->waived ? " (waived)" : "");
    html_text(out, "<p class=\"sentence\">", word_violation(report->config, row).text, ".</p>\n");
    struct diagram *diagram = diagram_make(report, row, &row->worst_case);
    if (diagram != NULL) {
        fputs("<figure>", out);
        put_diagram(out, diagram);
        fprintf(out, "<figcaption>The worst case, at %s</figcaption></figure>\n",
                format_time(row->worst_case.to).text);
        free(diagram);
    }
    fputs("</article>\n", out);
}

void html_violations(FILE *out, const struct report *report)
{
    const struct timing_summary *timing = &report->result->timing;
    bool any = false;
    for (unsigned i = 0; i < timing->row_count; i++) {
        if (timing->rows[i].violations == 0) {
            continue;
        }
        if (!any) {
            html_section(out, "Violations", "");
            html_text(out, "<p><b>", timing->too_fast, "</b></p>\n");
            any = true;
        }
        put_violation(out, report, i);
    }
    fputs(any ? "</section>\n" : "", out);
}

/* From the middle of its cell: the margin as a share of the limit, at most all of it. */
static void put_margin_bar(FILE *out, const struct timing_row *row)
{
    fputs("<td class=\"bar\">", out);
    if (row->checked == 0 || row->status == TIMING_ASSUMED) {
        return;
    }
    bool from_minimum = row->limit.min != SED_NO_MIN && row->worst - row->limit.min == row->margin;
    double limit = fabs((double)(from_minimum ? row->limit.min : row->limit.max));
    double length = 50 * fmin(fabs((double)row->margin) / fmax(limit, 1), 1);
    fprintf(out, "<i style=\"margin-left:%.1f%%;width:%.1f%%\"></i>",
            row->margin < 0 ? 50 - length : 50, length);
}

void html_timing_table(FILE *out, const struct report *report)
{
    const struct timing_summary *timing = &report->result->timing;
    if (timing->row_count == 0) {
        return;
    }
    html_section(out, "Timing", word_grade_in_use(report).text);
    fputs("<div class=\"scroll\"><table class=\"timing\">\n<tr>", out);
    for (enum timing_column column = 0; column < COLUMN_COUNT; column++) {
        fprintf(out, "<th>%s%s", timing_headings.cells[column].text,
                column == COLUMN_MARGIN ? "<th>" : "");
    }
    for (unsigned i = 0; i < timing->row_count; i++) {
        const struct timing_row *row = &timing->rows[i];
        struct timing_line line = word_timing_row(row);
        fprintf(out, "\n<tr class=\"%s\">", html_class(timing_row_tone(row)));
        for (enum timing_column column = 0; column < COLUMN_COUNT; column++) {
            html_text(out, "<td>", line.cells[column].text, "");
            if (column == COLUMN_MARGIN) {
                put_margin_bar(out, row);
            }
        }
    }
    fputs("\n</table></div>\n", out);
    html_text(out, "<p class=\"note\">", word_assumed(report).text, "</p>\n");
    html_text(out, "<p class=\"note\">", word_other_grades(report).text, "</p>\n");
    fputs("</section>\n", out);
}
