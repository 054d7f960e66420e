/* The command tables. Addresses come first in each, since drivers send them most. */
#include "model/tables.h"

/* clang-format off */
#define CODES(FIRST, LAST, COMMAND) {(FIRST), (LAST), false, 0, SED_COMMAND_##COMMAND}
#define WITH_OPERAND(FIRST, LAST, COMMAND, KEPT_BITS)                                              \
    {(FIRST), (LAST), true, 0xFF & ~(KEPT_BITS), SED_COMMAND_##COMMAND}
#define TABLE(CODES) .codes = (CODES), .count = SED_COUNT_OF(CODES)
#define UNDOES(COMMAND) (UINT64_C(1) << SED_COMMAND_##COMMAND)

/* SED1500, 3.5: what goes to the command register. The chip keeps only D2-D0. */
static const struct sed_codes sed1500[] = {CODES(0xF8, 0xFF, TRANSFER_MODE)};

const struct sed_command_set sed1500_commands = {TABLE(sed1500)};

/* SED1520, 4.1 to 4.13. */
static const struct sed_codes sed1520[] = {
    CODES(0x00, 0x7F, COLUMN),
    CODES(0xB8, 0xBB, PAGE),
    CODES(0xC0, 0xDF, START_LINE),
    CODES(0xA0, 0xA1, ADC),
    CODES(0xA4, 0xA5, STATIC_DRIVE),
    CODES(0xA8, 0xA9, DUTY),
    CODES(0xAE, 0xAF, DISPLAY),
    CODES(0xE0, 0xE0, READ_MODIFY_WRITE),
    CODES(0xE2, 0xE2, RESET),
    CODES(0xEE, 0xEE, END),
};

const struct sed_command_set sed1520_commands = {
    TABLE(sed1520),
    .undone_by_reset_command = UNDOES(COLUMN) | UNDOES(PAGE) | UNDOES(START_LINE),
    .reset_page_in_doubt = true,
};

const struct sed_command_set sbn1661_commands = {
    .base = &sed1520_commands,
    .undone_by_reset_command = UNDOES(PAGE) | UNDOES(START_LINE),
    .reset_page = 3,
};

static const struct sed_codes sed1526[] = {
    CODES(0xB8, 0xBC, PAGE),
    CODES(0x80, 0x9F, VOLUME),
    CODES(0xAA, 0xAB, DUTY_PLUS_ONE),
    CODES(0xB0, 0xB7, POWER),
    CODES(0xE6, 0xE7, CL_STOP),
};

const struct sed_command_set sed1526_commands = {
    .base = &sed1520_commands,
    TABLE(sed1526),
    .undone_by_reset_command = UNDOES(COLUMN) | UNDOES(PAGE) | UNDOES(START_LINE) | UNDOES(VOLUME),
};

/* What the SED1565, the SED1575 and their copies all take. Epson's two datasheets give no codes, so
 * these are from its S1D15705 manual. */
static const struct sed_codes like_sed1565[] = {
    CODES(0x00, 0x0F, COLUMN_LOW),
    CODES(0x10, 0x1F, COLUMN_HIGH),
    CODES(0xB0, 0xBF, PAGE),
    CODES(0x40, 0x7F, START_LINE),
    CODES(0x20, 0x27, RATIO),
    CODES(0x28, 0x2F, POWER),
    WITH_OPERAND(0x81, 0x81, VOLUME, 0x3F),
    CODES(0xA0, 0xA1, ADC),
    CODES(0xA2, 0xA3, BIAS),
    CODES(0xA4, 0xA5, ALL_POINTS),
    CODES(0xA6, 0xA7, VIDEO),
    CODES(0xAE, 0xAF, DISPLAY),
    CODES(0xC0, 0xCF, COM_ORDER),
    CODES(0xE0, 0xE0, READ_MODIFY_WRITE),
    CODES(0xE2, 0xE2, RESET),
    CODES(0xE3, 0xE3, NOP),
    CODES(0xEE, 0xEE, END),
};

static const struct sed_command_set like_sed1565_commands = {TABLE(like_sed1565)};

#define RESETS_LIKE_SED1565(RATIO_AFTER)                                                           \
    .undone_by_reset_command = UNDOES(COLUMN_LOW) | UNDOES(COLUMN_HIGH) | UNDOES(PAGE) |           \
                               UNDOES(START_LINE) | UNDOES(READ_MODIFY_WRITE) |                    \
                               UNDOES(INDICATOR) | UNDOES(COM_ORDER) | UNDOES(RATIO) |             \
                               UNDOES(VOLUME) | UNDOES(N_LINE),                                    \
    .reset_ratio = (RATIO_AFTER), .reset_volume = 0x20

static const struct sed_codes sed1565[] = {
    CODES(0xAC, 0xAC, INDICATOR_OFF),
    WITH_OPERAND(0xAD, 0xAD, INDICATOR, 0x03),
    CODES(0xF0, 0xFF, TEST),
};

const struct sed_command_set sed1565_commands = {
    .base = &like_sed1565_commands,
    TABLE(sed1565),
    RESETS_LIKE_SED1565(0),
};

static const struct sed_codes sed1575[] = {
    CODES(0x30, 0x3F, N_LINE),
    CODES(0xA8, 0xA8, STANDBY),
    CODES(0xA9, 0xA9, SLEEP),
    CODES(0xAB, 0xAB, OSCILLATOR_ON),
    CODES(0xE1, 0xE1, WAKE),
    CODES(0xE4, 0xE4, N_LINE_OFF),
};

const struct sed_command_set sed1575_commands = {
    .base = &sed1565_commands,
    TABLE(sed1575),
    RESETS_LIKE_SED1565(0),
};

/* The revisions of the ST7565's datasheets disagree on AC and AD. Taking them as long as Epson's,
 * with no effect, is inferred. */
static const struct sed_codes st7565[] = {
    CODES(0xAC, 0xAC, NO_EFFECT),
    WITH_OPERAND(0xAD, 0xAD, NO_EFFECT, 0xFF),
    WITH_OPERAND(0xF8, 0xF8, BOOSTER, 0x03),
    CODES(0xF0, 0xFF, TEST),
};

const struct sed_command_set st7565_commands = {
    .base = &like_sed1565_commands,
    TABLE(st7565),
    RESETS_LIKE_SED1565(4),
};

static const struct sed_codes st7567[] = {
    WITH_OPERAND(0xF8, 0xF8, BOOSTER, 0x01),
    CODES(0xFE, 0xFF, TEST),
};

const struct sed_command_set st7567_commands = {
    .base = &like_sed1565_commands,
    TABLE(st7567),
    RESETS_LIKE_SED1565(4),
};

static const struct sed_codes uc1701[] = {
    CODES(0xAC, 0xAC, NO_EFFECT),
    WITH_OPERAND(0xAD, 0xAD, NO_EFFECT, 0xFF),
    WITH_OPERAND(0xF8, 0xF8, NO_EFFECT, 0xFF),
    WITH_OPERAND(0xFA, 0xFA, PROGRAM_CONTROL, 0x93), /* D4 is a fixed 1 */
    WITH_OPERAND(0xFB, 0xFF, TEST, 0xFF),
};

const struct sed_command_set uc1701_commands = {
    .base = &like_sed1565_commands,
    TABLE(uc1701),
    RESETS_LIKE_SED1565(4),
};
/* clang-format on */

struct sed_decoded sed_decode(const struct sed_part *part, uint8_t code)
{
    for (const struct sed_command_set *set = part->commands; set != NULL; set = set->base) {
        for (size_t i = 0; i < set->count; i++) {
            const struct sed_codes *row = &set->codes[i];
            if (code >= row->first && code <= row->last) {
                return (struct sed_decoded){row->command, (uint8_t)(code - row->first),
                                            row->has_operand};
            }
        }
    }
    return (struct sed_decoded){.command = SED_COMMAND_UNKNOWN};
}

const struct sed_codes *sed_command_codes(const struct sed_part *part, enum sed_command command)
{
    for (const struct sed_command_set *set = part->commands; set != NULL; set = set->base) {
        for (size_t i = 0; i < set->count; i++) {
            if (set->codes[i].command == command) {
                return &set->codes[i];
            }
        }
    }
    return NULL;
}

unsigned sed_command_max(const struct sed_part *part, enum sed_command command)
{
    const struct sed_codes *codes = sed_command_codes(part, command);
    if (codes == NULL) {
        return 0;
    }
    return codes->has_operand ? 0xFFU & ~codes->dropped_bits : (unsigned)codes->last - codes->first;
}

static const struct sed_command_set *root_of(const struct sed_command_set *set)
{
    while (set->base != NULL) {
        set = set->base;
    }
    return set;
}

const struct sed_part *sed_part_knowing(const struct sed_part *part, uint8_t code)
{
    const struct sed_part *found = NULL;
    for (size_t i = 0; i < sed_part_count(); i++) {
        const struct sed_part *other = sed_part_at(i);
        enum sed_command command = sed_decode(other, code).command;
        bool akin = other->commands != part->commands &&
                    root_of(other->commands) == root_of(part->commands);
        if (!akin || command == SED_COMMAND_UNKNOWN || command == SED_COMMAND_TEST) {
            continue;
        }
        if (other->compatible == part->compatible) {
            return other;
        }
        found = found != NULL ? found : other;
    }
    return found;
}
