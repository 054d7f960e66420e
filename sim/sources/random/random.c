#include "sim/sources/random/traffic.h"

#include "sim/sources/script/script.h"

#include <inttypes.h>
#include <string.h>

struct playing {
    struct board *board;
    struct script *script;
    line_function *record;
    void *context;
    struct error *error;
    bool failed;
};

static bool play_line(void *context, char *line)
{
    struct playing *playing = context;
    if (playing->record != NULL) {
        playing->record(playing->context, line);
    }
    playing->failed = !script_line(playing->script, line, playing->error);
    return !playing->failed && !board_has_faults(playing->board) &&
           !board_input_ended(playing->board);
}

/* The traffic is legal only if it reaches the chips as it was sent. */
static bool check_run(const struct random_run *run, const struct board_config *config,
                      struct error *error)
{
    const sed_pins driven = SED_HOST_PINS | SED_PS | SED_CL | SED_OSC;
    if (run->count == 0 || run->count > RANDOM_MAX_COUNT) {
        return fail(error, "the count is from 1 to %" PRIu64, RANDOM_MAX_COUNT);
    }
    for (unsigned chip = 0; chip < config->chip_count; chip++) {
        const struct sed_part *part = config->chips[chip].part;
        sed_pins tied = config->chips[chip].tied & driven & sed_pins_of(part);
        if (tied != 0) {
            return fail(error, "random traffic needs the pin %s, so it cannot be tied",
                        sed_pin_name(part, config->bus, tied & (0 - tied)));
        }
        if (sed_pins_bus(part, board_config_default_pins(config, chip)) != config->bus) {
            return fail(error, "the ties of chip %u do not select the %s bus", chip,
                        sed_bus_name(config->bus));
        }
    }
    return true;
}

bool traffic_play(const struct random_run *run, struct board *board, line_function *record,
                  void *context, struct error *error)
{
    if (!check_run(run, board_configuration(board), error)) {
        return false;
    }
    struct playing playing = {board, script_open("random", board), record, context, error, false};
    traffic_generate(run, board_configuration(board), play_line, &playing);
    bool played = !playing.failed && script_end(playing.script, error);
    script_close(playing.script);
    return played;
}

void traffic_write_heading(const struct random_run *run, FILE *script)
{
    fprintf(script, "# Random traffic from the seed %" PRIu64 ", with a count of %" PRIu64 ".\n",
            run->seed, run->count);
    if (run->command != NULL) {
        fprintf(script, "# %.*s\n", (int)strcspn(run->command, "\r\n"), run->command);
    }
    fprintf(script, "version %d\n", SCRIPT_VERSION);
}

static bool write_line(void *context, char *line)
{
    return fprintf(context, "%s\n", line) >= 0;
}

bool random_play(const struct random_run *run, struct board *board, FILE *script,
                 struct error *error)
{
    if (script != NULL) {
        traffic_write_heading(run, script);
    }
    return traffic_play(run, board, script != NULL ? write_line : NULL, script, error);
}
