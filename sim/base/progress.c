#include "sim/base/progress.h"

#include "sim/base/sentence.h"
#include "sim/base/wall_clock.h"

#include <stdio.h>

#define UPDATE_SECONDS 0.2
#define ADVICE_SECONDS 2.0
/* Only a line that has not wrapped can be erased, so it is kept under 80 columns. */
#define ERASE_LINE "\r\033[K"

enum { CALLS_BETWEEN_LOOKS = 64 };

static struct {
    bool on;
    bool shown;
    unsigned calls;
    double started;
    double next_update;
    uint64_t done;
    uint64_t total;
    sed_time simulated;
    const char *advice;
} line;

void progress_turn_on(void)
{
    line.on = true;
    line.started = seconds_now();
    line.next_update = line.started + UPDATE_SECONDS;
}

static void update(void)
{
    double now = seconds_now();
    if (now < line.next_update) {
        return;
    }
    line.next_update = now + UPDATE_SECONDS;
    struct sentence text = {""};
    if (line.total != 0) {
        sentence_add(&text, "Read %.0f %%  ", 100.0 * (double)line.done / (double)line.total);
    } else if (line.done != 0) {
        sentence_add(&text, "Read %.0f MB  ", (double)line.done / 1e6);
    }
    if (line.simulated != 0) {
        sentence_add(&text, "Simulated %.3f s", (double)line.simulated / (double)SED_S);
    }
    if (line.advice != NULL && now - line.started > ADVICE_SECONDS) {
        sentence_add(&text, "  (%s)", line.advice);
    }
    progress_say(text.text);
}

void progress_read(uint64_t done, uint64_t total)
{
    if (line.on) {
        line.done = done;
        line.total = total;
        update();
    }
}

void progress_simulated(sed_time time)
{
    if (line.on) {
        line.simulated = time;
        if (++line.calls % CALLS_BETWEEN_LOOKS == 0) {
            update();
        }
    }
}

void progress_advise(const char *advice)
{
    if (line.on) {
        line.advice = advice;
    }
}

void progress_say(const char *text)
{
    if (line.on) {
        fprintf(stderr, ERASE_LINE "%.79s", text);
        line.shown = true;
    }
}

void progress_clear(void)
{
    if (line.shown) {
        fputs(ERASE_LINE, stderr);
        line.shown = false;
    }
}
