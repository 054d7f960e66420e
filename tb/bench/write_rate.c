/* What a SED1565 costs an emulator: the median rate of writes, and time of a whole frame. */
#include "sim/front/lib/sedlcd.h"

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { RUNS = 9, FRAMES = 10000, PAGES = 8, COLUMNS = 132, WRITES = PAGES * (COLUMNS + 3) };

static void redraw(sedlcd_chip *lcd, unsigned frame)
{
    for (unsigned page = 0; page < PAGES; page++) {
        sedlcd_chip_write(lcd, SEDLCD_COMMAND, (uint8_t)(0xB0 + page));
        sedlcd_chip_write(lcd, SEDLCD_COMMAND, 0x10);
        sedlcd_chip_write(lcd, SEDLCD_COMMAND, 0x00);
        for (unsigned column = 0; column < COLUMNS; column++) {
            sedlcd_chip_write(lcd, SEDLCD_DATA, (uint8_t)(frame + column));
        }
    }
}

static void whole_frame(sedlcd_chip *lcd, unsigned frame)
{
    redraw(lcd, frame);
    sedlcd_chip_advance(lcd, SEDLCD_S / 60);
    sedlcd_chip_picture(lcd);
}

static int compare(const void *left, const void *right)
{
    double a = *(const double *)left;
    double b = *(const double *)right;
    return (a > b) - (a < b);
}

static double microseconds_of(void (*work)(sedlcd_chip *, unsigned), sedlcd_chip *lcd)
{
    double times[RUNS];
    for (unsigned run = 0; run < RUNS; run++) {
        clock_t start = clock();
        for (unsigned frame = 0; frame < FRAMES; frame++) {
            work(lcd, frame);
        }
        times[run] = (double)(clock() - start) / CLOCKS_PER_SEC * 1e6 / FRAMES;
    }
    qsort(times, RUNS, sizeof times[0], compare);
    return times[RUNS / 2];
}

int main(void)
{
    sedlcd_chip *lcd = NULL;
    if (sedlcd_chip_open("sed1565", &lcd) != SEDLCD_OK) {
        fprintf(stderr, "%s\n", sedlcd_last_error());
        return 2;
    }
    sedlcd_chip_write(lcd, SEDLCD_COMMAND, 0xAF);
    printf("%.0f million byte-level writes a second\n", WRITES / microseconds_of(redraw, lcd));
    printf("%.1f us for a frame: %d writes, an advance of 1/60 s and the picture\n",
           microseconds_of(whole_frame, lcd), WRITES);
    sedlcd_chip_close(lcd);
    return 0;
}
