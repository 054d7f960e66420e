/* The options of a run, given as one line. */
#include "sim/base/memory.h"
#include "sim/run/options.h"
#include "tb/support/unit.h"

#include <string.h>

static struct run_options read_options(const char *line)
{
    struct run_options options = run_options_default(USE_LIVE);
    struct error error;
    if (!run_options_read(&options, line, &error)) {
        fail_msg("%s: %s", line, error.message);
    }
    return options;
}

static void test_quotes_keep_a_word_whole(void **state)
{
    (void)state;
    struct run_options options =
        read_options(" --part=sed1565\t--png 'my $lcd.png' --log \"it's\"x --preset '' \n");
    assert_string_equal(options.files[FILE_PNG], "my $lcd.png");
    assert_string_equal(options.files[FILE_LOG], "it'sx");
    assert_int_equal(options.config.preset_count, 0);
    run_options_free(&options);
}

static void test_the_part_and_the_module_give_the_defaults(void **state)
{
    (void)state;
    static const struct {
        const char *line;
        double vdd;
        unsigned duty;
    } cases[] = {
        {"--part sed1565", 5.0, 65},
        {"--part SED1575D3B", 3.3, 65},
        {"--duty 33 --part st7567", 3.3, 33},
        {"--module dogm132", 3.3, 33},
        {"--module dogm132 --duty 1/65", 3.3, 65},
        {"--vdd 2.8 --duty 49 --module dogm132", 2.8, 49},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct run_options options = read_options(cases[i].line);
        assert_true(options.config.supply.vdd == cases[i].vdd);
        assert_int_equal(options.config.chips[0].part->duty, cases[i].duty);
        run_options_free(&options);
    }
}

static void test_bad_lines_are_refused(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"", "needs --part"},
        {"--part 'sed1565", "do not close it"},
        {"--part sed1565 trace.vcd", "unknown option 'trace.vcd'"},
        {"--part sed1565 --seed 1", "--seed is for random traffic only"},
        {"--part sed1565 --guess-pins", "--guess-pins is for input files only"},
        {"--part sed1565 --until 0", "above 0"},
        {"--part st7567 --duty 53", "it has 1/65, 1/55, 1/49, 1/33"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct run_options options = run_options_default(USE_LIVE);
        struct error error;
        assert_false(run_options_read(&options, cases[i][0], &error));
        assert_non_null(strstr(error.message, cases[i][1]));
        run_options_free(&options);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_quotes_keep_a_word_whole),
        cmocka_unit_test(test_the_part_and_the_module_give_the_defaults),
        cmocka_unit_test(test_bad_lines_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
