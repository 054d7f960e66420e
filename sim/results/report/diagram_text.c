/* A timing diagram in characters. */
#include "sim/results/report/diagram.h"

#include <string.h>

enum { INDENT = 4, NAME_WIDTH = 7, WIDEST = 64, NARROWEST = 24, LABEL_ROOM = 32 };

#define HIGH '~' /* an overline where there is Unicode */

static int column_of(const struct diagram *diagram, sed_time time, int width)
{
    return (int)(diagram_place(diagram, time) * (width - 1) + 0.5);
}

static char edge_mark(const struct diagram_lane *lane, const struct diagram_step *step)
{
    if (lane->bus || step->unknown || step[-1].unknown) {
        return 'X';
    }
    return step->high ? '/' : '\\';
}

/* Edges that share a column show as a bar. */
static void draw_lane(char *line, const struct diagram *diagram, const struct diagram_lane *lane,
                      int width)
{
    int last_edge = -1;
    for (unsigned i = 0; i < lane->count; i++) {
        const struct diagram_step *step = &lane->steps[i];
        int left = column_of(diagram, step->time, width);
        int right =
            column_of(diagram, i + 1 < lane->count ? step[1].time : diagram->known_until, width);
        for (int column = left; column <= right; column++) {
            line[column] = (char)(step->unknown ? '.' : lane->bus ? '=' : step->high ? HIGH : '_');
        }
        int length = (int)strlen(step->label);
        if (lane->bus && !step->unknown && right - left > length + 2) {
            memcpy(&line[(left + right - length + 1) / 2], step->label, (size_t)length);
        }
        if (i > 0) {
            line[left] = (char)(left == last_edge ? '|' : edge_mark(lane, step));
            last_edge = left;
        }
    }
}

static void draw_arrow(char *line, const struct diagram *diagram, const struct diagram_arrow *arrow,
                       int width)
{
    int left = column_of(diagram, arrow->from, width);
    int right = column_of(diagram, arrow->to, width);
    memset(&line[left], '-', (size_t)(right - left));
    if (right - left > 2) {
        line[left + 1] = '<';
        line[right - 1] = '>';
    }
    if (arrow->broken) {
        memset(&line[(left + right) / 2], '/', 2);
    }
    line[left] = '|';
    snprintf(&line[right], LABEL_ROOM, "| %.*s", LABEL_ROOM - 3, arrow->label.text);
}

static void put_line(FILE *out, const struct text_style *style, const char *name, const char *line)
{
    size_t length = strlen(line);
    while (length > 0 && line[length - 1] == ' ') {
        length--;
    }
    fprintf(out, "%*s%-*s", INDENT, "", NAME_WIDTH, name);
    for (size_t i = 0; i < length; i++) {
        if (line[i] == HIGH && style->unicode) {
            fputs("‾", out);
        } else {
            putc(line[i], out);
        }
    }
    putc('\n', out);
}

void diagram_print(FILE *out, const struct diagram *diagram, const struct text_style *style)
{
    int room = style->columns != 0 ? (int)style->columns - INDENT - NAME_WIDTH : WIDEST;
    int width = room > WIDEST ? WIDEST : room < NARROWEST ? NARROWEST : room;
    for (unsigned i = 0; i < diagram->lane_count + diagram->arrow_count; i++) {
        char line[WIDEST + LABEL_ROOM] = "";
        memset(line, ' ', (size_t)width);
        if (i < diagram->lane_count) {
            draw_lane(line, diagram, &diagram->lanes[i], width);
            put_line(out, style, diagram->lanes[i].name, line);
        } else {
            draw_arrow(line, diagram, &diagram->arrows[i - diagram->lane_count], width);
            put_line(out, style, "", line);
        }
    }
}
