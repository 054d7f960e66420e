/* One instance of a module of sedlcd.v. The library exports these functions: Verilator calls them
 * through DPI, whose types they have, and vpi.c does for Icarus.
 *
 * Times are in steps of the simulation's precision. A call that cannot go on, as with a bad option,
 * prints why and ends the process with status 2. As the process exits, the instances that are left
 * are finished, and a failed verdict turns a status of 0 into 1. */
#ifndef SIM_FRONT_VERILOG_INSTANCE_H
#define SIM_FRONT_VERILOG_INSTANCE_H

/* The bits of sedlcd_verilog_answer, above the byte. */
enum { ANSWER_DRIVEN_SHIFT = 8, ANSWER_INVALID = 1 << 16 };

/* `scope` is the path of the module's sedlcd_bridge, and a step is 10 ^ `precision` seconds.
 * Data that is not valid is x in a `four_state` simulator, and otherwise its inverse. */
void *sedlcd_verilog_open(const char *scope, const char *module, const char *options, int chips,
                          int precision, int four_state);

/* What the chips put on D now. It does not depend on what changes in this very step. */
int sedlcd_verilog_answer(void *handle, long long now);

/* Takes the bridge's `sensed`, as often as it changes within a step. Returns when to ask for the
 * answer next, or 0 if there is no need. */
long long sedlcd_verilog_sense(void *handle, long long now, long long levels, long long unknown);

/* Prints the report and writes the files. Only the first call does. */
void sedlcd_verilog_finish(void *handle, long long now);

/* Finishes and frees all instances that are left. */
void sedlcd_verilog_close_all(void *unused);

#endif
