#include "sim/checks/glass/compare.h"

#include "sim/checks/glass/remount.h"

#include <stdio.h>
#include <stdlib.h>

/* Dots to compare in search of a hint, which bounds the time that a huge picture takes. */
enum { SEARCH_BUDGET = 40000000 };

enum change { MIRROR_X = 1, MIRROR_Y = 2, INVERT = 4, CHANGE_COUNT = 8 };

/* The seen picture is changed, and then moved right and down. */
struct fit {
    unsigned changes;
    int right;
    int down;
};

struct search {
    const struct picture *seen;
    const struct picture *expected;
    unsigned expected_lit;
    long budget;
};

static bool same_size(const struct picture *a, const struct picture *b)
{
    return a->width == b->width && a->height == b->height;
}

/* Whether the picture is made of squares of `scale` equal pixels. */
static bool is_enlarged(const struct picture *picture, unsigned scale)
{
    if (picture->width % scale != 0 || picture->height % scale != 0) {
        return false;
    }
    for (unsigned y = 0; y < picture->height; y++) {
        for (unsigned x = 0; x < picture->width; x++) {
            if (picture_dot(picture, x, y)->lit !=
                picture_dot(picture, x - x % scale, y - y % scale)->lit) {
                return false;
            }
        }
    }
    return true;
}

struct picture picture_at_scale(const struct picture *expected, const struct picture *seen)
{
    unsigned scale = (expected->width + seen->width / 2) / seen->width;
    if (scale < 2 || !is_enlarged(expected, scale)) {
        scale = 1;
    }
    struct picture copy = picture_make(expected->width / scale, expected->height / scale);
    for (unsigned y = 0; y < copy.height; y++) {
        for (unsigned x = 0; x < copy.width; x++) {
            *picture_dot(&copy, x, y) = *picture_dot(expected, x * scale, y * scale);
        }
    }
    return copy;
}

/* The dot that lands on (x, y), or NULL if none does. */
static const struct dot *moved_dot(const struct picture *seen, struct fit fit, unsigned x,
                                   unsigned y)
{
    x -= (unsigned)fit.right;
    y -= (unsigned)fit.down;
    if (x >= seen->width || y >= seen->height) {
        return NULL;
    }
    return picture_dot(seen, (fit.changes & MIRROR_X) != 0 ? seen->width - 1 - x : x,
                       (fit.changes & MIRROR_Y) != 0 ? seen->height - 1 - y : y);
}

/* All that overlaps must agree, and hold at least half of what is expected to be lit. COMS does not
 * scroll or turn over with the other rows, so its row is left out when they do. */
static bool fits(struct search *search, struct fit fit)
{
    const struct picture *expected = search->expected;
    bool inverted = (fit.changes & INVERT) != 0;
    bool without_icons = same_size(search->seen, expected) && (fit.down != 0 || inverted);
    unsigned lit = 0;
    for (unsigned y = 0; y < expected->height; y++) {
        for (unsigned x = 0; x < expected->width; x++) {
            search->budget--;
            const struct dot *dot = moved_dot(search->seen, fit, x, y);
            if (dot == NULL ||
                (without_icons && (dot->icon || picture_dot(search->seen, x, y)->icon))) {
                continue;
            }
            if ((dot->lit != inverted) != picture_dot(expected, x, y)->lit) {
                return false;
            }
            lit += dot->lit != inverted;
        }
    }
    return lit != 0 && 2 * lit >= search->expected_lit;
}

static bool find_changes(struct search *search, int right, int down, struct fit *fit)
{
    for (unsigned changes = 0; changes < CHANGE_COUNT && search->budget > 0; changes++) {
        *fit = (struct fit){changes, right, down};
        if (fits(search, *fit)) {
            return true;
        }
    }
    return false;
}

/* Tries the shortest moves first, up to half of the picture each way. */
static bool find_fit(const struct picture *seen, const struct picture *expected, struct fit *fit)
{
    struct search search = {seen, expected, picture_count_lit(expected), SEARCH_BUDGET};
    int most_right = (int)seen->width / 2;
    int most_down = (int)seen->height / 2;
    for (int distance = 0; distance <= most_right + most_down; distance++) {
        for (int down = -most_down; down <= most_down; down++) {
            int right = distance - abs(down);
            if (right >= 0 && right <= most_right &&
                (find_changes(&search, right, down, fit) ||
                 find_changes(&search, -right, down, fit))) {
                return true;
            }
        }
    }
    return false;
}

static void add_shift(struct sentence *text, const char **joint, int dots, const char *back,
                      const char *forth)
{
    if (dots != 0) {
        sentence_add(text, "%s shifted %s by %d", *joint, dots < 0 ? back : forth, abs(dots));
        *joint = " and";
    }
}

static void add_fit(struct sentence *text, struct fit fit, const struct picture *seen,
                    const struct picture *expected)
{
    static const char *const mirrors[] = {NULL, "x", "y", "x and y"};
    const char *mirror = mirrors[fit.changes & (MIRROR_X | MIRROR_Y)];
    const char *joint = " It would match if";
    if ((fit.changes & INVERT) != 0) {
        sentence_add(text, "%s inverted", joint);
        joint = " and";
    }
    if (mirror != NULL) {
        sentence_add(text, "%s mirrored in %s", joint, mirror);
        joint = " and";
    }
    add_shift(text, &joint, fit.right, "left", "right");
    add_shift(text, &joint, fit.down, "up", "down");
    if (!same_size(seen, expected)) {
        sentence_add(text, "%s cut to the same size", joint);
    }
    sentence_add(text, ": check the %s.",
                 fit.changes == INVERT
                     ? "normal/reverse command"
                     : "ADC, COM order, column and start line that the driver sets");
}

/* Says how they differ, if they do. */
static bool add_difference(struct sentence *text, const struct picture *seen,
                           const struct picture *expected)
{
    if (!same_size(seen, expected)) {
        sentence_add(text, "The picture is %u x %u, and the expected one is %u x %u.", seen->width,
                     seen->height, expected->width, expected->height);
        return true;
    }
    unsigned total = seen->width * seen->height;
    unsigned count = 0;
    unsigned first = 0;
    for (unsigned i = 0; i < total; i++) {
        if (seen->dots[i].lit != expected->dots[i].lit && count++ == 0) {
            first = i;
        }
    }
    if (count != 0) {
        sentence_add(
            text,
            "The picture differs from the expected one in %u of %u dots, first at x %u, y %u, "
            "which is %s.",
            count, total, first % seen->width, first / seen->width,
            seen->dots[first].lit ? "lit" : "not lit");
    }
    return count != 0;
}

bool pictures_match(const struct picture *seen, const struct picture *expected, char *message,
                    size_t size)
{
    struct picture golden = picture_at_scale(expected, seen);
    struct sentence text = {""};
    bool differ = add_difference(&text, seen, &golden);
    struct fit fit;
    if (differ && picture_count_lit(seen) == 0) {
        sentence_add(&text, " The glass is blank.");
    } else if (differ && find_fit(seen, &golden, &fit)) {
        add_fit(&text, fit, seen, &golden);
    }
    if (differ && seen->whole != NULL) {
        advise_on_view(&text, seen->whole, &golden);
    }
    snprintf(message, size, "%s", text.text);
    picture_free(&golden);
    return !differ;
}
