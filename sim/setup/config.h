/* What is on the board, and how it is checked. */
#ifndef SIM_SETUP_CONFIG_H
#define SIM_SETUP_CONFIG_H

#include "model/supply.h"
#include "sim/base/error.h"
#include "sim/setup/view.h"

enum { BOARD_MAX_CHIPS = 11, BOARD_MAX_PRESET = 256 };

#define BOARD_SYSTEM_CLOCK (20 * SED_NS)
#define BOARD_MAX_TIME (3600 * SED_S)
#define BOARD_LONG_WAIT (15 * SED_S) /* a longer one is searched for repeats */
#define BOARD_DEFAULT_DELAY ((sed_time)-1)

#define NEVER INT64_MAX

/* Far enough back that no spacing rule sees it, and near enough to subtract from. */
#define LONG_AGO (-BOARD_MAX_TIME)

enum board_engine { ENGINE_BOTH, ENGINE_MODEL, ENGINE_RTL };

/* Where the pin changes come from. */
enum board_front {
    FRONT_SCRIPT,
    FRONT_RANDOM,
    FRONT_CAPTURE,
    FRONT_LIVE, /* a program, a testbench or firmware */
};

/* From the RTL's outputs to the package pins. BOARD_DEFAULT_DELAY takes the grade's own. */
struct pad_delays {
    sed_time access;  /* D driven or changed */
    sed_time release; /* D released */
    sed_time frame;   /* FR and SYNC, beyond CL's */
};

struct board_wiring {
    const struct sed_part *part;
    sed_pins bound; /* pins that follow a signal of the input */
    sed_pins tied;  /* pins that the user fixed, and their levels */
    sed_pins tied_level;
};

struct board_config {
    struct board_wiring chips[BOARD_MAX_CHIPS]; /* the first is the master */
    unsigned chip_count;
    enum sed_bus bus; /* the one that the host uses */
    enum board_engine engine;
    struct sed_supply_board supply; /* with the logic supply, which picks the grade */
    struct pad_delays pads;
    struct view view;
    double vop; /* the LCD voltage at which the glass looks right; 0 if it is not known */

    enum board_front front;
    bool no_options; /* the caller cannot give command-line options, so advice must name none */
    bool guess_pins;
    bool check_chip;     /* the input shows the chip's own outputs */
    sed_time until;      /* the input ends here; 0 if it runs to its own end */
    sed_time resolution; /* the input's sample period; 0 if it is exact */
    sed_time phase;      /* of the system clock's first rising edge, below one period */

    /* The board makes the display clock unless the first chip's CL or OSC is bound. If that chip is
     * a slave, the board also makes FR and SYNC unless they are bound. */
    double clock_hz;    /* 0 is the part's nominal rate */
    unsigned duty;      /* rows a frame, where pins or the board's FR set them; 0 is the part's */
    unsigned slave_lag; /* display clocks that the slaves miss at first, to start out of step */

    uint8_t preset[BOARD_MAX_PRESET]; /* commands taken as sent before the input starts */
    unsigned preset_count;
    const char *const *waivers; /* finding ids and timing symbols; they outlive the board */
    unsigned waiver_count;
    bool strict;      /* warnings fail too */
    bool every_clock; /* simulate idle system clocks, and the repeats of a long wait, too */
};

/* No chips, no bus, both engines, 5 V and 25 C. */
struct board_config board_config_default(void);

/* Sets the chips from a list such as "sed1520,sed1521", and checks that they go together. Where
 * pins select a chip's duty, `duty` does that. */
bool board_config_set_parts(struct board_config *config, const char *names, struct error *error);

/* Checks the whole, once the bus is chosen. An error lists what does exist. */
bool board_config_check(const struct board_config *config, struct error *error);

/* Whether a finding's id or a timing symbol is waived, in any letter case. */
bool board_config_waives(const struct board_config *config, const char *name);

/* The chip's pins before anything drives them: the defaults for the bus, with the user's ties, and
 * with CLS low if a signal is bound to CL. */
sed_pins board_config_default_pins(const struct board_config *config, unsigned chip);

#endif
