/* The protocol advisor of one chip: traffic that is legal at the pins, and still wrong. */
#ifndef SIM_CHECKS_ADVISOR_ADVISOR_H
#define SIM_CHECKS_ADVISOR_ADVISOR_H

#include "sim/base/sentence.h"
#include "sim/checks/findings/findings.h"
#include "sim/checks/glass/picture.h"
#include "sim/checks/timing/summary.h"
#include "sim/setup/config.h"

struct advisor_setup {
    const struct board_config *config; /* all five outlive the advisor */
    const struct sed_chip *model;
    struct checker *checker; /* to forgive power-up noise */
    struct findings *findings;
    const struct sed_chip *master; /* the first chip's model; NULL on that chip */
    unsigned chip;
    unsigned grade;
    struct input_pins power_up;
};

struct advisor;

struct advisor *advisor_open(const struct advisor_setup *setup);
void advisor_close(struct advisor *advisor);

/* The model has just taken a command of the preset. */
void advisor_preset(struct advisor *advisor);

/* The host's pins changed; the model and then the checker have taken the change. */
void advisor_host_pins(struct advisor *advisor, sed_time time, struct input_pins pins,
                       unsigned events);

/* Whether a first reset could still turn the faults so far into power-up noise. */
bool advisor_powering_up(const struct advisor *advisor);

/* The input has ended: says what never happened, and why the screen is blank or faint. What is
 * about all the chips goes to `board`. `picture` may be NULL. */
void advisors_finish(struct advisor *const *advisors, unsigned count, sed_time time,
                     const struct picture *picture, struct findings *board);

/* Points to 1/33 duty if only pages 0-3 of a 1/65 part were written, and is otherwise empty. */
struct sentence advise_on_duty(const struct sed_chip *chip);

/* Says what the sample period left open, and marks the findings that it may have invented. */
void advise_on_sampling(struct findings *all, const struct timing_summary *timing,
                        sed_time resolution);

#endif
