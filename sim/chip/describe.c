#include "sim/chip/describe.h"

#include "model/chip.h"
#include "sim/base/error.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

/* A command's words: then its value as a number, or one of two words for it. */
static const struct wording {
    const char *words;
    bool numbered;
    const char *choice[2];
} wordings[SED_COMMAND_COUNT] = {
    [SED_COMMAND_COLUMN] = {"column", true, {0}},
    [SED_COMMAND_COLUMN_LOW] = {"column low", true, {0}},
    [SED_COMMAND_COLUMN_HIGH] = {"column high", true, {0}},
    [SED_COMMAND_PAGE] = {"page", true, {0}},
    [SED_COMMAND_START_LINE] = {"start line", true, {0}},
    [SED_COMMAND_RATIO] = {"ratio", true, {0}},
    [SED_COMMAND_VOLUME] = {"volume", true, {0}},
    [SED_COMMAND_DISPLAY] = {"display", false, {"off", "on"}},
    [SED_COMMAND_ADC] = {"ADC", false, {"normal", "reverse"}},
    [SED_COMMAND_VIDEO] = {"video", false, {"normal", "reverse"}},
    [SED_COMMAND_ALL_POINTS] = {"all points", false, {"normal", "lit"}},
    [SED_COMMAND_STATIC_DRIVE] = {"static drive", false, {"off", "on"}},
    [SED_COMMAND_DUTY_PLUS_ONE] = {"duty + 1", false, {"off", "on"}},
    [SED_COMMAND_CL_STOP] = {"CL", false, {"runs", "stops"}},
    [SED_COMMAND_INDICATOR] = {"indicator", false, {0}},
    [SED_COMMAND_INDICATOR_OFF] = {"indicator off", false, {0}},
    [SED_COMMAND_READ_MODIFY_WRITE] = {"read-modify-write", false, {0}},
    [SED_COMMAND_END] = {"end read-modify-write", false, {0}},
    [SED_COMMAND_RESET] = {"reset", false, {0}},
    [SED_COMMAND_NOP] = {"no-op", false, {0}},
    [SED_COMMAND_N_LINE_OFF] = {"n-line off", false, {0}},
    [SED_COMMAND_OSCILLATOR_ON] = {"oscillator on", false, {0}},
    [SED_COMMAND_STANDBY] = {"standby", false, {0}},
    [SED_COMMAND_SLEEP] = {"sleep", false, {0}},
    [SED_COMMAND_WAKE] = {"wake", false, {0}},
    [SED_COMMAND_BOOSTER] = {"booster", false, {0}},
    [SED_COMMAND_PROGRAM_CONTROL] = {"program control", false, {0}},
};

static void PRINTF_LIKE(2) add(struct access_text *out, const char *format, ...)
{
    size_t used = strlen(out->text);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(out->text + used, sizeof out->text - used, format, arguments);
    va_end(arguments);
}

static void add_wording(struct access_text *out, struct sed_decoded decoded)
{
    const struct wording *wording = &wordings[decoded.command];
    add(out, "%s", wording->words);
    if (decoded.has_operand) {
        add(out, " follows");
    } else if (wording->numbered) {
        add(out, " %u", decoded.value);
    } else if (wording->choice[0] != NULL) {
        add(out, " %s", wording->choice[decoded.value]);
    }
}

static void add_command(struct access_text *out, const struct sed_part *part, uint8_t code)
{
    struct sed_decoded decoded = sed_decode(part, code);
    unsigned value = decoded.value;
    switch (decoded.command) {
    case SED_COMMAND_UNKNOWN:
    case SED_COMMAND_TEST:
        add(out, "%s command %02X", decoded.command == SED_COMMAND_TEST ? "test" : "unknown", code);
        break;
    case SED_COMMAND_NO_EFFECT:
        add(out, "command %02X (no effect)", code);
        break;
    case SED_COMMAND_COM_ORDER:
        add(out, "COM order %s", value >= SED_COM_ORDER_REVERSE ? "reverse" : "normal");
        break;
    case SED_COMMAND_DUTY:
        add(out, "duty 1/%u", value == 0 && part->short_duty != 0 ? part->short_duty : part->duty);
        break;
    case SED_COMMAND_BIAS:
        add(out, "bias 1/%u", part->bias[value]);
        break;
    case SED_COMMAND_POWER:
        add(out, "power%s%s%s%s", value == 0 ? " off" : "",
            (value & SED_POWER_BOOSTER) != 0 ? " booster" : "",
            (value & SED_POWER_REGULATOR) != 0 ? " regulator" : "",
            (value & SED_POWER_FOLLOWER) != 0 ? " follower" : "");
        break;
    case SED_COMMAND_N_LINE:
        add(out, value == 0 ? "n-line off" : "n-line %u", value + 1);
        break;
    default:
        add_wording(out, decoded);
    }
}

static void add_operand(struct access_text *out, const struct sed_part *part,
                        const struct sed_access *access)
{
    unsigned value = access->byte & sed_command_max(part, access->command);
    switch (access->command) {
    case SED_COMMAND_VOLUME:
    case SED_COMMAND_BOOSTER:
        add(out, "%s %u", wordings[access->command].words, value);
        break;
    case SED_COMMAND_INDICATOR:
        add(out, "indicator %s", sed_indicator_name(part, value));
        break;
    case SED_COMMAND_PROGRAM_CONTROL:
        add(out, "%s gradient%s%s", (value & SED_PROGRAM_STEEP) != 0 ? "steep" : "shallow",
            (value & SED_PROGRAM_COLUMN_WRAP) != 0 ? ", column wraps" : "",
            (value & SED_PROGRAM_PAGE_WRAP) != 0 ? ", page wraps" : "");
        break;
    default:
        add(out, "operand %02X (no effect)", access->byte);
    }
}

static void add_transfer_mode(struct access_text *out, uint8_t byte)
{
    static const char *const modes[] = {"4-bit 1-bus", "8-bit 1-bus", "4-bit 2-bus", "8-bit 2-bus"};
    add(out, "mode %s%s", modes[sed_transfer_of(byte)], (byte & 1) != 0 ? ", blank" : "");
}

static void add_value(struct access_text *out, const char *verb, const struct sed_access *access)
{
    if ((access->flags & (SED_FLAG_LOW_NIBBLE | SED_FLAG_HIGH_NIBBLE)) == 0) {
        add(out, "%s %02X", verb, access->byte);
    } else {
        add(out, "%s %s nibble %X", verb,
            (access->flags & SED_FLAG_LOW_NIBBLE) != 0 ? "low" : "high", access->byte);
    }
}

static void add_data(struct access_text *out, const struct sed_part *part,
                     const struct sed_access *access)
{
    bool write = access->kind == SED_ACCESS_WRITE;
    if ((access->flags & SED_FLAG_DUMMY) != 0) {
        add_value(out, "dummy read", access);
        return;
    }
    add_value(out, write ? "write" : "read", access);
    add(out, write ? " to" : " from");
    if (part->addressed) {
        add(out, " address %02X", access->address);
    } else {
        add(out, " page %u column %u", access->page, access->column);
    }
}

/* One remark is enough: the gravest. */
static void add_remark(struct access_text *out, unsigned flags)
{
    if ((flags & SED_FLAG_IGNORED) != 0) {
        add(out, " (ignored in read-modify-write)");
    } else if ((flags & SED_FLAG_NO_CELL) != 0) {
        add(out, " (no such RAM)");
    } else if ((flags & SED_FLAG_OVERFLOW) != 0) {
        add(out, " (past the end)");
    } else if ((flags & SED_FLAG_UNWRITTEN) != 0) {
        add(out, " (never written)");
    }
}

struct access_text describe_access(const struct sed_part *part, const struct sed_access *access)
{
    struct access_text out = {{0}};
    switch (access->kind) {
    case SED_ACCESS_COMMAND:
        if (part->addressed) {
            add_transfer_mode(&out, access->byte);
        } else {
            add_command(&out, part, access->byte);
        }
        break;
    case SED_ACCESS_OPERAND:
        add_operand(&out, part, access);
        break;
    case SED_ACCESS_WRITE:
    case SED_ACCESS_READ:
        add_data(&out, part, access);
        break;
    case SED_ACCESS_STATUS:
        add_value(&out, "status", access);
        break;
    case SED_ACCESS_ADDRESS:
        add_value(&out, "address", access);
        break;
    }
    add_remark(&out, access->flags);
    return out;
}
