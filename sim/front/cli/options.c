#include "sim/front/cli/options.h"

#include "sim/base/memory.h"

#define FIELD(NAME) offsetof(struct call, NAME)
#define WHOLE_CALL 0

enum {
    RUN = 1 << VERB_RUN,
    RANDOM = 1 << VERB_RANDOM,
    TIMING = 1 << VERB_TIMING,
    RUNS = RUN | RANDOM,
    ANY = (2 << VERB_NONE) - 1,
};

const struct verb_info verbs[VERB_COUNT] = {
    [VERB_RUN] = {.name = "run",
                  .synopsis = "INPUT --part P[,P...] [OPTION...]",
                  .summary = "Play a script or a capture (VCD, FST, CSV, sigrok) into the chips, "
                             "check it and show the picture. An INPUT of - is standard input.",
                  .takes_input = true,
                  .takes_part = true},
    [VERB_RANDOM] =
        {.name = "random",
         .synopsis = "--part P[,P...] [--bus B] [--seed N] [--count N] [OPTION...]",
         .summary =
             "Play seeded random traffic at legal timing, and shrink a failure to a short script.",
         .takes_part = true},
    [VERB_SIGNALS] = {.name = "signals",
                      .synopsis = "INPUT",
                      .summary =
                          "List the signals in a capture, their activity and the sample rate.",
                      .takes_input = true},
    [VERB_PARTS] = {.name = "parts", .synopsis = "", .summary = "List the parts."},
    [VERB_TIMING] =
        {.name = "timing",
         .synopsis = "--part P [--bus B] [--vdd VOLTS]",
         .summary =
             "List a part's AC limits: on every bus and at every grade, unless one is given.",
         .takes_part = true},
};

static const struct option_info board[] = {
    {"part", "P[,P...]", RUNS | TIMING, &text_type, FIELD(parts), "the chips, master first"},
    {"bus", "BUS", RUNS | TIMING, &bus_type, FIELD(config.bus),
     "8080, 6800 or serial; a run's default comes from the straps or the signals present"},
    {"vdd", "VOLTS", RUNS | TIMING, &vdd_type, WHOLE_CALL,
     "the logic supply, which picks the timing grade; a run's default is 5.0"},
    {"pin", "[CHIP.]PIN=SIGNAL", RUNS, &list_type, FIELD(pins),
     "bind a pin to a signal, or tie it to 0 or 1, on all chips or on one (from 0); repeatable"},
    {"preset", "BYTES", RUNS, &preset_type, FIELD(config),
     "commands taken as sent before a capture that starts late, such as 'AB A1 AF'"},
    {"osc", "RATE", RUNS, &rate_type, FIELD(config.clock_hz),
     "the oscillator, or the display clock that the board makes; default: the part's nominal rate"},
    {"duty", "N", RUNS, &fraction_type, FIELD(config.duty), "rows in a frame of a lone SED1521"},
    {"slave-lag", "N", RUNS, &number_type, FIELD(config.slave_lag),
     "display clocks that the slaves miss at first, so that they start out of step"},
};

static const struct option_info checks[] = {
    {"strict", NULL, RUNS, &flag_type, FIELD(config.strict), "warnings fail too"},
    {"waive", "NAME[,NAME...]", RUNS, &names_type, FIELD(waivers),
     "report these findings and timing symbols, but do not fail on them; repeatable"},
    {"resolution", "TIME", RUN, &resolution_type, WHOLE_CALL,
     "the capture's sample period or rate, in place of what the file gives; 0 is exact"},
    {"engine", "ENGINE", RUNS, &engine_type, FIELD(config.engine),
     "both (the default: RTL and model in lockstep), model or rtl"},
    {"pad-delay", "NAME=TIME[,...]", RUNS, &pads_type, FIELD(config.pads),
     "the delays named access, release and frame, from the RTL to the pins; default: the grade's"},
    {"phase", "TIME", RUNS, &time_type, FIELD(config.phase),
     "the first edge of the RTL's 50 MHz clock, from 0 to below 20ns"},
    {"every-clock", NULL, RUNS, &flag_type, FIELD(config.every_clock),
     "simulate the RTL's idle clocks too, which is slow"},
};

static const struct option_info supply[] = {
    {"v5", "VOLTS", RUNS, &volts_type, FIELD(config.supply.external_v5),
     "V5 from outside the chip; the sign of an LCD voltage does not matter"},
    {"vout", "VOLTS", RUNS, &volts_type, FIELD(config.supply.external_vout),
     "the regulator's input from outside, in place of the booster"},
    {"vreg", "REFERENCE", RUNS, &reference_type, FIELD(config.supply),
     "the regulator's reference: standard, steep (-0.2 %/C), external, or the external one's "
     "volts"},
    {"boost", "N", RUNS, &factor_type, FIELD(config.supply.boost),
     "the booster's factor; default: the largest that VDD allows"},
    {"ra", "OHMS", RUNS, &ohms_type, FIELD(config.supply.ra_ohms),
     "the regulator's external resistor to VDD; either resistor ties IRS low"},
    {"rb", "OHMS", RUNS, &ohms_type, FIELD(config.supply.rb_ohms),
     "its resistor to V5; default: 1M"},
    {"bias", "N", RUNS, &fraction_type, FIELD(config.supply.bias),
     "a 1/N bias divider outside the chip"},
    {"temperature", "CELSIUS", RUNS, &celsius_type, FIELD(config.supply.celsius),
     "the chip's temperature; default: 25"},
};

static const struct option_info glass[] = {
    {"glass", "WxH+X+Y", RUNS, &window_type, FIELD(config.view),
     "the visible window, in SEG and COM numbers; default: all"},
    {"mirror", "x|y|xy", RUNS, &mirror_type, FIELD(config.view), "how that window is mounted"},
    {"threshold", "VOLTS", RUNS, &volts_type, FIELD(threshold),
     "the RMS voltage at which the PNG's glass turns dark; default: 1.7"},
};

static const struct option_info traffic[] = {
    {"seed", "N", RANDOM, &seed_type, FIELD(random.seed), "chooses the traffic; default: 1"},
    {"count", "N", RANDOM, &count_type, FIELD(random.count), "accesses to make; default: 10000"},
    {"script", "FILE", RANDOM, &text_type, FIELD(files[FILE_SCRIPT]),
     "write all of the traffic as a script"},
    {"replay", "FILE", RANDOM, &text_type, FIELD(files[FILE_REPLAY]),
     "where a failure's shrunk script goes; default: random-SEED.lcd"},
};

static const struct option_info files[] = {
    {"expect", "FILE", RUNS, &text_type, FIELD(expect), "compare the picture with a PBM or a PNG"},
    {"png", "FILE", RUNS, &text_type, FIELD(files[FILE_PNG]),
     "write the picture as glass shows it"},
    {"pbm", "FILE", RUNS, &text_type, FIELD(files[FILE_PBM]), "write the picture, a pixel a dot"},
    {"log", "FILE", RUNS, &text_type, FIELD(files[FILE_LOG]), "write each access, decoded"},
    {"json", "FILE", RUNS, &text_type, FIELD(files[FILE_JSON]), "write the report as JSON"},
    {"junit", "FILE", RUNS, &text_type, FIELD(files[FILE_JUNIT]), "write the report as JUnit XML"},
};

static const struct option_info waves[] = {
    {"wave", "FILE", RUNS, &text_type, FIELD(wave.path),
     "write waves to NAME.fst or NAME.vcd, and the GTKWave layout NAME.gtkw"},
    {"wave-internals", NULL, RUNS, &flag_type, FIELD(wave.internals), "add the RTL's registers"},
    {"wave-window", "FROM:TO", RUNS, &span_type, FIELD(wave),
     "dump only this span of time; either end may be left out"},
    {"wave-dot", "X,Y", RUNS, &dot_type, FIELD(wave),
     "plot the voltage across this dot of the picture; up to 8; default: a lit and a dark one"},
};

static const struct option_info general[] = {
    {"quiet", NULL, RUNS, &flag_type, FIELD(quiet),
     "print only the violations, the findings and the verdict"},
    {"help", NULL, ANY, &flag_type, FIELD(help), "show the help"},
    {"version", NULL, ANY, &flag_type, FIELD(version), "show the version"},
};

const struct option_group option_groups[] = {
    {"Board", true, board, COUNT_OF(board)},
    {"Random traffic", false, traffic, COUNT_OF(traffic)},
    {"Checks", true, checks, COUNT_OF(checks)},
    {"LCD supply", true, supply, COUNT_OF(supply)},
    {"Glass", true, glass, COUNT_OF(glass)},
    {"Files", false, files, COUNT_OF(files)},
    {"Waves", false, waves, COUNT_OF(waves)},
    {"General", false, general, COUNT_OF(general)},
};

const size_t option_group_count = COUNT_OF(option_groups);
