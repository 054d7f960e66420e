/* The table of options. */
#include "sim/base/memory.h"
#include "sim/run/values.h"

#define FIELD(NAME) offsetof(struct run_options, NAME)
#define ALL_FIELDS 0

static const struct option_info board[] = {
    {"part", "P[,P...]", USE_RUNS | USE_TIMING, &text_type, FIELD(parts),
     "the chips, master first"},
    {"module", "NAME", USE_RUNS | USE_TIMING, &text_type, FIELD(module),
     "a display module's chips, duty, supply and glass; other options override it; `sedlcd "
     "modules` lists them"},
    {"bus", "BUS", USE_RUNS | USE_TIMING, &bus_type, FIELD(config.bus),
     "8080, 6800 or serial; a run's default comes from the straps or the signals present"},
    {"vdd", "VOLTS", USE_RUNS | USE_TIMING, &vdd_type, ALL_FIELDS,
     "the logic supply, which picks the timing grade; a run's default is the part's, 5.0 or 3.3"},
    {"pin", "[CHIP.]PIN=SIGNAL", USE_RUNS, &list_type, FIELD(pins),
     "bind a pin to a signal, or tie it to 0 or 1, on all chips or on one (from 0); repeatable"},
    {"guess-pins", NULL, USE_INPUT, &flag_type, FIELD(config.guess_pins),
     "bind the pins that names leave open by how the signals behave"},
    {"until", "TIME", USE_RUNS, &duration_type, FIELD(config.until), "end the input at this time"},
    {"preset", "BYTES", USE_RUNS, &preset_type, FIELD(config),
     "commands taken as sent before a capture that starts late, such as 'AB A1 AF'"},
    {"osc", "RATE", USE_RUNS, &rate_type, FIELD(config.clock_hz),
     "the oscillator, or the display clock that the board makes; default: the part's nominal rate"},
    {"duty", "N", USE_RUNS | USE_TIMING, &fraction_type, FIELD(config.duty),
     "the duty that a chip's pins select, or rows in a frame of a lone SED1521"},
    {"slave-lag", "N", USE_RUNS, &number_type, FIELD(config.slave_lag),
     "display clocks that the slaves miss at first, so that they start out of step"},
};

static const struct option_info checks[] = {
    {"strict", NULL, USE_RUNS, &flag_type, FIELD(config.strict), "warnings fail too"},
    {"waive", "NAME[,NAME...]", USE_RUNS, &names_type, FIELD(waivers),
     "report these findings and timing symbols, but do not fail on them; repeatable"},
    {"resolution", "TIME", USE_INPUT, &resolution_type, ALL_FIELDS,
     "the capture's sample period or rate, in place of what the file gives; 0 is exact"},
    {"check-chip", NULL, USE_INPUT, &flag_type, FIELD(config.check_chip),
     "the capture shows the chip's own outputs: measure their times from it"},
    {"engine", "ENGINE", USE_RUNS, &engine_type, FIELD(config.engine),
     "both (the default: RTL and model in lockstep), model or rtl"},
    {"pad-delay", "NAME=TIME[,...]", USE_RUNS, &pads_type, FIELD(config.pads),
     "the delays named access, release and frame, from the RTL to the pins; default: the grade's"},
    {"phase", "TIME", USE_RUNS, &time_type, FIELD(config.phase),
     "the first edge of the RTL's 50 MHz clock, from 0 to below 20ns"},
    {"every-clock", NULL, USE_RUNS, &flag_type, FIELD(config.every_clock),
     "simulate the RTL's idle clocks too, which is slow"},
};

static const struct option_info supply[] = {
    {"v5", "VOLTS", USE_RUNS, &volts_type, FIELD(config.supply.external_v5),
     "V5 from outside the chip; the sign of an LCD voltage does not matter"},
    {"vout", "VOLTS", USE_RUNS, &volts_type, FIELD(config.supply.external_vout),
     "the regulator's input from outside, in place of the booster"},
    {"vreg", "REFERENCE", USE_RUNS, &reference_type, FIELD(config.supply),
     "the regulator's reference: standard, steep (-0.2 %/C), external, or the external one's "
     "volts"},
    {"boost", "N", USE_RUNS, &factor_type, FIELD(config.supply.boost),
     "the booster's factor; default: the largest that VDD allows"},
    {"ra", "OHMS", USE_RUNS, &ohms_type, FIELD(config.supply.ra_ohms),
     "the regulator's external resistor to VDD; either resistor ties IRS low"},
    {"rb", "OHMS", USE_RUNS, &ohms_type, FIELD(config.supply.rb_ohms),
     "its resistor to V5; default: 1M"},
    {"bias", "N", USE_RUNS, &fraction_type, FIELD(config.supply.bias),
     "a 1/N bias divider outside the chip"},
    {"temperature", "CELSIUS", USE_RUNS, &celsius_type, FIELD(config.supply.celsius),
     "the chip's temperature; default: 25"},
};

static const struct option_info glass[] = {
    {"glass", "WxH+X+Y[,...]", USE_RUNS, &window_type, FIELD(config.view),
     "the visible window in SEG and COM numbers, or one for each chip; rows past the last wrap to "
     "COM0; default: all"},
    {"mirror", "x|y|xy", USE_RUNS, &mirror_type, FIELD(config.view), "how that window is mounted"},
    {"vop", "VOLTS", USE_RUNS, &volts_type, FIELD(config.vop),
     "the LCD voltage at which this glass looks right"},
    {"threshold", "VOLTS", USE_RUNS, &volts_type, FIELD(config.view.threshold),
     "the RMS voltage at which the PNG's glass turns dark, if there is no --vop; default: 1.7"},
};

static const struct option_info traffic[] = {
    {"seed", "N", USE_RANDOM, &seed_type, FIELD(random.seed), "chooses the traffic; default: 1"},
    {"count", "N", USE_RANDOM, &count_type, FIELD(random.count),
     "accesses to make; default: 10000"},
    {"script", "FILE", USE_RANDOM, &text_type, FIELD(files[FILE_SCRIPT]),
     "write all of the traffic as a script"},
    {"replay", "FILE", USE_RANDOM, &text_type, FIELD(files[FILE_REPLAY]),
     "where a failure's shrunk script goes; default: random-SEED.lcd"},
};

static const struct option_info files[] = {
    {"expect", "FILE", USE_RUNS, &text_type, FIELD(expect),
     "compare the picture with a PBM or a PNG"},
    {"png", "FILE", USE_RUNS, &text_type, FIELD(files[FILE_PNG]),
     "write the picture as glass shows it"},
    {"pbm", "FILE", USE_RUNS, &text_type, FIELD(files[FILE_PBM]),
     "write the picture, a pixel a dot"},
    {"log", "FILE", USE_RUNS, &text_type, FIELD(files[FILE_LOG]), "write each access, decoded"},
    {"json", "FILE", USE_RUNS | USE_PARTS, &text_type, FIELD(files[FILE_JSON]),
     "write the report, or the list of parts, as JSON"},
    {"junit", "FILE", USE_RUNS, &text_type, FIELD(files[FILE_JUNIT]),
     "write the report as JUnit XML"},
    {"html", "FILE", USE_RUNS, &text_type, FIELD(files[FILE_HTML]),
     "write the report as one page, with every screen"},
    {"screens", "DIR", USE_RUNS, &text_type, FIELD(screens),
     "write a PNG of each screen into this folder"},
};

static const struct option_info waves[] = {
    {"wave", "FILE", USE_RUNS, &text_type, FIELD(wave.path),
     "write waves to NAME.fst or NAME.vcd, and the GTKWave layout NAME.gtkw"},
    {"wave-internals", NULL, USE_RUNS, &flag_type, FIELD(wave.internals),
     "add the RTL's registers"},
    {"wave-window", "FROM:TO", USE_RUNS, &span_type, FIELD(wave),
     "dump only this span of time; either end may be left out"},
    {"wave-dot", "X,Y", USE_RUNS, &dot_type, FIELD(wave),
     "plot the voltage across this dot of the picture; up to 8; default: a lit and a dark one"},
};

static const struct option_info fpga[] = {
    {"port", "DEVICE", USE_RUNS, &text_type, FIELD(port),
     "play the accesses on the FPGA board at this serial port too, and compare it with the model"},
};

static const struct option_info report[] = {
    {"quiet", NULL, USE_RUNS, &flag_type, FIELD(quiet),
     "print only the violations, the findings, the notes and the verdict"},
};

const struct option_group option_groups[] = {
    {"Board", board, COUNT_OF(board), true},
    {"Random traffic", traffic, COUNT_OF(traffic), false},
    {"Checks", checks, COUNT_OF(checks), true},
    {"LCD supply", supply, COUNT_OF(supply), true},
    {"Glass", glass, COUNT_OF(glass), true},
    {"Files", files, COUNT_OF(files), false},
    {"Waves", waves, COUNT_OF(waves), false},
    {"FPGA board", fpga, COUNT_OF(fpga), false},
    {"Report", report, COUNT_OF(report), false},
};

const size_t option_group_count = COUNT_OF(option_groups);
