/* What the commands set. A register that a part lacks stays 0. */
#ifndef MODEL_REGISTERS_H
#define MODEL_REGISTERS_H

#include <stdbool.h>
#include <stdint.h>

enum sed_power { SED_POWER_FOLLOWER = 1, SED_POWER_REGULATOR = 2, SED_POWER_BOOSTER = 4 };

enum sed_saver { SED_SAVER_OFF, SED_SAVER_STANDBY, SED_SAVER_SLEEP };

/* The SED1500's transfer modes, as CR2 and CR1. */
enum sed_transfer { SED_MODE_F8, SED_MODE_FA, SED_MODE_FC, SED_MODE_FE };

/* The bits of the UC1701's program control. */
enum sed_program {
    SED_PROGRAM_PAGE_WRAP = 0x01,
    SED_PROGRAM_COLUMN_WRAP = 0x02,
    SED_PROGRAM_STEEP = 0x80, /* the steeper of its two temperature gradients */
};

struct sed_registers {
    uint8_t page;
    uint8_t column;
    uint8_t saved_column; /* for the end of read-modify-write */
    uint8_t start_line;
    uint8_t holder;
    uint8_t power; /* enum sed_power bits */
    uint8_t ratio;
    uint8_t volume;
    uint8_t bias;      /* the bias command's low bit */
    uint8_t indicator; /* the operand's two bits; 0 is off */
    uint8_t n_line;
    uint8_t booster;  /* the operand's bits: 0 for up to 4 times */
    uint8_t program;  /* enum sed_program bits */
    uint8_t saver;    /* SED1575: enum sed_saver */
    uint8_t transfer; /* SED1500: enum sed_transfer */
    bool display_on;  /* SED1500: not blanked */
    bool adc_reverse;
    bool com_reverse;
    bool reverse_video;
    bool all_points; /* static drive on the SED1520 and SED1526 */
    bool read_modify_write;
    bool long_duty; /* A9 on the SED1520 and SED1526 */
    bool duty_plus_one;
    bool cl_stopped;    /* SED1526 */
    bool oscillator_on; /* SED1575 */
};

#endif
