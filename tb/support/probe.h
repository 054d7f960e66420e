/* One chip of the C model with its timing checker and its advisor, driven by waveforms in text.
 *
 * A waveform is a list of words. Those between two steps of time change the pins together.
 *
 *     +30  +-1           step by nanoseconds, back too
 *     +                  step by 5 us, longer than any bus limit
 *     a0=1  cs=x  d=A5   a pin, or d or a, by its short name
 *     write  read  end   start or end a strobe; `reading` first turns a 6800's R/W
 *     assert  release    the edges of a reset
 *     C:AF  D:55         a slow write with A0 low or high; on the SED1500, to the present address
 *     S:60  R:55  R:x    a slow read with A0 low or high, and what the input shows on D
 *     bits:3             slow serial bits
 *     reset              a slow reset
 */
#ifndef TB_SUPPORT_PROBE_H
#define TB_SUPPORT_PROBE_H

#include "sim/checks/advisor/advisor.h"
#include "sim/checks/verdict/verdict.h"

struct probe {
    struct board_config config; /* this and `master` may be changed until power-up */
    const struct sed_chip *master;
    const struct picture *picture; /* on the glass at the end; may be NULL */
    unsigned grade;
    bool no_table;
    struct input_pins pins;
    sed_time now;
    struct sed_chip model;
    struct checker *checker;
    struct advisor *advisor;
    struct findings findings;
    unsigned violations_heard;
    struct timing_summary timing; /* as of the last probe_row or probe_violated */
    struct board_result result;   /* as of probe_finish */
    char names[256];
};

void probe_open(struct probe *probe, const char *part, enum sed_bus bus, double vdd);
void probe_close(struct probe *probe);

/* Optional: the first probe_play powers up with the pins at rest. */
void probe_power_up(struct probe *probe, const char *levels);

/* Plays a waveform, and then 5 us of nothing. */
void probe_play(struct probe *probe, const char *format, ...) PRINTF_LIKE(2);

/* One instant, after power-up. */
void probe_drive(struct probe *probe, sed_time time, struct input_pins pins);

/* NULL if the table does not list the symbol. */
const struct timing_row *probe_row(struct probe *probe, enum sed_symbol symbol);

/* Names with spaces between, in the order of their enums. The last ends the input, and gives the
 * findings that the verdict keeps. */
const char *probe_with_status(struct probe *probe, enum timing_status status);
const char *probe_violated(struct probe *probe);
const char *probe_finish(struct probe *probe);

/* Finishes, asserts that the findings are these, and closes. */
void probe_expect(struct probe *probe, const char *findings);

/* After probe_finish. The first is NULL if there is no such finding; the second asserts. */
const struct finding *probe_finding(const struct probe *probe, enum finding_id id);
void probe_says(const struct probe *probe, enum finding_id id, const char *words);

#endif
