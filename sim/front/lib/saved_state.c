/* A chip's state as bytes. docs/library.md gives the layout.
 *
 * One function, walk_state, names each field once with its width and its range. It measures, saves
 * or restores, so the three cannot drift apart. What no library call can show is left out. */
#include "model/ram.h"
#include "sim/base/memory.h"
#include "sim/front/lib/emulated.h"
#include "sim/front/lib/status.h"

#include <string.h>
#include <zlib.h>

#define MAGIC "SEDLCDST"

enum {
    FORMAT_VERSION = 1,
    MAGIC_SIZE = 8,
    VERSION_SIZE = 2,
    NAME_AT = MAGIC_SIZE + VERSION_SIZE,
    NAME_SIZE = 22,
    HEADER_SIZE = NAME_AT + NAME_SIZE,
    CHECKSUM_SIZE = 4,
};

struct walk {
    const struct sed_part *part;
    uint8_t *out;      /* when saving */
    const uint8_t *in; /* when restoring */
    size_t at;
    size_t invalid_at; /* 0 while all fields are in range */
};

/* Little-endian. Returns `value`, or the stored one when restoring. */
static uint64_t number(struct walk *walk, uint64_t value, unsigned size, uint64_t max)
{
    uint64_t stored = 0;
    for (unsigned i = 0; i < size; i++) {
        if (walk->out != NULL) {
            walk->out[walk->at + i] = (uint8_t)(value >> 8 * i);
        }
        if (walk->in != NULL) {
            stored |= (uint64_t)walk->in[walk->at + i] << 8 * i;
        }
    }
    if (stored > max && walk->invalid_at == 0) {
        walk->invalid_at = walk->at;
    }
    walk->at += size;
    return walk->in != NULL && stored <= max ? stored : value;
}

static void byte(struct walk *walk, uint8_t *field, unsigned max)
{
    *field = (uint8_t)number(walk, *field, 1, max);
}

static void flag(struct walk *walk, bool *field, bool possible)
{
    *field = number(walk, *field, 1, possible) != 0;
}

/* The pins of a line are its low bits, so their mask is also the greatest value. */
static void line(struct walk *walk, struct sed_line *field, const struct sed_line *pins)
{
    for (unsigned i = 0; i < SED_LINE_WORDS && pins->word[i] != 0; i++) {
        field->word[i] = number(walk, field->word[i], 8, pins->word[i]);
    }
}

/* A register takes the values of the command that sets it, and is 0 on a part without that. */
static void setting(struct walk *walk, uint8_t *field, enum sed_command command)
{
    byte(walk, field, sed_command_max(walk->part, command));
}

static bool has(const struct walk *walk, enum sed_command command)
{
    return sed_part_has_command(walk->part, command);
}

/* The command that waits for its operand, by its place in this list. New ones go last. */
static void walk_pending(struct walk *walk, enum sed_command *field)
{
    static const enum sed_command commands[] = {
        SED_COMMAND_UNKNOWN, SED_COMMAND_VOLUME,          SED_COMMAND_INDICATOR,
        SED_COMMAND_BOOSTER, SED_COMMAND_PROGRAM_CONTROL, SED_COMMAND_NO_EFFECT,
        SED_COMMAND_TEST};
    uint8_t place = 0;
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        place = commands[i] == *field ? (uint8_t)i : place;
    }
    byte(walk, &place, COUNT_OF(commands) - 1);
    *field = commands[place];
    bool possible = place == 0;
    for (unsigned code = 0; !possible && code <= 0xFF; code++) {
        struct sed_decoded decoded = sed_decode(walk->part, (uint8_t)code);
        possible = decoded.has_operand && decoded.command == *field;
    }
    if (!possible && walk->invalid_at == 0) {
        walk->invalid_at = walk->at - 1;
    }
}

static void walk_addresses(struct walk *walk, struct sed_chip *model)
{
    struct sed_registers *registers = &model->registers;
    unsigned last_column =
        has(walk, SED_COMMAND_COLUMN_HIGH) ? 0xFF : sed_command_max(walk->part, SED_COMMAND_COLUMN);
    setting(walk, &registers->page, SED_COMMAND_PAGE);
    byte(walk, &registers->column, last_column);
    byte(walk, &registers->saved_column, last_column);
    setting(walk, &registers->start_line, SED_COMMAND_START_LINE);
    byte(walk, &registers->holder, walk->part->addressed ? 0 : 0xFF);
    byte(walk, &registers->transfer, walk->part->addressed ? SED_MODE_FE : 0);
    flag(walk, &registers->adc_reverse, has(walk, SED_COMMAND_ADC));
    flag(walk, &registers->read_modify_write, has(walk, SED_COMMAND_READ_MODIFY_WRITE));
    walk_pending(walk, &model->host.pending);
}

static void walk_settings(struct walk *walk, struct sed_registers *registers)
{
    setting(walk, &registers->power, SED_COMMAND_POWER);
    setting(walk, &registers->ratio, SED_COMMAND_RATIO);
    setting(walk, &registers->volume, SED_COMMAND_VOLUME);
    setting(walk, &registers->bias, SED_COMMAND_BIAS);
    setting(walk, &registers->indicator, SED_COMMAND_INDICATOR);
    setting(walk, &registers->n_line, SED_COMMAND_N_LINE);
    byte(walk, &registers->saver, has(walk, SED_COMMAND_SLEEP) ? SED_SAVER_SLEEP : 0);
    flag(walk, &registers->display_on, true);
    flag(walk, &registers->com_reverse, has(walk, SED_COMMAND_COM_ORDER));
    flag(walk, &registers->reverse_video, has(walk, SED_COMMAND_VIDEO));
    flag(walk, &registers->all_points,
         has(walk, SED_COMMAND_ALL_POINTS) || has(walk, SED_COMMAND_STATIC_DRIVE));
    flag(walk, &registers->long_duty, has(walk, SED_COMMAND_DUTY));
    flag(walk, &registers->duty_plus_one, has(walk, SED_COMMAND_DUTY_PLUS_ONE));
    flag(walk, &registers->cl_stopped, has(walk, SED_COMMAND_CL_STOP));
    flag(walk, &registers->oscillator_on, has(walk, SED_COMMAND_OSCILLATOR_ON));

    /* These take room only on the parts that have them, so the others' layout stands. */
    if (has(walk, SED_COMMAND_BOOSTER)) {
        setting(walk, &registers->booster, SED_COMMAND_BOOSTER);
    }
    if (has(walk, SED_COMMAND_PROGRAM_CONTROL)) {
        byte(walk, &registers->program,
             SED_PROGRAM_STEEP | SED_PROGRAM_COLUMN_WRAP | SED_PROGRAM_PAGE_WRAP);
    }
}

static unsigned last_row(const struct walk *walk)
{
    return walk->part->duty - (has(walk, SED_COMMAND_DUTY_PLUS_ONE) ? 0U : 1U);
}

static void walk_counters(struct walk *walk, struct sed_chip *model)
{
    struct sed_timing *timing = &model->timing;
    const struct sed_part *part = model->part;
    byte(walk, &model->scan.row, last_row(walk));
    byte(walk, &timing->divider, (has(walk, SED_COMMAND_DUTY) ? 2U : 1U) * part->row_clocks - 1);
    byte(walk, &timing->start_line, part->lines - 1U);
    setting(walk, &timing->n_line_count, SED_COMMAND_N_LINE);
    byte(walk, &timing->blink_count, SED_BLINK_FRAMES - 1);
    byte(walk, &timing->rows_started, SED1521_MAX_ROWS);
    timing->rows_measured =
        (uint8_t)(SED1521_MIN_ROWS + number(walk, timing->rows_measured - SED1521_MIN_ROWS, 1,
                                            SED1521_MAX_ROWS - SED1521_MIN_ROWS));
    timing->settling = (uint16_t)number(walk, timing->settling, 2, part->settling_clocks);
    flag(walk, &timing->armed, true);
    flag(walk, &timing->planned, true);
    flag(walk, &timing->frame_sample, true);
    flag(walk, &timing->locked, !model->wiring.master);
    flag(walk, &timing->cl, part->cl_output == SED_CL_GATED || part->cl_output == SED_CL_RUNNING);
}

static void walk_rows(struct walk *walk, struct sed_chip *model)
{
    const struct sed_part *part = model->part;
    struct sed_plan *plan = &model->timing.plan;
    uint8_t com = (uint8_t)(plan->com + 1); /* so that SED_NO_COM is 0 */
    byte(walk, &com, part->commons + (part->has_coms ? 1U : 0U));
    plan->com = (uint8_t)(com - 1);
    byte(walk, &plan->row, last_row(walk));
    byte(walk, &plan->line, part->lines - (part->has_coms ? 0U : 1U));
    flag(walk, &plan->fr, true);
    flag(walk, &plan->sync, true);
    line(walk, &plan->data, &model->wiring.segments);

    struct sed_held *held = &model->timing.held;
    flag(walk, &held->idle,
         part->settling_clocks != 0 || part->idle_after_reset || part->blanking == SED_BLANK_IDLE);
    flag(walk, &held->indicator, has(walk, SED_COMMAND_INDICATOR));
    flag(walk, &held->fr, true);
    flag(walk, &held->sync, true);
    line(walk, &held->lit, &model->wiring.segments);
    line(walk, &held->selected, &model->wiring.commons);
}

static void walk_pin(struct walk *walk, struct sed_chip *model, sed_pins pin)
{
    bool high = (model->pins & pin) != 0;
    flag(walk, &high, pin != 0);
    model->pins = (model->pins & ~pin) | (high ? pin : 0);
}

static void walk_state(struct walk *walk, struct sed_chip *model, sed_time *clock_phase)
{
    walk->part = model->part;
    walk->at = HEADER_SIZE;
    walk_addresses(walk, model);
    walk_settings(walk, &model->registers);
    walk_counters(walk, model);
    walk_rows(walk, model);
    walk_pin(walk, model, model->wiring.clock);
    walk_pin(walk, model, model->wiring.master ? 0 : SED_FR);
    *clock_phase = (sed_time)number(walk, (uint64_t)*clock_phase, 8, SED_S - 1);
    for (unsigned page = 0; sed_ram_page_bits(model->part, page) != 0; page++) {
        for (unsigned seg = 0; seg < model->part->columns; seg++) {
            byte(walk, &model->ram[page][seg], sed_ram_page_bits(model->part, page));
        }
    }
}

/* Returns where the checksum goes. */
static size_t save_fields(const sedlcd_chip *chip, uint8_t *out)
{
    struct sed_chip model = chip->model;
    sed_time clock_phase = chip->clock_phase;
    struct walk walk = {0};
    walk.out = out;
    walk_state(&walk, &model, &clock_phase);
    return walk.at;
}

static uint64_t checksum(const uint8_t *bytes, size_t size)
{
    return crc32_z(0, bytes, size);
}

int sedlcd_chip_save(const sedlcd_chip *chip, void *buffer, size_t size)
{
    if (chip == NULL || (buffer == NULL && size != 0)) {
        return lib_fail_null(chip == NULL ? "chip" : "buffer");
    }
    size_t needed = save_fields(chip, NULL) + CHECKSUM_SIZE;
    if (buffer == NULL) {
        return (int)needed;
    }
    if (size < needed) {
        return lib_fail(SEDLCD_ERROR_ARGUMENT, "the state needs %zu bytes, and the buffer has %zu",
                        needed, size);
    }
    struct walk walk = {.out = buffer, .at = MAGIC_SIZE};
    memcpy(walk.out, MAGIC, MAGIC_SIZE);
    number(&walk, FORMAT_VERSION, VERSION_SIZE, UINT64_MAX);
    memset(walk.out + NAME_AT, 0, NAME_SIZE);
    memcpy(walk.out + NAME_AT, chip->model.part->key, strlen(chip->model.part->key));
    walk.at = save_fields(chip, walk.out);
    number(&walk, checksum(walk.out, walk.at), CHECKSUM_SIZE, UINT64_MAX);
    return (int)needed;
}

static uint64_t stored_number(const uint8_t *bytes, size_t at, unsigned size)
{
    return number(&(struct walk){.in = bytes, .at = at}, 0, size, UINT64_MAX);
}

static int check_envelope(const sedlcd_chip *chip, const uint8_t *bytes, size_t size)
{
    const char *name = chip->model.part->key;
    if (size < HEADER_SIZE || memcmp(bytes, MAGIC, MAGIC_SIZE) != 0) {
        return lib_fail(SEDLCD_ERROR_SAVED_STATE, "this is not a saved state");
    }
    unsigned version = (unsigned)stored_number(bytes, MAGIC_SIZE, VERSION_SIZE);
    if (version != FORMAT_VERSION) {
        return lib_fail(SEDLCD_ERROR_SAVED_STATE,
                        "the saved state has format %u, and this release reads format %d", version,
                        FORMAT_VERSION);
    }
    char padded[NAME_SIZE] = {0};
    memcpy(padded, name, strlen(name) + 1);
    if (memcmp(bytes + NAME_AT, padded, NAME_SIZE) != 0) {
        return lib_fail(SEDLCD_ERROR_SAVED_STATE, "the saved state is of '%.*s', not of %s",
                        NAME_SIZE, (const char *)bytes + NAME_AT, name);
    }
    size_t end = save_fields(chip, NULL);
    if (size < end + CHECKSUM_SIZE) {
        return lib_fail(SEDLCD_ERROR_SAVED_STATE, "the saved state is cut short: %zu of %zu bytes",
                        size, end + CHECKSUM_SIZE);
    }
    if (stored_number(bytes, end, CHECKSUM_SIZE) != checksum(bytes, end)) {
        return lib_fail(SEDLCD_ERROR_SAVED_STATE, "the saved state's checksum is wrong");
    }
    return SEDLCD_OK;
}

int sedlcd_chip_restore(sedlcd_chip *chip, const void *buffer, size_t size)
{
    if (chip == NULL || buffer == NULL) {
        return lib_fail_null(chip == NULL ? "chip" : "buffer");
    }
    int status = check_envelope(chip, buffer, size);
    if (status != SEDLCD_OK) {
        return status;
    }
    struct sed_chip model;
    sed_time clock_phase = 0;
    struct walk walk = {.in = buffer};
    emulated_power_up(&model, chip->model.part);
    walk_state(&walk, &model, &clock_phase);
    if (walk.invalid_at != 0) {
        return lib_fail(SEDLCD_ERROR_SAVED_STATE,
                        "the saved state has an impossible value at byte %zu", walk.invalid_at);
    }
    chip->model = model;
    chip->clock_phase = clock_phase;
    shades_forget(chip);
    return SEDLCD_OK;
}
