/* sedlcd-avr: runs AVR firmware in simavr, with a checked board on its port pins. */
#include "sim/base/memory.h"
#include "sim/base/progress.h"
#include "sim/base/quantity.h"
#include "sim/base/sentence.h"
#include "sim/base/text.h"
#include "sim/front/avr/firmware.h"
#include "sim/front/avr/ports.h"
#include "sim/run/program.h"
#include "sim/run/values.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define PROGRAM "sedlcd-avr"
#define DEFAULT_UNTIL (5 * SED_S)
#define DEFAULT_HERTZ 16e6

static const char usage[] =
    "Usage: " PROGRAM " FIRMWARE.elf --part P --pin PIN=PB0... [OPTION...]\n"
    "Run AVR firmware in simavr with the chips on its port pins, check it and show the picture.\n"
    "\n"
    "  --mcu NAME         the processor; by default, the one that the file was linked for\n"
    "  --mcu-clock RATE   its clock (16MHz)\n"
    "  --until TIME       when to stop firmware that does not halt (5s)\n"
    "  --pin PIN=PB0      wire a pin of the chip to a port pin; d=PD takes a whole port\n"
    "\n"
    "The other options and the exit statuses are those of `sedlcd run --help`. For example:\n"
    "  " PROGRAM " sketch.elf --mcu-clock 16MHz --until 2s --module dogm128 --png screen.png \\\n"
    "      --pin a0=PB1 --pin cs1_n=PB2 --pin res_n=PB0 --pin scl=PB5 --pin si=PB3\n";

struct runner {
    const char *path;
    const char *mcu;
    double hertz;
    bool help;
    bool version;
    bool until_given;

    struct live live;
    struct firmware firmware;
    struct cpu cpu;
    struct ports ports;
    struct sentence format; /* for the report */
};

static const struct option_info own_options[] = {
    {"mcu", "NAME", USE_LIVE, &text_type, offsetof(struct runner, mcu), ""},
    {"mcu-clock", "RATE", USE_LIVE, &rate_type, offsetof(struct runner, hertz), ""},
    {"help", NULL, USE_LIVE, &flag_type, offsetof(struct runner, help), ""},
    {"version", NULL, USE_LIVE, &flag_type, offsetof(struct runner, version), ""},
};

static bool take_word(struct runner *runner, char ***next, struct error *error)
{
    static const struct option_group group = {"", own_options, COUNT_OF(own_options), false};
    const char *word = strcmp(**next, "-h") == 0 ? "--help" : **next;
    const struct option_info *own = option_find(&group, word);
    if (own != NULL) {
        return option_take(own, runner, next, error);
    }
    if (word[0] == '-') {
        return run_options_take(&runner->live.options, next, error);
    }
    if (runner->path != NULL) {
        return fail(error, "there is one firmware, so '%.200s' is one too many", word);
    }
    runner->path = word;
    return true;
}

static void remark(const char *text)
{
    progress_clear();
    fprintf(stderr, PROGRAM ": %s\n", text);
}

static bool open_processor(struct runner *runner, struct error *error)
{
    const char *mcu = runner->mcu != NULL ? runner->mcu : runner->firmware.mcu;
    double hertz = runner->hertz != 0 ? runner->hertz : DEFAULT_HERTZ;
    if (mcu[0] == '\0') {
        return fail(error, "%.800s does not name its processor; give --mcu", runner->path);
    }
    if (hertz < 1e3 || hertz > 1e8) {
        return fail(error, "--mcu-clock: %s is not from 1 kHz to 100 MHz",
                    format_rate(hertz, "Hz").text);
    }
    if (!cpu_open(&runner->cpu, mcu, (uint32_t)lround(hertz), error)) {
        return false;
    }
    if (runner->firmware.mcu[0] != '\0' &&
        strcmp(runner->firmware.mcu, runner->cpu.mcu->name) != 0) {
        char *linked_for = text_printable(runner->firmware.mcu);
        fprintf(stderr, PROGRAM ": The firmware was linked for the %s, and runs on the %s.\n",
                linked_for, runner->cpu.mcu->name);
        free(linked_for);
    }
    sentence_add(&runner->format, "%s at %s%s", runner->cpu.mcu->name,
                 format_rate(hertz, "Hz").text, runner->hertz != 0 ? "" : ", assumed");
    return firmware_load(&runner->firmware, runner->cpu.avr, error);
}

static bool open_board(struct runner *runner, struct error *error)
{
    struct live *live = &runner->live;

    /* The board must know the end too, since a sleep may last far past it. */
    runner->until_given = live->options.config.until != 0;
    if (!runner->until_given) {
        live->options.config.until = DEFAULT_UNTIL;
    }
    struct run_options with_input = live->options;
    with_input.input = runner->path;
    if (!files_check(&with_input, NULL, error) ||
        !live_open(live, ports_find(&runner->ports, &runner->cpu), error)) {
        return false;
    }
    ports_connect(&runner->ports, live);
    live->run->report.input = runner->path;
    live->run->report.format = runner->format.text;
    return true;
}

static void run_firmware(struct runner *runner)
{
    struct live *live = &runner->live;
    struct cpu *cpu = &runner->cpu;
    enum cpu_state state = cpu_run(cpu, live->config->until);
    ports_update(&runner->ports);
    live_catch_up(live);

    struct sentence message = {""};
    struct short_text now = format_time(cpu_time(cpu, cpu->avr->cycle));
    if (state == CPU_CRASHED) {
        sentence_add(&message,
                     "The processor crashed at %s, at address 0x%04X: it left its memory, or met "
                     "an opcode that does not exist. Check --mcu, and look for a stack overflow "
                     "or a wild pointer.",
                     now.text, cpu->crashed_at);
        board_add_finding(live->board, FINDING_CPU_CRASH, message.text);
    } else if (state == CPU_ASLEEP_FOR_EVER) {
        sentence_add(&message, "The processor went to sleep with interrupts off at %s.", now.text);
    } else if (!runner->until_given) {
        sentence_add(&message, "The firmware was stopped after %s; --until gives it longer.",
                     format_time(DEFAULT_UNTIL).text);
    }
    if (message.text[0] != '\0') {
        remark(message.text);
    }
    if (cpu_unsimulated_setting(cpu) != NULL) {
        remark(cpu_unsimulated_setting(cpu));
    }
}

static enum status perform(struct runner *runner, struct error *error)
{
    struct live *live = &runner->live;
    if (runner->path == NULL) {
        fail(error, "no firmware is given; try `" PROGRAM " --help`");
        return STATUS_UNUSABLE;
    }
    if (!live->options.quiet && !files_use_standard_output(&live->options)) {
        program_show_progress();
    }
    enum status status = STATUS_UNUSABLE;
    if (firmware_open(&runner->firmware, runner->path, error) &&
        run_options_complete(&live->options, error) && open_processor(runner, error) &&
        open_board(runner, error)) {
        if (runner->hertz == 0) {
            remark("No --mcu-clock is given, so all times assume 16 MHz.");
        }
        run_firmware(runner);
        struct text_style style = program_text_style();
        if (live_finish(live, &style, error)) {
            status = live->run->result.passed ? STATUS_PASSED : STATUS_FAILED;
        }
    }
    cpu_close(&runner->cpu);
    firmware_close(&runner->firmware);
    return status;
}

int main(int argc, char **argv)
{
    program_guard_outputs();
    static struct runner runner;
    runner.live.options = run_options_default(USE_LIVE);
    struct error error = {"", ""};
    bool parsed = true;
    for (char **next = argv + (argc > 0); parsed && *next != NULL; next++) {
        parsed = take_word(&runner, &next, &error);
    }
    enum status status = STATUS_UNUSABLE;
    if (parsed && (runner.help || runner.version)) {
        fputs(runner.help ? usage : PROGRAM " " SEDLCD_VERSION "\n", stdout);
        status = STATUS_PASSED;
    } else if (parsed) {
        status = perform(&runner, &error);
    }
    if (status == STATUS_UNUSABLE) {
        program_complain(PROGRAM, &error);
    }
    live_close(&runner.live);
    return (int)status;
}
