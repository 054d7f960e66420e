/* Encodings, line endings and telling formats apart. */
#include "sim/sources/capture/bytes.h"
#include "sim/sources/capture/limits.h"
#include "tb/support/stories.h"

#include <stdlib.h>

#define BYTES(LITERAL) LITERAL, sizeof(LITERAL) - 1

/* The lines with '|' after each, or the error. */
static const char *lines_of(const void *bytes, size_t size)
{
    static struct error error;
    static char joined[4 * BYTES_BLOCK];
    struct source *source = source_open_memory("f", bytes, size, &error);
    enum source_status status = source != NULL ? SOURCE_OK : SOURCE_FAILED;
    size_t used = 0;
    char *line = NULL;
    while (status == SOURCE_OK && (status = source_line(source, &line, &error)) == SOURCE_OK) {
        used += (size_t)snprintf(joined + used, sizeof joined - used, "%.100000s|", line);
    }
    source_close(source);
    return status == SOURCE_END ? joined : error.message;
}

static void every_line_ending_gives_the_same_lines(void **state)
{
    (void)state;
    assert_story(lines_of(BYTES("a\n\nb\n")), "a||b|");
    assert_story(lines_of(BYTES("a\r\n\r\nb\r\n")), "a||b|");
    assert_story(lines_of(BYTES("a\r\rb")), "a||b|");
    assert_story(lines_of(BYTES("a\r\n\r\nb\r\n\x1A")), "a||b|");
}

static void every_encoding_gives_utf8(void **state)
{
    (void)state;
    const char *wanted = "wait\xC2\xB5|";
    assert_story(lines_of(BYTES("\xEF\xBB\xBFwait\xC2\xB5\n")), wanted);
    assert_story(lines_of(BYTES("\xFF\xFEw\0a\0i\0t\0\xB5\0\r\0\n\0")), wanted);
    assert_story(lines_of(BYTES("\xFE\xFF\0w\0a\0i\0t\0\xB5\0\n")), wanted);
    assert_story(lines_of(BYTES("w\0a\0i\0t\0\xB5\0\n\0")), wanted);
    assert_story(lines_of(BYTES("\xFF\xFE\0\0w\0\0\0\n\0\0\0")), "w|");
    assert_story(lines_of(BYTES("\xFF\xFEw\0\x00\xDCz\0")), "w?z|");
}

static void a_block_may_end_anywhere(void **state)
{
    (void)state;
    char *text = allocate(BYTES_BLOCK + 4, 1);
    memset(text, 'a', BYTES_BLOCK + 4);
    text[BYTES_BLOCK - 1] = '\r';
    text[BYTES_BLOCK] = '\n';
    assert_story(lines_of(text, BYTES_BLOCK + 4) + BYTES_BLOCK - 2, "a|aaa|");

    /* In UTF-16, between the halves of U+1F600. */
    const char halves[] = {'\x3D', '\xD8', '\x00', '\xDE'};
    for (size_t i = 0; i < BYTES_BLOCK + 4; i++) {
        text[i] = i % 2 == 0 ? 'a' : '\0';
    }
    memcpy(text + BYTES_BLOCK - 2, halves, sizeof halves);
    assert_story(lines_of(text, BYTES_BLOCK + 4) + BYTES_BLOCK / 2 - 2, "a\xF0\x9F\x98\x80"
                                                                        "a|");
    free(text);
}

static void a_line_may_be_as_long_as_the_limit(void **state)
{
    (void)state;
    size_t limit = MIB(INPUT_MAX_LINE_MIB);
    char *text = allocate(limit + 3, 1);
    memset(text, 'a', limit + 3);
    text[1] = '\n';
    assert_story(lines_of(text, limit + 2), "a|aaa...");
    assert_story(lines_of(text, limit + 3), "f:2: the line is longer than the limit of 1 MiB");
    text[100] = '\0';
    assert_story(lines_of(text, 200), "f:2: the line holds a zero byte...");
    free(text);
}

static void other_files_are_refused_with_advice(void **state)
{
    (void)state;
    assert_story(lines_of(BYTES("")), "f: the file is empty...");
    assert_story(lines_of(BYTES("\xEF\xBB\xBF \r\n")), "f: the file is empty...");
    assert_story(lines_of(BYTES("\x1F\x8B\x08")), "f: the gzip packing is cut off...");
    assert_story(lines_of(BYTES("<SALEAE>\0\0")),
                 "f: the file is a Saleae binary export; export...");
    assert_story(lines_of(BYTES("\x7F"
                                "ELF\2\1")),
                 "f: the file is a program; run AVR firmware with sedlcd-avr...");
    assert_story(lines_of(BYTES("\1\2\3\4")), "f: the file is binary...");
    assert_story(text_story("f", "reset\n"),
                 "f: this is a script or other text, and no capture...");
}

static void the_content_decides_the_format(void **state)
{
    (void)state;
    static const struct {
        const char *name;
        const char *text;
        enum source_format format;
    } files[] = {
        {"a.csv", "\n $DATE today $end\n", SOURCE_VCD},
        {"a", "META samplerate: 1000\n$date\n", SOURCE_VCD},
        {"a.vcd", "Time [s],A\n-0.1,1\n", SOURCE_CSV},
        {"a", "# 1, 2\ncommand AF # on, at last\n", SOURCE_SCRIPT},
        {"a.LCD", "0,1\n", SOURCE_SCRIPT},
        {"a.CSV", "nonsense\n", SOURCE_CSV},
    };
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        struct error error;
        struct source *source =
            source_open_memory(files[i].name, files[i].text, strlen(files[i].text), &error);
        assert_int_equal(source_format(source), files[i].format);
        source_close(source);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_line_ending_gives_the_same_lines),
        cmocka_unit_test(every_encoding_gives_utf8),
        cmocka_unit_test(a_block_may_end_anywhere),
        cmocka_unit_test(a_line_may_be_as_long_as_the_limit),
        cmocka_unit_test(other_files_are_refused_with_advice),
        cmocka_unit_test(the_content_decides_the_format),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
