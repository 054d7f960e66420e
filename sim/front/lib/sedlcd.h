/* sedlcd: Epson's SED1500, SED1520, SED1526, SED1565 and SED1575 LCD controllers and their
 * compatibles, such as the ST7565, as a library.
 *
 * A sedlcd_chip is for emulators. It takes whole bytes and gives a picture:
 *
 *     sedlcd_chip *lcd;
 *     sedlcd_chip_open("sed1565", &lcd);
 *     sedlcd_chip_write(lcd, SEDLCD_COMMAND, 0xAF);
 *     sedlcd_chip_write(lcd, SEDLCD_DATA, 0x7E);
 *     const struct sedlcd_picture *picture = sedlcd_chip_picture(lcd);
 *
 * A sedlcd_board is for testing firmware. It takes timed pin changes, checks them against the
 * datasheet, and gives a verdict.
 *
 * Errors: a function that returns int returns a negative sedlcd_status when it fails, and one that
 * returns a pointer returns NULL. sedlcd_last_error() then says why, and nothing has changed.
 *
 * Memory: what a function returns by pointer belongs to the handle. It lasts until the same
 * function is called on that handle again, or the handle is closed. Later releases may add fields
 * to the end of a struct and values to an enum, and change nothing else.
 *
 * Threads: any number of handles may be open, each used by one thread at a time.
 *
 * Link with `pkg-config --cflags --libs sedlcd`.
 */
#ifndef SEDLCD_H
#define SEDLCD_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Both uses ---- */

enum sedlcd_status {
    SEDLCD_OK = 0,
    SEDLCD_FAILED = 1,             /* only as a verdict: a check failed */
    SEDLCD_ERROR_ARGUMENT = -1,    /* NULL, out of range, or something that the part lacks */
    SEDLCD_ERROR_MEMORY = -2,      /* none is left */
    SEDLCD_ERROR_SAVED_STATE = -3, /* damaged, of another part, or from a later release */
    SEDLCD_ERROR_TIME = -4,        /* it runs backwards, or past a board's limit of an hour */
    SEDLCD_ERROR_ORDER = -5,       /* too early or too late: see sedlcd_board_finish() */
    SEDLCD_ERROR_UNDRIVEN = -6,    /* no chip drives the data bus */
    SEDLCD_ERROR_OUTPUT = -7       /* a file that the options name could not be written */
};

/* A time or a duration in picoseconds. */
typedef int64_t sedlcd_time;

#define SEDLCD_NS INT64_C(1000)
#define SEDLCD_US (1000 * SEDLCD_NS)
#define SEDLCD_MS (1000 * SEDLCD_US)
#define SEDLCD_S (1000 * SEDLCD_MS)

/* What the COM and SEG outputs put on the glass. x is the SEG number, y is the COM number, and the
 * COMS row is last. */
struct sedlcd_picture {
    unsigned width;
    unsigned height;
    const uint8_t *dots; /* dots[y * width + x] is 1 if lit, else 0 */
};

const char *sedlcd_version(void); /* "1.0.0" */

/* Why this thread's latest failed call failed, in one line; "" if none has. */
const char *sedlcd_last_error(void);

/* Lists the parts, such as "sed1565", from index 0. NULL follows the last. */
const char *sedlcd_part_name(size_t index);

/* ---- A chip, for emulators ---- */

typedef struct sedlcd_chip sedlcd_chip;

/* An access's address is the A0 pin. On the SED1500 family it is A6-A0, from 0 to 127. */
enum sedlcd_address { SEDLCD_COMMAND = 0, SEDLCD_STATUS = 0, SEDLCD_DATA = 1 };

/* Powers up one part, named in any letter case, as after a reset and with its RAM clear. Where
 * pins select the duty, it is 1/65 unless the name gives another, as in "st7565r-33". */
int sedlcd_chip_open(const char *part, sedlcd_chip **chip);
void sedlcd_chip_close(sedlcd_chip *chip); /* NULL is allowed */

/* Whole bytes, whatever the bus or the transfer mode. They take no time. A read returns the byte;
 * as on the real chip, the first data read after a write is a dummy, except on the SED1500. */
int sedlcd_chip_write(sedlcd_chip *chip, unsigned address, uint8_t byte);
int sedlcd_chip_read(sedlcd_chip *chip, unsigned address);

/* Pulses the reset pin. The SED1500 family has none, and stays as it is. */
int sedlcd_chip_reset(sedlcd_chip *chip);

/* Runs the display clock at the part's nominal rate. A day costs no more than a second does.
 * Only the shades, the indicator's blink and the SED1526's 200 ms of idle drive after a power
 * command need it. */
int sedlcd_chip_advance(sedlcd_chip *chip, sedlcd_time duration);

/* The picture once the latest access has reached the glass. The chip's own time does not move.
 * Its size never changes. A part that leaves rows to another chip's COM pins (SED1503, SED1520,
 * SED1521) shows those rows too, so that two SED1520s side by side make 122 x 32. */
const struct sedlcd_picture *sedlcd_chip_picture(sedlcd_chip *chip);

/* 1 if sedlcd_chip_picture() would differ from what it last gave, or has given nothing yet; else 0.
 */
int sedlcd_chip_picture_changed(const sedlcd_chip *chip);

enum { SEDLCD_MAX_FRAMES = 32 };

/* For software that flickers dots to make grey: a picture in which each dot is its share of the
 * chip's latest `frames` frames, from 0 for never lit to 255 for always. Frames pass in
 * sedlcd_chip_advance(), and are recorded from the first call of this function or from a restore.
 */
const struct sedlcd_picture *sedlcd_chip_shades(sedlcd_chip *chip, unsigned frames);

/* For debuggers; these three change nothing. The first gives the byte that a read would return, and
 * the second a byte of RAM, by the number of the SEG pin that would show it. */
int sedlcd_chip_peek(const sedlcd_chip *chip, unsigned address);
int sedlcd_chip_peek_ram(const sedlcd_chip *chip, unsigned page, unsigned seg);

/* Each is as its command set it, and 0 on a part without that command. */
struct sedlcd_registers {
    unsigned page;
    unsigned column;
    unsigned start_line;
    int display_on;
    int adc_reverse;
    int com_reverse;
    int reverse_video;
    int all_points; /* or static drive */
    int read_modify_write;
    int awaits_operand; /* the next byte written belongs to a command */
    int power_save;
    unsigned duty;  /* rows a frame */
    unsigned bias;  /* the command's low bit */
    unsigned power; /* 4 booster, 2 regulator, 1 follower */
    unsigned ratio;
    unsigned volume;
    unsigned booster;
    unsigned indicator;
    unsigned n_line;
};

const struct sedlcd_registers *sedlcd_chip_registers(sedlcd_chip *chip);

/* 1 while the static indicator of a SED1565 or SED1575 is lit, else 0. */
int sedlcd_chip_indicator(const sedlcd_chip *chip);

/* The LCD voltage, without its sign, that sets the contrast on a usual board with the logic supply
 * `vdd`. It is 0 while the chip's supply is off. */
int sedlcd_chip_lcd_volts(const sedlcd_chip *chip, double vdd, double *volts);

/* Saves the whole state and returns its size in bytes, which depends only on the part. With a NULL
 * buffer and a size of 0 it only returns the size. Any machine and any later release can restore
 * it, into a chip of the same part. */
int sedlcd_chip_save(const sedlcd_chip *chip, void *buffer, size_t size);
int sedlcd_chip_restore(sedlcd_chip *chip, const void *buffer, size_t size);

/* ---- A checked board, for firmware ---- */

typedef struct sedlcd_board sedlcd_board;

/* The SED1500's addressed bus counts as 8080. */
enum sedlcd_bus { SEDLCD_BUS_8080 = 0, SEDLCD_BUS_6800 = 1, SEDLCD_BUS_SERIAL = 2 };

enum sedlcd_engine {
    SEDLCD_ENGINE_BOTH = 0, /* the RTL and the C model, compared in lockstep */
    SEDLCD_ENGINE_MODEL = 1,
    SEDLCD_ENGINE_RTL = 2
};

/* Start from sedlcd_board_defaults(). */
struct sedlcd_board_options {
    size_t size;       /* of this struct, as the caller knows it */
    const char *parts; /* "sed1565", or "sed1520,sed1520" with the master first */
    enum sedlcd_bus bus;
    enum sedlcd_engine engine;
    double vdd;         /* the logic supply in volts, which picks the timing grade */
    double external_v5; /* the LCD voltage if it comes from outside the chip, else 0 */
    double clock_hz;    /* the display clock; 0 is the part's nominal rate */
    const char *waive;  /* findings and timing symbols that must not fail: "tDS8,no-reset" */
    int strict;         /* if not 0, warnings fail too */
};

/* The usual logic supply of the first of these parts: 3.3 for a 3 V part, and otherwise 5. */
double sedlcd_default_vdd(const char *parts);

static inline struct sedlcd_board_options sedlcd_board_defaults(const char *parts,
                                                                enum sedlcd_bus bus)
{
    struct sedlcd_board_options options = {
        sizeof options, parts, bus, SEDLCD_ENGINE_BOTH, sedlcd_default_vdd(parts), 0.0, 0.0, "", 0};
    return options;
}

/* If memory runs out inside a board, the process ends with a message. */
int sedlcd_board_open(const struct sedlcd_board_options *options, sedlcd_board **board);

/* Opens a board from the options of `sedlcd run`, with ' or " around a word that holds a space:
 * "--module dogm128 --bus serial --expect golden.png --wave lcd.fst --html lcd.html". The files are
 * written by sedlcd_board_finish(). */
int sedlcd_board_open_with(const char *options, sedlcd_board **board);

void sedlcd_board_close(sedlcd_board *board); /* NULL is allowed */

/* The host's pins, as bits of one word. The board makes the display clock and ties the straps. */
enum sedlcd_pin {
    SEDLCD_PIN_D = 0xFF,       /* D7-D0 */
    SEDLCD_PIN_SCL = 1 << 6,   /* D6 on the serial bus */
    SEDLCD_PIN_SI = 1 << 7,    /* D7 on the serial bus */
    SEDLCD_PIN_A0 = 1 << 8,    /* so address * SEDLCD_PIN_A0 gives the levels of A6-A0 */
    SEDLCD_PIN_A = 0x7F << 8,  /* A6-A0 on the SED1500 */
    SEDLCD_PIN_RD_N = 1 << 15, /* E on the 6800 bus */
    SEDLCD_PIN_E = 1 << 15,
    SEDLCD_PIN_WR_N = 1 << 16, /* R/W on the 6800 bus */
    SEDLCD_PIN_RW = 1 << 16,
    SEDLCD_PIN_CS1_N = 1 << 17, /* /CS on the SED1500 and SED1520 */
    SEDLCD_PIN_CS2 = 1 << 18,
    SEDLCD_PIN_RES_N = 1 << 19, /* RES on the SED1520 */
    SEDLCD_PIN_SR1 = 1 << 20,   /* SED1526 */
    SEDLCD_PIN_SR2 = 1 << 21
};

enum { SEDLCD_ALL_CHIPS = -1 };

/* At `time`, gives the `pins` of one chip (from 0) or of all the `levels`. Calls for the same time
 * act as one, and those for time 0 give the levels at power-up. Until it is set, a pin is where
 * a board would tie it: selected, not in reset, no strobe, R/W at write, SCL high, and a parallel
 * D undriven. A pin that the part lacks is ignored. */
int sedlcd_board_set_pins(sedlcd_board *board, sedlcd_time time, int chip, uint64_t pins,
                          uint64_t levels);

/* The host stops driving D, as it must before a read. Setting a D pin drives it again. */
int sedlcd_board_release_data(sedlcd_board *board, sedlcd_time time);

/* Samples D at `time` and returns the byte; lines that the chip leaves undriven give 0. Sampling
 * before the datasheet's access time is over gives a `short-read` warning. Time moves on even if
 * no chip drives D. */
int sedlcd_board_read_data(sedlcd_board *board, sedlcd_time time);

/* Ends the input, runs the display on until it has settled, writes the files that the options name,
 * and returns the verdict. After it the pins cannot be set or read, and only after it is there a
 * picture. That holds too if it fails with SEDLCD_ERROR_OUTPUT. */
int sedlcd_board_finish(sedlcd_board *board);

/* The verdict so far: SEDLCD_OK or SEDLCD_FAILED. */
int sedlcd_board_verdict(sedlcd_board *board);

/* Several chips lie left to right. --module, --glass and --mirror choose what it shows. */
const struct sedlcd_picture *sedlcd_board_picture(sedlcd_board *board);

/* One parameter of the datasheet. A value that does not exist is NaN. */
struct sedlcd_timing {
    const char *symbol; /* "tDS8" */
    const char *description;
    const char *status; /* as in the JSON report: "pass", "violated", "not exercised" and so on */
    const char *unit;   /* of the next three: "ns", "Hz" or "%" */
    double min;
    double max;
    double worst; /* the measured value with the least margin */
    sedlcd_time worst_time;
    uint64_t checked;
    uint64_t violations;
    int waived;
};

/* An error or a warning other than a timing violation. Repeats fold into the count. */
struct sedlcd_finding {
    const char *id; /* "no-reset" */
    const char *message;
    sedlcd_time time; /* of the first */
    uint64_t count;
    int chip; /* -1 if it is about the whole board */
    int is_error;
    int waived;
};

/* Each lists what has been seen so far, from index 0. NULL follows the last. */
const struct sedlcd_timing *sedlcd_board_timing(sedlcd_board *board, size_t index);
const struct sedlcd_finding *sedlcd_board_finding(sedlcd_board *board, size_t index);

enum sedlcd_format { SEDLCD_FORMAT_TEXT = 0, SEDLCD_FORMAT_JSON = 1, SEDLCD_FORMAT_JUNIT = 2 };

/* The report of a finished board, as the sedlcd tool writes it. */
const char *sedlcd_board_report(sedlcd_board *board, enum sedlcd_format format);

#ifdef __cplusplus
}
#endif

#endif
