/* The chip's own AC times, measured on the RTL's outputs behind the pad delays. */
#ifndef SIM_CHECKS_TIMING_PADS_H
#define SIM_CHECKS_TIMING_PADS_H

#include "sim/checks/timing/checker.h"
#include "sim/setup/config.h"

struct pads {
    struct pad_delays delays;
    struct checker *checker;
    void (*measure)(struct checker *checker, enum sed_symbol symbol, sed_time from, sed_time to);
    struct sed_port port; /* the RTL's outputs, as last seen */

    /* The read being measured. A time that has not come is NO_EDGE. */
    enum sed_symbol access_symbol;
    enum sed_symbol release_symbol;
    sed_time read_started;
    sed_time read_ended;
    sed_time address_changed;
    sed_time data_changed;

    sed_time clock_rose;
    sed_time fr_changed;
    sed_time sync_changed;
};

/* The configuration's delays, with the grade's own for those that it leaves open. */
struct pad_delays pad_delays_in_use(const struct board_config *config, unsigned grade);

/* What the datasheet promises of a read on this bus. */
struct read_times {
    sed_time access_max;  /* from the strobe's start to valid data */
    sed_time hold_min;    /* from its end to the release of D */
    sed_time release_max; /* the same at the latest; SED_NO_MAX if the datasheet does not say */
};

struct read_times pad_read_times(const struct sed_part *part, unsigned grade, enum sed_bus bus);

struct pads pads_make(struct pad_delays delays, struct checker *checker);

/* The causes, each given before the RTL sees it. */
void pads_read_start(struct pads *pads, sed_time time, const struct sed_chip *model);
void pads_address_change(struct pads *pads, sed_time time);
void pads_read_end(struct pads *pads, sed_time time);
void pads_clock_rise(struct pads *pads, sed_time time);

/* The effect. */
void pads_outputs(struct pads *pads, sed_time time, struct sed_port port);

/* A reset or extra clocks moved the outputs, so what is being measured means nothing. */
void pads_abandon(struct pads *pads);

/* The outputs have settled. Measures FR and SYNC if they changed and CL is high, which it is not
 * when the pin is stopped. Returns whether FR was measured, and between which times. */
bool pads_measure_row(struct pads *pads, bool clock_high, sed_time *clock_rose,
                      sed_time *fr_changed);

#endif
