/* The far end of the picture pins: a VGA monitor, or STN drivers on a glass. Each fails the test
 * when the signals are not what it needs. */
#ifndef TB_HARDWARE_FPGA_SCREEN_H
#define TB_HARDWARE_FPGA_SCREEN_H

#include "model/part.h"

enum { VGA_WIDTH = 640, VGA_HEIGHT = 480 };

struct screen {
    unsigned width; /* of the glass */
    unsigned height;
    unsigned frames;                                 /* whole ones */
    bool dots[SED_MAX_COMMONS + 1][SED_MAX_COLUMNS]; /* the latest of them */
    bool marked;                                     /* it had the static indicator's square */
    bool smudged; /* it had a pixel that was not like the rest of its dot, or of the border */

    /* The rest is the screen's own. */
    unsigned pins;
    int64_t clock;
    int64_t line_began;
    int64_t frame_began;
    bool torn; /* a pixel changed in its middle */
    unsigned shifted;
    unsigned row;
    bool line[SED_MAX_COLUMNS];
    bool raster[VGA_HEIGHT][VGA_WIDTH];
};

/* Call one of them after each system clock, with the five picture pins. */
void screen_vga(struct screen *screen, unsigned pins);
void screen_panel(struct screen *screen, unsigned pins);

#endif
