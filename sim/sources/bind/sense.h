/* How much a stream of accesses looks like a driver's talk to the part. Most bytes are some valid
 * command, so it is their order that tells: settings once, and an address before each run of data.
 * A point is about one bit of evidence, and bytes from wrong lanes lose points steadily. */
#ifndef SIM_SOURCES_BIND_SENSE_H
#define SIM_SOURCES_BIND_SENSE_H

#include "model/codes.h"

struct sense_code {
    enum sed_command command; /* SED_COMMAND_UNKNOWN for all that a driver has no use for */
    int rarity;               /* in bits, among all codes, of the command's */
    bool has_operand;
};

struct sense_table {
    const struct sed_part *part;
    struct sense_code codes[256];
};

void sense_table_fill(struct sense_table *table, const struct sed_part *part);

/* Start it zeroed. */
struct sense {
    int points;
    uint64_t hash; /* of the writes */
    unsigned commands;
    unsigned unknown;
    unsigned data_writes;
    unsigned reads;
    unsigned data_reads;
    unsigned read_runs;
    unsigned needless_polls; /* reads of the status straight after it said ready */
    bool has_data;
    bool has_addressed_data;
    bool odd_read; /* one that no driver would make, or with an answer that no chip would give */

    uint64_t seen;         /* a bit for each enum sed_command */
    uint64_t address;      /* the same, of the address commands in a row up to here */
    int held_points;       /* of the first of those */
    bool addressed;        /* since the last data */
    enum sed_command last; /* SED_COMMAND_COUNT after data */
    uint8_t last_code;
    uint8_t last_page; /* its code */
    bool wants_operand;
    bool after_data_write;
    bool after_read;
    bool after_ready;
    uint8_t bus; /* the last byte, which an undriven bus keeps */
};

void sense_write(struct sense *sense, const struct sense_table *table, bool a0, uint8_t byte);
void sense_read(struct sense *sense, const struct sense_table *table, bool a0, uint8_t byte);

/* Whether the commands are those that follow a reset. */
bool sense_initialises(const struct sense *sense);

#endif
