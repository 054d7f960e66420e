/* The parts of struct sed_chip that only the model changes. */
#ifndef MODEL_STATE_H
#define MODEL_STATE_H

#include "model/access.h"
#include "model/pins.h"

/* Masks worked out from the part and its straps, so that a pin change takes few tests. */
struct sed_wiring {
    struct sed_strobe_pins strobe;
    sed_pins watched;  /* every pin but SCL whose edges do something */
    sed_pins control;  /* straps, reset, chip selects and strobes */
    sed_pins straps;   /* with the reset pins */
    sed_pins scl;      /* 0 unless the bus is serial */
    sed_pins clock;    /* the display clock */
    sed_pins frame;    /* the pin that flips once a frame */
    sed_pins followed; /* inputs that reach an output at once */
    sed_pins outputs;  /* the timing pins that the chip drives */
    struct sed_line segments;
    struct sed_line commons;
    bool master;
    bool held_in_reset;
};

/* A parallel strobe, as it was at its start. */
struct sed_strobe {
    bool active;
    bool selected; /* false only where /CS is an address, and no part of the strobe */
    bool spoiled;  /* a reset came before its end, so it is no access */
    bool write;
    bool a0;
};

/* Where a byte went or came from. */
struct sed_place {
    uint8_t page;
    uint8_t column;
    uint8_t flags; /* enum sed_access_flag bits */
};

struct sed_host {
    struct sed_strobe strobe;
    sed_time reset_end;       /* when the reset that an edge of RES began is over */
    enum sed_command pending; /* waits for its operand; SED_COMMAND_UNKNOWN if none does */
    struct sed_place holder;  /* of the byte in the bus holder */
    bool past_end;            /* the column has stopped or wrapped since it was last set */
    uint8_t serial_bits;
    uint8_t serial_count;
    uint8_t address; /* this and the following: the addressed bus */
    uint8_t phase;
    bool command_addressed;
};

enum {
    SED_NO_COM = 0xFF,
    SED_BLINK_FRAMES = 84, /* the slow blink's period */
    SED1521_MIN_ROWS = 8,
    SED1521_MAX_ROWS = 32,
};

/* The prefetched row, which the next rising display clock starts. */
struct sed_plan {
    struct sed_line data;
    struct sed_line unwritten;
    struct sed_line racy;
    uint8_t row;
    uint8_t line; /* in RAM */
    uint8_t com;  /* the pin before any COM order command, or SED_NO_COM */
    bool fr;
    bool sync;
};

/* The output latches, loaded as a row starts. */
struct sed_held {
    struct sed_line lit;
    struct sed_line selected;
    struct sed_line unwritten;
    bool idle; /* every SEG and COM at the idle level */
    bool indicator;
    bool fr;
    bool sync;
};

struct sed_timing {
    struct sed_plan plan;
    struct sed_held held;
    uint16_t settling; /* display clocks left at the idle level after a power command */
    uint8_t divider;
    uint8_t start_line; /* as sampled */
    uint8_t n_line_count;
    uint8_t blink_count;
    uint8_t rows_started;  /* since a slave last aligned to its frame pin */
    uint8_t rows_measured; /* in the frame before, which is a SED1521's duty */
    bool armed;            /* a falling clock edge has enabled the next rising one */
    bool planned;          /* `plan` is ready to start */
    bool frame_sample;     /* a slave's last sample of its frame pin */
    bool has_sample;       /* false from power-up to the first one, on a part with no reset */
    bool locked;           /* a slave has aligned at least once */
    bool cl;               /* the level of a gated CL output */
};

#endif
