/* The display timing (SED1520, 2.3.7 and 2.3.10). The falling clock edge before a row prefetches
 * its line, and the rising edge latches it to the outputs. The datasheets give only the rising
 * edge, so the prefetch, and the moment at which each setting is sampled, are inferred. */
#include "model/ram.h"

/* The SED1565 and its like scan COMS in every frame, and the SED1526 only with duty + 1. */
static bool always_scans_coms(const struct sed_part *part)
{
    return part->has_coms && part->duty > part->commons;
}

/* The short duty halves the rows and doubles their length (SED1520, 4.10). */
static bool has_short_duty(const struct sed_chip *chip)
{
    return chip->part->short_duty != 0 && !chip->registers.long_duty;
}

/* The rows of a frame that are not the COMS row. */
static unsigned dot_rows(const struct sed_chip *chip)
{
    const struct sed_part *part = chip->part;
    if (always_scans_coms(part)) {
        return part->commons;
    }
    if (part->commons == 0) {
        return chip->timing.rows_measured;
    }
    return has_short_duty(chip) ? part->short_duty : part->duty;
}

unsigned sed_chip_frame_rows(const struct sed_chip *chip)
{
    bool scans_coms = always_scans_coms(chip->part) || chip->registers.duty_plus_one;
    return dot_rows(chip) + (scans_coms ? 1U : 0U);
}

unsigned sed_chip_row_clocks(const struct sed_chip *chip)
{
    const struct sed_part *part = chip->part;
    if (part->cl_output == SED_CL_ROW) {
        if ((part->pins & ~chip->pins & SED_CLS) != 0) {
            return part->external_row_clocks;
        }
        return chip->wiring.master ? part->row_clocks : 1;
    }
    /* The SED1520's AA types have one clock a row at either duty. */
    return has_short_duty(chip) && part->row_clocks > 1 ? 2U * part->row_clocks : part->row_clocks;
}

/* A master's FR is high in a reset, so a slave that is reset with it has that sample already. */
void sed_scan_reset(struct sed_chip *chip)
{
    bool cl_runs_on = chip->part->cl_output == SED_CL_RUNNING;
    chip->timing = (struct sed_timing){
        .plan.com = SED_NO_COM,
        .rows_measured = SED1521_MAX_ROWS,
        .frame_sample = true,
        .has_sample = chip->part->reset != SED_RESET_NONE,
        .armed = cl_runs_on && chip->timing.armed,
        .cl = cl_runs_on && chip->timing.cl,
    };
    chip->scan = (struct sed_scan){0};
    sed_drive_hold_reset(chip);
}

/* A slave aligns its counters to each change of its frame pin. */
static void follow_frame_pin(struct sed_chip *chip)
{
    struct sed_timing *timing = &chip->timing;
    bool sample = (chip->pins & chip->wiring.frame) != 0;
    bool changed = timing->has_sample && sample != timing->frame_sample;
    timing->frame_sample = sample;
    timing->has_sample = true;
    if (!changed) {
        return;
    }
    timing->locked = true;
    timing->divider = 0;
    timing->start_line = chip->registers.start_line;
    timing->rows_measured =
        timing->rows_started < SED1521_MIN_ROWS ? SED1521_MAX_ROWS : timing->rows_started;
    timing->rows_started = 0;
    chip->scan.row = 0;
}

/* The pin that drives a row other than the COMS row. */
static uint8_t com_pin(const struct sed_chip *chip, unsigned row)
{
    const struct sed_part *part = chip->part;
    int pin = (int)row;
    if (!chip->wiring.master && part->slave_reversed) {
        pin = (int)dot_rows(chip) - 1 - pin;
    } else if (!chip->wiring.master && part->split_commons) {
        pin -= part->commons;
    }
    return pin >= 0 && pin < part->commons ? (uint8_t)pin : SED_NO_COM;
}

/* FR flips once a frame, or with n-line reversal every n + 1 rows. That the count runs on across
 * frames is inferred. */
static bool fr_flips(struct sed_chip *chip, unsigned row)
{
    struct sed_timing *timing = &chip->timing;
    bool due = timing->n_line_count >= chip->registers.n_line;
    timing->n_line_count = due ? 0 : (uint8_t)(timing->n_line_count + 1);
    return chip->registers.n_line == 0 ? row == 0 : due;
}

static void plan_row(struct sed_chip *chip)
{
    struct sed_timing *timing = &chip->timing;
    struct sed_plan *plan = &timing->plan;
    unsigned lines = chip->part->lines;
    unsigned row = chip->scan.row + 1U;
    if (row >= sed_chip_frame_rows(chip)) {
        row = 0;
        timing->start_line = chip->registers.start_line;
    }
    bool coms = row == dot_rows(chip);
    plan->row = (uint8_t)row;
    plan->line = (uint8_t)(coms ? lines : (timing->start_line + row) % lines);
    plan->com = coms ? chip->part->commons : com_pin(chip, row);
    plan->fr = timing->held.fr != fr_flips(chip, row);
    plan->sync = timing->held.sync != (row == 0);
    sed_ram_fetch(chip, plan);
}

static void falling_edge(struct sed_chip *chip)
{
    struct sed_timing *timing = &chip->timing;
    timing->cl = false;
    if (chip->wiring.held_in_reset) {
        timing->armed = chip->part->cl_output == SED_CL_RUNNING;
        return;
    }
    if (sed_chip_clock_stopped(chip)) {
        return;
    }
    if (!chip->wiring.master) {
        follow_frame_pin(chip);
    }
    timing->armed = true;
    timing->planned = timing->divider + 1U >= sed_chip_row_clocks(chip);
    if (timing->planned) {
        plan_row(chip);
    }
}

static unsigned start_row(struct sed_chip *chip, bool settling)
{
    struct sed_timing *timing = &chip->timing;
    timing->planned = false;
    timing->divider = 0;
    chip->scan.row = timing->plan.row;
    if (timing->rows_started < SED1521_MAX_ROWS) {
        timing->rows_started++;
    }
    if (chip->scan.row == 0) {
        timing->blink_count = (uint8_t)((timing->blink_count + 1) % SED_BLINK_FRAMES);
    }
    sed_drive_hold_row(chip, settling);
    return SED_EVENT_OUTPUTS | SED_EVENT_ROW | (chip->scan.row == 0 ? SED_EVENT_FRAME : 0U);
}

static unsigned rising_edge(struct sed_chip *chip)
{
    struct sed_timing *timing = &chip->timing;
    if (!timing->armed) {
        return 0;
    }
    enum sed_cl_output cl = chip->part->cl_output;
    timing->armed = false;
    timing->cl = (cl == SED_CL_GATED || cl == SED_CL_RUNNING) && !chip->registers.cl_stopped;
    if (chip->wiring.held_in_reset) {
        return 0;
    }
    bool settling = timing->settling != 0;
    if (settling) {
        timing->settling--;
    }
    if (timing->planned) {
        return start_row(chip, settling);
    }
    timing->divider++;
    return 0;
}

unsigned sed_scan_clock(struct sed_chip *chip, bool rising)
{
    bool cl_before = sed_drive_cl(chip);
    unsigned events = 0;
    if (rising) {
        events = rising_edge(chip);
    } else {
        falling_edge(chip);
    }
    return sed_drive_cl(chip) != cl_before ? events | SED_EVENT_OUTPUTS : events;
}

uint64_t sed_chip_skip_clocks(struct sed_chip *chip, uint64_t clocks)
{
    /* After this many frames FR, SYNC and the n-line counter are all where they were. */
    uint64_t period_frames = UINT64_C(2) * (chip->registers.n_line + 1U);
    uint64_t frame_clocks = (uint64_t)sed_chip_frame_rows(chip) * sed_chip_row_clocks(chip);
    uint64_t frames = clocks / frame_clocks / period_frames * period_frames;
    uint64_t skipped = frames * frame_clocks;

    struct sed_timing *timing = &chip->timing;
    timing->blink_count = (uint8_t)((timing->blink_count + frames) % SED_BLINK_FRAMES);
    timing->settling = skipped < timing->settling ? (uint16_t)(timing->settling - skipped) : 0;
    return skipped;
}
