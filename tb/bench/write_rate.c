/* Redraws a SED1565 through the library, address commands included, and prints the median rate. */
#include "sim/front/lib/sedlcd.h"

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { RUNS = 9, PAGES = 200000, COLUMNS = 132, WRITES_A_PAGE = COLUMNS + 3 };

static double writes_a_second(sedlcd_chip *lcd)
{
    clock_t start = clock();
    for (unsigned page = 0; page < PAGES; page++) {
        sedlcd_chip_write(lcd, SEDLCD_COMMAND, (uint8_t)(0xB0 + page % 8));
        sedlcd_chip_write(lcd, SEDLCD_COMMAND, 0x10);
        sedlcd_chip_write(lcd, SEDLCD_COMMAND, 0x00);
        for (unsigned column = 0; column < COLUMNS; column++) {
            sedlcd_chip_write(lcd, SEDLCD_DATA, (uint8_t)(page + column));
        }
    }
    return (double)PAGES * WRITES_A_PAGE * CLOCKS_PER_SEC / (double)(clock() - start);
}

static int compare(const void *left, const void *right)
{
    double a = *(const double *)left;
    double b = *(const double *)right;
    return (a > b) - (a < b);
}

int main(void)
{
    sedlcd_chip *lcd = NULL;
    if (sedlcd_chip_open("sed1565", &lcd) != SEDLCD_OK) {
        fprintf(stderr, "%s\n", sedlcd_last_error());
        return 2;
    }
    double rates[RUNS];
    for (unsigned run = 0; run < RUNS; run++) {
        rates[run] = writes_a_second(lcd);
    }
    qsort(rates, RUNS, sizeof rates[0], compare);
    printf("%.0f million byte-level writes a second\n", rates[RUNS / 2] / 1e6);
    sedlcd_chip_close(lcd);
    return 0;
}
