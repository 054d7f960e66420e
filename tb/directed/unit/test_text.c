/* Users' text stays text. */
#include "tb/support/unit.h"

#include "sim/base/memory.h"
#include "sim/base/text.h"

#include <stdlib.h>

static void assert_shown(const char *text, const char *wanted)
{
    char *shown = text_printable(text);
    assert_string_equal(shown, wanted);
    free(shown);
}

static void plain_text_is_unchanged(void **state)
{
    (void)state;
    const char *const texts[] = {"", "top.d[7] \\<&\"%s~", "µs €", "\xF0\x9F\x98\x80",
                                 "\xF4\x8F\xBF\xBD"};
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        assert_shown(texts[i], texts[i]);
    }
}

static void controls_are_escaped(void **state)
{
    (void)state;
    assert_shown("\033[2J\r\n\t\x7F", "\\x1B[2J\\x0D\\x0A\\x09\\x7F");
    assert_shown("\xC2\x9B", "\\xC2\\x9B");          /* a terminal's CSI */
    assert_shown("\xE2\x80\xA8", "\\xE2\\x80\\xA8"); /* a line separator */
    assert_shown("\xEF\xBF\xBF", "\\xEF\\xBF\\xBF"); /* not allowed in XML */
}

static void malformed_utf8_is_escaped(void **state)
{
    (void)state;
    assert_shown("\x80z\xFF", "\\x80z\\xFF");
    assert_shown("\xE2\x82", "\\xE2\\x82");                   /* cut short */
    assert_shown("\xC0\xAF", "\\xC0\\xAF");                   /* overlong */
    assert_shown("\xED\xA0\x80", "\\xED\\xA0\\x80");          /* a surrogate */
    assert_shown("\xF4\x90\x80\x80", "\\xF4\\x90\\x80\\x80"); /* past U+10FFFF */
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(plain_text_is_unchanged),
        cmocka_unit_test(controls_are_escaped),
        cmocka_unit_test(malformed_utf8_is_escaped),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
