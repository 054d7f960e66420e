#include "sim/checks/findings/waivers.h"

#include "model/limits.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

static const char a_byte[] = "a command's code, such as F8";
static const char a_pin[] = "a pin's name, such as scl";
static const char settings[] = "both-strobes, column-in-rmw, no-such-page, lone-follower, "
                               "strap-moved, strap-order, slave-duty, slave-cls, mode-not-set, "
                               "register-held";

/* The findings whose causes have codes. */
static const char *const codes[FINDING_COUNT] = {
    [FINDING_FPGA_MISMATCH] = "read, glass",
    [FINDING_INPUT_LEVEL] = a_pin,
    [FINDING_ILLEGAL_SETTING] = settings,
    [FINDING_UNKNOWN_COMMAND] = a_byte,
    [FINDING_OPERAND_RANGE] = a_byte,
    [FINDING_SUPPLY_RANGE] = "limit, clipped",
    [FINDING_PARTIAL_BYTE] = "extra-clock, cut-short",
    [FINDING_OUT_OF_RANGE] = "vdd, oscillator, temperature",
};

static bool is_word(const char *text, size_t length, const char *word)
{
    return strlen(word) == length && strncasecmp(text, word, length) == 0;
}

static bool is_code(enum finding_id id, const char *code)
{
    if (codes[id] == a_byte) {
        return strlen(code) == 2 && strspn(code, "0123456789abcdefABCDEF") == 2;
    }
    if (codes[id] == a_pin) {
        return *code != '\0';
    }
    for (const char *next = codes[id]; *next != '\0'; next += strspn(next, ", ")) {
        size_t length = strcspn(next, ",");
        if (is_word(next, length, code)) {
            return true;
        }
        next += length;
    }
    return false;
}

static bool check_code(const char *waiver, enum finding_id id, const char *code,
                       struct error *error)
{
    if (codes[id] == NULL) {
        return fail(error, "cannot waive '%.64s': %s has no codes, so waive it whole", waiver,
                    finding_name(id));
    }
    return is_code(id, code) || fail(error, "cannot waive '%.64s': after the colon, %s takes %s",
                                     waiver, finding_name(id), codes[id]);
}

static bool check_waiver(const char *waiver, struct error *error)
{
    for (enum sed_symbol symbol = 0; symbol < SED_SYMBOL_COUNT; symbol++) {
        if (strcasecmp(waiver, sed_symbol_info(symbol)->name) == 0) {
            return true;
        }
    }
    size_t length = strcspn(waiver, ":");
    char ids[FINDING_COUNT * sizeof "picture-mismatch, "] = "";
    size_t used = 0;
    for (enum finding_id id = 0; id < FINDING_COUNT; id++) {
        if (is_word(waiver, length, finding_name(id))) {
            return waiver[length] == '\0' || check_code(waiver, id, waiver + length + 1, error);
        }
        used += (size_t)snprintf(ids + used, sizeof ids - used, "%s%s", used > 0 ? ", " : "",
                                 finding_name(id));
    }
    return fail(error, "cannot waive '%.64s': it is neither a timing symbol nor one of %s", waiver,
                ids);
}

bool waivers_check(const struct board_config *config, struct error *error)
{
    for (unsigned i = 0; i < config->waiver_count; i++) {
        if (!check_waiver(config->waivers[i], error)) {
            return false;
        }
    }
    return true;
}

bool code_waived(const struct board_config *config, enum finding_id id, const char *code)
{
    for (unsigned i = 0; i < config->waiver_count; i++) {
        const char *waiver = config->waivers[i];
        size_t length = strcspn(waiver, ":");
        if (waiver[length] == ':' && is_word(waiver, length, finding_name(id)) &&
            strcasecmp(waiver + length + 1, code) == 0) {
            return true;
        }
    }
    return false;
}
