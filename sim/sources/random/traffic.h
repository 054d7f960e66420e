/* Within the generator: its state, and the actions that it draws from. An action is a few script
 * lines that keep every limit whatever came before. It never looks at the board. */
#ifndef SIM_SOURCES_RANDOM_TRAFFIC_H
#define SIM_SOURCES_RANDOM_TRAFFIC_H

#include "sim/sources/host/times.h"
#include "sim/sources/random/random.h"

enum { TRAFFIC_MAX_ACTIONS = 24, TRAFFIC_LINE_SIZE = 256 };

/* Returns false to end the traffic. The line may be overwritten. */
typedef bool line_function(void *context, char *line);

struct traffic {
    const struct board_config *config;
    const struct sed_part *part; /* the first chip's */
    struct host_times limits;
    uint64_t state; /* of the random numbers */
    uint64_t accesses_left;
    uint8_t last_code; /* of any_command */

    /* The master is chosen without all of its slaves. A reset would then cut short the clock of a
     * slave that runs on, so there is none. */
    bool master_apart;

    /* Display clocks are slow to simulate, so each access earns a credit that waits spend. */
    double clocks_an_access;
    double clock_credit;

    /* The mix changes now and then, since some states need other traffic to stay away. */
    unsigned weights[TRAFFIC_MAX_ACTIONS];
    uint64_t mix_until;

    line_function *emit;
    void *context;
    bool stopped;
};

void traffic_generate(const struct random_run *run, const struct board_config *config,
                      line_function *emit, void *context);

/* As random_play, with a copy of each line going to `record`, which may be NULL. */
bool traffic_play(const struct random_run *run, struct board *board, line_function *record,
                  void *context, struct error *error);

void traffic_write_heading(const struct random_run *run, FILE *script);

/* From 0 to `bound` - 1. */
unsigned below(struct traffic *traffic, unsigned bound);

static inline bool one_in(struct traffic *traffic, unsigned odds)
{
    return below(traffic, odds) == 0;
}

/* From 1 to 2^bits, with each order of size as likely as another. */
unsigned any_size(struct traffic *traffic, unsigned bits);

void say(struct traffic *traffic, const char *format, ...) PRINTF_LIKE(2);
void count_accesses(struct traffic *traffic, unsigned count);

static inline bool is_serial(const struct traffic *traffic)
{
    return traffic->config->bus == SED_BUS_SERIAL;
}

typedef void action_function(struct traffic *traffic);

/* accesses.c */
action_function set_address, any_access, harmless_command, any_command, darken, wake;
action_function write_burst, write_every_page, read_burst, read_modify_write;
action_function reset_chips, access_in_reset;

/* pacing.c */
action_function change_timing, close_pair, change_select, change_chips;
action_function shift_phase, let_scan, race_scan;

/* raw.c */
action_function raw_access;

#endif
