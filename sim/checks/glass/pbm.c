/* Netpbm bitmaps: plain (P1) and raw (P4). */
#include "sim/checks/glass/formats.h"

#include <ctype.h>

enum { MAX_LINE = 70 };

struct reader {
    FILE *file;
    const char *name;
    unsigned long line;
};

/* A comment reads as the line ending that closes it. */
static int next_character(struct reader *reader)
{
    int character = getc(reader->file);
    if (character == '#') {
        do {
            character = getc(reader->file);
        } while (character != '\n' && character != '\r' && character != EOF);
    }
    reader->line += character == '\n';
    return character;
}

static int next_visible(struct reader *reader)
{
    int character = 0;
    do {
        character = next_character(reader);
    } while (isspace(character));
    return character;
}

/* Takes the one space after the number too. A number past the limit stays just past it. */
static bool read_side(struct reader *reader, unsigned *side)
{
    int character = next_visible(reader);
    for (*side = 0; isdigit(character); character = next_character(reader)) {
        if (*side <= IMAGE_MAX_SIDE) {
            *side = *side * 10 + (unsigned)(character - '0');
        }
    }
    return isspace(character);
}

static bool read_plain(struct reader *reader, struct picture *picture, struct error *error)
{
    unsigned count = picture->width * picture->height;
    for (unsigned i = 0; i < count; i++) {
        int character = next_visible(reader);
        if (character == EOF) {
            return fail_at(error, reader->name, reader->line,
                           "the picture ends after %u of its %u pixels", i, count);
        }
        if (character != '0' && character != '1') {
            return fail_at(error, reader->name, reader->line, "a pixel must be 0 or 1");
        }
        picture->dots[i].lit = character == '1';
    }
    return true;
}

static bool read_raw(struct reader *reader, struct picture *picture, struct error *error)
{
    for (unsigned y = 0; y < picture->height; y++) {
        int byte = 0;
        for (unsigned x = 0; x < picture->width; x++) {
            byte = x % 8 == 0 ? getc(reader->file) : byte;
            if (byte == EOF) {
                return fail(error, "%s: the picture ends after %u of its %u rows", reader->name, y,
                            picture->height);
            }
            picture_dot(picture, x, y)->lit = (byte & 0x80 >> x % 8) != 0;
        }
    }
    return true;
}

/* Some editors start a text file with UTF-8's byte-order mark. */
static int first_after_mark(FILE *file)
{
    int first = getc(file);
    return first == 0xEF && getc(file) == 0xBB && getc(file) == 0xBF ? getc(file) : first;
}

bool image_read_pbm(FILE *file, const char *name, struct picture *picture, struct error *error)
{
    struct reader reader = {file, name, 1};
    int kind = first_after_mark(file) == 'P' ? getc(file) : EOF;
    if (kind != '1' && kind != '4') {
        return fail(error, "%s: not a PBM (P1 or P4) or PNG picture", name);
    }
    unsigned width = 0;
    unsigned height = 0;
    if (!read_side(&reader, &width) || !read_side(&reader, &height)) {
        return fail_at(error, name, reader.line, "expected the picture's width and height");
    }
    if (!image_check_size(name, width, height, error)) {
        return false;
    }
    *picture = picture_make(width, height);
    if (!(kind == '1' ? read_plain : read_raw)(&reader, picture, error)) {
        picture_free(picture);
        return false;
    }
    return true;
}

void image_write_pbm(FILE *out, const struct picture *picture)
{
    fprintf(out, "P1\n%u %u\n", picture->width, picture->height);
    for (unsigned y = 0; y < picture->height; y++) {
        for (unsigned x = 1; x <= picture->width; x++) {
            putc(picture_dot(picture, x - 1, y)->lit ? '1' : '0', out);
            if (x % MAX_LINE == 0 || x == picture->width) {
                putc('\n', out);
            }
        }
    }
}
