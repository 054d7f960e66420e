/* Plays each script here on every part and bus of the families in its "# Families:" line. */
#include "tb/directed/scenarios/scene.h"

#include <glob.h>
#include <stdio.h>
#include <string.h>

static const char *path;

static unsigned families_of_script(void)
{
    FILE *file = fopen(path, "r");
    assert_non_null(file);
    unsigned families = 0;
    char line[256];
    while (families == 0 && fgets(line, sizeof line, file) != NULL) {
        for (enum sed_family family = 0; family < SED_FAMILY_COUNT; family++) {
            if (strstr(line, "# Families:") == line && strstr(line, sed_family_name(family))) {
                families |= 1U << family;
            }
        }
    }
    fclose(file);
    assert_int_not_equal(families, 0);
    return families;
}

static void play_file(const struct sheet *sheet, const struct board_config *config)
{
    (void)sheet;
    struct scripted *run = scripted_open(config);
    struct error error;
    struct source *source = source_open(path, &error);
    if (source == NULL || !script_play(source, run->board, &error)) {
        fail_msg("%s: %s", run->name, error.message);
    }
    source_close(source);
    assert_no_faults(run->board, run->name);
    scripted_close(run);
}

static void the_script_passes(void **state)
{
    path = *state;
    on_every_bus(families_of_script(), play_file);
}

int run_script_scenarios(void)
{
    struct CMUnitTest tests[64];
    glob_t files;
    if (glob("tb/directed/scenarios/*.lcd", 0, NULL, &files) != 0 ||
        files.gl_pathc > COUNT_OF(tests)) {
        print_error("tb/directed/scenarios has no scripts, or too many\n");
        return 1;
    }
    for (size_t i = 0; i < files.gl_pathc; i++) {
        char *name = files.gl_pathv[i];
        tests[i] = (struct CMUnitTest){name, the_script_passes, .initial_state = name};
    }
    int failed = _cmocka_run_group_tests("scripts", tests, files.gl_pathc, NULL, NULL);
    globfree(&files);
    return failed;
}
