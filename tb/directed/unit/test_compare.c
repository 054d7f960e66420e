/* Golden pictures, and the hints for one that differs. */
#include "tb/support/unit.h"

#include "sim/checks/glass/compare.h"

#include <string.h>

#define ELL "......|.#....|.#....|.###..|......|"

/* Each row ends in '|'. A last row of '_' and '=' hangs on COMS. */
static struct picture drawn(const char *art)
{
    unsigned width = (unsigned)strcspn(art, "|");
    struct picture picture = picture_make(width, (unsigned)strlen(art) / (width + 1));
    for (unsigned i = 0; i < width * picture.height; i++) {
        char mark = art[i + i / width];
        picture.dots[i].lit = mark == '#' || mark == '=';
        picture.dots[i].icon = mark == '_' || mark == '=';
    }
    return picture;
}

/* "" if they match. */
static const char *difference(const char *seen_art, const char *expected_art)
{
    static char message[640];
    struct picture seen = drawn(seen_art);
    struct picture expected = drawn(expected_art);
    bool match = pictures_match(&seen, &expected, message, sizeof message);
    picture_free(&seen);
    picture_free(&expected);
    assert_true(match || message[0] != '\0');
    return match ? "" : message;
}

static void assert_says(const char *message, const char *part)
{
    if (strstr(message, part) == NULL) {
        fail_msg("'%s' lacks '%s'", message, part);
    }
}

static void equal_and_enlarged_pictures_match(void **state)
{
    (void)state;
    assert_string_equal(difference(ELL, ELL), "");
    assert_string_equal(difference("#.|", "###...|###...|###...|"), "");
    assert_says(difference("#.|", "###...|###...|###..#|"),
                "is 2 x 1, and the expected one is 6 x 3");
    assert_says(difference("#.|", "##..|##..|##..|"), "the expected one is 4 x 3");
}

static void a_wrong_dot_is_placed_and_gets_no_hint(void **state)
{
    (void)state;
    assert_string_equal(difference(ELL, "......|.#....|.##...|.###..|......|"),
                        "The picture differs from the expected one in 1 of 30 dots, first at x 2, "
                        "y 2, which is not lit.");
    assert_says(difference("..|", "#.|"), "The glass is blank.");
    assert_null(strstr(difference("#...|", "....|"), "would match"));
}

static void shifts_mirrors_and_inversions_are_named(void **state)
{
    (void)state;
    assert_says(difference(ELL, "......|..#...|..#...|..###.|......|"), "if shifted right by 1:");
    assert_says(difference(ELL, "#.....|#.....|###...|......|......|"),
                "if shifted left by 1 and shifted up by 1:");
    assert_says(difference(ELL, "......|....#.|....#.|..###.|......|"), "if mirrored in x:");
    assert_says(difference(ELL, "......|.###..|.#....|.#....|......|"), "if mirrored in y:");
    assert_says(difference(ELL, "......|..###.|....#.|....#.|......|"), "if mirrored in x and y:");
    assert_says(difference(ELL, "######|#.####|#.####|#...##|######|"), "if inverted:");
    assert_says(difference(ELL, "#..|#..|###|"), "and cut to the same size");
}

static void the_icon_row_does_not_hide_a_scroll(void **state)
{
    (void)state;
    assert_says(difference("#...|.##.|##.#|...#|=_=_|", ".##.|##.#|...#|#...|#.#.|"),
                "if shifted up by 1:");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(equal_and_enlarged_pictures_match),
        cmocka_unit_test(a_wrong_dot_is_placed_and_gets_no_hint),
        cmocka_unit_test(shifts_mirrors_and_inversions_are_named),
        cmocka_unit_test(the_icon_row_does_not_hide_a_scroll),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
