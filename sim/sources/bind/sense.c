#include "sim/sources/bind/sense.h"

#define COMMAND_BIT(COMMAND) ((uint64_t)1 << (COMMAND))
#define ADDRESS_COMMANDS                                                                           \
    (COMMAND_BIT(SED_COMMAND_PAGE) | COMMAND_BIT(SED_COMMAND_COLUMN) |                             \
     COMMAND_BIT(SED_COMMAND_COLUMN_LOW) | COMMAND_BIT(SED_COMMAND_COLUMN_HIGH))

enum {
    COST_OF_A_COMMAND = 1,
    COST_OF_UNKNOWN = 4,
    COST_OF_A_REPEAT = 2,
    COST_OF_NO_ADDRESS = 2,
    NEXT_PAGE_POINTS = 3,
    COMMON_RARITY = 3 /* a setting earns what its rarity has above this */
};

void sense_table_fill(struct sense_table *table, const struct sed_part *part)
{
    table->part = part;
    for (unsigned code = 0; code <= UINT8_MAX; code++) {
        struct sed_decoded decoded = sed_decode(part, (uint8_t)code);
        enum sed_command command = decoded.command;
        bool useless = command == SED_COMMAND_UNKNOWN || command == SED_COMMAND_TEST ||
                       (command == SED_COMMAND_PAGE && decoded.value >= sed_part_pages(part)) ||
                       (command == SED_COMMAND_COLUMN_HIGH && 16 * decoded.value >= part->columns);
        table->codes[code] = (struct sense_code){SED_COMMAND_UNKNOWN, 0, false};
        if (!useless) {
            const struct sed_codes *run = sed_command_codes(part, command);
            int rarity = __builtin_clz(2U * (run->last - run->first) + 1) - __builtin_clz(256);
            table->codes[code] = (struct sense_code){command, rarity, decoded.has_operand};
        }
    }
}

static void start_data(struct sense *sense)
{
    if (sense->last != SED_COMMAND_COUNT && sense->commands > 0) {
        sense->points += sense->addressed ? COST_OF_A_COMMAND : -COST_OF_NO_ADDRESS;
    }
    sense->has_data = true;
    sense->has_addressed_data |= sense->addressed;
    sense->last = SED_COMMAND_COUNT;
    sense->address = 0;
    sense->addressed = false;
}

/* One address command alone is too easily met by chance, so its points wait for another. */
static void take_address(struct sense *sense, uint64_t bit, int rarity)
{
    bool continues = sense->address != 0 && (sense->address & bit) == 0;
    sense->points += continues ? sense->held_points + rarity : 0;
    sense->held_points = continues ? 0 : rarity;
    sense->address = (continues ? sense->address : 0) | bit;
    sense->addressed = true;
}

/* A driver may raise its power in steps, but has no reason to repeat a code or an address. */
static void take_command(struct sense *sense, const struct sense_code *code, uint8_t byte)
{
    const uint64_t bit = COMMAND_BIT(code->command);
    sense->points -= COST_OF_A_COMMAND;
    if (code->command == SED_COMMAND_UNKNOWN) {
        sense->points -= COST_OF_UNKNOWN;
        sense->unknown++;
    } else if (code->command == sense->last &&
               (byte == sense->last_code || (bit & ADDRESS_COMMANDS) != 0)) {
        sense->points -= COST_OF_A_REPEAT;
    } else if ((bit & ADDRESS_COMMANDS) != 0) {
        take_address(sense, bit, code->rarity);
    } else if ((sense->seen & bit) == 0 && code->rarity > COMMON_RARITY) {
        sense->points += code->rarity - COMMON_RARITY;
    }
    if (code->command == SED_COMMAND_PAGE) {
        sense->points += byte == sense->last_page + 1 ? NEXT_PAGE_POINTS : 0;
        sense->last_page = byte;
    }
    sense->address = (bit & ADDRESS_COMMANDS) != 0 ? sense->address : 0;
    sense->commands++;
    sense->seen |= bit;
    sense->last = code->command;
    sense->last_code = byte;
    sense->wants_operand = code->has_operand;
}

void sense_write(struct sense *sense, const struct sense_table *table, bool a0, uint8_t byte)
{
    sense->hash = (sense->hash + (a0 ? 0x200U : 0x100U) + byte) * UINT64_C(0x9E3779B97F4A7C15);
    sense->bus = byte;
    sense->after_data_write = a0;
    sense->after_ready = false;
    sense->after_read = false;
    sense->data_writes += a0;
    if (sense->wants_operand) {
        sense->wants_operand = false;
    } else if (a0) {
        start_data(sense);
    } else {
        take_command(sense, &table->codes[byte], byte);
    }
}

/* Only in read-modify-write does a driver read data straight after writing some. */
void sense_read(struct sense *sense, const struct sense_table *table, bool a0, uint8_t byte)
{
    enum { BUSY_OR_IN_RESET = 0x90 };
    sense->reads++;
    sense->data_reads += a0;
    sense->read_runs += !sense->after_read;
    sense->after_read = true;
    if (a0) {
        bool modifies = (sense->seen & COMMAND_BIT(SED_COMMAND_READ_MODIFY_WRITE)) != 0;
        sense->odd_read |= sense->after_data_write && !modifies;
        start_data(sense);
    } else {
        bool undriven = byte == sense->bus || byte == UINT8_MAX;
        sense->odd_read |= (byte & ~table->part->status_bits) != 0 && !undriven;
        sense->needless_polls += sense->after_ready;
    }
    sense->after_ready = !a0 && (byte & BUSY_OR_IN_RESET) == 0;
    sense->bus = byte;
}

bool sense_initialises(const struct sense *sense)
{
    return __builtin_popcountll(sense->seen & ~ADDRESS_COMMANDS) > 2;
}
