/* What the scenarios share: a loop over the parts of tb/support/sheets.c, and a known picture. */
#ifndef TB_DIRECTED_SCENARIOS_SCENE_H
#define TB_DIRECTED_SCENARIOS_SCENE_H

#include "sim/base/memory.h"
#include "tb/support/scripted.h"
#include "tb/support/sheets.h"
#include "tb/support/unit.h"

typedef void scenario_function(const struct sheet *sheet, const struct board_config *config);

/* Runs a scenario on each part of these groups and on each of its buses. */
void on_every_bus(unsigned groups, scenario_function *scenario);

/* The same for scenarios that the bus has no bearing on: the parts take the buses in turn. */
void on_some_bus(unsigned groups, scenario_function *scenario);

/* A board of `count` of the first chip's part. */
struct board_config several(const struct board_config *config, unsigned count);

/* Resets the chips and turns the display on, with their RAM still blank. */
void scene_start(struct scripted *run);

/* Opens a board and starts it. */
struct scripted *scene_open(const struct board_config *config);

/* Writes the known picture to every cell. Each chip gets another. */
void scene_fill(struct scripted *run);

/* How the known picture should reach the glass. */
struct showing {
    unsigned rows; /* scanned, without COMS */
    bool icon;     /* COMS is scanned */
    unsigned start_line;
    bool adc_reverse; /* as it was when the RAM was filled */
    bool com_reverse;
    bool reverse_video;
};

struct showing usual_showing(const struct sheet *sheet);

/* Watches the glass, and returns its height. */
unsigned assert_shows(struct scripted *run, struct showing showing);

void assert_frame_rate(struct scripted *run, double hertz);

/* Whether every COM and SEG of a chip is at the idle level now: VDD, or VSS on a SED1565's copy. */
bool all_idle(struct scripted *run, unsigned chip);

/* A timing pin of the first chip, now. */
bool pin_level(struct scripted *run, sed_pins pin);

/* Each file's group of tests. They return the number that failed. */
int run_core_port_scenarios(void);
int run_script_scenarios(void);
int run_picture_scenarios(void);
int run_timing_pin_scenarios(void);
int run_drive_scenarios(void);
int run_tie_scenarios(void);
int run_bus_scenarios(void);
int run_too_fast_scenarios(void);
int run_board_scenarios(void);
int run_compatible_scenarios(void);

#endif
