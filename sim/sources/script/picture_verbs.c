/* Pictures into the RAM, and expectations on the glass. */
#include "sim/sources/script/verbs.h"

#include "sim/base/memory.h"
#include "sim/checks/glass/compare.h"
#include "sim/checks/glass/image.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LAST_COORDINATE = 9999 };

static bool take_picture(const struct player *player, struct words *words, struct picture *picture,
                         struct error *error)
{
    const char *file = NULL;
    if (!words_text(words, "a picture's file", &file, error)) {
        return false;
    }
    const char *slash = strrchr(player->name, '/');
    const char *folder = slash != NULL ? player->name : "./";
    int folder_length = slash != NULL ? (int)(slash + 1 - folder) : 2;
    size_t size = (size_t)folder_length + strlen(file) + 1;
    char *path = allocate(size, 1);
    snprintf(path, size, "%.*s%s", file[0] == '/' ? 0 : folder_length, folder, file);
    bool read = image_read(path, picture, error);
    free(path);
    return read;
}

static bool take_point(struct words *words, unsigned *x, unsigned *y, struct error *error)
{
    return words_number(words, "x", LAST_COORDINATE, x, error) &&
           words_number(words, "y", LAST_COORDINATE, y, error);
}

/* A picture as it lies on the glass. */
struct placed {
    struct picture picture;
    unsigned x;
    unsigned y;
};

/* The rows of the glass that one page of the RAM holds. */
struct band {
    unsigned page;
    unsigned top;
    unsigned bottom;
};

static void draw_band(struct player *player, const struct placed *placed, struct band band,
                      unsigned chip_left, unsigned chip_right)
{
    const struct picture *picture = &placed->picture;
    unsigned left = (unsigned)later(chip_left, placed->x);
    unsigned right = (unsigned)earlier(chip_right, placed->x + picture->width);
    unsigned top = (unsigned)later(band.top, placed->y);
    unsigned bottom = (unsigned)earlier(band.bottom, placed->y + picture->height);
    if (left >= right || top >= bottom) {
        return;
    }
    player_set_page(player, band.page);
    player_set_column(player, left - chip_left);
    for (unsigned x = left; x < right; x++) {
        unsigned byte = 0;
        for (unsigned y = top; y < bottom; y++) {
            bool lit = picture_dot(picture, x - placed->x, y - placed->y)->lit;
            byte |= (unsigned)lit << (y - band.top);
        }
        player_write_data(player, (uint8_t)byte);
    }
    host_end_burst(&player->driver.host);
}

static void draw_on_chip(struct player *player, const struct placed *placed,
                         const struct sed_part *part, unsigned left)
{
    unsigned rows = part->has_coms ? part->commons : part->duty;
    for (unsigned top = 0; top < rows; top += 8) {
        struct band band = {top / 8, top, (unsigned)earlier(top + 8, rows)};
        draw_band(player, placed, band, left, left + part->segments);
    }
    if (part->has_coms) {
        struct band band = {part->lines / 8U, rows, rows + 1};
        draw_band(player, placed, band, left, left + part->segments);
    }
}

bool play_draw(struct player *player, struct words *words, struct error *error)
{
    struct placed placed = {0};
    if (!take_picture(player, words, &placed.picture, error)) {
        return false;
    }
    bool understood = !words_left(words) || take_point(words, &placed.x, &placed.y, error);
    struct host *host = &player->driver.host;
    const unsigned chosen = host->chosen;
    unsigned left = 0;
    for (unsigned chip = 0; understood && chip < player->config->chip_count; chip++) {
        const struct sed_part *part = player->config->chips[chip].part;
        if ((chosen >> chip & 1) != 0) {
            host_choose(host, 1U << chip);
            draw_on_chip(player, &placed, part, left);
        }
        left += part->segments;
    }
    host_choose(host, chosen);
    picture_free(&placed.picture);
    return understood;
}

static const struct picture *watch(struct player *player)
{
    if (player->glass == NULL) {
        board_host_sync(&player->driver);
        player->glass = board_watch(player->driver.board, 1);
        board_host_sync(&player->driver);
    }
    return player->glass;
}

static bool expect_picture(struct player *player, struct words *words, struct error *error)
{
    struct picture expected;
    if (!take_picture(player, words, &expected, error)) {
        return false;
    }
    char difference[400];
    if (!pictures_match(watch(player), &expected, difference, sizeof difference)) {
        player_report(player, FINDING_PICTURE_MISMATCH, "%s", difference);
    }
    picture_free(&expected);
    return true;
}

static bool dot_is(struct player *player, unsigned x, unsigned y, bool lit)
{
    const struct picture *glass = watch(player);
    if (x >= glass->width || y >= glass->height) {
        player_report(player, FINDING_PICTURE_MISMATCH,
                      "the glass is %u x %u, and has no dot at x %u, y %u.", glass->width,
                      glass->height, x, y);
        return false;
    }
    if (picture_dot(glass, x, y)->lit != lit) {
        player_report(player, FINDING_PICTURE_MISMATCH,
                      "the dot at x %u, y %u is %s, and the script expects it %s.", x, y,
                      lit ? "dark" : "lit", lit ? "lit" : "dark");
        return false;
    }
    return true;
}

static bool expect_dots(struct player *player, struct words *words, struct error *error)
{
    unsigned x = 0;
    unsigned y = 0;
    const char *dots = NULL;
    if (!take_point(words, &x, &y, error) || !words_text(words, "a pattern", &dots, error)) {
        return false;
    }
    if (dots[strspn(dots, "Xx.?")] != '\0') {
        return fail(error, "a pattern has X for lit, . for dark and ? for either, not '%.40s'",
                    dots);
    }
    for (; *dots != '\0' && (*dots == '?' || dot_is(player, x, y, *dots != '.')); dots++) {
        x++;
    }
    return true;
}

static bool expect_rows(struct player *player, struct words *words, bool all, struct error *error)
{
    static const char *const states[] = {"dark", "lit", NULL};
    unsigned top = 0;
    unsigned lit = 0;
    if ((!all && !words_number(words, "the row", LAST_COORDINATE, &top, error)) ||
        !words_keyword(words, states, &lit, error)) {
        return false;
    }
    const struct picture *glass = watch(player);
    unsigned count = glass->width * (all ? glass->height : 1);
    bool matches = true;
    for (unsigned i = 0; i < count && matches; i++) {
        matches = dot_is(player, i % glass->width, top + i / glass->width, lit != 0);
    }
    return true;
}

bool play_expect(struct player *player, struct words *words, struct error *error)
{
    enum { PICTURE, DOTS, ROW, ALL };
    static const char *const kinds[] = {"picture", "dots", "row", "all", NULL};
    unsigned kind = 0;
    if (!words_keyword(words, kinds, &kind, error)) {
        return false;
    }
    switch (kind) {
    case PICTURE:
        return expect_picture(player, words, error);
    case DOTS:
        return expect_dots(player, words, error);
    default:
        return expect_rows(player, words, kind == ALL, error);
    }
}
