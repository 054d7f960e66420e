/* The registers as the model has them, its row, and the RTL's own registers on request. */
#include "sim/results/wave/tracks.h"

#include "sim/base/memory.h"
#include "sim/bench/verilated/rtl.h"

#include <stddef.h>
#include <stdlib.h>

static const char *const power_words[] = {
    "off",     "follower",         "regulator",         "regulator follower",
    "booster", "booster follower", "booster regulator", "all on"};
static const char *const saver_words[] = {"off", "standby", "sleep"};
static const char *const transfer_words[] = {"4-bit 1-bus", "8-bit 1-bus", "4-bit 2-bus",
                                             "8-bit 2-bus"};

#define AT(FIELD) offsetof(struct sed_registers, FIELD)

/* Each field of struct sed_registers is one byte. */
static const struct field {
    const char *name;
    const char *label;
    size_t offset;
    unsigned families;
    unsigned width;
    const char *const *words; /* by value; with them the signal is text */
} fields[] = {
    {"page", "page", AT(page), SED_WITH_COMMANDS, 4, NULL},
    {"column", "column", AT(column), SED_WITH_COMMANDS, 8, NULL},
    {"start_line", "start line", AT(start_line), SED_WITH_COMMANDS, 6, NULL},
    {"transfer_mode", "transfer mode", AT(transfer), SED_IN_1500, 0, transfer_words},
    {"display_on", "display on", AT(display_on), SED_WITH_COMMANDS | SED_IN_1500, 1, NULL},
    {"power_stages", "power", AT(power), SED_IN_1526 | SED_LIKE_1565, 0, power_words},
    {"ratio", "resistor ratio", AT(ratio), SED_LIKE_1565, 3, NULL},
    {"volume", "volume", AT(volume), SED_IN_1526 | SED_LIKE_1565, 6, NULL},
    {"low_bias", "bias bit", AT(bias), SED_LIKE_1565, 1, NULL},
    {"adc_reverse", "ADC reverse", AT(adc_reverse), SED_WITH_COMMANDS, 1, NULL},
    {"com_reverse", "COM reverse", AT(com_reverse), SED_LIKE_1565, 1, NULL},
    {"reverse_video", "reverse video", AT(reverse_video), SED_LIKE_1565, 1, NULL},
    {"all_points", "all points lit", AT(all_points), SED_LIKE_1565, 1, NULL},
    {"static_drive", "static drive", AT(all_points), SED_LIKE_1520, 1, NULL},
    {"long_duty", "long duty", AT(long_duty), SED_LIKE_1520, 1, NULL},
    {"duty_plus_one", "duty + 1", AT(duty_plus_one), SED_IN_1526, 1, NULL},
    {"cl_stopped", "CL stopped", AT(cl_stopped), SED_IN_1526, 1, NULL},
    {"indicator", "indicator mode", AT(indicator), SED_LIKE_1565, 2, NULL},
    {"n_line", "n-line nibble", AT(n_line), SED_IN_1575, 4, NULL},
    {"oscillator_on", "oscillator on", AT(oscillator_on), SED_IN_1575, 1, NULL},
    {"power_save", "power save", AT(saver), SED_IN_1575, 0, saver_words},
    {"read_modify_write", "read-modify-write", AT(read_modify_write), SED_WITH_COMMANDS, 1, NULL},
    {"bus_holder", "bus holder", AT(holder), SED_WITH_COMMANDS, 8, NULL},
};

struct chip_registers {
    struct signal *fields[COUNT_OF(fields)];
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
        if ((field->families >> playback->config->chips[chip].part->family & 1) != 0) {
            signals[i] = dump_add(playback->dump, chip, "registers",
                                  field->words != NULL ? SIGNAL_TEXT : SIGNAL_BITS, field->width,
                                  "%s", field->name);
            gtkw_add(&playback->gtkw, GROUP_REGISTERS, signals[i], PLAIN, "%s", field->label)
                ->decimal = field->offset != AT(holder);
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
        signals->row = dump_add(playback->dump, chip, "scan", SIGNAL_BITS, 7, "row");
        if (playback->record->chips[chip].internals != NULL) {
            declare_internals(playback, chip, signals);
        }
    }
    gtkw_add(&playback->gtkw, GROUP_SCAN, registers->chips[0].row, PLAIN, "row")->decimal = true;
    return registers;
}

static void set_fields(struct signal *const *signals, const struct sed_registers *registers)
{
    for (size_t i = 0; i < COUNT_OF(fields); i++) {
        uint8_t value = ((const uint8_t *)registers)[fields[i].offset];
        if (fields[i].words != NULL) {
            signal_set_text(signals[i], fields[i].words[value]);
        } else {
            signal_set(signals[i], value);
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
    const struct registers *registers = state;
    for (unsigned chip = 0; chip < registers->playback->config->chip_count; chip++) {
        const struct chip_state *now = &registers->playback->record->chips[chip];
        if (facet_changed(now, FACET_REGISTERS)) {
            set_fields(registers->chips[chip].fields, &now->registers);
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
