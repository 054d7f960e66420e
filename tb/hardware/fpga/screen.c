#include "tb/hardware/fpga/screen.h"

#include "rtl/fpga/timing/build.h"
#include "tb/support/unit.h"

#include <string.h>

enum { VIDEO = 1, HSYNC_N = 2, VSYNC_N = 4 };
enum { DATA = 1, SHIFT = 2, LATCH = 4, FRAME = 8, AC = 16 };

/* 640 x 480 at 60 Hz, in pixels and lines, counted from the start of each sync pulse. */
enum { H_SYNC = 96, H_VISIBLE = H_SYNC + 48, H_TOTAL = 800 };
enum { V_SYNC = 2, V_VISIBLE = V_SYNC + 33, V_TOTAL = 525 };
enum { PIXEL_CLOCKS = 2, LINE_CLOCKS = PIXEL_CLOCKS * H_TOTAL };

enum { MARK = 16 }; /* the side of the indicator's square, and its distance from two edges */

/* The raster must be the glass, scaled as far as it fits and centred on black. */
static void read_raster(struct screen *screen)
{
    unsigned across = VGA_WIDTH / screen->width;
    unsigned down = VGA_HEIGHT / screen->height;
    unsigned scale = across < down ? across : down;
    unsigned left = (VGA_WIDTH - scale * screen->width) / 2;
    unsigned top = (VGA_HEIGHT - scale * screen->height) / 2;
    for (unsigned y = 0; y < screen->height; y++) {
        for (unsigned x = 0; x < screen->width; x++) {
            screen->dots[y][x] = screen->raster[top + y * scale][left + x * scale];
        }
    }
    screen->marked = screen->raster[MARK][MARK];
    screen->smudged = screen->torn;
    screen->torn = false;
    for (unsigned y = 0; y < VGA_HEIGHT; y++) {
        for (unsigned x = 0; x < VGA_WIDTH; x++) {
            unsigned column = (x - left) / scale;
            unsigned row = (y - top) / scale;
            bool lit = column < screen->width && row < screen->height && screen->dots[row][column];
            bool mark = screen->marked && x / MARK == 1 && y / MARK == 1;
            screen->smudged |= screen->raster[y][x] != (lit || mark);
        }
    }
}

static void follow_syncs(struct screen *screen, unsigned fell, unsigned rose)
{
    int64_t in_line = screen->clock - screen->line_began;
    int64_t in_frame = screen->clock - screen->frame_began;
    if (fell & HSYNC_N) {
        assert_true(screen->line_began == 0 || in_line == LINE_CLOCKS);
        screen->line_began = screen->clock;
    }
    if ((rose & HSYNC_N) && screen->line_began != 0) {
        assert_int_equal(in_line, PIXEL_CLOCKS * H_SYNC);
    }
    if (fell & VSYNC_N) {
        assert_int_equal(in_line, PIXEL_CLOCKS * H_VISIBLE);
        if (screen->frame_began != 0) {
            assert_int_equal(in_frame, V_TOTAL * LINE_CLOCKS);
            read_raster(screen);
            screen->frames++;
        }
        screen->frame_began = screen->clock;
    }
    if ((rose & VSYNC_N) && screen->frame_began != 0) {
        assert_int_equal(in_frame, V_SYNC * LINE_CLOCKS);
    }
}

void screen_vga(struct screen *screen, unsigned pins)
{
    screen->clock++;
    follow_syncs(screen, screen->pins & ~pins, ~screen->pins & pins);
    screen->pins = pins;
    if (screen->frame_began == 0) {
        return;
    }
    int64_t in_line = screen->clock - screen->line_began;
    int64_t x = in_line / PIXEL_CLOCKS - H_VISIBLE;
    int64_t y = (screen->clock - screen->frame_began) / LINE_CLOCKS - V_VISIBLE;
    bool video = (pins & VIDEO) != 0;
    if (x < 0 || x >= VGA_WIDTH || y < 0 || y >= VGA_HEIGHT) {
        assert_false(video);
    } else if (in_line % PIXEL_CLOCKS == 0) {
        screen->raster[y][x] = video;
    } else {
        screen->torn |= screen->raster[y][x] != video;
    }
}

/* The row driver passes its token on, and the column drivers show the line. */
static void latch_line(struct screen *screen, bool first_row, bool ac_flipped)
{
    assert_int_equal(screen->shifted, screen->width);
    assert_int_equal(ac_flipped, first_row);
    if (first_row && screen->frame_began != 0) {
        assert_int_equal(screen->row, screen->height);
        double hertz = BUILD_CLOCK_HZ / (double)(screen->clock - screen->frame_began);
        assert_true(hertz >= 70 && hertz <= 73);
        screen->frames++;
    }
    if (first_row) {
        screen->frame_began = screen->clock;
        screen->row = 0;
    }
    assert_true(screen->frame_began != 0 && screen->row < screen->height);
    memcpy(screen->dots[screen->row++], screen->line, sizeof screen->line);
    screen->shifted = 0;
}

void screen_panel(struct screen *screen, unsigned pins)
{
    unsigned changed = screen->pins ^ pins;
    unsigned fell = changed & ~pins;
    screen->clock++;
    screen->pins = pins;
    if (fell & (SHIFT | LATCH)) {
        assert_int_equal(changed & (DATA | FRAME), 0);
    }
    if (fell & SHIFT) {
        assert_true(screen->shifted < screen->width);
        screen->line[screen->shifted++] = (pins & DATA) != 0;
    }
    if (fell & LATCH) {
        latch_line(screen, (pins & FRAME) != 0, (changed & AC) != 0);
    } else {
        assert_int_equal(changed & AC, 0);
    }
}
