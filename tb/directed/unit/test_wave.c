/* What the command line cannot cause: a mismatch in the waves, and races in the pads. */
#include "tb/support/unit.h"

#include "sim/base/memory.h"
#include "sim/results/wave/pad_delay.h"
#include "sim/results/wave/wave.h"
#include "tb/support/scripted.h"

#include <inttypes.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The first line of a file that holds `text`. The caller frees it. */
static char *line_with(const char *path, const char *text)
{
    FILE *file = fopen(path, "r");
    assert_non_null(file);
    char *line = NULL;
    size_t size = 0;
    bool found = false;
    while (!found && getline(&line, &size, file) > 0) {
        found = strstr(line, text) != NULL;
    }
    fclose(file);
    if (!found) {
        fail_msg("%s has no line with %s", path, text);
    }
    return line;
}

static void a_mismatch_opens_on_the_pin_that_differs(void **state)
{
    (void)state;
    char path[PATH_MAX];
    snprintf(path, sizeof path, "%s/mismatch.vcd", getenv("SCRATCH"));
    struct board_config config = scripted_config("sed1565", SED_BUS_8080);
    struct scripted *run = scripted_open(&config);
    struct error error;
    struct wave *wave = wave_open(&(struct wave_options){.path = path}, run->board, &error);
    assert_non_null(wave);
    scripted_play(run, "reset; command AF");

    /* A dot that only the model has. */
    union {
        const struct sed_chip *seen;
        struct sed_chip *changed;
    } model = {board_model(run->board, 0)};
    model.changed->ram[1][77] = 0x01;
    const struct picture *picture = scripted_watch(run, 2);
    const struct board_result *result = scripted_result(run);
    assert_true(wave_commit(wave, result, picture, &error));

    const struct finding *mismatch = finding_in(result, FINDING_MISMATCH);
    assert_non_null(mismatch);
    char marker[64];
    snprintf(marker, sizeof marker, " %" PRId64 " -1 -1 ", mismatch->time / SED_NS);
    const char *const wanted[] = {marker, "[markername] Amismatch", "{RTL SEG77}", "{model SEG77}"};
    char *layout = wave_layout_path(path);
    for (size_t i = 0; i < COUNT_OF(wanted); i++) {
        free(line_with(layout, wanted[i]));
    }
    free(line_with(path, " model_code_of_seg131 "));

    char *declaration = line_with(path, " mismatch $end");
    char raised[16] = "1";
    assert_int_equal(sscanf(declaration, "$var wire 1 %8s", raised + 1), 1);
    free(line_with(path, raised));
    free(declaration);
    free(layout);
    wave_close(wave);
    scripted_close(run);
}

static struct pad_delay idle_pads(void)
{
    struct pad_delay pads = {.delays = {.access = 100, .release = 30}};
    pad_delay_step(&pads, 0, (struct sed_port){0});
    return pads;
}

static void a_read_too_short_for_its_access_time_shows_no_data(void **state)
{
    (void)state;
    struct pad_delay pads = idle_pads();
    pad_delay_step(&pads, 1000, (struct sed_port){0x5A, SED_D});
    pad_delay_step(&pads, 1050, (struct sed_port){0});
    for (sed_time time = 1050; time < 1200; time++) {
        assert_int_equal(pad_delay_step(&pads, time, (struct sed_port){0}).driven, 0);
    }
    pad_delay_free(&pads);
}

static void data_that_changes_in_a_read_is_held_then_invalid_then_new(void **state)
{
    (void)state;
    struct pad_delay pads = idle_pads();
    struct sed_port second = {0xC3, SED_D};
    pad_delay_step(&pads, 1000, (struct sed_port){0x5A, SED_D});
    assert_int_equal(pad_delay_next(&pads), 1100);
    pad_delay_step(&pads, 2000, second);
    assert_int_equal(pad_delay_step(&pads, 2029, second).level, 0x5A);
    assert_int_equal(pad_delay_step(&pads, 2030, second).invalid, SED_D);
    assert_int_equal(pad_delay_step(&pads, 2099, second).invalid, SED_D);
    struct pad_levels settled = pad_delay_step(&pads, 2100, second);
    assert_int_equal(settled.level, 0xC3);
    assert_int_equal(settled.invalid, 0);
    pad_delay_free(&pads);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_mismatch_opens_on_the_pin_that_differs),
        cmocka_unit_test(a_read_too_short_for_its_access_time_shows_no_data),
        cmocka_unit_test(data_that_changes_in_a_read_is_held_then_invalid_then_new),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
