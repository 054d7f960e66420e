#include "tb/support/probe.h"

#include "sim/base/memory.h"
#include "tb/support/unit.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define SLOW (5 * SED_US)

enum { MAX_CHANGES = 2048, MAX_TEXT = 1024 };

struct waveform {
    const struct probe *probe;
    sed_time now;
    unsigned count;
    struct change {
        sed_time time;
        sed_pins mask;
        struct input_pins to;
    } changes[MAX_CHANGES]; /* by time, and then as written */
};

static void add(struct waveform *wave, sed_pins mask, struct input_pins to)
{
    assert_true(wave->count < MAX_CHANGES);
    unsigned slot = wave->count++;
    for (; slot > 0 && wave->changes[slot - 1].time > wave->now; slot--) {
        wave->changes[slot] = wave->changes[slot - 1];
    }
    wave->changes[slot] = (struct change){wave->now, mask, {to.level & mask, to.unknown & mask}};
}

static void set(struct waveform *wave, sed_pins mask, sed_pins level)
{
    add(wave, mask, (struct input_pins){level, 0});
}

static void set_text(struct waveform *wave, sed_pins mask, const char *value)
{
    sed_pins lowest = mask & (~mask + 1);
    add(wave, mask,
        (struct input_pins){strtoul(value, NULL, 16) * lowest, *value == 'x' ? mask : 0});
}

static void set_named(struct waveform *wave, const char *name, const char *value)
{
    static const struct {
        const char *name;
        sed_pins mask;
    } pins[] = {
        {"d", SED_D},     {"a", SED_A},      {"a0", SED_A0},    {"rd", SED_RD_E},
        {"e", SED_RD_E},  {"wr", SED_WR_RW}, {"rw", SED_WR_RW}, {"cs", SED_CS1_N},
        {"cs2", SED_CS2}, {"res", SED_RES},  {"sr1", SED_SR1},  {"sr2", SED_SR2},
        {"scl", SED_SCL}, {"si", SED_SI},    {"c86", SED_C86},  {"ps", SED_PS},
        {"ms", SED_M_S},  {"cls", SED_CLS},  {"irs", SED_IRS},  {"dof", SED_DOF_N},
    };
    for (size_t i = 0; i < COUNT_OF(pins); i++) {
        if (strcmp(name, pins[i].name) == 0) {
            set_text(wave, pins[i].mask, value);
            return;
        }
    }
    fail_msg("no pin is called %s", name);
}

static sed_pins default_pins(const struct probe *probe)
{
    return sed_pins_default(probe->config.chips[0].part, probe->config.bus, true);
}

static bool add_edge(struct waveform *wave, const char *word)
{
    bool m6800 = wave->probe->config.bus == SED_BUS_6800;
    sed_pins rest = default_pins(wave->probe);
    if (strcmp(word, "write") == 0) {
        set(wave, m6800 ? SED_RD_E : SED_WR_RW, ~rest);
    } else if (strcmp(word, "read") == 0) {
        set(wave, SED_RD_E, ~rest);
    } else if (strcmp(word, "end") == 0) {
        set(wave, m6800 ? SED_RD_E : SED_RD_E | SED_WR_RW, rest);
    } else if (strcmp(word, "reading") == 0) {
        set(wave, SED_WR_RW, SED_WR_RW);
    } else if (strcmp(word, "assert") == 0) {
        set(wave, SED_RESET_PINS, ~rest & SED_RES);
    } else if (strcmp(word, "release") == 0) {
        set(wave, SED_RESET_PINS, rest);
    } else {
        return false;
    }
    return true;
}

static void add_pulse(struct waveform *wave, const char *first, const char *second)
{
    wave->now += 10 * SLOW;
    add_edge(wave, first);
    wave->now += 10 * SLOW;
    add_edge(wave, second);
    wave->now += SLOW;
}

static void add_bits(struct waveform *wave, unsigned long byte, unsigned long count)
{
    while (count-- > 0) {
        set(wave, SED_SCL | SED_SI, (byte >> count & 1) != 0 ? SED_SI : 0);
        wave->now += SLOW;
        set(wave, SED_SCL, SED_SCL);
        wave->now += SLOW;
    }
}

static void add_access(struct waveform *wave, char kind, const char *value)
{
    const struct board_config *config = &wave->probe->config;
    bool reads = kind == 'R' || kind == 'S';
    if (!config->chips[0].part->addressed) {
        set(wave, SED_A0, kind == 'D' || kind == 'R' ? SED_A0 : 0);
    }
    if (config->bus == SED_BUS_SERIAL) {
        add_bits(wave, strtoul(value, NULL, 16), 8);
        return;
    }
    if (config->bus == SED_BUS_6800) {
        set(wave, SED_WR_RW, reads ? SED_WR_RW : 0);
    }
    set_text(wave, SED_D, value);
    add_pulse(wave, reads ? "read" : "write", "end");
}

static void add_word(struct waveform *wave, char *word)
{
    char *equals = strchr(word, '=');
    if (word[0] == '+') {
        wave->now += word[1] == '\0' ? SLOW : strtol(word + 1, NULL, 10) * SED_NS;
    } else if (equals != NULL) {
        *equals = '\0';
        set_named(wave, word, equals + 1);
    } else if (word[1] == ':') {
        add_access(wave, word[0], word + 2);
    } else if (strncmp(word, "bits:", 5) == 0) {
        add_bits(wave, 0, strtoul(word + 5, NULL, 10));
    } else if (strcmp(word, "reset") == 0) {
        add_pulse(wave, "assert", "release");
    } else if (!add_edge(wave, word)) {
        fail_msg("%s is no word of a waveform", word);
    }
}

static void hear_violation(void *context, const struct violation *violation)
{
    struct probe *probe = context;
    assert_true(violation->measured != violation->limit || probe->config.resolution != 0);
    probe->violations_heard++;
}

void probe_drive(struct probe *probe, sed_time time, struct input_pins pins)
{
    probe->now = time;
    probe->pins = pins;
    unsigned events = sed_chip_set_pins(&probe->model, time, pins.level);
    checker_host_pins(probe->checker, time, pins, &probe->model, events);
    advisor_host_pins(probe->advisor, time, pins, events);
}

static void apply(struct probe *probe, char *text)
{
    struct waveform *wave = allocate(1, sizeof *wave);
    wave->probe = probe;
    wave->now = probe->now;
    for (char *word = strtok(text, " "); word != NULL; word = strtok(NULL, " ")) {
        add_word(wave, word);
    }
    for (unsigned i = 0; i < wave->count; i++) {
        const struct change *change = &wave->changes[i];
        sed_pins mask = change->mask & sed_pins_of(probe->config.chips[0].part);
        probe->pins.level = (probe->pins.level & ~mask) | (change->to.level & mask);
        probe->pins.unknown = (probe->pins.unknown & ~mask) | (change->to.unknown & mask);
        bool instant_ends = i + 1 == wave->count || change[1].time != change->time;
        if (instant_ends && probe->checker != NULL) {
            probe_drive(probe, change->time, probe->pins);
        }
    }
    probe->now = wave->now + SLOW;
    free(wave);
}

void probe_open(struct probe *probe, const char *part, enum sed_bus bus, double vdd)
{
    *probe = (struct probe){.config = {.chip_count = 1, .bus = bus, .front = FRONT_CAPTURE},
                            .findings.config = &probe->config};
    probe->config.supply = (struct sed_supply_board){.vdd = vdd, .celsius = 25};
    probe->config.chips[0].part = sed_part_find(part);
    assert_non_null(probe->config.chips[0].part);
    probe->no_table = !sed_grade_find(probe->config.chips[0].part, vdd, &probe->grade);
    probe->pins.level = default_pins(probe);
}

void probe_close(struct probe *probe)
{
    advisor_close(probe->advisor);
    checker_close(probe->checker);
}

void probe_power_up(struct probe *probe, const char *levels)
{
    char text[MAX_TEXT];
    snprintf(text, sizeof text, "%s", levels);
    apply(probe, text);
    sed_chip_init(&probe->model, probe->config.chips[0].part, probe->pins.level);
    probe->checker = checker_open(&(struct checker_setup){
        .part = probe->model.part,
        .grade = probe->grade,
        .no_table = probe->no_table,
        .bus = probe->config.bus,
        .resolution = probe->config.resolution,
        .outputs_shown = probe->config.check_chip ? SED_D | SED_CL | SED_FR | SED_SYNC : 0,
        .power_up = probe->pins,
        .on_violation = hear_violation,
        .context = probe,
    });
    probe->advisor = advisor_open(&(struct advisor_setup){
        .config = &probe->config,
        .model = &probe->model,
        .checker = probe->checker,
        .findings = &probe->findings,
        .master = probe->master,
        .chip = probe->master != NULL,
        .grade = probe->grade,
        .power_up = probe->pins,
    });
}

void probe_play(struct probe *probe, const char *format, ...)
{
    if (probe->checker == NULL) {
        probe_power_up(probe, "");
    }
    char text[MAX_TEXT];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    apply(probe, text);
}

const struct timing_row *probe_row(struct probe *probe, enum sed_symbol symbol)
{
    const struct checker *checker = probe->checker;
    timing_summarise(&checker, 1, &probe->timing);
    for (unsigned i = 0; i < probe->timing.row_count; i++) {
        if (probe->timing.rows[i].symbol == symbol) {
            return &probe->timing.rows[i];
        }
    }
    return NULL;
}

static void add_name(struct probe *probe, const char *name)
{
    size_t length = strlen(probe->names);
    snprintf(probe->names + length, sizeof probe->names - length, length != 0 ? " %s" : "%s", name);
}

const char *probe_with_status(struct probe *probe, enum timing_status status)
{
    probe_row(probe, SED_SYMBOL_COUNT);
    probe->names[0] = '\0';
    for (unsigned i = 0; i < probe->timing.row_count; i++) {
        if (probe->timing.rows[i].status == status) {
            add_name(probe, sed_symbol_info(probe->timing.rows[i].symbol)->name);
        }
    }
    return probe->names;
}

const char *probe_violated(struct probe *probe)
{
    return probe_with_status(probe, TIMING_VIOLATED);
}

const struct finding *probe_finding(const struct probe *probe, enum finding_id id)
{
    return finding_in(&probe->result, id);
}

const char *probe_finish(struct probe *probe)
{
    advisors_finish(&probe->advisor, 1, probe->now, probe->picture, &probe->findings);
    probe_row(probe, SED_SYMBOL_COUNT);
    probe->result.timing = probe->timing;
    verdict_judge(&probe->config, &probe->findings, &probe->result);
    probe->names[0] = '\0';
    for (enum finding_id id = 0; id < FINDING_COUNT; id++) {
        if (probe_finding(probe, id) != NULL) {
            add_name(probe, finding_name(id));
        }
    }
    return probe->names;
}

void probe_says(const struct probe *probe, enum finding_id id, const char *words)
{
    const struct finding *finding = probe_finding(probe, id);
    const char *message = finding != NULL ? finding->message : "";
    if (strstr(message, words) == NULL) {
        fail_msg("%s lacks \"%s\": %s", finding_name(id), words, message);
    }
}

void probe_expect(struct probe *probe, const char *findings)
{
    assert_string_equal(probe_finish(probe), findings);
    probe_close(probe);
}
