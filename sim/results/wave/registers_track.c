/* The registers as the model has them, its row, and the RTL's own registers on request. */
#include "sim/results/wave/tracks.h"

#include "sim/base/memory.h"
#include "sim/bench/verilated/rtl.h"

#include <stddef.h>
#include <stdlib.h>
#include <string.h>

static const char *power_name(const struct sed_part *part, unsigned stages)
{
    (void)part;
    static const char *const names[] = {
        "off",     "follower",         "regulator",         "regulator follower",
        "booster", "booster follower", "booster regulator", "all on"};
    return names[stages];
}

static const char *saver_name(const struct sed_part *part, unsigned saver)
{
    (void)part;
    static const char *const names[] = {"off", "standby", "sleep"};
    return names[saver];
}

static const char *transfer_name(const struct sed_part *part, unsigned mode)
{
    (void)part;
    static const char *const names[] = {"4-bit 1-bus", "8-bit 1-bus", "4-bit 2-bus", "8-bit 2-bus"};
    return names[mode];
}

#define AT(FIELD) offsetof(struct sed_registers, FIELD)
#define EVERY_PART SED_COMMAND_COUNT

/* Each field of struct sed_registers is one byte. */
static const struct field {
    const char *name;
    const char *label; /* NULL keeps it out of the layout */
    size_t offset;
    enum sed_command command; /* a part with this command has the register */
    unsigned width;
    const char *(*in_words)(const struct sed_part *part, unsigned value); /* makes it text */
} fields[] = {
    {"page", "page", AT(page), SED_COMMAND_PAGE, 4, NULL},
    {"column", "column", AT(column), SED_COMMAND_PAGE, 8, NULL},
    {"start_line", "start line", AT(start_line), SED_COMMAND_START_LINE, 6, NULL},
    {"transfer_mode", "transfer mode", AT(transfer), SED_COMMAND_TRANSFER_MODE, 0, transfer_name},
    {"display_on", "display on", AT(display_on), EVERY_PART, 1, NULL},
    {"power_stages", "power", AT(power), SED_COMMAND_POWER, 0, power_name},
    {"booster_ratio", "booster ratio", AT(booster), SED_COMMAND_BOOSTER, 2, NULL},
    {"ratio", "resistor ratio", AT(ratio), SED_COMMAND_RATIO, 3, NULL},
    {"volume", "volume", AT(volume), SED_COMMAND_VOLUME, 6, NULL},
    {"low_bias", "bias bit", AT(bias), SED_COMMAND_BIAS, 1, NULL},
    {"adc_reverse", "ADC reverse", AT(adc_reverse), SED_COMMAND_ADC, 1, NULL},
    {"com_reverse", "COM reverse", AT(com_reverse), SED_COMMAND_COM_ORDER, 1, NULL},
    {"reverse_video", "reverse video", AT(reverse_video), SED_COMMAND_VIDEO, 1, NULL},
    {"all_points", "all points lit", AT(all_points), SED_COMMAND_ALL_POINTS, 1, NULL},
    {"static_drive", "static drive", AT(all_points), SED_COMMAND_STATIC_DRIVE, 1, NULL},
    {"long_duty", "long duty", AT(long_duty), SED_COMMAND_DUTY, 1, NULL},
    {"duty_plus_one", "duty + 1", AT(duty_plus_one), SED_COMMAND_DUTY_PLUS_ONE, 1, NULL},
    {"cl_stopped", "CL stopped", AT(cl_stopped), SED_COMMAND_CL_STOP, 1, NULL},
    {"indicator", NULL, AT(indicator), SED_COMMAND_INDICATOR, 2, NULL},
    {"indicator_mode", "indicator mode", AT(indicator), SED_COMMAND_INDICATOR, 0,
     sed_indicator_name},
    {"n_line", "n-line nibble", AT(n_line), SED_COMMAND_N_LINE, 4, NULL},
    {"oscillator_on", "oscillator on", AT(oscillator_on), SED_COMMAND_OSCILLATOR_ON, 1, NULL},
    {"power_save", "power save", AT(saver), SED_COMMAND_SLEEP, 0, saver_name},
    {"program_control", "program control", AT(program), SED_COMMAND_PROGRAM_CONTROL, 8, NULL},
    {"read_modify_write", "read-modify-write", AT(read_modify_write), SED_COMMAND_READ_MODIFY_WRITE,
     1, NULL},
    {"bus_holder", "bus holder", AT(holder), SED_COMMAND_PAGE, 8, NULL},
};

struct chip_registers {
    struct signal *fields[COUNT_OF(fields)];
    int values[COUNT_OF(fields)]; /* as last set, or -1 */
    struct signal *row;
    struct signal **internals;
    size_t internal_count;
};

struct registers {
    struct playback *playback;
    struct chip_registers chips[BOARD_MAX_CHIPS];
};

static void declare_fields(struct playback *playback, unsigned chip, struct signal **signals)
{
    for (size_t i = 0; i < COUNT_OF(fields); i++) {
        const struct field *field = &fields[i];
        if (field->command != EVERY_PART &&
            !sed_part_has_command(playback->config->chips[chip].part, field->command)) {
            continue;
        }
        signals[i] = dump_add(playback->dump, chip, "registers",
                              field->in_words != NULL ? SIGNAL_TEXT : SIGNAL_BITS, field->width,
                              "%s", field->name);
        if (field->label != NULL) {
            gtkw_add(&playback->gtkw, GROUP_REGISTERS, signals[i], PLAIN, "%s", field->label)
                ->decimal = field->offset != AT(holder) && field->offset != AT(program);
        }
    }
}

static void declare_internals(struct playback *playback, unsigned chip,
                              struct chip_registers *signals)
{
    const struct rtl_register *list =
        rtl_registers(board_rtl(playback->board, chip), &signals->internal_count);
    signals->internals = allocate(signals->internal_count, sizeof(struct signal *));
    for (size_t i = 0; i < signals->internal_count; i++) {
        signals->internals[i] =
            dump_add(playback->dump, chip, "rtl", SIGNAL_BITS, list[i].width, "%s", list[i].name);
        gtkw_add(&playback->gtkw, GROUP_INTERNALS, signals->internals[i], PLAIN, "%s",
                 list[i].name);
    }
}

static void *open_registers(struct playback *playback)
{
    struct registers *registers = allocate(1, sizeof *registers);
    registers->playback = playback;
    for (unsigned chip = 0; chip < playback->config->chip_count; chip++) {
        struct chip_registers *signals = &registers->chips[chip];
        declare_fields(playback, chip, signals->fields);
        memset(signals->values, -1, sizeof signals->values);
        signals->row = dump_add(playback->dump, chip, "scan", SIGNAL_BITS, 7, "row");
        if (playback->record->chips[chip].internals != NULL) {
            declare_internals(playback, chip, signals);
        }
    }
    gtkw_add(&playback->gtkw, GROUP_SCAN, registers->chips[0].row, PLAIN, "row")->decimal = true;
    return registers;
}

static void set_fields(struct chip_registers *signals, const struct sed_part *part,
                       const struct sed_registers *registers)
{
    for (size_t i = 0; i < COUNT_OF(fields); i++) {
        int value = ((const uint8_t *)registers)[fields[i].offset];
        if (signals->fields[i] == NULL || signals->values[i] == value) {
            continue;
        }
        signals->values[i] = value;
        if (fields[i].in_words != NULL) {
            signal_set_text(signals->fields[i], fields[i].in_words(part, (unsigned)value));
        } else {
            signal_set(signals->fields[i], (unsigned)value);
        }
    }
}

static void set_internals(const struct chip_registers *signals, const uint8_t *bytes)
{
    for (size_t i = 0; i < signals->internal_count; i++) {
        signal_set_bytes(signals->internals[i], bytes);
        bytes += (signals->internals[i]->width + 7) / 8;
    }
}

static sed_time play_registers(void *state, sed_time time)
{
    (void)time;
    struct registers *registers = state;
    for (unsigned chip = 0; chip < registers->playback->config->chip_count; chip++) {
        const struct chip_state *now = &registers->playback->record->chips[chip];
        if (facet_changed(now, FACET_REGISTERS)) {
            set_fields(&registers->chips[chip], registers->playback->config->chips[chip].part,
                       &now->registers);
        }
        if (facet_changed(now, FACET_ROW)) {
            signal_set(registers->chips[chip].row, now->row);
        }
        if (facet_changed(now, FACET_INTERNALS)) {
            set_internals(&registers->chips[chip], now->internals);
        }
    }
    return INT64_MAX;
}

static void close_registers(void *state)
{
    struct registers *registers = state;
    for (unsigned chip = 0; chip < BOARD_MAX_CHIPS; chip++) {
        free(registers->chips[chip].internals);
    }
    free(registers);
}

const struct track registers_track = {open_registers, play_registers, close_registers};
