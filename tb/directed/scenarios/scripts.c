/* Plays each script here on every part and bus of the groups in its "# Parts:" line. */
#include "tb/directed/scenarios/scene.h"

#include <glob.h>
#include <stdio.h>
#include <string.h>

static const char *path;

static unsigned groups_of_script(void)
{
    static const struct {
        const char *name;
        enum sheet_group group;
    } names[] = {
        {" sed1500", IN_1500},
        {" sed1520", IN_1520},
        {" sed1526", IN_1526},
        {" sed1565", IN_1565},
        {" sed1575", IN_1575},
        {" copies-of-sed1520", COPY_OF_1520},
        {" copies-of-sed1565", COPY_OF_1565},
    };
    FILE *file = fopen(path, "r");
    assert_non_null(file);
    unsigned groups = 0;
    char line[256];
    while (groups == 0 && fgets(line, sizeof line, file) != NULL) {
        for (size_t i = 0; i < COUNT_OF(names); i++) {
            if (strstr(line, "# Parts:") == line && strstr(line, names[i].name) != NULL) {
                groups |= names[i].group;
            }
        }
    }
    fclose(file);
    assert_int_not_equal(groups, 0);
    return groups;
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
    on_every_bus(groups_of_script(), play_file);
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
