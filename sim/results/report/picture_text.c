/* The picture in characters. */
#include "sim/results/report/text.h"

enum { FRAME_COLUMNS = 2 };

struct font {
    unsigned width; /* of a character, in dots */
    unsigned height;
    const char *cells[4]; /* by its top dot + 2 * its bottom one; none for braille */
    const char *corners[4];
    const char *across;
    const char *down;
};

static const struct font ascii = {1, 2, {" ", "\"", "_", "#"}, {"+", "+", "+", "+"}, "-", "|"};
static const struct font blocks = {1, 2, {" ", "▀", "▄", "█"}, {"╭", "╮", "╰", "╯"}, "─", "│"};
static const struct font braille = {2, 4, {NULL}, {"╭", "╮", "╰", "╯"}, "─", "│"};

static unsigned lit(const struct picture *picture, unsigned x, unsigned y)
{
    return x < picture->width && y < picture->height && picture_dot(picture, x, y)->lit;
}

static void put_cell(FILE *out, const struct font *font, const struct picture *picture, unsigned x,
                     unsigned y)
{
    if (font != &braille) {
        fputs(font->cells[lit(picture, x, y) + 2 * lit(picture, x, y + 1)], out);
        return;
    }
    static const unsigned bits[4][2] = {{0, 3}, {1, 4}, {2, 5}, {6, 7}};
    unsigned pattern = 0;
    for (unsigned i = 0; i < 8; i++) {
        pattern |= lit(picture, x + i % 2, y + i / 2) << bits[i / 2][i % 2];
    }
    /* U+2800 + pattern, in UTF-8. */
    fprintf(out, "\xE2%c%c", 0xA0 | pattern >> 6, 0x80 | (pattern & 0x3F));
}

static void put_edge(FILE *out, const struct font *font, const char *const corners[2],
                     unsigned cells)
{
    fputs(corners[0], out);
    for (unsigned i = 0; i < cells; i++) {
        fputs(font->across, out);
    }
    fprintf(out, "%s\n", corners[1]);
}

void picture_print(FILE *out, const struct picture *picture, const struct text_style *style)
{
    unsigned room =
        style->columns > FRAME_COLUMNS ? style->columns - FRAME_COLUMNS : picture->width;
    const struct font *font = !style->unicode          ? &ascii
                              : picture->width <= room ? &blocks
                                                       : &braille;
    for (unsigned left = 0; left < picture->width; left += room * font->width) {
        unsigned remaining = (picture->width - left + font->width - 1) / font->width;
        unsigned cells = remaining < room ? remaining : room;
        put_edge(out, font, &font->corners[0], cells);
        for (unsigned y = 0; y < picture->height; y += font->height) {
            fprintf(out, "%s%s", font->down, style_tone(style, TONE_GLASS));
            for (unsigned cell = 0; cell < cells; cell++) {
                put_cell(out, font, picture, left + cell * font->width, y);
            }
            fprintf(out, "%s%s\n", style_tone(style, TONE_PLAIN), font->down);
        }
        put_edge(out, font, &font->corners[2], cells);
    }
}
